package org.heatsheet.catalogue.tube;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.heatsheet.model.Case;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.ScalarBuilder;
import org.heatsheet.model.formula.Notation;
import org.heatsheet.units.Unit;

/** One of a step's formulas, with its rule. What a case gives decides which is taken. */
final class Way {
    private final Notation formula;
    private final ToDoubleFunction<Case> rule;

    Way(String formula, ToDoubleFunction<Case> rule) {
        this(Notation.closed(formula), rule);
    }

    Way(Notation formula, ToDoubleFunction<Case> rule) {
        this.formula = formula;
        this.rule = rule;
    }

    static ScalarBuilder step(ModelBuilder model, String name, Unit unit, Function<Case, Way> way) {
        return taking(model.step(name, unit, "", c -> 0), way);
    }

    static ScalarBuilder result(ModelBuilder model, String name, Unit unit, Function<Case, Way> way) {
        return taking(model.result(name, unit, "", c -> 0), way);
    }

    static ScalarBuilder taking(ScalarBuilder quantity, Function<Case, Way> way) {
        return quantity.orFrom("", c -> way.apply(c).rule.applyAsDouble(c)).notation(c -> way.apply(c).formula);
    }
}
