package org.heatsheet.cone;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.heatsheet.math.Stencil;

/** U, V and T at one X and t, as functions of Y. */
final class Profile {
    private static final long OWN_BYTES = 160;

    final DoubleUnaryOperator u;
    final DoubleUnaryOperator v;
    final DoubleUnaryOperator temperature;
    final long bytes;

    private Profile(DoubleUnaryOperator u, DoubleUnaryOperator v, DoubleUnaryOperator temperature, long heldBytes) {
        this.u = u;
        this.v = v;
        this.temperature = temperature;
        bytes = heldBytes + OWN_BYTES;
    }

    /** {@code nodal} holds U, T and V themselves; {@code gridBytes} is the memory that {@code nodesAround} holds. */
    static Profile of(Station nodal, DoubleFunction<Stencil> nodesAround, long gridBytes) {
        return new Profile(
                y -> nodesAround.apply(y).of(nodal.velocity),
                y -> nodesAround.apply(y).of(nodal.crossFlow),
                y -> nodesAround.apply(y).of(nodal.temperature),
                nodal.bytes() + gridBytes);
    }

    static Profile extrapolated(Profile coarse, Profile fine) {
        return new Profile(
                y -> Richardson.limit(coarse.u.applyAsDouble(y), fine.u.applyAsDouble(y)),
                y -> Richardson.limit(coarse.v.applyAsDouble(y), fine.v.applyAsDouble(y)),
                y -> Richardson.limit(coarse.temperature.applyAsDouble(y), fine.temperature.applyAsDouble(y)),
                coarse.bytes + fine.bytes);
    }
}
