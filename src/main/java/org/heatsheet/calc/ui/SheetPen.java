package org.heatsheet.calc.ui;

import com.sun.star.awt.FontWeight;
import com.sun.star.beans.PropertyValue;
import com.sun.star.container.XNameContainer;
import com.sun.star.lang.Locale;
import com.sun.star.sheet.ConditionOperator;
import com.sun.star.sheet.XSheetConditionalEntries;
import com.sun.star.style.XStyleFamiliesSupplier;
import com.sun.star.table.BorderLine2;
import com.sun.star.table.CellHoriJustify;
import com.sun.star.table.CellVertJustify2;
import com.sun.star.table.XCell;
import com.sun.star.table.XCellRange;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.text.XTextRange;
import com.sun.star.util.NumberFormat;
import com.sun.star.util.XMergeable;
import com.sun.star.util.XNumberFormatTypes;
import com.sun.star.util.XNumberFormats;
import com.sun.star.util.XNumberFormatsSupplier;
import java.util.Arrays;
import java.util.Map;
import org.heatsheet.calc.office.Addresses;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.model.Value;

/** Writes and dresses cells, counted from a corner. It goes cell by cell, because Calc does not undo setDataArray. */
public final class SheetPen {
    /** How a remark of each level stands out. */
    public enum Tone {
        NOTE("HeatSheet Note", 0x404040, 0xEDEDED),
        WARNING("HeatSheet Warning", 0x7F3F00, 0xFFD966),
        REFUSAL("HeatSheet Refusal", 0x9C0006, 0xFFC7CE);

        private final String style;
        public final int text;
        public final int background;

        Tone(String style, int text, int background) {
            this.style = style;
            this.text = text;
            this.background = background;
        }
    }

    private static final int DIGITS = 5;
    private static final int DARK_BLUE = 0x1F4E79;
    private static final int WHITE = 0xFFFFFF;
    private static final int PALE_YELLOW = 0xFFF8DC;
    private static final int PALE_BLUE = 0xDDEBF7;
    private static final int BLACK = 0;
    private static final int GREY = 0xC0C0C0;
    private static final int DARK_GREY = 0x595959;
    // In hundredths of a millimetre.
    private static final int THIN_LINE = 26;
    private static final short INDENT = 150;

    private final CalcDocument document;
    private final CellPosition corner;

    public SheetPen(CalcDocument document, CellPosition corner) {
        this.document = document;
        this.corner = corner;
    }

    public XCellRange part(int column, int row, int width, int height) {
        return document.range(at(column, row).spanning(width, height));
    }

    public XCell cell(int column, int row) {
        return document.cell(at(column, row));
    }

    public String absolute(int column, int row) {
        return "$" + Addresses.column(corner.column + column) + "$" + (corner.row + row + 1);
    }

    /** It stays text, whatever it looks like. */
    public void write(int column, int row, String text) {
        if (!text.isEmpty()) {
            Uno.as(XTextRange.class, cell(column, row)).setString(text);
        }
    }

    public void write(int column, int row, Value value) {
        if (value.isNumber()) {
            cell(column, row).setValue(value.number());
        } else {
            write(column, row, value.word());
        }
    }

    public void writeTitle(String title) {
        write(0, 0, title);
        bold(part(0, 0, 1, 1));
        Uno.set(part(0, 0, 1, 1), "CharHeight", 12f);
    }

    /** The headings are the texts under "column." and each key. */
    public void writeHeader(int row, String... keys) {
        writeHeadings(
                row,
                Arrays.stream(keys).map(key -> MenuTexts.get("column." + key)).toArray(String[]::new));
    }

    public void writeHeadings(int row, String... headings) {
        for (int column = 0; column < headings.length; column++) {
            write(column, row, headings[column]);
        }
        bold(part(0, row, headings.length, 1));
        paint(part(0, row, headings.length, 1), WHITE, DARK_BLUE);
    }

    public static void bold(XCellRange range) {
        Uno.set(range, "CharWeight", FontWeight.BOLD);
    }

    public static void subdue(XCellRange range) {
        Uno.set(range, "CharColor", DARK_GREY);
    }

    public static void markAsInput(XCellRange range) {
        paint(range, BLACK, PALE_YELLOW);
        // A background hides the grid.
        BorderLine2 rule = new BorderLine2();
        rule.Color = GREY;
        rule.LineWidth = THIN_LINE;
        Uno.set(range, "BottomBorder2", rule);
    }

    public static void markAsResult(XCellRange range) {
        paint(range, BLACK, PALE_BLUE);
    }

    private static void paint(XCellRange range, int text, int background) {
        Uno.set(range, "CharColor", text);
        Uno.set(range, "CellBackColor", background);
    }

    /** Values to the right, and their units just after them. */
    public void alignValues(int column, int row, int height) {
        alignRight(part(column, row, 1, height));
        XCellRange units = part(column + 1, row, 1, height);
        Uno.set(units, "HoriJustify", CellHoriJustify.LEFT);
        Uno.set(units, "ParaIndent", INDENT);
    }

    public static void alignRight(XCellRange range) {
        Uno.set(range, "HoriJustify", CellHoriJustify.RIGHT);
    }

    public static void wrap(XCellRange range) {
        Uno.set(range, "IsTextWrapped", true);
    }

    public static void alignTop(XCellRange range) {
        Uno.set(range, "VertJustify", CellVertJustify2.TOP);
    }

    /** One cell with room for several lines. */
    public static void makeParagraph(XCellRange range) {
        Uno.as(XMergeable.class, range).merge(true);
        wrap(range);
        Uno.set(range, "HoriJustify", CellHoriJustify.LEFT);
        alignTop(range);
    }

    /** Five digits or so for a number of this size, where the General format would fill the column. */
    public void showFewDigits(XCell cell, double number) {
        double size = number == 0 ? 1 : Math.abs(number);
        boolean plain = size >= 0.01 && size < 1e5;
        short decimals = (short) (plain ? DIGITS - 1 - Math.floor(Math.log10(size)) : DIGITS - 1);
        XNumberFormats formats =
                Uno.as(XNumberFormatsSupplier.class, document.spreadsheet).getNumberFormats();
        Locale own = new Locale();
        int kind = Uno.as(XNumberFormatTypes.class, formats)
                .getStandardFormat(plain ? NumberFormat.NUMBER : NumberFormat.SCIENTIFIC, own);
        String code = formats.generateFormat(kind, own, false, false, decimals, (short) 1);
        int known = formats.queryKey(code, own, false);
        Uno.set(cell, "NumberFormat", known >= 0 ? known : Uno.call(() -> formats.addNew(code, own)));
    }

    /** Gives a range each tone while its condition holds. References in a condition must be absolute. */
    public void colourIf(XCellRange range, Map<Tone, String> conditions) {
        XSheetConditionalEntries entries = Uno.as(XSheetConditionalEntries.class, Uno.get(range, "ConditionalFormat"));
        entries.clear();
        conditions.forEach((tone, condition) -> entries.addNew(new PropertyValue[] {
            Uno.property("Operator", ConditionOperator.FORMULA),
            Uno.property("Formula1", condition),
            Uno.property("StyleName", styleOf(tone))
        }));
        Uno.set(range, "ConditionalFormat", entries);
    }

    private String styleOf(Tone tone) {
        XNameContainer styles = Uno.as(
                XNameContainer.class,
                Uno.call(() -> Uno.as(XStyleFamiliesSupplier.class, document.spreadsheet)
                        .getStyleFamilies()
                        .getByName("CellStyles")));
        if (!styles.hasByName(tone.style)) {
            Object style = document.create("style.CellStyle");
            Uno.run(() -> styles.insertByName(tone.style, style));
            Uno.set(style, "CharColor", tone.text);
            Uno.set(style, "CellBackColor", tone.background);
        }
        return tone.style;
    }

    public Object wholeColumn(int column) {
        return Uno.call(() -> Uno.as(XColumnRowRange.class, part(column, 0, 1, 1))
                .getColumns()
                .getByIndex(0));
    }

    /** Fits a column to what it holds so far, within limits in hundredths of a millimetre. It never gets narrower. */
    public void widen(int index, int least, int most) {
        Object column = wholeColumn(index);
        int before = (Integer) Uno.get(column, "Width");
        Uno.set(column, "OptimalWidth", true);
        int fitted = Math.max(least, Math.min(most, (Integer) Uno.get(column, "Width")));
        Uno.set(column, "Width", Math.max(before, fitted));
    }

    private CellPosition at(int column, int row) {
        return new CellPosition(corner.sheet, corner.column + column, corner.row + row);
    }
}
