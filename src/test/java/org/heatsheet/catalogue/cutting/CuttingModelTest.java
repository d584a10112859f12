package org.heatsheet.catalogue.cutting;

import static org.heatsheet.Close.assertClose;
import static org.heatsheet.catalogue.Lab.CUT;
import static org.heatsheet.catalogue.Lab.MANUAL;
import static org.heatsheet.catalogue.Lab.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.heatsheet.Sampler;
import org.heatsheet.catalogue.Lab;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Scalar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The names, warnings and refusals of labs 1 to 4 and 6. */
class CuttingModelTest {
    private static final String COOLED = "'alpha1';2E4;'l01';9;'alpha2';1E4;'l02';7";
    private static final Lab NAMED = new Lab(
            "cutting", "'work';'steel 45';'tool';'T15K6';'V';120;'s';0.3;'t';2;'h';0.3;'k';2.2;'Pz';1500;'Py';800");
    private static final Lab ESTIMATED = CUT.without("Pz").without("Py");

    @ParameterizedTest
    @CsvSource({
        "TOOL_FLUX, rake, q1",
        "TOOL_FLUX, flank, q2",
        "TOOL_FLUX, shear, qd",
        "TOOL_FLUX, rake_friction, q1T",
        "TOOL_FLUX, flank_friction, q2T",
        "CONTACT_TEMP, mean, theta",
        "CONTACT_TEMP, rake, theta1",
        "CONTACT_TEMP, flank, theta2",
        "CONTACT_TEMP, ratio, K_theta",
        "TOOL_TEMP, point, theta_point",
        "TOOL_TEMP, rake_edge, theta_edge",
        "TOOL_TEMP, rake_peak, theta_peak"
    })
    void eachWordAndItsSymbolAskForTheSameQuantity(String function, String word, String symbol) {
        assertEquals(CUT.value(symbol), CUT.call(function, word));
        assertEquals(CUT.value(symbol), CUT.call(function, symbol));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a",
                "b",
                "l",
                "rpm",
                "c",
                "shear_angle",
                "Pe",
                "chip_share",
                "u",
                "Td",
                "Ff",
                "Nf",
                "Kp",
                "Pz0",
                "Pn0",
                "q1T",
                "q2T",
                "qd",
                "theta_d",
                "Fo",
                "m_Fo",
                "K_beta",
                "M1",
                "M2",
                "N1",
                "N2",
                "g1",
                "a1",
                "c1",
                "g2",
                "a2",
                "c2",
                "K1",
                "K2",
                "K3",
                "K4",
                "q1",
                "q2"
            })
    void aStepCanBeAskedForOrGiven(String name) {
        Lab cut = ESTIMATED.with(MANUAL).with(COOLED).with("'Py';700;'tau';10");
        assertGivable(cut, name, "theta");
        assertTrue(cut.steps().contains(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"P1", "P2", "psi", "eta", "zeta", "T1", "T2"})
    void aStepOfTheFieldCanBeAskedForOrGiven(String name) {
        assertGivable(CUT.with("'x';0.5;'y';0.2;'z';0.4"), name, "point");
    }

    @Test
    void aGivenFluxLeavesTheOtherContactInBalance() {
        Lab rakeKnown = CUT.with("q1", 5e6);
        assertClose(CUT.value("K2") - CUT.value("K3") * rakeKnown.value("q2"), rakeKnown.value("theta2"), 1e-13);
        assertClose(CUT.value("K1") / CUT.value("K4"), CUT.with("q2", 0).value("q1"), 1e-13);
    }

    @Test
    void aPropertyWinsOverItsMaterial() {
        Lab named = new Lab("cutting", "'lambda_w';35;'work';'40Kh';'tool';'VK8'");
        assertEquals(35, named.value("lambda_w"));
        assertEquals(8.9e-6, named.value("omega_w"));
        assertEquals(980, named.value("sigma_b"));
        assertEquals(54.4, named.value("lambda_t"));
        assertEquals(24.6e-6, named.value("omega_t"));
    }

    @Test
    void aCapitalPhiIsTheShearAngleInGreekAndCyrillic() {
        for (String capital : List.of("Φ", "Ф")) {
            assertEquals(30, CUT.with(capital, 30).value("shear_angle"));
        }
        assertEquals(30, CUT.with("φ", 30).value("phi"));
    }

    @ParameterizedTest
    @CsvSource({"100, 0.4", "150, 0.6", "200, 0.6894792", "300, 0.7881906", "1000, 0.843", "1E6, 1"})
    void theManualScalesSteadyCoefficientsWhileWarming(double fourier, double share) {
        Lab steady = CUT.with(MANUAL).with(COOLED);
        for (String name : List.of("M1", "M2", "N1", "N2", "a1", "c1", "a2", "c2", "T1", "T2")) {
            assertClose(share * steady.value(name), steady.with("Fo", fourier).value(name), 1e-6);
        }
    }

    @Test
    void aSizeThatDoesNotFitTheCutIsDoubted() {
        assertSays(
                "b = 25 mm replaces a step, the width of the cut, whose own value is 2.8284 mm",
                Lab.CUT.with("b", 25).with("h", 0).check());
        assertSays("means something else", Lab.CUT.with("a", 1).check());
        assertFalse(Lab.CUT.with("b", 2).check().contains("means something else"));
    }

    @Test
    void aCutWithinTheFitsRaisesNoWarning() {
        for (Lab cut : List.of(NAMED, NAMED.with(MANUAL))) {
            for (String more : List.of("'h';0", "'x';1", "'tau';5", "'D';2000;'V';100", COOLED)) {
                assertEquals("OK", cut.with(more).check());
            }
        }
        // b / h = 10, and a square just as wide as the cut, but for rounding.
        assertEquals(
                "OK",
                NAMED.with(MANUAL).with("'phi';30;'h';0.4;'alpha1';1E4;'l01';4").check());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'Pz0';1300                                    | Pz0 is given, so Pz is not used
            'Pn0';500                                     | Pn0 is given, so Py is not used
            'tau';1;'Fo';10                               | Fo is given, so tau is not used
            'D';3                                         | is above 0.15
            'Km';10                                       | Km is ignored
            'B1';2                                        | B1 is ignored
            'B2';2                                        | B2 is ignored
            'm_Fo';0.5                                    | m_Fo is ignored
            'method';'manual';'l';3                       | b / l is outside 1 to 10
            'method';'manual';'l';0.2                     | b / l is outside 1 to 10
            'method';'manual';'h';0.1                     | b / h is outside 1 to 10
            'Cp';300;'x';1;'y';0.75                       | The handbook's exponents are xp and yp
            'x';-1                                        | outside the tool
            'y';-1                                        | outside the tool
            'N1';9;'N2';9                                 | warm each other more than themselves
            'q1';-1E7;'q2';0                              | is below ambient
            'P1';-100;'x';0.5                             | theta_point = -
            'alpha2';1E3;'l02';3;'a2';0.001;'c2';-0.1     | the coolant seems to warm the tool
            """)
    void warns(String inputs, String warning) {
        assertSays(warning, CUT.with(inputs).check());
    }

    /** The figure is from src/test/python/cutting_cases.py. */
    @Test
    void aFlankCooledBelowAmbientIsWarnedOf() {
        Lab narrow = ESTIMATED
                .with("'lambda_w';80.5;'omega_w';2.48E-5;'sigma_b';623;'lambda_t';44.3;'mu_rake';0.45")
                .with("'V';21.3;'s';0.323;'t';0.12;'h';1.61;'k';0.825;'xp';0.853;'np';-0.0725")
                .with("'alpha1';303000;'l01';51.6");
        assertSays("theta2 = -31.393 K is below ambient", narrow.check());
    }

    @Test
    void refinedIgnoresTheManualsInputsAndFits() {
        assertEquals(
                CUT.value("theta"), CUT.with("'Km';1;'B1';2;'B2';3;'m_Fo';0.5").value("theta"));
        assertEquals("OK", NAMED.with("'h';0.1;'l';3").check());
    }

    @Test
    void theHandbooksForceIsForStructuralSteel() {
        assertSays("Pz0 is a handbook estimate", ESTIMATED.check());
        Lab titanium = ESTIMATED.with("'work';'VT3-1'");
        assertSays(
                "structural steel, which VT3-1 is not",
                titanium.with("'forces';'handbook'").check());
        assertClose(
                10 * 200 * 2 * Math.pow(0.3, 0.75) * Math.pow(120, -0.15) * 1.1,
                titanium.with("Cp", 200).value("Pz0"),
                1e-14);
        assertEquals("OK", titanium.without("omega_t").with("Pz", 1500).check());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'k';0.5                     | theta     | k = 0.5
            'h';-0.1                    | theta     | h = -0.1 mm
            'tau';0                     | theta     | tau = 0 s
            'gamma';70;'k';5            | theta     | l = -
            'Pz';100                    | theta     | Pz0 = -
            'Py';100                    | theta     | leave no friction on the rake face
            'Py';9000                   | theta     | leave no power for shear
            'h';0;'alpha2';1E4;'l02';9  | theta     | no flank contact to cool
            'alpha1';1E4                | theta     | needs l01
            'alpha2';1E4;'l01';9        | theta     | needs l02
            'alpha1';1E4;'l01';2.8      | theta     | must cover its contact
            'alpha2';1E4;'l02';3;'h';4  | q1        | must cover its contact
            'g1';0.1;'l01';2.8          | theta     | must cover its contact
            'alpha1';1E4;'l01';3;'M1';9 | theta     | a1 does not come out above 0
            'alpha2';1E4;'l02';3;'M2';30| theta     | a2 does not come out above 0
            'alpha1';1E4;'l01';9        | point     | only for a dry tool
            'alpha2';1E4;'l02';9        | rake_peak | only for a dry tool
            'alpha';1E4                 | theta     | is a result
            'sigma';750                 | theta     | is a result
            """)
    void refuses(String inputs, String asked, String reason) {
        assertSays(reason, CUT.with(inputs).refusal(asked));
    }

    @ParameterizedTest
    @ValueSource(strings = {"q2", "q2T", "theta2", "S2", "M2", "N1", "N2", "K2", "K3", "P2", "T2"})
    void aSharpToolHasNoFlank(String name) {
        Lab sharp = CUT.with("'h';0;'x';0.5");
        assertSays("a sharp tool has no flank contact", sharp.refusal(name));
        assertFalse(sharp.steps().contains(name));
    }

    @Test
    void junkGivesANumberOrAReason() {
        List<Quantity> all =
                CUT.quantities().stream().filter(Scalar.class::isInstance).toList();
        for (Lab plain : List.of(
                ESTIMATED, CUT.with("'tau';1;'x';1;'y';0.2"), CUT.with(COOLED).with("tau", 1))) {
            Sampler.forAll(1, 400, random -> {
                Lab cut = plain.byEitherMethod(random).spoiled(random);
                cut.assertNumberOrReason(random.oneOf(List.of("mean", "ratio", "point")));
                cut.assertNumberOrReason(random.oneOf(all).name());
            });
        }
    }

    /** Its own value changes nothing, and another value reaches the result. */
    private static void assertGivable(Lab cut, String name, String result) {
        double own = cut.value(name);
        assertClose(cut.value(result), cut.with(name, own).value(result), 1e-12);
        assertNotEquals(cut.value(result), cut.with(name, 0.9 * own).value(result), 1e-6);
    }
}
