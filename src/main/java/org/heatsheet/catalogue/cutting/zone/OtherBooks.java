package org.heatsheet.catalogue.cutting.zone;

import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.units.Units;

/** What letters mean in other books and tables, so that a refusal or a warning can say what to type. */
public final class OtherBooks {
    private OtherBooks() {}

    static void describeTurning(ModelBuilder model, Scalar depth) {
        model.namedWithUnit(depth, "d");
        model.safeToAsk("d", "L", "B", "H", "cp", "C");
        model.commonlyMeans("means.depth", "d");
        model.commonlyMeans("means.toolLife", "T");
        model.commonlyMeans("means.partLength", "L");
        model.commonlyMeans("means.holder", "B", "H");
        model.commonlyMeans("means.specificHeat", "cp", "C");
        model.commonlyMeans("means.power", "N", "P");
        model.commonlyMeans("means.ratioOrRadius", "r", "R", "rc");
        model.commonlyMeans("means.approachAngle", "κ");
        model.commonlyMeans("means.conductivity", "lambda", "λ");
        model.commonlyMeans("means.diffusivity", "omega", "ω");
        model.commonlyMeans("means.density", "rho", "ρ");
        model.commonlyMeans("means.force", "F", "Ft", "Fn", "FN", "Fr", "Fa");
        model.commonlyMeans("means.area", "A");
        model.commonlyMeans("means.feedForce", "Ff");
        model.commonlyMeans("means.energy", "U");
        model.commonlyMeans("means.chipThickness", "t2");
        model.commonlyMeans("means.specificForce", "kc", "Kc", "ks", "Ks");
        model.commonlyMeans("means.feedRate", "vf", "Vf", "fz", "Sz", "Sm");
        model.commonlyMeans("means.clearance", "alpha", "α", "αo", "α0");
        model.commonlyMeans("means.strength", "sigma", "σ");
        ignoreInTurning(model);
        refuseTurningWords(model);
    }

    private static void ignoreInTurning(ModelBuilder model) {
        model.namedWithUnit(model.ignores("nose_radius", Units.MM, "rε", "re"), "r", "R");
        model.namedWithUnit(model.ignores("tool_life", Units.SECOND), "T");
        model.namedWithUnit(model.ignores("holder", Units.MM), "B", "H");
        model.namedWithUnit(model.ignores("feed_force", Units.NEWTON, "Px", "Fx"), "Ff", "Fa");
        model.namedWithUnit(model.ignores("clearance", Units.DEGREE), "α", "αo", "α0");
        model.ignores("minor_angle", Units.DEGREE, "φ1");
        model.namedWithUnit(model.ignores("inclination", Units.DEGREE, "λs"), "λ");
    }

    private static void refuseTurningWords(ModelBuilder model) {
        model.refuseWords("means.toolLife", "temperature", "температура");
        model.refuseWords("means.partLength", "cutting length", "длина резания");
        model.refuseWords("means.ratioOrRadius", "chip thickness ratio", "cutting ratio");
        model.refuseWords("means.specificForce", "specific cutting force", "удельная сила резания");
        model.refuseWords(
                "means.feedRate",
                "feed speed",
                "feed per tooth",
                "скорость подачи",
                "минутная подача",
                "подача на зуб");
        model.refuseWords("means.strength", "yield strength", "shear strength", "предел текучести");
        model.refuseWords("means.leadAngle", "lead angle", "side cutting edge angle");
        model.refuseWords(
                "means.friction", "friction angle", "friction coefficient", "угол трения", "коэффициент трения");
    }

    public static void describeCoolant(ModelBuilder model) {
        model.ignoresTexts("coolant");
        model.commonlyMeans("means.speed", "V", "v", "u", "U");
        model.commonlyMeans("means.coefficient", "h");
        model.commonlyMeans("means.temperature", "T", "t");
        model.safeToAsk("D");
        model.commonlyMeans("means.diameter", "D");
        model.commonlyMeans("means.viscosity", "mu", "μ");
    }
}
