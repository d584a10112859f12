package org.heatsheet.calc.odf;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/** Adds elements to OpenDocument that streams by, each in its namespace, and only with characters that XML allows. */
public final class OdfWriter {
    /** OpenDocument drops a tab, and a space that leads or follows another, unless it is an element. */
    private static final Pattern WHITE_SPACE = Pattern.compile("\\t|(?<![^ \\t]) ");

    private static final Map<String, String> NAMESPACES = new TreeMap<>();

    static {
        for (String name : "config:1.0 office:1.0 style:1.0 table:1.0 text:1.0 of:1.2".split(" ")) {
            NAMESPACES.put(name.split(":")[0], "urn:oasis:names:tc:opendocument:xmlns:" + name);
        }
        NAMESPACES.put("draw", "urn:oasis:names:tc:opendocument:xmlns:drawing:1.0");
        NAMESPACES.put("fo", "urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0");
        NAMESPACES.put("svg", "urn:oasis:names:tc:opendocument:xmlns:svg-compatible:1.0");
        NAMESPACES.put("calcext", "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0");
    }

    private final ContentHandler out;

    OdfWriter(ContentHandler out) {
        this.out = out;
    }

    /** Before the root element. A file in strict OpenDocument lacks some. */
    void declarePrefixes() throws SAXException {
        for (Map.Entry<String, String> namespace : NAMESPACES.entrySet()) {
            out.startPrefixMapping(namespace.getKey(), namespace.getValue());
        }
    }

    public static void set(AttributesImpl attributes, String name, String value) {
        if (attributes.getIndex(name) >= 0) {
            attributes.removeAttribute(attributes.getIndex(name));
        }
        attributes.addAttribute(namespace(name), localName(name), name, "CDATA", allowed(value));
    }

    /** A copy of the attributes, less those with an unwanted name. */
    public static AttributesImpl without(Attributes attributes, Predicate<String> unwanted) {
        AttributesImpl kept = new AttributesImpl(attributes);
        for (int i = kept.getLength() - 1; i >= 0; i--) {
            if (unwanted.test(kept.getQName(i))) {
                kept.removeAttribute(i);
            }
        }
        return kept;
    }

    /** Each attribute is "name=value", with no quotes or escapes. */
    public void start(String element, String... attributes) throws SAXException {
        AttributesImpl parsed = new AttributesImpl();
        for (String attribute : attributes) {
            String[] nameAndValue = attribute.split("=", 2);
            set(parsed, nameAndValue[0], nameAndValue[1]);
        }
        start(element, parsed);
    }

    public void start(String element, Attributes attributes) throws SAXException {
        out.startElement(namespace(element), localName(element), element, attributes);
    }

    public void end(String element) throws SAXException {
        out.endElement(namespace(element), localName(element), element);
    }

    public void empty(String element, String... attributes) throws SAXException {
        start(element, attributes);
        end(element);
    }

    /** An automatic style with one set of properties, such as "graphic" or "text". */
    public void style(String name, String family, String kind, String... properties) throws SAXException {
        start("style:style", "style:name=" + name, "style:family=" + family);
        empty("style:" + kind + "-properties", properties);
        end("style:style");
    }

    /** A paragraph for each line. */
    public void text(String text) throws SAXException {
        for (String line : allowed(text).split("\r?\n|\r", -1)) {
            start("text:p");
            int written = 0;
            for (Matcher space = WHITE_SPACE.matcher(line); space.find(); written = space.end()) {
                characters(line.substring(written, space.start()));
                empty(space.group().equals(" ") ? "text:s" : "text:tab");
            }
            characters(line.substring(written));
            end("text:p");
        }
    }

    public void characters(String text) throws SAXException {
        out.characters(text.toCharArray(), 0, text.length());
    }

    /** Calc leaves the others out of its own cells too. A pattern will not do: Java 8's would match half an emoji. */
    private static String allowed(String text) {
        int[] kept = text.codePoints().filter(OdfWriter::isXmlCharacter).toArray();
        return new String(kept, 0, kept.length);
    }

    private static boolean isXmlCharacter(int point) {
        return point < ' '
                ? point == '\t' || point == '\n' || point == '\r'
                : Character.getType(point) != Character.SURROGATE && point != 0xFFFE && point != 0xFFFF;
    }

    private static String namespace(String name) {
        return Objects.requireNonNull(NAMESPACES.get(name.substring(0, name.indexOf(':'))), name);
    }

    private static String localName(String name) {
        return name.substring(name.indexOf(':') + 1);
    }
}
