package org.heatsheet.catalogue.cutting;

import static org.heatsheet.units.Units.NONE;

import java.util.Optional;
import java.util.stream.Stream;
import org.heatsheet.catalogue.cutting.zone.ChipSteps;
import org.heatsheet.catalogue.cutting.zone.CutInputs;
import org.heatsheet.machining.Rectangle;
import org.heatsheet.machining.Wedge;
import org.heatsheet.model.Case;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.formula.Notation;

/** Lab 4: a tool that is still warming up. Refined, the integrals stop at Fo; the manual scales steady values. */
final class WarmingSteps implements Warming {
    private final CutInputs in;
    private final Scalar time;
    private final Scalar fourier;
    private final Scalar share;

    WarmingSteps(ModelBuilder model, CutInputs in, ChipSteps chip, Scalar time) {
        this.in = in;
        this.time = time;
        fourier = model.step("Fo", NONE, "omega_t·tau / l²", c -> chip.fourier(c, time))
                .above(0)
                .usually(1e-3, 1e7)
                .add();
        share = model.step(
                        "m_Fo",
                        NONE,
                        "0.004·Fo (Fo ≤ 150); 0.12·Fo^0.33 (Fo ≤ 300); min(1, 4.3E-5·Fo + 0.8)",
                        c -> Wedge.warmingFit(c.get(fourier)))
                .above(0)
                .atMost(1)
                .usually(1e-3, 1)
                .add();
        model.check(c -> in.warnIfIgnored(c, share));
        model.overrides(fourier, time);
    }

    /** Whether the case needs integrals over time in place of closed forms. */
    boolean integrates(Case c) {
        return (c.has(time) || c.has(fourier)) && !in.isManual(c);
    }

    /** The given input that says that the tool is still warming up, if any. */
    Optional<Scalar> givenTime(Case c) {
        return Stream.of(time, fourier, share).filter(c::has).findFirst();
    }

    private boolean scales(Case c) {
        return (c.has(time) || c.has(fourier) || c.has(share)) && in.isManual(c);
    }

    @Override
    public double fourier(Case c) {
        return integrates(c) ? c.get(fourier) : Rectangle.STEADY;
    }

    @Override
    public double factor(Case c) {
        return scales(c) ? c.get(share) : 1;
    }

    @Override
    public Notation write(Case c, Notation steady, String integral) {
        if (integrates(c)) {
            return Notation.open(integral + "; R = R(tau)");
        }
        return scales(c) ? steady.times("m_Fo") : steady;
    }
}
