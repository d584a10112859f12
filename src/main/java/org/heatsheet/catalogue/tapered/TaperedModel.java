package org.heatsheet.catalogue.tapered;

import static org.heatsheet.units.Units.CELSIUS;
import static org.heatsheet.units.Units.KELVIN;
import static org.heatsheet.units.Units.MM;
import static org.heatsheet.units.Units.NONE;
import static org.heatsheet.units.Units.PASCAL;
import static org.heatsheet.units.Units.WATT;
import static org.heatsheet.units.Units.W_PER_M2;
import static org.heatsheet.units.Units.W_PER_M_K;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.heatsheet.Method;
import org.heatsheet.catalogue.materials.StreamInputs;
import org.heatsheet.channel.tapered.Duct.Shape;
import org.heatsheet.channel.tapered.OutOfReach;
import org.heatsheet.channel.tapered.Section;
import org.heatsheet.channel.tapered.TaperedChannel;
import org.heatsheet.channel.tapered.TaperedChannel.Profile;
import org.heatsheet.channel.tapered.TaperedChannel.Side;
import org.heatsheet.model.Case;
import org.heatsheet.model.Cost;
import org.heatsheet.model.Derived;
import org.heatsheet.model.Model;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.formula.Notation;
import org.heatsheet.text.Text;
import org.heatsheet.units.Units;

/** Heat transfer in a channel whose cross-section varies along the flow. */
public final class TaperedModel {
    private static final double MICROS_PER_VALUE = 3;
    /** Every value checks and copies its tables. */
    private static final double MICROS_PER_ROW = 0.04;

    private final TaperedInputs in = new TaperedInputs();
    private final TaperedWarnings warnings = new TaperedWarnings(in);
    private final TaperedNotation written = new TaperedNotation(in);
    private final ModelBuilder model = in.model;

    private final Scalar exponent = model.result(
                    "m",
                    NONE,
                    Notation.lookedUp("1 (plane, slot); 2 (pipe, annulus)"),
                    c -> c.get(in.shape).exponent())
            .bypassed()
            .add();
    private final Scalar wallFactor = model.result(
                    "c",
                    NONE,
                    Notation.lookedUp("2 (plane); 1 (slot); 2π (pipe, annulus)"),
                    c -> c.get(in.shape).wallFactor())
            .bypassed()
            .add();
    // Between flat walls, areas, capacity rates and heats are those of a channel one metre deep.
    private final Scalar inletArea = model.result(
                    "A0", Units.M2, "", c -> c.get(in.duct).area(0))
            .above(0)
            .notation(written::inletArea)
            .symbol("A₀")
            .add();
    private final Scalar capacityRate = model.result(
                    "G",
                    Units.W_PER_K,
                    "rho·cp·w0·A0",
                    c -> c.get(in.density) * c.get(in.specificHeat) * c.get(in.speed) * c.get(inletArea))
            .above(0)
            .add();
    private final Scalar localWall = model.result(
                    "bx", MM, "", c -> c.get(in.outline).at(in.position(c)))
            .notation(written::localWall)
            .symbol("b_x")
            .bypassed()
            .add();
    private final Scalar gap = model.result("g", MM, "", c -> c.get(localWall) - in.innerRadius(c))
            .formula(c -> written.byShape(c, "bx − a", "bx"))
            .bypassed()
            .add();
    private final Scalar area = model.result(
                    "A", Units.M2, "", c -> c.get(in.duct).area(in.position(c)))
            .formula(c -> written.byShape(c, "(bx^m − a^m) / m", "bx^m / m"))
            .bypassed()
            .add();
    private final Scalar diameter = model.result(
                    "D", MM, "", c -> c.get(in.duct).hydraulicDiameter(in.position(c)))
            .formula(c -> c.get(in.shape) == Shape.PLANE ? "4·g" : "2·g")
            .bypassed()
            .add();
    private final Scalar height = model.step("y", MM, "", this::height)
            .offered()
            .formula(c -> written.byShape(c, "a + z·g", "z·g"))
            .equation("5")
            .usuallyZeroOr(0.01, 1000)
            .bypassed()
            .add();
    private final Scalar across = model.step("z", NONE, "", this::across)
            .between(0, 1)
            .slack(TaperedInputs.ACROSS_SLACK)
            .offered()
            .sample(0)
            .formula(c -> written.byShape(c, "(y − a) / g", "y / g"))
            .equation("5")
            .usually(0, 1)
            .slip("slip.axial", 1, 1e5)
            .add();
    private final StreamInputs.Viscosity viscosity = in.fluid.addViscosity("nu_f");
    private final Scalar reynolds = model.result(
                    "Re",
                    NONE,
                    "w0·A0·D / (A·nu_f)",
                    c -> c.get(in.speed)
                            * c.get(inletArea)
                            * c.get(diameter)
                            / (c.get(area) * c.get(viscosity.kinematic)))
            .bypassed()
            .add();
    private final Scalar wallRing = model.result("s", NONE, "(bx/a)² − 1", c -> ring(c, c.get(localWall)))
            .bypassed()
            .add();
    private final Scalar pointRing = model.result("v", NONE, "(y/a)² − 1", c -> ring(c, c.get(height)))
            .bypassed()
            .add();

    private final Derived<TaperedChannel> channel =
            model.derived(TaperedChannel.class, c -> in.channel(c, c.get(capacityRate)));
    private final Derived<Section> section = model.derived(Section.class, this::solve);

    private final Scalar flowShare = model.result(
                    "phi", NONE, "", c -> c.get(section).flowShare(point(c)))
            .formula(written::flowShare)
            .bypassed()
            .add();
    private final Scalar biot =
            model.result("B", NONE, "h·g / k", c -> biot(c, in.film)).bypassed().add();
    private final Scalar innerBiot = model.result("B1", NONE, "h1·g / k", c -> biot(c, in.innerFilm))
            .symbol("B₁")
            .bypassed()
            .add();
    private final Scalar stretched = model.result(
                    "tau", NONE, "", c -> c.get(channel).stretchedLength(in.position(c)))
            .notation(written::stretchedLength)
            .bypassed()
            .add();
    private final Scalar logWeight = model.result(
                    "ln_mu",
                    NONE,
                    Notation.open("(G·g/k)·∫₀¹ φ_x / y^(m−1) dz"),
                    c -> c.get(section).logWeight())
            .bypassed()
            .add();
    private final Scalar trialCurvature = model.result("g1", W_PER_M_K, "bx·h", this::trialCurvature)
            .equation("14")
            .symbol("g₁")
            .bypassed()
            .add();
    private final Scalar trialLevel = model.result(
                    "a1", W_PER_M_K, "−(g1 + 2·k)", c -> -(c.get(trialCurvature) + 2 * local(c, in.conductivity)))
            .equation("14")
            .symbol("a₁")
            .bypassed()
            .add();
    private final Scalar trialNorm = model.result("N", Units.W2_PER_M2_K2, "a1² + 2·a1·g1/3 + g1²/5", this::trialNorm)
            .bypassed()
            .add();
    private final Scalar base = model.result(
                    "u_star", CELSIUS, "", c -> c.get(section).baseTemperature(point(c)))
            .alias("u*")
            .notation(written::baseTemperature)
            .equation("8")
            .symbol("u*")
            .bypassed()
            .add();
    private final Scalar temperature = model.result("T", CELSIUS, "", this::temperature)
            .notation(c -> Notation.open(
                    isManual(c)
                            ? "u_star + Σ ψᵢ(x)·χᵢ(z)"
                            : "G·(φ_z·T_x − φ_x·T_z) = (k/g)·(y^(m−1)·T_z)_z + qv·g·y^(m−1)"))
            .equation(c -> isManual(c) ? "8, 13" : "6")
            .alias("local")
            .add();
    private final Scalar bulk = model.result(
                    "Tb",
                    CELSIUS,
                    Notation.open("∫₀¹ T·φ_z dz"),
                    c -> c.get(section).bulkTemperature())
            .alias("bulk")
            .symbol("T_b")
            .add();
    private final Scalar wallTemperature = model.result(
                    "Tw", CELSIUS, "", c -> c.get(section).wallTemperature(c.get(in.side)))
            .notation(c -> Notation.open(isOuter(c) ? "T(z = 1)" : "T(z = 0)"))
            .symbol("T_w")
            .alias("wall")
            .add();
    private final Scalar flux = model.result(
                    "q", W_PER_M2, "", c -> c.get(section).flux(c.get(in.side)))
            .notation(c -> written.flux(c, wallTemperature))
            .equation(c -> isOuter(c) ? "4" : "3")
            .alias("flux")
            .add();
    private final Scalar heat = model.result(
                    "heat", WATT, "", c -> c.get(section).heat(c.get(in.side)))
            .notation(c -> Notation.open(isOuter(c) ? "c·∫₀ˣ q·b^(m−1) dx" : "c·∫₀ˣ q·a^(m−1) dx"))
            .add();
    private final Scalar difference =
            model.result("dT", KELVIN, "Tb − Tw", this::difference).symbol("ΔT").add();
    private final Scalar nusselt = model.result("Nu", NONE, "", this::nusselt)
            .alias("nusselt", "nu")
            .notation(c -> written.nusselt(c, bulk, wallTemperature))
            .add();
    private final Scalar pressure = model.result("pressure", PASCAL, "rho·w0²·(1 − (A0/A)²) / 2", this::pressure)
            .add();

    private final List<Scalar> fromSection = Arrays.asList(
            flowShare, logWeight, base, temperature, bulk, wallTemperature, flux, heat, difference, nusselt);

    private TaperedModel() {
        model.solves(exponent, wallFactor, inletArea, gap, area);
        model.solvesIf(this::isThermal, diameter, biot, stretched, bulk, wallTemperature, flux, heat, difference);
        model.solvesIf(c -> isThermal(c) && c.get(in.shape).hasInnerWall(), innerBiot);
        model.solvesIf(c -> isThermal(c) && hasPoint(c), height, flowShare, temperature);
        model.solvesIf(c -> isThermal(c) && hasPoint(c) && isAnnulus(c), wallRing, pointRing);
        model.solvesIf(c -> isThermal(c) && isManual(c) && hasPoint(c), base);
        model.solvesIf(c -> isThermal(c) && isManual(c) && isAnnulus(c), logWeight);
        model.solvesIf(this::isPapersExample, trialNorm);
        model.solvesIf(c -> c.get(in.profile) == Profile.PLUG, pressure);
        model.solvesIf(viscosity::isKnown, reynolds);
        model.review(capacityRate, c -> warnings.aboutStream(c, viscosity));
        model.cost(this::cost);
        model.function("TAPERED_CHANNEL_T")
                .which("local", temperature)
                .which("bulk", bulk)
                .which("wall", wallTemperature);
        model.function("TAPERED_CHANNEL_Q")
                .which("flux", flux)
                .which("heat", heat)
                .which("nusselt", nusselt)
                .which("pressure", pressure);
    }

    public static Model define() {
        return new TaperedModel().model.build();
    }

    /** False for a case that holds only what the pressure needs. */
    private boolean isThermal(Case c) {
        return c.has(in.specificHeat)
                || c.has(in.conductivity)
                || c.has(in.film)
                || c.has(in.ambient)
                || c.has(in.inlet)
                || c.get(in.profile) != Profile.PLUG;
    }

    private boolean isManual(Case c) {
        return c.get(in.method) == Method.MANUAL;
    }

    private boolean isOuter(Case c) {
        return c.get(in.side) == Side.OUTER;
    }

    private boolean isAnnulus(Case c) {
        return c.get(in.shape) == Shape.ANNULUS;
    }

    private boolean isPapersExample(Case c) {
        return isThermal(c) && isManual(c) && c.whole(in.terms) == 1 && c.get(in.shape) == Shape.PLANE;
    }

    private boolean hasPoint(Case c) {
        return c.has(height) || c.has(across);
    }

    private double point(Case c) {
        if (c.has(height) && c.has(across)) {
            throw c.refusal("twoPoints", c.stated(height), c.stated(across));
        }
        return c.get(across);
    }

    private double height(Case c) {
        return in.innerRadius(c) + c.get(across) * c.get(gap);
    }

    private double across(Case c) {
        if (!c.has(height)) {
            throw c.refusal("noPoint", across);
        }
        double z = (c.get(height) - in.innerRadius(c)) / c.get(gap);
        if (!(z >= -TaperedInputs.ACROSS_SLACK && z <= 1 + TaperedInputs.ACROSS_SLACK)) {
            throw c.refusal(
                    "outside",
                    c.stated(height),
                    c.stated(in.distance),
                    TaperedInputs.typed(in.innerRadius(c)),
                    TaperedInputs.typed(c.get(localWall)));
        }
        return Math.max(0, Math.min(1, z));
    }

    private double ring(Case c, double y) {
        if (!isAnnulus(c)) {
            throw c.refusal("ringsNeedAnnulus");
        }
        double ratio = y / c.get(in.tube);
        return (ratio - 1) * (ratio + 1);
    }

    /** An input's value at x. */
    private double local(Case c, Scalar input) {
        return in.curve(c, input).at(in.position(c));
    }

    private double biot(Case c, Scalar film) {
        return local(c, film) * c.get(gap) / local(c, in.conductivity);
    }

    private double trialCurvature(Case c) {
        return c.get(localWall) * local(c, in.film);
    }

    private double trialNorm(Case c) {
        double level = c.get(trialLevel);
        double curvature = c.get(trialCurvature);
        return level * level + 2 * level * curvature / 3 + curvature * curvature / 5;
    }

    private Section solve(Case c) {
        Section solved;
        try {
            solved = c.get(channel).section(in.position(c));
        } catch (OutOfReach beyond) {
            throw c.refusal(
                    "limit." + beyond.limit().name().toLowerCase(Locale.ROOT),
                    MM.amount(beyond.position()),
                    Text.number(beyond.amount()));
        }
        warnings.aboutSection(c, c.get(channel), solved);
        return solved;
    }

    private double temperature(Case c) {
        // The point first: a slip in it should not wait for the solver.
        double z = point(c);
        return c.get(section).temperature(z);
    }

    /** Brings Nu into the worked solution where it exists, which cannot be told without solving. */
    private double difference(Case c) {
        if (c.get(section).hasNusselt(c.get(in.side))) {
            c.get(nusselt);
        }
        return c.get(bulk) - c.get(wallTemperature);
    }

    private double nusselt(Case c) {
        if (!c.get(section).hasNusselt(c.get(in.side))) {
            throw c.refusal("noNusselt", c.stated(in.distance));
        }
        return c.get(section).nusselt(c.get(in.side));
    }

    private double pressure(Case c) {
        if (c.get(in.profile) != Profile.PLUG) {
            throw c.refusal("plugOnly");
        }
        warnings.aboutWall(c);
        return c.get(in.duct).pressureChange(c.get(in.density), c.get(in.speed), in.position(c));
    }

    @SuppressWarnings("deprecation") // Deprecated for other programs only.
    private Cost cost(Case c, Scalar asked) {
        double reading = MICROS_PER_VALUE + MICROS_PER_ROW * in.rows(c);
        if (!fromSection.contains(asked)) {
            return Cost.each(reading);
        }
        TaperedChannel.Effort effort = c.get(channel).effort();
        return Cost.each(reading + effort.sectionMicros).plusSolve(effort.channelMicros, effort.fingerprint);
    }
}
