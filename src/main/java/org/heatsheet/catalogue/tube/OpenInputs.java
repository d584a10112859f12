package org.heatsheet.catalogue.tube;

import static java.lang.Math.PI;

import org.heatsheet.NoConvergence;
import org.heatsheet.catalogue.tube.TubeInputs.Heating;
import org.heatsheet.model.Case;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.formula.Notation;

/** The length, the wall's temperature and the flux, where a case leaves them out and gives something else instead. */
final class OpenInputs {
    private static final double ACCURACY = 1e-13;
    private static final int MOST_PASSES = 200;

    private final TubeInputs tube;
    private final StreamSteps stream;
    private final InsideFilm inside;
    private final TubeResults results;

    OpenInputs(ModelBuilder model, TubeInputs tube, StreamSteps stream, InsideFilm inside, TubeResults results) {
        this.tube = tube;
        this.stream = stream;
        this.inside = inside;
        this.results = results;
        model.check(this::requireOneOpen);
    }

    private void requireOneOpen(Case c) {
        if (tube.hasOutlet(c) && c.has(tube.power)) {
            throw c.refusal("outletAndPower", results.bulk, tube.power);
        }
        if (tube.hasOutlet(c) && tube.hasWall(c) && stream.hasLength(c)) {
            throw c.refusal("nothingOpen", results.bulk);
        }
    }

    Way distance(Case given) {
        if (stream.hasReduced(given)) {
            return new Way("X·Pe·D / 2", c -> c.get(stream.reduced) * c.get(stream.peclet) * c.get(tube.diameter) / 2);
        }
        if (!tube.hasOutlet(given) || !tube.hasWall(given)) {
            throw given.missing(tube.distance);
        }
        if (tube.heating(given) == Heating.FLUX) {
            return new Way("Q / (qw·π·D)", this::heatedLength);
        }
        if (tube.heating(given) == Heating.FILM && given.get(tube.film) == 0) {
            throw given.refusal(
                    "outletNeverMet", given.stated(results.bulk), given.stated(tube.inlet), given.stated(tube.film));
        }
        if (given.has(inside.meanCoefficient)) {
            return new Way(
                    tube.heating(given) == Heating.HELD ? "NTU·mcp / (htc_m·π·D)" : "NTU·mcp·(1/h + 1/htc_m) / (π·D)",
                    c -> lengthWith(c, c.get(inside.meanCoefficient)));
        }
        return new Way(Notation.open("Tb(x) = Tb"), this::searchedLength);
    }

    private double heatedLength(Case c) {
        double length = c.get(results.total) / (c.get(tube.wallFlux) * PI * c.get(tube.diameter));
        if (!(length > 0 && Double.isFinite(length))) {
            throw c.refusal("outletNeverMet", c.stated(results.bulk), c.stated(tube.inlet), c.stated(tube.wallFlux));
        }
        return length;
    }

    private double lengthWith(Case c, double coefficient) {
        return c.get(results.transferUnits)
                * c.get(stream.capacity)
                * results.resistance(c, coefficient)
                / (PI * c.get(tube.diameter));
    }

    /** The mean coefficient falls no faster than x^(−2/3), so each pass takes a third or more off the error in ln x. */
    private double searchedLength(Case c) {
        double length = c.get(tube.diameter);
        double before = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            double next = lengthWith(c, inside.meanNusseltAt(c, length) * inside.perNusselt(c));
            double change = Math.abs(Math.log(next / length));
            // A change that has stopped falling is rounding.
            if (change < ACCURACY || change >= before) {
                return next;
            }
            before = change;
            length = next;
        }
        throw new NoConvergence(NoConvergence.Stage.ITERATION);
    }

    Way wall(Case given) {
        return tube.heating(given) == Heating.HELD
                ? new Way(
                        "Tin + (Tb − Tin) / (1 − exp(−NTU))",
                        c -> c.get(tube.inlet) - results.rise(c) / Math.expm1(-c.get(results.transferUnits)))
                : new Way("T_wall", c -> c.get(results.wall));
    }

    Way flux(Case given) {
        if (given.has(tube.powerPerLength)) {
            return new Way("q_l / (π·D)", c -> c.get(tube.powerPerLength) / (PI * c.get(tube.diameter)));
        }
        boolean isHeld = given.has(tube.sought) && tube.heating(given) == Heating.HELD;
        return given.has(tube.power) || tube.isOpen(given) && !isHeld
                ? new Way("Q / (π·D·x)", c -> c.get(results.total) / results.area(c))
                : new Way("flux", c -> c.get(results.flux));
    }
}
