package org.heatsheet.catalogue.elliptic;

import static org.heatsheet.units.Units.CELSIUS;
import static org.heatsheet.units.Units.M2_PER_S;
import static org.heatsheet.units.Units.M3_PER_S;
import static org.heatsheet.units.Units.MM;
import static org.heatsheet.units.Units.MM2;
import static org.heatsheet.units.Units.M_PER_S;
import static org.heatsheet.units.Units.NONE;
import static org.heatsheet.units.Units.PER_MM;
import static org.heatsheet.units.Units.RADIAN;

import org.heatsheet.Method;
import org.heatsheet.catalogue.materials.StreamInputs;
import org.heatsheet.channel.elliptic.EllipticAnnulus;
import org.heatsheet.channel.elliptic.EllipticChannel;
import org.heatsheet.model.Case;
import org.heatsheet.model.Choice;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.formula.Notation;
import org.heatsheet.text.Text;

/** The first half of {@link EllipticModel}: its inputs, and the steps that follow from them without solving. */
final class EllipticStream {
    private static final double PLACE_SLACK = 1e-9;

    final ModelBuilder model = new ModelBuilder("elliptic", StreamInputs.BUNDLE);

    final EllipticWalls walls = new EllipticWalls(model);
    final Scalar speed = model.step("v", M_PER_S, "flow / S", this::speed)
            .above(0)
            .offered()
            .sample(0.01)
            .usually(1e-5, 30)
            .alias("w", "u")
            .add();
    final Scalar flow = model.step("flow", M3_PER_S, "v·S", this::flow)
            .above(0)
            .offered()
            .usually(1e-10, 0.02)
            .alias("Qv")
            .bypassed()
            .add();
    final StreamInputs fluid = new StreamInputs(model, Scalar.TableForm.NONE);
    final Scalar inlet = StreamInputs.asTemperature(model.input("Tin", CELSIUS))
            .orTable(Scalar.TableForm.GRID)
            .sample(80)
            .alias("T0", "Tвх")
            .symbol("T_in")
            .add();
    final Scalar wall = StreamInputs.asTemperature(model.input("Tw", CELSIUS))
            .sample(20)
            .alias("Ts", "Twall", "Tст")
            .symbol("T_w")
            .add();
    final Scalar z = model.input("z", MM)
            .atLeast(0)
            .sample(100)
            .usuallyZeroOr(3, 1e5)
            .alias("L", "x")
            .add();
    final Scalar start = model.input("z0", MM)
            .atLeast(0)
            .byDefault(0)
            .checkedWhenUsed()
            .usuallyZeroOr(0.05, 1e5)
            .symbol("z₀")
            .add();
    final Scalar s = model.step("s", NONE, "(xi − xi1) / Delta", this::placeFromXi)
            .between(0, 1)
            .slack(PLACE_SLACK)
            .checkedWhenUsed()
            .offered()
            .sample(0.5)
            .usually(0, 1)
            .add();
    final Scalar xi = model.step(
                    "xi",
                    NONE,
                    "xi1 + s·Delta",
                    c -> c.get(walls.xi1) + place(c) * annulus(c).gap())
            .checkedWhenUsed()
            .offered()
            .usually(EllipticAnnulus.LEAST_XI1, 8)
            .bypassed()
            .add();
    final Scalar eta = model.input("eta", RADIAN)
            .byDefault(0)
            .checkedWhenUsed()
            .usually(-EllipticWalls.TURN, EllipticWalls.TURN)
            .add();
    private final Scalar axial = model.input("axial", NONE)
            .between(0, 1)
            .whole()
            .byDefault(1)
            .usually(0, 1)
            .add();
    private final Choice<Method> method = model.addMethod();
    final Scalar termsAround = terms("terms_n");
    final Scalar termsAcross = terms("terms_m");

    final StreamInputs.Viscosity viscosity = fluid.addViscosity("nu");

    final Scalar outerMinor = model.result(
                    "b2", MM, "√(a2² − c²)", c -> annulus(c).b2())
            .symbol("b₂")
            .bypassed()
            .add();
    final Scalar gap = model.result(
                    "Delta", NONE, "ln((a2 + b2) / (a1 + b1))", c -> annulus(c).gap())
            .alias("Δ", "gap")
            .bypassed()
            .add();
    final Scalar area = model.result(
                    "S", MM2, "π·(a2·b2 − a1·b1)", c -> annulus(c).area())
            .above(0)
            .alias("area")
            .bypassed()
            .add();
    final Scalar perimeter = model.result("P", MM, "", c -> annulus(c).perimeter())
            .alias("perimeter")
            .notation(
                    c -> walls.areCircles(c) ? Notation.closed("2π·a1") : Notation.open("∫√(b1² + c²·sin²η) dη, 0…2π"))
            .bypassed()
            .add();
    final Scalar diffusivity = model.step("alpha", M2_PER_S, "k / (rho·cp)", this::diffusivityOfFluid)
            .above(0)
            .alias("diffusivity")
            .usually(2e-8, 0.001)
            .possibleUpTo(2)
            .slip("slip.filmCoefficient", 2, 1e6)
            .add();
    private final Scalar advection = model.result("p", PER_MM, "v / alpha", c -> c.get(speed) / c.get(diffusivity))
            .above(0)
            .bypassed()
            .add();
    final Scalar peclet = model.result(
                    "Pe", NONE, "p·a1", c -> c.get(advection) * annulus(c).a1())
            .above(0)
            .bypassed()
            .add();
    private final Scalar diameter = model.result(
                    "Dh", MM, Notation.open("4·S / (P + ∫√(b2² + c²·sin²η) dη, 0…2π)"), this::hydraulicDiameter)
            .symbol("D_h")
            .bypassed()
            .add();
    final Scalar reynolds = model.result(
                    "Re", NONE, "v·Dh / nu", c -> c.get(speed) * c.get(diameter) / c.get(viscosity.kinematic))
            .bypassed()
            .add();

    EllipticStream() {
        model.check(this::checkStream);
        model.review(peclet, this::reviewStream);
        model.commonlyMeans("means.flow", "Q", "G", "mdot");
        model.commonlyMeans("means.circles", "D", "d", "R", "r", "D1", "D2", "r1", "r2", "R1", "R2", "d1", "d2");
        model.commonlyMeans("means.confocal", "b2");
        model.commonlyMeans("means.diffusivity", "a");
        model.commonlyMeans("means.heldWall", "h", "Tf");
        model.safeToAsk("C");
        model.commonlyMeans("means.specificHeat", "C");
    }

    private Scalar terms(String name) {
        return model.input(name, NONE)
                .between(1, EllipticChannel.MOST_TERMS)
                .whole()
                .usually(1, EllipticChannel.MOST_TERMS)
                .byDefault(10)
                .checkedWhenUsed()
                .add();
    }

    EllipticAnnulus annulus(Case c) {
        return walls.annulus(c);
    }

    boolean conductsAlong(Case c) {
        return c.get(axial) == 1;
    }

    boolean isManual(Case c) {
        return c.get(method) == Method.MANUAL;
    }

    private void checkStream(Case c) {
        if (c.has(speed) && c.has(flow)) {
            throw c.refusal("both", speed, flow);
        }
    }

    private void reviewStream(Case c) {
        if (c.has(diffusivity) && c.has(fluid.specificHeat)) {
            c.warnUnused(fluid.specificHeat, "overridden", diffusivity, fluid.specificHeat);
        }
        if (c.has(diffusivity) && c.has(fluid.density) && !viscosity.needsDensity(c)) {
            c.warnUnused(fluid.density, "overridden", diffusivity, fluid.density);
        }
        fluid.reviewDensity(c);
        fluid.reviewTemperature(c, inlet);
        fluid.reviewTemperature(c, wall);
        viscosity.review(c, c.get(speed) * hydraulicDiameter(c));
    }

    private double hydraulicDiameter(Case c) {
        return 4 * c.get(area) / (c.get(perimeter) + walls.outerPerimeter(c));
    }

    double diffusivityOfFluid(Case c) {
        return c.get(fluid.conductivity) / c.get(fluid.density) / c.get(fluid.specificHeat);
    }

    private double speed(Case c) {
        if (!c.has(flow)) {
            throw c.refusal("noSpeed", Text.name("v"));
        }
        return c.get(flow) / c.get(area);
    }

    private double flow(Case c) {
        return c.get(speed) * c.get(area);
    }

    double place(Case c) {
        if (c.has(s) && c.has(xi)) {
            throw c.refusal("both", s, xi);
        }
        return c.get(s);
    }

    private double placeFromXi(Case c) {
        if (!c.has(xi)) {
            throw c.refusal("noPlace", s);
        }
        double inner = c.get(walls.xi1);
        double place = (c.get(xi) - inner) / c.get(gap);
        if (place < -PLACE_SLACK || place > 1 + PLACE_SLACK) {
            throw c.refusal("outside", c.stated(xi), Text.number(inner, 10), Text.number(c.get(walls.xi2), 10));
        }
        // At the inlet the temperature jumps at the inner wall, so rounding must not move a point off that wall.
        return place <= PLACE_SLACK ? 0 : Math.min(place, 1);
    }

    double[][] inletTable(Case c) {
        if (!c.hasTable(inlet)) {
            return new double[][] {{c.get(inlet)}};
        }
        double[][] rows = c.table(inlet);
        if (Math.max(rows.length, rows[0].length) > EllipticChannel.LARGEST_TABLE) {
            throw c.refusal(
                    "tableTooLarge",
                    Text.exact(rows.length),
                    Text.exact(rows[0].length),
                    Text.exact(EllipticChannel.LARGEST_TABLE));
        }
        return rows;
    }
}
