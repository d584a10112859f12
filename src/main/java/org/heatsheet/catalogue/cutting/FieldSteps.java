package org.heatsheet.catalogue.cutting;

import static org.heatsheet.units.Units.KELVIN;
import static org.heatsheet.units.Units.MM;
import static org.heatsheet.units.Units.NONE;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.heatsheet.catalogue.cutting.zone.ChipSteps;
import org.heatsheet.catalogue.cutting.zone.CutInputs;
import org.heatsheet.machining.Rectangle;
import org.heatsheet.model.Case;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.formula.Notation;

/** Lab 2: the temperature field of a dry tool. */
final class FieldSteps {
    /** In contact lengths. */
    private static final double FURTHEST_USUAL = 100;

    /** The point, which is declared before any step. */
    static final class Point {
        private final Scalar x;
        private final Scalar y;
        private final Scalar z;

        Point(ModelBuilder model) {
            x = coordinate(model, "x");
            y = coordinate(model, "y");
            z = coordinate(model, "z");
        }

        private static Scalar coordinate(ModelBuilder model, String name) {
            return model.input(name, MM).usually(-50, 50).assumed(0).add();
        }
    }

    final Scalar flankScale;
    final Scalar edgeRise;
    final Scalar peakRise;
    final Scalar pointRise;
    final Scalar highestRise;
    private final CutInputs in;
    private final ChipSteps chip;
    private final Warming warming;
    private final BalanceSteps balance;
    private final Point point;
    private final Supplier<WholeFieldSteps> whole;
    private final Scalar halfWidth;
    private final Scalar wearRatio;
    private final Scalar psi;
    private final Scalar eta;
    private final Scalar zeta;
    private final Scalar rakeShape;
    private final Scalar flankShape;

    FieldSteps(
            ModelBuilder model,
            CutInputs in,
            ChipSteps chip,
            Warming warming,
            BalanceSteps balance,
            Point point,
            Supplier<WholeFieldSteps> whole) {
        this.whole = whole;
        this.in = in;
        this.chip = chip;
        this.warming = warming;
        this.balance = balance;
        this.point = point;
        flankScale = model.step(
                        "P2",
                        KELVIN,
                        "K_beta·q2·l / (4π·lambda_t)",
                        c -> balance.fieldScale(c, balance.flankFluxOfWorn(c)))
                .usually(-20_000, 20_000)
                .equation("2.3")
                .add();
        // A result, so that a coolant's coefficient typed as "alpha" is refused rather than misread.
        halfWidth = model.result("alpha", NONE, "b / (2l)", chip::halfWidth).add();
        wearRatio =
                model.result("chi", NONE, "h / l", c -> relative(c, in.wear)).add();
        edgeRise = model.result("theta_edge", KELVIN, "", c -> onRake(c, 0))
                .notation(c -> warming.write(c, RectangleFormulas.HALF_AT_EDGE.times("2·P1"), "P1·R(0, 0, 0; 1)"))
                .symbol("Θ_edge")
                .equation("2.6")
                .alias("rake_edge")
                .add();
        peakRise = model.result("theta_peak", KELVIN, "", c -> onRake(c, 0.5))
                .notation(c -> warming.write(c, RectangleFormulas.HALF_AT_MIDDLE.times("2·P1"), "P1·R(0.5, 0, 0; 1)"))
                .symbol("Θ_peak")
                .equation("2.7")
                .alias("rake_peak")
                .add();
        psi = addRelative(model, "psi", point.x);
        eta = addRelative(model, "eta", point.y);
        zeta = addRelative(model, "zeta", point.z);
        rakeShape = model.step("T1", NONE, "", c -> shape(c, c.get(psi), c.get(eta), c.get(zeta), 1))
                .notation(c -> warming.write(c, RectangleFormulas.RAKE_FIELD, "R(psi, eta, zeta; 1)"))
                .atLeast(0)
                .usually(0, 15)
                .slip("slip.temperature", 15, 2000)
                .equation("2.4")
                .add();
        flankShape = model.step("T2", NONE, "", this::flankShape)
                .notation(c -> warming.write(c, RectangleFormulas.FLANK_FIELD, "R(eta, psi, zeta; chi)"))
                .atLeast(0)
                .usually(0, 15)
                .slip("slip.temperature", 15, 2000)
                .equation("2.5")
                .add();
        pointRise = model.result("theta_point", KELVIN, "", this::pointRise)
                .notation(c -> in.isField(c)
                        ? WholeFieldSteps.SOLVED
                        : Notation.closed(in.isWorn(c) ? "P1·T1 + P2·T2" : "P1·T1"))
                .symbol("Θ_point")
                .equation(c -> in.isField(c) ? "" : "2.3")
                .alias("point")
                .add();
        highestRise = model.result("theta_max", KELVIN, "", this::highest)
                .notation(c -> in.isField(c)
                        ? WholeFieldSteps.SOLVED
                        : Notation.open("max(P1·T1 + P2·T2), 0 ≤ x ≤ l, 0 ≤ y ≤ h, x·y = z = 0"))
                .symbol("Θ_max")
                .alias("max")
                .add();
        model.review(zeta, this::reviewZeta);
        model.review(point.x, this::reviewPoint);
        model.review(edgeRise, this::reviewRakeSource);
        model.review(peakRise, this::reviewRakeSource);
        in.warnIfTooHot(highestRise, pointRise);
    }

    private Scalar addRelative(ModelBuilder model, String name, Scalar coordinate) {
        Scalar relative = model.step(name, NONE, coordinate.name() + " / l", c -> relative(c, coordinate))
                .oftenGiven()
                .usually(-FURTHEST_USUAL, FURTHEST_USUAL)
                .add();
        model.overrides(relative, coordinate);
        return relative;
    }

    boolean hasPoint(Case c) {
        return c.has(point.x)
                || c.has(point.y)
                || c.has(point.z)
                || c.has(psi)
                || c.has(eta)
                || c.has(zeta)
                || c.has(rakeShape)
                || c.has(flankShape);
    }

    /** Many books write ζ for the chip ratio, which would then be estimated without the user's knowing why. */
    private void reviewZeta(Case c) {
        if (!c.has(psi) && !c.has(eta) && looksLike(c, zeta, in.compression)) {
            c.warn("zetaIsNotChip", c.stated(zeta));
        }
    }

    /** Handbooks list the exponents x and y beside Cp. */
    private void reviewPoint(Case c) {
        if (c.has(in.force.constant)
                && looksLike(c, point.x, in.force.depthExponent)
                && looksLike(c, point.y, in.force.feedExponent)) {
            c.warn("pointIsNotExponents", c.stated(point.x), c.stated(point.y));
        }
    }

    private static boolean looksLike(Case c, Scalar given, Scalar other) {
        return c.has(given) && !c.has(other) && other.isUsual(c.inCellUnit(given));
    }

    private void reviewRakeSource(Case c) {
        if (c.get(balance.rakeScale) < 0) {
            c.note("rakeIsSink", c.stated(balance.rakeScale));
        }
    }

    private double relative(Case c, Scalar length) {
        return c.get(length) / c.get(chip.contact);
    }

    private double shape(Case c, double along, double above, double sideways, double length) {
        return warming.factor(c) * Rectangle.at(along, above, sideways, length, c.get(halfWidth), warming.fourier(c));
    }

    private double flankShape(Case c) {
        in.requireWorn(c);
        return shape(c, c.get(eta), c.get(psi), c.get(zeta), c.get(wearRatio));
    }

    private double onRake(Case c, double along) {
        requireDry(c);
        return c.get(balance.rakeScale) * shape(c, along, 0, 0, 1);
    }

    /** The one of z and zeta that is given, if any. */
    Optional<Scalar> givenSideways(Case c) {
        return Stream.of(point.z, zeta).filter(c::has).findFirst();
    }

    private double inWholeField(Case c) {
        if (c.get(psi) < 0 || c.get(eta) < 0) {
            throw c.refusal("field.outsideTool", c.get(psi) < 0 ? point.x : point.y);
        }
        return whole.get().of(c).riseInTool(c.get(psi) * c.get(chip.contact), c.get(eta) * c.get(chip.contact));
    }

    private double pointRise(Case c) {
        if (in.isField(c)) {
            return inWholeField(c);
        }
        requireDry(c);
        if (c.get(psi) < 0 || c.get(eta) < 0) {
            c.warn("outsideTool");
        }
        double fromFlank = in.isWorn(c) ? c.get(flankScale) * c.get(flankShape) : 0;
        return BalanceSteps.warnIfBelowAmbient(c, pointRise, c.get(balance.rakeScale) * c.get(rakeShape) + fromFlank);
    }

    private double highest(Case c) {
        if (in.isField(c)) {
            return whole.get().of(c).highestRise();
        }
        if (!in.isWorn(c)) {
            return Math.max(onRake(c, 0.5), onRake(c, 0));
        }
        requireDry(c);
        double ofRake = c.get(balance.rakeScale);
        double ofFlank = c.get(flankScale);
        double chi = c.get(wearRatio);
        DoubleBinaryOperator field = (x, y) -> ofRake * shape(c, x, y, 0, 1) + ofFlank * shape(c, y, x, 0, chi);
        return Math.max(
                ContactMaximum.of(x -> field.applyAsDouble(x, 0)),
                ContactMaximum.of(share -> field.applyAsDouble(0, share * chi)));
    }

    private void requireDry(Case c) {
        if (balance.isCooled(c)) {
            throw c.refusal("cooledField");
        }
    }
}
