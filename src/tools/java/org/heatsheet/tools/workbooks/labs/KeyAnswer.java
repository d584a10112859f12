package org.heatsheet.tools.workbooks.labs;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heatsheet.catalogue.Catalogue;
import org.heatsheet.model.Model;
import org.heatsheet.model.ModelFunction;

/**
 * A result of a lab's Task, taken apart: the start of its call, the step of a model that it is, and the arguments that
 * follow the case, by the manual's method.
 */
record KeyAnswer(String start, String model, String step, String changes) {
    private static final Pattern CALL = Pattern.compile("((\\w+)\\('(\\w+)';(?:'(\\w+)';)?)(?:Own;)?Case(.*)\\)");

    static KeyAnswer of(String formula) {
        Matcher call = CALL.matcher(formula.replace("{method}", "'method';'manual'"));
        if (!call.matches()) {
            throw new IllegalArgumentException("not one call on the case: " + formula);
        }
        for (Model model : Catalogue.all()) {
            for (ModelFunction function : model.functions()) {
                if (function.name().equals(call.group(2))) {
                    String step =
                            function.results().read("which", call.group(3)).name();
                    return new KeyAnswer(call.group(1), model.name(), step, call.group(5));
                }
            }
        }
        // HEAT_VALUE names both.
        return new KeyAnswer(call.group(1), call.group(3), call.group(4), call.group(5));
    }

    String with(String arguments) {
        return start + arguments + ")";
    }
}
