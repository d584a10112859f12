package org.heatsheet.calc.menu;

import com.sun.star.beans.PropertyValue;
import com.sun.star.document.MacroExecMode;
import com.sun.star.document.UpdateDocMode;
import com.sun.star.frame.XStorable;
import com.sun.star.lang.XComponent;
import com.sun.star.lib.uno.adapter.ByteArrayToXInputStreamAdapter;
import com.sun.star.lib.uno.adapter.OutputStreamToXOutputStreamAdapter;
import com.sun.star.sheet.FormulaResult;
import com.sun.star.util.XCloseable;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stream.StreamResult;
import org.heatsheet.calc.Uno;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A hidden copy of a document, made in memory, in which some formulas have become their values. */
final class FrozenCopy implements AutoCloseable {
    private static final String IN_MEMORY = "private:stream";
    private static final PropertyValue AS_ODS = Uno.property("FilterName", "calc8");

    final XComponent document;

    FrozenCopy(Desk desk, Book original, Freezer.Plan plan) {
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        PropertyValue[] options = {AS_ODS, Uno.property("OutputStream", new OutputStreamToXOutputStreamAdapter(saved))};
        Uno.run(() -> Uno.as(XStorable.class, original.document).storeToURL(IN_MEMORY, options));
        Freezer freezer = new Freezer(plan, new HashSet<>(original.formulas(FormulaResult.ERROR)));
        document = desk.load(
                IN_MEMORY,
                AS_ODS,
                Uno.property(
                        "InputStream", new ByteArrayToXInputStreamAdapter(rewritten(saved.toByteArray(), freezer))),
                Uno.property("Hidden", true),
                Uno.property("MacroExecutionMode", MacroExecMode.NEVER_EXECUTE),
                Uno.property("UpdateDocMode", UpdateDocMode.NO_UPDATE));
    }

    private static byte[] rewritten(byte[] ods, Freezer freezer) {
        ByteArrayOutputStream result = new ByteArrayOutputStream();
        try (ZipInputStream from = new ZipInputStream(new ByteArrayInputStream(ods));
                ZipOutputStream to = new ZipOutputStream(result)) {
            to.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry = from.getNextEntry(); entry != null; entry = from.getNextEntry()) {
                if (entry.getName().equals("content.xml")) {
                    to.putNextEntry(new ZipEntry(entry.getName()));
                    // The parser would close the archive.
                    ByteArrayOutputStream content = new ByteArrayOutputStream();
                    copy(from, content);
                    filter(new ByteArrayInputStream(content.toByteArray()), freezer, to);
                } else {
                    to.putNextEntry(entry.getMethod() == ZipEntry.STORED ? entry : new ZipEntry(entry.getName()));
                    copy(from, to);
                }
            }
        } catch (IOException | ParserConfigurationException | SAXException | TransformerException e) {
            throw new IllegalStateException(e);
        }
        return result.toByteArray();
    }

    private static void filter(InputStream from, Freezer freezer, OutputStream to)
            throws ParserConfigurationException, SAXException, TransformerException {
        SAXParserFactory parsers = SAXParserFactory.newInstance();
        parsers.setNamespaceAware(true);
        freezer.setParent(parsers.newSAXParser().getXMLReader());
        TransformerFactory.newInstance()
                .newTransformer()
                .transform(new SAXSource(freezer, new InputSource(from)), new StreamResult(to));
    }

    private static void copy(InputStream from, OutputStream to) throws IOException {
        byte[] buffer = new byte[8192];
        for (int length = from.read(buffer); length >= 0; length = from.read(buffer)) {
            to.write(buffer, 0, length);
        }
    }

    @Override
    public void close() {
        Uno.run(() -> Uno.as(XCloseable.class, document).close(true));
    }
}
