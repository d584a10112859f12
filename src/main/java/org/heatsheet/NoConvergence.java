package org.heatsheet;

/** A solver could not reach its accuracy. It is thrown so that an unconverged number is never returned. */
public final class NoConvergence extends ArithmeticException {
    private static final long serialVersionUID = 1L;

    /** What failed to converge. */
    public enum Stage {
        INTEGRAL,
        SERIES,
        ROOT,
        ITERATION,
        EIGENVALUES,
        STEADY_STATE
    }

    private final Stage stage;

    public NoConvergence(Stage stage) {
        super("no convergence: " + stage);
        this.stage = stage;
    }

    public Stage stage() {
        return stage;
    }
}
