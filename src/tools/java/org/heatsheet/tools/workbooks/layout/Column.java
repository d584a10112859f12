package org.heatsheet.tools.workbooks.layout;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.heatsheet.tools.workbooks.odf.Format;
import org.heatsheet.tools.workbooks.odf.Style;
import org.heatsheet.tools.workbooks.odf.StyledCell;
import org.heatsheet.tools.workbooks.odf.Translation;

/** A column of a {@link FormulaTable}: one formula all the way down, but for the rows that have an entry of their own. */
final class Column {
    /** In a column wider than this, in cm, numbers are set in from the right to stand under the heading. */
    private static final double WIDE = 2.7;

    private static final double FOR_WORDS = 2.6;

    final String label;
    final Scale scale;
    final Map<Integer, String> entries = new HashMap<>();
    final Map<String, Style> looks = new LinkedHashMap<>();
    String title;
    String caption = "";
    String rangeName = "";
    double width;
    /** Null if it looks like what it is, an input or a result. */
    Style look;

    final String formula;
    private boolean input;
    private String choices = "";
    private String headingNumber = "";
    private String headingUnit = "";

    Column(String label, Scale scale, String formula) {
        this.label = label;
        this.scale = scale;
        this.formula = formula;
        title = label;
        width = label.equals(FormulaTable.NUMBER) ? 1 : 2.1;
    }

    /** With a drop-down list, unless {@code list} is empty. */
    Column asInput(String list) {
        input = true;
        choices = list;
        width = list.isEmpty() ? width : FOR_WORDS;
        return this;
    }

    Column captioned(String meaning) {
        caption = meaning;
        return this;
    }

    /** Its heading is a number to edit, which reads as "z = 10 mm". */
    Column headedBy(String name, String value, String unit) {
        title = name;
        headingNumber = value;
        headingUnit = unit.isEmpty() || unit.equals("°") ? unit : " @<" + unit + ">";
        width = FOR_WORDS;
        return this;
    }

    String choices() {
        return choices;
    }

    /** About as long as its heading reads. */
    String legend(Translation words) {
        return words.symbols(headingNumber.isEmpty() ? shownTitle() : title + " = 0.00" + headingUnit);
    }

    String shownTitle() {
        return Methods.shown(title);
    }

    /** A heading that is {@code passed} to the add-in stays the name of its input. */
    StyledCell heading(Translation words, boolean passed) {
        if (headingNumber.isEmpty()) {
            return new StyledCell(passed ? shownTitle() : words.symbols(shownTitle()), Style.HEADER);
        }
        return new StyledCell(headingNumber, headingNumber.startsWith("=") ? Style.HEADER : Style.INPUT_HEADER)
                .format(Format.upTo(5).between(words.symbols(title) + " = ", words.say(headingUnit)));
    }

    String content(int row) {
        return entries.getOrDefault(row, formula);
    }

    StyledCell cell(int row, String content, double stretchedWidth) {
        return new StyledCell(content, look == null ? style(row, stretchedWidth) : look)
                .format(scale.format())
                .choices(choices);
    }

    private Style style(int row, double stretchedWidth) {
        if (input) {
            return entries.containsKey(row) || !formula.startsWith("=") ? Style.INPUT : Style.LINKED;
        }
        return stretchedWidth > WIDE ? Style.RESULT_WIDE : Style.RESULT;
    }
}
