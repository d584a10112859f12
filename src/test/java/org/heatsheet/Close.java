package org.heatsheet;

import static org.junit.jupiter.api.Assertions.assertEquals;

/** Comparison within a relative and an absolute tolerance, as the reference tables state them. */
public final class Close {
    private Close() {}

    public static void assertClose(double expected, double actual, double relative) {
        assertClose(expected, actual, relative, 0);
    }

    public static void assertClose(double expected, double actual, double relative, double absolute) {
        assertEquals(expected, actual, absolute + relative * Math.abs(expected));
    }
}
