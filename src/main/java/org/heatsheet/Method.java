package org.heatsheet;

/** The two ways every model can be solved. */
public enum Method {
    /** The converged solution of the problem that the source states, with its slips mended. */
    REFINED,
    /** What the source's own procedure gives, curve fits and truncations included. */
    MANUAL
}
