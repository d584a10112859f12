package org.heatsheet.cone;

import static org.heatsheet.Method.MANUAL;
import static org.heatsheet.Method.REFINED;
import static org.heatsheet.cone.Cone.STEADY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.heatsheet.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The figures that the paper prints. */
class ConePaperTest {
    /**
     * Tables 1 (F) and 2 (Nu), each as the similarity value that the paper quotes and as its own result. Two misprints
     * are mended: 0.5418 is printed as 0.5148, and 0.2730 as 0.2739.
     */
    @ParameterizedTest
    @CsvSource(textBlock = """
            0.03, 0,   1.2444, 1.24146, 0.1244, 0.12741
            0.03, 0.2, 1.1999, 1.19545, 0.1338, 0.13676
            0.03, 1,   1.0693, 1.06404, 0.1631, 0.16342
            0.03, 2,   0.9668, 0.96445, 0.1886, 0.18830
            0.03, 4,   0.8473, 0.85181, 0.2229, 0.21847
            0.03, 8,   0.7269, 0.74246, 0.2655, 0.25270
            0.1,  0,   1.0960, 1.10189, 0.2113, 0.20949
            0.1,  0.2, 1.0603, 1.06527, 0.2263, 0.22509
            0.1,  1,   0.9545, 0.95823, 0.2730, 0.27206
            0.1,  2,   0.8693, 0.87365, 0.3136, 0.31111
            0.1,  4,   0.7668, 0.77486, 0.3684, 0.36101
            0.1,  8,   0.6612, 0.67704, 0.4367, 0.41755
            0.7,  0,   0.8195, 0.82566, 0.4511, 0.44771
            0.7,  0.2, 0.7959, 0.80132, 0.4794, 0.47697
            0.7,  1,   0.7248, 0.72935, 0.5670, 0.56462
            0.7,  2,   0.6661, 0.67050, 0.6436, 0.63863
            0.7,  4,   0.5937, 0.60024, 0.7484, 0.73551
            0.7,  8,   0.5164, 0.52814, 0.8810, 0.84760
            1,    0,   0.7694, 0.77524, 0.5104, 0.50670
            1,    0.2, 0.7475, 0.75265, 0.5418, 0.53900
            1,    1,   0.6815, 0.68587, 0.6389, 0.63604
            1,    2,   0.6270, 0.63114, 0.7240, 0.71828
            1,    4,   0.5596, 0.56564, 0.8406, 0.82630
            1,    8,   0.4872, 0.49818, 0.9889, 0.95183
            """)
    void tablesOneAndTwo(double prandtl, double n, double quotedF, double ownF, double quotedNu, double ownNu) {
        var refined = new Cone(prandtl, n, 0, REFINED);
        assertEquals(quotedF, refined.friction(1, STEADY), 0.0003);
        assertEquals(quotedNu, refined.nusselt(1, STEADY), 0.0003);

        // At Pr = 0.03 the march stops while Nu still zigzags.
        boolean zigzags = prandtl < 0.1;
        var manual = new Cone(prandtl, n, 0, MANUAL);
        assertEquals(ownF, manual.friction(1, STEADY), zigzags ? 0.0004 : 0.00011);
        assertEquals(ownNu, manual.nusselt(1, STEADY), zigzags ? 0.0015 : 0.00011);
    }

    /** The captions' times, and by how many time steps the scheme is known to differ from each. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            0.71, 0,   0.5, 1,   3.98,  1
            0.71, 0.5, 0.5, 1,   4.23,  1
            0.71, 1,   0.5, 1,   4.64,  1
            7,    0,   0.5, 1,   5.24,  0
            7,    0.5, 0.5, 1,   5.57,  1
            7,    1,   0.5, 1,   5.59, -5
            0.71, 1,   0,   0.5, 4.50,  1
            0.71, 1,   0,   1,   4.60,  0
            0.71, 1,   0,   30,  5.01,  0
            0.71, 1,   0.5, 0.5, 4.36,  1
            0.71, 1,   1,   1,   5.20,  1
            0.71, 1,   1,   30,  5.32,  0
            """)
    void steadyTimesOfTheFigures(double prandtl, double n, double m, double radiation, double printed, int stepsLater) {
        var cone = new Cone(Cone.effectivePrandtl(prandtl, radiation), n, m, MANUAL);
        assertEquals(printed + 0.01 * stepsLater, cone.fieldSettling(0.001), 1e-9);
    }

    /** The paper says that it falls. The figures, by its own scheme, are those that the docs quote. */
    @Test
    void theMeanNusseltNumberRisesWithTheExponent() {
        double[] exponents = {0, 0.5, 1};
        double[] means = {0.350, 0.376, 0.386};
        double last = 0;
        for (int i = 0; i < exponents.length; i++) {
            assertEquals(means[i], air(exponents[i], Method.MANUAL).meanNusselt(Cone.STEADY), 5e-4);
            double refined = air(exponents[i], Method.REFINED).meanNusselt(Cone.STEADY);
            assertTrue(refined > last);
            last = refined;
        }
    }

    /** As the paper's text says, and against its last conclusion. */
    @ParameterizedTest
    @EnumSource(Method.class)
    void theOvershootShrinksWithTheExponent(Method method) {
        double[] last = {1, 1};
        for (double exponent : new double[] {0, 0.5, 1}) {
            Cone cone = air(exponent, method);
            double[] overshoot = {overshoot(t -> cone.u(1, 1.2, t)), overshoot(t -> cone.temperature(1, 1.2, t))};
            assertTrue(overshoot[0] < last[0] && overshoot[1] < last[1], "n = " + exponent);
            last = overshoot;
        }
    }

    private static double overshoot(DoubleUnaryOperator inTime) {
        double highest = IntStream.rangeClosed(5, 25)
                .mapToDouble(i -> inTime.applyAsDouble(0.2 * i))
                .max()
                .orElseThrow();
        return highest - inTime.applyAsDouble(Cone.STEADY);
    }

    private static Cone air(double exponent, Method method) {
        return new Cone(Cone.effectivePrandtl(0.71, 1), exponent, 0.5, method);
    }
}
