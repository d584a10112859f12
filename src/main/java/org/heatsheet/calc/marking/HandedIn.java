package org.heatsheet.calc.marking;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.cells.Cell;
import org.heatsheet.text.Text;

/** One file of the folder, and as much as has been found out about it. */
final class HandedIn {
    private static final int DIGITS = 6;

    final String url;
    /** From the folder down. */
    final String name;

    final List<String> changes = new ArrayList<>();
    final List<String> remarks = new ArrayList<>();
    /** By step, in the order of the sheet Working. */
    final Map<String, StepMark> marks = new LinkedHashMap<>();

    String student = "";
    String group = "";
    /** Null if it is no lab. */
    CourseLab lab;

    Cell variant = Cell.BLANK;
    boolean isMarked;
    int unanswered;
    String firstWrong = "";

    HandedIn(String url, String name) {
        this.url = url;
        this.name = name;
    }

    static String shown(Cell value) {
        if (SavedBook.isError(value)) {
            return MenuTexts.get("marking.error");
        }
        return value.isNumber() ? MenuTexts.shown(Text.number(value.number(), DIGITS)) : value.word();
    }
}
