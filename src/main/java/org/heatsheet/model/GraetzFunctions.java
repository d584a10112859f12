package org.heatsheet.model;

import static org.heatsheet.model.Unit.NONE;

import org.heatsheet.channel.Graetz;
import org.heatsheet.channel.Graetz.Solution;

/** The positional functions of the Graetz–Nusselt problem. Every quantity is dimensionless. */
final class GraetzFunctions {
    private enum NusseltKind {
        LOCAL,
        MEAN
    }

    private enum ModeConstant {
        ROOT,
        COEFFICIENT
    }

    private static final double CONVERGED_MICROS = 3;
    private static final double MICROS_PER_TERM = 0.1;
    private static final double SOLVE_MICROS_PER_MODE_NUMBER = 1;

    private final Table table = new Table("graetz");

    private final Scalar distance = table.input("X", NONE).atLeast(0).sample(0.05);
    private final Scalar radius = table.input("R", NONE).between(0, 1).sample(0.5);
    private final Choice<Solution> method = table.choice("method", Solution.EXACT);
    private final Scalar terms =
            table.input("terms", NONE).between(1, Graetz.MAX_TERMS).whole().optional();
    private final Choice<NusseltKind> kind = table.choice("kind", NusseltKind.LOCAL);
    private final Scalar modeNumber =
            table.input("n", NONE).between(0, Graetz.MAX_MODE).whole().sample(0);
    private final Choice<ModeConstant> constant = table.choice("which", ModeConstant.ROOT);

    private final Scalar theta = table.result("Theta", NONE, "(t − tw) / (t0 − tw)", this::theta);
    private final Scalar bulk =
            table.result("Theta_b", NONE, "8·Σ G_n/ε_n²·exp(−ε_n²·X)", c -> Graetz.bulk(c.get(distance)));
    private final Scalar nusselt = table.result("Nu", NONE, "", this::nusselt)
            .formula(c -> isLocal(c) ? "4·Σ G_n·exp(−ε_n²·X) / Theta_b" : "−ln(Theta_b) / (2·X)");
    private final Scalar eigen = table.result("eigen", NONE, "", this::eigen)
            .formula(c -> isRoot(c) ? "ε_n: ψ(1) = 0" : "−2 / (ε_n·∂ψ(1)/∂ε)");
    private final Scalar residual = table.result("residual", NONE, "Θ_RR + Θ_R/R − (1 − R²)·Θ_X", this::residual);

    private GraetzFunctions() {
        table.cost(this::cost);
        table.positional("GRAETZ_THETA", theta, distance, radius, method, terms);
        table.positional("GRAETZ_BULK", bulk, distance);
        table.positional("GRAETZ_NU", nusselt, distance, kind);
        table.positional("GRAETZ_EIGEN", eigen, modeNumber, constant);
        table.positional("GRAETZ_RESIDUAL", residual, distance, radius, method, terms);
    }

    static Table table() {
        return new GraetzFunctions().table;
    }

    private boolean isLocal(Case c) {
        return c.get(kind) == NusseltKind.LOCAL;
    }

    private boolean isRoot(Case c) {
        return c.get(constant) == ModeConstant.ROOT;
    }

    private double theta(Case c) {
        return c.has(terms)
                ? Graetz.theta(c.get(method), c.get(distance), c.get(radius), c.whole(terms))
                : Graetz.theta(c.get(method), c.get(distance), c.get(radius));
    }

    private double nusselt(Case c) {
        double x = c.get(distance);
        if (x == 0) {
            throw c.refusal("nusseltAtInlet");
        }
        return isLocal(c) ? Graetz.localNusselt(x) : Graetz.meanNusselt(x);
    }

    private double eigen(Case c) {
        int n = c.whole(modeNumber);
        return isRoot(c) ? Graetz.root(n) : Graetz.coefficient(n);
    }

    private double residual(Case c) {
        double x = c.get(distance);
        double r = c.get(radius);
        if (x == 0 && r == 1) {
            throw c.refusal("residualInCorner");
        }
        return c.has(terms)
                ? Graetz.residual(c.get(method), x, r, c.whole(terms))
                : Graetz.residual(c.get(method), x, r);
    }

    private Cost cost(Case c, Scalar asked) {
        if (asked == eigen) {
            double n = c.get(modeNumber);
            return Cost.each(1).plusSolve(SOLVE_MICROS_PER_MODE_NUMBER * (n + 5), n);
        }
        return Cost.each(c.has(terms) ? 1 + MICROS_PER_TERM * c.get(terms) : CONVERGED_MICROS);
    }
}
