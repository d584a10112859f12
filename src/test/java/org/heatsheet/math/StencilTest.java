package org.heatsheet.math;

import static org.heatsheet.Close.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.heatsheet.Sampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StencilTest {
    private static final int LAST_NODE = 9;

    @Test
    void reproducesAPolynomialOfItsDegreeAndItsSlope() {
        Sampler.forAll(1, 200, random -> {
            int points = random.whole(2, 6);
            var polynomial =
                    new PolynomialFunction(random.random().doubles(points).toArray());
            double[] values = IntStream.rangeClosed(0, LAST_NODE)
                    .mapToDouble(polynomial::value)
                    .toArray();
            double position = random.between(0, LAST_NODE);
            var stencil = new Stencil(position, points, LAST_NODE);
            double slope = IntStream.range(0, points)
                    .mapToDouble(k -> stencil.slopeWeight(k) * values[stencil.node(k)])
                    .sum();
            assertClose(polynomial.value(position), stencil.of(values), 1e-11);
            assertClose(polynomial.derivative().value(position), slope, 1e-10);
        });
    }

    @ParameterizedTest
    @CsvSource({"4.5, 2, 4", "4.5, 4, 3", "4.5, 6, 2", "0.2, 4, 0", "8.9, 4, 6", "9, 2, 8"})
    void isCentredUnlessAnEndIsNear(double position, int points, int firstNode) {
        assertEquals(firstNode, new Stencil(position, points, LAST_NODE).node(0));
    }

    @Test
    void aSingleNodeIsAConstant() {
        var stencil = new Stencil(0, 4, 0);
        assertEquals(1, stencil.size());
        assertEquals(7, stencil.of(new double[] {7}));
        assertEquals(0, stencil.slopeWeight(0));
    }
}
