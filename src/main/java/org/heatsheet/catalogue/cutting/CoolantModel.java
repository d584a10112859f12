package org.heatsheet.catalogue.cutting;

import static org.heatsheet.units.Units.CELSIUS;
import static org.heatsheet.units.Units.L_PER_MIN;
import static org.heatsheet.units.Units.M2_PER_S;
import static org.heatsheet.units.Units.MM;
import static org.heatsheet.units.Units.M_PER_S;
import static org.heatsheet.units.Units.NONE;
import static org.heatsheet.units.Units.W_PER_M2_K;
import static org.heatsheet.units.Units.W_PER_M_K;

import org.heatsheet.catalogue.cutting.zone.OtherBooks;
import org.heatsheet.machining.Coolant;
import org.heatsheet.machining.Coolant.Supply;
import org.heatsheet.model.Case;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Model;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.text.Text;

/** Lab 5: the heat transfer coefficient of a cutting fluid. */
public final class CoolantModel {
    private final ModelBuilder model = new ModelBuilder("coolant");

    private final Choice<Supply> supply = model.choice("supply", Supply.FLOOD).add();
    private final Scalar flow = model.input("flow", L_PER_MIN)
            .above(0)
            .optional()
            .usually(0.1, 300)
            .symbol("R")
            .alias("Q", "R")
            .add();
    private final Scalar nozzle = model.input("nozzle", MM)
            .above(0)
            .optional()
            .usually(0.2, 30)
            .symbol("d")
            .alias("d")
            .add();
    private final Scalar holderWidth = model.input("holder_b", MM)
            .above(0)
            .optional()
            .sample(16)
            .usually(4, 80)
            .symbol("B")
            .alias("B")
            .add();
    private final Scalar holderHeight = model.input("holder_h", MM)
            .above(0)
            .optional()
            .sample(25)
            .usually(4, 100)
            .symbol("H")
            .alias("H")
            .add();
    private final Scalar surface = model.input("Ts", CELSIUS)
            .atLeast(-273.15)
            .optional()
            .sample(108)
            .usually(5, 1200)
            .symbol("Θ_s")
            .alias("Θs", "Tw")
            .add();
    private final Scalar conductivity = model.input("lambda_f", W_PER_M_K)
            .above(0)
            .optional()
            .usually(0.02, 1)
            .alias("lambda", "λ", "k")
            .add();
    private final Scalar viscosity = model.input("nu_f", M2_PER_S)
            .above(0)
            .optional()
            .usually(1e-7, 1e-3)
            .possibleUpTo(0.1)
            .aliasBelow(0.01, "nu", "ν")
            .add();
    private final Scalar prandtl = model.input("Pr", NONE)
            .above(0)
            .optional()
            .usually(0.6, 10_000)
            .alias("Pr0", "Prf")
            .add();
    private final Scalar surfacePrandtl = model.input("Prs", NONE)
            .above(0)
            .optional()
            .usually(0.6, 10_000)
            .alias("Prw")
            .add();

    private final Scalar speed = model.step("w", M_PER_S, "4·flow / (π·nozzle²)", this::speed)
            .above(0)
            .offered()
            .sample(0.42)
            .usually(0.05, 100)
            .equation("5.3")
            .add();
    private final Scalar size = model.step("size", MM, "holder_b·holder_h / (2·(holder_b + holder_h))", this::size)
            .above(0)
            .offered()
            .usually(0.5, 100)
            .symbol("l")
            .alias("l", "L")
            .add();
    private final Scalar reynolds = model.step(
                    "Re", NONE, "w·size / nu_f", c -> c.get(speed) * c.get(size) / c.get(viscosity))
            .above(0)
            .usually(10, 1e6)
            .add();
    private final Scalar nusselt = model.step(
                    "Nu",
                    NONE,
                    "",
                    c -> Coolant.nusselt(c.get(supply), c.get(reynolds), c.get(prandtl), c.get(surfacePrandtl)))
            .formula(c -> (floods(c) ? "0.28·Re^0.6·Pr^0.36" : "0.02·Re^0.8·Pr^0.43") + "·(Pr/Prs)^0.25")
            .above(0)
            .usually(1, 10_000)
            .equation(c -> floods(c) ? "5.1" : "5.2")
            .add();
    private final Scalar convective = model.step("alpha_c", W_PER_M2_K, "", this::convective)
            .formula(this::convectiveFormula)
            .above(0)
            .alias("convective")
            .usually(100, 5e5)
            .equation(c -> floods(c) ? "5.1" : "5.2")
            .add();
    private final Scalar boiling = model.step(
                    "alpha_b",
                    W_PER_M2_K,
                    "0 (Ts ≤ 100); 170·(Ts − 100)^1.86 (Ts < 120); 3.33E6·(Ts − 100)^−1.43",
                    this::boiling)
            .atLeast(0)
            .alias("boiling")
            .usuallyZeroOr(100, 5e5)
            .equation("5.4")
            .add();
    private final Scalar combined = model.result(
                    "alpha",
                    W_PER_M2_K,
                    "alpha_b (alpha_b ≥ 2·alpha_c); alpha_c (alpha_b ≤ alpha_c/2);"
                            + " alpha_c·(4·alpha_c + alpha_b) / (5·alpha_c − alpha_b)",
                    c -> Coolant.combined(c.get(convective), c.get(boiling)))
            .alias("combined")
            .equation("5.5")
            .add();

    private CoolantModel() {
        model.check(this::requireWholeFluid);
        model.overrides(speed, flow, nozzle);
        model.overrides(size, holderWidth, holderHeight);
        model.overrides(boiling, surface);
        OtherBooks.describeCoolant(model);
        model.solves(convective);
        model.solvesIf(c -> c.has(surface) || c.has(boiling), combined);
        model.function("COOLANT_HTC")
                .which("combined", combined)
                .which("convective", convective)
                .which("boiling", boiling);
    }

    public static Model define() {
        return new CoolantModel().model.build();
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
            throw c.refusal("noSpeed", Text.name("w"));
        }
        return Coolant.nozzleSpeed(c.get(flow), c.get(nozzle));
    }

    private double size(Case c) {
        if (!c.has(holderWidth) && !c.has(holderHeight)) {
            throw c.refusal("noSize", Text.name("size"));
        }
        return Coolant.holderSize(c.get(holderWidth), c.get(holderHeight));
    }

    private double convective(Case c) {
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
