package org.heatsheet.tools.workbooks.odf;

import java.util.Locale;

/** The cell styles that workbook.fods defines. */
public enum Style {
    PLAIN,
    TITLE,
    HEADING,
    NOTE,
    REMARK,
    SMALL,
    /** Says how to edit, so it does not print, and a copy for sharing replaces it. */
    HINT,
    ALARM,
    HEADER,
    HEADER_LEFT,
    HEADER_UPRIGHT,
    CAPTION,
    LABEL,
    MEANING,
    INPUT,
    INPUT_LEFT,
    INPUT_TEXT,
    INPUT_HEADER,
    TYPED_OVER,
    LINKED,
    /** A formula that may be typed over. */
    DERIVED,
    RESULT,
    RESULT_WIDE,
    /** Shows any text as an exclamation mark. */
    FLAG,
    /** White on white. */
    BLANKED,
    STEP,
    STEP_VALUE,
    SCIENTIFIC,

    UNUSED,
    UNSEEN,
    STATUS,
    GOOD,
    NOTICE,
    WARNING,
    REFUSAL,
    MAP,
    MAP_AXIS,
    MAP_MARKED,
    MAP_WARNED,
    ON_RAKE,
    ON_FLANK,
    AT_EDGE,
    // A lab's report is black on white.
    PAPER_TEXT,
    PAPER_NOTE,
    PAPER_HEADING,
    PAPER_TITLE,
    PAPER_CENTRE,
    PAPER_LABEL,
    PAPER_CAPTION,
    PAPER_SMALL,
    PAPER_FILLED,
    PAPER_FIELD,
    PAPER_LINE,
    PAPER_OWN,
    PAPER_CELL,
    PAPER_CELL_LEFT,
    PAPER_HEADER,
    PAPER_MAP,
    PAPER_QUESTION,
    PAPER_ANSWER,
    UNANSWERED;

    /** HEADER_LEFT is "Sheet_header_left". */
    String odfName() {
        return "Sheet_" + name().toLowerCase(Locale.ROOT);
    }
}
