package org.heatsheet.calc.office;

import org.heatsheet.text.Text;

/** Texts and sheet names as a formula writes them. */
public final class FormulaSyntax {
    private FormulaSyntax() {}

    public static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }

    public static String sheet(String name) {
        return "'" + name.replace("'", "''") + "'";
    }

    /** A condition. Excel allows a text of 255 characters in a formula, so of a longer one it tests the start. */
    public static String differsFrom(String cell, String text) {
        String start = Text.start(text, 120);
        String literal = quoted(start);
        return start.equals(text)
                ? "NOT(EXACT(" + cell + ";" + literal + "))"
                : "NOT(EXACT(LEFT(" + cell + ";LEN(" + literal + "));" + literal + "))";
    }
}
