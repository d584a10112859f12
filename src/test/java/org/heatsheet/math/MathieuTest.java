package org.heatsheet.math;

import static java.lang.Math.PI;
import static org.heatsheet.Close.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.heatsheet.Sampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MathieuTest {
    /** From the recurrence in mpmath with 60 digits, where ce(0) is not lost and so gives the sign. */
    @ParameterizedTest
    @CsvSource({
        "0, 10000, 1.5, -19800.2503136784, 2.145436333648",
        "1, 0.001, 0.3, 1.00099987498437, 0.9552587710702",
        "7, 350, 1.1, -168.650126982871, 0.487074991212",
        "40, 1200, 0.2, 2169.63340475372, 0.892366610365",
        "99, 10000, 0.9, 13879.8379947339, 0.4468131768806",
        "100, 10000, 2.5, 14142.7298350801, 0.152659054902"
    })
    void agreesWithManyDigitArithmetic(int order, double q, double eta, double a, double ce) {
        assertClose(a, Mathieu.a(order, q), 1e-13);
        assertEquals(ce, Mathieu.ce(order, q, eta), 1e-11);
    }

    @Test
    void getsTheValuesThatSciPyOnceMistookForTheirNeighbours() {
        assertEquals(37.4626132260, Mathieu.a(5, 21), 1e-10);
        assertEquals(-1270.45721371, Mathieu.a(4, 900), 1e-8);
    }

    @Test
    void becomesTheCosinesWithoutQ() {
        assertEquals(Math.sqrt(0.5), Mathieu.ce(0, 0, 0.3), 1e-15);
        for (int order = 1; order <= 100; order++) {
            assertEquals(order * order, Mathieu.a(order, 0));
            assertEquals(Math.cos(0.3 * order), Mathieu.ce(order, 0, 0.3), 1e-13);
            assertEquals(Math.cos(0.3 * order), Mathieu.ce(order, 1e-308, 0.3), 1e-13);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 21, 900, 1200, 10_000})
    void aRisesWithTheOrderAndCeGainsAZero(double q) {
        for (int order = 0; order <= 100; order++) {
            assertTrue(Mathieu.a(order + 1, q) > Mathieu.a(order, q), "order " + order);
            assertEquals(order, zerosAfterAPositiveStart(order, q));
        }
    }

    @Test
    void theFunctionsAreOrthogonal() {
        int points = 512;
        Sampler.forAll(1, 60, random -> {
            double q = random.logBetween(0.01, 10_000);
            int order = random.whole(0, 96);
            int other = order + random.whole(0, 4);
            double sum = 0;
            for (int i = 0; i < points; i++) {
                sum += Mathieu.ce(order, q, 2 * PI * i / points) * Mathieu.ce(other, q, 2 * PI * i / points);
            }
            assertEquals(order == other ? PI : 0, 2 * PI * sum / points, 1e-11);
        });
    }

    @Test
    void refusesArgumentsOutOfRange() {
        assertThrows(IllegalArgumentException.class, () -> Mathieu.a(Integer.MAX_VALUE, 1));
        assertThrows(IllegalArgumentException.class, () -> Mathieu.a(-1, 1));
        assertThrows(IllegalArgumentException.class, () -> Mathieu.ce(2, Double.NaN, 0));
    }

    /** Changes of sign from 0 to π, passing over the ends where a large q leaves only rounding. */
    private static int zerosAfterAPositiveStart(int order, double q) {
        int zeros = 0;
        for (int i = 0; i <= 500; i++) {
            double value = Mathieu.ce(order, q, PI * i / 500);
            if (zeros % 2 == 0 ? value < -1e-9 : value > 1e-9) {
                zeros++;
            }
        }
        return zeros;
    }
}
