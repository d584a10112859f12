package org.heatsheet.calc;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.heatsheet.ReferenceRow;
import org.heatsheet.cells.call.SheetFunction;
import org.heatsheet.cells.functions.SheetFunctions;
import org.heatsheet.tools.office.Spreadsheet;
import org.heatsheet.tools.reference.Example;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.extension.ExtendWith;

/** With {@code -Dpublish=true}, saves the workbook of this version that {@link ReleasedWorkbookIT} opens ever after. */
@ExtendWith(InCalc.class)
@EnabledIfSystemProperty(named = "publish", matches = "true")
class KeptWorkbookIT {
    private int rows;

    @Test
    void callsEveryFunctionAndIsSaved(Spreadsheet sheet) {
        sheet.put("A1:D1", new Object[] {"Formula", "Independent result", "Tolerance", "Rows"});
        ReferenceRow.all().stream()
                .filter(row -> !row.isRefused())
                .forEach(row -> add(sheet, row.formula(), row.value(), row.allowance()));
        Example.all().forEach(example -> add(sheet, example));
        addBlocksAndArrays(sheet);
        sheet.cell("E1").setValue(rows);

        ReleasedWorkbookIT.assertResults(sheet);
        String formulas = IntStream.rangeClosed(2, rows + 1)
                .mapToObj(row -> sheet.cell("A" + row).getFormula())
                .toList()
                .toString();
        assertEquals(
                List.of(),
                SheetFunctions.all().stream()
                        .map(SheetFunction::name)
                        .filter(name -> !formulas.contains("." + name.replace("_", "") + "("))
                        .toList());
        sheet.enter("F1", "=HEAT_VERSION()");
        sheet.saveAs(Path.of("src/test/resources/released", sheet.text("F1") + ".ods"));
    }

    /** The wording of a message may change, so of a text other than OK only its being one is kept. */
    private void add(Spreadsheet sheet, Example example) {
        String first = example.shown().split(" \\| ")[0];
        if (first.matches("-?\\d+(\\.\\d+)?(E[+-]\\d+)?")) {
            BigDecimal shown = new BigDecimal(first);
            add(sheet, example.formula(), shown.doubleValue(), shown.ulp().doubleValue() / 2);
        } else if (first.equals("OK")) {
            add(sheet, example.formula(), first, 0);
        } else {
            add(sheet, "=ISTEXT(" + example.formula().substring(1) + ")", 1.0, 0);
        }
    }

    /** The width of cut is t / sin φ, which is 6 mm here and proportional to t. */
    private void addBlocksAndArrays(Spreadsheet sheet) {
        sheet.put(
                "G1:I3",
                new Object[] {"Имя", "Значение", "Ед. измерения"},
                new Object[] {"t", 0.3, "см"},
                new Object[] {"phi", 30, ""});
        sheet.put("G5:I5", new Object[] {"t", 5, "%"});
        sheet.put("G7:H7", new Object[] {"b", 7});
        sheet.enterArray("K1:K2", "=HEAT_VALUE(\"cutting\";\"b\";G1:I3;\"t\";{1|2})");
        sheet.enterArray("K4:Q4", "=HEAT_BUDGET(\"cutting\";\"b\";G5:I5;G1:I3)");
        add(sheet, "=HEAT_VALUE(\"cutting\";\"b\";G1:I3)", 6.0, 1e-9);
        add(sheet, "=K2", 4.0, 1e-9);
        add(sheet, "=HEAT_UNCERTAINTY(\"cutting\";\"b\";G5:I5;G1:I3)", 0.3, 1e-6);
        add(sheet, "=O4", 1.0, 1e-6);
        add(sheet, "=HEAT_MARK(\"cutting\";G7:H7;0.02;G1:I3)", "wrong", 0);
    }

    private void add(Spreadsheet sheet, String formula, Object expected, double tolerance) {
        int row = ++rows + 1;
        sheet.enter("A" + row, formula);
        sheet.put("B" + row + ":C" + row, new Object[] {expected, tolerance});
    }
}
