package org.heatsheet.cells;

import static org.heatsheet.cells.SampleCall.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.heatsheet.Sampler;
import org.heatsheet.cells.call.SheetFunction;
import org.heatsheet.cells.functions.SheetFunctions;
import org.heatsheet.cells.input.TypedNumber;
import org.junit.jupiter.api.Test;

/** The readers of blocks, names, units and numbers, on seeded junk and on seeded variations of good input. */
class FuzzTest {
    private static final List<String> PIECES = List.of(
            "V",
            "s",
            "t",
            "k",
            "γ",
            "tau",
            "method",
            "manual",
            "work",
            "45",
            "Value",
            "Значение",
            "Unit",
            "Note",
            "m",
            "мм",
            "min",
            "K",
            "°",
            "C",
            "per ",
            "/",
            "(",
            ")",
            "[",
            "]",
            ",",
            ";",
            ".",
            "=",
            ":",
            "|",
            "^",
            "²",
            "⁻",
            "-",
            "0",
            "1",
            "200",
            "e",
            "E308",
            "·10",
            " ",
            "\u00a0",
            "\ufeff",
            "\t",
            "\n",
            "\"",
            "\\",
            "$1",
            "{0}",
            "%",
            "\ud83d",
            "İ");

    private static String junk(Sampler random) {
        var text = new StringBuilder();
        for (int i = random.whole(0, 3) * random.whole(0, 2); i > 0; i--) {
            text.append(random.oneOf(PIECES));
        }
        return random.whole(0, 300) == 0 ? text.toString().repeat(3000) : text.toString();
    }

    private static Grid junkRange(Sampler random) {
        var rows = new ArrayList<List<Cell>>();
        int columns = random.whole(1, 4);
        for (int row = random.whole(1, 4); row > 0; row--) {
            var cells = new ArrayList<Cell>();
            while (cells.size() < columns) {
                cells.add(random.whole(0, 3) == 0 ? Cell.of(random.whole(-1, 3)) : Cell.of(junk(random)));
            }
            rows.add(cells);
        }
        return Grid.of(rows);
    }

    @Test
    void junkInAnyArgumentOfAnyFunctionIsAnsweredOrExplained() {
        List<SheetFunction> functions = SheetFunctions.all();
        Sampler.forAll(1, 8000, random -> {
            var arguments = new ArrayList<Grid>();
            for (int i = random.whole(0, 7); i > 0; i--) {
                arguments.add(random.oneOf(
                        List.of(junkRange(random), text(junk(random)), text("cutting"), text("mean"), Grid.OMITTED)));
            }
            Soundness.assertSound(random.oneOf(functions), arguments);
        });
    }

    @Test
    void junkBlocksAreReadOrExplained() {
        Sampler.forAll(
                2,
                15_000,
                random -> Soundness.assertSound(
                        SheetFunctions.named("HEAT_CHECK"),
                        List.of(text("cutting"), junkRange(random), junkRange(random))));
    }

    @Test
    void junkUnitsAndNumbersAreReadOrExplained() {
        Sampler.forAll(
                3,
                15_000,
                random -> Soundness.assertSound(
                        SheetFunctions.named("HEAT_CHECK"),
                        List.of(
                                text("cutting"),
                                text("V, " + junk(random)),
                                text(random.oneOf(List.of("", "2", "2 ")) + junk(random)))));
    }

    @Test
    void anyNumberWrittenOutReadsBack() {
        Sampler.forAll(4, 5000, random -> {
            double value = random.logBetween(1e-9, 1e12) * random.oneOf(List.of(1, -1));
            Locale locale =
                    random.oneOf(List.of(Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.forLanguageTag("ru")));
            String format = random.oneOf(List.of("%.5f", "%,.4f", "%.6e", "%,.2f"));
            double expected = new BigDecimal(String.format(Locale.ROOT, format.replace(",", ""), value)).doubleValue();
            assertEquals(expected + 0.0, TypedNumber.parse(String.format(locale, format, value)).value + 0.0);
        });
    }

    @Test
    void anyLayoutOfABlockGivesItsNumberAndAnyTypoInItIsRefused() {
        Sampler.forAll(5, 3000, random -> {
            List<List<Cell>> rows = inputRows(random);
            boolean typo = random.whole(0, 2) == 0;
            if (typo) {
                rows.add(row(random.oneOf(List.of("gama", "tua", "Vq", "метка")), Cell.of(5), "s"));
            }
            Cell result = SheetFunctions.named("CONTACT_TEMP")
                    .call(List.of(text("mean"), laidOut(rows, random)))
                    .first();
            if (typo) {
                assertTrue(Formula.describe(result).contains("is not a name"), Formula.describe(result));
            } else {
                assertEquals(Typing.THETA, result.number(), 1e-9, Formula.describe(result));
            }
        });
    }

    private static List<List<Cell>> inputRows(Sampler random) {
        return new ArrayList<>(List.of(
                row(
                        random.oneOf(List.of("work", "WORK ")),
                        random.oneOf(List.of(Cell.of(45), Cell.of("сталь 45"))),
                        ""),
                row("tool", Cell.of(random.oneOf(List.of("T15K6", "Т15К6"))), "-"),
                random.oneOf(List.of(row("V", Cell.of(162), "m/min"), row("v (m/s)", Cell.of("2,7"), ""))),
                random.oneOf(List.of(row("s", Cell.of(0.171), "мм/об"), row("S", Cell.of("171 µm"), ""))),
                row("t", random.oneOf(List.of(Cell.of(3.6), Cell.of(" 3,6"))), "mm"),
                row("h", Cell.of(0.17), ""),
                row(random.oneOf(List.of("k", "к")), Cell.of(2.24), ""),
                row("tau", Cell.BLANK, "s")));
    }

    private static Grid laidOut(List<List<Cell>> rows, Sampler random) {
        for (int i = random.whole(0, 3); i > 0; i--) {
            rows.add(List.of(
                    Cell.of(random.oneOf(List.of("", "Geometry", "V, s and t"))), Cell.BLANK, Cell.BLANK, Cell.BLANK));
        }
        Collections.shuffle(rows, random.random());
        if (random.whole(0, 1) == 0) {
            rows.add(0, row("Name", Cell.of(random.oneOf(List.of("Value", "ЗНАЧЕНИЕ"))), "Unit"));
        }
        if (random.whole(0, 1) == 0) {
            rows.add(0, List.of(Cell.of("Lab 1: turning"), Cell.BLANK, Cell.BLANK, Cell.BLANK));
        }
        Grid upright = Grid.of(rows);
        Grid block = random.whole(0, 1) == 0 ? upright : upright.transposed();
        int top = random.whole(0, 2);
        int left = random.whole(0, 1);
        return new Grid(
                block.rows() + top + random.whole(0, 3),
                block.columns() + left + random.whole(0, 2),
                (row, column) -> row < top || column < left ? Cell.BLANK : block.at(row - top, column - left));
    }

    private static List<Cell> row(String name, Cell value, String unit) {
        return List.of(Cell.of(name), value, Cell.of(unit), Cell.of("a note"));
    }
}
