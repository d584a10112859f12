package org.heatsheet.catalogue.cutting;

import org.heatsheet.catalogue.cutting.zone.ChipSteps;
import org.heatsheet.catalogue.cutting.zone.CutInputs;
import org.heatsheet.machining.ToolResponse;
import org.heatsheet.model.Case;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.formula.Notation;

/** The steps that stand for a tool in the heat balance: M1, M2, N1, N2 and K4, or their cooled counterparts. */
final class Coefficients {
    final Scalar rakeOwn;
    final Scalar flankOwn;
    final Scalar rakeAcross;
    final Scalar flankAcross;
    final Scalar rakeResistance;

    Coefficients(Scalar rakeOwn, Scalar flankOwn, Scalar rakeAcross, Scalar flankAcross, Scalar rakeResistance) {
        this.rakeOwn = rakeOwn;
        this.flankOwn = flankOwn;
        this.rakeAcross = rakeAcross;
        this.flankAcross = flankAcross;
        this.rakeResistance = rakeResistance;
    }

    ToolResponse response(Case c, CutInputs in, ChipSteps chip) {
        double rake = c.get(chip.contact) / c.get(in.toolConductivity);
        if (!in.isWorn(c)) {
            return new ToolResponse(c.get(rakeOwn) * rake, 0, 0, 0);
        }
        double flank = c.get(in.wear) / c.get(in.toolConductivity);
        return new ToolResponse(
                c.get(rakeOwn) * rake, c.get(flankAcross) * flank, c.get(rakeAcross) * rake, c.get(flankOwn) * flank);
    }

    /** A formula of the dry tool, in these steps' names. */
    Notation rename(Notation formula) {
        return formula.with("M1", rakeOwn.name())
                .with("M2", flankOwn.name())
                .with("N1", rakeAcross.name())
                .with("N2", flankAcross.name())
                .with("K4", rakeResistance.name());
    }
}
