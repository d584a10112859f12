package org.heatsheet.model;

import static org.heatsheet.model.Unit.J_PER_MM3;
import static org.heatsheet.model.Unit.KELVIN;
import static org.heatsheet.model.Unit.MM;
import static org.heatsheet.model.Unit.M_PER_MIN;
import static org.heatsheet.model.Unit.M_PER_S;
import static org.heatsheet.model.Unit.NEWTON;
import static org.heatsheet.model.Unit.NONE;
import static org.heatsheet.model.Unit.W_PER_M2;

import org.heatsheet.Method;
import org.heatsheet.machining.BandSource;
import org.heatsheet.machining.FluxLaw;
import org.heatsheet.machining.Grinding;
import org.heatsheet.machining.Workpiece;

/** Lab 8: the temperature of a part under a grinding wheel. */
final class GrindingModel {
    private final Table table = new Table("grinding", MovingSourceInputs.BUNDLE);

    private final Choice<Method> method = table.method();
    private final MaterialInputs work = MaterialInputs.work(table);
    private final Scalar diameter = table.input("D", MM).above(0).sample(400);
    private final Scalar depth = table.input("t", MM).above(0).sample(0.02);
    private final Scalar width = table.input("width", MM).above(0).sample(20);
    private final Scalar wheelSpeed = table.input("V_wheel", M_PER_S).above(0).sample(35);
    private final Scalar workSpeed = table.input("V_work", M_PER_MIN).above(0).sample(12);
    private final Scalar energy =
            table.input("u", J_PER_MM3).above(0).optional().sample(40);
    private final Scalar share = table.input("share", NONE).above(0).atMost(1).byDefault(0.85);
    private final Scalar x = MovingSourceInputs.addDistance(table, 2);
    private final Scalar y = MovingSourceInputs.addDepth(table);
    private final Scalar conductivity = work.addConductivity();
    private final Scalar diffusivity = work.addDiffusivity();

    private final Scalar force = table.step("Pz", NEWTON, "u·t·width·V_work / V_wheel", this::force)
            .above(0)
            .offered();
    private final Scalar length = table.step(
                    "l", MM, "√(t·D)", c -> Grinding.contactLength(c.get(depth), c.get(diameter)))
            .above(0);
    private final Scalar flux = table.step("q", W_PER_M2, "share·Pz·V_wheel / (width·l)", this::flux)
            .above(0);
    private final Scalar peclet = MovingSourceInputs.addPeclet(table, workSpeed, length, diffusivity);
    private final Scalar scale = table.step(
                    "P0",
                    KELVIN,
                    "q·l / (2π·lambda_w)",
                    c -> Grinding.scale(c.get(flux), c.get(length), c.get(conductivity)))
            .above(0);
    private final Scalar peakPosition = table.result(
                    "psi_max", NONE, "", c -> isManual(c) ? 1 : BandSource.peakPosition(c.get(peclet)))
            .formula(c -> isManual(c) ? "1" : "argmax B(psi, 0)");
    private final Scalar peakShape = table.step("Tmax", NONE, "", this::peakShape)
            .formula(c -> isManual(c) ? "2·√(π / Pe)" : "2·B(psi_max, 0)")
            .above(0);
    private final Scalar peak = table.result("theta_max", KELVIN, "P0·Tmax", c -> c.get(scale) * c.get(peakShape))
            .alias("peak");
    private final Scalar psi = MovingSourceInputs.addScaled(table, "psi", x, length);
    private final Scalar nu =
            MovingSourceInputs.addScaled(table, "nu", y, length).atLeast(0);
    private final Scalar shape =
            table.result("B", NONE, "BAND_SOURCE(psi; nu; Pe)", c -> shape(c, c.get(psi), c.get(nu)));
    private final Scalar point = table.result(
                    "theta", KELVIN, "", c -> Workpiece.bodyFactor(c.get(method)) * c.get(scale) * c.get(shape))
            .formula(c -> isManual(c) ? "P0·B" : "2·P0·B")
            .alias("point");

    private GrindingModel() {
        work.acceptStrength();
        for (String name : new String[] {"tool", "lambda_t", "omega_t"}) {
            table.refuseName(name, "noTool");
        }
        table.solves(peak);
        table.solvesIf(c -> c.has(x) || c.has(psi), point);
        table.cost((c, asked) -> Cost.each(asked == point || asked == shape ? 20 : 4));
        table.function("GRINDING_TEMP").which("peak", peak).which("point", point);
    }

    static Table table() {
        return new GrindingModel().table;
    }

    private boolean isManual(Case c) {
        return c.get(method) == Method.MANUAL;
    }

    private double force(Case c) {
        if (!c.has(energy)) {
            throw c.refusal("noForce");
        }
        return Grinding.force(c.get(energy), c.get(depth), c.get(width), c.get(workSpeed), c.get(wheelSpeed));
    }

    private double flux(Case c) {
        if (c.has(force) && c.has(energy)) {
            c.warn("overridden", force, energy);
        }
        return Workpiece.flux(c.get(share), c.get(force), c.get(wheelSpeed), c.get(length), c.get(width));
    }

    private double peakShape(Case c) {
        if (isManual(c)) {
            MovingSourceInputs.warnIfSlow(c, peclet);
            return Grinding.fastPeak(c.get(peclet));
        }
        return Workpiece.bodyFactor(Method.REFINED) * shape(c, c.get(peakPosition), 0);
    }

    private double shape(Case c, double along, double below) {
        return BandSource.shape(along, below, c.get(peclet), FluxLaw.UNIFORM);
    }
}
