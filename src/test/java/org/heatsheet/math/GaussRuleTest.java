package org.heatsheet.math;

import static org.heatsheet.Close.assertClose;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GaussRuleTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 10, 48, 187})
    void isExactUpToItsDegree(int points) {
        int degree = 2 * points - 1;
        assertClose(1.0 / (degree + 1), GaussRule.of(points).integrate(x -> Math.pow(x, degree), 0, 1), 1e-13);
    }
}
