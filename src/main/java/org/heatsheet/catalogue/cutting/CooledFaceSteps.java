package org.heatsheet.catalogue.cutting;

import static org.heatsheet.units.Units.MM;
import static org.heatsheet.units.Units.NONE;
import static org.heatsheet.units.Units.PER_MM;
import static org.heatsheet.units.Units.W_PER_M2_K;

import java.util.function.ToDoubleFunction;
import org.heatsheet.catalogue.cutting.zone.ChipSteps;
import org.heatsheet.catalogue.cutting.zone.CutInputs;
import org.heatsheet.machining.Wedge;
import org.heatsheet.model.Case;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.ScalarBuilder;
import org.heatsheet.model.formula.Notation;
import org.heatsheet.units.Unit;

/** Lab 6: a coolant on a square of one face, and what it takes off the temperatures of the two contacts. */
final class CooledFaceSteps {
    /** A square typed as wide as the cut covers it, although b = t / sin φ is rounded. */
    private static final double ROUNDING = 1e-12;

    /** The two inputs of a face, which are declared before any step. */
    static final class Inputs {
        private final int face;
        private final Scalar coefficient;
        private final Scalar side;

        /** Face 1 is the rake and face 2 the flank. */
        Inputs(ModelBuilder model, int face) {
            this.face = face;
            coefficient = model.input("alpha" + face, W_PER_M2_K)
                    .atLeast(0)
                    .zeroIsOwnCase()
                    .usuallyZeroOr(100, 5e5)
                    .assumed(0)
                    .add();
            side = model.input("l0" + face, MM)
                    .atLeast(0)
                    .provided(c -> face == 1 ? "max(b, l) ≤ l01" : "max(b, h) ≤ l02")
                    .usuallyZeroOr(1, 100)
                    .optional()
                    .add();
        }
    }

    private final CutInputs in;
    private final ChipSteps chip;
    private final InfluenceSteps influence;
    private final Inputs coolant;
    private final boolean isRake;
    private final Scalar gain;
    private final Scalar squareOwn;
    private final Scalar squareAcross;
    private final Scalar ownLoss;
    private final Scalar acrossLoss;

    CooledFaceSteps(ModelBuilder model, CutInputs in, ChipSteps chip, InfluenceSteps influence, Inputs coolant) {
        this.in = in;
        this.chip = chip;
        this.influence = influence;
        this.coolant = coolant;
        isRake = coolant.face == 1;
        String side = coolant.side.name();
        gain = step(model, "g", PER_MM, "alpha·(2·l0 / (b + l))^−0.86 / lambda_t", this::gain)
                .atLeast(0)
                .usuallyZeroOr(1e-4, 20)
                .equation(isRake ? "6.1" : "6.5")
                .add();
        squareOwn = model.result("M0" + coolant.face, NONE, "", this::squareOwn)
                .notation(influence::squareNotation)
                .workingOnly()
                .add();
        squareAcross = model.result("N0" + coolant.face, NONE, "", this::squareAcross)
                .notation(c -> influence.acrossNotation(c, side, isRake ? "h" : "l", side))
                .workingOnly()
                .add();
        ownLoss = step(model, "a", NONE, "g·(l0·M0 − l·M)", this::ownLoss)
                .provided(c -> isCooled(c) ? isRake ? "l·M1 < l01·M01" : "h·M2 < l02·M02" : "")
                .atLeast(0)
                .usuallyZeroOr(1e-3, 100)
                .add();
        acrossLoss = step(model, "c", NONE, "g·(l0·N0 − l·N)", this::acrossLoss)
                .usually(-1, 100)
                .add();
        model.check(this::requireFace);
    }

    /** The name and the formula leave out the face's number, and l is the length of its contact. */
    private ScalarBuilder step(
            ModelBuilder model, String name, Unit unit, String formula, ToDoubleFunction<Case> rule) {
        Notation numbered = Notation.closed(formula).with("l", isRake ? "l" : "h");
        for (String part : "g alpha l0 M0 M N0 N".split(" ")) {
            numbered = numbered.with(part, part + coolant.face);
        }
        Notation ofFace = numbered;
        return model.step(name + coolant.face, unit, ofFace, c -> isCooled(c) ? rule.applyAsDouble(c) : 0)
                .notation(c -> isCooled(c) ? ofFace : Notation.closed("0"))
                .equation(isRake ? "6.2" : "6.6");
    }

    boolean isCooled(Case c) {
        return (isWetted(c) || c.has(gain) || c.has(ownLoss) || c.has(acrossLoss)) && (isRake || in.isWorn(c));
    }

    /** a1 or a2: the share of its own contact's rise that the coolant takes off. */
    double own(Case c) {
        return isCooled(c) ? c.get(ownLoss) : 0;
    }

    /** c1 or c2: the share of that rise that it takes off the other contact. */
    double across(Case c) {
        return isCooled(c) && in.isWorn(c) ? c.get(acrossLoss) : 0;
    }

    private boolean isWetted(Case c) {
        return c.has(coolant.coefficient) && c.get(coolant.coefficient) > 0;
    }

    private void requireFace(Case c) {
        if (!isWetted(c)) {
            return;
        }
        if (!isRake && !in.isWorn(c)) {
            throw c.refusal("sharpToolCooled", c.stated(coolant.coefficient));
        }
        if (!c.has(coolant.side)) {
            throw c.refusal("noSquare", c.stated(coolant.coefficient), coolant.side);
        }
        requireCover(c);
    }

    private double coveringSide(Case c) {
        requireCover(c);
        return c.get(coolant.side);
    }

    private void requireCover(Case c) {
        Scalar contact = isRake ? chip.contact : in.wear;
        if (c.get(coolant.side) < (1 - ROUNDING) * Math.max(c.get(chip.width), c.get(contact))) {
            throw c.refusal("smallSquare", c.stated(coolant.side), c.stated(chip.width), c.stated(contact));
        }
    }

    private double contact(Case c, boolean onRake) {
        return onRake ? c.get(chip.contact) : in.wornLength(c);
    }

    private double gain(Case c) {
        double meanShare = Wedge.cooledSquareFit(coveringSide(c), contact(c, isRake), c.get(chip.width));
        return c.get(coolant.coefficient) * meanShare / c.get(in.toolConductivity);
    }

    private double squareOwn(Case c) {
        return influence.own(c, coveringSide(c), 1);
    }

    private double squareAcross(Case c) {
        double side = coveringSide(c);
        return influence.across(c, side, contact(c, !isRake), side);
    }

    private double ownLoss(Case c) {
        double side = coveringSide(c);
        double ofContact = contact(c, isRake) * c.get(isRake ? influence.rakeOwn : influence.flankOwn);
        double ofSquare = side * c.get(squareOwn);
        if (ofSquare <= ofContact) {
            throw c.refusal("idleSquare", c.stated(coolant.side), ownLoss);
        }
        return c.get(gain) * (ofSquare - ofContact);
    }

    private double acrossLoss(Case c) {
        double side = coveringSide(c);
        double ofContact = contact(c, isRake) * c.get(isRake ? influence.rakeAcross : influence.flankAcross);
        return c.get(gain) * (side * c.get(squareAcross) - ofContact);
    }
}
