package org.heatsheet.catalogue.cutting;

import static org.heatsheet.units.Units.KELVIN;
import static org.heatsheet.units.Units.MM;
import static org.heatsheet.units.Units.NONE;
import static org.heatsheet.units.Units.WATT;

import java.util.function.Consumer;
import org.heatsheet.catalogue.cutting.zone.ChipSteps;
import org.heatsheet.catalogue.cutting.zone.CutEstimates;
import org.heatsheet.catalogue.cutting.zone.CutInputs;
import org.heatsheet.catalogue.cutting.zone.CutSourceSteps;
import org.heatsheet.field.CutField;
import org.heatsheet.field.CutField.Body;
import org.heatsheet.field.CutProblem;
import org.heatsheet.model.Case;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Cost;
import org.heatsheet.model.Derived;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.formula.Notation;

/** The method field: the powers of the three sources, and the field in chip, part and tool that they make. */
final class WholeFieldSteps {
    enum Friction {
        STICKING,
        UNIFORM
    }

    enum Geometry {
        TURNING,
        ORTHOGONAL
    }

    static final Notation SOLVED = Notation.open("FEM(P_shear, P_rake, P_flank)");

    private static final double SOLVE_MICROS = 4000;

    /** In lengths of the longer contact, with room for a point that is computed to lie just there. */
    private static final double REACH = 3 * (1 + 1e-9);

    /** The shares of a solution that rounding has spared add up to 1 far more closely. */
    private static final double UNBALANCED = 1e-5;

    final Scalar pointRise;
    final Scalar chipShare;
    final Scalar workShare;
    final Scalar toolShare;
    private final CutInputs in;
    private final ChipSteps chip;
    private final Choice<Friction> friction;
    private final Choice<Geometry> geometry;
    private final Scalar along;
    private final Scalar above;
    private final Scalar shearPower;
    private final Scalar rakePower;
    private final Scalar flankPower;
    private final Derived<CutProblem> problem;
    private final Derived<CutField> field;

    /** {@code requireSolvable} refuses the inputs that only the lumped methods take. */
    WholeFieldSteps(
            ModelBuilder model,
            CutInputs in,
            ChipSteps chip,
            CutEstimates forces,
            CutSourceSteps sources,
            Consumer<Case> requireSolvable) {
        this.in = in;
        this.chip = chip;
        friction = model.choice("friction", Friction.STICKING)
                .harmlessIfUnused()
                .listedLast()
                .add();
        geometry = model.choice("geometry", Geometry.TURNING)
                .harmlessIfUnused()
                .listedLast()
                .add();
        along = addCoordinate(model, "along");
        above = addCoordinate(model, "above");
        shearPower = model.result(
                        "P_shear",
                        WATT,
                        "qd·a·b / sin shear_angle",
                        c -> c.get(sources.shearSource)
                                * c.get(chip.thickness)
                                * c.get(chip.width)
                                / Math.sin(c.get(chip.shearAngle)))
                .symbol("P_d")
                .add();
        rakePower = model.result(
                        "P_rake",
                        WATT,
                        "q1T·b·l",
                        c -> c.get(sources.rakeSource) * c.get(chip.width) * c.get(chip.contact))
                .symbol("P_1T")
                .add();
        flankPower = model.result(
                        "P_flank", WATT, "", c -> in.isWorn(c) ? c.get(forces.flankForce) * c.get(in.speed) : 0)
                .formula(c -> in.isWorn(c) ? "Ff·V" : "0")
                .symbol("P_2T")
                .add();
        problem = model.derived(CutProblem.class, c -> {
            requireSolvable.accept(c);
            return problem(c);
        });
        field = model.derived(CutField.class, this::solve);
        chipShare = addShare(model, "heat_chip", Body.CHIP);
        workShare = addShare(model, "heat_work", Body.WORK);
        toolShare = addShare(model, "heat_tool", Body.TOOL);
        pointRise = model.result("theta_cut", KELVIN, SOLVED, this::pointRise)
                .blankIf(this::isInAir)
                .symbol("Θ_cut")
                .add();
        model.solvesIf(in::isField, chipShare, workShare, toolShare);
        model.solvesIf(c -> (c.has(along) || c.has(above)) && !isInAir(c), pointRise);
        model.review(shearPower, c -> FieldLimits.review(c, c.get(problem), in, chip));
        model.review(along, this::reviewPoint);
        in.warnIfTooHot(pointRise);
    }

    private static Scalar addCoordinate(ModelBuilder model, String name) {
        return model.input(name, MM).usually(-40, 40).optional().listedLast().add();
    }

    private Scalar addShare(ModelBuilder model, String name, Body body) {
        return model.result(name, NONE, SOLVED, c -> of(c).share(body)).add();
    }

    CutField of(Case c) {
        return c.get(field);
    }

    boolean isOwn(Scalar asked) {
        return asked == pointRise || asked == chipShare || asked == workShare || asked == toolShare;
    }

    Cost cost(Case c) {
        return Cost.each(15).plusSolve(SOLVE_MICROS, c.get(problem).key());
    }

    private CutProblem problem(Case c) {
        double width = c.get(chip.width);
        CutProblem cut = new CutProblem();
        cut.thickness = c.get(chip.thickness);
        cut.width = c.get(geometry) == Geometry.TURNING ? 2 * width : width;
        cut.rakeLength = c.get(chip.contact);
        cut.flankLength = c.get(in.wear);
        cut.chipRatio = c.get(in.compression);
        cut.speed = c.get(in.speed);
        cut.rakeAngle = c.get(in.rakeAngle);
        cut.shearAngle = c.get(chip.shearAngle);
        cut.wedgeAngle = c.get(in.wedgeAngle);
        cut.workConductivity = c.get(in.workConductivity);
        cut.workDiffusivity = c.get(in.workDiffusivity);
        cut.toolConductivity = c.get(in.toolConductivity);
        cut.shearPower = c.get(shearPower) / width;
        cut.rakePower = c.get(rakePower) / width;
        cut.flankPower = c.get(flankPower) / width;
        cut.sticking = c.get(friction) == Friction.STICKING;
        return cut;
    }

    private CutField solve(Case c) {
        CutField solved = CutField.of(c.get(problem));
        double all = solved.share(Body.CHIP) + solved.share(Body.WORK) + solved.share(Body.TOOL);
        if (!(Math.abs(all - 1) < UNBALANCED && solved.meanRise(true) > 0)) {
            throw c.refusal(
                    "field.unsolved",
                    c.stated(chip.thickness),
                    c.stated(chip.contact),
                    c.stated(in.wear),
                    c.stated(in.speed));
        }
        return solved;
    }

    private boolean isInAir(Case c) {
        CutProblem cut = c.get(problem);
        if (Math.hypot(c.get(along), c.get(above)) > REACH * cut.longerContact()) {
            throw c.refusal("field.farPoint", c.stated(along), c.stated(above), MM.amount(REACH * cut.longerContact()));
        }
        return CutField.bodyAt(cut, c.get(along), c.get(above)) == Body.AIR;
    }

    private double pointRise(Case c) {
        if (isInAir(c)) {
            throw c.refusal("field.inAir", c.stated(along), c.stated(above));
        }
        return of(c).riseAt(c.get(along), c.get(above));
    }

    private void reviewPoint(Case c) {
        if (isInAir(c)) {
            c.note("field.inAir", c.stated(along), c.stated(above));
        }
    }
}
