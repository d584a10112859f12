package org.heatsheet.catalogue.tapered;

import static org.heatsheet.model.Scalar.TableForm.POSITION_AND_VALUE;
import static org.heatsheet.units.Units.CELSIUS;
import static org.heatsheet.units.Units.MM;
import static org.heatsheet.units.Units.M_PER_S;
import static org.heatsheet.units.Units.NONE;
import static org.heatsheet.units.Units.W_PER_M2_K;
import static org.heatsheet.units.Units.W_PER_M3;

import java.util.Arrays;
import java.util.List;
import org.heatsheet.Method;
import org.heatsheet.catalogue.materials.StreamInputs;
import org.heatsheet.channel.tapered.Curve;
import org.heatsheet.channel.tapered.Duct;
import org.heatsheet.channel.tapered.Duct.Shape;
import org.heatsheet.channel.tapered.TaperedChannel;
import org.heatsheet.channel.tapered.TaperedChannel.Profile;
import org.heatsheet.channel.tapered.TaperedChannel.Side;
import org.heatsheet.model.Case;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Derived;
import org.heatsheet.model.ModelBuilder;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.ScalarBuilder;
import org.heatsheet.text.Text;
import org.heatsheet.text.Vocabulary;
import org.heatsheet.units.Unit;

/** The inputs of the tapered channel, the rules across them, and the channel that they describe. */
final class TaperedInputs {
    /** How far a position may miss the channel by rounding, as a share of the gap. */
    static final double ACROSS_SLACK = 1e-9;
    /** The same for x and for a/b, as a share of the limit. */
    private static final double ROUNDING = 1e-12;

    private static final double LEAST_RADIUS_RATIO = 0.05;
    private static final double GREATEST_RADIUS_RATIO = 0.98;

    private static final double GREATEST_FILM = 1e9;

    final ModelBuilder model = new ModelBuilder("tapered", StreamInputs.BUNDLE);

    final Choice<Shape> shape = model.choice(
                    "shape",
                    new Vocabulary.Builder<Shape>()
                            .add("plane", Shape.PLANE, "плоский", "плоский канал")
                            .add("slot", Shape.SLOT, "щель", "щелевой канал")
                            .add("pipe", Shape.PIPE, "tube", "труба")
                            .add("annulus", Shape.ANNULUS, "annular", "кольцевой", "кольцевой канал")
                            .build())
            .byDefault("plane")
            .add();
    final Choice<Profile> profile = model.choice(
                    "profile",
                    new Vocabulary.Builder<Profile>()
                            .add("plug", Profile.PLUG, "slug", "стержневой")
                            .add("parabolic", Profile.PARABOLIC, "Poiseuille", "параболический")
                            .build())
            .byDefault("plug")
            .add();
    final Scalar wall =
            tabular("b", MM).above(0).sample(5).usually(0.1, 1000).alias("b0").add();
    final Scalar endWall = model.input("bL", MM)
            .above(0)
            .optional()
            .sample(2.5)
            .usually(0.1, 1000)
            .symbol("b_L")
            .add();
    final Scalar length =
            model.input("L", MM).above(0).optional().sample(500).usually(3, 1e5).add();
    final Scalar tube =
            model.input("a", MM).above(0).optional().usually(0.1, 1000).add();
    final Scalar speed = model.input("w0", M_PER_S)
            .above(0)
            .sample(0.01)
            .usually(1e-5, 50)
            .alias("w", "u", "u0", "um", "v0")
            .symbol("w₀")
            .add();
    final StreamInputs fluid = new StreamInputs(model, POSITION_AND_VALUE);
    final Scalar density = fluid.density;
    final Scalar specificHeat = fluid.specificHeat;
    final Scalar conductivity = fluid.conductivity;
    final Scalar film =
            filmCoefficient("h").sample(300).alias("alpha", "alpha2", "h2").add();
    final Scalar ambient = temperature("Tf")
            .sample(20)
            .alias("Tf2", "Tinf", "T∞", "Tamb")
            .symbol("T_f")
            .add();
    final Scalar innerFilm =
            filmCoefficient("h1").assumed(0).alias("alpha1").symbol("h₁").add();
    final Scalar innerAmbient = temperature("Tf1")
            .byDefault("Tf", c -> c.get(ambient))
            .symbol("T_f1")
            .add();
    final Scalar source = tabular("qv", W_PER_M3)
            .byDefault(0)
            .usually(-1e9, 1e9)
            .symbol("q_v")
            .add();
    final Scalar inlet =
            temperature("Tin").sample(80).alias("T0", "Tвх").symbol("T_in").add();
    final Scalar distance =
            model.input("x", MM).atLeast(0).sample(400).usuallyZeroOr(3, 1e5).add();
    final Choice<Side> side = model.choice("side", Side.OUTER).add();
    final Choice<Method> method = model.addMethod();
    final Scalar terms = model.input("terms", NONE)
            .between(1, TaperedChannel.MAX_TERMS)
            .whole()
            .byDefault(1)
            .usually(1, TaperedChannel.MAX_TERMS)
            .add();

    final Derived<Curve> outline = model.derived(Curve.class, this::outline);
    final Derived<Duct> duct = model.derived(Duct.class, c -> new Duct(c.get(shape), innerRadius(c), c.get(outline)));

    private final List<Scalar> alongX =
            Arrays.asList(wall, conductivity, film, ambient, innerFilm, innerAmbient, source);

    TaperedInputs() {
        model.check(this::requireUseForInputs);
        model.check(this::requireOneTaper);
        model.check(this::requireSoundTables);
        model.check(this::requireRadiusRatio);
        model.check(this::requireInletCover);
        model.check(this::requireInsideChannel);
        model.commonlyMeans("means.biot", "B", "Bi");
        model.commonlyMeans("means.round", "D", "d", "R", "r", "radius", "diameter", "радиус", "диаметр");
        model.safeToAsk("H", "d", "C");
        model.commonlyMeans("means.height", "H");
        for (String words :
                "width|height|channel width|channel height|ширина|высота|ширина канала|высота канала".split("\\|")) {
            // With the symbol too, since the words alone are part of its meaning.
            model.refuseWords("means.fullWidth", words, words + " b");
        }
        model.commonlyMeans("means.area", "A");
        model.commonlyMeans("means.reducedDistance", "X");
        model.commonlyMeans("means.speed", "v", "V");
        model.commonlyMeans("means.overall", "U", "K");
        model.commonlyMeans("means.flow", "Q", "G", "flow", "mdot", "m");
        model.commonlyMeans("means.heldWall", "Tw", "Ts", "Tст", "tст");
        model.commonlyMeans("means.whichFluid", "tж", "Tж");
        model.commonlyMeans("means.wallFlux", "q", "qw");
        model.commonlyMeans("means.specificHeat", "c", "C");
    }

    private ScalarBuilder tabular(String name, Unit unit) {
        return model.input(name, unit).orTable(POSITION_AND_VALUE);
    }

    private ScalarBuilder filmCoefficient(String name) {
        return tabular(name, W_PER_M2_K).between(0, GREATEST_FILM).usuallyZeroOr(1, GREATEST_FILM);
    }

    private ScalarBuilder temperature(String name) {
        return StreamInputs.asTemperature(tabular(name, CELSIUS));
    }

    /** {@code capacityRate} is G. */
    TaperedChannel channel(Case c, double capacityRate) {
        TaperedChannel.Builder builder = TaperedChannel.builder(c.get(duct), c.get(profile), capacityRate)
                .conductivity(curve(c, conductivity))
                .outerWall(curve(c, film), curve(c, ambient))
                .source(curve(c, source))
                .inlet(curve(c, inlet));
        if (c.get(shape).hasInnerWall()) {
            boolean followsTable = !c.has(innerAmbient) && c.hasTable(ambient);
            builder.innerWall(curve(c, innerFilm), curve(c, followsTable ? ambient : innerAmbient));
        }
        if (c.get(method) == Method.MANUAL) {
            builder.manual(c.whole(terms));
        }
        return builder.build();
    }

    Curve curve(Case c, Scalar input) {
        return c.hasTable(input) ? Curve.through(c.table(input)) : Curve.constant(c.get(input));
    }

    /** The rows of all the tables together. */
    int rows(Case c) {
        int rows = c.hasTable(inlet) ? c.table(inlet).length : 0;
        for (Scalar input : alongX) {
            rows += c.hasTable(input) ? c.table(input).length : 0;
        }
        return rows;
    }

    /** a, which is 0 except in an annulus. */
    double innerRadius(Case c) {
        return c.get(shape) == Shape.ANNULUS ? c.get(tube) : 0;
    }

    /** x, moved onto the end of the channel if it misses that by rounding. */
    double position(Case c) {
        double x = c.has(length) ? Math.min(c.get(distance), c.get(length)) : c.get(distance);
        for (Scalar input : alongX) {
            if (c.hasTable(input)) {
                x = Math.min(x, lastPosition(c.table(input)));
            }
        }
        return x;
    }

    private void requireInsideChannel(Case c) {
        if (!c.has(distance)) {
            return;
        }
        if (c.has(length) && c.get(distance) > c.get(length) * (1 + ROUNDING)) {
            throw c.refusal("beyondL", c.stated(distance), c.stated(length));
        }
        for (Scalar input : alongX) {
            if (c.hasTable(input) && c.get(distance) > lastPosition(c.table(input)) * (1 + ROUNDING)) {
                throw c.refusal("beyondTable", c.stated(distance), input, typed(lastPosition(c.table(input))));
            }
        }
    }

    private Curve outline(Case c) {
        Curve outline = c.has(endWall)
                ? Curve.through(new double[] {0, c.get(wall)}, new double[] {nonzero(c, length), nonzero(c, endWall)})
                : curve(c, wall);
        if (outline.min(outline.end()) == 0) {
            throw c.refusal("notFinite", wall, wall.meaning());
        }
        return outline;
    }

    /** A length that is above 0 in mm can still round to 0 in metres. */
    private static double nonzero(Case c, Scalar input) {
        if (c.get(input) == 0) {
            throw c.refusal("notFinite", input, input.meaning());
        }
        return c.get(input);
    }

    private void requireUseForInputs(Case c) {
        Shape given = c.get(shape);
        if (c.has(tube) && given != Shape.ANNULUS) {
            throw c.refusal("annulusOnly", c.stated(tube));
        }
        if (given.hasInnerWall()) {
            return;
        }
        for (Scalar input : Arrays.asList(innerFilm, innerAmbient)) {
            if (c.has(input)) {
                throw c.refusal("noInnerInput", input);
            }
        }
        if (c.has(side) && c.get(side) == Side.INNER) {
            throw c.refusal("noInnerSide");
        }
    }

    private void requireOneTaper(Case c) {
        if (c.hasTable(wall) && (c.has(endWall) || c.has(length))) {
            throw c.refusal("twoTapers");
        }
        if (c.has(endWall) != c.has(length)) {
            throw c.refusal(c.has(length) ? "lengthAlone" : "halfTaper", c.has(length) ? endWall : length);
        }
    }

    private void requireSoundTables(Case c) {
        for (Scalar input : alongX) {
            if (c.hasTable(input)) {
                requireRisingRows(c, input);
                double start = c.table(input)[0][0];
                if (start != 0) {
                    throw c.refusal("tableStart", input, typed(start));
                }
            }
        }
        if (c.hasTable(inlet)) {
            requireRisingRows(c, inlet);
        }
    }

    private static void requireRisingRows(Case c, Scalar input) {
        double[][] rows = c.table(input);
        if (rows.length < 2) {
            throw c.refusal("tableSize", input);
        }
        for (int i = 0; i < rows.length; i++) {
            if (rows[i].length != 2) {
                throw c.refusal("tableSize", input);
            }
            if (i > 0 && !(rows[i][0] > rows[i - 1][0])) {
                throw c.refusal("tableOrder", input, Text.exact(i + 1), typed(rows[i][0]), typed(rows[i - 1][0]));
            }
        }
    }

    private void requireRadiusRatio(Case c) {
        if (!c.has(tube) || !c.has(wall)) {
            return;
        }
        Curve given = c.get(outline);
        for (double b : new double[] {given.min(given.end()), given.max(given.end())}) {
            double ratio = c.get(tube) / b;
            if (!(ratio >= LEAST_RADIUS_RATIO * (1 - ROUNDING) && ratio <= GREATEST_RADIUS_RATIO * (1 + ROUNDING))) {
                throw c.refusal("radiusRatio", c.stated(tube), typed(b), Text.number(ratio, 7));
            }
        }
    }

    private void requireInletCover(Case c) {
        if (!c.hasTable(inlet) || !c.has(wall)) {
            return;
        }
        double[][] rows = c.table(inlet);
        double from = innerRadius(c);
        double to = c.get(outline).at(0);
        double slack = ACROSS_SLACK * (to - from);
        if (rows[0][0] > from + slack || lastPosition(rows) < to - slack) {
            throw c.refusal("inletCover", typed(rows[0][0]), typed(lastPosition(rows)), typed(from), typed(to));
        }
    }

    private static double lastPosition(double[][] rows) {
        return rows[rows.length - 1][0];
    }

    /** A length with all the digits that the user typed. */
    static Text typed(double metres) {
        return MM.after(Text.exact(MM.fromSi(metres)));
    }
}
