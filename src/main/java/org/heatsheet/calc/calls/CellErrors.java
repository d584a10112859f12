package org.heatsheet.calc.calls;

/** What the number of a cell's error says about its cause. */
final class CellErrors {
    /** Also what Calc makes of any error in a range that is passed to an add-in. */
    static final int BAD_ARGUMENT = 504;

    static final int NOT_AVAILABLE = 32767;

    /** No error of Calc's own: it stands for one whose number Calc does not tell. */
    static final int UNTOLD = 1;

    private static final int INVALID_CHARACTER = 501;
    private static final int FIRST_OF_SYNTAX = 507;
    private static final int LAST_OF_SYNTAX = 511;
    private static final int UNKNOWN_NAME = 525;
    private static final int FIRST_REFUSAL = 2001;

    private CellErrors() {}

    /** Whether Calc could not read a formula. */
    static boolean isUnreadable(int error) {
        return error == UNKNOWN_NAME
                || error == INVALID_CHARACTER
                || error >= FIRST_OF_SYNTAX && error <= LAST_OF_SYNTAX;
    }

    static boolean isRefusal(int error) {
        return error >= FIRST_REFUSAL && error != NOT_AVAILABLE;
    }
}
