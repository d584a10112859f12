package org.heatsheet.tools.workbooks.figures;

import static org.heatsheet.tools.workbooks.figures.Point.at;

import java.util.List;

/** Lab 5: a flood from above, a jet from below, and the holder's section. */
final class CoolantDrawing {
    private CoolantDrawing() {}

    static String draw(Sketch s) {
        Point edge = at(30, 36);
        Point centre = edge.plus(-36, 0);
        Point flood = at(46, 15);
        s.fill(
                Tint.FLUID,
                Sketch.join(
                        Point.curve(0, 1, fall -> flood.plus(-3 - 7 * Math.pow(fall, 6), 21 * fall)),
                        Point.curve(1, 0, fall -> flood.plus(3 + 11 * Math.pow(fall, 6), 21 * fall))));
        Point jet = at(30.5, 62);
        double aim = 90;
        s.fill(
                Tint.FLUID,
                List.of(
                        jet.towards(aim + 90, 1.5),
                        at(28, 52),
                        at(27, 49),
                        edge,
                        at(34, 50),
                        at(32.6, 53),
                        jet.towards(aim - 90, 1.5)));
        s.piece(Tint.WORK, Sketch.join(centre.arc(39, 56, 0), centre.arc(36, 0, -60)), at(2, 66), at(2, 4));
        s.body(
                Tint.CHIP,
                Sketch.join(
                        edge.plus(6, -7).arc(7, -90, 40),
                        edge.plus(6, -7).arc(4.5, 40, -90),
                        edge.plus(3, -2.5),
                        edge));
        s.piece(Tint.TOOL, List.of(at(88, 36), edge, edge.plus(4, 14), at(88, 50)));
        s.label(at(14, 36), s.say("part", "деталь"));
        s.label(at(72, 43), s.say("holder", "державка"));
        s.arrow(Pen.MOTION, centre.arc(31, 36, 10));
        s.label(at(18, 25), "$V$");

        nozzle(s, flood, -90, 3);
        s.arrow(Pen.FLOW, flood.plus(0, 2), flood.plus(0, 14));
        s.beside(flood.plus(3.5, 8), 0, "$w$");
        s.line(Pen.THIN, flood.plus(-8, -5), flood.plus(8, -5));
        s.arrow(Pen.THIN, flood.plus(-8, -5), flood.plus(-3, -5));
        s.arrow(Pen.THIN, flood.plus(8, -5), flood.plus(3, -5));
        s.beside(flood.plus(8, -5), 0, "$d$");
        s.beside(flood.plus(4, -10), 0, s.say("flood", "полив"));
        nozzle(s, jet, aim, 1.5);
        s.arrow(Pen.FLOW, jet.towards(aim, 1), jet.towards(aim, 18));
        s.beside(jet.plus(3, 5), 0, s.say("jet", "напорная струя"));
        s.line(Pen.COOLED, at(42, 36), at(58, 36));
        s.callout(at(56, 36), 45, 9, "Θ$_s, α$");

        s.line(Pen.CENTRE, at(84, 32), at(84, 54));
        s.label(at(84, 29), "A");
        s.label(at(84, 57), "A");
        Point corner = at(104, 36);
        s.wall(Sketch.box(corner, 10, 14));
        s.label(at(109, 14), "A–A");
        s.arrows(Pen.FLOW, corner.plus(0, -14), corner.plus(10, -14), 3, -90, 11);
        s.dimension(corner.plus(0, 14), corner.plus(10, 14), -6, "$B$");
        s.dimension(corner.plus(10, 0), corner.plus(10, 14), 6, "$H$");
        return s.say(
                "Coolant leaves a nozzle of diameter d at the speed w: as a flood over the holder, whose section is"
                        + " B×H, or as a jet at the flank. The surface is at Θs.",
                "СОЖ выходит из сопла диаметром d со скоростью w: поливом на державку сечением B×H или напорной"
                        + " струёй к задней поверхности. Температура поверхности равна Θs.");
    }

    private static void nozzle(Sketch s, Point mouth, double aim, double radius) {
        Point left = mouth.towards(aim + 90, radius);
        Point right = mouth.towards(aim - 90, radius);
        s.fill(Tint.FLUID, List.of(left, right, right.towards(aim, -11), left.towards(aim, -11)));
        s.line(Pen.OUTLINE, left, left.towards(aim, -11));
        s.line(Pen.OUTLINE, right, right.towards(aim, -11));
    }
}
