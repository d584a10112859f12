package org.heatsheet.machining;

import static java.lang.Math.PI;
import static java.lang.Math.sqrt;
import static org.heatsheet.Close.assertClose;
import static org.heatsheet.machining.FluxLaw.UNIFORM;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.heatsheet.Sampler;
import org.heatsheet.machining.FluxLaw.Shape;
import org.heatsheet.math.GaussRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MovingSourcesTest {
    /** Uniform to rounding, but it takes the quadrature instead of the closed forms. */
    private static final FluxLaw NEARLY_UNIFORM = FluxLaw.of(Shape.LEADING, 1e-20);

    /** From Gauss panels that halve towards each end and singularity, in extended precision with SciPy's K₀. */
    @ParameterizedTest
    @CsvSource({
        "0.5, 1e-9, 0.01, LEADING, 3, 0.490576517903959, 3.56957687294626",
        "1, 1e-7, 1e6, TRAILING, 3, 0.685177240014094, 0.00242703705647099",
        "1.000000001, 0, 50, TRAILING, 3, 0.685234236697071, 0.307478656775993",
        "1e-9, 0, 50, LEADING, 3, 3.16227766016838e-05, 0.0399490966983271",
        "0.7, 0.01, 1e6, UNIFORM, 3, 3.47328281735937e-18, 1.23361677685393e-20",
        "0.9, 0.03, 1e6, TRAILING, 3, 2.56080149580608e-113, 9.73580929530773e-116",
        "1e7, 2, 1e6, LEADING, 3, 7.21551014199211e-05, 2.55783174748426e-07",
        "1e7, 0, 0.01, UNIFORM, 3, 0.000158113886961266, 0.00560497734420126",
        "12, 0.3, 5, UNIFORM, 3, 0.146039802646289, 0.230494329851191",
        "0.6, 0.002, 300, LEADING, 1e4, 0.00574486797335704, 0.00117413368541194",
        "1.2, 0.1, 30, TRAILING, 1e6, 0.000680746974117977, 0.00041177424198887",
        "0, 0, 1e6, LEADING, 3, 0, 1.9999999999936e-06",
        "0, 1e-6, 1e6, UNIFORM, 3, 0, 1.01274731413955e-06",
        "-0.0001, 0, 1e6, UNIFORM, 3, 0, 6.54511172157307e-51",
        "-3, 0.5, 20, TRAILING, 3, 0, 4.52033523639013e-30",
        "1, 0, 1e-6, UNIFORM, 3, 1, 15.6245930353309"
    })
    void holdTheirAccuracyAtHardPoints(double psi, double nu, double pe, Shape shape, double k0, double f, double b) {
        assertClose(f, FastSource.shape(psi, nu, pe, FluxLaw.of(shape, k0)), 1e-11);
        assertClose(b, BandSource.shape(psi, nu, pe, FluxLaw.of(shape, k0)), 1e-11);
    }

    @Test
    void aUniformFastSourceGivesTheRootOfPsi() {
        Sampler.forAll(1, 200, random -> {
            double psi = random.logBetween(1e-12, 1);
            assertClose(sqrt(psi), FastSource.shape(psi, 0, 50, UNIFORM), 1e-15);
            assertClose(sqrt(psi), FastSource.shape(psi, 0, 50, NEARLY_UNIFORM), 1e-14);
            assertClose(sqrt(psi), FastSource.shape(psi, 1e-30, 50, NEARLY_UNIFORM), 1e-12);
        });
    }

    @Test
    void quadratureAgreesWithTheClosedFormsOfAUniformSource() {
        Sampler.forAll(2, 1000, random -> {
            double pe = random.logBetween(0.01, 1e6);
            double psi = random.whole(0, 1) + random.oneOf(List.of(-1, 0, 1, 1)) * random.logBetween(1e-12, 9);
            double nu = random.logBetween(1e-10, 10) / sqrt(pe);
            assertClose(
                    BandSource.shape(psi, 0, pe, UNIFORM), BandSource.shape(psi, 0, pe, NEARLY_UNIFORM), 1e-11, 1e-290);
            assertClose(
                    FastSource.shape(psi, nu, pe, UNIFORM),
                    FastSource.shape(psi, nu, pe, NEARLY_UNIFORM),
                    1e-11,
                    1e-290);
        });
    }

    @Test
    void theBandSourceTendsToTheFastSource() {
        Sampler.forAll(3, 200, random -> {
            double pe = random.logBetween(1e4, 1e10);
            double psi = random.between(0.2, 3);
            double nu = random.between(0, 1) / sqrt(pe);
            FluxLaw law = anyLaw(random, 3);
            assertClose(
                    FastSource.shape(psi, nu, pe, law) / sqrt(PI * pe),
                    BandSource.shape(psi, nu, pe, law) / (2 * PI),
                    100 / pe);
        });
    }

    @Test
    void theWakeCarriesAllTheHeatOfTheSource() {
        Sampler.forAll(4, 30, random -> {
            double pe = random.logBetween(0.01, 1e6);
            double psi = random.between(1.5, 20);
            FluxLaw law = anyLaw(random, random.logBetween(0.01, 1e6));
            double heat = GaussRule.of(60).integrate(nu -> FastSource.shape(psi, nu, pe, law), 0, 12 * sqrt(psi / pe));
            assertClose(law.mean() * sqrt(PI / pe) / 2, heat, 1e-11);
        });
    }

    /** From SciPy's quadrature and bounded search. */
    @ParameterizedTest
    @CsvSource({
        "0.01, 7.107523211791772",
        "1, 2.6182132767548136",
        "40, 0.5474221252151922",
        "1e6, 0.003544896335632743"
    })
    void findsThePeakOfABandSource(double pe, double peak) {
        assertClose(peak, BandSource.shape(BandSource.peakPosition(pe), 0, pe, UNIFORM), 1e-12);
    }

    @Test
    void noSurfacePointIsHotterThanThePeak() {
        Sampler.forAll(5, 500, random -> {
            double pe = random.logBetween(BandSource.LEAST_PECLET, BandSource.MOST_PECLET);
            FluxLaw law = anyLaw(random, random.logBetween(0.01, 1e6));
            double nudge = 1 + random.oneOf(List.of(-1, 1)) * random.logBetween(1e-9, 1);
            double fast = FastSource.peakPosition(law);
            double band = BandSource.peakPosition(pe);
            assertTrue(FastSource.shape(fast * nudge, 0, pe, law) <= FastSource.shape(fast, 0, pe, law) * (1 + 1e-12));
            assertTrue(BandSource.shape(band * nudge, 0, pe, UNIFORM)
                    <= BandSource.shape(band, 0, pe, UNIFORM) * (1 + 1e-12));
        });
    }

    @Test
    void noSurfacePointOfABurnishedPartIsHotterThanItsPeak() {
        Sampler.forAll(6, 150, random -> {
            double rho = random.logBetween(0.03, 30);
            var field = new BurnishingField(
                    rho, 1, random.logBetween(0.3, 3), random.between(-0.5, 1.2), random.between(-0.5, 1.2));
            double peak = field.peak().value;
            assertClose(peak, field.at(field.peak().psi, 0, 50), 1e-6);
            for (int i = 0; i <= 100; i++) {
                assertTrue(field.at(i / 100.0, 0, 50) <= peak + 1e-12);
                assertTrue(field.at(1 + rho * Math.pow(i / 80.0, 2), 0, 50) <= peak + 1e-12);
            }
        });
    }

    @Test
    void anyFiniteCoordinatesGiveANumber() {
        double[] sizes = {0, Double.MIN_VALUE, 1e-308, 1e-160, 1e-20, 1, 1e20, 1e160, 1e308};
        for (Shape shape : Shape.values()) {
            for (double pe : new double[] {BandSource.LEAST_PECLET, 1, BandSource.MOST_PECLET}) {
                for (double psi : sizes) {
                    for (double nu : sizes) {
                        FluxLaw law = FluxLaw.of(shape, 3);
                        double sum = FastSource.shape(psi, nu, pe, law)
                                + BandSource.shape(psi, nu, pe, law)
                                + BandSource.shape(-psi, nu, pe, law);
                        assertTrue(sum >= 0 && sum < 100, psi + ", " + nu + ", " + pe + ", " + shape);
                    }
                }
            }
        }
    }

    @Test
    void aLawWithNoConcentrationIsUniform() {
        assertEquals(1, FluxLaw.of(Shape.TRAILING, 0).mean());
        assertClose(1, FluxLaw.of(Shape.TRAILING, 1e-308).mean(), 1e-15);
    }

    @Test
    void argumentsOutOfRangeAreRejected() {
        assertThrows(IllegalArgumentException.class, () -> FluxLaw.of(Shape.LEADING, -1));
        assertThrows(IllegalArgumentException.class, () -> BandSource.shape(1, 0, 0, UNIFORM));
        assertThrows(IllegalArgumentException.class, () -> BandSource.peakPosition(Double.NaN));
    }

    private static FluxLaw anyLaw(Sampler random, double concentration) {
        return FluxLaw.of(random.oneOf(List.of(Shape.values())), concentration);
    }
}
