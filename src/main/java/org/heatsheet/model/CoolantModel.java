package org.heatsheet.model;

import static org.heatsheet.model.Unit.CELSIUS;
import static org.heatsheet.model.Unit.L_PER_MIN;
import static org.heatsheet.model.Unit.M2_PER_S;
import static org.heatsheet.model.Unit.MM;
import static org.heatsheet.model.Unit.M_PER_S;
import static org.heatsheet.model.Unit.NONE;
import static org.heatsheet.model.Unit.W_PER_M2_K;
import static org.heatsheet.model.Unit.W_PER_M_K;

import org.heatsheet.machining.Coolant;
import org.heatsheet.machining.Coolant.Supply;

/** Lab 5: the heat transfer coefficient of a cutting fluid. */
final class CoolantModel {
    private final Table table = new Table("coolant");

    private final Choice<Supply> supply = table.choice("supply", Supply.FLOOD);
    private final Scalar flow = table.input("flow", L_PER_MIN).above(0).optional();
    private final Scalar nozzle = table.input("nozzle", MM).above(0).optional();
    private final Scalar holderWidth =
            table.input("holder_b", MM).above(0).optional().sample(16);
    private final Scalar holderHeight =
            table.input("holder_h", MM).above(0).optional().sample(25);
    private final Scalar surface =
            table.input("Ts", CELSIUS).atLeast(-273.15).optional().sample(108);
    private final Scalar conductivity =
            table.input("lambda_f", W_PER_M_K).above(0).optional();
    private final Scalar viscosity = table.input("nu_f", M2_PER_S).above(0).optional();
    private final Scalar prandtl = table.input("Pr", NONE).above(0).optional();
    private final Scalar surfacePrandtl = table.input("Prs", NONE).above(0).optional();

    private final Scalar speed = table.step("w", M_PER_S, "4·flow / (π·nozzle²)", this::speed)
            .above(0)
            .offered()
            .sample(0.42);
    private final Scalar size = table.step("size", MM, "holder_b·holder_h / (2·(holder_b + holder_h))", this::size)
            .above(0)
            .offered();
    private final Scalar reynolds = table.step(
                    "Re", NONE, "w·size / nu_f", c -> c.get(speed) * c.get(size) / c.get(viscosity))
            .above(0);
    private final Scalar nusselt = table.step(
                    "Nu",
                    NONE,
                    "",
                    c -> Coolant.nusselt(c.get(supply), c.get(reynolds), c.get(prandtl), c.get(surfacePrandtl)))
            .formula(c -> (floods(c) ? "0.28·Re^0.6·Pr^0.36" : "0.02·Re^0.8·Pr^0.43") + "·(Pr/Prs)^0.25")
            .above(0);
    private final Scalar convective = table.step("alpha_c", W_PER_M2_K, "", this::convective)
            .formula(this::convectiveFormula)
            .above(0)
            .alias("convective");
    private final Scalar boiling = table.step(
                    "alpha_b",
                    W_PER_M2_K,
                    "0 (Ts ≤ 100); 170·(Ts − 100)^1.86 (Ts < 120); 3.33E6·(Ts − 100)^−1.43",
                    this::boiling)
            .atLeast(0)
            .alias("boiling");
    private final Scalar combined = table.result(
                    "alpha",
                    W_PER_M2_K,
                    "α_b (α_b ≥ 2α_c); α_c (α_b ≤ α_c/2); α_c·(4α_c + α_b) / (5α_c − α_b)",
                    c -> Coolant.combined(c.get(convective), c.get(boiling)))
            .alias("combined");

    private CoolantModel() {
        table.check(this::requireWholeFluid);
        table.solves(convective);
        table.solvesIf(c -> c.has(surface) || c.has(boiling), combined);
        table.function("COOLANT_HTC")
                .which("combined", combined)
                .which("convective", convective)
                .which("boiling", boiling);
    }

    static Table table() {
        return new CoolantModel().table;
    }

    private boolean floods(Case c) {
        return c.get(supply) == Supply.FLOOD;
    }

    private boolean isWater(Case c) {
        return !(c.has(conductivity) || c.has(viscosity) || c.has(prandtl) || c.has(surfacePrandtl))
                && !(c.has(reynolds) || c.has(nusselt));
    }

    private void requireWholeFluid(Case c) {
        if (isWater(c) || c.has(reynolds) || c.has(nusselt)) {
            return;
        }
        for (Scalar property : new Scalar[] {conductivity, viscosity, prandtl, surfacePrandtl}) {
            if (!c.has(property)) {
                throw c.refusal("partFluid", property);
            }
        }
    }

    private double speed(Case c) {
        if (!c.has(flow) && !c.has(nozzle)) {
            throw c.refusal("noSpeed");
        }
        return Coolant.nozzleSpeed(c.get(flow), c.get(nozzle));
    }

    private double size(Case c) {
        if (!c.has(holderWidth) && !c.has(holderHeight)) {
            throw c.refusal("noSize");
        }
        return Coolant.holderSize(c.get(holderWidth), c.get(holderHeight));
    }

    private double convective(Case c) {
        if (c.has(speed) && c.has(flow)) {
            c.warn("overridden", speed, flow);
        }
        if (c.has(size) && (c.has(holderWidth) || c.has(holderHeight))) {
            c.warn("sizeWins");
        }
        return isWater(c)
                ? Coolant.waterConvection(c.get(supply), c.get(speed), c.get(size))
                : c.get(nusselt) * c.get(conductivity) / c.get(size);
    }

    private String convectiveFormula(Case c) {
        if (!isWater(c)) {
            return "Nu·lambda_f / size";
        }
        return floods(c) ? "1900·w^0.6 / size^0.4" : "2600·w^0.8 / size^0.2";
    }

    private double boiling(Case c) {
        double coefficient = Coolant.boiling(c.get(surface));
        if (coefficient > 0 && !isWater(c)) {
            c.warn("boilsAsWater");
        }
        return coefficient;
    }
}
