package org.heatsheet.catalogue.cutting.zone;

import static org.heatsheet.units.Units.NEWTON;
import static org.heatsheet.units.Units.NONE;
import static org.heatsheet.units.Units.N_PER_MM2;

import org.heatsheet.catalogue.materials.Material;
import org.heatsheet.catalogue.materials.MaterialInputs;
import org.heatsheet.model.Case;
import org.heatsheet.model.Choice;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.formula.Notation;

/** The measured forces of a cut, and the constants of the two laws that estimate the main one. */
public final class ForceInputs {
    enum Law {
        HANDBOOK,
        KIENZLE
    }

    /** N: from a light finishing cut to heavy roughing. */
    static final double LEAST_USUAL = 5;

    static final double GREATEST_USUAL = 50_000;

    private static final Notation FROM_TABLE = Notation.lookedUp("HEAT_MATERIAL(work)");

    final Scalar measured;
    final Scalar measuredThrust;
    final Choice<Law> law;
    public final Scalar constant;
    public final Scalar depthExponent;
    public final Scalar feedExponent;
    final Scalar speedExponent;
    final Scalar specificForce;
    final Scalar thicknessExponent;
    final Scalar factor;
    private final MaterialInputs work;

    ForceInputs(ModelBuilder model, MaterialInputs work) {
        this.work = work;
        measured = model.input("Pz", NEWTON)
                .above(0)
                .usually(2 * LEAST_USUAL, GREATEST_USUAL)
                .alias("Fc", "Fz")
                .optional()
                .add();
        measuredThrust = model.input("Py", NEWTON)
                .usuallyZeroOr(LEAST_USUAL, GREATEST_USUAL)
                .alias("Fp", "Fy")
                .optional()
                .add();
        law = model.choice("forces", Law.HANDBOOK)
                .byDefault(this::usualLaw)
                .listedLast()
                .workingOnlyUnless(this::followsKienzle)
                .add();
        constant = model.input("Cp", NONE)
                .above(0)
                .usually(20, 450)
                .slip("slip.tenfold", value -> value / 10)
                .slip("slip.specificHeat", 450, 2500)
                .assumed(300)
                .add();
        depthExponent = model.input("xp", NONE).usually(0.7, 1.2).assumed(1).add();
        feedExponent = model.input("yp", NONE).usually(0.4, 1).assumed(0.75).add();
        speedExponent = model.input("np", NONE)
                .usually(-0.4, 0)
                .slip("slip.sign", value -> -value)
                .assumed(-0.15)
                .add();
        specificForce = model.step("kc11", N_PER_MM2, FROM_TABLE, this::specificForce)
                .notation(this::source)
                .above(0)
                .usually(300, 5000)
                .possibleFrom(10)
                .possibleUpTo(50_000)
                .alias("kc1.1", "kc1")
                .offered()
                .listedLast()
                .add();
        thicknessExponent = model.step("mc", NONE, FROM_TABLE, this::thicknessExponent)
                .notation(this::source)
                .atLeast(0)
                .below(1)
                .usually(0.1, 0.45)
                .slip("slip.complement", value -> 1 - value)
                .offered()
                .listedLast()
                .add();
        factor = model.input("force_factor", NONE)
                .above(0)
                .usually(0.3, 3)
                .byDefault(1)
                .listedLast()
                .workingOnlyUnless(this::followsKienzle)
                .add();
    }

    private Notation source(Case c) {
        Material material = c.get(work.material);
        return material.specificForce.isPresent()
                ? FROM_TABLE
                : Notation.lookedUp("fit(\"" + material.cutLaw.get().name + "\")");
    }

    /** Whether kc11 is a catalogue's, which has no term for the speed, rather than a fitted law's. */
    boolean isFromCatalogue(Case c) {
        return c.has(specificForce) || work.sourceOf(c, "kc11").specificForce.isPresent();
    }

    /** Whether the handbook's own constants are known to be for another kind of material. */
    boolean isBeyondHandbook(Case c) {
        return c.hasListed(work.material) && !c.get(work.material).structuralSteel && !c.has(constant);
    }

    private boolean followsKienzle(Case c) {
        return c.get(law) == Law.KIENZLE;
    }

    private String usualLaw(Case c) {
        return c.has(specificForce) || isBeyondHandbook(c) ? "kienzle" : "handbook";
    }

    private double specificForce(Case c) {
        Material material = work.sourceOf(c, "kc11");
        return N_PER_MM2.toSi(material.specificForce.orElseGet(() -> material.cutLaw.get().specificForce));
    }

    private double thicknessExponent(Case c) {
        Material material = work.sourceOf(c, "mc");
        return material.forceExponent.orElseGet(() -> material.cutLaw.get().forceExponent);
    }
}
