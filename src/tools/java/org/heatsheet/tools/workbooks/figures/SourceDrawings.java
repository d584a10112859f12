package org.heatsheet.tools.workbooks.figures;

import static org.heatsheet.tools.workbooks.figures.Point.at;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.UnivariateSolverUtils;
import org.heatsheet.machining.BandSource;
import org.heatsheet.machining.FastSource;
import org.heatsheet.machining.FluxLaw;

/** Labs 7 to 9. The source stands still and the part moves to the right, so the leading edge is on the left. */
final class SourceDrawings {
    private static final DoubleUnaryOperator UNIFORM = u -> 1;
    private static final DoubleUnaryOperator LEADING = u -> Math.exp(-FluxLaw.USUAL_CONCENTRATION * u * u);
    private static final DoubleUnaryOperator TRAILING = u -> LEADING.applyAsDouble(1 - u);

    private SourceDrawings() {}

    static String workpiece(Sketch s) {
        Point front = at(24, 40);
        double length = 30;
        s.piece(Tint.WORK, List.of(at(2, 40), at(128, 40)), at(128, 73), at(2, 73));
        isotherms(s, front, length, (psi, nu) -> FastSource.shape(psi, nu, 10, FluxLaw.UNIFORM), 0.37, 0.52, 0.72);
        band(s, front, length, 122);
        s.line(Pen.THIN, front.plus(length, -10), front.plus(length, -11));
        Point point = front.plus(48, 22);
        s.line(Pen.DASHED, front.plus(0, 22), point, front.plus(48, 0));
        s.dot(point);
        s.beside(point, 0, "Θ$(x, y)$");
        s.vector(Pen.MOTION, at(5, 52), 0, 11, "$V$");
        s.label(at(116, 67), s.say("part", "деталь"));
        s.callout(front, 125, 28, "");
        s.label(at(11, 10), s.say("leading", "передний"));
        s.label(at(11, 14.2), s.say("edge", "край"));
        List<DoubleUnaryOperator> laws = List.of(UNIFORM, LEADING, TRAILING);
        List<String> names = List.of(
                s.say("uniform leading trailing", "равном. спереди сзади").split(" "));
        for (int i = 0; i < laws.size(); i++) {
            Point start = at(70 + 20 * i, 21);
            law(s, start, 15, 11, laws.get(i), 0);
            s.line(Pen.OUTLINE, start.plus(-1, 0), start.plus(16, 0));
            s.label(start.plus(7.5, 3.2), names.get(i));
        }
        s.label(at(97.5, 5), s.say("the three laws $f$", "три закона распределения $f$"));
        return s.say(
                "A band of length l heats the part, which passes under it at the speed V. The curved dashed lines are"
                        + " isotherms for the uniform law at Pe = 10.",
                "Полосовой источник длиной l нагревает деталь, которая проходит под ним со скоростью V. Штриховые"
                        + " кривые — изотермы для равномерного закона при Pe = 10.");
    }

    /** A uniform source with its length and the axes. */
    private static void band(Sketch s, Point front, double length, double right) {
        law(s, front, length, 10, UNIFORM, 6);
        s.line(Pen.SOURCE, front, front.plus(length, 0));
        s.beside(front.plus(length, -6), 0, "$q$");
        s.dimension(front.plus(0, -10), front.plus(length, -10), 5, "$l$");
        s.arrow(Pen.MOTION, front, at(right, front.y()));
        s.label(at(right - 1, front.y() - 3.2), "$x$");
        s.vector(Pen.MOTION, front, -90, 25, "$y$");
    }

    /** The flux along a source, as a shaded curve with so many arrows under it. */
    private static void law(Sketch s, Point start, double length, double height, DoubleUnaryOperator law, int arrows) {
        List<Point> curve = Point.curve(0, 1, u -> start.plus(u * length, -height * law.applyAsDouble(u)));
        s.body(Tint.CHIP, Pen.HEAT, Sketch.join(curve, List.of(start.plus(length, 0), start)));
        for (int i = 0; i < arrows; i++) {
            double u = (i + 0.5) / arrows;
            if (height * law.applyAsDouble(u) > 3) {
                s.arrow(Pen.HEAT, start.plus(u * length, -height * law.applyAsDouble(u)), start.plus(u * length, -0.5));
            }
        }
    }

    /** At these shares of the value at the source's rear edge. */
    private static void isotherms(Sketch s, Point front, double length, DoubleBinaryOperator field, double... shares) {
        for (double share : shares) {
            double level = share * field.applyAsDouble(1, 0);
            UnivariateFunction surface = psi -> field.applyAsDouble(psi, 0) - level;
            double from = UnivariateSolverUtils.solve(surface, -1, 1);
            double to = UnivariateSolverUtils.solve(surface, 1, 30);
            s.line(Pen.ISOTHERM, Point.curve(0, Math.PI, turn -> {
                double psi = from + (to - from) * (1 - Math.cos(turn)) / 2;
                double depth = surface.value(psi) < 1e-4
                        ? 0
                        : UnivariateSolverUtils.solve(nu -> field.applyAsDouble(psi, nu) - level, 0, 3);
                return front.plus(psi * length, depth * length);
            }));
        }
    }

    static String grinding(Sketch s) {
        double radius = 24;
        double depth = 4;
        Point centre = at(33, 27);
        Point lowest = centre.plus(0, radius);
        double entry = -90 - Math.toDegrees(Math.acos(1 - depth / radius));
        Point first = centre.towards(entry, radius);
        s.piece(
                Tint.WORK,
                Sketch.join(List.of(at(2, first.y())), centre.arc(radius, entry, -90), at(62, lowest.y())),
                at(62, 73),
                at(2, 73));
        s.body(Tint.TOOL, centre.arc(radius, 0, 360));
        s.line(Pen.SOURCE, centre.arc(radius, entry, -90));
        s.dot(centre);
        s.span(centre.towards(190, radius), centre.towards(10, radius));
        s.label(centre.plus(11, -5), "$D$");
        s.label(centre.plus(0, 11), s.say("wheel", "круг"));
        // Against the part's motion at the contact, as in up grinding.
        s.arrow(Pen.MOTION, centre.arc(radius - 4, 135, 70));
        s.label(centre.plus(-3, -14), s.say("$V_{wheel}$", "$V_{кр}$"));
        s.line(Pen.DASHED, at(6, lowest.y()), lowest);
        s.dimension(at(9, lowest.y()), at(9, first.y()), 0, "");
        s.label(at(6, 54.5), "$t$");
        s.line(Pen.THIN, first, at(first.x(), lowest.y()));
        s.dimension(at(first.x(), lowest.y()), lowest, -6, "$l$");
        s.vector(Pen.MOTION, at(7, 67), 0, 12, s.say("$V_{work}$", "$V_д$"));
        s.label(at(50, 63), s.say("part", "деталь"));

        Point front = at(77, 35);
        s.piece(Tint.WORK, List.of(at(68, 35), at(128, 35)), at(128, 73), at(68, 73));
        isotherms(s, front, 20, (psi, nu) -> BandSource.shape(psi, nu, 4, FluxLaw.UNIFORM), 0.5, 0.65, 0.85);
        band(s, front, 20, 125);
        s.vector(Pen.MOTION, at(96, 62), 0, 12, s.say("$V_{work}$", "$V_д$"));
        return s.say(
                "The wheel takes off a layer t along the arc l. In the model, on the right, that arc is a uniform band"
                        + " source; the dashed curves are its isotherms at Pe = 4.",
                "Круг снимает слой t на дуге контакта l. В модели (справа) эта дуга заменена равномерным полосовым"
                        + " источником; штриховые кривые — его изотермы при Pe = 4.");
    }

    static String burnishing(Sketch s) {
        Point touch = at(25, 43);
        double radius = 13;
        s.body(Tint.WORK, Sketch.box(at(3, 43), 41, 28));
        s.line(Pen.CENTRE, at(1, 57), at(46, 57));
        s.dimension(at(10, 71), at(10, 43), 0, "");
        s.label(at(7, 51), "$D$");
        s.label(at(29, 64), s.say("part", "деталь"));
        Point centre = touch.plus(0, -radius);
        s.body(Tint.TOOL, centre.arc(radius, 0, 360));
        s.arrow(Pen.MOTION, at(25, 5), at(25, 17));
        s.beside(at(25, 9), 0, "$P$");
        s.arrow(Pen.THIN, centre, centre.towards(0, radius));
        s.label(centre.plus(6, -2.5), "$r$");
        s.label(at(10, 16), s.say("roller", "ролик"));
        s.line(Pen.THIN, touch.arc(3.2, 0, 360));
        s.arrow(Pen.THIN, touch.towards(-20, 3.2), at(51, 52));
        patches(s);
        return s.say(
                "The roller, taken as a ball of radius r, and its contact enlarged along the speed V. Heat is released on the front"
                        + " patch (q01) and the rear one (q02); q1 and q2 flow from them into the roller.",
                "Ролик, принятый за шар радиусом r, и зона контакта крупно, вдоль скорости V. Теплота выделяется на передней (q01) и"
                        + " задней (q02) площадках; потоки q1 и q2 уходят с них в ролик.");
    }

    private static void patches(Sketch s) {
        Point front = at(68, 40);
        double first = 32;
        double second = first * 0.009 / 0.017;
        Point joint = front.plus(first, 0);
        Point back = joint.plus(second, 0);
        s.piece(Tint.WORK, List.of(at(54, 40), at(128, 40)), at(128, 73), at(54, 73));
        s.piece(
                Tint.TOOL,
                Sketch.join(
                        Point.curve(-12, 0, x -> front.plus(x, -x * x / 24)),
                        Point.curve(0, 10, x -> back.plus(x, -x * x / 24))),
                at(127, 12),
                at(56, 12));
        s.label(at(92, 18), s.say("roller", "ролик"));
        law(s, front, first, -15, TRAILING, 0);
        law(s, joint, second, -9, LEADING, 0);
        s.line(Pen.SOURCE, front, back);
        s.label(joint.plus(-6, 6), "$q_{01}$");
        s.label(joint.plus(3.8, 3.4), "$q_{02}$");
        s.arrows(Pen.HEAT, front.plus(4, 0), joint.plus(-4, 0), 5, 90, 9);
        s.label(front.plus(first / 2, -12.5), "$q_1$");
        s.arrows(Pen.HEAT, joint.plus(3, 0), back.plus(-3, 0), 3, 90, 6);
        s.label(joint.plus(second / 2, -9.5), "$q_2$");
        s.dimension(front, joint, -20, "$l_1$");
        s.dimension(joint, back, -20, "$l_2$");
        s.vector(Pen.MOTION, front, -90, 26, "$y$");
        s.arrow(Pen.MOTION, back, at(126, 40));
        s.label(at(124, 43), "$x$");
        s.arrow(Pen.MOTION, at(56.5, 52), at(65.5, 52));
        s.label(at(60, 48.5), "$V$");
    }
}
