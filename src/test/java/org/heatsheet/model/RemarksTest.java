package org.heatsheet.model;

import static org.heatsheet.units.Units.MM;
import static org.heatsheet.units.Units.M_PER_MIN;
import static org.heatsheet.units.Units.NONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.heatsheet.model.solving.GoalSeek;
import org.heatsheet.model.solving.WorkedSolution;
import org.heatsheet.text.Refusal;
import org.junit.jupiter.api.Test;

/** The input rules on a definition of its own, which borrows the cutting model's words. */
class RemarksTest {
    private final ModelBuilder builder = new ModelBuilder("cutting");
    private final Scalar speed = builder.input("V", M_PER_MIN)
            .above(0)
            .usually(5, 1000)
            .possibleUpTo(1e5)
            .add();
    private final Scalar diameter = builder.input("D", MM).byDefault(100).add();
    private final Scalar depth = builder.input("t", MM).optional().add();
    private final Scalar step = builder.step("k", NONE, "[V]", c -> c.inCellUnit(speed))
            .usually(1, 8)
            .oftenGiven()
            .add();
    private final Scalar result =
            builder.result("theta", NONE, "2k", c -> 2 * c.get(step)).add();
    private final Case inputs;

    RemarksTest() {
        builder.check(c -> {
            if (c.has(depth)) {
                c.get(depth);
            }
        });
        builder.solves(result);
        inputs = new Case(builder.build());
    }

    private List<String> remarks() {
        return WorkedSolution.whole(inputs).remarks().stream()
                .map(remark ->
                        remark.level + " " + remark.text.subject() + ": " + new Refusal(remark.text).getMessage())
                .toList();
    }

    @Test
    void aComputedValueAndARepeatedDefaultRaiseNothing() {
        inputs.give(speed, 100);
        inputs.give(diameter, 100);
        assertEquals(List.of(), remarks());
    }

    @Test
    void anUnusualValueStandsWithItsLikelySlip() {
        inputs.give(speed, 2);
        assertEquals(4, inputs.ask(result).number());
        assertEquals(
                List.of("WARNING V: V = 2 m/min is unusually low: the cutting speed is usually from 5 to 1000 m/min."
                        + " Is it in m/s? Then write \"2 m/s\"."),
                remarks());
    }

    @Test
    void anImpossibleValueIsRefusedButATrialPointIsNot() {
        Refusal refusal = assertThrows(Refusal.class, () -> inputs.give(speed, 120_500));
        assertEquals(
                "V = 120500 m/min cannot be right: the cutting speed is usually from 5 to 1000 m/min."
                        + " Is it in mm/min? Then write \"120500 mm/min\".",
                refusal.getMessage());
        assertEquals(3e5, new GoalSeek(inputs, result, speed, 1, 1e6).solve(6e5, 1e6), 1e-3);
    }

    @Test
    void anInputThatOnlyACheckReadsOrThatAGivenStepCutsOffIsNamed() {
        inputs.give(speed, 100);
        inputs.give(depth, 1);
        inputs.give(step, 2);
        assertEquals(
                List.of(
                        "WARNING V: V, the cutting speed, is given but changes no result of this case",
                        "WARNING t: t, the depth of cut, is given but changes no result of this case"),
                remarks());
    }
}
