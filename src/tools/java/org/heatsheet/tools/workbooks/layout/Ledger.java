package org.heatsheet.tools.workbooks.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.heatsheet.tools.workbooks.odf.Area;
import org.heatsheet.tools.workbooks.odf.Sheet;
import org.heatsheet.tools.workbooks.odf.Style;
import org.heatsheet.tools.workbooks.odf.StyledCell;

/** Plain rows of formulas on the sheet Setup, which other sheets reach by name. {0} is a row's first cell, {above} the cell above, and {above0} the first cell above. */
public final class Ledger implements Block {
    private static final int COLUMNS = 8;

    private final String heading;
    private final List<List<String>> rows = new ArrayList<>();
    private final Map<String, UnaryOperator<Area>> names = new LinkedHashMap<>();
    /** By row, the drop-down list of a cell to fill in, which may be empty. */
    private final Map<Integer, String> inputs = new LinkedHashMap<>();

    private String array = "";
    private int arrayColumns;

    public Ledger(String heading) {
        this.heading = heading;
    }

    /** An array result of up to so many rows. Those that it leaves over are empty, as are all if it is an error. */
    static Ledger array(String heading, String name, String call, int rows, int columns) {
        Ledger ledger = new Ledger(heading);
        ledger.array = call;
        ledger.arrayColumns = columns;
        ledger.rows.addAll(Collections.nCopies(rows, Collections.nCopies(columns, "")));
        return ledger.nameFrom(0, name, 0, columns);
    }

    public Ledger row(String... cells) {
        rows.add(List.of(cells));
        return this;
    }

    /** A row of a name and its formula. */
    public Ledger define(String name, String formula) {
        return row(name, "=" + formula).nameFrom(size() - 1, name, 1, 1);
    }

    /** A row of a label and an empty cell to fill in. */
    Ledger input(String name, String label, String choices) {
        inputs.put(size(), choices);
        return row(label, "").nameFrom(size() - 1, name, 1, 1);
    }

    public int size() {
        return rows.size();
    }

    /** Names some columns, from the row {@code first} to the last so far. */
    public Ledger nameFrom(int first, String name, int column, int columns) {
        int height = size() - first;
        names.put(name, body -> body.part(first, column, height, columns));
        return this;
    }

    @Override
    public List<Double> widths() {
        return Collections.nCopies(COLUMNS, 3.5);
    }

    @Override
    public int draw(Sheet sheet, Area top) {
        sheet.put(top, new StyledCell(heading, Style.HEADER_LEFT));
        Area body = top.part(1, 0, size(), COLUMNS);
        for (int row = 0; row < size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                String content = rows.get(row).get(column);
                content = content.replace("{above}", body.cell(row - 1, column).moving());
                for (int other = 0; other < COLUMNS; other++) {
                    content = content.replace(
                                    "{" + other + "}", body.cell(row, other).moving())
                            .replace(
                                    "{above" + other + "}",
                                    body.cell(row - 1, other).moving());
                }
                sheet.put(body.cell(row, column), new StyledCell(content, Style.MEANING));
            }
        }
        inputs.forEach(
                (row, choices) -> sheet.put(body.cell(row, 1), new StyledCell("", Style.INPUT).choices(choices)));
        if (!array.isEmpty()) {
            // With a bare ROW() or COLUMN(), Calc would shrink the array to one cell as soon as any name is defined.
            String formula = "=IFERROR(INDEX(%s;ROW(%s)-ROW(%s);COLUMN(%s)-COLUMN(%3$s)+1);'')"
                    .formatted(
                            array,
                            body.part(0, arrayColumns, size(), 1).fixed(),
                            top.cell(0, 0).fixed(),
                            top.part(0, 0, 1, arrayColumns).fixed());
            sheet.putArray(body.part(0, 0, size(), arrayColumns), new StyledCell(formula, Style.MEANING));
        }
        names.forEach((name, part) -> sheet.name(name, part.apply(body)));
        return size() + 1;
    }
}
