package org.heatsheet.cells.input;

import java.util.List;
import java.util.regex.Pattern;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.CellTexts;
import org.heatsheet.model.Scalar;
import org.heatsheet.text.Text;

/**
 * Where Calc expects a decimal point, it leaves 3,6 as text but silently reads 0,171 as 171. So beside such a text, a
 * whole number that fits its quantity better when divided by 1000 is refused.
 */
final class LostCommas {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d+,\\d+");
    private static final double THOUSAND = 1000;

    private LostCommas() {}

    /** For the entries of one block, or of one row under a header. */
    static void refuse(List<Entry> entries) {
        for (Entry entry : entries) {
            Cell cell = entry.values.first();
            if (!cell.isNumber()
                    && cell.text().indexOf(',') > 0
                    && DECIMAL_COMMA.matcher(cell.word()).matches()) {
                entries.forEach(other -> refuseIfSuspect(other, cell));
                return;
            }
        }
    }

    private static void refuseIfSuspect(Entry entry, Cell withComma) {
        Cell cell = entry.values.first();
        if (!(entry.quantity instanceof Scalar)
                || entry.quantity.isStray()
                || entry.isSwept()
                || !cell.isNumber()
                || cell.number() % 1 != 0) {
            return;
        }
        double size =
                entry.quantity.usual().map(value -> Math.abs(value.number())).orElse(0.0);
        if (size > 0 && Math.abs(entry.number(cell)) > Math.sqrt(THOUSAND) * size) {
            throw CellTexts.refusal(
                    "lostComma", entry.quantity, cell.shown(), Text.exact(cell.number() / THOUSAND), withComma.shown());
        }
    }
}
