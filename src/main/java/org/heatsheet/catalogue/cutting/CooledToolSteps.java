package org.heatsheet.catalogue.cutting;

import static org.heatsheet.units.Units.M2_K_PER_W;
import static org.heatsheet.units.Units.NONE;

import org.heatsheet.catalogue.cutting.zone.ChipSteps;
import org.heatsheet.catalogue.cutting.zone.CutInputs;
import org.heatsheet.machining.ToolResponse;
import org.heatsheet.model.Case;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;

/**
 * Lab 6: Θ1 = S1 − a1 Θ1 − c2 Θ2 and Θ2 = S2 − c1 Θ1 − a2 Θ2, solved for Θ1 and Θ2. They are then linear in the fluxes
 * as on a dry tool, with other coefficients, so the dry tool's closed form gives the fluxes.
 */
final class CooledToolSteps implements Cooling {
    private final CutInputs in;
    private final ChipSteps chip;
    private final CooledFaceSteps rake;
    private final CooledFaceSteps flank;
    private final Coefficients dryTool;
    private final Coefficients cooledTool;

    CooledToolSteps(
            ModelBuilder model,
            CutInputs in,
            ChipSteps chip,
            Coefficients dryTool,
            CooledFaceSteps rake,
            CooledFaceSteps flank) {
        this.in = in;
        this.chip = chip;
        this.rake = rake;
        this.flank = flank;
        this.dryTool = dryTool;
        Scalar rakeOwn = addCoefficient(model, 1, dryTool.rakeOwn, dryTool.rakeAcross);
        cooledTool = new Coefficients(
                rakeOwn,
                addCoefficient(model, 2, dryTool.flankAcross, dryTool.flankOwn),
                addCoefficient(model, 2, dryTool.rakeOwn, dryTool.rakeAcross),
                addCoefficient(model, 1, dryTool.flankAcross, dryTool.flankOwn),
                model.result("K5", M2_K_PER_W, "K4 + (M1c − M1)·l / lambda_t", c -> rakeResistance(c, rakeOwn))
                        .equation(c -> equation(c, "", "6.3", "6.7"))
                        .workingOnly()
                        .add());
    }

    private Scalar addCoefficient(ModelBuilder model, int contact, Scalar onRake, Scalar onFlank) {
        return model.result(
                        (contact == 1 ? onRake : onFlank).name() + "c",
                        NONE,
                        "",
                        c -> cooled(c, contact, onRake, onFlank))
                .formula(c -> cooledFormula(c, contact, onRake, onFlank))
                .equation(c -> equation(c, "", "6.2", "6.6"))
                .workingOnly()
                .add();
    }

    private double rakeResistance(Case c, Scalar rakeOwn) {
        double change = c.get(rakeOwn) - c.get(dryTool.rakeOwn);
        return c.get(dryTool.rakeResistance) + change * c.get(chip.contact) / c.get(in.toolConductivity);
    }

    @Override
    public boolean isCooled(Case c) {
        return rake.isCooled(c) || flank.isCooled(c);
    }

    @Override
    public Coefficients coefficients(Case c) {
        return isCooled(c) ? cooledTool : dryTool;
    }

    @Override
    public double cooled(Case c, int contact, Scalar onRake, Scalar onFlank) {
        if (!isCooled(c)) {
            return c.get(contact == 1 ? onRake : onFlank);
        }
        double atFlank = contact == 2 || in.isWorn(c) ? c.get(onFlank) : 0;
        ToolResponse pair = new ToolResponse(c.get(onRake), 0, atFlank, 0)
                .cooled(rake.own(c), rake.across(c), flank.own(c), flank.across(c));
        return contact == 1 ? pair.rakeRise(1, 0) : pair.flankRise(1, 0);
    }

    @Override
    public String cooledFormula(Case c, int contact, Scalar onRake, Scalar onFlank) {
        String here = (contact == 1 ? onRake : onFlank).name();
        String there = (contact == 1 ? onFlank : onRake).name();
        boolean cooledHere = (contact == 1 ? rake : flank).isCooled(c);
        int other = 3 - contact;
        if (!(contact == 1 ? flank : rake).isCooled(c)) {
            return cooledHere ? here + " / (1 + a" + contact + ")" : here;
        }
        String taken = " − c" + other + "·" + there;
        return cooledHere
                ? "((1 + a" + other + ")·" + here + taken + ") / ((1 + a1)·(1 + a2) − c1·c2)"
                : here + taken + " / (1 + a" + other + ")";
    }

    @Override
    public String equation(Case c, String dry, String rakeCooled, String flankCooled) {
        if (!flank.isCooled(c)) {
            return rake.isCooled(c) ? rakeCooled : dry;
        }
        return rake.isCooled(c) ? rakeCooled + ", " + flankCooled : flankCooled;
    }
}
