package org.heatsheet.catalogue.sources;

import static org.heatsheet.units.Units.DEGREE;
import static org.heatsheet.units.Units.MM;
import static org.heatsheet.units.Units.M_PER_MIN;
import static org.heatsheet.units.Units.NEWTON;
import static org.heatsheet.units.Units.NONE;
import static org.heatsheet.units.Units.PER_MINUTE;
import static org.heatsheet.units.Units.W_PER_M2;

import org.heatsheet.Method;
import org.heatsheet.catalogue.materials.MaterialInputs;
import org.heatsheet.machining.Burnishing;
import org.heatsheet.model.Case;
import org.heatsheet.model.Choice;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.formula.Notation;
import org.heatsheet.text.Text;
import org.heatsheet.units.Units;

/** The first half of {@link BurnishingModel}: its inputs, the two patches, their sources and the roller's response. */
final class BurnishingContact {
    // The range of the manual's fit for M.
    private static final double LEAST_FITTED_ASPECT = 1;
    private static final double MOST_FITTED_ASPECT = 10;
    /** Two patches more unequal than this would lose the shorter one to rounding. */
    private static final double MOST_LENGTH_RATIO = 1e4;

    /** The potential of a patch, one long and 2α wide, integrated twice along the motion. */
    private static final String EDGE_INTEGRAL = "E(s) = s²·asinh(α/s) + 2α·s·asinh(s/α) − α·(√(s² + α²) − α)";

    final ModelBuilder model = new ModelBuilder("burnishing", MovingSourceInputs.BUNDLE, MaterialInputs.BUNDLE);

    final Choice<Method> method = model.addMethod();
    final MaterialInputs work = MaterialInputs.work(model);
    final MaterialInputs tool = MaterialInputs.tool(model);
    private final Scalar radius = model.input("r", MM)
            .above(0)
            .sample(5)
            .usually(0.5, 100)
            .alias("Rпр")
            .add();
    private final Scalar diameter = model.input("D", MM)
            .above(0)
            .sample(150)
            .usually(8, 2000)
            .alias("Dw")
            .add();
    private final Scalar force = model.input("P", NEWTON)
            .above(0)
            .sample(1000)
            .usually(30, 60_000)
            .alias("Fn", "Fb")
            .add();
    private final Scalar speed = model.input("V", M_PER_MIN)
            .orFrom("π·D·rpm", this::speedFromRotation)
            .above(0)
            .sample(60)
            .usually(3, 300)
            .slipOfUnit("slip.partTurns", 300, 5000)
            .alias("vc")
            .add();
    private final Scalar rotation = model.step(
                    "rpm", PER_MINUTE, "V / (π·D)", c -> c.get(speed) / (Math.PI * c.get(diameter)))
            .above(0)
            .usually(5, 10_000)
            .oftenGiven()
            .add();
    private final Scalar angle = model.input("angle", DEGREE)
            .above(0)
            .below(90)
            .byDefault(6.5)
            .usually(1, 15)
            .alias("phi", "phi_a")
            .symbol("φ")
            .add();
    private final Scalar friction = model.input("mu", NONE)
            .atLeast(0)
            .byDefault(0.1)
            .usuallyZeroOr(0.005, 0.5)
            .add();
    private final Scalar forceRatio = model.input("f", NONE)
            .above(0)
            .byDefault(0.1)
            .usually(0.03, 0.15)
            .slip("slip.feed", 0.005, 3)
            .add();
    final Scalar widthFactor = model.input("Ko", NONE)
            .above(0)
            .byDefault(0.87)
            .usually(0.4, 1)
            .symbol("K_o")
            .add();
    final Scalar x = MovingSourceInputs.addDistanceBehind(model, 0.6);
    final Scalar y = MovingSourceInputs.addDepth(model);
    final Scalar workConductivity = work.addConductivity();
    private final Scalar diffusivity = work.addDiffusivity();
    private final Scalar strength = work.addStrength();
    final Scalar rollerConductivity = tool.addConductivity();

    final Scalar frontLength = model.step(
                    "l1", MM, "0.017·r·[angle]", c -> Burnishing.frontLength(c.get(radius), c.get(angle)))
            .above(0)
            .usually(0.02, 15)
            .symbol("l₁")
            .add();
    final Scalar rearLength = model.step(
                    "l2", MM, "0.009·r·[angle]", c -> Burnishing.rearLength(c.get(radius), c.get(angle)))
            .above(0)
            .usually(0.01, 10)
            .symbol("l₂")
            .add();
    private final Scalar width = model.step(
                    "b",
                    MM,
                    "(l1 + l2)·√(1 + 2r/D)",
                    c -> Burnishing.width(c.get(frontLength) + c.get(rearLength), c.get(radius), c.get(diameter)))
            .above(0)
            .usually(0.03, 30)
            .add();
    final Scalar rho = model.step("rho", NONE, "l2 / l1", c -> c.get(rearLength) / c.get(frontLength))
            .between(1 / MOST_LENGTH_RATIO, MOST_LENGTH_RATIO)
            .usually(0.1, 5)
            .possibleUpTo(1000)
            .slip("slip.density", 1000, 25_000)
            .add();
    final Scalar peclet = MovingSourceInputs.addPeclet(model, speed, frontLength, diffusivity);
    private final Scalar rearFriction = model.step(
                    "F2",
                    NEWTON,
                    "0.25·b·l2·mu·sigma_b",
                    c -> Burnishing.rearFriction(c.get(width), c.get(rearLength), c.get(friction), c.get(strength)))
            .atLeast(0)
            .usuallyZeroOr(0.001, 5000)
            .symbol("F₂")
            .add();
    final Scalar frontSource = model.step("q01", W_PER_M2, "V·(f·P − F2) / (b·l1)", this::frontSource)
            .above(0)
            .alias("front_source")
            .usually(1e5, 1e10)
            .symbol("q₀₁")
            .add();
    final Scalar rearSource = model.step("q02", W_PER_M2, "", this::rearSource)
            .formula(c -> isManual(c) ? "√3·mu·sigma_b·V / (8√π)" : "F2·V / (b·l2)")
            .atLeast(0)
            .alias("rear_source")
            .usuallyZeroOr(1e4, 1e9)
            .symbol("q₀₂")
            .add();

    private final Scalar bodyFactor = model.step("K_beta", NONE, "2", c -> Burnishing.HALF_SPACE)
            .above(0)
            .usually(1, 8)
            .add();
    private final Scalar frontAspect = addAspect("eta1", frontLength);
    private final Scalar rearAspect = addAspect("eta2", rearLength);
    final Scalar frontOwn = addOwn("M1", "M₁", frontAspect);
    final Scalar rearOwn = addOwn("M2", "M₂", rearAspect);
    final Scalar frontBeside = model.step(
                    "N1",
                    NONE,
                    "K_beta/4π·(E(1 + rho) − E(1) − E(rho)) / rho | " + EDGE_INTEGRAL + " | α = eta1/2",
                    c -> Burnishing.beside(c.get(bodyFactor), c.get(frontAspect), c.get(rho)))
            .atLeast(0)
            .usuallyZeroOr(0.005, 3)
            .symbol("N₁")
            .add();
    final Scalar rearBeside = model.step(
                    "N2",
                    NONE,
                    "K_beta/4π·(E(1 + 1/rho) − E(1) − E(1/rho))·rho | " + EDGE_INTEGRAL + " | α = eta2/2",
                    c -> Burnishing.beside(c.get(bodyFactor), c.get(rearAspect), 1 / c.get(rho)))
            .atLeast(0)
            .usuallyZeroOr(0.005, 3)
            .symbol("N₂")
            .add();

    BurnishingContact() {
        tool.acceptDiffusivity();
        MovingSourceInputs.addHints(model);
        model.commonlyMeans("means.diffusivity", "a");
        model.safeToAsk("d");
        model.commonlyMeans("means.roller", "d", "Dp");
        model.commonlyMeans("means.pressure", "p");
        model.commonlyMeans("means.feed", "s", "S", "f");
        model.commonlyMeans("means.turns", "N");
        model.namedWithUnit(rotation, "n", "N");
        model.namedWithUnit(force, "F");
        model.namedWithUnit(model.ignores("feed", Units.MM_PER_REV), "s", "S", "f");
        model.namedWithUnit(model.ignores("roller_diameter", MM), "d", "Dp");
        model.ignores("passes", NONE);
    }

    private double speedFromRotation(Case c) {
        if (!c.has(rotation)) {
            throw c.missing(speed);
        }
        return Math.PI * c.get(diameter) * c.get(rotation);
    }

    boolean isManual(Case c) {
        return c.get(method) == Method.MANUAL;
    }

    private double frontSource(Case c) {
        double tangential = c.get(forceRatio) * c.get(force);
        if (tangential <= c.get(rearFriction)) {
            Text least = NEWTON.amount(c.get(rearFriction) / c.get(forceRatio));
            throw c.refusal("lightForce", c.stated(force), least, c.stated(rearFriction));
        }
        return Burnishing.source(tangential - c.get(rearFriction), c.get(speed), c.get(width), c.get(frontLength));
    }

    private double rearSource(Case c) {
        return isManual(c)
                ? Burnishing.manualRearSource(c.get(friction), c.get(strength), c.get(speed))
                : Burnishing.source(c.get(rearFriction), c.get(speed), c.get(width), c.get(rearLength));
    }

    private Scalar addAspect(String name, Scalar length) {
        return model.step(name, NONE, "b / " + length.name(), c -> c.get(width) / c.get(length))
                .above(0)
                .usually(0.2, 50)
                .add();
    }

    private Scalar addOwn(String name, String symbol, Scalar aspect) {
        Notation fit = Notation.closed("10·(0.061 + 0.033·√eta·lg eta)");
        Notation integral = Notation.closed("K_beta/2π·(asinh(α) + 2α·asinh(1/α) − α·(√(1 + α²) − α)) | α = eta/2");
        return model.step(name, NONE, "", c -> own(c, aspect))
                .notation(c -> (isManual(c) ? fit : integral).with("eta", aspect.name()))
                .above(0)
                .usually(0.03, 5)
                .symbol(symbol)
                .add();
    }

    private double own(Case c, Scalar aspect) {
        if (!isManual(c)) {
            return Burnishing.own(c.get(bodyFactor), c.get(aspect));
        }
        if (c.get(aspect) < LEAST_FITTED_ASPECT || c.get(aspect) > MOST_FITTED_ASPECT) {
            c.warn("outsideFit", c.stated(aspect), Text.exact(LEAST_FITTED_ASPECT), Text.exact(MOST_FITTED_ASPECT));
        }
        return Burnishing.fittedOwn(c.get(aspect));
    }
}
