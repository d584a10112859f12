package org.heatsheet.tools.workbooks.labs;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heatsheet.cells.reports.Course;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.formula.Symbols;
import org.heatsheet.tools.workbooks.layout.CaseBlock;
import org.heatsheet.tools.workbooks.layout.Ledger;
import org.heatsheet.tools.workbooks.layout.Readings;
import org.heatsheet.tools.workbooks.odf.Translation;

/** The paragraph under a report's table of inputs: what else was given, and any warning, in the course's symbols. */
final class InputsNote {
    private final CaseBlock inputs;
    private final Translation words;
    private final Course course;

    InputsNote(CaseBlock inputs, Translation words) {
        this.inputs = inputs;
        this.words = words;
        course = new Course(inputs.model(), words.language());
    }

    String symbol(String name) {
        return Stream.of(words.symbols(name), course.plainSymbol(name))
                .filter(symbol -> !symbol.equals(name))
                .findFirst()
                .orElse(Symbols.of(name));
    }

    /** Defines Report_note. {@code elsewhere} has formulas for the inputs that stand outside the block, by name. */
    Ledger ledger(Map<String, String> elsewhere) {
        Ledger ledger = new Ledger("@setup.inputsNote");
        inputs.all().stream()
                .filter(input -> input.value().isEmpty())
                .forEach(input ->
                        ledger.row(stated(input.name(), "IFERROR(read_" + input.name() + ";'')", input.unit())));
        elsewhere.forEach((name, value) -> ledger.row(stated(
                name,
                "IF(%s;'';%s)".formatted(CaseBlock.gives(name), value),
                inputs.model().quantity(name).unit().symbol())));
        for (int row = 1; row <= inputs.reach(); row++) {
            addRowOfCase(ledger, row);
        }
        ledger.nameFrom(0, "Input_stated", 0, 1);
        String also = "TEXTJOIN('; ';1;Input_stated)";
        ledger.row(
                "",
                "",
                "=' '&IF(Variant_changes='';'';'* @report.differs ')&IF(%1$s='';'';'@report.also '&%1$s&'. ')"
                                .formatted(also)
                        + "&IF(Status_level=2;'@status.2: '&Status;'')");
        addSymbols(ledger);
        return ledger.row("", "", "=TRIM({above})").nameFrom(ledger.size() - 1, "Report_note", 2, 1);
    }

    private static String stated(String name, String value, String unit) {
        return "=IF(%1$s='';'';TRIM('%2$s = '&%1$s&' @<%3$s>'))".formatted(value, name, unit);
    }

    /** A bare number gets its unit only under our own name: another, such as a radius for a diameter, may imply more. */
    private static void addRowOfCase(Ledger ledger, int row) {
        String typed = "INDEX(Case;" + row + ";%d)";
        ledger.row(
                "=IF({1}='';'';TRIM({1}&' = '&%s&' '&%s&{3}))".formatted(typed.formatted(2), typed.formatted(3)),
                "=IF(INDEX(Input_added;%d)='';'';TRIM(%s))".formatted(row, typed.formatted(1)),
                "=IF({1}='';0;" + Readings.place("{1}", "Quantity_names") + ")",
                "=IF({2}=0;'';IF(AND(ISNUMBER(%s);%s='');INDEX(Quantity_units;{2})&'';''))"
                        .formatted(typed.formatted(2), typed.formatted(3)));
    }

    /** Each row rewrites one name. Its no-break space keeps a symbol from being taken for a later row's name. */
    private void addSymbols(Ledger ledger) {
        int first = ledger.size();
        List<Quantity> numbers = inputs.model().quantities().stream()
                .filter(Scalar.class::isInstance)
                .toList();
        for (Quantity quantity : numbers) {
            ledger.row(
                    quantity.name(),
                    quantity.unit().in(words.language()),
                    "=SUBSTITUTE({above};' '&{0}&' = ';' '&{3}&'\u00a0= ')",
                    symbol(quantity.name()));
        }
        ledger.nameFrom(first, "Quantity_names", 0, 1).nameFrom(first, "Quantity_units", 1, 1);
    }
}
