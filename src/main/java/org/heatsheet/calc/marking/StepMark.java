package org.heatsheet.calc.marking;

import java.util.Arrays;
import java.util.Locale;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.cells.Cell;

/** What is said of one of a student's values. */
enum StepMark {
    RIGHT("OK", 0xD5EBD0),
    FOLLOWS("follows", 0xFFE9A8),
    PRINTED("printed", 0xDDEBF7),
    WRONG("wrong", 0xFFC7CE),
    /** It is no number, or its unit does not fit. */
    UNREAD(null, 0xFFC7CE),
    /** The variant has no such step. */
    UNUSED(null, 0xEDEDED);

    final int colour;
    /** HEAT_MARK's. */
    private final String word;

    StepMark(String word, int colour) {
        this.word = word;
        this.colour = colour;
    }

    static StepMark of(Cell mark) {
        return Arrays.stream(values())
                .filter(known -> known.word != null && known.word.equals(mark.text()))
                .findFirst()
                .orElse(UNREAD);
    }

    boolean isWrong() {
        return this == WRONG || this == UNREAD;
    }

    String shown() {
        return MenuTexts.get("marking.mark." + name().toLowerCase(Locale.ROOT));
    }
}
