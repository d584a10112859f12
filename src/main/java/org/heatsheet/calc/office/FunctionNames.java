package org.heatsheet.calc.office;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.heatsheet.cells.call.SheetFunction;
import org.heatsheet.cells.functions.SheetFunctions;

/** A function has a short name, TOOL_FLUX, and in files and the API a full one, ORG.HEATSHEET.HEATSHEET.TOOLFLUX. */
public final class FunctionNames {
    public static final String SERVICE = "org.heatsheet.HeatSheet";

    /** For Calc's search, in any letter case: a call by either name. */
    public static final String CALL = SheetFunctions.all().stream()
            .map(SheetFunction::name)
            .collect(Collectors.joining("|", "(?<![\\w.])(", "|org\\.heatsheet\\.[a-z.]+)\\s*\\("));

    private static final Map<String, SheetFunction> BY_EITHER = new HashMap<>();

    static {
        for (SheetFunction function : SheetFunctions.all()) {
            BY_EITHER.put(function.name(), function);
            BY_EITHER.put(full(function).toUpperCase(Locale.ROOT), function);
        }
    }

    private FunctionNames() {}

    /** The IDL's name for a function: TOOL_FLUX is toolFlux. */
    public static String method(SheetFunction function) {
        StringBuilder name = new StringBuilder();
        for (String word : function.name().split("_")) {
            String small = word.toLowerCase(Locale.ROOT);
            name.append(name.length() == 0 ? small : word.charAt(0) + small.substring(1));
        }
        return name.toString();
    }

    public static String full(SheetFunction function) {
        return SERVICE + "." + method(function);
    }

    /** By either name, in any letter case. */
    public static Optional<SheetFunction> find(String name) {
        return Optional.ofNullable(BY_EITHER.get(name.toUpperCase(Locale.ROOT)));
    }
}
