package org.heatsheet.catalogue.tube;

import static java.lang.Math.PI;
import static org.heatsheet.catalogue.tube.TubeInputs.ABSOLUTE_ZERO;
import static org.heatsheet.units.Units.CELSIUS;
import static org.heatsheet.units.Units.KELVIN;
import static org.heatsheet.units.Units.MM;
import static org.heatsheet.units.Units.NONE;
import static org.heatsheet.units.Units.PASCAL;
import static org.heatsheet.units.Units.WATT;
import static org.heatsheet.units.Units.W_PER_M2;
import static org.heatsheet.units.Units.W_PER_M2_K;

import java.util.function.ToDoubleFunction;
import org.heatsheet.catalogue.tube.TubeInputs.Heating;
import org.heatsheet.model.Case;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.ScalarBuilder;

/** What follows from the coefficient inside the tube, by a heat exchanger's arithmetic. */
final class TubeResults {
    /** Beyond this many transfer units, the bulk is too near its goal for a calculator to subtract them. */
    private static final double NEARLY_THERE = 5;

    final Scalar meanCoefficient;
    final Scalar transferUnits;
    final Scalar bulk;
    final Scalar total;
    final Scalar flux;
    final Scalar wall;
    final Scalar centre;
    final Scalar point;

    private final TubeInputs tube;
    private final FluidSteps fluid;
    private final StreamSteps stream;
    private final FlowRegime regime;
    private final InsideFilm inside;

    TubeResults(
            ModelBuilder model,
            TubeInputs tube,
            FluidSteps fluid,
            StreamSteps stream,
            FlowRegime regime,
            InsideFilm inside) {
        this.tube = tube;
        this.fluid = fluid;
        this.stream = stream;
        this.regime = regime;
        this.inside = inside;
        meanCoefficient = inside.meanCoefficient;
        transferUnits = Way.result(model, "NTU", NONE, this::transferUnits).add();
        bulk = model.step("Tb", CELSIUS, "", c -> c.get(tube.inlet) + rise(c))
                .formula(this::bulkFormula)
                .atLeast(ABSOLUTE_ZERO)
                .usually(-60, 270)
                .offered()
                .listedLast()
                .alias("bulk", "outlet", "Tout", "To", "Te", "T2", "t2", "Tmo", "Tm,o", "tж2", "tвых", "t″", "t''")
                .add();
        total = Way.result(model, "Q", WATT, this::total).alias("total").add();
        flux = Way.result(model, "flux", W_PER_M2, this::flux).add();
        wall = Way.result(model, "T_wall", CELSIUS, this::wall)
                .atLeast(ABSOLUTE_ZERO)
                .alias("wall")
                .add();
        centre = across(model, "T_axis", profile(model, "f_axis", c -> 0))
                .alias("centre", "center")
                .add();
        point = across(model, "T_r", profile(model, "f_r", tube::relativeRadius))
                .alias("point")
                .add();
        addFurtherResults(model);
    }

    private void addFurtherResults(ModelBuilder model) {
        model.solvesToo(
                meanCoefficient,
                model.result(
                                "htc_dev",
                                W_PER_M2_K,
                                "Nu_dev·k / D",
                                c -> c.get(inside.developedNusselt) * inside.perNusselt(c))
                        .add(),
                Way.result(model, "x_flow", MM, this::flowEntry)
                        .provided(regime::condition)
                        .add(),
                Way.result(model, "x_heat", MM, this::heatEntry)
                        .provided(regime::condition)
                        .add(),
                Way.result(model, "LMTD", KELVIN, this::meanDifference)
                        .alias("ΔTlm", "dTlm")
                        .add(),
                model.result("dp", PASCAL, "f·(x / D)·rho·w² / 2", this::pressureDrop)
                        .symbol("Δp")
                        .add());
    }

    private Scalar profile(ModelBuilder model, String name, ToDoubleFunction<Case> radius) {
        return Way.result(model, name, NONE, given -> {
                    if (!inside.isSolved(given)) {
                        throw given.refusal(given.has(meanCoefficient) ? "noProfileGiven" : "noProfileTurbulent");
                    }
                    return new Way(
                            inside.problem(given), c -> c.get(inside.section).profile(radius.applyAsDouble(c)));
                })
                .add();
    }

    private ScalarBuilder across(ModelBuilder model, String name, Scalar profile) {
        return model.result(
                name,
                CELSIUS,
                "Tb + " + profile.name() + "·(T_wall − Tb)",
                c -> c.get(bulk) + c.get(profile) * (c.get(wall) - c.get(bulk)));
    }

    private boolean is(Case c, Heating heating) {
        return tube.heating(c) == heating;
    }

    /** Whether the heat is simply a given flux times the wall's area. */
    private boolean isCounted(Case c) {
        return is(c, Heating.FLUX) && (!stream.hasReduced(c) || c.has(tube.power));
    }

    double area(Case c) {
        return PI * c.get(tube.diameter) * c.get(tube.distance);
    }

    /** The resistance of the film outside, if there is one, and of a coefficient inside. */
    double resistance(Case c, double coefficient) {
        return 1 / coefficient + (is(c, Heating.FILM) ? 1 / c.get(tube.film) : 0);
    }

    private Way transferUnits(Case given) {
        if (is(given, Heating.FLUX)) {
            throw given.refusal("unitsNeedGoal");
        }
        if (given.has(bulk) && tube.hasWall(given)) {
            String goal = tube.goal(given).name();
            return new Way("ln((" + goal + " − Tin) / (" + goal + " − Tb))", this::unitsToOutlet);
        }
        if (!inside.isSolved(given)) {
            return new Way(
                    is(given, Heating.HELD) ? "htc_m·π·D·x / mcp" : "h·htc_m·π·D·x / ((h + htc_m)·mcp)",
                    c -> area(c) / (resistance(c, c.get(meanCoefficient)) * c.get(stream.capacity)));
        }
        return is(given, Heating.HELD)
                ? new Way("2·X·Nu_m", c -> 2 * c.get(stream.reduced) * c.get(inside.meanNusselt))
                : new Way(inside.problem(given), c -> c.get(inside.section).transferUnits());
    }

    private double unitsToOutlet(Case c) {
        double share = rise(c) / span(c);
        if (!(share > 0 && share < 1)) {
            throw c.refusal("outletOutOfReach", c.stated(bulk), c.stated(tube.inlet), c.stated(tube.goal(c)));
        }
        return -Math.log1p(-share);
    }

    private double span(Case c) {
        return c.get(tube.goal(c)) - c.get(tube.inlet);
    }

    /** Tb − Tin, which keeps its digits however small it is. */
    double rise(Case c) {
        if (c.has(bulk)) {
            return c.get(bulk) - c.get(tube.inlet);
        }
        if (!is(c, Heating.FLUX)) {
            return -span(c) * Math.expm1(-c.get(transferUnits));
        }
        return isCounted(c)
                ? c.get(total) / c.get(stream.capacity)
                : 2 * c.get(tube.wallFlux) * c.get(stream.reduced) / inside.perNusselt(c);
    }

    private String bulkFormula(Case c) {
        if (is(c, Heating.FLUX)) {
            return isCounted(c) ? "Tin + Q / mcp" : "Tin + 2·qw·D·X / k";
        }
        String goal = tube.goal(c).name();
        return goal + " − (" + goal + " − Tin)·exp(−NTU)";
    }

    private Way total(Case given) {
        if (given.has(tube.power)) {
            return new Way("power", c -> c.get(tube.power));
        }
        return !given.has(bulk) && isCounted(given)
                ? new Way("qw·π·D·x", c -> c.get(tube.wallFlux) * area(c))
                : new Way("mcp·(Tb − Tin)", c -> c.get(stream.capacity) * rise(c));
    }

    private Way flux(Case given) {
        if (is(given, Heating.FLUX) || tube.isOpen(given) && !given.has(tube.sought)) {
            return new Way("qw", c -> c.get(tube.wallFlux));
        }
        String goal = tube.goal(given).name();
        String left =
                given.get(transferUnits) < NEARLY_THERE ? "(" + goal + " − Tb)" : "(" + goal + " − Tin)·exp(−NTU)";
        return new Way(
                is(given, Heating.HELD) ? "htc·" + left : "h·htc·" + left + " / (h + htc)",
                c -> span(c) * Math.exp(-c.get(transferUnits)) / resistance(c, c.get(inside.coefficient)));
    }

    private Way wall(Case given) {
        return is(given, Heating.HELD)
                ? new Way("Tw", c -> c.get(tube.heldWall))
                : new Way("Tb + flux / htc", c -> c.get(bulk) + c.get(flux) / c.get(inside.coefficient));
    }

    private Way flowEntry(Case given) {
        return regime.isTurbulent(given)
                ? new Way("10·D", c -> 10 * c.get(tube.diameter))
                : new Way("0.05·Re·D", c -> 0.05 * c.get(stream.reynolds) * c.get(tube.diameter));
    }

    private Way heatEntry(Case given) {
        return regime.isTurbulent(given)
                ? flowEntry(given)
                : new Way("0.05·Pe·D", c -> 0.05 * c.get(stream.peclet) * c.get(tube.diameter));
    }

    private Way meanDifference(Case given) {
        if (is(given, Heating.FLUX)) {
            throw given.refusal("unitsNeedGoal");
        }
        String span = tube.goal(given).name() + " − Tin";
        // A calculator loses the digits of 1 − exp(−NTU) where NTU is small.
        return given.get(transferUnits) < 1e-5
                ? new Way("(" + span + ")·(1 − NTU/2)", c -> span(c) * (1 - c.get(transferUnits) / 2))
                : new Way(
                        "(" + span + ")·(1 − exp(−NTU)) / NTU",
                        c -> -span(c) * Math.expm1(-c.get(transferUnits)) / c.get(transferUnits));
    }

    private double pressureDrop(Case c) {
        double speed = c.get(stream.speed);
        return c.get(inside.friction)
                * c.get(tube.distance)
                / c.get(tube.diameter)
                * c.get(fluid.density)
                * speed
                * speed
                / 2;
    }
}
