package org.heatsheet.calc.marking;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.ErrorNumbers;
import org.heatsheet.cells.Grid;

/** The named ranges of a spreadsheet file, with the values that were saved in them. */
final class SavedBook {
    /** Stands for any error value. */
    static final Cell ERROR = ErrorNumbers.error(0x7FFF);
    /** No lab has anything further down or across, and a file may repeat one cell a thousand million times. */
    static final int MOST_ROWS = 2000;

    static final int MOST_COLUMNS = 100;

    private static final String SHEET = "\\$?(?:'((?:[^']|'')++)'|([^'.!]++))[.!]";
    private static final String PLACE = "\\$?([A-Z]{1,3})\\$?([1-9]\\d{0,6})";
    /** $Task.$A$1:.$C$9 or 'Table 1.1'!$A$1:$C$9. */
    private static final Pattern ADDRESS = Pattern.compile(SHEET + PLACE + "(?::(?:" + SHEET + "|\\.)?" + PLACE + ")?");

    private static final int LONGEST_ADDRESS = 300;
    private static final int LETTERS = 26;

    private final Map<String, Map<Integer, Cell[]>> sheets = new HashMap<>();
    private final Map<String, String> addresses = new TreeMap<>();

    /** A rectangle of a sheet. */
    final class Region {
        private final String sheet;
        final int top;
        private final int left;
        final int rows;
        final int columns;

        private Region(Matcher address) {
            sheet = address.group(1) == null
                    ? address.group(2)
                    : address.group(1).replace("''", "'");
            left = column(address.group(3));
            top = Integer.parseInt(address.group(4)) - 1;
            boolean single = address.group(7) == null;
            columns = single ? 1 : Math.min(MOST_COLUMNS, column(address.group(7)) - left + 1);
            rows = single ? 1 : Math.min(MOST_ROWS, Integer.parseInt(address.group(8)) - top);
        }

        /** It may lie outside. */
        Cell at(int row, int column) {
            Cell[] cells = sheets.containsKey(sheet) ? sheets.get(sheet).get(top + row) : null;
            int place = left + column;
            return cells == null || place < 0 || place >= cells.length || cells[place] == null
                    ? Cell.BLANK
                    : cells[place];
        }

        Grid cells() {
            return new Grid(rows, columns, this::at);
        }

        /** The row in which another starts, or −1 if that is outside. */
        int rowOf(Region other) {
            boolean inside = sheet.equals(other.sheet)
                    && other.top >= top
                    && other.top < top + rows
                    && other.left >= left
                    && other.left < left + columns;
            return inside ? other.top - top : -1;
        }
    }

    /** From 0 for A. */
    static int column(String letters) {
        return letters.chars().reduce(0, (number, letter) -> number * LETTERS + letter - 'A' + 1) - 1;
    }

    static boolean isError(Cell cell) {
        return cell.isNumber() && !Double.isFinite(cell.number());
    }

    void putRow(String sheet, int row, Cell[] cells) {
        sheets.computeIfAbsent(sheet, name -> new HashMap<>()).put(row, cells);
    }

    void name(String name, String address) {
        addresses.put(name, address);
    }

    /** Those whose cells were deleted too. */
    Set<String> names() {
        return addresses.keySet();
    }

    Optional<Region> find(String name) {
        return Optional.ofNullable(addresses.get(name))
                .filter(address -> address.length() <= LONGEST_ADDRESS)
                .map(ADDRESS::matcher)
                .filter(Matcher::matches)
                .map(Region::new)
                .filter(region -> region.rows > 0 && region.columns > 0);
    }

    /** Blank if there is no such name. */
    Cell cell(String name) {
        return find(name).map(region -> region.at(0, 0)).orElse(Cell.BLANK);
    }
}
