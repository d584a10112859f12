package org.heatsheet.catalogue.cutting.zone;

import static java.lang.Math.PI;
import static java.lang.Math.sin;
import static java.lang.Math.tan;
import static org.heatsheet.units.Units.DEGREE;
import static org.heatsheet.units.Units.MM;
import static org.heatsheet.units.Units.M_PER_MIN;
import static org.heatsheet.units.Units.NONE;
import static org.heatsheet.units.Units.PER_MINUTE;

import org.heatsheet.machining.CuttingZone;
import org.heatsheet.model.Case;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.text.Text;

/** The size of the cut and the formation of its chip. */
public final class ChipSteps {
    /** Tables round both the speed and the rate of rotation. */
    private static final double SPEEDS_AGREE = 0.03;

    public final Scalar thickness;
    public final Scalar width;
    public final Scalar contact;
    final Scalar rotation;
    final Scalar preheating;
    public final Scalar shearAngle;
    final Scalar chipShare;
    public final Scalar carryOver;
    private final CutInputs in;
    private final Scalar sigma;

    public ChipSteps(ModelBuilder model, CutInputs in) {
        this.in = in;
        thickness = model.step("a", MM, "s·sin phi", c -> c.get(in.feed) * sin(c.get(in.approachAngle)))
                .above(0)
                .usually(0.005, 1.5)
                .slip("slip.depth", 1.5, 15)
                .add();
        width = model.step("b", MM, "t / sin phi", c -> c.get(in.depth) / sin(c.get(in.approachAngle)))
                .above(0)
                .usually(0.05, 30)
                .add();
        contact = addContact(model);
        rotation = model.step("rpm", PER_MINUTE, "V / (π·D)", c -> c.get(in.speed) / (PI * c.get(in.diameter)))
                .above(0)
                .usually(5, 30_000)
                .slip("slip.speedExponent", -0.5, 0)
                .symbol("n")
                .alias("n")
                .oftenGiven()
                .add();
        // A result, so that a strength typed as "sigma" is refused rather than misread.
        sigma = model.result(
                        "sigma",
                        NONE,
                        "4.17E-9·[rpm]·[a]² / omega_w",
                        c -> CuttingZone.sigma(c.get(rotation), c.get(thickness), c.get(in.workDiffusivity)))
                .add();
        preheating = model.step(
                        "c",
                        NONE,
                        "0.23·exp(−40·(0.15 − min(max(sigma, 0.001), 0.15))²)",
                        c -> CuttingZone.preheating(c.get(sigma)))
                .atLeast(0)
                .usually(0, 0.23)
                .possibleUpTo(1)
                .slip("slip.specificHeat", 0.23, 15_000)
                .add();
        shearAngle = addShearAngle(model);
        Scalar peclet = model.step(
                        "Pe",
                        NONE,
                        "V·a / (omega_w·sin shear_angle)",
                        c -> c.get(in.speed) * c.get(thickness) / (c.get(in.workDiffusivity) * sin(c.get(shearAngle))))
                .above(0)
                .usually(0.1, 10_000)
                .add();
        chipShare = model.step(
                        "chip_share",
                        NONE,
                        "1 / (1 + 1.5k / √Pe)",
                        c -> CuttingZone.chipShare(c.get(in.compression), c.get(peclet)))
                .between(0, 1)
                .usually(0.05, 1)
                .symbol("b′")
                .add();
        Scalar wearRatio = model.step(
                        "u",
                        NONE,
                        "h·tan shear_angle / (2a)",
                        c -> c.get(in.wear) * tan(c.get(shearAngle)) / (2 * c.get(thickness)))
                .atLeast(0)
                .usually(0, 50)
                .add();
        carryOver = model.step("Td", NONE, "√(1 + u) − √u", c -> CuttingZone.flankCarryOver(c.get(wearRatio)))
                .between(0, 1)
                .usually(0.05, 1)
                .add();
        model.namedWithUnit(thickness, "to", "t0", "t1");
        addReviews(model);
    }

    private Scalar addContact(ModelBuilder model) {
        return model.step(
                        "l",
                        MM,
                        "2a·(k·(1 − tan gamma) + sec gamma)",
                        c -> CuttingZone.contactLength(c.get(thickness), c.get(in.compression), c.get(in.rakeAngle)))
                .above(0)
                .offered()
                .usually(0.02, 12)
                .slip("slip.partLength", 12, 1e4)
                .alias("lc")
                .add();
    }

    private Scalar addShearAngle(ModelBuilder model) {
        return model.step(
                        "shear_angle",
                        DEGREE,
                        "asin(cos gamma / √(k² − 2k·sin gamma + 1))",
                        c -> CuttingZone.shearAngle(c.get(in.compression), c.get(in.rakeAngle)))
                .above(0)
                .atMost(90)
                // The Greek capital and its Cyrillic twin, which would otherwise be read as phi.
                .alias("Φ", "Ф")
                .usually(5, 60)
                .symbol("Φ")
                .add();
    }

    /** The tool's Fourier number for a time, on the length of the rake contact. */
    public double fourier(Case c, Scalar time) {
        return c.get(time) * c.get(in.toolDiffusivity) / (c.get(contact) * c.get(contact));
    }

    /** α, the half-width of the sources in units of the rake contact's length. */
    public double halfWidth(Case c) {
        return c.get(width) / (2 * c.get(contact));
    }

    /** Any finishing cut is below the fit, but holding σ there moves a temperature by about 0.1 % at most. */
    private void addReviews(ModelBuilder model) {
        model.review(sigma, this::reviewSigma);
        model.review(rotation, this::reviewRotation);
    }

    private void reviewSigma(Case c) {
        if (c.get(sigma) > CuttingZone.GREATEST_SIGMA) {
            c.warn("sigmaHeld", c.stated(sigma));
        }
    }

    private void reviewRotation(Case c) {
        if (c.has(rotation) && c.has(in.speed) && c.has(in.diameter)) {
            double implied = M_PER_MIN.fromSi(PI * c.get(in.diameter) * c.get(rotation));
            if (Math.abs(implied / c.inCellUnit(in.speed) - 1) > SPEEDS_AGREE) {
                c.warn(
                        "speedsDisagree",
                        c.stated(in.speed),
                        c.stated(rotation),
                        c.stated(in.diameter),
                        Text.number(implied, 4));
            }
        }
    }
}
