package org.heatsheet.model.solving;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.heatsheet.model.Model;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.formula.Expression;
import org.heatsheet.model.formula.Notation;
import org.heatsheet.text.Text;
import org.heatsheet.units.Units;

/** A comparison between quantities, under which a worked solution's formulas hold. Values are in cell units. */
public final class StepCondition {
    public final Text text;

    /** Whether it leaves its quantity a single value. */
    public final boolean isEquality;

    private final Model model;

    /** 1 while it holds, and otherwise 0. */
    private final Expression test;

    StepCondition(Model model, String comparison) {
        this.model = model;
        text = language -> Notation.open(comparison).shown(language, name -> name, name -> "");
        isEquality = comparison.contains(" = ");
        test = Notation.closed("1 (" + comparison + "); 0")
                .expression()
                .get()
                .inCellUnits(name -> model.quantity(name).unit(), Units.NONE);
    }

    public List<Quantity> quantities() {
        return test.names().stream().map(model::quantity).collect(Collectors.toList());
    }

    public boolean holds(ToDoubleFunction<Quantity> valueOf) {
        return test.evaluate(name -> valueOf.applyAsDouble(model.quantity(name))) != 0;
    }

    /** A condition for Calc that is true once this one is not. */
    public String breach(Function<Quantity, String> cellOf) {
        return "NOT("
                + test.operand(0)
                        .calcFormula(name -> cellOf.apply(model.quantity(name)))
                        .substring(1) + ")";
    }
}
