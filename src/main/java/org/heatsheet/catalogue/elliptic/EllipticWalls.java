package org.heatsheet.catalogue.elliptic;

import static org.heatsheet.channel.elliptic.EllipticAnnulus.GREATEST_GAP;
import static org.heatsheet.channel.elliptic.EllipticAnnulus.LEAST_GAP;
import static org.heatsheet.channel.elliptic.EllipticAnnulus.LEAST_XI1;
import static org.heatsheet.units.Units.MM;
import static org.heatsheet.units.Units.NONE;

import org.heatsheet.channel.elliptic.EllipticAnnulus;
import org.heatsheet.model.Case;
import org.heatsheet.model.Derived;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.text.Refusal;
import org.heatsheet.text.Text;
import org.heatsheet.text.Texts;

/** The two ways to describe an elliptic annulus. A case gives one set of three, and the other is worked out. */
final class EllipticWalls {
    /** Rounding in the limit on xi1: one part in 1e9. */
    static final double XI1_SLACK = 1e-9 * LEAST_XI1;

    /** A full turn in radians, rounded up. */
    static final double TURN = 6.3;

    /** A computed value that differs by more than this share has been moved. */
    private static final double ROUNDING = 1e-11;

    final Scalar a1;
    final Scalar b1;
    final Scalar a2;
    final Scalar focal;
    final Scalar xi1;
    final Scalar xi2;
    private final Texts texts;
    /** As the given set describes it. */
    private final Derived<EllipticAnnulus> described;

    private final Derived<EllipticAnnulus> annulus;

    EllipticWalls(ModelBuilder model) {
        texts = model.texts();
        a1 = model.step("a1", MM, "c·cosh(xi1)", c -> described(c).a1())
                .above(0)
                .offered()
                .sample(10)
                .usually(0.3, 1000)
                .symbol("a₁")
                .add();
        b1 = model.step("b1", MM, "c·sinh(xi1)", c -> described(c).b1())
                .above(0)
                .offered()
                .sample(6)
                .usually(0.3, 1000)
                .symbol("b₁")
                .add();
        a2 = model.step("a2", MM, "c·cosh(xi2)", c -> described(c).a2())
                .above(0)
                .offered()
                .sample(14)
                .usually(0.3, 1000)
                .symbol("a₂")
                .add();
        // Zero is in range so that circles can show it; given as an input it is refused with a hint.
        focal = model.step("c", MM, "√(a1² − b1²)", c -> described(c).c())
                .atLeast(0)
                .offered()
                .usually(0.1, 900)
                .slip("slip.specificHeat", 900, 15_000)
                .add();
        xi1 = model.step("xi1", NONE, "atanh(b1/a1)", c -> Math.max(LEAST_XI1, innerWall(c)))
                .atLeast(LEAST_XI1)
                .slack(XI1_SLACK)
                .offered()
                .usually(LEAST_XI1, 6)
                .add();
        xi2 = model.step(
                        "xi2",
                        NONE,
                        "xi1 + Delta",
                        c -> innerWall(c) + described(c).gap())
                .above(0)
                .offered()
                .usually(LEAST_XI1 + LEAST_GAP, 8)
                .add();
        described = model.derived(EllipticAnnulus.class, this::build);
        annulus = model.derived(EllipticAnnulus.class, this::followOtherSet);
        model.check(this::refuseMixture);
    }

    EllipticAnnulus annulus(Case c) {
        return c.get(annulus);
    }

    private EllipticAnnulus described(Case c) {
        return c.get(described);
    }

    boolean areCircles(Case c) {
        return Double.isInfinite(described(c).xi1());
    }

    /** As the inner wall of a larger annulus. */
    double outerPerimeter(Case c) {
        double major = annulus(c).a2();
        return EllipticAnnulus.ofSemiAxes(major, Math.min(major, annulus(c).b2()), 2 * major)
                .perimeter();
    }

    boolean hasFoci(Case c) {
        return c.has(focal) || c.has(xi1) || c.has(xi2);
    }

    /** From the walls as elliptic coordinates. */
    static EllipticAnnulus between(Case c, double focalLength, Scalar inner, Scalar outer) {
        if (c.get(outer) > c.get(inner)) {
            EllipticAnnulus built = EllipticAnnulus.ofFoci(focalLength, c.get(inner), c.get(outer));
            if (built.hasGapInRange()) {
                return built;
            }
        }
        throw c.refusal(
                "gapOfFoci",
                c.stated(inner),
                c.stated(outer),
                Text.number(c.get(outer) - c.get(inner), 10),
                Text.exact(LEAST_GAP),
                Text.exact(GREATEST_GAP));
    }

    private boolean hasSemiAxes(Case c) {
        return c.has(a1) || c.has(b1) || c.has(a2);
    }

    private void refuseMixture(Case c) {
        if (hasFoci(c) && hasSemiAxes(c)) {
            Text mixed = texts.get(
                    "mixedWalls", c.has(a1) ? a1 : c.has(b1) ? b1 : a2, c.has(focal) ? focal : c.has(xi1) ? xi1 : xi2);
            boolean isOdd = c.has(focal) && !focal.isUsual(c.inCellUnit(focal));
            throw new Refusal(isOdd ? focal.withSlips(mixed, c.inCellUnit(focal), c.hasUnit(focal)) : mixed);
        }
    }

    private EllipticAnnulus build(Case c) {
        if (hasFoci(c)) {
            requireGiven(c, focal, xi1, xi2);
            return fromFoci(c);
        }
        if (hasSemiAxes(c)) {
            requireGiven(c, a1, b1, a2);
            return fromSemiAxes(c);
        }
        throw c.refusal("noWalls", Text.name("a1"));
    }

    /** A tolerance on the set that is worked out moves the walls as it would if that set were given. */
    private EllipticAnnulus followOtherSet(Case c) {
        EllipticAnnulus given = described(c);
        if (hasFoci(c)) {
            boolean stays = holds(c, a1, given.a1()) && holds(c, b1, given.b1()) && holds(c, a2, given.a2());
            return stays ? given : fromSemiAxes(c);
        }
        boolean stays = areCircles(c)
                || holds(c, focal, given.c())
                        && holds(c, xi1, Math.max(LEAST_XI1, given.xi1()))
                        && holds(c, xi2, given.xi1() + given.gap());
        return stays ? given : fromFoci(c);
    }

    private static boolean holds(Case c, Scalar computed, double value) {
        return Math.abs(c.get(computed) - value) <= ROUNDING * value;
    }

    private EllipticAnnulus fromFoci(Case c) {
        if (c.get(focal) == 0) {
            throw c.refusal("noFoci", c.stated(focal));
        }
        return between(c, c.get(focal), xi1, xi2);
    }

    private EllipticAnnulus fromSemiAxes(Case c) {
        if (!(0 < c.get(b1) && c.get(b1) <= c.get(a1) && c.get(a1) < c.get(a2))) {
            throw c.refusal("axesOutOfOrder", c.stated(a1), c.stated(b1), c.stated(a2));
        }
        EllipticAnnulus built = EllipticAnnulus.ofSemiAxes(c.get(a1), c.get(b1), c.get(a2));
        if (built.isTooFlat()) {
            throw c.refusal("tooFlat", c.stated(b1), Text.number(built.xi1(), 10), Text.exact(LEAST_XI1));
        }
        if (!built.hasGapInRange()) {
            throw c.refusal(
                    "gapOfAxes",
                    c.stated(a2),
                    Text.number(built.gap(), 10),
                    Text.exact(LEAST_GAP),
                    Text.exact(GREATEST_GAP));
        }
        return built;
    }

    private static void requireGiven(Case c, Scalar... set) {
        for (Scalar member : set) {
            if (!c.has(member)) {
                throw c.missing(member);
            }
        }
    }

    private double innerWall(Case c) {
        if (areCircles(c)) {
            throw c.refusal("circlesHaveNoXi");
        }
        return described(c).xi1();
    }
}
