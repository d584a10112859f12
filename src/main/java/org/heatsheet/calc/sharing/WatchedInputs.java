package org.heatsheet.calc.sharing;

import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.XCellRangesQuery;
import com.sun.star.sheet.XSheetCellCursor;
import com.sun.star.sheet.XUsedAreaCursor;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.util.CellProtection;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.CellSet;
import org.heatsheet.calc.office.FormulaFinder;
import org.heatsheet.calc.office.FormulaRun;
import org.heatsheet.calc.office.FormulaTokens;
import org.heatsheet.calc.office.Ranges;
import org.heatsheet.calc.office.Uno;

/** The cells that frozen formulas read, directly or through live ones, and that the copy's reader can change. */
final class WatchedInputs {
    /** How far below a sheet's last entry an empty cell still counts as an input that is left blank. */
    private static final int SPARE_ROWS = 20;

    private static final int SPARE_COLUMNS = 2;

    /** In the order in which they are listed. */
    private enum Kind {
        NUMBER,
        TEXT,
        FORMULA,
        BLANK
    }

    static final class Input {
        final CellPosition place;
        /** A Double or a String, which is empty for a blank cell. */
        final Object value;

        /** Its row or its column is, so the list must not show its value. */
        final boolean isHidden;

        private final Kind kind;

        private Input(CellPosition place, Object value, Kind kind, boolean isHidden) {
            this.isHidden = isHidden;
            this.place = place;
            this.value = value;
            this.kind = kind;
        }

        boolean isComputed() {
            return kind == Kind.FORMULA;
        }
    }

    final List<Input> all = new ArrayList<>();

    private final CalcDocument document;
    private final List<CellRangeAddress> usedAreas = new ArrayList<>();
    private final CellSet reached = new CellSet();
    private final Map<CellPosition, List<CellRangeAddress>> referencesOfLive = new LinkedHashMap<>();

    private final FormulaTokens formulas;
    private final FormulaFinder finder;
    private final Set<CellPosition> frozen;
    private final Map<Integer, List<FormulaRun>> reachingRow = new HashMap<>();

    WatchedInputs(CalcDocument document, FormulaTokens formulas, FormulaFinder finder, Set<CellPosition> frozen) {
        this.formulas = formulas;
        this.finder = finder;
        this.frozen = frozen;
        this.document = document;
        for (int sheet = 0; sheet < document.sheets.size(); sheet++) {
            usedAreas.add(usedArea(document, sheet));
        }
        Deque<CellRangeAddress> pending = new ArrayDeque<>();
        CellSet holdsFormula = new CellSet();
        document.sheets.forEach(sheet -> Arrays.stream(Uno.as(XCellRangesQuery.class, sheet)
                        .queryContentCells((short) CellFlags.FORMULA)
                        .getRangeAddresses())
                .forEach(holdsFormula::add));
        frozen.forEach(place -> pending.addAll(finder.at(place).references(place)));
        while (!pending.isEmpty()) {
            for (CellPosition place : reached.add(trimmed(pending.remove()))) {
                if (holdsFormula.contains(place) && !frozen.contains(place)) {
                    referencesOfLive.put(place, finder.at(place).references(place));
                    pending.addAll(referencesOfLive.get(place));
                }
            }
        }
        CellSet results = withDependents(frozen);
        reached.stretches().forEach(stretch -> collect(stretch, results, frozen));
        all.sort(Comparator.comparing(input -> input.kind));
    }

    /** The ranges that live formulas read, and that cross this cell's row. */
    List<CellRangeAddress> readAcross(CellPosition place) {
        // Such a range is a name, whole columns, in R1C1, or starts in a row with no more digits than this one.
        List<FormulaRun> suspects = reachingRow.computeIfAbsent(
                String.valueOf(place.row + 1).length(),
                digits -> finder.find(
                        formulas.names().stream()
                                .map(name -> "|" + Pattern.quote(name.name))
                                .collect(Collectors.joining(
                                        "",
                                        "(?<![\\d.,])\\d{1," + digits + "}:|[A-Z]\\$?\\d{1," + digits
                                                + "}(?!\\d)|[A-Z]:|R[\\[C]",
                                        "")),
                        formula -> true));
        return suspects.stream()
                .filter(run -> !frozen.contains(CellPosition.firstOf(run.cells)))
                .flatMap(WatchedInputs::rangesOf)
                .filter(range -> range.Sheet == place.sheet && range.StartRow <= place.row && place.row <= range.EndRow)
                .collect(Collectors.toList());
    }

    /** A filled column reads all between what its first cell reads and what its last does. */
    private static Stream<CellRangeAddress> rangesOf(FormulaRun run) {
        List<CellRangeAddress> ranges = run.formula.references(CellPosition.firstOf(run.cells));
        List<CellRangeAddress> ofLast = run.isArray
                ? ranges
                : run.formula.references(new CellPosition(run.cells.Sheet, run.cells.StartColumn, run.cells.EndRow));
        for (int i = 0; i < Math.min(ranges.size(), ofLast.size()); i++) {
            ranges.get(i).EndRow = Math.max(ranges.get(i).EndRow, ofLast.get(i).EndRow);
        }
        return ranges.stream();
    }

    static CellRangeAddress usedArea(CalcDocument document, int sheet) {
        XSheetCellCursor cursor = document.sheets.get(sheet).createCursor();
        Uno.as(XUsedAreaCursor.class, cursor).gotoEndOfUsedArea(false);
        CellRangeAddress end = Ranges.address(cursor);
        return new CellPosition(sheet, 0, 0).spanning(end.EndColumn + 1, end.EndRow + 1);
    }

    /** A whole column would be a million inputs. */
    private CellRangeAddress trimmed(CellRangeAddress range) {
        CellRangeAddress used = usedAreas.get(range.Sheet);
        return new CellRangeAddress(
                range.Sheet,
                range.StartColumn,
                range.StartRow,
                Math.min(range.EndColumn, Math.max(range.StartColumn, used.EndColumn + SPARE_COLUMNS)),
                Math.min(range.EndRow, Math.max(range.StartRow, used.EndRow + SPARE_ROWS)));
    }

    /** What is computed from a frozen value is no input, and the file's 15 digits may shift it. */
    private CellSet withDependents(Set<CellPosition> frozen) {
        CellSet results = new CellSet(frozen);
        boolean grew = true;
        while (grew) {
            grew = false;
            for (Map.Entry<CellPosition, List<CellRangeAddress>> live : referencesOfLive.entrySet()) {
                if (reached.contains(live.getKey())
                        && !results.contains(live.getKey())
                        && live.getValue().stream().anyMatch(results::meets)) {
                    results.add(live.getKey());
                    grew = true;
                }
            }
        }
        return results;
    }

    /** The list of inputs must not give away what a hidden or protected sheet conceals. */
    private void collect(CellRangeAddress stretch, CellSet results, Set<CellPosition> frozen) {
        if (!(Boolean) Uno.get(document.sheets.get(stretch.Sheet), "IsVisible")) {
            return;
        }
        boolean guarded = document.isProtected(stretch.Sheet);
        Object[][] values = document.values(stretch);
        CellSet visible = new CellSet(CellPosition.allOf(Uno.as(XCellRangesQuery.class, document.range(stretch))
                .queryVisibleCells()
                .getRangeAddresses()));
        for (CellPosition place : CellPosition.allOf(stretch)) {
            Object value = values[place.row - stretch.StartRow][0];
            boolean computed = referencesOfLive.containsKey(place);
            boolean isError = !(value instanceof Double || value instanceof String);
            if (!isError && !(computed && results.contains(place)) && !(guarded && isLocked(place))) {
                all.add(new Input(
                        place,
                        value,
                        computed || frozen.contains(place) ? Kind.FORMULA : kindOf(value),
                        !visible.contains(place)));
            }
        }
    }

    private static Kind kindOf(Object constant) {
        return constant instanceof Double ? Kind.NUMBER : "".equals(constant) ? Kind.BLANK : Kind.TEXT;
    }

    private boolean isLocked(CellPosition place) {
        CellProtection protection = (CellProtection) Uno.get(document.cell(place), "CellProtection");
        return protection.IsLocked || protection.IsHidden;
    }
}
