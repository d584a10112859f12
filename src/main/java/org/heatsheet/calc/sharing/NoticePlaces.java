package org.heatsheet.calc.sharing;

import com.sun.star.awt.Point;
import com.sun.star.awt.Size;
import com.sun.star.drawing.XDrawPageSupplier;
import com.sun.star.drawing.XShape;
import com.sun.star.frame.XModel;
import com.sun.star.sheet.XCellRangeReferrer;
import com.sun.star.sheet.XCellRangesQuery;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.sheet.XSheetCellCursor;
import com.sun.star.sheet.XSpreadsheetView;
import com.sun.star.sheet.XUniqueCellFormatRangesSupplier;
import com.sun.star.sheet.XViewPane;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.text.XTextRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.Items;
import org.heatsheet.calc.office.Ranges;
import org.heatsheet.calc.office.Uno;

/** Where each sheet of a frozen copy shows the notice: in place of an editing hint, or else beside its top row. */
final class NoticePlaces {
    private static final Pattern HINT_STYLE = Pattern.compile("(?i)Sheet[ _]hint.*");
    /** The name of the hint in the workbooks of version 1.0.0, which has no style of its own. */
    private static final String HINT_NAME = "Add_in_note";

    /** In hundredths of a millimetre, in Calc's usual font. */
    private static final int LETTER_WIDTH = 190;
    /** The notice can be read if this many columns are in view from its own. */
    private static final int COLUMNS_TO_READ = 3;

    /** What they say is untrue of a frozen copy. */
    final Set<CellPosition> hints = new HashSet<>();

    private final Map<Integer, CellPosition> bySheet = new HashMap<>();
    private final CalcDocument document;
    private final WatchedInputs watched;

    /** A sheet with no hint gets a notice only if it is one of {@code affected}. */
    NoticePlaces(CalcDocument document, Set<Integer> affected, WatchedInputs watched) {
        this.document = document;
        this.watched = watched;
        for (int sheet = 0; sheet < document.sheets.size(); sheet++) {
            List<CellPosition> own = hintsOf(sheet);
            hints.addAll(own);
            // A live formula that read the notice might change, or come to depend on itself.
            own.removeIf(place -> watched.readAcross(place).stream().anyMatch(place::isIn));
            if (!own.isEmpty()) {
                bySheet.put(sheet, own.get(0));
            } else if (affected.contains(sheet)) {
                besideTopRow(sheet).ifPresent(place -> bySheet.put(place.sheet, place));
            }
        }
    }

    boolean rewrites(CellPosition place) {
        return hints.contains(place) || place.equals(bySheet.get(place.sheet));
    }

    BitSet rowsOn(int sheet) {
        BitSet rows = new BitSet();
        Stream.concat(hints.stream(), bySheet.values().stream())
                .filter(place -> place.sheet == sheet)
                .forEach(place -> rows.set(place.row));
        return rows;
    }

    Optional<CellPosition> on(int sheet) {
        return Optional.ofNullable(bySheet.get(sheet));
    }

    /** Whether the document's window, with which the copy will open, shows one. */
    boolean oneIsInSight() {
        XSpreadsheetView view = Uno.as(
                XSpreadsheetView.class,
                Uno.as(XModel.class, document.spreadsheet).getCurrentController());
        CellPosition place = view == null ? null : bySheet.get((int) Ranges.address(view.getActiveSheet()).Sheet);
        if (place == null || hints.contains(place)) {
            return place != null;
        }
        return Items.of(view).stream()
                .map(pane -> Uno.as(XViewPane.class, pane).getVisibleRange())
                .anyMatch(seen -> place.isIn(seen) && place.column + COLUMNS_TO_READ - 1 <= seen.EndColumn);
    }

    private List<CellPosition> hintsOf(int sheet) {
        List<CellPosition> found = new ArrayList<>();
        XUniqueCellFormatRangesSupplier formats =
                Uno.as(XUniqueCellFormatRangesSupplier.class, document.sheets.get(sheet));
        for (Object alike : Items.of(formats.getUniqueCellFormatRanges())) {
            if (HINT_STYLE.matcher(Uno.get(alike, "CellStyle").toString()).matches()) {
                found.addAll(CellPosition.allOf(filled(alike)));
            }
        }
        XNamedRanges names = Uno.as(XNamedRanges.class, Uno.get(document.spreadsheet, "NamedRanges"));
        if (names.hasByName(HINT_NAME)) {
            Optional.ofNullable(Uno.as(XCellRangeReferrer.class, Uno.call(() -> names.getByName(HINT_NAME)))
                            .getReferredCells())
                    .map(cell -> CellPosition.firstOf(Ranges.address(cell)))
                    .filter(place -> place.sheet == sheet)
                    .ifPresent(found::add);
        }
        found.sort(Comparator.comparingInt((CellPosition place) -> place.row).thenComparingInt(place -> place.column));
        return found;
    }

    /** Inserting a row would move the cells that the comments name. */
    private Optional<CellPosition> besideTopRow(int sheet) {
        CellRangeAddress[] filled = filled(document.sheets.get(sheet));
        if (filled.length == 0) {
            return Optional.empty();
        }
        int row = Arrays.stream(filled).mapToInt(range -> range.StartRow).min().getAsInt();
        int taken = rightEdge(sheet, row, filled);
        int last = Ranges.address(document.sheets.get(sheet)).EndColumn;
        int lastInUse = watched.readAcross(new CellPosition(sheet, 0, row)).stream()
                .mapToInt(range -> range.EndColumn)
                .reduce(WatchedInputs.usedArea(document, sheet).EndColumn, Math::max);
        // The empty column between keeps it out of the table when that is sorted or filtered.
        for (int column = lastInUse + 2; column <= last; column++) {
            CellPosition place = new CellPosition(sheet, column, row);
            if (corner(place).X >= taken && !isMerged(place)) {
                return Optional.of(place);
            }
        }
        return Optional.empty();
    }

    /** How far the drawings over a row reach, and the texts that run out of its cells. */
    private int rightEdge(int sheet, int row, CellRangeAddress[] filled) {
        int edge = 0;
        for (CellRangeAddress range : filled) {
            if (range.StartRow == row) {
                CellPosition place = new CellPosition(sheet, range.EndColumn, row);
                int letters = Uno.as(XTextRange.class, document.cell(place))
                        .getString()
                        .length();
                edge = Math.max(edge, corner(place).X + letters * LETTER_WIDTH);
            }
        }
        CellPosition first = new CellPosition(sheet, 0, row);
        int bottom = corner(first).Y + ((Size) Uno.get(document.cell(first), "Size")).Height;
        for (Object drawing : Items.of(
                Uno.as(XDrawPageSupplier.class, document.sheets.get(sheet)).getDrawPage())) {
            XShape shape = Uno.as(XShape.class, drawing);
            if (shape.getPosition().Y < bottom) {
                edge = Math.max(edge, shape.getPosition().X + shape.getSize().Width);
            }
        }
        return edge;
    }

    private boolean isMerged(CellPosition place) {
        XSheetCellCursor cursor = document.cursor(place.spanning(1, 1));
        cursor.collapseToMergedArea();
        CellRangeAddress area = Ranges.address(cursor);
        return area.StartColumn != area.EndColumn || area.StartRow != area.EndRow;
    }

    private Point corner(CellPosition place) {
        return (Point) Uno.get(document.cell(place), "Position");
    }

    private static CellRangeAddress[] filled(Object cells) {
        return Uno.as(XCellRangesQuery.class, cells)
                .queryContentCells(Ranges.CONTENTS)
                .getRangeAddresses();
    }
}
