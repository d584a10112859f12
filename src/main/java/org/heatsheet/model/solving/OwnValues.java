package org.heatsheet.model.solving;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.heatsheet.model.Case;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Scalar;

/** Carries someone's own values of some steps through a case, as a calculation by hand would. It speaks cell units. */
public final class OwnValues {
    private final Case original;
    /** Only the values that differ from the original's because of the own ones. */
    private final Map<Quantity, Double> moved = new HashMap<>();

    private final Set<Quantity> seen = new HashSet<>();

    public OwnValues(Case inputs, Map<Scalar, Double> own) {
        original = inputs.traced();
        moved.putAll(own);
        seen.addAll(own.keySet());
    }

    /** By the formulas that the worked solution shows, and by the rules where there are none. */
    public double following(Quantity quantity) {
        carryTo(quantity);
        return moved.containsKey(quantity)
                ? moved.get(quantity)
                : original.ask(quantity).number();
    }

    private void carryTo(Quantity quantity) {
        if (!seen.add(quantity)) {
            return;
        }
        Step step = new Step(original, quantity);
        List<Quantity> sources = step.sources();
        sources.forEach(this::carryTo);
        if (sources.stream().anyMatch(moved::containsKey)) {
            Optional<Double> byFormula = step.isLookedUp() ? Optional.empty() : step.evaluate(this::following);
            moved.put(quantity, byFormula.orElseGet(() -> byRule(quantity, sources)));
        }
    }

    private double byRule(Quantity quantity, List<Quantity> sources) {
        Case pinned = original.copy();
        sources.stream().filter(moved::containsKey).forEach(source -> pinned.pin((Scalar) source, moved.get(source)));
        return pinned.ask(quantity).number();
    }
}
