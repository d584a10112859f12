package org.heatsheet.calc.marking;

import org.heatsheet.calc.office.CalcWindow;

/** Mark a Folder. */
public final class MarkFolder {
    private MarkFolder() {}

    public static void run(CalcWindow window) {
        throw new UnsupportedOperationException();
    }
}
