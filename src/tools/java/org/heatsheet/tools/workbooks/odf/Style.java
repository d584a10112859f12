package org.heatsheet.tools.workbooks.odf;

import java.util.Locale;

/** The cell styles that workbook.fods defines. */
public enum Style {
    TITLE,
    NOTE,
    REMARK,
    ALARM,
    HEADER,
    HEADER_LEFT,
    HEADER_UPRIGHT,
    CAPTION,
    LABEL,
    MEANING,
    INPUT,
    INPUT_LEFT,
    INPUT_HEADER,
    LINKED,
    RESULT,
    RESULT_WIDE,
    STEP,
    STEP_VALUE,
    SCIENTIFIC,
    WARNING,
    GOOD,
    MAP,
    MAP_AXIS;

    /** HEADER_LEFT is "Sheet_header_left". */
    String odfName() {
        return "Sheet_" + name().toLowerCase(Locale.ROOT);
    }
}
