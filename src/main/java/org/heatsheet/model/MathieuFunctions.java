package org.heatsheet.model;

import static org.heatsheet.model.Unit.NONE;
import static org.heatsheet.model.Unit.RADIAN;

import org.heatsheet.channel.elliptic.EllipticAnnulus;
import org.heatsheet.math.Mathieu;

/** The roots of the elliptic annulus, and the Mathieu functions that its series is made of. */
final class MathieuFunctions {
    private final Table table = new Table("mathieu", "elliptic");

    private final Scalar n = table.input("n", NONE).between(0, 50).whole().sample(0);
    private final Scalar m = table.input("m", NONE).between(1, 50).whole().sample(1);
    private final Scalar xi1 = table.input("xi1", NONE)
            .between(EllipticAnnulus.LEAST_XI1, 10)
            .slack(EllipticWalls.XI1_SLACK)
            .sample(0.5);
    private final Scalar xi2 = table.input("xi2", NONE).above(0).sample(1);
    private final Scalar order =
            table.input("order", NONE).between(0, 100).whole().sample(2);
    private final Scalar q = table.input("q", NONE).between(0, 10_000).sample(5);
    private final Scalar eta = table.input("eta", RADIAN).sample(0.7);

    private final Scalar root = table.result(
            "q_nm",
            NONE,
            "V″ + (2q·cosh 2ξ − a_2n(q))·V = 0; V(xi1) = V′(xi2) = 0",
            c -> EllipticWalls.between(c, 1, xi1, xi2).root(c.whole(n), c.whole(m)));
    private final Scalar characteristic =
            table.result("a", NONE, "y″ + (a − 2q·cos 2η)·y = 0", c -> Mathieu.a(c.whole(order), c.get(q)));
    private final Scalar cosineElliptic =
            table.result("ce", NONE, "ΣA_j·cos(j·eta)", c -> Mathieu.ce(c.whole(order), c.get(q), c.get(eta)));

    private MathieuFunctions() {
        table.cost(this::cost);
        table.positional("MATHIEU_CHANNEL_ROOT", root, n, m, xi1, xi2);
        table.positional("MATHIEU_A", characteristic, order, q);
        table.positional("MATHIEU_CE", cosineElliptic, order, q, eta);
    }

    static Table table() {
        return new MathieuFunctions().table;
    }

    private Cost cost(Case c, Scalar asked) {
        if (asked == root) {
            return Cost.each(300 + 100.0 * (c.whole(n) + c.whole(m)));
        }
        double eigenvalue = 10 + 0.5 * (c.whole(order) + Math.sqrt(c.get(q)));
        return asked == cosineElliptic
                ? Cost.each(2).plusSolve(eigenvalue, c.get(order), c.get(q))
                : Cost.each(eigenvalue);
    }
}
