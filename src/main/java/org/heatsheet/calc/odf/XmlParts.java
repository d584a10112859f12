package org.heatsheet.calc.odf;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stream.StreamResult;
import org.heatsheet.calc.office.MenuTexts;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** The parts of a zipped document, .ods or .xlsx.  */
public final class XmlParts {
    /** From Java 24 on, each counts every escaped quote of a file, and allows 100,000. */
    private static final String[] PARSER_LIMITS = {"maxGeneralEntitySizeLimit", "totalEntitySizeLimit"};

    private XmlParts() {}

    /** Sends each part through the filters for its name; of the sheets, only the rows that the plan edits. */
    static byte[] filtered(byte[] file, CopyPlan plan, Function<String, List<OdfFilter>> filtersOf) {
        ByteArrayOutputStream result = new ByteArrayOutputStream();
        try (ZipInputStream from = new ZipInputStream(new ByteArrayInputStream(file));
                ZipOutputStream to = new ZipOutputStream(result)) {
            to.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry = from.getNextEntry(); entry != null; entry = from.getNextEntry()) {
                // OpenDocument wants its media type stored as it is.
                to.putNextEntry(entry.getName().equals("mimetype") ? entry : new ZipEntry(entry.getName()));
                List<OdfFilter> filters = filtersOf.apply(entry.getName());
                if (filters.isEmpty()) {
                    copy(from, to);
                } else if (entry.getName().equals("content.xml") && !plan.isScratch()) {
                    ByteArrayOutputStream part = new ByteArrayOutputStream();
                    copy(from, part);
                    RawRows raw = new RawRows(part, plan::rowsEdited);
                    part = new ByteArrayOutputStream();
                    filter(raw.rest(), filters, part);
                    raw.restore(part.toByteArray(), to);
                } else {
                    filter(from, filters, to);
                }
            }
        } catch (IOException | ParserConfigurationException | SAXException | TransformerException e) {
            throw new IllegalStateException(e);
        }
        return result.toByteArray();
    }

    /** Refuses a file with a part that no program could read. */
    public static void requireWellFormed(byte[] file) {
        String part = "";
        try (ZipInputStream from = new ZipInputStream(new ByteArrayInputStream(file))) {
            XMLReader reader = reader();
            for (ZipEntry entry = from.getNextEntry(); entry != null; entry = from.getNextEntry()) {
                part = entry.getName();
                // Calc writes an empty file for a document's keyboard settings.
                if (part.matches(".*\\.(xml|rels|rdf)") && !part.startsWith("Configurations2/")) {
                    reader.parse(source(from));
                }
            }
        } catch (IOException | ParserConfigurationException | SAXException failure) {
            throw MenuTexts.refusal("share.illFormed", part, String.valueOf(failure.getMessage()));
        }
    }

    private static void filter(InputStream from, List<OdfFilter> filters, OutputStream to)
            throws ParserConfigurationException, SAXException, TransformerException {
        XMLReader last = reader();
        for (OdfFilter filter : filters) {
            filter.setParent(last);
            last = filter;
        }
        TransformerFactory.newInstance()
                .newTransformer()
                .transform(new SAXSource(last, source(from)), new StreamResult(to));
    }

    private static XMLReader reader() throws ParserConfigurationException, SAXException {
        SAXParserFactory parsers = SAXParserFactory.newInstance();
        parsers.setNamespaceAware(true);
        SAXParser parser = parsers.newSAXParser();
        // Calc has just written this XML, and it declares no entities for the limits to guard against.
        for (String limit : PARSER_LIMITS) {
            parser.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
        }
        XMLReader reader = parser.getXMLReader();
        // Some parts name a DTD, which is not in the file.
        reader.setEntityResolver((publicId, systemId) -> new InputSource(new ByteArrayInputStream(new byte[0])));
        reader.setErrorHandler(new DefaultHandler());
        return reader;
    }

    /** A parser closes its stream, and there are more parts to come. */
    private static InputSource source(InputStream part) {
        return new InputSource(new FilterInputStream(part) {
            @Override
            public void close() {}
        });
    }

    private static void copy(InputStream from, OutputStream to) throws IOException {
        byte[] buffer = new byte[8192];
        for (int length = from.read(buffer); length >= 0; length = from.read(buffer)) {
            to.write(buffer, 0, length);
        }
    }
}
