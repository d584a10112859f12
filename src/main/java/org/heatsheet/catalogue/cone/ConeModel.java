package org.heatsheet.catalogue.cone;

import static org.heatsheet.units.Units.NONE;

import org.heatsheet.Method;
import org.heatsheet.catalogue.cone.ConeCost.Reading;
import org.heatsheet.cone.Cone;
import org.heatsheet.model.Case;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Cost;
import org.heatsheet.model.Model;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.ScalarBuilder;
import org.heatsheet.model.formula.Notation;
import org.heatsheet.text.Text;

/** Free convection on a vertical cone, with a magnetic field and radiation. */
public final class ConeModel {
    /** What autofill or the formula for P may miss a limit by. */
    private static final double ROUNDING = 1e-12;

    private static final double LEAST_P = 0.005;
    private static final double LEAST_TIMED_P = 0.02;
    private static final double LARGEST_TIMED_P = 100;
    private static final double LARGEST_TIMED_M = 5;
    private static final double LEAST_TIMED_X = 0.05;
    private static final double LARGEST_MARCHED_N = 2;
    private static final double FIELD_TOLERANCE = 0.001;
    private static final String TOLERANCES = "0.01 (field: 0.001)";
    private static final double NOTICEABLE_ZIGZAG = 0.01;

    private static final double REFINED_SLOPE_STEP = 1e-3;
    private static final double MANUAL_SLOPE_STEP = 0.01;
    private static final double STAIRCASE_SLOPE_STEP = 0.1;

    private final ModelBuilder model = new ModelBuilder("cone");

    private final Scalar prandtl = input("Pr", LEAST_P, 1000).sample(0.71).add();
    private final Scalar exponent = input("n", 0, 8).byDefault(0).sample(0.5).add();
    private final Scalar magnetic = input("M", 0, 10).byDefault(0).sample(0.5).add();
    private final Scalar radiation = model.input("Nr", NONE)
            .atLeast(0)
            .byDefault(0)
            .sample(1)
            .usuallyZeroOr(0.05, 1e4)
            .symbol("N")
            .add();
    private final Scalar x = input("X", 0.01, 1)
            .byDefault(1)
            .checkedWhenUsed()
            .slip("slip.shareOfLength", 1, 1e4)
            .add();
    private final Scalar y = model.input("Y", NONE)
            .atLeast(0)
            .slack(ROUNDING)
            .optional()
            .sample(1)
            .usually(0, 200)
            .add();
    private final Scalar time = input("t", 0.01, 1000).optional().add();
    private final Scalar tolerance = input("tol", 0.001, 0.1)
            .slip("slip.percent", percent -> percent / 100)
            .byDefault(TOLERANCES, c -> 0.01)
            .notation(c -> Notation.lookedUp(TOLERANCES))
            .add();
    private final Choice<Method> method = model.addMethod();

    private final Scalar effective = model.step("P", NONE, "", this::effectivePrandtl)
            .formula(c -> radiates(c) ? "Pr·3Nr / (3Nr + 4)" : "Pr")
            .between(LEAST_P, 1000)
            .usually(LEAST_P, 1000)
            .equation("7")
            .add();
    private final Scalar u =
            field("U", "U_t + U·U_X + V·U_Y = T + U_YY − M·U", Cone::u).add();
    private final Scalar v = field("V", "U_X + V_Y + U/X = 0", Cone::v).add();
    // Without its Cyrillic twin, that letter would ask for the time.
    private final Scalar temperature = field("T", "T_t + U·T_X + V·T_Y = T_YY / P", Cone::temperature)
            .alias("Т")
            .add();
    private final Scalar friction = model.result("F", NONE, Notation.open("U_Y (Y = 0)"), this::friction)
            .equation("9")
            .add();
    private final Scalar nusselt = model.result("Nu", NONE, Notation.open("−X^(1−n)·T_Y (Y = 0)"), this::nusselt)
            .equation("9")
            .add();
    private final Scalar totalNusselt = model.result("Nu_total", NONE, "", this::totalNusselt)
            .formula(c -> !c.has(effective) ? "Nu·Pr / P" : radiates(c) ? "Nu·(3Nr + 4) / (3Nr)" : "Nu")
            .add();
    private final Scalar meanFriction = model.result(
                    "F_mean",
                    NONE,
                    Notation.open("2∫₀¹ X·F dX"),
                    c -> coneAt(c, 1).meanFriction(time(c)))
            .equation("10")
            .add();
    private final Scalar meanNusselt = model.result("Nu_mean", NONE, Notation.open("2∫₀¹ Nu dX"), this::meanNusselt)
            .equation("10")
            .add();
    private final Scalar frictionSettling = model.result(
                    "t_friction", NONE, Notation.open("|F / F(t → ∞) − 1| = tol"), this::frictionSettling)
            .add();
    private final Scalar nusseltSettling = model.result(
                    "t_nusselt", NONE, Notation.open("|Nu / Nu(t → ∞) − 1| = tol"), this::nusseltSettling)
            .add();
    private final Scalar fieldSettling = model.result(
                    "t_field", NONE, Notation.open("max(|U_t|, |T_t|) = tol"), this::fieldSettling)
            .alias("field")
            .add();

    private ConeModel() {
        model.refuseName("N", "capitalN");
        model.refuseName("Ν", "capitalN");
        for (String word : new String[] {"local", "mean", "friction", "nusselt"}) {
            model.refuseName(word, "ambiguous");
        }
        model.safeToAsk("m");
        model.commonlyMeans("means.exponent", "m");
        model.commonlyMeans("means.temperature", "T", "Т", "Tw", "dT");
        model.commonlyMeans("means.time", "tau", "τ", "Fo");
        model.commonlyMeans("means.grashof", "Gr", "Ra", "L");
        model.commonlyMeans("means.angle", "phi", "φ", "angle");
        model.commonlyMeans("means.hartmann", "Ha", "B");
        model.commonlyMeans("means.radiation", "R", "Rd");
        model.solves(friction, nusselt, meanFriction, meanNusselt);
        model.solvesIf(this::radiates, totalNusselt);
        model.solvesIf(c -> c.has(y), u, v, temperature);
        model.solvesIf(c -> c.has(tolerance), frictionSettling, nusseltSettling, fieldSettling);
        model.slopeStep(this::slopeStep);
        model.cost(this::cost);
        model.function("CONE_FLOW").which("U", u).which("V", v).which("T", temperature);
        model.function("CONE_FRICTION").which("local", friction).which("mean", meanFriction);
        model.function("CONE_NUSSELT").which("local", nusselt).which("mean", meanNusselt);
        model.function("CONE_SETTLING")
                .which("friction", frictionSettling)
                .which("nusselt", nusseltSettling)
                .which("field", fieldSettling);
    }

    public static Model define() {
        return new ConeModel().model.build();
    }

    private ScalarBuilder input(String name, double low, double high) {
        return model.input(name, NONE).between(low, high).usually(low, high).slack(ROUNDING);
    }

    private ScalarBuilder field(String name, String equation, Field field) {
        return model.result(name, NONE, Notation.open(equation), c -> {
                    double distance = c.get(y);
                    double place = x(c, isTimed(c));
                    return field.at(coneAt(c, place), place, distance, time(c));
                })
                .equation("7");
    }

    private double friction(Case c) {
        double place = x(c, isTimed(c));
        return coneAt(c, place).friction(place, time(c));
    }

    private double nusselt(Case c) {
        double place = x(c, isTimed(c));
        return coneForNusselt(c, place).nusselt(place, time(c));
    }

    private double totalNusselt(Case c) {
        double byConduction =
                c.has(effective) ? Cone.effectivePrandtl(1, c.get(radiation)) : c.get(effective) / c.get(prandtl);
        return c.get(nusselt) / byConduction;
    }

    private double meanNusselt(Case c) {
        return coneForNusselt(c, 1).meanNusselt(time(c));
    }

    private double frictionSettling(Case c) {
        return coneForSettling(c).frictionSettling(x(c, true), c.get(tolerance));
    }

    private double nusseltSettling(Case c) {
        Cone cone = coneForSettling(c);
        double settled = cone.nusseltSettling(x(c, true), c.get(tolerance));
        if (isManual(c) && cone.zigzag(x(c, true), settled) > c.get(tolerance) / 2) {
            c.warn("zigzagSettling");
        }
        return settled;
    }

    private double fieldSettling(Case c) {
        return coneForSettling(c).fieldSettling(c.has(tolerance) ? c.get(tolerance) : FIELD_TOLERANCE);
    }

    /** For a result at the case's time. A mean is judged at the base, where most of the surface is. */
    private Cone coneAt(Case c, double place) {
        Cone cone = cone(c, isTimed(c));
        if (cone.isInApexWave(place, time(c))) {
            c.warn("apexWave", c.stated(time), Text.number(place));
        }
        return cone;
    }

    private Cone coneForNusselt(Case c, double place) {
        Cone cone = coneAt(c, place);
        double zigzag = cone.zigzag(place, time(c));
        if (zigzag > NOTICEABLE_ZIGZAG) {
            c.warn("zigzag", Text.number(100 * zigzag, 2));
        }
        return cone;
    }

    private Cone coneForSettling(Case c) {
        Cone cone = cone(c, true);
        if (cone.hasApexWave()) {
            c.warn("apexWaveSettling", c.stated(exponent));
        }
        return cone;
    }

    private Cone cone(Case c, boolean timed) {
        requireSolvable(c, timed);
        if (c.has(effective) && c.has(prandtl)) {
            c.warnUnused(prandtl, "overridden", effective, prandtl);
        }
        Cone cone = new Cone(c.get(effective), c.get(exponent), c.get(magnetic), c.get(method));
        if (cone.isCutShort()) {
            c.warn("cutShort", c.stated(effective));
        }
        return cone;
    }

    private void requireSolvable(Case c, boolean timed) {
        double p = c.get(effective);
        if (timed && (p < LEAST_TIMED_P || p > LARGEST_TIMED_P)) {
            Scalar typed = c.has(effective) || radiates(c) ? effective : prandtl;
            throw c.refusal("timedPrandtl", c.stated(typed), Text.exact(LEAST_TIMED_P), Text.exact(LARGEST_TIMED_P));
        }
        if (timed && c.get(magnetic) > LARGEST_TIMED_M) {
            throw c.refusal("timedMagnetic", c.stated(magnetic), Text.exact(LARGEST_TIMED_M));
        }
        if (!isManual(c) && (timed || c.get(magnetic) > 0) && c.get(exponent) > LARGEST_MARCHED_N) {
            throw c.refusal("steepWall", c.stated(exponent), Text.exact(LARGEST_MARCHED_N));
        }
    }

    private double effectivePrandtl(Case c) {
        double p = Cone.effectivePrandtl(c.get(prandtl), c.get(radiation));
        for (double limit : new double[] {LEAST_P, LEAST_TIMED_P, LARGEST_TIMED_P}) {
            if (Math.abs(p - limit) < ROUNDING * limit) {
                return limit;
            }
        }
        return p;
    }

    private double x(Case c, boolean timed) {
        if (timed && c.get(x) < LEAST_TIMED_X - ROUNDING) {
            throw c.refusal("timedX", c.stated(x), Text.exact(LEAST_TIMED_X));
        }
        return timed ? Math.max(c.get(x), LEAST_TIMED_X) : c.get(x);
    }

    private double time(Case c) {
        return c.has(time) ? c.get(time) : Cone.STEADY;
    }

    private boolean radiates(Case c) {
        return c.get(radiation) > 0;
    }

    private boolean isManual(Case c) {
        return c.get(method) == Method.MANUAL;
    }

    private boolean isTimed(Case c) {
        return c.has(time) || isManual(c);
    }

    /** The manual march stops after a whole number of time steps, which is all that its field's settling time is. */
    private double slopeStep(Case c, Scalar result) {
        if (!isManual(c)) {
            return REFINED_SLOPE_STEP;
        }
        return result == fieldSettling ? STAIRCASE_SLOPE_STEP : MANUAL_SLOPE_STEP;
    }

    private Cost cost(Case c, Scalar asked) {
        if (asked.canBeGiven()) {
            return Cost.each(1);
        }
        return new ConeCost(c.get(effective), c.get(exponent), c.get(magnetic), c.get(method))
                .of(reading(asked), time(c));
    }

    private Reading reading(Scalar asked) {
        if (asked == frictionSettling || asked == nusseltSettling || asked == fieldSettling) {
            return Reading.SETTLING;
        }
        if (asked == u || asked == v || asked == temperature) {
            return Reading.FIELD;
        }
        return asked == meanFriction || asked == meanNusselt ? Reading.MEAN : Reading.LOCAL;
    }

    @FunctionalInterface
    private interface Field {
        double at(Cone cone, double x, double y, double t);
    }
}
