package org.heatsheet.cells.input;

import static org.heatsheet.cells.input.LaidOutCase.grid;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heatsheet.Sampler;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.input.LaidOutCase.Part;
import org.heatsheet.cells.sweep.SweptInputs;
import org.heatsheet.model.Case;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Scalar;
import org.heatsheet.text.Refusal;
import org.junit.jupiter.api.Test;

/** A known case in seeded layouts: the ordinary ones are read, and no other is misread. */
class AnyLayoutTest {

    private static final int TIMES = 1500 * Integer.getInteger("sweep.times", 1);
    private static final int SEED = Integer.getInteger("sweep.seed", 0);

    @Test
    void anOrdinaryBlockIsRead() {
        Sampler.forAll(SEED + 1, TIMES, random -> {
            var laid = new LaidOutCase(random);
            Grid block = grid(laid.block());
            assertRead(laid, List.of(laid.sometimes(3) ? block.transposed() : block));
        });
    }

    @Test
    void anOrdinaryTableIsRead() {
        Sampler.forAll(SEED + 2, TIMES, random -> {
            var laid = new LaidOutCase(random);
            assertRead(laid, laid.table());
        });
    }

    @Test
    void aDisorderlyBlockIsReadRightlyOrRefused() {
        Map<String, Integer> read = new TreeMap<>();
        Sampler.forAll(SEED + 3, 2 * TIMES, random -> {
            var laid = new LaidOutCase(random);
            Grid block = grid(disordered(laid, random));
            List<Grid> arguments = List.of(laid.sometimes(3) ? block.transposed() : block);
            try {
                check(laid, arguments);
                read.merge(laid.model.name(), 1, Integer::sum);
            } catch (Refusal refusal) {
                assertTrue(refusal.getMessage().length() > 20, refusal.getMessage());
            }
        });
        // A stray blank, a gap or another order of columns leaves no doubt, and those are three of the eight disorders.
        assertEquals(LaidOutCase.INPUTS.keySet(), read.keySet());
        read.forEach((model, count) -> assertTrue(count > 2 * TIMES / read.size() / 4, model + " read only " + count));
    }

    private static List<List<Cell>> disordered(LaidOutCase laid, Sampler random) {
        List<Cell> row = random.oneOf(laid.rows);
        int value = laid.parts.indexOf(Part.VALUE);
        switch (random.whole(0, 7)) {
            case 0 -> row.add(random.whole(0, row.size() - 1), Cell.BLANK);
            case 1 -> Collections.swap(row, value, random.whole(0, row.size() - 1));
            case 2 -> {
                String mark = random.oneOf(List.of(" ", " = ", ": ", "=", " – "));
                String unit = laid.parts.contains(Part.UNIT)
                        ? row.get(laid.parts.indexOf(Part.UNIT)).word()
                        : "";
                String joined =
                        row.get(0).word() + mark + row.get(value).word() + (unit.matches("[-—]?") ? "" : " " + unit);
                Collections.fill(row, Cell.BLANK);
                row.set(random.whole(0, row.size() - 1), Cell.of(joined));
            }
            case 3 -> {
                long order = random.whole(0, 1000);
                Collections.shuffle(laid.parts, new Random(order));
                laid.rows.forEach(each -> Collections.shuffle(each, new Random(order)));
            }
            case 4 -> {
                int gap = random.whole(0, laid.parts.size());
                List<List<Cell>> block = laid.block();
                block.forEach(each -> each.add(Math.min(gap, each.size()), Cell.BLANK));
                return block;
            }
            default -> {
                return inTwoBlocks(laid, random);
            }
        }
        return laid.block();
    }

    /** Side by side or one above the other, each with its own headings, and the second perhaps sideways. */
    private static List<List<Cell>> inTwoBlocks(LaidOutCase laid, Sampler random) {
        List<List<Cell>> all = new ArrayList<>(laid.rows);
        int cut = random.whole(1, all.size() - 1);
        laid.rows.retainAll(all.subList(0, cut));
        Grid first = grid(laid.block());
        laid.rows.clear();
        laid.rows.addAll(all.subList(cut, all.size()));
        Grid second = laid.sometimes(3) ? grid(laid.block()).transposed() : grid(laid.block());
        boolean beside = laid.sometimes(2);
        int top = beside ? 0 : first.rows() + random.whole(0, 1);
        int left = beside ? first.columns() + random.whole(0, 1) : 0;
        return cellsOf(new Grid(
                Math.max(first.rows(), top + second.rows()),
                Math.max(first.columns(), left + second.columns()),
                (row, column) ->
                        row >= top && column >= left ? second.at(row - top, column - left) : first.at(row, column)));
    }

    private static void assertRead(LaidOutCase laid, List<Grid> arguments) {
        try {
            check(laid, arguments).values().forEach(entry -> assertNull(entry.label.doubt, () -> typed(arguments)));
        } catch (Refusal refusal) {
            throw new AssertionError(typed(arguments) + " gave " + refusal.getMessage(), refusal);
        }
    }

    private static Map<Quantity, Entry> check(LaidOutCase laid, List<Grid> arguments) {
        Map<Quantity, Entry> entries = InputReader.of(laid.model, arguments).entries();
        Case c = SweptInputs.read(laid.model, arguments).at(0, 0);
        if (c.reading().isFaulty) {
            c.check();
        }
        Set<String> given = entries.keySet().stream().map(Quantity::name).collect(Collectors.toSet());
        assertEquals(laid.meant.keySet(), given, () -> typed(arguments));
        laid.meant.forEach((name, meant) -> {
            if (laid.model.quantity(name) instanceof Choice<?> choice) {
                assertEquals(meant, c.word(choice), () -> typed(arguments));
            } else {
                double read = c.inCellUnit((Scalar) laid.model.quantity(name));
                assertEquals(Double.parseDouble(meant), read, 1e-9, () -> typed(arguments));
            }
        });
        return entries;
    }

    private static List<List<Cell>> cellsOf(Grid grid) {
        return IntStream.range(0, grid.rows())
                .mapToObj(row -> IntStream.range(0, grid.columns())
                        .mapToObj(column -> grid.at(row, column))
                        .toList())
                .toList();
    }

    private static String typed(List<Grid> arguments) {
        return arguments.stream()
                .map(grid -> cellsOf(grid).stream()
                        .map(row -> row.stream().map(Cell::word).collect(Collectors.joining(";")))
                        .collect(Collectors.joining("|", "{", "}")))
                .collect(Collectors.joining(";"));
    }
}
