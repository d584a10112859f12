package org.heatsheet.catalogue.cutting;

import static org.heatsheet.units.Units.KELVIN;
import static org.heatsheet.units.Units.M2_K_PER_W;
import static org.heatsheet.units.Units.W_PER_M2;

import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.heatsheet.catalogue.cutting.zone.ChipSteps;
import org.heatsheet.catalogue.cutting.zone.CutInputs;
import org.heatsheet.catalogue.cutting.zone.CutSourceSteps;
import org.heatsheet.field.CutField;
import org.heatsheet.machining.SlidingContact;
import org.heatsheet.machining.ToolResponse;
import org.heatsheet.model.Case;
import org.heatsheet.model.Derived;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.ScalarBuilder;
import org.heatsheet.model.formula.Notation;
import org.heatsheet.text.Text;

/** The heat balance of the two contacts: the fluxes into the tool and the mean temperatures. */
final class BalanceSteps {
    private static final Notation FLANK_FLUX = Notation.closed("(K2 − N1·l·q1 / lambda_t) / (K3 + M2·h / lambda_t)");

    final Scalar rakeFlux;
    final Scalar flankFlux;
    final Scalar meanRise;
    final Scalar rakeRise;
    final Scalar flankRise;
    final Scalar rakeScale;
    private final ModelBuilder model;
    private final CutInputs in;
    private final ChipSteps chip;
    private final CutSourceSteps sources;
    private final InfluenceSteps influence;
    private final Supplier<WholeFieldSteps> whole;
    private final Coefficients dry;
    private final Cooling cooling;
    private final Derived<ToolResponse> dryTool;
    private final Scalar rakeFree;
    private final Scalar flankFree;
    private final Scalar flankResistance;
    private final Scalar rakeSum;
    private final Scalar flankSum;

    /** {@code addCooling} is given the dry tool's coefficients, and adds its own steps after them. {@code whole} is fetched only by the method field. */
    BalanceSteps(
            ModelBuilder model,
            CutInputs in,
            ChipSteps chip,
            CutSourceSteps sources,
            InfluenceSteps influence,
            Function<Coefficients, Cooling> addCooling,
            Supplier<WholeFieldSteps> whole) {
        this.whole = whole;
        this.model = model;
        this.in = in;
        this.chip = chip;
        this.sources = sources;
        this.influence = influence;
        rakeFree = addFreeRise("K1", "theta_d + 0.77·√(omega_w·k·l / V)·q1T / lambda_w", this::rakeFree);
        flankFree = addFreeRise("K2", "theta_d·Td + 0.55·√(omega_w·h / V)·q2T / lambda_w", this::flankFree);
        flankResistance = resistance("K3", "1.82·0.55·√(omega_w·h / V) / lambda_w", c -> part(c, 0, 0).resistance)
                .atLeast(0)
                .add();
        Scalar rakeResistance = resistance(
                        "K4", "1.3·0.77·√(omega_w·k·l / V) / lambda_w + M1·l / lambda_t", this::rakeResistance)
                .above(0)
                .add();
        dry = new Coefficients(
                influence.rakeOwn, influence.flankOwn, influence.rakeAcross, influence.flankAcross, rakeResistance);
        dryTool = model.derived(ToolResponse.class, c -> {
            requireLumped(c);
            return dry.response(c, in, chip);
        });
        cooling = addCooling.apply(dry);
        rakeFlux = model.step(
                        "q1",
                        W_PER_M2,
                        "",
                        c -> in.isField(c) ? field(c, true).meanFlux(true) : rakeFlux(c, cooling.coefficients(c)))
                .notation(c -> in.isField(c)
                        ? WholeFieldSteps.SOLVED
                        : cooling.coefficients(c).rename(Notation.closed(rakeFluxFormula(c))))
                .usually(1e4, 1e9)
                .equation(c -> in.isField(c) ? "" : cooling.equation(c, "1.2", "6.2", "6.6"))
                .add();
        flankFlux = model.step(
                        "q2",
                        W_PER_M2,
                        "",
                        c -> in.isField(c)
                                ? field(c, false).meanFlux(false)
                                : flankFlux(c, cooling.coefficients(c), c.get(rakeFlux)))
                .notation(c -> in.isField(c)
                        ? WholeFieldSteps.SOLVED
                        : cooling.coefficients(c).rename(FLANK_FLUX))
                .usually(-2e9, 2e9)
                .equation(c -> in.isField(c) ? "" : cooling.equation(c, "1.2", "6.2", "6.6"))
                .add();
        rakeSum = model.result("S1", KELVIN, "", c -> c.get(dryTool).rakeRise(c.get(rakeFlux), flankFluxIfWorn(c)))
                .formula(c -> in.isWorn(c) ? "(M1·l·q1 + N2·h·q2) / lambda_t" : "M1·l·q1 / lambda_t")
                .equation("1.1")
                .add();
        flankSum = model.result("S2", KELVIN, "(M2·h·q2 + N1·l·q1) / lambda_t", this::flankSum)
                .equation("1.1")
                .add();
        rakeRise = addContactRise(1, "Θ₁");
        flankRise = addContactRise(2, "Θ₂");
        meanRise = model.result("theta", KELVIN, "", c -> mean(c, c.get(rakeRise), in.isWorn(c) ? c.get(flankRise) : 0))
                .formula(c -> in.isWorn(c) ? "(theta1·l + theta2·h) / (l + h)" : "theta1")
                .symbol("Θ")
                .equation(c -> cooling.equation(c, "3.5", "6.5", "6.9"))
                .alias("mean")
                .add();
        rakeScale = model.step("P1", KELVIN, "K_beta·q1·l / (4π·lambda_t)", c -> fieldScale(c, c.get(rakeFlux)))
                .usually(1, 2000)
                .equation("2.3")
                .add();
        addGoals(rakeResistance);
    }

    private void addGoals(Scalar rakeResistance) {
        model.solvesIf(c -> !in.isField(c), rakeFree, rakeResistance, rakeSum);
        model.solves(meanRise);
        model.solvesIf(c -> !in.isField(c) && in.isWorn(c), flankFree, flankResistance, flankSum);
        model.solvesIf(in::isField, rakeFlux);
        model.solvesIf(c -> in.isField(c) && in.isWorn(c), flankFlux);
        in.warnIfTooHot(rakeRise, flankRise);
    }

    private Scalar addFreeRise(String name, String formula, ToDoubleFunction<Case> rule) {
        return model.step(name, KELVIN, formula, rule)
                .atLeast(0)
                .usually(20, 3000)
                .possibleFrom(5)
                .slip("slip.handbookFactor", 0, 5)
                .equation("1.2")
                .add();
    }

    private ScalarBuilder resistance(String name, String formula, ToDoubleFunction<Case> rule) {
        return model.step(name, M2_K_PER_W, formula, rule)
                .usually(1e-8, 1e-3)
                .possibleUpTo(0.1)
                .slip("slip.handbookFactor", 0.1, 5)
                .equation("1.2");
    }

    private Scalar addContactRise(int contact, String symbol) {
        return model.result("theta" + contact, KELVIN, "", c -> contactRise(c, contact))
                .notation(c -> in.isField(c)
                        ? WholeFieldSteps.SOLVED
                        : Notation.closed(cooling.cooledFormula(c, contact, rakeSum, flankSum)))
                .symbol(symbol)
                .equation(c -> in.isField(c) ? "" : cooling.equation(c, "1.1", "6.4", "6.8"))
                .add();
    }

    boolean isCooled(Case c) {
        return cooling.isCooled(c);
    }

    /** P1 or P2: the temperature rise that a shape of 1 stands for. */
    double fieldScale(Case c, double flux) {
        requireLumped(c);
        return c.get(influence.mirrors) * flux * c.get(chip.contact) / (4 * Math.PI * c.get(in.toolConductivity));
    }

    /** q1 of the same cut with no coolant. A given flux holds with or without one. */
    double dryRakeFlux(Case c) {
        return c.has(rakeFlux) ? c.get(rakeFlux) : rakeFlux(c, dry);
    }

    String dryRakeFluxFormula(Case c) {
        return c.has(rakeFlux) ? "q1" : rakeFluxFormula(c);
    }

    double dryFlankFlux(Case c, double q1) {
        return c.has(flankFlux) ? flankFluxOfWorn(c) : flankFlux(c, dry, q1);
    }

    Notation dryFlankFluxFormula(Case c) {
        return c.has(flankFlux) ? Notation.closed("q2") : FLANK_FLUX.with("q1", "q1_dry");
    }

    double dryMeanRise(Case c, double q1, double q2) {
        return mean(c, c.get(dryTool).rakeRise(q1, q2), c.get(dryTool).flankRise(q1, q2));
    }

    private SlidingContact chip(Case c, double arrivingRise, double frictionFlux) {
        double time = c.get(in.compression) * c.get(chip.contact) / c.get(in.speed);
        return SlidingContact.chip(
                arrivingRise, frictionFlux, time, c.get(in.workConductivity), c.get(in.workDiffusivity));
    }

    private SlidingContact part(Case c, double arrivingRise, double frictionFlux) {
        double time = in.wornLength(c) / c.get(in.speed);
        return SlidingContact.part(
                arrivingRise, frictionFlux, time, c.get(in.workConductivity), c.get(in.workDiffusivity));
    }

    private double rakeFree(Case c) {
        return chip(c, c.get(sources.shearRise), c.get(sources.rakeSource)).free;
    }

    private double flankFree(Case c) {
        return part(c, c.get(sources.shearRise) * c.get(chip.carryOver), c.get(sources.flankSource)).free;
    }

    private double rakeResistance(Case c) {
        return chip(c, 0, 0).resistance + c.get(influence.rakeOwn) * c.get(chip.contact) / c.get(in.toolConductivity);
    }

    private ToolResponse response(Case c, Coefficients tool) {
        return tool == dry ? c.get(dryTool) : tool.response(c, in, chip);
    }

    private SlidingContact onFlank(Case c) {
        in.requireWorn(c);
        return new SlidingContact(c.get(flankFree), c.get(flankResistance));
    }

    private double rakeFlux(Case c, Coefficients tool) {
        ToolResponse response = response(c, tool);
        SlidingContact rake = new SlidingContact(c.get(rakeFree), c.get(tool.rakeResistance) - response.rakeRise(1, 0));
        if (!in.isWorn(c) || c.has(flankFlux)) {
            return response.rakeFlux(rake, flankFluxIfWorn(c));
        }
        SlidingContact flank = onFlank(c);
        if (!response.isPhysical(rake, flank)) {
            c.warn("unphysicalBalance");
        }
        return response.rakeFlux(rake, flank);
    }

    private double flankFlux(Case c, Coefficients tool, double q1) {
        return response(c, tool).flankFlux(onFlank(c), q1);
    }

    private double flankSum(Case c) {
        return c.get(dryTool).flankRise(c.get(rakeFlux), flankFluxOfWorn(c));
    }

    private CutField field(Case c, boolean onRake) {
        if (!onRake) {
            in.requireWorn(c);
        }
        return whole.get().of(c);
    }

    /** These steps would mix the fluxes of one method with the coefficients of another. */
    private void requireLumped(Case c) {
        if (in.isField(c)) {
            throw c.refusal("field.lumpedOnly");
        }
    }

    private double contactRise(Case c, int contact) {
        if (in.isField(c)) {
            return field(c, contact == 1).meanRise(contact == 1);
        }
        return warnIfBelowAmbient(
                c, contact == 1 ? rakeRise : flankRise, cooling.cooled(c, contact, rakeSum, flankSum));
    }

    /** Passes the rise on. Nothing in a cut is colder than ambient, but the fits do not know that. */
    static double warnIfBelowAmbient(Case c, Scalar quantity, double rise) {
        if (rise < 0) {
            c.warn("belowAmbient", quantity.stated(Text.number(rise)));
        }
        return rise;
    }

    private double flankFluxIfWorn(Case c) {
        return in.isWorn(c) ? c.get(flankFlux) : 0;
    }

    /** q2 for a quantity of the flank: a sharp tool is refused even if q2 is given. */
    double flankFluxOfWorn(Case c) {
        in.requireWorn(c);
        return c.get(flankFlux);
    }

    private double mean(Case c, double onRake, double onFlank) {
        double flankShare = c.get(in.wear) / (c.get(chip.contact) + c.get(in.wear));
        return onRake + (onFlank - onRake) * flankShare;
    }

    private String rakeFluxFormula(Case c) {
        if (!in.isWorn(c)) {
            return "K1 / K4";
        }
        return c.has(flankFlux)
                ? "(K1 − N2·h·q2 / lambda_t) / K4"
                : "(K1·K3·lambda_t − K2·N2·h + K1·M2·h) / (K3·K4·lambda_t + M2·K4·h − N1·N2·l·h / lambda_t)";
    }
}
