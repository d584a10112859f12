package org.heatsheet.catalogue.tube;

import static org.heatsheet.units.Units.CELSIUS;

import org.heatsheet.model.Case;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Cost;
import org.heatsheet.model.Model;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.units.Units;

/** Laminar or turbulent flow entering a round tube whose wall is held, heated uniformly, or behind a film. */
public final class TubeModel {
    private static final double TRIAL_MICROS = 2;
    private static final int USUAL_TRIALS = 5;
    private static final int PASSES_FOR_LENGTH = 25;
    private static final double PROFILE_MICROS = 8;

    private final ModelBuilder model = new ModelBuilder("tube", "fluid");
    private final Choice<Fluid> named = model.choice("fluid", Fluid.NAMED)
            .orAnyText()
            .optional()
            .harmlessIfUnused()
            .sample("water")
            .add();
    private final TubeInputs tube = new TubeInputs(model, () -> this.results, () -> this.open);
    private final Scalar reference = Way.step(model, "T_ref", CELSIUS, c -> this.regime.reference(c))
            .usually(-50, 600)
            .offered()
            .alias("Tmean", "Tavg", "tср", "tопр")
            .add();
    private final FluidSteps fluid = new FluidSteps(model, named, reference);
    private final StreamSteps stream = new StreamSteps(model, tube, fluid);
    private final FlowRegime regime = new FlowRegime(model, tube, fluid, stream, () -> this.results);
    private final InsideFilm inside = new InsideFilm(model, tube, fluid, stream, regime);
    private final TubeResults results = new TubeResults(model, tube, fluid, stream, regime, inside);
    private final OpenInputs open = new OpenInputs(model, tube, stream, inside, results);

    private TubeModel() {
        new TubeWarnings(tube, fluid, stream, regime, inside, results).addTo(model);
        explainOtherBooksNames();
        model.cost(this::cost);
        model.solves(results.bulk, results.total, inside.coefficient);
        model.solvesIf(c -> !isUndecided(c), results.flux, results.wall);
        model.solvesIf(c -> !isUndecided(c) && inside.isSolved(c), results.centre);
        model.solvesIf(tube::isOpen, tube.heldWall, tube.wallFlux);
        model.solvesIf(tube::hasOutlet, tube.distance);
        model.solvesIf(stream::knowsReynolds, stream.reynolds);
        model.solvesIf(fluid::knowsPrandtl, fluid.prandtl);
        model.solvesIf(c -> !stream.hasReduced(c) && inside.isSolved(c), stream.graetz);
        model.solvesIf(c -> c.has(tube.heldWall), inside.meanCoefficient);
        model.solvesIf(c -> c.has(tube.radius) && inside.isSolved(c), results.point);
        model.function("TUBE_TEMP")
                .which("bulk", results.bulk, "outlet")
                .which("wall", results.wall)
                .which("centre", results.centre, "center")
                .which("point", results.point);
        model.function("TUBE_HEAT")
                .which("total", results.total)
                .which("flux", results.flux)
                .which("htc", inside.coefficient)
                .which("nusselt", inside.nusselt)
                .which("mean_nusselt", inside.meanNusselt);
    }

    public static Model define() {
        return new TubeModel().model.build();
    }

    private void explainOtherBooksNames() {
        refuse("hint.radius", "R", "r0", "ro", "R0", "radius", "Radius", "радиус", "Радиус");
        refuse("hint.temperature", "T", "t", "Tm", "tж");
        refuse("hint.area", "A");
        refuse("hint.overall", "U", "K");
        refuse("hint.Q", "Q");
        refuse("hint.W", "W");
        model.namedWithUnit(stream.volumeFlow, "Q", "V", "G", "W");
        model.namedWithUnit(stream.massFlow, "Q", "V", "M", "W");
        model.namedWithUnit(stream.speed, "U", "W");
        model.namedWithUnit(fluid.conductivity, "K");
        model.namedWithUnit(tube.diameter, "ID", "id", "I.D.");
        model.namedWithUnit(tube.power, "Q", "q", "P", "N", "W");
        model.namedWithUnit(tube.powerPerLength, "Q", "q");
        model.namedWithUnit(tube.wallFlux, "Q");
        model.ignores("roughness", Units.MM);
        model.ignores("wall_thickness", Units.MM);
        model.ignoresTexts("tube_material");
        model.refuseWords(
                "hint.radius",
                "radius",
                "tube radius",
                "pipe radius",
                "inner radius",
                "outer diameter",
                "outside diameter",
                "радиус",
                "радиус трубы",
                "наружный диаметр",
                "внешний диаметр");
        model.refuseWords(
                "hint.temperature",
                "water temperature",
                "air temperature",
                "температура",
                "температура воды",
                "температура воздуха");
        model.refuseWords("hint.pressure", "pressure", "давление");
        model.refuseWords("hint.entry", "entry length", "длина начального участка");
        model.refuseWords(
                "hint.coefficient", "heat transfer coefficient", "convection coefficient", "коэффициент теплоотдачи");
        model.refuseWords("hint.overall", "overall heat transfer coefficient", "коэффициент теплопередачи");
        model.commonlyMeans("hint.W", "C");
        model.safeToAsk("H");
        model.commonlyMeans("hint.H", "H");
        model.commonlyMeans("hint.Nu", "Nu");
        model.commonlyMeans("hint.pressure", "p", "P");
    }

    private void refuse(String hintKey, String... spellings) {
        for (String spelling : spellings) {
            model.refuseName(spelling, hintKey);
        }
    }

    /** Whether the wall is to be found, and may be either held or heated uniformly. */
    private boolean isUndecided(Case c) {
        return tube.isOpen(c) && !c.has(tube.sought);
    }

    /** The transforms are few and shared by all cases, so no case has a solve of its own. */
    private Cost cost(Case c, Scalar asked) {
        int trials = regime.isSearched(c) ? USUAL_TRIALS : tube.hasOutlet(c) ? PASSES_FOR_LENGTH : 0;
        boolean acrossTube = asked == results.centre || asked == results.point;
        return Cost.each(TRIAL_MICROS * (1 + trials) + (acrossTube ? PROFILE_MICROS : 0));
    }
}
