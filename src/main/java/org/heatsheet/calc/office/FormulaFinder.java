package org.heatsheet.calc.office;

import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.XCellRangesQuery;
import com.sun.star.sheet.XSheetCellRangeContainer;
import com.sun.star.sheet.XSheetCellRanges;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.table.CellAddress;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.util.XSearchDescriptor;
import com.sun.star.util.XSearchable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds formulas at a cost that hardly follows the size of the document. Calc compares formulas far more quickly than it
 * searches them, and asking for one cell's tokens is slower still. So a filled column is looked at once, and the rest is
 * searched. It serves only while the document does not change.
 */
public final class FormulaFinder {
    /** A shorter stretch is cheaper to search than to compare. */
    private static final int SHORTEST_RUN = 20;

    private final CalcDocument document;
    private final FormulaTokens tokens;
    private final List<FormulaRun> filled = new ArrayList<>();

    /** For each sheet, the formulas that are in no filled run. */
    private final List<XSheetCellRanges> others = new ArrayList<>();

    public FormulaFinder(CalcDocument document, FormulaTokens tokens) {
        this.document = document;
        this.tokens = tokens;
        for (XSpreadsheet sheet : document.sheets) {
            XSheetCellRanges all = Uno.as(XCellRangesQuery.class, sheet).queryContentCells((short) CellFlags.FORMULA);
            int known = filled.size();
            for (CellRangeAddress range : all.getRangeAddresses()) {
                for (int column = range.StartColumn; column <= range.EndColumn; column++) {
                    addFilled(new CellPosition(range.Sheet, column, range.StartRow)
                            .spanning(1, range.EndRow - range.StartRow + 1));
                }
            }
            CellRangeAddress[] runs = filled.subList(known, filled.size()).stream()
                    .map(run -> run.cells)
                    .toArray(CellRangeAddress[]::new);
            Uno.run(() -> Uno.as(XSheetCellRangeContainer.class, all).removeRangeAddresses(runs));
            others.add(all);
        }
    }

    /** The first and last cells of a filled column often differ, so it starts from the middle. */
    private void addFilled(CellRangeAddress stretch) {
        CellPosition middle =
                new CellPosition(stretch.Sheet, stretch.StartColumn, (stretch.StartRow + stretch.EndRow) / 2);
        if (stretch.EndRow - stretch.StartRow + 1 < SHORTEST_RUN
                || isAlone(middle)
                || document.arrayAt(middle).isPresent()) {
            return;
        }
        int first = stretch.StartRow;
        int last = stretch.EndRow;
        for (CellRangeAddress other : differing(stretch, middle)) {
            first = other.EndRow < middle.row ? Math.max(first, other.EndRow + 1) : first;
            last = other.StartRow > middle.row ? Math.min(last, other.StartRow - 1) : last;
        }
        filled.add(new FormulaRun(rows(stretch, first, last), false, tokens.at(middle)));
        addFilled(rows(stretch, stretch.StartRow, first - 1));
        addFilled(rows(stretch, last + 1, stretch.EndRow));
    }

    private boolean isAlone(CellPosition middle) {
        return differing(
                                new CellPosition(middle.sheet, middle.column, middle.row - SHORTEST_RUN / 4)
                                        .spanning(1, SHORTEST_RUN / 2),
                                middle)
                        .length
                > 0;
    }

    private CellRangeAddress[] differing(CellRangeAddress stretch, CellPosition from) {
        return Uno.as(XCellRangesQuery.class, document.range(stretch))
                .queryColumnDifferences(new CellAddress((short) from.sheet, from.column, from.row))
                .getRangeAddresses();
    }

    private static CellRangeAddress rows(CellRangeAddress column, int first, int last) {
        return new CellRangeAddress(column.Sheet, column.StartColumn, first, column.EndColumn, last);
    }

    /** Those that call HeatSheet, also through a name, in the order of their sheets and first rows. */
    public List<FormulaRun> callers() {
        return find(callPattern(), FormulaTokens.Parsed::callsHeatSheet);
    }

    /** For {@link #find}: a call by any of a function's names, or a name that makes one. */
    public String callPattern() {
        return tokens.namesThatCallHeatSheet().stream()
                .map(name -> "|" + Pattern.quote(name.name))
                .collect(Collectors.joining("", FunctionNames.CALL, ""));
    }

    /**
     * The formulas that are wanted. {@code pattern} is a regular expression that each of them holds as it is shown, in any
     * letter case; it only spares the others a look. Nothing is calculated.
     */
    public List<FormulaRun> find(String pattern, Predicate<FormulaTokens.Parsed> wanted) {
        List<FormulaRun> runs = new ArrayList<>(filled);
        CellSet inArrays = new CellSet();
        for (XSheetCellRanges cells : others) {
            for (CellPosition place : CellPosition.allOf(matching(cells, pattern))) {
                if (!inArrays.contains(place)) {
                    Optional<CellRangeAddress> array = document.arrayAt(place);
                    array.ifPresent(inArrays::add);
                    CellRangeAddress all = array.orElse(place.spanning(1, 1));
                    runs.add(new FormulaRun(all, array.isPresent(), tokens.at(CellPosition.firstOf(all))));
                }
            }
        }
        runs.removeIf(run -> !wanted.test(run.formula));
        runs.sort(Comparator.comparingInt((FormulaRun run) -> run.cells.Sheet)
                .thenComparingInt(run -> run.cells.StartRow));
        return runs;
    }

    /** As {@link FormulaTokens#at}, but quick in a filled column. */
    public FormulaTokens.Parsed at(CellPosition place) {
        return filled.stream()
                .filter(run -> place.isIn(run.cells))
                .findAny()
                .map(run -> run.formula)
                .orElseGet(() -> tokens.at(place));
    }

    private static CellRangeAddress[] matching(XSheetCellRanges cells, String pattern) {
        if (!cells.hasElements()) {
            return new CellRangeAddress[0];
        }
        XSearchable search = Uno.as(XSearchable.class, cells);
        XSearchDescriptor wanted = search.createSearchDescriptor();
        wanted.setSearchString(pattern);
        Uno.set(wanted, "SearchRegularExpression", true);
        Uno.set(wanted, "SearchFiltered", true);
        XSheetCellRanges found = Uno.as(XSheetCellRanges.class, search.findAll(wanted));
        return found == null ? new CellRangeAddress[0] : found.getRangeAddresses();
    }
}
