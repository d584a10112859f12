package org.heatsheet.machining;

import static java.lang.Math.PI;
import static java.lang.Math.log10;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

/**
 * Influence coefficients of a tool's wedge: a flux q into a patch of length d gives a mean temperature rise of the
 * coefficient times q d / λ. The wedge is an unbounded body in which K_β = 360° / β mirror sources lie on the real one.
 *
 * <p>{@code spread} is the tool's diffusivity times the time since the cut began, in m², or {@link Rectangle#STEADY}.
 * The fits are the lab manual's as printed, which is about a tenth of the integrals; η is a patch's width over its
 * length, and they were made for 1 ≤ η ≤ 10.
 */
public final class Wedge {
    private Wedge() {}

    /** M, for the mean along the middle of the heated patch itself. */
    public static double own(double mirrors, double length, double width, double spread) {
        return mirrors / (4 * PI) * Rectangle.ownMean(width / (2 * length), spread / length / length);
    }

    /** N, for the mean over a neighbouring patch on the other face. It is symmetric in the two lengths. */
    public static double across(double mirrors, double length, double neighbour, double width, double spread) {
        double mean = Rectangle.acrossMean(neighbour / length, width / (2 * length), spread / length / length);
        return mirrors / (4 * PI) * mean;
    }

    /** (4.88 + 2.64 √η lg η) β^−0.85, with β in degrees. */
    public static double ownFit(double eta, double wedgeDegrees) {
        return (4.88 + 2.64 * sqrt(eta) * log10(eta)) * pow(wedgeDegrees, -0.85);
    }

    /** (0.04 + 0.02 η^0.6 lg η) B, where B is read from the manual's chart. */
    public static double acrossFit(double eta, double chartValue) {
        return (0.04 + 0.02 * pow(eta, 0.6) * log10(eta)) * chartValue;
    }

    /** m(Fo), the manual's ratio of a coefficient to its steady value, capped at 1. */
    public static double warmingFit(double fourier) {
        if (fourier <= 150) {
            return 4e-3 * fourier;
        }
        return fourier <= 300 ? 0.12 * pow(fourier, 0.33) : min(1, 4.3e-5 * fourier + 0.8);
    }

    /** The mean rise of a cooled square over that of the contact inside it: (2 side / (width + length))^−0.86. */
    public static double cooledSquareFit(double side, double length, double width) {
        return pow(2 * side / (width + length), -0.86);
    }
}
