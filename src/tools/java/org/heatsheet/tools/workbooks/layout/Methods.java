package org.heatsheet.tools.workbooks.layout;

import java.util.List;

/** The two methods that stand side by side. In a formula, {method} is the pair that picks one. */
final class Methods {
    static final List<String> BOTH = List.of("refined", "manual");

    private Methods() {}

    static String pick(String formula, String method) {
        return formula.replace("{method}", "'method';'" + method + "'");
    }
}
