package org.heatsheet.tools.workbooks.figures;

import static org.heatsheet.tools.workbooks.figures.Point.at;

import java.util.List;
import org.heatsheet.machining.CuttingZone;

/** The section through tool and chip, on the left of a drawing. Its shear angle and contact length are the model's. */
final class CutSection {
    private static final double THICKNESS = 8;
    private static final double COMPRESSION = 1.8;
    private static final double RAKE_ANGLE = 15;
    private static final double WEAR = 15;
    private static final double CURL = 28;

    private static final double UP_THE_RAKE = 90 - RAKE_ANGLE;
    private static final double SHEAR_ANGLE =
            Math.toDegrees(CuttingZone.shearAngle(COMPRESSION, Math.toRadians(RAKE_ANGLE)));
    private static final Point EDGE = at(36, 56);
    private static final Point SHEAR_END =
            EDGE.towards(180 - SHEAR_ANGLE, THICKNESS / Math.sin(Math.toRadians(SHEAR_ANGLE)));
    private static final Point RAKE_END =
            EDGE.towards(UP_THE_RAKE, CuttingZone.contactLength(THICKNESS, COMPRESSION, Math.toRadians(RAKE_ANGLE)));
    private static final Point FLANK_END = EDGE.plus(WEAR, 0);
    private static final Point TOP = EDGE.towards(UP_THE_RAKE, 52);

    private final Sketch s;

    CutSection(Sketch sketch) {
        s = sketch;
        Point surface = at(2, SHEAR_END.y());
        s.piece(Tint.WORK, List.of(surface, SHEAR_END, EDGE, at(74, EDGE.y())), at(74, 73), at(2, 73));
        Point centre = RAKE_END.towards(UP_THE_RAKE + 90, CURL);
        s.piece(
                Tint.CHIP,
                Sketch.join(
                        Sketch.join(
                                centre.arc(CURL - COMPRESSION * THICKNESS, 20, -RAKE_ANGLE), List.of(SHEAR_END, EDGE)),
                        centre.arc(CURL, -RAKE_ANGLE, 20)));
        s.piece(Tint.TOOL, List.of(TOP, EDGE, FLANK_END, FLANK_END.towards(10, 21)), at(72, 10));
        s.line(Pen.SOURCE, SHEAR_END, EDGE);
        s.line(Pen.SOURCE, RAKE_END, EDGE, FLANK_END);
        s.label(at(63, 28), s.say("tool", "резец"));
        s.callout(at(37, 12), 180, 9, s.say("chip", "стружка"));
        s.label(at(63, 67), s.say("part", "деталь"));
        s.vector(Pen.MOTION, at(6, 66), 0, 10, "$V$");
        s.dimension(EDGE, RAKE_END, 3.5, "$l$");
        s.dimension(EDGE, FLANK_END, -7, "$h$");
        s.line(Pen.DASHED, at(6, EDGE.y()), EDGE);
        s.dimension(at(9, EDGE.y()), at(9, surface.y()), 0, "$a$");
        s.angle(EDGE, 10, 180 - SHEAR_ANGLE, 180, "Φ");
    }

    CutSection fluxes() {
        s.arrows(Pen.HEAT, EDGE.between(RAKE_END, 0.4), EDGE.between(RAKE_END, 0.82), 4, -RAKE_ANGLE, 6.5);
        s.label(EDGE.between(RAKE_END, 0.61).towards(-RAKE_ANGLE, 10), "$q_1$");
        s.arrows(Pen.HEAT, EDGE.plus(5.5, 0), EDGE.plus(13.5, 0), 3, 90, 6.5);
        s.label(EDGE.plus(17.5, -6), "$q_2$");
        return this;
    }

    CutSection sources() {
        s.callout(SHEAR_END.between(EDGE, 0.25), 135, 13, s.say("$q_d$", "$q_д$"));
        s.callout(EDGE.between(RAKE_END, 0.75), 165, 19, s.say("$q_{1T}$", "$q_{1т}$"));
        s.callout(EDGE.between(FLANK_END, 0.4), -135, 15, s.say("$q_{2T}$", "$q_{2т}$"));
        s.line(Pen.DASHED, TOP, TOP.plus(0, 16));
        s.line(Pen.THIN, TOP.arc(13.5, -90 - RAKE_ANGLE, -90));
        s.beside(TOP.plus(0, 13.5), 0, "$γ$");
        return this;
    }

    CutSection shearPlane() {
        Point name = at(13, 37);
        s.line(Pen.THIN, SHEAR_END.between(EDGE, 0.25), name.plus(4, 3));
        s.label(name.plus(0, -4.2), s.say("shear", "плоскость"));
        s.label(name, s.say("plane", "сдвига"));
        return this;
    }

    CutSection temperatures() {
        s.callout(EDGE.between(RAKE_END, 0.75), 165, 19, "Θ$_1$");
        s.callout(EDGE.between(FLANK_END, 0.4), -135, 15, "Θ$_2$");
        return this;
    }
}
