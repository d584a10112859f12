package org.heatsheet.catalogue.cutting.zone;

import static org.heatsheet.units.Units.DEGREE;
import static org.heatsheet.units.Units.MM;
import static org.heatsheet.units.Units.MM_PER_REV;
import static org.heatsheet.units.Units.M_PER_MIN;
import static org.heatsheet.units.Units.NONE;

import java.util.function.Supplier;
import org.heatsheet.Method;
import org.heatsheet.catalogue.materials.MaterialInputs;
import org.heatsheet.model.Case;
import org.heatsheet.model.Choice;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.text.Text;

/** The inputs of a dry cut, which the cutting and interrupted models share. */
public final class CutInputs {
    final MaterialInputs work;
    final MaterialInputs tool;
    public final Scalar speed;
    final Scalar feed;
    final Scalar depth;
    public final Scalar wear;
    public final Scalar compression;
    final Scalar chipThickness;
    final Scalar approachAngle;
    public final Scalar rakeAngle;
    public final Scalar wedgeAngle;
    final Scalar diameter;
    final Scalar flankFriction;
    final Scalar rakeFriction;
    private final Choice<CutMethod> method;
    public final ForceInputs force;
    final Scalar chipFactor;
    public final Scalar fitScale;
    public final Scalar rakeChart;
    public final Scalar flankChart;
    public final Scalar workConductivity;
    public final Scalar workDiffusivity;
    final Scalar strength;
    public final Scalar toolConductivity;
    final Scalar toolDiffusivity;
    private final ModelBuilder model;

    /** The estimates rest on steps that come after these inputs, so they are fetched only once a case is solved. */
    public CutInputs(ModelBuilder model, Supplier<CutEstimates> estimates, CutMethod... methods) {
        this.model = model;
        work = MaterialInputs.work(model);
        tool = MaterialInputs.tool(model);
        speed = addSpeed(estimates);
        feed = addFeed();
        depth = model.input("t", MM)
                .above(0)
                .usually(0.05, 12)
                .alias("ap", "DOC")
                .sample(2)
                .add();
        wear = addWear();
        chipThickness = addChipThickness();
        compression = addCompression(estimates);
        approachAngle = addApproachAngle();
        rakeAngle = addRakeAngle();
        wedgeAngle = addWedgeAngle();
        // A new block leaves it blank, so that rpm never turns into a speed on a diameter that nobody chose.
        diameter = model.input("D", MM)
                .above(0)
                .usually(8, 2000)
                .alias("Dw", "Dm")
                .assumed(100)
                .add();
        flankFriction = model.input("mu", NONE)
                .above(0)
                .usually(0.1, 1.5)
                .byDefault(0.6)
                .noDefaultIf(this::isSharp, "noFlankFriction")
                .add();
        rakeFriction = addRakeFriction(estimates);
        method = CutMethod.addTo(model, methods);
        force = new ForceInputs(model, work);
        chipFactor = model.input("chip_factor", NONE)
                .above(0)
                .usually(0.3, 3)
                .byDefault(1)
                .listedLast()
                .add();
        fitScale = model.input("Km", NONE).above(0).usually(1, 12).assumed(10).add();
        rakeChart = model.input("B1", NONE).above(0).usually(0.1, 10).optional().add();
        flankChart =
                model.input("B2", NONE).above(0).usually(0.1, 10).optional().add();
        workConductivity = work.addConductivity();
        workDiffusivity = work.addDiffusivity();
        strength = work.addStrength();
        toolConductivity = tool.addConductivity();
        toolDiffusivity = tool.addDiffusivity();
        model.overrides(compression, chipFactor, chipThickness);
        OtherBooks.describeTurning(model, depth);
        model.review(rakeAngle, this::reviewRakeAngle);
    }

    /** A usual range cannot catch radians here, because 0 is usual. A whole number of degrees gives them away. */
    private void reviewRakeAngle(Case c) {
        double degrees = Math.toDegrees(c.inCellUnit(rakeAngle));
        double whole = Math.rint(degrees);
        if (!c.hasUnit(rakeAngle)
                && Math.abs(whole) >= 2
                && rakeAngle.isUsual(whole)
                && Math.abs(degrees - whole) < 0.003) {
            c.warn("rakeInRadians", c.stated(rakeAngle), Text.exact(whole));
        }
    }

    private Scalar addSpeed(Supplier<CutEstimates> estimates) {
        return model.input("V", M_PER_MIN)
                .byDefault("π·D·rpm", c -> estimates.get().speed(c))
                // Spelt unlike the default, so that the worked solution counts it as a computed step.
                .formula(c -> "π·rpm·D")
                .above(0)
                .usually(5, 1000)
                .slipOfUnit("slip.rpm", 1000, 1e5)
                .alias("v", "vc", "Vc")
                .sample(120)
                .add();
    }

    private Scalar addFeed() {
        return model.input("s", MM_PER_REV)
                .above(0)
                .usually(0.02, 2)
                .possibleUpTo(20)
                .slipOfUnit("slip.feedPerMinute", 5, 1e4)
                .alias("S", "f", "fn", "So", "S0")
                .sample(0.3)
                .add();
    }

    private Scalar addWear() {
        return model.input("h", MM)
                .atLeast(0)
                .zeroIsOwnCase()
                .usually(0, 1.5)
                .possibleUpTo(10)
                .alias("VB", "VBB", "VBmax", "hз")
                .sample(0.3)
                .add();
    }

    private Scalar addChipThickness() {
        Scalar measured = model.input("tc", MM)
                .orFrom(
                        "k·a",
                        c -> c.get(compression) * c.get((Scalar) c.model().quantity("a")))
                .above(0)
                .usually(0.01, 6)
                .optional()
                .notOffered()
                .alias("hch")
                .add();
        model.namedWithUnit(measured, "t2", "a1", "a2", "ac", "hc");
        return measured;
    }

    /** Books that measure the chip and name no approach angle cut orthogonally. */
    boolean isOrthogonal(Case c) {
        return c.has(chipThickness) && !c.has(compression) && !c.has(approachAngle);
    }

    private Scalar addCompression(Supplier<CutEstimates> estimates) {
        return model.step("k", NONE, "", c -> estimates.get().compression(c))
                .formula(c -> estimates.get().compressionFormula(c))
                .above(0.5)
                .usually(1, 8)
                .possibleUpTo(20)
                .slip("slip.reciprocal", ratio -> 1 / ratio)
                .slip("slip.conductivity", 8, 500)
                .alias("Ka", "ξ")
                .offered()
                .add();
    }

    private Scalar addApproachAngle() {
        return model.input("phi", DEGREE)
                .above(0)
                .below(180)
                .usually(10, 120)
                .possibleFrom(2.5)
                .alias("κr", "kr", "Kr", "kappa_r", "kappa", "KAPR")
                .byDefault(45)
                .byDefaultIf(this::isOrthogonal, 90)
                .add();
    }

    private Scalar addRakeAngle() {
        return model.input("gamma", DEGREE)
                .above(-90)
                .below(90)
                .usually(-25, 35)
                .alias("γo", "γ0", "γn", "gamma_o", "gamma0")
                .byDefault(0)
                .add();
    }

    private Scalar addWedgeAngle() {
        return model.input("beta", DEGREE)
                .above(0)
                .atMost(180)
                .usually(40, 125)
                .possibleFrom(2.5)
                .alias("βo", "β0")
                .byDefault("90° − gamma", c -> DEGREE.toSi(90 - c.inCellUnit(rakeAngle)))
                .add();
    }

    private Scalar addRakeFriction(Supplier<CutEstimates> estimates) {
        return model.input("mu_rake", NONE)
                .above(0)
                .usually(0.1, 2)
                .byDefault(
                        CutEstimates.USUAL_FRICTION_FORMULA,
                        c -> estimates.get().rakeFriction(c))
                .formula(c -> estimates.get().rakeFrictionFormula(c))
                .add();
    }

    private boolean isSharp(Case c) {
        return c.has(wear) && !isWorn(c) && !c.has(c.model().quantity("Ff"));
    }

    public boolean isManual(Case c) {
        return c.get(method) == CutMethod.MANUAL;
    }

    public Method lumpedMethod(Case c) {
        return isManual(c) ? Method.MANUAL : Method.REFINED;
    }

    public boolean isField(Case c) {
        return c.get(method) == CutMethod.FIELD;
    }

    public boolean isWorn(Case c) {
        return c.get(wear) > 0;
    }

    /** h, for a quantity of the flank contact, which a sharp tool does not have. */
    public double wornLength(Case c) {
        requireWorn(c);
        return c.get(wear);
    }

    public void requireWorn(Case c) {
        if (!isWorn(c)) {
            throw c.refusal("sharpTool");
        }
    }

    /** Warns if a quantity that only the manual's method uses is given to the other. */
    public void warnIfIgnored(Case c, Scalar manualOnly) {
        if (c.has(manualOnly) && !isManual(c)) {
            c.warnUnused(manualOnly, "manualOnly", manualOnly);
        }
    }

    /** The tool and the work are both at these temperatures. */
    public void warnIfTooHot(Scalar... rises) {
        tool.warnIfTooHot(rises);
        work.warnIfTooHot(rises);
    }
}
