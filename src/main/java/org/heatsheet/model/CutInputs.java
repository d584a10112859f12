package org.heatsheet.model;

import static org.heatsheet.model.Unit.DEGREE;
import static org.heatsheet.model.Unit.MM;
import static org.heatsheet.model.Unit.MM_PER_REV;
import static org.heatsheet.model.Unit.M_PER_MIN;
import static org.heatsheet.model.Unit.NEWTON;
import static org.heatsheet.model.Unit.NONE;

import org.heatsheet.Method;

/** The inputs of a dry cut, which the cutting and interrupted models share. */
final class CutInputs {
    final Choice<Method> method;
    final Choice<Material> work;
    final Scalar speed;
    final Scalar feed;
    final Scalar depth;
    final Scalar wear;
    final Scalar compression;
    final Scalar approachAngle;
    final Scalar rakeAngle;
    final Scalar wedgeAngle;
    final Scalar diameter;
    final Scalar flankFriction;
    final Scalar rakeFriction;
    final Scalar measuredForce;
    final Scalar measuredThrust;
    final Scalar forceConstant;
    final Scalar depthExponent;
    final Scalar feedExponent;
    final Scalar speedExponent;
    final Scalar fitScale;
    final Scalar rakeChart;
    final Scalar flankChart;
    final Scalar workConductivity;
    final Scalar workDiffusivity;
    final Scalar strength;
    final Scalar toolConductivity;
    final Scalar toolDiffusivity;

    CutInputs(Table table) {
        MaterialInputs workMaterial = MaterialInputs.work(table);
        MaterialInputs toolMaterial = MaterialInputs.tool(table);
        work = workMaterial.material;
        speed = table.input("V", M_PER_MIN).above(0).sample(120);
        feed = table.input("s", MM_PER_REV).above(0).sample(0.3);
        depth = table.input("t", MM).above(0).sample(2);
        wear = table.input("h", MM).atLeast(0).sample(0.3);
        compression = table.input("k", NONE).above(0.5).sample(2.2);
        approachAngle = table.input("phi", DEGREE).above(0).below(180).byDefault(45);
        rakeAngle = table.input("gamma", DEGREE).above(-90).below(90).byDefault(0);
        wedgeAngle = table.input("beta", DEGREE)
                .above(0)
                .atMost(180)
                .byDefault("90° − gamma", c -> DEGREE.toSi(90 - c.inCellUnit(rakeAngle)));
        diameter = table.input("D", MM).above(0).byDefault(100);
        flankFriction = table.input("mu", NONE).above(0).byDefault(0.6);
        rakeFriction = table.input("mu_rake", NONE).above(0).byDefault(0.65);
        method = table.method();
        measuredForce = table.input("Pz", NEWTON).above(0).optional();
        measuredThrust = table.input("Py", NEWTON).optional();
        forceConstant = table.input("Cp", NONE).above(0).assumed(300);
        depthExponent = table.input("xp", NONE).assumed(1);
        feedExponent = table.input("yp", NONE).assumed(0.75);
        speedExponent = table.input("np", NONE).assumed(-0.15);
        fitScale = table.input("Km", NONE).above(0).assumed(10);
        rakeChart = table.input("B1", NONE).above(0).optional();
        flankChart = table.input("B2", NONE).above(0).optional();
        workConductivity = workMaterial.addConductivity();
        workDiffusivity = workMaterial.addDiffusivity();
        strength = workMaterial.addStrength();
        toolConductivity = toolMaterial.addConductivity();
        toolDiffusivity = toolMaterial.addDiffusivity();
    }

    boolean isManual(Case c) {
        return c.get(method) == Method.MANUAL;
    }

    boolean isWorn(Case c) {
        return c.get(wear) > 0;
    }

    /** h, for a quantity of the flank contact, which a sharp tool does not have. */
    double wornLength(Case c) {
        if (!isWorn(c)) {
            throw c.refusal("sharpTool");
        }
        return c.get(wear);
    }

    /** Warns if a quantity that only the manual's method uses is given to the other. */
    void warnIfIgnored(Case c, Scalar manualOnly) {
        if (c.has(manualOnly) && !isManual(c)) {
            c.warn("manualOnly." + manualOnly.name());
        }
    }
}
