package org.heatsheet.model;

import static org.heatsheet.model.Unit.KELVIN;
import static org.heatsheet.model.Unit.MM;
import static org.heatsheet.model.Unit.M_PER_MIN;
import static org.heatsheet.model.Unit.NEWTON;
import static org.heatsheet.model.Unit.NONE;
import static org.heatsheet.model.Unit.SECOND;
import static org.heatsheet.model.Unit.W_PER_M2;

import org.heatsheet.Method;
import org.heatsheet.machining.FastSource;
import org.heatsheet.machining.FluxLaw;
import org.heatsheet.machining.Workpiece;

/** Lab 7: the temperature of a part under a fast-moving source. */
final class WorkpieceModel {
    private final Table table = new Table("workpiece", MovingSourceInputs.BUNDLE);

    private final Choice<Method> method = table.method();
    private final MaterialInputs work = MaterialInputs.work(table);
    private final MaterialInputs tool = MaterialInputs.tool(table);
    private final Scalar speed = table.input("V", M_PER_MIN).above(0).sample(120);
    private final Scalar force = table.input("P", NEWTON).above(0).sample(250);
    private final Scalar length = table.input("l", MM).above(0).sample(0.75);
    private final Scalar width = table.input("width", MM).above(0).sample(3.5);
    private final Scalar time = table.input("tau", SECOND).above(0).sample(30);
    private final Derived<FluxLaw> law = MovingSourceInputs.addLaw(table);
    private final Scalar x = MovingSourceInputs.addDistance(table, 0.5);
    private final Scalar y = MovingSourceInputs.addDepth(table);
    private final Scalar workConductivity = work.addConductivity();
    private final Scalar workDiffusivity = work.addDiffusivity();
    private final Scalar toolConductivity = tool.addConductivity();
    private final Scalar toolDiffusivity = tool.addDiffusivity();

    private final Scalar peclet = MovingSourceInputs.addPeclet(table, speed, length, workDiffusivity);
    private final Scalar fourier = table.step(
                    "Fo",
                    NONE,
                    "omega_t·tau / l²",
                    c -> c.get(toolDiffusivity) * c.get(time) / (c.get(length) * c.get(length)))
            .atLeast(0);
    private final Scalar share = table.step(
                    "share", NONE, "1 / (1 + 1.18·(lambda_t/lambda_w) / (√Pe·(2.34 + ln Fo)))", this::share)
            .above(0)
            .atMost(1);
    private final Scalar flux = table.step(
                    "q",
                    W_PER_M2,
                    "share·P·V / (l·width)",
                    c -> Workpiece.flux(c.get(share), c.get(force), c.get(speed), c.get(length), c.get(width)))
            .above(0);
    private final Scalar scale = table.step(
                    "P0",
                    KELVIN,
                    "q·l / (lambda_w·√(π·Pe))",
                    c -> FastSource.scale(c.get(flux), c.get(length), c.get(workConductivity), c.get(peclet)))
            .above(0);
    private final Scalar lawMean = table.step(
                    "f_mean", NONE, "∫₀¹ f(u) du", c -> c.get(law).mean())
            .above(0)
            .atMost(1);
    private final Scalar peakPosition = table.result(
                    "psi_max", NONE, "", c -> isManual(c) ? 1 : FastSource.peakPosition(c.get(law)))
            .formula(c -> isManual(c) ? "1" : "argmax F(psi, 0)");
    private final Scalar peakShape = table.step("Tmax", NONE, "", this::peakShape)
            .formula(c -> isManual(c) ? "F(1, 0)" : "2·F(psi_max, 0) / f_mean")
            .above(0);
    private final Scalar peak = table.result("theta_max", KELVIN, "P0·Tmax", c -> c.get(scale) * c.get(peakShape))
            .alias("peak");
    private final Scalar psi = MovingSourceInputs.addScaled(table, "psi", x, length);
    private final Scalar nu =
            MovingSourceInputs.addScaled(table, "nu", y, length).atLeast(0);
    private final Scalar shape =
            table.result("F", NONE, "FAST_SOURCE(psi; nu; Pe; law; k0)", c -> shape(c, c.get(psi), c.get(nu)));
    private final Scalar point = table.result("theta", KELVIN, "", c -> c.get(scale) * factor(c) * c.get(shape))
            .formula(c -> isManual(c) ? "P0·F" : "2·P0·F / f_mean")
            .alias("point");

    private WorkpieceModel() {
        work.acceptStrength();
        table.solves(peak);
        table.solvesIf(c -> c.has(x) || c.has(psi), point);
        table.cost((c, asked) -> Cost.each(5));
        table.function("WORKPIECE_TEMP").which("peak", peak).which("point", point);
    }

    static Table table() {
        return new WorkpieceModel().table;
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

    /** The manual takes the mean flux for the highest; dividing by the law's mean conserves the heat. */
    private double factor(Case c) {
        return Workpiece.bodyFactor(c.get(method)) / (isManual(c) ? 1 : c.get(lawMean));
    }

    private double peakShape(Case c) {
        return factor(c) * shape(c, c.get(peakPosition), 0);
    }

    private double shape(Case c, double along, double depth) {
        MovingSourceInputs.warnIfSlow(c, peclet);
        return FastSource.shape(along, depth, c.get(peclet), c.get(law));
    }
}
