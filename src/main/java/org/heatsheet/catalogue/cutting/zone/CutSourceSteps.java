package org.heatsheet.catalogue.cutting.zone;

import static java.lang.Math.sin;
import static org.heatsheet.units.Units.KELVIN;
import static org.heatsheet.units.Units.NEWTON;
import static org.heatsheet.units.Units.W_PER_M2;

import org.heatsheet.machining.CuttingZone;
import org.heatsheet.model.Case;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.text.Refusal;
import org.heatsheet.text.Text;

/** The thrust of a cut, and the three heat sources that its forces feed. */
public final class CutSourceSteps {
    public final Scalar rakeSource;
    public final Scalar flankSource;
    public final Scalar shearSource;
    public final Scalar shearRise;
    private final CutInputs in;
    private final ChipSteps chip;
    private final Scalar flankForce;
    private final Scalar flankNormal;
    private final Scalar mainForce;
    private final Scalar thrust;

    public CutSourceSteps(ModelBuilder model, CutInputs in, ChipSteps chip, CutEstimates forces) {
        this.in = in;
        this.chip = chip;
        flankForce = forces.flankForce;
        flankNormal = forces.flankNormal;
        mainForce = forces.mainForce;
        thrust = model.step("Pn0", NEWTON, "", this::thrust)
                .formula(c -> c.has(in.force.measuredThrust) ? "Py − Nf" : "Pz0·tan(atan mu_rake − gamma)")
                .usuallyZeroOr(ForceInputs.LEAST_USUAL, ForceInputs.GREATEST_USUAL)
                .offered()
                .add();
        rakeSource = model.step("q1T", W_PER_M2, "V·(Pz0·sin gamma + Pn0·cos gamma) / (k·b·l)", this::rakeSource)
                .above(0)
                .usually(1e6, 5e9)
                .alias("rake_friction")
                .add();
        flankSource = model.step("q2T", W_PER_M2, "", this::flankSource)
                .formula(c -> (in.isField(c) ? "" : in.isManual(c) ? "√(3/π)·" : "2·√(3/π)·") + "Ff·V / (b·h)")
                .atLeast(0)
                .usuallyZeroOr(1e6, 1e10)
                .alias("flank_friction")
                .add();
        shearSource = model.step(
                        "qd",
                        W_PER_M2,
                        "V·sin shear_angle·(Pz0·(k − sin gamma) − Pn0·cos gamma) / (a·b·k)",
                        this::shearSource)
                .above(0)
                .usually(1e6, 5e10)
                .alias("shear")
                .add();
        shearRise = model.step("theta_d", KELVIN, "(1 + c)·omega_w·k·chip_share·qd / (lambda_w·V)", this::shearRise)
                .atLeast(0)
                .usually(10, 1500)
                .symbol("Θ_d")
                .add();
        model.overrides(thrust, in.force.measuredThrust);
    }

    private double thrust(Case c) {
        return c.has(in.force.measuredThrust)
                ? c.get(in.force.measuredThrust) - c.get(flankNormal)
                : CuttingZone.thrust(c.get(mainForce), c.get(in.rakeFriction), c.get(in.rakeAngle));
    }

    private double chipSpeed(Case c) {
        return c.get(in.speed) / c.get(in.compression);
    }

    private double rakeSource(Case c) {
        double friction = CuttingZone.rakeFriction(c.get(mainForce), c.get(thrust), c.get(in.rakeAngle));
        if (friction <= 0) {
            throw noRakeFriction(c);
        }
        return friction * chipSpeed(c) / (c.get(chip.width) * c.get(chip.contact));
    }

    private Refusal noRakeFriction(Case c) {
        Refusal plain = c.refusal("noRakeFriction", c.stated(mainForce), c.stated(thrust), c.stated(in.rakeAngle));
        if (c.has(thrust) || !c.has(in.force.measuredThrust) || c.get(flankNormal) == 0) {
            return plain;
        }
        Refusal cause = c.has(flankForce) && !c.has(flankNormal)
                ? c.refusal("feedForce", c.stated(flankForce))
                : c.refusal("flankTakesThrust", c.stated(flankNormal), c.stated(in.force.measuredThrust));
        return new Refusal(Text.sentences(plain.reason(), cause.reason()));
    }

    private double flankSource(Case c) {
        double area = c.get(chip.width) * in.wornLength(c);
        double mean = c.get(flankForce) * c.get(in.speed) / area;
        return in.isField(c) ? mean : CuttingZone.flankFrictionFlux(in.lumpedMethod(c), mean);
    }

    private double shearSource(Case c) {
        double effort =
                CuttingZone.shearEffort(c.get(mainForce), c.get(thrust), c.get(in.compression), c.get(in.rakeAngle));
        if (effort <= 0) {
            throw c.refusal("noShearPower", c.stated(mainForce), c.stated(thrust), c.stated(in.compression));
        }
        return effort * chipSpeed(c) * sin(c.get(chip.shearAngle)) / (c.get(chip.thickness) * c.get(chip.width));
    }

    private double shearRise(Case c) {
        double carried = (1 + c.get(chip.preheating)) * c.get(chip.chipShare) * c.get(shearSource);
        return carried * c.get(in.workDiffusivity) / (c.get(in.workConductivity) * chipSpeed(c));
    }
}
