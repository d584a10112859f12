package org.heatsheet.catalogue.tube;

import static org.heatsheet.units.Units.CELSIUS;
import static org.heatsheet.units.Units.MM;
import static org.heatsheet.units.Units.WATT;
import static org.heatsheet.units.Units.W_PER_M;
import static org.heatsheet.units.Units.W_PER_M2;
import static org.heatsheet.units.Units.W_PER_M2_K;

import java.util.function.Supplier;
import org.heatsheet.model.Case;
import org.heatsheet.model.Choice;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.ScalarBuilder;

/** The tube, its inlet and its wall. */
final class TubeInputs {
    static final double ABSOLUTE_ZERO = -273.15;

    /** What is known at the wall. */
    enum Heating {
        HELD,
        FLUX,
        FILM
    }

    /** What a wall that is to be found is like. */
    enum Sought {
        HELD,
        FLUX
    }

    final Scalar diameter;
    final Scalar distance;
    final Scalar inlet;
    final Scalar heldWall;
    final Scalar wallFlux;
    final Scalar film;
    final Scalar surroundings;
    final Scalar radius;
    final Scalar power;
    final Scalar powerPerLength;
    final Choice<Sought> sought;
    private final Supplier<TubeResults> results;

    /** What is left out may follow from later steps, so those are fetched only once a case is solved. */
    TubeInputs(ModelBuilder model, Supplier<TubeResults> results, Supplier<OpenInputs> open) {
        this.results = results;
        // Textbooks give the bore in metres, which would otherwise pass for a capillary.
        diameter = model.input("D", MM)
                .above(0)
                .usually(0.5, 300)
                .possibleFrom(0.1)
                .possibleWithUnitFrom(0.005)
                .sample(10)
                .alias("d", "Di", "di", "dвн")
                .add();
        distance = Way.taking(model.input("x", MM), c -> open.get().distance(c))
                .above(0)
                .usually(5, 200_000)
                .sample(2000)
                .alias("L", "l", "z")
                .add();
        inlet = temperature(model, "Tin", 250)
                .sample(20)
                .alias("tin", "Ti", "T0", "t0", "T1", "t1", "Tmi", "Tm,i", "tж1", "tвх", "t′", "t'")
                .add();
        heldWall = Way.taking(temperature(model, "Tw", 270), c -> open.get().wall(c))
                .optional()
                .sample(60)
                .alias("tw", "T_wall", "Ts", "tc", "tс", "tст")
                .add();
        wallFlux = Way.taking(model.input("qw", W_PER_M2), c -> open.get().flux(c))
                .usually(-1e6, 1e6)
                .optional()
                .alias("q", "flux", "qs", "qc", "qс", "qст", "q″", "q''", "qs″", "qs''", "q″s", "q''s")
                .add();
        film = model.input("h", W_PER_M2_K)
                .orFrom("", this::missingFilm)
                .atLeast(0)
                .usuallyZeroOr(1, 1e5)
                .optional()
                .alias("ho", "h_out", "alpha", "α", "alpha2", "α2", "αн")
                .add();
        surroundings = temperature(model, "Tf", 270)
                .optional()
                .alias("T∞", "Tinf", "Tamb", "tокр", "tос")
                .add();
        radius = model.input("r", MM).atLeast(0).usually(0, 150).optional().add();
        power = model.input("power", WATT)
                .usually(-1e7, 1e7)
                .optional()
                .listedLast()
                .add();
        powerPerLength = model.input("q_l", W_PER_M)
                .usually(-1e6, 1e6)
                .optional()
                .listedLast()
                .alias("q′", "q'")
                .add();
        sought = model.choice("heating", Sought.HELD)
                .byDefault(c -> "held")
                .listedLast()
                .workingOnly()
                .add();
        model.check(this::requireOneWall);
    }

    /** Above {@code usualTop} lie room temperatures in kelvins. */
    private static ScalarBuilder temperature(ModelBuilder model, String name, double usualTop) {
        return model.input(name, CELSIUS).atLeast(ABSOLUTE_ZERO).usually(-60, usualTop);
    }

    private double missingFilm(Case c) {
        throw c.has(surroundings) ? c.missing(film) : c.refusal("filmIsOutside");
    }

    boolean hasFlux(Case c) {
        return c.has(wallFlux) || c.has(power) || c.has(powerPerLength);
    }

    boolean hasWall(Case c) {
        return c.has(heldWall) || hasFlux(c) || c.has(film) || c.has(surroundings);
    }

    boolean hasOutlet(Case c) {
        return c.has(results.get().bulk);
    }

    /** Whether the wall is to be found from the outlet temperature. */
    boolean isOpen(Case c) {
        return hasOutlet(c) && !hasWall(c);
    }

    Heating heating(Case c) {
        if (c.has(heldWall)) {
            return Heating.HELD;
        }
        if (hasFlux(c)) {
            return Heating.FLUX;
        }
        if (c.has(film) || c.has(surroundings)) {
            return Heating.FILM;
        }
        if (hasOutlet(c)) {
            return c.get(sought) == Sought.HELD ? Heating.HELD : Heating.FLUX;
        }
        throw c.refusal("noWall", heldWall);
    }

    /** The temperature that the fluid tends to, with a held wall or a film. */
    Scalar goal(Case c) {
        return heating(c) == Heating.HELD ? heldWall : surroundings;
    }

    /** r as a share of the tube's radius. */
    double relativeRadius(Case c) {
        double share = 2 * c.get(radius) / c.get(diameter);
        if (share > 1 + 1e-9) {
            throw c.refusal("outsideTube", radius, c.stated(radius), c.stated(diameter));
        }
        return Math.min(1, share);
    }

    private void requireOneWall(Case c) {
        Scalar wall = onlyOne(c, "twoWalls", heldWall, wallFlux, power, powerPerLength);
        if (wall != null && (c.has(film) || c.has(surroundings))) {
            throw c.refusal("filmAndWall", c.has(film) ? film : surroundings, wall);
        }
    }

    /** The one of these that is given, or null. Two are refused with the text under {@code key}. */
    static Scalar onlyOne(Case c, String key, Scalar... inputs) {
        Scalar given = null;
        for (Scalar input : inputs) {
            if (c.has(input) && given != null) {
                throw c.refusal(key, given, input);
            }
            given = c.has(input) ? input : given;
        }
        return given;
    }
}
