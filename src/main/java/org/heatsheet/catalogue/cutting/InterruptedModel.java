package org.heatsheet.catalogue.cutting;

import static org.heatsheet.units.Units.KELVIN;
import static org.heatsheet.units.Units.NONE;
import static org.heatsheet.units.Units.SECOND;

import org.heatsheet.catalogue.cutting.zone.ChipSteps;
import org.heatsheet.catalogue.cutting.zone.CutEstimates;
import org.heatsheet.catalogue.cutting.zone.CutInputs;
import org.heatsheet.catalogue.cutting.zone.CutMethod;
import org.heatsheet.catalogue.cutting.zone.CutSourceSteps;
import org.heatsheet.catalogue.materials.MaterialInputs;
import org.heatsheet.machining.InterruptedCut;
import org.heatsheet.machining.Rectangle;
import org.heatsheet.model.Case;
import org.heatsheet.model.Cost;
import org.heatsheet.model.Derived;
import org.heatsheet.model.Model;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.formula.Notation;
import org.heatsheet.text.Text;

/** Lab 4, second part: the temperature of the edge of a tool that cuts and idles in turn. */
public final class InterruptedModel {
    private static final double LONGEST = 1e20;
    private static final double WIDEST = 1e9;
    /** A cut that takes the edge less far than this towards its steady rise draws well over the steady flux. */
    private static final double WARM_ENOUGH = 0.9;

    private final ModelBuilder model = new ModelBuilder("interrupted", "cutting", MaterialInputs.BUNDLE);

    private final CutInputs in = new CutInputs(model, this::estimates, CutMethod.REFINED, CutMethod.MANUAL);
    private final Scalar cutTime = model.input("t_cut", SECOND)
            .above(0)
            .sample(10)
            .usually(1e-3, 3600)
            .alias("tр")
            .add();
    private final Scalar idleTime = model.input("t_idle", SECOND)
            .atLeast(0)
            .sample(5)
            .usuallyZeroOr(1e-3, 3600)
            .alias("tх")
            .add();
    private final Scalar cycle = model.input("cycle", NONE)
            .between(1, InterruptedCut.MOST_CYCLES)
            .whole()
            .optional()
            .checkedWhenUsed()
            .usually(1, 1e6)
            .add();
    private final Scalar time = model.input("tau", SECOND)
            .atLeast(0)
            .optional()
            .checkedWhenUsed()
            .usually(0, 1e5)
            .add();

    private final ChipSteps chip = new ChipSteps(model, in);
    private final CutEstimates estimates = new CutEstimates(model, in, chip);
    private final CutSourceSteps sources = new CutSourceSteps(model, in, chip, estimates);
    private final InfluenceSteps influence = new InfluenceSteps(model, in, chip, Warming.STEADY);
    private final BalanceSteps balance =
            new BalanceSteps(model, in, chip, sources, influence, Cooling::none, () -> null);

    private final Scalar halfWidth = model.result("alpha", NONE, "b / (2l)", chip::halfWidth)
            .between(1 / WIDEST, WIDEST)
            .add();
    private final Scalar cut = model.step("Fo_cut", NONE, "omega_t·t_cut / l²", c -> chip.fourier(c, cutTime))
            .between(1 / LONGEST, LONGEST)
            .usually(1e-3, 1e7)
            .add();
    private final Scalar idle = model.step("Fo_idle", NONE, "omega_t·t_idle / l²", c -> chip.fourier(c, idleTime))
            .between(0, LONGEST)
            .usuallyZeroOr(1e-3, 1e7)
            .add();
    private final Scalar firstCutShape = model.result(
                    "E_cut", NONE, Notation.open("R(0, 0, 0; 1; Fo_cut)"), c -> edge(c, c.get(cut)))
            .equation("5.2")
            .add();
    private final Scalar steadyShape = model.result(
                    "E_steady", NONE, RectangleFormulas.HALF_AT_EDGE.times("2"), c -> edge(c, Rectangle.STEADY))
            .equation("2.6")
            .add();
    private final Derived<InterruptedCut> history = model.derived(InterruptedCut.class, this::history);
    private final Scalar peakShape = model.result(
                    "T_peak", NONE, "", c -> c.get(history).peak(cycle(c)))
            .notation(c -> Notation.open(
                    in.isManual(c)
                            ? "E(Fo0 + Fo_cut), E(Fo0) = T_trough(cycle − 1)"
                            : "Σ (E(i·p + Fo_cut) − E(i·p)), p = Fo_cut + Fo_idle, 0 ≤ i < cycle"))
            .add();
    private final Scalar troughShape = model.result(
                    "T_trough", NONE, "", c -> c.get(history).trough(cycle(c)))
            .notation(c -> in.isManual(c)
                    ? Notation.closed("T_peak·exp(−0.04·Fo_idle)")
                    : Notation.open("Σ (E(i·p + p) − E(i·p + Fo_idle)), p = Fo_cut + Fo_idle, 0 ≤ i < cycle"))
            .equation(c -> in.isManual(c) ? "5.3" : "")
            .add();
    private final Scalar peak = model.result("theta_peak", KELVIN, "P1·T_peak", c -> rise(c, peakShape))
            .alias("peak")
            .symbol("Θ_peak")
            .equation("5.1")
            .add();
    private final Scalar trough = model.result("theta_trough", KELVIN, "P1·T_trough", c -> rise(c, troughShape))
            .alias("trough")
            .symbol("Θ_trough")
            .equation("5.1")
            .add();
    private final Scalar ratio = model.result("K_T", NONE, "", this::ratio)
            .notation(c ->
                    c.has(cycle) ? Notation.open("T_peak(cycle → ∞) / E_steady") : Notation.closed("T_peak / E_steady"))
            .alias("ratio")
            .add();
    private final Scalar fourier = model.step("Fo", NONE, "omega_t·tau / l²", c -> chip.fourier(c, time))
            .atLeast(0)
            .checkedWhenUsed()
            .usually(0, 1e8)
            .add();
    private final Scalar shape =
            model.result("T_at", NONE, Notation.open("T(Fo)"), this::shapeAt).add();
    private final Scalar at = model.result("theta_at", KELVIN, "P1·T_at", c -> rise(c, shape))
            .alias("at")
            .symbol("Θ_at")
            .equation("5.1")
            .add();

    private InterruptedModel() {
        for (String name : new String[] {"alpha1", "alpha2", "l01", "l02"}) {
            model.refuseName(name, "alwaysDry");
        }
        for (String name : new String[] {"x", "y", "z"}) {
            model.refuseName(name, "edgeOnly");
        }
        model.overrides(cut, cutTime);
        model.overrides(idle, idleTime);
        model.overrides(fourier, time);
        in.warnIfTooHot(peak, at);
        model.review(balance.rakeScale, this::reviewRakeSource);
        model.solves(peak, trough, ratio);
        model.solvesIf(c -> c.has(time) || c.has(fourier), at);
        model.cost(this::cost);
        model.function("INTERRUPTED_TEMP")
                .which("peak", peak)
                .which("trough", trough)
                .which("at", at)
                .which("ratio", ratio);
    }

    public static Model define() {
        return new InterruptedModel().model.build();
    }

    private CutEstimates estimates() {
        return estimates;
    }

    private void reviewRakeSource(Case c) {
        if (c.get(balance.rakeScale) < 0) {
            c.warn("rakeIsSink", c.stated(balance.rakeScale));
        }
    }

    private double ratio(Case c) {
        return (c.has(cycle) ? c.get(history).peak(InterruptedCut.SETTLED) : c.get(peakShape)) / c.get(steadyShape);
    }

    private double edge(Case c, double fourierNumber) {
        return Rectangle.at(0, 0, 0, 1, c.get(halfWidth), fourierNumber);
    }

    private InterruptedCut history(Case c) {
        double reached = c.get(firstCutShape) / c.get(steadyShape);
        if (reached < WARM_ENOUGH) {
            c.warn("shortCut", Text.number(100 * reached, 3));
        }
        return new InterruptedCut(in.lumpedMethod(c), c.get(halfWidth), c.get(cut), c.get(idle));
    }

    private double cycle(Case c) {
        return c.has(cycle) ? c.get(cycle) : InterruptedCut.SETTLED;
    }

    private double rise(Case c, Scalar edgeShape) {
        return c.get(balance.rakeScale) * c.get(edgeShape);
    }

    private double cyclesUntilTau(Case c) {
        return c.get(fourier) / (c.get(cut) + c.get(idle));
    }

    private double shapeAt(Case c) {

        if (cyclesUntilTau(c) > InterruptedCut.MOST_CYCLES) {
            throw c.refusal(
                    "tooManyCycles", c.stated(c.has(fourier) ? fourier : time), Text.exact(InterruptedCut.MOST_CYCLES));
        }
        return c.get(history).at(c.get(fourier));
    }

    private Cost cost(Case c, Scalar asked) {
        boolean atTime = asked == at || asked == shape;
        boolean atCycle =
                c.has(cycle) && (asked == peak || asked == trough || asked == peakShape || asked == troughShape);
        if (!in.isManual(c) || !(atTime || atCycle)) {
            return Cost.each(40);
        }
        // The manual's rule is stepped until it settles, which each pause hastens by exp(−0.04 Fo) at least.
        double cycles = Math.min(atTime ? cyclesUntilTau(c) : c.get(cycle), 800 / c.get(idle));
        return Cost.each(10 + 1000 * Math.log1p(cycles / 200));
    }
}
