package org.heatsheet.tools.workbooks.figures;

import static org.heatsheet.tools.workbooks.figures.Point.at;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.heatsheet.channel.Graetz;

/** The tube, the elliptic annulus, the tapered channel and the cone. */
final class FlowDrawings {
    private static final double WALL = 2.5;

    private FlowDrawings() {}

    static String tube(Sketch s) {
        double radius = 19;
        Point inlet = at(34, 36);
        s.fill(Tint.FLUID, Sketch.box(at(3, 17), 116, 2 * radius));
        for (int side : new int[] {-1, 1}) {
            s.line(Pen.OUTLINE, at(3, 36 + side * radius), inlet.plus(0, side * radius));
            s.wall(Sketch.box(inlet.plus(0, side * radius), 85, side * WALL));
        }
        s.line(Pen.CENTRE, at(1, 36), at(122, 36));
        velocities(s, at(7, 36), radius, r -> 18 * (1 - r * r));
        s.label(at(16, 8.3), s.say("mean", "средняя"));
        s.label(at(16, 12.5), s.say("speed $w$", "скорость $w$"));
        temperatures(s, inlet, radius, r -> 1);
        s.label(inlet.plus(7, 9), "$T_{in}$");
        temperatures(s, at(63, 36), radius, r -> Graetz.theta(Graetz.Solution.EXACT, 0.01, r));
        Point section = at(93, 36);
        temperatures(s, section, radius, r -> Graetz.theta(Graetz.Solution.EXACT, 0.12, r));
        s.beside(section.plus(8, -7), 0, "$T(x, r)$");
        s.vector(Pen.MOTION, inlet, 90, 28, "$r$");
        s.dimension(inlet.plus(0, radius + WALL), section.plus(0, radius + WALL), -7, "$x$");
        s.dimension(at(119, 17), at(119, 55), 6, "$D$");
        s.callout(at(66, 14.5), 50, 7, s.say("wall at $T_w$", "стенка при $T_w$"));
        return s.say(
                "A developed laminar flow reaches the cooled length of a tube. The shaded profiles are t − Tw at the"
                        + " inlet, at X = 0.01 and at X = 0.12.",
                "Развитое ламинарное течение входит на охлаждаемый участок трубы. Закрашены профили t − Tw на входе,"
                        + " при X = 0,01 и при X = 0,12.");
    }

    private static void velocities(Sketch s, Point middle, double half, DoubleUnaryOperator speed) {
        s.line(Pen.THIN, middle.plus(0, -half), middle.plus(0, half));
        s.line(Pen.FLOW, Point.curve(-1, 1, r -> middle.plus(speed.applyAsDouble(r), r * half)));
        for (double r : new double[] {-0.75, -0.45, -0.15, 0.15, 0.45, 0.75}) {
            s.arrow(Pen.FLOW, middle.plus(0, r * half), middle.plus(speed.applyAsDouble(r), r * half));
        }
    }

    private static void temperatures(Sketch s, Point middle, double half, DoubleUnaryOperator share) {
        List<Point> profile =
                Point.curve(-1, 1, r -> middle.plus(14 * share.applyAsDouble(Math.min(1, Math.abs(r))), r * half));
        s.fill(Tint.CHIP, Sketch.join(profile, List.of(middle.plus(0, half), middle.plus(0, -half))));
        s.line(Pen.THIN, middle.plus(0, -half), middle.plus(0, half));
        s.line(Pen.HEAT, profile);
        s.line(Pen.CENTRE, middle, middle.plus(14, 0));
    }

    static String elliptic(Sketch s) {
        Point centre = at(39, 33);
        double a1 = 22;
        double b1 = 13.2;
        double a2 = 32;
        double focus = Math.sqrt(a1 * a1 - b1 * b1);
        double b2 = Math.sqrt(a2 * a2 - focus * focus);
        s.wall(Sketch.join(ellipse(centre, a2 + WALL, b2 + WALL), ellipse(centre, a2, b2)));
        s.body(Tint.FLUID, ellipse(centre, a2, b2));
        s.body(Tint.TOOL, ellipse(centre, a1, b1));
        double inner = Math.log((a1 + b1) / focus);
        double outer = Math.log((a2 + b2) / focus);
        double middle = (inner + outer) / 2;
        s.line(Pen.DASHED, ellipse(centre, focus * Math.cosh(middle), focus * Math.sinh(middle)));
        double eta = Math.toRadians(50);
        List<Point> across = Point.curve(
                inner,
                outer,
                xi -> centre.plus(focus * Math.cosh(xi) * Math.cos(eta), -focus * Math.sinh(xi) * Math.sin(eta)));
        s.arrow(Pen.MOTION, across);
        s.beside(across.get(42), 150, "$s$");
        s.arrow(
                Pen.MOTION,
                Point.curve(
                        0,
                        eta,
                        e -> centre.plus(
                                focus * Math.cosh(middle) * Math.cos(e), -focus * Math.sinh(middle) * Math.sin(e))));
        s.label(centre.plus(26.5, -9), "$η$");
        s.line(Pen.CENTRE, at(2, 33), at(76, 33));
        s.line(Pen.CENTRE, at(39, 1.5), at(39, 64));
        s.dot(centre.plus(focus, 0));
        s.dot(centre.plus(-focus, 0));
        s.dimension(centre.plus(-focus, 0), centre, 3.5, "$c$");
        s.span(centre, centre.plus(0, -b1));
        s.label(centre.plus(3.2, -7), "$b_1$");
        s.span(centre, centre.plus(a1, 0));
        s.label(centre.plus(10, 3), "$a_1$");
        s.dimension(centre, centre.plus(a2, 0), -34, "$a_2$");
        s.label(centre.plus(-7, 6.5), "$T_w$");
        annulusAlong(s);
        return s.say(
                "The annulus across and along the flow. Its walls share their foci (the dots). η runs around the gap,"
                        + " and s across it, from 0 at the inner wall to 1 at the insulated outer one.",
                "Канал в поперечном и продольном сечениях. У стенок общие фокусы (точки). Угол η идёт вдоль зазора,"
                        + " s — поперёк: от 0 на внутренней стенке до 1 на теплоизолированной наружной.");
    }

    private static List<Point> ellipse(Point centre, double major, double minor) {
        return Point.curve(0, 2 * Math.PI, turn -> centre.plus(major * Math.cos(turn), -minor * Math.sin(turn)));
    }

    private static void annulusAlong(Sketch s) {
        double inner = 13.2;
        double outer = 26.7;
        Point inlet = at(92, 33);
        s.body(Tint.TOOL, Sketch.box(inlet.plus(0, -inner), 35, 2 * inner));
        for (int side : new int[] {-1, 1}) {
            s.fill(Tint.FLUID, Sketch.box(inlet.plus(0, side * inner), 35, side * (outer - inner)));
            s.line(Pen.OUTLINE, inlet.plus(0, side * inner), inlet.plus(35, side * inner));
            s.wall(Sketch.box(inlet.plus(0, side * outer), 35, side * WALL));
            s.arrows(Pen.FLOW, inlet.plus(-9, side * (inner + 2)), inlet.plus(-9, side * (outer - 2)), 4, 0, 9);
            s.arrows(Pen.HEAT, inlet.plus(8, side * 20), inlet.plus(24, side * 20), 3, side * 90, 20 - inner);
        }
        s.label(inlet.plus(-6, -9.5), "$v, T_{in}$");
        s.label(inlet.plus(28, -18), "$q$");
        s.label(inlet.plus(17, -7), "$T_w$");
        s.vector(Pen.MOTION, inlet, 0, 26, "$z$");
        s.callout(inlet.plus(17, outer + WALL), -90, 5, s.say("insulation", "теплоизоляция"));
    }

    static String tapered(Sketch s) {
        Point inlet = at(26, 33);
        double length = 88;
        DoubleUnaryOperator half = x -> 20 - 10 * x / length;
        s.fill(
                Tint.FLUID,
                List.of(inlet.plus(0, -20), inlet.plus(length, -10), inlet.plus(length, 10), inlet.plus(0, 20)));
        double x = 50;
        Point section = inlet.plus(x, 0);
        temperatures(s, section, half.applyAsDouble(x), z -> Math.cos(1.15 * z));
        for (int side : new int[] {-1, 1}) {
            Point start = inlet.plus(0, side * 20);
            Point end = inlet.plus(length, side * 10);
            s.wall(List.of(start, end, end.plus(0, side * WALL), start.plus(0, side * WALL)));
        }
        s.line(Pen.CENTRE, at(2, 33), at(128, 33));
        velocities(s, at(5, 33), 20, r -> 10);
        s.label(at(10, 9), "$w_0, T_{in}$");
        s.dimension(inlet, inlet.plus(0, -20), 4, "$b$");
        s.dimension(inlet.plus(length, 0), inlet.plus(length, -10), -5, "$b_L$");
        s.vector(Pen.MOTION, inlet, 90, 27, "$y$");
        s.beside(section.plus(13.5, 5), 0, "$T(x, y)$");
        s.beside(section.plus(0, -3), 180, "$z$ = 0");
        s.beside(section.plus(0, -11.5), 180, "$z$ = 1");
        s.arrows(
                Pen.HEAT,
                inlet.plus(40, -half.applyAsDouble(40) - WALL),
                inlet.plus(60, -half.applyAsDouble(60) - WALL),
                3,
                90,
                7);
        s.label(inlet.plus(63.5, -21), "$q$");
        s.label(inlet.plus(82, -22), "$h, T_f$");
        s.line(Pen.THIN, section.plus(0, half.applyAsDouble(x) + WALL), section.plus(0, 22.5));
        s.dimension(inlet.plus(0, 22.5), section.plus(0, 22.5), -4, "$x$");
        s.line(Pen.THIN, inlet.plus(length, 12.5), inlet.plus(length, 22.5));
        s.dimension(inlet.plus(0, 22.5), inlet.plus(length, 22.5), -12, "$L$");
        return s.say(
                "The channel narrows from the half-width (or radius) b to bL. Heat leaves through the wall, by the film"
                        + " coefficient h, to surroundings at Tf. The taper is exaggerated.",
                "Полуширина (или радиус) канала уменьшается от b до bL. Теплота уходит через стенку с коэффициентом"
                        + " теплоотдачи h в среду с температурой Tf. Сужение показано преувеличенно.");
    }

    static String cone(Sketch s) {
        Point apex = at(58, 70);
        double slant = 62;
        double along = 65;
        double out = along - 90;
        Point right = apex.towards(along, slant);
        Point left = apex.towards(180 - along, slant);
        List<Point> layer = Point.curve(
                0, 1, r -> apex.towards(along, slant * Math.pow(r, 4)).towards(out, 17 * r));

        s.fill(Tint.FLUID, Sketch.join(layer, List.of(right)));
        s.line(Pen.DASHED, layer);
        s.body(Tint.TOOL, List.of(apex, left, right));
        s.line(Pen.CENTRE, apex.plus(0, 4), at(58, 8));
        s.angle(apex, 20, along, 90, "$φ$");
        s.dimension(apex, left, 7, "$L$");
        s.label(at(58, 4), "$T_w − T_∞ = $Δ$T (x/L)^n$");
        s.vector(Pen.MOTION, apex, along, slant + 8, "$x$");
        Point foot = apex.towards(along, 32);
        s.vector(Pen.MOTION, foot, out, 23, "$y$");
        DoubleUnaryOperator speed = y -> 11 * y / 3 * Math.exp(1 - y / 3) * (1 - Math.pow(y / 14.5, 4));
        s.line(Pen.FLOW, Point.curve(0, 14.5, y -> foot.towards(out, y).towards(along, speed.applyAsDouble(y))));
        for (double y : new double[] {2.5, 5, 7.5}) {
            s.arrow(Pen.FLOW, foot.towards(out, y), foot.towards(out, y).towards(along, speed.applyAsDouble(y)));
        }
        s.label(foot.towards(out, 7).towards(along, 12), "$u$");
        Point field = apex.towards(along, 49).towards(out, 30);
        s.arrows(Pen.MOTION, field, field.towards(along, 12), 3, out + 180, 10);
        s.beside(field.towards(along, 6), out, "$B$");
        s.vector(Pen.MOTION, at(12, 22), -90, 16, "$g$");
        s.label(at(107, 62), s.say("still fluid at $T_∞$", "неподвижная среда, $T_∞$"));
        return s.say(
                "A warm cone in still fluid. The boundary layer, shown on one side, rises along the wall with the"
                        + " velocity u. The magnetic field B is normal to the wall.",
                "Нагретый конус в неподвижной среде. Пограничный слой (показан с одной стороны) поднимается вдоль"
                        + " стенки со скоростью u. Магнитное поле B направлено по нормали к стенке.");
    }
}
