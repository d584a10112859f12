package org.heatsheet.catalogue.sources;

import static org.heatsheet.units.Units.KELVIN;
import static org.heatsheet.units.Units.MM;
import static org.heatsheet.units.Units.M_PER_MIN;
import static org.heatsheet.units.Units.NEWTON;
import static org.heatsheet.units.Units.NONE;
import static org.heatsheet.units.Units.SECOND;
import static org.heatsheet.units.Units.W_PER_M2;

import org.heatsheet.Method;
import org.heatsheet.catalogue.materials.MaterialInputs;
import org.heatsheet.machining.FastSource;
import org.heatsheet.machining.Workpiece;
import org.heatsheet.model.Case;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Cost;
import org.heatsheet.model.Model;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.formula.Notation;
import org.heatsheet.text.Text;

/** Lab 7: the temperature of a part under a fast-moving source. */
public final class WorkpieceModel {
    private final ModelBuilder model = new ModelBuilder("workpiece", MovingSourceInputs.BUNDLE, MaterialInputs.BUNDLE);

    private final Choice<Method> method = model.addMethod();
    private final MaterialInputs work = MaterialInputs.work(model);
    private final MaterialInputs tool = MaterialInputs.tool(model);
    private final Scalar speed = model.input("V", M_PER_MIN)
            .above(0)
            .sample(120)
            .usually(5, 1000)
            .alias("vc")
            .add();
    private final Scalar force = model.input("P", NEWTON)
            .above(0)
            .sample(250)
            .usually(5, 50_000)
            .alias("Pz", "Fc")
            .add();
    private final Scalar length =
            model.input("l", MM).above(0).sample(0.75).usually(0.02, 20).add();
    private final Scalar width = model.input("width", MM)
            .above(0)
            .sample(3.5)
            .usually(0.05, 100)
            .alias("b")
            .symbol("b")
            .add();
    private final Scalar time = model.input("tau", SECOND)
            .above(0)
            .sample(30)
            .usually(0.001, 20_000)
            .add();
    private final FluxLawInputs law = new FluxLawInputs(model);
    private final Scalar x = MovingSourceInputs.addDistanceBehind(model, 0.5);
    private final Scalar y = MovingSourceInputs.addDepth(model);
    private final Scalar workConductivity = work.addConductivity();
    private final Scalar workDiffusivity = work.addDiffusivity();
    private final Scalar toolConductivity = tool.addConductivity();
    private final Scalar toolDiffusivity = tool.addDiffusivity();

    private final Scalar peclet = MovingSourceInputs.addPeclet(model, speed, length, workDiffusivity);
    private final Scalar fourier = model.step(
                    "Fo",
                    NONE,
                    "omega_t·tau / l²",
                    c -> c.get(toolDiffusivity) * c.get(time) / (c.get(length) * c.get(length)))
            .atLeast(0)
            .usually(0.1, 1e7)
            .add();
    private final Scalar share = MovingSourceInputs.asShare(
                    model.step("share", NONE, "1 / (1 + 1.18·(lambda_t/lambda_w) / (√Pe·(2.34 + ln Fo)))", this::share))
            .provided(c -> "exp(−2.34) < Fo")
            .alias("b*")
            .symbol("b*")
            .equation("7.1")
            .add();
    private final Scalar flux = MovingSourceInputs.asFlux(
                    model.step("q", W_PER_M2, "share·P·V / (l·width)", this::flux))
            .add();
    private final Scalar scale = model.step(
                    "P0",
                    KELVIN,
                    "q·l / (lambda_w·√(π·Pe))",
                    c -> FastSource.scale(c.get(flux), c.get(length), c.get(workConductivity), c.get(peclet)))
            .above(0)
            .usually(1, 3000)
            .symbol("P₀")
            .equation("7.2")
            .add();
    private final Scalar lawMean = model.step("f_mean", NONE, "", c -> law.of(c).mean())
            .above(0)
            .atMost(1)
            .formula(law::meanFormula)
            .usually(0.1, 1)
            .symbol("f̄")
            .add();
    private final Scalar peakPosition = model.result(
                    "psi_max", NONE, "", c -> isManual(c) ? 1 : FastSource.peakPosition(law.of(c)))
            .formula(c -> isManual(c) ? "1" : law.peakPositionFormula(c))
            .add();
    private final Scalar peakShape = model.step("Tmax", NONE, "", this::peakShape)
            .notation(this::peakShapeNotation)
            .usually(0.05, 15)
            .slip("slip.peakRatio", 15, 3000)
            .symbol("T_max")
            .above(0)
            .add();
    private final Scalar peak = model.result("theta_max", KELVIN, "P0·Tmax", c -> c.get(scale) * c.get(peakShape))
            .alias("peak")
            .symbol("Θ_max")
            .add();
    private final Scalar psi = MovingSourceInputs.addAlong(model, x, length);
    private final Scalar nu = MovingSourceInputs.addBelow(model, y, length);
    private final Scalar shape = model.result("F", NONE, "", c -> shape(c, c.get(psi), c.get(nu)))
            .notation(c -> law.field(c, "FAST_SOURCE(psi; nu; Pe; law; k0)"))
            .equation("7.2")
            .add();
    private final Scalar point = model.result("theta", KELVIN, "", c -> c.get(scale) * factor(c) * c.get(shape))
            .formula(c -> isManual(c) ? "P0·F" : "2·P0·F / f_mean")
            .alias("point")
            .equation(c -> isManual(c) ? "7.2" : "")
            .symbol("Θ")
            .add();

    private WorkpieceModel() {
        work.acceptStrength();
        work.warnIfTooHot(peak, point);
        tool.warnIfTooHot(peak);
        model.solves(peak);
        MovingSourceInputs.solvesAtPoint(model, peak, x, psi, y, point);
        model.overrides(share, time);
        model.overrides(fourier, time);
        MovingSourceInputs.addHints(model);
        model.commonlyMeans("means.heatCapacity", "rho", "ρ");
        model.refuseWords("means.rotation", "rpm", "spindle speed", "частота вращения");
        model.commonlyMeans("means.time", "t", "T");
        model.commonlyMeans("means.force", "F", "p", "mu", "μ");
        model.commonlyMeans("means.power", "Q", "W", "N");
        model.commonlyMeans("means.diffusivity", "a");
        model.cost((c, asked) -> Cost.each(5));
        model.function("WORKPIECE_TEMP").which("peak", peak).which("point", point);
    }

    public static Model define() {
        return new WorkpieceModel().model.build();
    }

    private boolean isManual(Case c) {
        return c.get(method) == Method.MANUAL;
    }

    private double share(Case c) {
        if (c.get(fourier) <= Workpiece.LEAST_FOURIER) {
            if (c.has(fourier)) {
                throw c.refusal("lowFourier", c.stated(fourier), Text.number(Workpiece.LEAST_FOURIER));
            }
            double shortest = Workpiece.LEAST_FOURIER * c.get(length) * c.get(length) / c.get(toolDiffusivity);
            throw c.refusal("briefContact", c.stated(time), SECOND.amount(shortest), c.stated(length));
        }
        return Workpiece.share(c.get(toolConductivity) / c.get(workConductivity), c.get(peclet), c.get(fourier));
    }

    private double flux(Case c) {
        return Workpiece.flux(c.get(share), c.get(force), c.get(speed), c.get(length), c.get(width));
    }

    /** The manual takes the mean flux for the highest; dividing by the law's mean conserves the heat. */
    private double factor(Case c) {
        return Workpiece.bodyFactor(c.get(method)) / (isManual(c) ? 1 : c.get(lawMean));
    }

    private double peakShape(Case c) {
        return factor(c) * shape(c, c.get(peakPosition), 0);
    }

    private Notation peakShapeNotation(Case c) {
        if (law.isUniform(c)) {
            return Notation.closed(isManual(c) ? "√psi_max" : "2·√psi_max / f_mean");
        }
        return Notation.open(isManual(c) ? "F(1, 0)" : "2·F(psi_max, 0) / f_mean");
    }

    private double shape(Case c, double along, double depth) {
        MovingSourceInputs.warnIfSlow(c, peclet);
        return FastSource.shape(along, depth, c.get(peclet), law.of(c));
    }
}
