package org.heatsheet.catalogue.cutting.zone;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.heatsheet.model.formula.Notation.number;
import static org.heatsheet.units.Units.NEWTON;
import static org.heatsheet.units.Units.NONE;

import org.heatsheet.catalogue.cutting.zone.ForceInputs.Law;
import org.heatsheet.catalogue.materials.CutLaw;
import org.heatsheet.catalogue.materials.Material;
import org.heatsheet.model.Case;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.text.Text;

/** What few users have measured: the chip ratio, the main force and the rake friction. Each says what it rests on. */
public final class CutEstimates {
    private static final double USUAL_FRICTION = 0.65;
    static final String USUAL_FRICTION_FORMULA = number(USUAL_FRICTION);
    /** The catalogues' rule of thumb for the share of the force that a degree of rake takes off. */
    private static final double PER_DEGREE = 0.01;
    /** A cut typed at the end of the measured range is within it, although a = s sin φ is rounded. */
    private static final double ROUNDING = 1e-9;

    final Scalar mainForce;
    public final Scalar flankForce;
    final Scalar flankNormal;
    private final CutInputs in;
    private final ForceInputs force;
    private final ChipSteps chip;
    private final Scalar relativeThickness;
    private final Scalar relativeSpeed;
    private final Scalar correction;

    public CutEstimates(ModelBuilder model, CutInputs in, ChipSteps chip) {
        this.in = in;
        this.chip = chip;
        force = in.force;
        relativeThickness = model.result("a_rel", NONE, "", this::relativeThickness)
                .formula(c -> heldFormula("a", law(c).thinnest, law(c).thickest, CutLaw.THICKNESS))
                .add();
        relativeSpeed = model.result("V_rel", NONE, "", this::relativeSpeed)
                .formula(c -> heldFormula("V", law(c).slowest, law(c).fastest, CutLaw.SPEED))
                .add();
        flankForce = model.step("Ff", NEWTON, "", this::flankForce)
                .formula(c -> in.isWorn(c) ? "0.25·sigma_b·b·h" : "0")
                .atLeast(0)
                .usuallyZeroOr(1, 10_000)
                .add();
        flankNormal = model.step("Nf", NEWTON, "", c -> rubs(c) ? c.get(flankForce) / c.get(in.flankFriction) : 0)
                .formula(c -> rubs(c) ? "Ff / mu" : "0")
                .atLeast(0)
                .usuallyZeroOr(1, 20_000)
                .add();
        correction = model.step("Kp", NONE, "([sigma_b] / 750)^0.75·(1.1 − 0.01·[gamma])", this::correction)
                .above(0)
                .usually(0.2, 3)
                .add();
        mainForce = model.step("Pz0", NEWTON, "", this::mainForce)
                .formula(this::mainForceFormula)
                .above(0)
                .usually(2 * ForceInputs.LEAST_USUAL, ForceInputs.GREATEST_USUAL)
                .offered()
                .add();
        // Reviews run in worked solutions only, so a sweep pays nothing for these notes.
        model.review(in.compression, this::reviewCompression);
        model.review(mainForce, this::reviewForce);
        model.review(in.rakeFriction, this::reviewFriction);
        model.review(relativeSpeed, this::reviewRange);
        model.overrides(mainForce, force.measured, force.specificForce, force.thicknessExponent, force.factor);
        model.overrides(force.measured, force.specificForce, force.thicknessExponent, force.factor);
    }

    /** For a case that gives no V. */
    double speed(Case c) {
        if (!c.has(chip.rotation)) {
            throw c.missing(in.speed);
        }
        if (!c.has(in.diameter)) {
            throw c.refusal("rpmNeedsDiameter", in.diameter, c.stated(chip.rotation));
        }
        return PI * c.get(in.diameter) * c.get(chip.rotation);
    }

    double compression(Case c) {
        if (c.has(in.chipThickness)) {
            return c.get(in.chipThickness) / c.get(chip.thickness);
        }
        Material work = in.work.sourceOf(c, "k");
        double atNoRake = work.chipRatio.isPresent()
                ? work.chipRatio.getAsDouble()
                : value(c, law(c).chipRatio.get());
        return c.get(in.chipFactor) * max(1, atNoRake * exp(-0.01 * c.inCellUnit(in.rakeAngle)));
    }

    String compressionFormula(Case c) {
        if (c.has(in.chipThickness)) {
            return "tc / a";
        }
        Material work = in.work.sourceOf(c, "k");
        String atNoRake = work.chipRatio.isPresent()
                ? number(work.chipRatio.getAsDouble())
                : formula(law(c).chipRatio.get());
        return "chip_factor·max(1, " + atNoRake + "·exp(−0.01·[gamma]))";
    }

    /** A measured thrust leaves the friction nothing to decide, so it is what the forces make it. */
    private boolean hasThrust(Case c) {
        return c.has(force.measuredThrust) || c.has(thrust(c));
    }

    private static Scalar thrust(Case c) {
        return (Scalar) c.model().quantity("Pn0");
    }

    double rakeFriction(Case c) {
        if (hasThrust(c)) {
            return Math.tan(Math.atan2(c.get(thrust(c)), c.get(mainForce)) + c.get(in.rakeAngle));
        }
        return hasFrictionLaw(c) ? value(c, law(c).rakeFriction) : USUAL_FRICTION;
    }

    String rakeFrictionFormula(Case c) {
        if (hasThrust(c)) {
            return "tan(atan(Pn0 / Pz0) + gamma)";
        }
        return hasFrictionLaw(c) ? formula(law(c).rakeFriction) : USUAL_FRICTION_FORMULA;
    }

    private boolean hasFrictionLaw(Case c) {
        return isEstimated(c) && c.get(force.law) == Law.KIENZLE && hasLaw(c);
    }

    private boolean isEstimated(Case c) {
        return !c.has(mainForce) && !c.has(force.measured);
    }

    private boolean hasLaw(Case c) {
        return c.hasListed(in.work.material) && c.get(in.work.material).cutLaw.isPresent();
    }

    private CutLaw law(Case c) {
        if (!hasLaw(c)) {
            throw c.refusal("noLaw", in.work.material);
        }
        return c.get(in.work.material).cutLaw.get();
    }

    private double relativeThickness(Case c) {
        CutLaw law = law(c);
        return min(max(c.inCellUnit(chip.thickness), law.thinnest), law.thickest) / CutLaw.THICKNESS;
    }

    private double relativeSpeed(Case c) {
        CutLaw law = law(c);
        return min(max(c.inCellUnit(in.speed), law.slowest), law.fastest) / CutLaw.SPEED;
    }

    private static String heldFormula(String name, double least, double greatest, double scale) {
        return "min(max([" + name + "], " + number(least) + "), " + number(greatest) + ") / " + number(scale);
    }

    private double value(Case c, CutLaw.Fit fit) {
        return fit.at(c.get(relativeThickness), c.get(relativeSpeed));
    }

    private static String formula(CutLaw.Fit fit) {
        return number(fit.constant)
                + timesPower("a_rel", fit.thicknessExponent)
                + timesPower("V_rel", fit.speedExponent);
    }

    private static String timesPower(String name, double exponent) {
        return exponent == 0 ? "" : "·" + name + "^" + number(exponent);
    }

    private boolean rubs(Case c) {
        return in.isWorn(c) || c.has(flankForce);
    }

    private double flankForce(Case c) {
        return in.isWorn(c) ? 0.25 * c.get(in.strength) * c.get(chip.width) * c.get(in.wear) : 0;
    }

    private double correction(Case c) {
        return pow(c.inCellUnit(in.strength) / 750, 0.75) * (1.1 - 0.01 * c.inCellUnit(in.rakeAngle));
    }

    private double mainForce(Case c) {
        if (c.has(force.measured)) {
            return c.get(force.measured) - c.get(flankForce);
        }
        return c.get(force.factor) * (c.get(force.law) == Law.HANDBOOK ? byHandbook(c) : byKienzle(c));
    }

    private double byHandbook(Case c) {
        return 10
                * c.get(force.constant)
                * pow(c.inCellUnit(in.depth), c.get(force.depthExponent))
                * pow(c.inCellUnit(in.feed), c.get(force.feedExponent))
                * pow(c.inCellUnit(in.speed), c.get(force.speedExponent))
                * c.get(correction);
    }

    private double byKienzle(Case c) {
        double plain = c.inCellUnit(force.specificForce)
                * c.inCellUnit(chip.width)
                * pow(c.inCellUnit(chip.thickness), 1 - c.get(force.thicknessExponent));
        double rake = c.inCellUnit(in.rakeAngle);
        if (force.isFromCatalogue(c)) {
            return plain * (1 - PER_DEGREE * rake);
        }
        CutLaw law = law(c);
        return plain * pow(c.get(relativeSpeed), law.forceSpeedExponent) * (1 - law.forcePerDegree * rake);
    }

    private String mainForceFormula(Case c) {
        if (c.has(force.measured)) {
            return "Pz − Ff";
        }
        if (c.get(force.law) == Law.HANDBOOK) {
            return "force_factor·10·Cp·[t]^xp·[s]^yp·[V]^np·Kp";
        }
        boolean fitted = !force.isFromCatalogue(c);
        return "force_factor·[kc11]·[b]·[a]^(1 − mc)" + (fitted ? timesPower("V_rel", law(c).forceSpeedExponent) : "")
                + "·(1 − " + number(fitted ? law(c).forcePerDegree : PER_DEGREE) + "·[gamma])";
    }

    private Text measuredOn(Case c) {
        return Material.measuredFor(law(c)).shownName;
    }

    private void reviewCompression(Case c) {
        if (in.isOrthogonal(c) && c.wasUsed(in.approachAngle)) {
            c.note("orthogonal", in.approachAngle);
        }
        if (c.has(in.compression) || c.has(in.chipThickness)) {
            return;
        }
        Material work = c.get(in.work.material);
        if (work.chipRatio.isPresent()) {
            c.note("chipNominal", c.stated(in.compression), work.shownName);
        } else {
            c.note("chipFitted", c.stated(in.compression), measuredOn(c));
        }
    }

    private void reviewForce(Case c) {
        if (!isEstimated(c)) {
            return;
        }
        if (c.get(force.law) == Law.HANDBOOK) {
            if (force.isBeyondHandbook(c)) {
                c.warn("handbookNotSteel", force.law, c.get(in.work.material).shownName);
            } else {
                c.note(c.has(force.constant) ? "handbookOwnConstant" : "handbookForce", mainForce);
            }
        } else if (c.has(force.specificForce)) {
            c.note("kienzleGiven", mainForce);
        } else if (force.isFromCatalogue(c)) {
            c.note("kienzleCatalogue", mainForce, c.get(in.work.material).shownName);
        } else {
            c.note("kienzleFitted", mainForce, measuredOn(c));
        }
    }

    private void reviewFriction(Case c) {
        if (!c.has(in.rakeFriction) && !hasThrust(c) && hasFrictionLaw(c)) {
            c.note("frictionFitted", c.stated(in.rakeFriction), measuredOn(c));
        }
    }

    private void reviewRange(Case c) {
        CutLaw law = law(c);
        boolean within = isWithin(c.inCellUnit(in.speed), law.slowest, law.fastest)
                && isWithin(c.inCellUnit(chip.thickness), law.thinnest, law.thickest);
        c.note(
                within ? "withinMeasured" : "outsideMeasured",
                c.stated(in.speed),
                c.stated(chip.thickness),
                measuredOn(c),
                Text.exact(law.slowest),
                Text.exact(law.fastest),
                Text.exact(law.thinnest),
                Text.exact(law.thickest));
    }

    private static boolean isWithin(double value, double least, double greatest) {
        return value >= least * (1 - ROUNDING) && value <= greatest * (1 + ROUNDING);
    }
}
