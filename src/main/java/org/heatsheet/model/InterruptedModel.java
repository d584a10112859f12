package org.heatsheet.model;

import static org.heatsheet.model.Unit.KELVIN;
import static org.heatsheet.model.Unit.NONE;
import static org.heatsheet.model.Unit.SECOND;

import org.heatsheet.machining.InterruptedCut;
import org.heatsheet.machining.Rectangle;

/** Lab 4, second part: the temperature of the edge of a tool that cuts and idles in turn. */
final class InterruptedModel {
    private static final double LONGEST = 1e20;
    private static final double WIDEST = 1e9;
    /** A cut that takes the edge less far than this towards its steady rise draws well over the steady flux. */
    private static final double WARM_ENOUGH = 0.9;

    private final Table table = new Table("interrupted", "cutting");

    private final CutInputs in = new CutInputs(table);
    private final Scalar cutTime = table.input("t_cut", SECOND).above(0).sample(10);
    private final Scalar idleTime = table.input("t_idle", SECOND).atLeast(0).sample(5);
    private final Scalar cycle = table.input("cycle", NONE)
            .between(1, InterruptedCut.MOST_CYCLES)
            .whole()
            .optional()
            .checkedWhenUsed();
    private final Scalar time = table.input("tau", SECOND).atLeast(0).optional().checkedWhenUsed();

    private final ChipSteps chip = new ChipSteps(table, in);
    private final CutSourceSteps sources = new CutSourceSteps(table, in, chip);
    private final InfluenceSteps influence = new InfluenceSteps(table, in, chip, Warming.STEADY);
    private final BalanceSteps balance = new BalanceSteps(table, in, chip, sources, influence, (c, dry) -> dry);

    private final Scalar halfWidth =
            table.result("alpha", NONE, "b / (2l)", chip::halfWidth).between(1 / WIDEST, WIDEST);
    private final Scalar cut = table.step("Fo_cut", NONE, "omega_t·t_cut / l²", c -> chip.fourier(c, cutTime))
            .between(1 / LONGEST, LONGEST);
    private final Scalar idle = table.step("Fo_idle", NONE, "omega_t·t_idle / l²", c -> chip.fourier(c, idleTime))
            .between(0, LONGEST);
    private final Scalar firstCutShape = table.result("E_cut", NONE, "R(0, 0, 0; 1; Fo_cut)", c -> edge(c, c.get(cut)));
    private final Scalar steadyShape = table.result("E_steady", NONE, "R(0, 0, 0; 1)", c -> edge(c, Rectangle.STEADY));
    private final Derived<InterruptedCut> history = table.derived(InterruptedCut.class, this::history);
    private final Scalar peakShape = table.result(
                    "T_peak", NONE, "", c -> c.get(history).peak(cycle(c)))
            .formula(c -> in.isManual(c)
                    ? "E(Fo0 + Fo_cut), E(Fo0) = T_trough(cycle − 1)"
                    : "Σ (E(i·p + Fo_cut) − E(i·p)), p = Fo_cut + Fo_idle, 0 ≤ i < cycle");
    private final Scalar troughShape = table.result(
                    "T_trough", NONE, "", c -> c.get(history).trough(cycle(c)))
            .formula(c -> in.isManual(c)
                    ? "T_peak·exp(−0.04·Fo_idle)"
                    : "Σ (E(i·p + p) − E(i·p + Fo_idle)), p = Fo_cut + Fo_idle, 0 ≤ i < cycle");
    private final Scalar peak = table.result("theta_peak", KELVIN, "P1·T_peak", c -> rise(c, peakShape))
            .alias("peak");
    private final Scalar trough = table.result("theta_trough", KELVIN, "P1·T_trough", c -> rise(c, troughShape))
            .alias("trough");
    private final Scalar ratio = table.result(
                    "K_T",
                    NONE,
                    "T_peak(cycle → ∞) / E_steady",
                    c -> c.get(history).peak(InterruptedCut.SETTLED) / c.get(steadyShape))
            .alias("ratio");
    private final Scalar fourier = table.step("Fo", NONE, "omega_t·tau / l²", c -> chip.fourier(c, time))
            .atLeast(0)
            .checkedWhenUsed();
    private final Scalar shape = table.result("T_at", NONE, "T(Fo)", this::shapeAt);
    private final Scalar at =
            table.result("theta_at", KELVIN, "P1·T_at", c -> rise(c, shape)).alias("at");

    private InterruptedModel() {
        for (String name : new String[] {"alpha1", "alpha2", "l01", "l02"}) {
            table.refuseName(name, "alwaysDry");
        }
        for (String name : new String[] {"x", "y", "z"}) {
            table.refuseName(name, "edgeOnly");
        }
        table.check(c -> warnIfOverridden(c, cut, cutTime));
        table.check(c -> warnIfOverridden(c, idle, idleTime));
        table.solves(peak, trough, ratio);
        table.solvesIf(c -> c.has(time) || c.has(fourier), at);
        table.cost(this::cost);
        table.function("INTERRUPTED_TEMP")
                .which("peak", peak)
                .which("trough", trough)
                .which("at", at)
                .which("ratio", ratio);
    }

    static Table table() {
        return new InterruptedModel().table;
    }

    private static void warnIfOverridden(Case c, Scalar fourierNumber, Scalar duration) {
        if (c.has(fourierNumber) && c.has(duration)) {
            c.warn("overridden", fourierNumber, duration);
        }
    }

    private double edge(Case c, double fourierNumber) {
        return Rectangle.at(0, 0, 0, 1, c.get(halfWidth), fourierNumber);
    }

    private InterruptedCut history(Case c) {
        double reached = c.get(firstCutShape) / c.get(steadyShape);
        if (reached < WARM_ENOUGH) {
            c.warn("shortCut", Text.number(100 * reached, 3));
        }
        return new InterruptedCut(c.get(in.method), c.get(halfWidth), c.get(cut), c.get(idle));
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
        warnIfOverridden(c, fourier, time);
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
