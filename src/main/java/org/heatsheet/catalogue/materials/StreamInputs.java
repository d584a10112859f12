package org.heatsheet.catalogue.materials;

import static org.heatsheet.units.Units.J_PER_KG_K;
import static org.heatsheet.units.Units.KG_PER_M3;
import static org.heatsheet.units.Units.M2_PER_S;
import static org.heatsheet.units.Units.PA_S;
import static org.heatsheet.units.Units.W_PER_M_K;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.heatsheet.model.Case;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.ScalarBuilder;
import org.heatsheet.text.Text;

/** The properties of a fluid that a channel's user types in, and what they tell about the rest of the case. */
public final class StreamInputs {
    /** The texts of these quantities; a model lists it among its bundles. */
    public static final String BUNDLE = "stream";

    private static final double ABSOLUTE_ZERO = -273.15;
    private static final double LARGEST_LAMINAR_REYNOLDS = 2300;
    /** In kg/m³: anything lighter is a gas, and anything heavier than the second a liquid. */
    private static final double DENSEST_GAS = 20;

    private static final double LIGHTEST_LIQUID = 500;
    /** Among gases only helium and hydrogen conduct better, and both have a higher specific heat than the second. */
    private static final double BEST_GAS_CONDUCTIVITY = 0.11;

    private static final double LIGHT_GAS_SPECIFIC_HEAT = 5000;
    /** Only liquid metals conduct better. */
    private static final double BEST_LIQUID_CONDUCTIVITY = 2;
    /** In °C. Few other liquids are used above it, and few kelvin temperatures of a liquid lie below it. */
    private static final double HOTTEST_LIQUID = 260;
    /** In kelvins. */
    private static final double WARMEST_ROOM = 325;
    /** At 0 °C, in Pa·s. */
    private static final double THICKEST_WATER = 1.8e-3;
    /** That of steam; other gases have less. */
    private static final double LARGEST_GAS_PRANDTL = 1.1;

    public final Scalar density;
    public final Scalar specificHeat;
    public final Scalar conductivity;
    private final ModelBuilder model;

    /** Adds {@code rho}, {@code cp} and {@code k}, which may be a table in {@code conductivityForm}. */
    public StreamInputs(ModelBuilder model, Scalar.TableForm conductivityForm) {
        this.model = model;
        density = model.input("rho", KG_PER_M3)
                .above(0)
                .usually(0.02, 20_000)
                .sample(1000)
                .add();
        specificHeat = model.input("cp", J_PER_KG_K)
                .above(0)
                .usually(100, 15_000)
                .sample(4180)
                .symbol("c_p")
                .add();
        conductivity = model.input("k", W_PER_M_K)
                .orTable(conductivityForm)
                .above(0)
                .usually(0.005, 100)
                .slip("slip.transferCoefficient", 100, 1e5)
                .sample(0.6)
                .alias("lambda")
                .add();
        model.commonlyMeans("means.prandtl", "Pr");
        model.ignoresTexts("fluid");
    }

    /** A temperature of the fluid or beside it. Its usual range leaves kelvins to {@link #reviewTemperature}. */
    public static ScalarBuilder asTemperature(ScalarBuilder quantity) {
        return quantity.atLeast(ABSOLUTE_ZERO).usually(-200, 1500);
    }

    /** Adds the optional {@code mu}, and the kinematic viscosity under {@code name}. */
    public Viscosity addViscosity(String name) {
        return new Viscosity(name);
    }

    /** Warns of a liquid whose density is in g/cm³, which alone would pass for that of a gas. */
    public void reviewDensity(Case c) {
        if (isDescribed(c)
                && !c.hasUnit(density)
                && c.get(density) < DENSEST_GAS
                && !isGas(c)
                && density.isUsual(c.get(density))) {
            c.warn("lightLiquid", c.stated(density), Text.exact(c.get(density)));
        }
    }

    /** Warns of a temperature of the fluid that is likely in kelvins: too hot for it, or 273 above a round figure. */
    public void reviewTemperature(Case c, Scalar temperature) {
        if (isOrdinaryLiquid(c)) {
            warnOfFirst(c, temperature, "hotLiquid", value -> true);
        } else {
            warnOfFirst(c, temperature, "kelvins", StreamInputs::isRoundInCelsius);
        }
    }

    /** Beyond a film even a liquid may have hot gas, so there only a room's temperature in kelvins is telling too. */
    public void reviewSurroundings(Case c, Scalar temperature) {
        boolean isLiquid = isOrdinaryLiquid(c);
        warnOfFirst(c, temperature, "kelvins", value -> isRoundInCelsius(value) || isLiquid && value <= WARMEST_ROOM);
    }

    private static void warnOfFirst(Case c, Scalar temperature, String key, DoublePredicate isSuspect) {
        if (c.has(temperature) && !c.hasUnit(temperature)) {
            values(c, temperature)
                    .filter(value -> value > HOTTEST_LIQUID && temperature.isUsual(value))
                    .filter(isSuspect)
                    .findFirst()
                    .ifPresent(value -> c.warn(key, temperature.stated(Text.exact(value)), Text.exact(value)));
        }
    }

    private boolean isOrdinaryLiquid(Case c) {
        return isDescribed(c) && c.get(density) > LIGHTEST_LIQUID && bestConductivity(c) < BEST_LIQUID_CONDUCTIVITY;
    }

    private static boolean isRoundInCelsius(double kelvins) {
        return DoubleStream.of(Math.ceil(ABSOLUTE_ZERO), ABSOLUTE_ZERO)
                .anyMatch(zero -> Math.abs(Math.IEEEremainder(kelvins + zero, 5)) < 1e-9);
    }

    private static DoubleStream values(Case c, Scalar input) {
        if (!c.hasTable(input)) {
            return DoubleStream.of(c.get(input));
        }
        int positions = input.tableForm() == Scalar.TableForm.POSITION_AND_VALUE ? 1 : 0;
        return Arrays.stream(c.table(input))
                .flatMapToDouble(row -> Arrays.stream(row).skip(positions));
    }

    private boolean isDescribed(Case c) {
        return c.has(density) && c.has(specificHeat) && c.has(conductivity);
    }

    private double bestConductivity(Case c) {
        return values(c, conductivity).max().getAsDouble();
    }

    private boolean isGas(Case c) {
        return c.get(density) < DENSEST_GAS
                && (bestConductivity(c) < BEST_GAS_CONDUCTIVITY || c.get(specificHeat) > LIGHT_GAS_SPECIFIC_HEAT);
    }

    private boolean isWater(Case c) {
        return Math.abs(c.get(density) - 975) < 50
                && Math.abs(c.get(specificHeat) - 4220) < 100
                && Math.abs(bestConductivity(c) - 0.62) < 0.08;
    }

    /** The viscosity, which serves only to tell whether the flow is laminar. */
    public final class Viscosity {
        public final Scalar kinematic;
        private final Scalar dynamic;

        private Viscosity(String name) {
            dynamic = model.input("mu", PA_S)
                    .above(0)
                    .usually(3e-6, 0.25)
                    .slip("slip.thickLiquid", 0.25, 1e4)
                    .optional()
                    .add();
            ScalarBuilder built = model.step(name, M2_PER_S, "mu / rho", c -> c.get(dynamic) / c.get(density))
                    .above(0)
                    .usually(5e-8, 0.005)
                    .meaning("kinematicViscosity")
                    .symbol("ν_f");
            kinematic = (name.equals("nu") ? built : built.aliasBelow(0.01, "nu", "ν")).add();
        }

        public boolean isKnown(Case c) {
            return c.has(dynamic) || c.has(kinematic);
        }

        public boolean needsDensity(Case c) {
            return c.has(dynamic) && !c.has(kinematic);
        }

        /** Warns if the flow cannot be laminar. {@code speedTimesDiameter} is the largest in the channel, in m²/s. */
        public void review(Case c, double speedTimesDiameter) {
            if (c.has(kinematic) && c.has(dynamic)) {
                c.warnUnused(dynamic, "overridden", kinematic, dynamic);
            }
            double reynolds = speedTimesDiameter / (isKnown(c) ? c.get(kinematic) : highestPossible(c));
            if (reynolds > LARGEST_LAMINAR_REYNOLDS) {
                c.warn(
                        isKnown(c) ? "turbulent" : isGas(c) ? "turbulentGas" : "turbulentWater",
                        Text.number(reynolds, 3),
                        Text.exact(LARGEST_LAMINAR_REYNOLDS));
            }
        }

        /** Infinite unless the other properties are those of a gas or of water. */
        private double highestPossible(Case c) {
            if (isDescribed(c) && isGas(c) && specificHeat.isUsual(c.get(specificHeat))) {
                return LARGEST_GAS_PRANDTL * bestConductivity(c) / (c.get(specificHeat) * c.get(density));
            }
            return isDescribed(c) && isWater(c) ? THICKEST_WATER / c.get(density) : Double.POSITIVE_INFINITY;
        }
    }
}
