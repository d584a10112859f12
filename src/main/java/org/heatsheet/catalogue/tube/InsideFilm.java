package org.heatsheet.catalogue.tube;

import static org.heatsheet.units.Units.NONE;
import static org.heatsheet.units.Units.W_PER_M2_K;

import org.heatsheet.catalogue.tube.TubeInputs.Heating;
import org.heatsheet.channel.Graetz;
import org.heatsheet.model.Case;
import org.heatsheet.model.Derived;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.formula.Notation;
import org.heatsheet.tube.TubeSection;
import org.heatsheet.tube.TurbulentFlow;

/** The heat transfer coefficient inside the tube: of the laminar solution, of the turbulent correlation, or as given. */
final class InsideFilm {
    private static final String EQUATION = "T_RR + T_R/R = (1 − R²)·T_X";
    /** An X at which a laminar profile has long kept its shape. */
    private static final double DEVELOPED = 10;

    final Scalar biot;
    final Scalar friction;
    final Scalar developedNusselt;
    final Scalar nusselt;
    final Scalar meanNusselt;
    final Scalar coefficient;
    final Scalar meanCoefficient;
    final Derived<TubeSection> section;

    private final TubeInputs tube;
    private final FluidSteps fluid;
    private final StreamSteps stream;
    private final FlowRegime regime;

    InsideFilm(ModelBuilder model, TubeInputs tube, FluidSteps fluid, StreamSteps stream, FlowRegime regime) {
        this.tube = tube;
        this.fluid = fluid;
        this.stream = stream;
        this.regime = regime;
        biot = model.result("Bi", NONE, "h·D / (2·k)", c -> c.get(tube.film) / (2 * perNusselt(c)))
                .add();
        section = model.derived(TubeSection.class, c -> sectionAt(c, reduced(c)));
        friction = Way.result(model, "f", NONE, this::friction)
                .provided(regime::condition)
                .add();
        developedNusselt = Way.result(model, "Nu_dev", NONE, this::developedNusselt)
                .provided(regime::condition)
                .symbol("Nu_∞")
                .add();
        nusselt = Way.result(model, "Nu", NONE, this::nusselt)
                .alias("nusselt", "Nu_x")
                .add();
        meanNusselt = Way.result(model, "Nu_m", NONE, this::meanNusselt)
                .alias("mean_nusselt", "Nu_mean", "Nu_avg")
                .add();
        coefficient = Way.result(model, "htc", W_PER_M2_K, this::coefficient)
                .alias("h_x")
                .add();
        meanCoefficient = model.step("htc_m", W_PER_M2_K, "Nu_m·k / D", c -> c.get(meanNusselt) * perNusselt(c))
                .above(0)
                .usually(1, 2e5)
                .offered()
                .listedLast()
                .alias("h_m", "h_avg", "h_i", "h_in", "α1", "αвн")
                .add();
    }

    /** Whether the laminar solution gives the coefficient, and with it a profile. */
    boolean isSolved(Case c) {
        return !c.has(meanCoefficient) && !regime.isTurbulent(c);
    }

    double perNusselt(Case c) {
        return c.get(fluid.conductivity) / c.get(tube.diameter);
    }

    /** The laminar problem of the case. */
    Notation problem(Case c) {
        if (tube.heating(c) == Heating.FILM) {
            return Notation.open(EQUATION + "; R = 1: T_R = Bi·(Tf − T)");
        }
        return Notation.open(EQUATION + (isHeld(c) ? "; R = 1: T = Tw" : "; R = 1: T_R = const"));
    }

    private boolean isHeld(Case c) {
        return tube.heating(c) == Heating.HELD;
    }

    private double reduced(Case c) {
        double x = c.get(stream.reduced);
        if (x < TubeSection.SHORTEST) {
            throw c.refusal("atInlet", tube.distance, c.stated(stream.reduced));
        }
        return x;
    }

    private TubeSection sectionAt(Case c, double x) {
        if (tube.heating(c) == Heating.FILM) {
            return new TubeSection(x, c.get(biot));
        }
        return new TubeSection(x, isHeld(c) ? Double.POSITIVE_INFINITY : 0);
    }

    private Way friction(Case given) {
        return regime.isTurbulent(given)
                ? new Way("1 / (0.79·ln(max(Re, 2300)) − 1.64)²", c -> TurbulentFlow.friction(c.get(stream.reynolds)))
                : new Way("64 / Re", c -> 64 / c.get(stream.reynolds));
    }

    private Way developedNusselt(Case given) {
        if (regime.isTurbulent(given)) {
            boolean byPeclet = !fluid.knowsPrandtl(given) && stream.knowsPeclet(given);
            return new Way(
                    "(f/8)·(max(Re, 2300) − 1000)·Pr / (1 + 12.7·√(f/8)·(Pr^(2/3) − 1))"
                            .replace("Pr", byPeclet ? "(Pe/Re)" : "Pr"),
                    c -> TurbulentFlow.nusselt(c.get(stream.reynolds), prandtl(c), c.get(friction)));
        }
        if (tube.heating(given) == Heating.FILM) {
            return new Way(problem(given), c -> sectionAt(c, DEVELOPED).nusselt());
        }
        return isHeld(given) ? new Way("3.6567934578", c -> 3.6567934578) : new Way("48 / 11", c -> 48.0 / 11);
    }

    double prandtl(Case c) {
        return !fluid.knowsPrandtl(c) && stream.knowsPeclet(c)
                ? c.get(stream.peclet) / c.get(stream.reynolds)
                : c.get(fluid.prandtl);
    }

    private Way nusselt(Case given) {
        if (given.has(meanCoefficient)) {
            return new Way("Nu_m", c -> c.get(meanNusselt));
        }
        if (regime.isTurbulent(given)) {
            return new Way(
                    "Nu_dev·(1 + (D/x)^(2/3) / 3)",
                    c -> c.get(developedNusselt) * (1 + entryGain(c, c.get(tube.distance)) / 3));
        }
        return isHeld(given)
                ? new Way(Notation.open("GRAETZ_NU(X)"), c -> Graetz.localNusselt(reduced(c)))
                : new Way(problem(given), c -> c.get(section).nusselt());
    }

    private Way meanNusselt(Case given) {
        if (given.has(meanCoefficient)) {
            return new Way("htc_m·D / k", c -> c.get(meanCoefficient) / perNusselt(c));
        }
        if (regime.isTurbulent(given)) {
            return new Way("Nu_dev·(1 + (D/x)^(2/3))", c -> meanNusseltAt(c, c.get(tube.distance)));
        }
        return isHeld(given)
                ? new Way(Notation.open("GRAETZ_NU(X; \"mean\")"), c -> Graetz.meanNusselt(reduced(c)))
                : new Way(problem(given), c -> c.get(section).meanNusselt());
    }

    /** For a tube of another length, in m. */
    double meanNusseltAt(Case c, double length) {
        if (regime.isTurbulent(c)) {
            return c.get(developedNusselt) * (1 + entryGain(c, length));
        }
        double x = Math.max(TubeSection.SHORTEST, 2 * length / (c.get(stream.peclet) * c.get(tube.diameter)));
        return isHeld(c) ? Graetz.meanNusselt(x) : sectionAt(c, x).meanNusselt();
    }

    private double entryGain(Case c, double length) {
        double root = Math.cbrt(c.get(tube.diameter) / length);
        return root * root;
    }

    private Way coefficient(Case given) {
        return given.has(meanCoefficient)
                ? new Way("htc_m", c -> c.get(meanCoefficient))
                : new Way("Nu·k / D", c -> c.get(nusselt) * perNusselt(c));
    }
}
