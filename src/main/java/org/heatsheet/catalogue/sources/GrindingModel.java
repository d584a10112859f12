package org.heatsheet.catalogue.sources;

import static org.heatsheet.units.Units.J_PER_MM3;
import static org.heatsheet.units.Units.KELVIN;
import static org.heatsheet.units.Units.MM;
import static org.heatsheet.units.Units.M_PER_MIN;
import static org.heatsheet.units.Units.M_PER_S;
import static org.heatsheet.units.Units.NEWTON;
import static org.heatsheet.units.Units.NONE;
import static org.heatsheet.units.Units.PER_MINUTE;
import static org.heatsheet.units.Units.W_PER_M2;

import org.heatsheet.Method;
import org.heatsheet.catalogue.materials.MaterialInputs;
import org.heatsheet.machining.BandSource;
import org.heatsheet.machining.FluxLaw;
import org.heatsheet.machining.Grinding;
import org.heatsheet.machining.Workpiece;
import org.heatsheet.model.Case;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Cost;
import org.heatsheet.model.Model;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.formula.Notation;

/** Lab 8: the temperature of a part under a grinding wheel. */
public final class GrindingModel {
    private final ModelBuilder model = new ModelBuilder("grinding", MovingSourceInputs.BUNDLE, MaterialInputs.BUNDLE);

    private final Choice<Method> method = model.addMethod();
    private final MaterialInputs work = MaterialInputs.work(model);
    private final Scalar diameter = model.input("D", MM)
            .above(0)
            .sample(400)
            .usually(8, 2000)
            .alias("ds", "de", "Dk")
            .add();
    private final Scalar depth = model.input("t", MM)
            .above(0)
            .sample(0.02)
            .usually(0.001, 0.5)
            .slip("slip.creepFeed", 0.5, 10)
            .alias("ae")
            .add();
    private final Scalar width = model.input("width", MM)
            .above(0)
            .sample(20)
            .usually(0.5, 500)
            .alias("b", "B", "bw", "w")
            .symbol("b")
            .add();
    private final Scalar wheelSpeed = model.input("V_wheel", M_PER_S)
            .orFrom("π·D·rpm", this::speedFromRotation)
            .above(0)
            .sample(35)
            .usually(8, 200)
            .possibleUpTo(1000)
            .slipOfUnit("slip.wheelTurns", 300, 100_000)
            .alias("vs", "vc", "Vk", "Vкр")
            .add();
    private final Scalar rotation = model.step(
                    "rpm", PER_MINUTE, "V_wheel / (π·D)", c -> c.get(wheelSpeed) / (Math.PI * c.get(diameter)))
            .above(0)
            .usually(300, 120_000)
            .oftenGiven()
            .alias("ns", "nk", "nкр")
            .add();
    private final Scalar workSpeed = model.input("V_work", M_PER_MIN)
            .above(0)
            .sample(12)
            .usually(1, 80)
            .slipOfUnit("slip.workTurns", 80, 1000)
            .slip("slip.creepFeed", 0.01, 1)
            .alias("vw", "Vд", "Vз", "Vи")
            .add();
    private final Scalar energy = model.step("u", J_PER_MM3, "Pz·V_wheel / (t·width·V_work)", this::energy)
            .above(0)
            .usually(3, 500)
            .possibleUpTo(1e6)
            .optional()
            .offered()
            .sample(40)
            .alias("ec", "es")
            .add();
    private final Scalar share = MovingSourceInputs.asShare(model.input("share", NONE))
            .byDefault(0.85)
            .alias("Rw", "epsilon")
            .add();
    private final Scalar x =
            MovingSourceInputs.distance(model, 2).usually(-100, 1000).add();
    private final Scalar y = MovingSourceInputs.addDepth(model);
    private final Scalar conductivity = work.addConductivity();
    private final Scalar diffusivity = work.addDiffusivity();

    private final Scalar force = model.step("Pz", NEWTON, "u·t·width·V_work / V_wheel", this::force)
            .above(0)
            .offered()
            .usually(0.5, 5000)
            .alias("Ft", "Fc")
            .symbol("P_z")
            .add();
    private final Scalar length = model.step(
                    "l", MM, "√(t·D)", c -> Grinding.contactLength(c.get(depth), c.get(diameter)))
            .above(0)
            .usually(0.05, 60)
            .alias("lc", "lg")
            .add();
    private final Scalar flux = MovingSourceInputs.asFlux(
                    model.step("q", W_PER_M2, "share·Pz·V_wheel / (width·l)", this::flux))
            .alias("qw")
            .add();
    private final Scalar peclet = MovingSourceInputs.addPeclet(model, workSpeed, length, diffusivity);
    private final Scalar scale = model.step(
                    "P0",
                    KELVIN,
                    "q·l / (2π·lambda_w)",
                    c -> Grinding.scale(c.get(flux), c.get(length), c.get(conductivity)))
            .above(0)
            .usually(1, 50_000)
            .symbol("P₀")
            .equation("8.2")
            .add();
    private final Scalar peakPosition = model.result(
                    "psi_max", NONE, "", c -> isManual(c) ? 1 : BandSource.peakPosition(c.get(peclet)))
            .notation(c -> isManual(c) ? Notation.closed("1") : Notation.open("argmax B(psi, 0)"))
            .add();
    private final Scalar peakShape = model.step("Tmax", NONE, "", this::peakShape)
            .notation(c -> isManual(c) ? Notation.closed("2·√(π / Pe)") : Notation.open("2·B(psi_max, 0)"))
            .usually(0.01, 15)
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
    private final Scalar shape = model.result(
                    "B", NONE, Notation.open("BAND_SOURCE(psi; nu; Pe)"), c -> shape(c, c.get(psi), c.get(nu)))
            .equation("8.2")
            .add();
    private final Scalar point = model.result(
                    "theta", KELVIN, "", c -> Workpiece.bodyFactor(c.get(method)) * c.get(scale) * c.get(shape))
            .formula(c -> isManual(c) ? "P0·B" : "2·P0·B")
            .alias("point")
            .equation(c -> isManual(c) ? "8.2" : "")
            .symbol("Θ")
            .add();

    private GrindingModel() {
        work.acceptStrength();
        for (String name : new String[] {"tool", "lambda_t", "omega_t", "rho_t", "cp_t"}) {
            model.refuseName(name, "noTool");
        }
        work.warnIfTooHot(peak, point);
        model.solves(peak);
        MovingSourceInputs.solvesAtPoint(model, peak, x, psi, y, point);
        model.overrides(force, energy);
        model.overrides(length, diameter);
        MovingSourceInputs.addHints(model);
        model.commonlyMeans("means.heatCapacity", "rho", "ρ");
        model.safeToAsk("d");
        model.commonlyMeans("means.depthOfCut", "d", "T");
        model.commonlyMeans("means.depthOrDiffusivity", "a");
        model.commonlyMeans("means.depthOrWidth", "ap");

        model.namedWithUnit(depth, "d", "a");
        model.namedWithUnit(rotation, "n", "N");
        model.overrides(wheelSpeed, rotation);
        model.ignoresTexts("wheel");
        model.refuseWords("means.rotation", "workpiece rpm", "workpiece rotational speed", "частота вращения детали");
        model.commonlyMeans("means.rotation", "n", "nw");
        model.commonlyMeans("means.speeds", "V", "v");
        model.commonlyMeans("means.power", "P", "N", "Q", "W");
        model.commonlyMeans("means.partDiameter", "dw", "Dw");
        model.refuseWords(
                "means.partDiameter",
                "workpiece diameter",
                "work diameter",
                "part diameter",
                "диаметр детали",
                "диаметр заготовки");
        model.cost((c, asked) -> Cost.each(asked == point || asked == shape ? 20 : 4));
        model.function("GRINDING_TEMP").which("peak", peak).which("point", point);
    }

    public static Model define() {
        return new GrindingModel().model.build();
    }

    private boolean isManual(Case c) {
        return c.get(method) == Method.MANUAL;
    }

    private double speedFromRotation(Case c) {
        if (!c.has(rotation)) {
            throw c.missing(wheelSpeed);
        }
        return Math.PI * c.get(diameter) * c.get(rotation);
    }

    private double force(Case c) {
        if (!c.has(energy)) {
            throw c.refusal("noForce", force);
        }
        return Grinding.force(c.get(energy), c.get(depth), c.get(width), c.get(workSpeed), c.get(wheelSpeed));
    }

    private double energy(Case c) {
        return c.get(force) * c.get(wheelSpeed) / (c.get(depth) * c.get(width) * c.get(workSpeed));
    }

    private double flux(Case c) {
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
