package org.heatsheet.tools.workbooks.figures;

import static org.heatsheet.tools.workbooks.figures.Point.at;

import java.util.ArrayList;
import java.util.List;

/** Labs 1 to 4 and 6: the cut in section, and beside it what the lab adds. */
final class TurningDrawings {
    private TurningDrawings() {}

    static String fluxes(Sketch s) {
        new CutSection(s).fluxes().sources();
        plan(s);
        return s.say(
                "The cut in section and from above. Heat is released in the shear plane (qd) and by friction on the"
                        + " two contacts (q1T, q2T). The fluxes q1 and q2 count as positive into the tool.",
                "Зона резания в сечении и в плане. Теплота выделяется в плоскости сдвига (qд) и при трении на двух"
                        + " площадках контакта (q1т, q2т). Потоки q1 и q2 положительны, если направлены в резец.");
    }

    /** The tool feeds to the left, so the layer that it cuts lies left of its edge. */
    private static void plan(Sketch s) {
        double depth = 10;
        double feed = 6.5;
        Point tip = at(107, 38);
        Point shoulder = tip.plus(-depth, depth);
        s.piece(Tint.WORK, List.of(at(81, 48), shoulder, tip, at(128, 38)), at(128, 14), at(81, 14));
        s.line(Pen.CENTRE, at(79, 19), at(130, 19));
        s.body(Tint.CHIP, Pen.THIN, List.of(tip, shoulder, shoulder.plus(-feed, 0), tip.plus(-feed, 0)));
        s.piece(Tint.TOOL, List.of(at(94, 70), tip.plus(-13, 13), tip, tip.plus(8, 8), at(115, 70)));
        s.dimension(tip.plus(-feed, 0), tip, 6, "$s$");
        s.line(Pen.THIN, at(84, 38), tip.plus(-feed, 0));
        s.dimension(at(86, 48), at(86, 38), 0, "$t$");
        s.line(Pen.DASHED, shoulder, shoulder.plus(12, 0));
        s.angle(shoulder, 6.5, 0, 45, "$φ$");
        s.arrow(Pen.THIN, at(122, 19), at(122, 38));
        s.beside(at(122, 28), 180, "$D/2$");
        s.arrow(Pen.MOTION, at(92, 64), at(81, 64));
        s.label(at(86, 60), s.say("feed", "подача"));
    }

    static String field(Sketch s) {
        new CutSection(s).fluxes().shearPlane();
        new WedgeView(s).field();
        return s.say(
                "The cut, and the tool with its two heat sources, b × l and b × h. From the middle of the edge, x runs"
                        + " along the rake face, y along the flank and z along the edge.",
                "Зона резания и резец с двумя источниками теплоты, b × l и b × h. От середины кромки ось x идёт по"
                        + " передней поверхности, y — по задней, z — вдоль кромки.");
    }

    static String contact(Sketch s) {
        new CutSection(s).fluxes().temperatures();
        Point origin = at(86, 56);
        double rake = 26;
        double flank = 11;
        double first = 36;
        double second = 20;
        s.body(Tint.HOT, Pen.THIN, Sketch.box(origin, rake, -first));
        s.body(Tint.CHIP, Pen.THIN, Sketch.box(origin.plus(rake, 0), flank, -second));
        Point mean = origin.plus(0, -(first * rake + second * flank) / (rake + flank));
        s.line(Pen.HEAT, mean, mean.plus(rake + flank, 0));
        s.beside(mean.plus(rake + flank, 0), 0, "Θ");
        s.beside(origin.plus(rake / 2, -first), 90, "Θ$_1$");
        s.beside(origin.plus(rake + flank / 2, -second), 90, "Θ$_2$");
        s.arrow(Pen.THIN, origin, origin.plus(0, -46));
        s.label(origin.plus(18, -49), s.say("temperature rise", "избыточная температура"));
        s.dimension(origin, origin.plus(rake, 0), -7, "$l$");
        s.dimension(origin.plus(rake, 0), origin.plus(rake + flank, 0), -7, "$h$");
        return s.say(
                "The cut, and the mean temperatures of its two contacts. The cutting temperature Θ is their mean,"
                        + " weighted by the lengths l and h.",
                "Зона резания и средние температуры двух площадок контакта. Температура резания Θ — их среднее,"
                        + " взвешенное по длинам l и h.");
    }

    static String unsteady(Sketch s) {
        new CutSection(s).fluxes().shearPlane();
        double cut = 9;
        double idle = 8;
        Point flux = at(82, 62);
        Point rise = at(82, 38);
        List<Point> teeth = new ArrayList<>();
        double level = 0;
        for (int cycle = 0; cycle < 3; cycle++) {
            double start = cycle * (cut + idle);
            s.body(Tint.HOT, Pen.THIN, Sketch.box(flux.plus(start, 0), cut, -9));
            level = relax(teeth, rise.plus(start, 0), level, 26, cut);
            level = cycle < 2 ? relax(teeth, rise.plus(start + cut, 0), level, 0, idle) : level;
        }
        s.line(Pen.HEAT, teeth);
        s.line(Pen.DASHED, rise.plus(0, -26), rise.plus(44, -26));
        s.beside(rise.plus(25, -26), 90, s.say("steady cutting", "непрерывное резание"));
        s.vector(Pen.THIN, rise, 90, 31, "Θ");
        s.vector(Pen.THIN, flux, 90, 14, "$q_1$");
        for (Point origin : List.of(rise, flux)) {
            s.arrow(Pen.THIN, origin, origin.plus(47, 0));
            s.label(origin.plus(46, 3), "$τ$");
        }
        s.dimension(flux, flux.plus(cut, 0), -5, s.say("$t_{cut}$", "$t_р$"));
        s.dimension(flux.plus(cut, 0), flux.plus(cut + idle, 0), -5, s.say("$t_{idle}$", "$t_х$"));
        return s.say(
                "The cut, and a sketch of interrupted cutting: the flux q1 heats the edge for t_cut, and the tool"
                        + " cools for t_idle.",
                "Зона резания и схема прерывистого резания: поток q1 нагревает кромку в течение рабочего хода tр,"
                        + " а за время холостого хода tх резец остывает.");
    }

    /** Adds a tooth's flank, from one level towards another, and returns the level that it reaches. */
    private static double relax(List<Point> teeth, Point start, double from, double to, double time) {
        List<Point> flank = Point.curve(0, time, t -> start.plus(t, -to - (from - to) * Math.exp(-Math.sqrt(t / 7))));
        teeth.addAll(flank);
        return start.y() - flank.get(flank.size() - 1).y();
    }

    static String cooled(Sketch s) {
        new CutSection(s).fluxes().shearPlane();
        new WedgeView(s).cooled();
        return s.say(
                "The cut, and the cooled tool. The coolant takes heat from a square of side l01 on the rake face and"
                        + " one of side l02 on the flank, except where the contacts cover them.",
                "Зона резания и охлаждаемый резец. СОЖ отводит теплоту с квадрата со стороной l01 на передней"
                        + " поверхности и с квадрата со стороной l02 на задней, кроме самих площадок контакта.");
    }
}
