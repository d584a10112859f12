package org.heatsheet.tools.workbooks.layout;

import java.util.List;

/** The two methods that stand side by side. In a formula, {method} is the pair that picks one, or for the field the lab's block By_field. */
final class Methods {
    static final List<String> BOTH = List.of("manual", "refined");

    /** What labs 1 to 3 compare. */
    static final List<String> WITH_FIELD = List.of("manual", "field");

    private Methods() {}

    /** A label such as "q1 manual" as a phrase, so that the method is translated. */
    static String shown(String label) {
        return label.replaceAll("(?<=^| )(manual|refined|field)$", "@$1");
    }

    static String pick(String formula, String method) {
        return formula.replace("{method}", method.equals("field") ? "By_field" : "'method';'" + method + "'");
    }
}
