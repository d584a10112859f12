package org.heatsheet.calc.marking;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import com.sun.star.container.XNameAccess;
import com.sun.star.io.XInputStream;
import com.sun.star.lang.XComponent;
import com.sun.star.ucb.SimpleFileAccess;
import com.sun.star.ucb.XSimpleFileAccess3;
import com.sun.star.uno.XComponentContext;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.text.Refusal;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads spreadsheet files as data. Calc does not open them, so no macro, link or formula of theirs runs, and nothing
 * asks a question or takes a lock. A file's kind is told by its contents.
 */
final class BookFiles {
    /** Of a file, and of all that is unpacked from it. A lab has two or three. */
    private static final int MOST_MEGABYTES = 50;

    private static final int MOST_BYTES = MOST_MEGABYTES << 20;
    private static final int CHUNK = 1 << 18;
    private static final int HEAD = 1 << 13;
    private static final String ZIP = "PK";
    /** The container of .xls and .doc, and of an .xlsx with a password. */
    private static final String COMPOUND = "\u00D0\u00CF\u0011\u00E0";

    private static final String SPREADSHEET = "application/vnd.oasis.opendocument.spreadsheet";
    private static final String MANIFEST = "META-INF/manifest.xml";
    /** From Java 24 on, each counts every escaped quote of a file. With no DOCTYPE they guard against nothing. */
    private static final String[] PARSER_LIMITS = {"maxGeneralEntitySizeLimit", "totalEntitySizeLimit"};

    private final XComponentContext context;
    private final XSimpleFileAccess3 files;
    private int room;

    BookFiles(XComponentContext context) {
        this.context = context;
        files = SimpleFileAccess.create(context);
    }

    /** Refuses with the cause. */
    SavedBook read(String url) {
        byte[] file = bytes(url);
        String head = new String(file, 0, Math.min(file.length, HEAD), ISO_8859_1);
        SavedBook book = new SavedBook();
        try {
            if (head.startsWith(ZIP)) {
                unpack(url, book);
            } else if (head.contains("<office:document ") && head.contains(SPREADSHEET)) {
                parse(file, new OdsReader(book));
            } else {
                boolean encrypted = head.startsWith(COMPOUND)
                        && new String(file, ISO_8859_1)
                                .contains(new String("EncryptedPackage".getBytes(UTF_16LE), ISO_8859_1));
                throw MenuTexts.refusal(encrypted ? "marking.password" : "marking.otherKind");
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (com.sun.star.uno.Exception | RuntimeException malformed) {
            throw MenuTexts.refusal("marking.damaged");
        }
        return book;
    }

    private byte[] bytes(String url) {
        room = MOST_BYTES;
        try {
            // A pipe has no size either, and reading one would never end.
            if (files.getSize(url) == 0) {
                throw MenuTexts.refusal("marking.empty");
            }
            return drain(files.openFileRead(url));
        } catch (com.sun.star.uno.Exception | com.sun.star.uno.RuntimeException failure) {
            throw MenuTexts.refusal("marking.noAccess");
        }
    }

    private byte[] drain(XInputStream stream) throws com.sun.star.uno.Exception {
        try {
            ByteArrayOutputStream all = new ByteArrayOutputStream();
            byte[][] chunk = {new byte[0]};
            for (int length = stream.readBytes(chunk, CHUNK); length > 0; length = stream.readBytes(chunk, CHUNK)) {
                room -= length;
                if (room < 0) {
                    throw MenuTexts.refusal("marking.tooLarge", String.valueOf(MOST_MEGABYTES));
                }
                all.write(chunk[0], 0, length);
            }
            return all.toByteArray();
        } finally {
            stream.closeInput();
        }
    }

    /** By LibreOffice's own unzipper: Java's needs a local path, or else fails on an .ods with a password. */
    private void unpack(String url, SavedBook book) throws com.sun.star.uno.Exception {
        room = MOST_BYTES;
        XNameAccess zip = Uno.as(
                XNameAccess.class,
                context.getServiceManager()
                        .createInstanceWithArgumentsAndContext(
                                "com.sun.star.packages.zip.ZipFileAccess", new Object[] {url}, context));
        try {
            String manifest = zip.hasByName(MANIFEST) ? new String(part(zip, MANIFEST), ISO_8859_1) : "";
            if (manifest.contains("encryption-data")) {
                throw MenuTexts.refusal("marking.password");
            } else if (manifest.contains(SPREADSHEET)) {
                parse(part(zip, "content.xml"), new OdsReader(book));
            } else if (zip.hasByName(XlsxReader.WORKBOOK)) {
                XlsxReader.read(book, (name, handler) -> parse(part(zip, name), handler));
            } else {
                throw MenuTexts.refusal("marking.otherKind");
            }
        } finally {
            Uno.as(XComponent.class, zip).dispose();
        }
    }

    private byte[] part(XNameAccess zip, String name) {
        return Uno.call(() -> drain(Uno.as(XInputStream.class, zip.getByName(name))));
    }

    private static void parse(byte[] xml, DefaultHandler handler) {
        try {
            SAXParserFactory parsers = SAXParserFactory.newInstance();
            parsers.setNamespaceAware(true);
            parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            SAXParser parser = parsers.newSAXParser();
            for (String limit : PARSER_LIMITS) {
                parser.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
            }
            parser.parse(new ByteArrayInputStream(xml), handler);
        } catch (IOException | ParserConfigurationException | SAXException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
