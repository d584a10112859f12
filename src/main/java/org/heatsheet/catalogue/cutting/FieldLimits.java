package org.heatsheet.catalogue.cutting;

import static org.heatsheet.units.Units.MM;

import org.heatsheet.catalogue.cutting.zone.ChipSteps;
import org.heatsheet.catalogue.cutting.zone.CutInputs;
import org.heatsheet.field.CutProblem;
import org.heatsheet.model.Case;
import org.heatsheet.text.Text;

/** Says what the method field rests on, and where its wedge or its grid no longer holds its accuracy. */
final class FieldLimits {
    // Found against the three-dimensional solution: see the method's page.
    private static final double THINNEST_WEDGE = 55;
    private static final double BLUNTEST_WEDGE = 125;
    private static final double LEAST_PECLET = 0.3;
    private static final double MOST_PECLET = 3000;
    private static final double NARROWEST = 0.1;
    private static final double SHORTEST_WEAR = 0.002;

    private static final double ROUNDING = 1e-9;

    private FieldLimits() {}

    static void review(Case c, CutProblem cut, CutInputs in, ChipSteps chip) {
        c.note(c.has(chip.contact) ? "field.unproven" : "field.unprovenLength", c.stated(chip.contact));
        double wedge = c.inCellUnit(in.wedgeAngle);
        if (wedge < THINNEST_WEDGE || wedge > BLUNTEST_WEDGE) {
            c.warn("field.wedge", c.stated(in.wedgeAngle), Text.exact(THINNEST_WEDGE), Text.exact(BLUNTEST_WEDGE));
        }
        if (cut.wedgeAngle + cut.rakeAngle > Math.PI / 2 + ROUNDING) {
            c.warn("field.noClearance", c.stated(in.wedgeAngle), c.stated(in.rakeAngle));
        }
        double peclet = cut.speed * cut.thickness / cut.workDiffusivity;
        if (peclet < LEAST_PECLET || peclet > MOST_PECLET) {
            c.warn(
                    "field.speed",
                    c.stated(in.speed),
                    Text.number(peclet, 3),
                    Text.exact(LEAST_PECLET),
                    Text.exact(MOST_PECLET));
        }
        if (cut.width < NARROWEST * cut.longerContact()) {
            c.warn("field.narrow", c.stated(chip.width), MM.amount(cut.longerContact()));
        }
        if (cut.flankLength > 0 && cut.flankLength < SHORTEST_WEAR * cut.rakeLength) {
            c.warn("field.shortWear", c.stated(in.wear), MM.amount(SHORTEST_WEAR * cut.rakeLength));
        }
    }
}
