package org.heatsheet.math;

import static org.heatsheet.Close.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.heatsheet.Sampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BesselKTest {
    /** From mpmath; the last row is √(π/2x). */
    @ParameterizedTest
    @CsvSource({
        "1e-300, 690.89145941387212, 1.0e+300",
        "1e-6, 13.931456005075459, 1000000.9999932843",
        "0.3, 1.8526273007720143, 4.1251577622444697",
        "1.9, 0.86145061675175577, 1.06747092981457",
        "2, 0.84156821507077142, 1.0334768470686886",
        "2.1, 0.82301715253166207, 1.0023680527405791",
        "7, 0.46584509609301589, 0.49807157509547654",
        "60, 0.16146817823629393, 0.16280823094404427",
        "1e4, 0.012532984717699285, 0.012533611351270506",
        "1e300, 1.2533141373155003e-150, 1.2533141373155003e-150"
    })
    void matchesReferenceValues(double x, double k0, double k1) {
        assertClose(k0, BesselK.scaled0(x), 1e-14);
        assertClose(k1, BesselK.scaled1(x), 1e-14);
    }

    @Test
    void equalsItsIntegralOverHyperbolicAngles() {
        Sampler.forAll(1, 300, random -> {
            double x = random.logBetween(1e-3, 100);
            double step = 1.0 / 32;
            double k0 = 0;
            double k1 = 0;
            for (double t = 14; t >= 0; t -= step) {
                double term = (t == 0 ? step / 2 : step) * Math.exp(-2 * x * Math.pow(Math.sinh(t / 2), 2));
                k0 += term;
                k1 += term * Math.cosh(t);
            }
            assertClose(k0, BesselK.scaled0(x), 1e-14);
            assertClose(k1, BesselK.scaled1(x), 1e-14);
        });
    }

    @Test
    void hasTheDocumentedSpecialCases() {
        assertEquals(Double.POSITIVE_INFINITY, BesselK.scaled0(0));
        assertEquals(Double.POSITIVE_INFINITY, BesselK.scaled1(0));
        assertEquals(0, BesselK.scaled0(Double.POSITIVE_INFINITY));
        assertEquals(0, BesselK.scaled1(Double.POSITIVE_INFINITY));
        assertEquals(Double.NaN, BesselK.scaled0(-1));
        assertEquals(Double.NaN, BesselK.scaled1(-1));
    }
}
