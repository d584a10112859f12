package org.heatsheet.tools.workbooks.odf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;

/** Small things that every writer of XML here needs. */
final class Xml {
    private Xml() {}

    static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    }

    static String cm(double length) {
        return String.format(Locale.ROOT, "%.3fcm", length);
    }

    /** A resource of this package, with each ${name} replaced: names and values come in turn. */
    static String template(String resource, String... namesAndValues) {
        try (InputStream in = Xml.class.getResourceAsStream(resource)) {
            String text = new String(in.readAllBytes(), UTF_8);
            for (int i = 0; i < namesAndValues.length; i += 2) {
                text = text.replace("${" + namesAndValues[i] + "}", namesAndValues[i + 1]);
            }
            return text;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
