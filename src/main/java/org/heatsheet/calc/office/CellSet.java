package org.heatsheet.calc.office;

import com.sun.star.table.CellRangeAddress;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A set of cells in which a range costs as much as its columns, however many rows it has. */
public final class CellSet {
    private static final int COLUMN_BITS = 16;

    private final SortedMap<Integer, BitSet> rowsByColumn = new TreeMap<>();

    public CellSet() {}

    public CellSet(Collection<CellPosition> places) {
        places.forEach(this::add);
    }

    public void add(CellPosition place) {
        rows(place.sheet, place.column).set(place.row);
    }

    /** Gives those of its cells that were not in the set. */
    public List<CellPosition> add(CellRangeAddress range) {
        List<CellPosition> added = new ArrayList<>();
        for (int column = range.StartColumn; column <= range.EndColumn; column++) {
            BitSet rows = rows(range.Sheet, column);
            for (int row = rows.nextClearBit(range.StartRow); row <= range.EndRow; row = rows.nextClearBit(row)) {
                rows.set(row);
                added.add(new CellPosition(range.Sheet, column, row));
            }
        }
        return added;
    }

    public boolean contains(CellPosition place) {
        return meets(place.spanning(1, 1));
    }

    public boolean meets(CellRangeAddress range) {
        return rowsByColumn
                .subMap(key(range.Sheet, range.StartColumn), key(range.Sheet, range.EndColumn + 1))
                .values()
                .stream()
                .mapToInt(rows -> rows.nextSetBit(range.StartRow))
                .anyMatch(row -> row >= 0 && row <= range.EndRow);
    }

    /** Its unbroken stretches of each column. */
    public List<CellRangeAddress> stretches() {
        List<CellRangeAddress> stretches = new ArrayList<>();
        for (Map.Entry<Integer, BitSet> column : rowsByColumn.entrySet()) {
            int sheet = column.getKey() >> COLUMN_BITS;
            BitSet rows = column.getValue();
            for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(rows.nextClearBit(row))) {
                stretches.add(new CellPosition(sheet, column.getKey() - key(sheet, 0), row)
                        .spanning(1, rows.nextClearBit(row) - row));
            }
        }
        return stretches;
    }

    private BitSet rows(int sheet, int column) {
        return rowsByColumn.computeIfAbsent(key(sheet, column), key -> new BitSet());
    }

    private static int key(int sheet, int column) {
        return (sheet << COLUMN_BITS) + column;
    }
}
