package org.heatsheet.cells.functions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heatsheet.catalogue.Catalogue;
import org.heatsheet.cells.call.SheetFunction;
import org.heatsheet.cells.reports.HeatCheck;
import org.heatsheet.cells.reports.HeatInputs;
import org.heatsheet.cells.reports.HeatLevel;
import org.heatsheet.cells.reports.HeatMark;
import org.heatsheet.cells.reports.HeatRemarks;
import org.heatsheet.cells.reports.HeatSteps;
import org.heatsheet.cells.reports.HeatWorking;
import org.heatsheet.model.Model;
import org.heatsheet.model.ModelFunction;

/** Every function of the add-in: those of the catalogue, then those that serve any model. */
public final class SheetFunctions {
    private static final Map<String, SheetFunction> BY_NAME = new LinkedHashMap<>();

    static {
        for (Model model : Catalogue.all()) {
            for (ModelFunction function : model.functions()) {
                add(
                        function.isPositional()
                                ? new PositionalFunction(model, function)
                                : new NamedInputsFunction(model, function));
            }
        }
        Stream.of(
                        new PowerFit(),
                        new HeatValue(),
                        new HeatSteps(),
                        new HeatInputs(),
                        new HeatCheck(),
                        new HeatLevel(),
                        new HeatRemarks(),
                        new HeatWorking(),
                        new HeatMark(),
                        new HeatUncertainty(),
                        new HeatBudget(),
                        new HeatSolve(),
                        new HeatWhy(),
                        new HeatMaterial(),
                        new HeatVersion())
                .forEach(SheetFunctions::add);
    }

    private SheetFunctions() {}

    private static void add(SheetFunction function) {
        BY_NAME.put(function.name(), function);
    }

    public static List<SheetFunction> all() {
        return new ArrayList<>(BY_NAME.values());
    }

    /** The function with this cell name, such as TOOL_FLUX. */
    public static SheetFunction named(String name) {
        SheetFunction function = BY_NAME.get(name);
        if (function == null) {
            throw new IllegalArgumentException("no function " + name);
        }
        return function;
    }
}
