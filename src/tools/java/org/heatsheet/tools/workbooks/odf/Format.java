package org.heatsheet.tools.workbooks.odf;

/** A number format, as the content of an OpenDocument number style. */
public record Format(String xml) {
    public static final Format GENERAL = new Format("<number:number number:min-integer-digits=\"1\"/>");

    public static Format decimals(int places) {
        return number(places, places);
    }

    /** Drops trailing zeros. */
    public static Format upTo(int places) {
        return number(places, 0);
    }

    public static Format scientific(int places) {
        return new Format("<number:scientific-number number:decimal-places=\"" + places
                + "\" number:min-integer-digits=\"1\" number:min-exponent-digits=\"2\"/>");
    }

    public boolean isScientific() {
        return xml.contains("scientific-number");
    }

    public Format between(String before, String after) {
        return new Format(text(before) + xml + text(after));
    }

    private static Format number(int most, int least) {
        return new Format("<number:number number:decimal-places=\"" + most + "\" number:min-decimal-places=\"" + least
                + "\" number:min-integer-digits=\"1\"/>");
    }

    private static String text(String text) {
        return text.isEmpty() ? "" : "<number:text>" + Xml.escape(text) + "</number:text>";
    }
}
