package org.heatsheet.catalogue.tapered;

import org.heatsheet.Method;
import org.heatsheet.catalogue.materials.StreamInputs;
import org.heatsheet.channel.tapered.Duct;
import org.heatsheet.channel.tapered.Section;
import org.heatsheet.channel.tapered.TaperedChannel;
import org.heatsheet.model.Case;
import org.heatsheet.text.Text;

/** Where a result of the tapered channel is crude, or rests on an assumption that the case breaks. */
final class TaperedWarnings {
    private static final double STEEPEST_SLENDER_WALL = 0.1;
    private static final double LEAST_FOURIER = 1e-4;
    private static final double GREATEST_GAP_RATIO = 10;
    /** A case that sits on a limit should not be warned about a rounding. */
    private static final double MARGIN = 1 + 1e-9;

    private final TaperedInputs in;

    TaperedWarnings(TaperedInputs inputs) {
        in = inputs;
    }

    /** What the inputs tell without solving. */
    void aboutStream(Case c, StreamInputs.Viscosity viscosity) {
        in.fluid.reviewDensity(c);
        in.fluid.reviewTemperature(c, in.inlet);
        in.fluid.reviewSurroundings(c, in.ambient);
        in.fluid.reviewSurroundings(c, in.innerAmbient);
        if (!c.has(in.innerFilm) && c.has(in.ambient) && c.has(in.distance) && ambientsDiffer(c, in.position(c))) {
            c.warnUnused(in.innerAmbient, "innerInsulated");
        }
        boolean isPlugInPipe = "pipe".equals(c.word(in.shape)) && "plug".equals(c.word(in.profile));
        if (isPlugInPipe && c.has(in.profile)) {
            c.note("plugInPipe", in.profile);
        } else if (isPlugInPipe) {
            c.warn("plugInPipe", in.profile);
        } else if (viscosity.isKnown(c) && !c.has(in.profile)) {
            c.note("plugByDefault");
        }
        viscosity.review(c, largestSpeedTimesDiameter(c));
    }

    /** Between flat walls it is the same all along; about an axis it goes as 1/(b + a). */
    private double largestSpeedTimesDiameter(Case c) {
        Duct duct = c.get(in.duct);
        double atInlet = c.get(in.speed) * duct.hydraulicDiameter(0);
        if (c.get(in.shape).exponent() == 1 || !c.has(in.distance)) {
            return atInlet;
        }
        double inner = in.innerRadius(c);
        return atInlet * (c.get(in.outline).at(0) + inner) / (c.get(in.outline).min(in.position(c)) + inner);
    }

    void aboutWall(Case c) {
        double slope = c.get(in.outline).steepest(in.position(c));
        if (slope > STEEPEST_SLENDER_WALL * MARGIN) {
            c.warn("steepWall", Text.number(slope, 3));
        }
    }

    void aboutSection(Case c, TaperedChannel channel, Section section) {
        aboutWall(c);
        double x = in.position(c);
        double widest = c.get(in.outline).max(x) - in.innerRadius(c);
        double narrowest = c.get(in.outline).min(x) - in.innerRadius(c);
        double carried = c.get(in.density) * c.get(in.specificHeat) * c.get(in.speed) * widest * widest;
        double fourier = in.curve(c, in.conductivity).at(x) * x / carried;
        boolean isManual = c.get(in.method) == Method.MANUAL;
        if (fourier * MARGIN < LEAST_FOURIER && (x > 0 || isManual)) {
            c.warn(isManual ? "nearInletManual" : "nearInlet", c.stated(in.distance), Text.number(fourier, 3));
        }
        if (!isManual && widest > GREATEST_GAP_RATIO * MARGIN * narrowest) {
            c.warn("gapRatio", Text.number(widest / narrowest, 3));
        }
        if (x > 0 && channel.isCoarse()) {
            c.warn("longTables");
        }
        if (isManual && c.whole(in.terms) == 1) {
            c.warn(ambientsDiffer(c, x) ? "oneTermTwoAmbients" : "oneTerm");
        }
        if (x > 0 && !section.hasNusselt(c.get(in.side))) {
            c.warn("evenedOut", c.stated(in.distance));
        }
    }

    private boolean ambientsDiffer(Case c, double x) {
        return c.has(in.innerAmbient) && !in.curve(c, in.ambient).agreesWith(in.curve(c, in.innerAmbient), x);
    }
}
