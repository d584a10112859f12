package org.heatsheet.catalogue.cutting.zone;

import org.heatsheet.model.ModelBuilder;

/** What letters mean in other books and tables, so that a refusal or a warning can say what to type. */
public final class OtherBooks {
    private OtherBooks() {}

    static void describeTurning(ModelBuilder model) {
        model.commonlyMeans("means.depth", "d");
        model.commonlyMeans("means.toolLife", "T");
        model.commonlyMeans("means.partLength", "L");
        model.commonlyMeans("means.holder", "B", "H");
        model.commonlyMeans("means.specificHeat", "cp", "C");
        model.commonlyMeans("means.power", "N", "P");
        model.commonlyMeans("means.ratioOrRadius", "r", "R", "rc", "re", "rε");
        model.commonlyMeans("means.approachAngle", "κ");
        model.commonlyMeans("means.conductivity", "lambda", "λ");
        model.commonlyMeans("means.diffusivity", "omega", "ω");
        model.commonlyMeans("means.density", "rho", "ρ");
        model.commonlyMeans("means.force", "F", "Ft", "Fn", "Fr", "Fx", "Fa", "Px");
        model.commonlyMeans("means.chipThickness", "tc", "t2");
        model.commonlyMeans("means.specificForce", "kc", "Kc", "ks", "Ks");
        model.commonlyMeans("means.feedRate", "vf", "Vf", "fz", "Sz", "Sm");
        model.commonlyMeans("means.hardness", "HB", "HRC", "HV");
        model.commonlyMeans("means.clearance", "alpha", "α", "αo", "α0");
        model.commonlyMeans("means.strength", "sigma", "σ");
        model.commonlyMeans("means.otherAngle", "φ1", "phi1");
        refuseTurningWords(model);
    }

    private static void refuseTurningWords(ModelBuilder model) {
        model.refuseWords("means.toolLife", "tool life", "temperature", "стойкость", "период стойкости", "температура");
        model.refuseWords("means.partLength", "cutting length", "workpiece length", "длина резания", "длина заготовки");
        model.refuseWords(
                "means.ratioOrRadius",
                "chip thickness ratio",
                "cutting ratio",
                "nose radius",
                "corner radius",
                "радиус при вершине");
        model.refuseWords("means.force", "feed force", "axial force", "осевая сила");
        model.refuseWords("means.chipThickness", "chip thickness", "толщина стружки");
        model.refuseWords("means.specificForce", "specific cutting force", "удельная сила резания");
        model.refuseWords(
                "means.feedRate",
                "feed speed",
                "feed per tooth",
                "скорость подачи",
                "минутная подача",
                "подача на зуб");
        model.refuseWords("means.hardness", "hardness", "твёрдость");
        model.refuseWords("means.clearance", "clearance angle", "relief angle", "задний угол", "главный задний угол");
        model.refuseWords("means.strength", "yield strength", "shear strength", "предел текучести");
        model.refuseWords("means.leadAngle", "lead angle", "side cutting edge angle");
        model.refuseWords(
                "means.otherAngle",
                "minor cutting edge angle",
                "end cutting edge angle",
                "inclination angle",
                "вспомогательный угол в плане",
                "угол наклона режущей кромки");
        model.refuseWords(
                "means.friction", "friction angle", "friction coefficient", "угол трения", "коэффициент трения");
    }

    public static void describeCoolant(ModelBuilder model) {
        model.commonlyMeans("means.speed", "V", "v", "u", "U");
        model.commonlyMeans("means.coefficient", "h");
        model.commonlyMeans("means.temperature", "T", "t");
        model.commonlyMeans("means.diameter", "D");
        model.commonlyMeans("means.viscosity", "mu", "μ");
    }
}
