package org.heatsheet.catalogue.cutting;

import static org.heatsheet.units.Units.KELVIN;
import static org.heatsheet.units.Units.NONE;
import static org.heatsheet.units.Units.SECOND;
import static org.heatsheet.units.Units.W_PER_M2;

import java.util.Arrays;
import java.util.List;
import org.heatsheet.catalogue.cutting.zone.ChipSteps;
import org.heatsheet.catalogue.cutting.zone.CutEstimates;
import org.heatsheet.catalogue.cutting.zone.CutInputs;
import org.heatsheet.catalogue.cutting.zone.CutMethod;
import org.heatsheet.catalogue.cutting.zone.CutSourceSteps;
import org.heatsheet.catalogue.materials.MaterialInputs;
import org.heatsheet.model.Case;
import org.heatsheet.model.Cost;
import org.heatsheet.model.Model;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.text.Text;

/** Labs 1 to 4 and 6: the fluxes into a turning tool, its contact temperatures and its field. */
public final class CuttingModel {
    /** A coolant too weak to matter leaves K_theta this close to 1. */
    private static final double ROUNDING = 1e-12;

    private final ModelBuilder model = new ModelBuilder("cutting", "field", MaterialInputs.BUNDLE);

    private final CutInputs in = new CutInputs(model, this::estimates, CutMethod.values());
    private final Scalar time =
            model.input("tau", SECOND).above(0).usually(1e-3, 1e4).optional().add();
    private final CooledFaceSteps.Inputs rakeCoolant = new CooledFaceSteps.Inputs(model, 1);
    private final CooledFaceSteps.Inputs flankCoolant = new CooledFaceSteps.Inputs(model, 2);
    private final FieldSteps.Point point = new FieldSteps.Point(model);

    private final ChipSteps chip = new ChipSteps(model, in);
    private final CutEstimates estimates = new CutEstimates(model, in, chip);
    private final CutSourceSteps sources = new CutSourceSteps(model, in, chip, estimates);
    private final WarmingSteps warming = new WarmingSteps(model, in, chip, time);
    private final InfluenceSteps influence = new InfluenceSteps(model, in, chip, warming);
    private final CooledFaceSteps rakeFace = new CooledFaceSteps(model, in, chip, influence, rakeCoolant);
    private final CooledFaceSteps flankFace = new CooledFaceSteps(model, in, chip, influence, flankCoolant);
    private final BalanceSteps balance = new BalanceSteps(
            model,
            in,
            chip,
            sources,
            influence,
            dry -> new CooledToolSteps(model, in, chip, dry, rakeFace, flankFace),
            this::wholeField);
    private final FieldSteps field = new FieldSteps(model, in, chip, warming, balance, point, this::wholeField);

    private final Scalar dryRakeFlux = model.result("q1_dry", W_PER_M2, "", balance::dryRakeFlux)
            .formula(balance::dryRakeFluxFormula)
            .equation("6.9")
            .workingOnly()
            .add();
    private final Scalar dryFlankFlux = model.result(
                    "q2_dry", W_PER_M2, "", c -> balance.dryFlankFlux(c, c.get(dryRakeFlux)))
            .notation(balance::dryFlankFluxFormula)
            .equation("6.9")
            .workingOnly()
            .add();
    private final Scalar dryRise = model.result("theta_dry", KELVIN, "", this::dryRise)
            .formula(this::dryRiseFormula)
            .symbol("Θ_dry")
            .equation("6.10")
            .add();
    private final Scalar coolingRatio = model.result("K_theta", NONE, "theta / theta_dry", this::coolingRatio)
            .symbol("K_Θ")
            .equation("6.10")
            .alias("ratio")
            .add();

    private final WholeFieldSteps wholeField =
            new WholeFieldSteps(model, in, chip, estimates, sources, this::requireSteadyAndDry);

    private final List<Scalar> dependOnMethod = Arrays.asList(
            balance.rakeFlux,
            balance.flankFlux,
            balance.rakeRise,
            balance.flankRise,
            balance.meanRise,
            field.pointRise,
            field.highestRise,
            dryRise,
            coolingRatio);

    private CuttingModel() {
        model.solves(sources.rakeSource, sources.shearSource);
        model.solvesIf(in::isWorn, sources.flankSource);
        model.solvesIf(c -> !balance.isCooled(c) && !in.isField(c), field.edgeRise, field.peakRise);
        model.solvesIf(c -> !balance.isCooled(c) && !in.isField(c) && in.isWorn(c), field.flankScale);
        model.solvesIf(in::isField, field.highestRise);
        model.solvesIf(c -> !balance.isCooled(c) && field.hasPoint(c), field.pointRise);
        model.solvesIf(balance::isCooled, coolingRatio);
        model.check(c -> {
            if (in.isField(c)) {
                requireSteadyAndDry(c);
            }
        });
        model.cost(this::cost);
        model.function("TOOL_FLUX")
                .which("rake", balance.rakeFlux)
                .which("flank", balance.flankFlux)
                .which("shear", sources.shearSource)
                .which("rake_friction", sources.rakeSource)
                .which("flank_friction", sources.flankSource);
        model.function("CONTACT_TEMP")
                .which("mean", balance.meanRise)
                .which("rake", balance.rakeRise)
                .which("flank", balance.flankRise)
                .which("ratio", coolingRatio);
        model.function("TOOL_TEMP")
                .which("point", field.pointRise)
                .which("rake_edge", field.edgeRise)
                .which("rake_peak", field.peakRise)
                .which("max", field.highestRise);
        model.function("CUT_TEMP").which("point", wholeField.pointRise);
        model.function("CUT_HEAT")
                .which("chip", wholeField.chipShare)
                .which("work", wholeField.workShare, "part")
                .which("tool", wholeField.toolShare);
    }

    public static Model define() {
        return new CuttingModel().model.build();
    }

    private CutEstimates estimates() {
        return estimates;
    }

    private WholeFieldSteps wholeField() {
        return wholeField;
    }

    private void requireSteadyAndDry(Case c) {
        warming.givenTime(c).ifPresent(given -> {
            throw c.refusal("field.steady", given);
        });
        field.givenSideways(c).ifPresent(given -> {
            throw c.refusal("field.meanAcross", given);
        });
        if (balance.isCooled(c)) {
            throw c.refusal("field.dry", Text.name(rakeFace.isCooled(c) ? "alpha1" : "alpha2"));
        }
        if (c.has(balance.rakeFlux) || c.has(balance.flankFlux)) {
            throw c.refusal("field.findsFluxes", c.has(balance.rakeFlux) ? balance.rakeFlux : balance.flankFlux);
        }
    }

    private double dryRise(Case c) {
        return balance.isCooled(c)
                ? balance.dryMeanRise(c, c.get(dryRakeFlux), in.isWorn(c) ? c.get(dryFlankFlux) : 0)
                : c.get(balance.meanRise);
    }

    private String dryRiseFormula(Case c) {
        if (!balance.isCooled(c)) {
            return "theta";
        }
        return in.isWorn(c)
                ? "((M1·l·q1_dry + N2·h·q2_dry)·l + (M2·h·q2_dry + N1·l·q1_dry)·h) / (lambda_t·(l + h))"
                : "M1·l·q1_dry / lambda_t";
    }

    private double coolingRatio(Case c) {
        double ratio = c.get(balance.meanRise) / c.get(dryRise);
        if (ratio > 1 + ROUNDING) {
            c.warn("coolantWarms", coolingRatio.stated(Text.number(ratio)));
        }
        return ratio;
    }

    private Cost cost(Case c, Scalar asked) {
        if (wholeField.isOwn(asked) || in.isField(c) && dependOnMethod.contains(asked)) {
            return wholeField.cost(c);
        }
        if (asked == field.highestRise) {
            return Cost.each(warming.integrates(c) ? 1500 : 80);
        }
        boolean longer = asked == field.pointRise || balance.isCooled(c);
        if (!warming.integrates(c)) {
            return Cost.each(longer ? 4 : 2);
        }
        return Cost.each(longer ? 50 : 25);
    }
}
