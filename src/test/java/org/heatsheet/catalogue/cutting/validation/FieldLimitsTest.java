package org.heatsheet.catalogue.cutting.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FieldLimitsTest {
    /** Those of the reference rows. */
    private static final Map<String, Double> TOLERANCES =
            Map.of("theta1", 0.015, "theta2", 0.015, "theta_max", 0.03, "q1", 0.06, "q2", 0.06, "heat_tool", 0.05);

    @Test
    void aCutHoldsTheStatedAccuracyOrIsWarnedOf() {
        List<FullSolution> unwarned = FullSolution.of("ordinary|probe").stream()
                .filter(cut -> !cut.by("field").check().contains("the field's"))
                .toList();
        for (FullSolution cut : unwarned) {
            TOLERANCES.forEach((name, tolerance) -> {
                if (!cut.results().get(name).isNaN()) {
                    assertEquals(0, cut.error("field", name), tolerance, name + " of " + cut.lab());
                }
            });
        }
        assertTrue(unwarned.containsAll(FullSolution.of("ordinary")) && unwarned.size() > 30);
    }
}
