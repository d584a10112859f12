package org.heatsheet.catalogue.cutting;

import static org.heatsheet.units.Units.NONE;

import org.heatsheet.catalogue.cutting.zone.ChipSteps;
import org.heatsheet.catalogue.cutting.zone.CutInputs;
import org.heatsheet.machining.Wedge;
import org.heatsheet.model.Case;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.formula.Notation;

/** The influence coefficients of the two contacts, from the integrals or from the manual's fits. */
final class InfluenceSteps {
    /** The Km at which the fits agree with the integrals. */
    private static final double NATURAL_SCALE = 10;

    private static final double WIDEST_FITTED = 10;
    /** A contact that is ten times as wide as long but for rounding is within the fit. */
    private static final double ROUNDING = 1e-12;

    private static final String OWN_INTEGRAL = "K_beta/4π·⟨R(x, 0, 0)⟩, 0 < x < 1, α = ";

    private static final Notation OWN_FIT = Notation.closed("Km·(4.88 + 2.64·√aspect·lg aspect)·[beta]^−0.85");

    final Scalar mirrors;
    final Scalar rakeOwn;
    final Scalar flankOwn;
    final Scalar rakeAcross;
    final Scalar flankAcross;
    private final CutInputs in;
    private final ChipSteps chip;
    private final Warming warming;
    private final Scalar rakeAspect;
    private final Scalar flankAspect;

    InfluenceSteps(ModelBuilder model, CutInputs in, ChipSteps chip, Warming warming) {
        this.in = in;
        this.chip = chip;
        this.warming = warming;
        mirrors = model.step("K_beta", NONE, "360° / beta", c -> 360 / c.inCellUnit(in.wedgeAngle))
                .above(0)
                .usually(2, 9)
                .add();
        rakeAspect = model.result("eta1", NONE, "b / l", c -> c.get(chip.width) / c.get(chip.contact))
                .workingOnlyUnless(in::isManual)
                .add();
        flankAspect = model.result("eta2", NONE, "b / h", c -> c.get(chip.width) / in.wornLength(c))
                .workingOnlyUnless(in::isManual)
                .add();
        rakeOwn = model.step("M1", NONE, "", this::rakeOwn)
                .notation(c -> ownNotation(c, "eta1", "l"))
                .above(0)
                .usually(0.05, 6)
                .add();
        flankOwn = model.step("M2", NONE, "", this::flankOwn)
                .notation(c -> ownNotation(c, "eta2", "h"))
                .above(0)
                .usually(0.05, 6)
                .add();
        rakeAcross = model.step("N1", NONE, "", this::rakeAcross)
                .notation(c ->
                        usesChart(c, in.rakeChart) ? chartNotation(c, "eta1", "B1") : acrossNotation(c, "l", "h", "b"))
                .atLeast(0)
                .usually(0.01, 5)
                .add();
        flankAcross = model.step("N2", NONE, "", this::flankAcross)
                .notation(this::flankAcrossNotation)
                .atLeast(0)
                .usually(0.01, 5)
                .add();
        model.check(c -> {
            in.warnIfIgnored(c, in.fitScale);
            in.warnIfIgnored(c, in.rakeChart);
            in.warnIfIgnored(c, in.flankChart);
        });
    }

    /** The coefficient for itself of a patch {@code aspect} times as wide as long, by the case's method and at its time. */
    double own(Case c, double length, double aspect) {
        return in.isManual(c)
                ? c.get(in.fitScale) * Wedge.ownFit(aspect, c.inCellUnit(in.wedgeAngle)) * warming.factor(c)
                : Wedge.own(c.get(mirrors), length, aspect * length, spread(c));
    }

    /** The coefficient of any patch for its neighbour on the other face. */
    double across(Case c, double length, double neighbour, double width) {
        double integral = Wedge.across(c.get(mirrors), length, neighbour, width, spread(c));
        return in.isManual(c) ? c.get(in.fitScale) / NATURAL_SCALE * integral * warming.factor(c) : integral;
    }

    private double spread(Case c) {
        return warming.fourier(c) * c.get(chip.contact) * c.get(chip.contact);
    }

    private double rakeOwn(Case c) {
        warnOutsideFit(c, rakeAspect, "rakeOutsideFit");
        return own(c, c.get(chip.contact), c.get(rakeAspect));
    }

    private double flankOwn(Case c) {
        warnOutsideFit(c, flankAspect, "flankOutsideFit");
        return own(c, in.wornLength(c), c.get(flankAspect));
    }

    private void warnOutsideFit(Case c, Scalar aspect, String warning) {
        if (in.isManual(c) && (c.get(aspect) < 1 - ROUNDING || c.get(aspect) > WIDEST_FITTED + ROUNDING)) {
            c.warn(warning, c.stated(aspect));
        }
    }

    private double rakeAcross(Case c) {
        double wear = in.wornLength(c);
        return usesChart(c, in.rakeChart)
                ? fromChart(c, rakeAspect, in.rakeChart)
                : across(c, c.get(chip.contact), wear, c.get(chip.width));
    }

    private double flankAcross(Case c) {
        if (usesChart(c, in.flankChart)) {
            return fromChart(c, flankAspect, in.flankChart);
        }
        return mirrorsRake(c) ? c.get(rakeAcross) : across(c, in.wornLength(c), c.get(chip.contact), c.get(chip.width));
    }

    /** The integral is symmetric in the two lengths, so N1 serves for N2 unless it came from elsewhere. */
    private boolean mirrorsRake(Case c) {
        return !c.has(rakeAcross) && !usesChart(c, in.rakeChart);
    }

    private boolean usesChart(Case c, Scalar chart) {
        return c.has(chart) && in.isManual(c);
    }

    private double fromChart(Case c, Scalar aspect, Scalar chart) {
        return c.get(in.fitScale) * Wedge.acrossFit(c.get(aspect), c.get(chart)) * warming.factor(c);
    }

    private Notation ownNotation(Case c, String aspect, String length) {
        return warming.write(
                c,
                (in.isManual(c) ? OWN_FIT : RectangleFormulas.OWN).with("aspect", aspect),
                OWN_INTEGRAL + "b/2" + length);
    }

    /** How {@link #own} reads for a square. */
    Notation squareNotation(Case c) {
        return warming.write(
                c,
                in.isManual(c) ? Notation.closed("Km·4.88·[beta]^−0.85") : RectangleFormulas.OWN_OF_SQUARE,
                OWN_INTEGRAL + "0.5");
    }

    /** How {@link #across} reads for the quantities with these names. */
    Notation acrossNotation(Case c, String length, String neighbour, String width) {
        Notation integral = RectangleFormulas.across(length, neighbour, width);
        return warming.write(
                c,
                in.isManual(c) ? integral.times("Km/10") : integral,
                "K_beta/4π·⟨R(0, y, 0)⟩, 0 < y < " + neighbour + "/" + length + ", α = " + width + "/2" + length);
    }

    private Notation flankAcrossNotation(Case c) {
        if (usesChart(c, in.flankChart)) {
            return chartNotation(c, "eta2", "B2");
        }
        return mirrorsRake(c) ? Notation.closed("N1") : acrossNotation(c, "h", "l", "b");
    }

    private Notation chartNotation(Case c, String aspect, String chart) {
        // Only the manual reads charts, and it takes no integrals.
        return warming.write(
                c,
                Notation.closed("Km·(0.04 + 0.02·aspect^0.6·lg aspect)·B")
                        .with("aspect", aspect)
                        .with("B", chart),
                "");
    }
}
