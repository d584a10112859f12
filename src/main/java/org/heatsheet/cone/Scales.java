package org.heatsheet.cone;

/**
 * The scale factors of the refined method at one X and t. They blend pure conduction, the buoyant layer and the layer
 * braked by the field, so that the scaled profiles stay of order one from the apex to the base and at all times.
 */
final class Scales {
    /** Xⁿ. */
    final double wallTemperature;
    /** ts = e + Me², the time in which the station turns from conduction to convection. */
    final double turnover;
    /** The square of the layer's thickness, which grows from t to ts. */
    final double sigma;
    /** σ_t. */
    final double a;
    /** Xσ_X/σ. */
    final double b;
    /** (σ/e)², the weight of convection. */
    final double gamma;

    private final double x;

    /** {@code t} may be 0 or infinite. */
    Scales(Problem problem, double x, double t) {
        this.x = x;
        wallTemperature = Math.pow(x, problem.exponent);
        double e = Math.sqrt(x / wallTemperature);
        double braked = problem.magnetic * e * e;
        turnover = e + braked;
        double kappa = 1 / (1 + t / turnover);
        double grown = 1 / (1 + turnover / t);
        sigma = turnover * grown;
        a = kappa * kappa;
        b = grown * (1 - problem.exponent) / 2 * (e + 2 * braked) / turnover;
        gamma = sigma * sigma / (e * e);
    }

    /** F = Xⁿ√σ·u′(0) and Nu = −X·θ′(0)/√σ. */
    double perSlope(Wall result) {
        return result == Wall.FRICTION ? wallTemperature * Math.sqrt(sigma) : x / Math.sqrt(sigma);
    }
}
