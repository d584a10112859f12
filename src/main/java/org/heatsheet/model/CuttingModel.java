package org.heatsheet.model;

import static org.heatsheet.model.Unit.KELVIN;
import static org.heatsheet.model.Unit.MM;
import static org.heatsheet.model.Unit.NONE;
import static org.heatsheet.model.Unit.SECOND;

import org.heatsheet.machining.Rectangle;
import org.heatsheet.machining.ToolResponse;

/** Labs 1 to 4 and 6: the fluxes into a turning tool, its contact temperatures and its field. */
final class CuttingModel {
    /** A coolant too weak to matter leaves K_theta this close to 1. */
    private static final double ROUNDING = 1e-12;

    private final Table table = new Table("cutting");

    private final CutInputs in = new CutInputs(table);
    private final Scalar time = table.input("tau", SECOND).above(0).optional();
    private final CooledFaceSteps.Inputs rakeCoolant = new CooledFaceSteps.Inputs(table, 1);
    private final CooledFaceSteps.Inputs flankCoolant = new CooledFaceSteps.Inputs(table, 2);
    private final Scalar x = table.input("x", MM).assumed(0);
    private final Scalar y = table.input("y", MM).assumed(0);
    private final Scalar z = table.input("z", MM).assumed(0);

    private final ChipSteps chip = new ChipSteps(table, in);
    private final CutSourceSteps sources = new CutSourceSteps(table, in, chip);
    private final WarmingSteps warming = new WarmingSteps(table, in, chip, time);
    private final InfluenceSteps influence = new InfluenceSteps(table, in, chip, warming);
    private final CooledFaceSteps rakeFace = new CooledFaceSteps(table, in, chip, influence, rakeCoolant);
    private final CooledFaceSteps flankFace = new CooledFaceSteps(table, in, chip, influence, flankCoolant);
    private final BalanceSteps balance = new BalanceSteps(table, in, chip, sources, influence, this::cooled);

    private final Scalar flankScale = table.step(
            "P2", KELVIN, "K_beta·q2·l / (4π·lambda_t)", c -> balance.fieldScale(c, balance.flankFluxOfWorn(c)));
    // A result, so that a coolant's coefficient typed as "alpha" is refused rather than misread.
    private final Scalar halfWidth = table.result("alpha", NONE, "b / (2l)", chip::halfWidth);
    private final Scalar wearRatio = table.result("chi", NONE, "h / l", c -> relative(c, in.wear));
    private final Scalar edgeRise = table.result("theta_edge", KELVIN, "", c -> onRake(c, 0))
            .formula(c -> warming.amend(c, "P1·R(0, 0, 0; 1)"))
            .alias("rake_edge");
    private final Scalar peakRise = table.result("theta_peak", KELVIN, "", c -> onRake(c, 0.5))
            .formula(c -> warming.amend(c, "P1·R(0.5, 0, 0; 1)"))
            .alias("rake_peak");
    private final Scalar psi = table.step("psi", NONE, "x / l", c -> relative(c, x));
    private final Scalar eta = table.step("eta", NONE, "y / l", c -> relative(c, y));
    private final Scalar zeta = table.step("zeta", NONE, "z / l", c -> relative(c, z));
    private final Scalar rakeShape = table.step("T1", NONE, "", c -> shape(c, c.get(psi), c.get(eta), c.get(zeta), 1))
            .formula(c -> warming.amend(c, "R(psi, eta, zeta; 1)"))
            .atLeast(0);
    private final Scalar flankShape = table.step("T2", NONE, "", this::flankShape)
            .formula(c -> warming.amend(c, "R(eta, psi, zeta; chi)"))
            .atLeast(0);
    private final Scalar pointRise = table.result("theta_point", KELVIN, "", this::pointRise)
            .formula(c -> in.isWorn(c) ? "P1·T1 + P2·T2" : "P1·T1")
            .alias("point");
    private final Scalar dryRise =
            table.result("theta_dry", KELVIN, "theta(alpha1 = alpha2 = 0)", balance::dryMeanRise);
    private final Scalar coolingRatio = table.result("K_theta", NONE, "theta / theta_dry", this::coolingRatio)
            .alias("ratio");

    private CuttingModel() {
        table.solvesIf(c -> !isCooled(c), edgeRise, peakRise);
        table.solvesIf(c -> !isCooled(c) && in.isWorn(c), flankScale);
        table.solvesIf(c -> !isCooled(c) && hasPoint(c), pointRise);
        table.solvesIf(this::isCooled, coolingRatio);
        table.cost(this::cost);
        table.function("TOOL_FLUX")
                .which("rake", balance.rakeFlux)
                .which("flank", balance.flankFlux)
                .which("shear", sources.shearSource)
                .which("rake_friction", sources.rakeSource)
                .which("flank_friction", sources.flankSource);
        table.function("CONTACT_TEMP")
                .which("mean", balance.meanRise)
                .which("rake", balance.rakeRise)
                .which("flank", balance.flankRise)
                .which("ratio", coolingRatio);
        table.function("TOOL_TEMP")
                .which("point", pointRise)
                .which("rake_edge", edgeRise)
                .which("rake_peak", peakRise);
    }

    static Table table() {
        return new CuttingModel().table;
    }

    private boolean isCooled(Case c) {
        return rakeFace.isCooled(c) || flankFace.isCooled(c);
    }

    private ToolResponse cooled(Case c, ToolResponse dry) {
        return isCooled(c)
                ? dry.cooled(rakeFace.own(c), rakeFace.across(c), flankFace.own(c), flankFace.across(c))
                : dry;
    }

    private double coolingRatio(Case c) {
        double ratio = c.get(balance.meanRise) / c.get(dryRise);
        if (ratio > 1 + ROUNDING) {
            c.warn("coolantWarms", coolingRatio.stated(Text.number(ratio)));
        }
        return ratio;
    }

    private boolean hasPoint(Case c) {
        return c.has(x) || c.has(y) || c.has(z) || c.has(psi) || c.has(eta) || c.has(zeta);
    }

    private double relative(Case c, Scalar length) {
        return c.get(length) / c.get(chip.contact);
    }

    private double shape(Case c, double along, double above, double sideways, double length) {
        return warming.factor(c) * Rectangle.at(along, above, sideways, length, c.get(halfWidth), warming.fourier(c));
    }

    private double flankShape(Case c) {
        in.wornLength(c);
        return shape(c, c.get(eta), c.get(psi), c.get(zeta), c.get(wearRatio));
    }

    private double onRake(Case c, double along) {
        requireDry(c);
        return c.get(balance.rakeScale) * shape(c, along, 0, 0, 1);
    }

    private double pointRise(Case c) {
        requireDry(c);
        if (c.get(psi) < 0 || c.get(eta) < 0) {
            c.warn("outsideTool");
        }
        double fromFlank = in.isWorn(c) ? c.get(flankScale) * c.get(flankShape) : 0;
        return BalanceSteps.warnIfBelowAmbient(c, pointRise, c.get(balance.rakeScale) * c.get(rakeShape) + fromFlank);
    }

    private void requireDry(Case c) {
        if (isCooled(c)) {
            throw c.refusal("cooledField");
        }
    }

    private Cost cost(Case c, Scalar asked) {
        if (!warming.integrates(c)) {
            return Cost.each(asked == pointRise || isCooled(c) ? 4 : 2);
        }
        return Cost.each(asked == pointRise || isCooled(c) ? 50 : 25);
    }
}
