package org.heatsheet.tools.workbooks.labs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.heatsheet.tools.workbooks.layout.Scale.PLAIN;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heatsheet.tools.workbooks.layout.CaseBlock;
import org.heatsheet.tools.workbooks.layout.CaseBlock.Input;
import org.heatsheet.tools.workbooks.layout.FormulaTable;
import org.heatsheet.tools.workbooks.layout.Ledger;
import org.heatsheet.tools.workbooks.layout.Scale;
import org.heatsheet.tools.workbooks.layout.Workbook;

/**
 * A lab's table of variants, from a file in the folder variants. Variant 0 is the worked example, which the lab's
 * description states. A file may serve several labs, each of which takes the columns that it has inputs for.
 */
final class Variants {
    private final List<Input> varied;
    /** The same in every variant. */
    private final List<Input> fixed;

    private final List<String> headings;
    private final List<List<String>> rows;
    private final Map<String, String> conditions = new HashMap<>();

    Variants(String file, CaseBlock inputs) {
        List<List<String>> lines = read(file);
        headings = lines.get(0);
        rows = lines.subList(1, lines.size());
        varied = inputs.all().stream()
                .filter(input -> headings.contains(input.name()))
                .toList();
        fixed = inputs.all().stream()
                .filter(input -> !varied.contains(input) && !input.name().equals("method"))
                .toList();
        varied.forEach(input -> inputs.vary(input.name()));
    }

    private static List<List<String>> read(String file) {
        try (InputStream in = Variants.class.getResourceAsStream("variants/" + file + ".tsv")) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> List.of(line.split("\t")))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The variant's value of this input holds only under a condition. */
    void onlyIf(String name, String condition, String otherwise) {
        conditions.put(name, "IF(" + condition + ";{value};" + otherwise + ")");
    }

    /** The variant's value of this input is that of its own material, and so goes with it. */
    void ofItsMaterial(String name, String otherwise) {
        onlyIf(name, "case_work=variant_work", otherwise);
    }

    List<Input> varied() {
        return varied;
    }

    int count() {
        return rows.size();
    }

    /** From variant 0 on. */
    private List<String> values(Input input) {
        return Stream.concat(
                        Stream.of(input.value()),
                        rows.stream()
                                .map(row -> row.get(headings.indexOf(input.name())))
                                .map(value -> isMaterial(input) ? "@[" + value + "]" : value))
                .toList();
    }

    private static boolean isMaterial(Input input) {
        return input.choices().endsWith("_names");
    }

    /** With drop-down lists of materials if the workbook has them. */
    FormulaTable table(boolean listsMaterials) {
        FormulaTable table = FormulaTable.of(count() + 1)
                .printed(
                        "@number",
                        PLAIN,
                        IntStream.rangeClosed(0, count()).asDoubleStream().toArray());
        for (Input input : varied) {
            table.typed(
                            input.name(),
                            Scale.of(input.unit()),
                            isMaterial(input) && !listsMaterials ? "" : input.choices(),
                            values(input))
                    .width(input.isWord() ? 2.6 : 1.6);
        }
        return table;
    }

    private static String unchanged(Input input) {
        String cell = "case_" + input.name();
        if (input.isDerived()) {
            return "ISFORMULA(" + cell + ")";
        }
        return cell + "=" + (input.isWord() || input.value().isEmpty() ? "'" + input.value() + "'" : input.value());
    }

    void addTo(Workbook book) {
        book.page("variants").unprinted().standingAlone().pane(table(true).named("Variants"));
        Ledger chosen = new Ledger("@setup.variant")
                .define("Variant_row", "IFERROR(MATCH(" + CaseBlock.number("Variant") + ";INDEX(Variants;0;1);0);0)")
                .define("Variant_fault", "IF(Variant_row=0;'@noVariant '&Variant;'')");
        int first = chosen.size();
        for (int i = 0; i < varied.size(); i++) {
            String name = varied.get(i).name();
            String value =
                    "IF(Variant_row=0;'';IF(%1$s='';'';%1$s))".formatted("INDEX(Variants;Variant_row;" + (i + 2) + ")");
            chosen.row(
                            "variant_" + name,
                            "=" + conditions.getOrDefault(name, "{value}").replace("{value}", value),
                            "=IF(IFERROR(case_%s={1};0);'';'%1$s')".formatted(name))
                    .nameFrom(chosen.size() - 1, "variant_" + name, 1, 1);
        }
        fixed.forEach(
                input -> chosen.row("", "", "=IF(IFERROR(%s;0);'';'%s')".formatted(unchanged(input), input.name())));
        book.setUp(
                chosen.nameFrom(first, "Variant_differences", 2, 1)
                        .define("Variant_changes", "TEXTJOIN(', ';1;Variant_differences;Input_added)")
                        .define("Variant_edited", "IF(Variant_row=0;0;IFERROR(%s;1))".formatted(isEdited()))
                        .define(
                                "Variant_stated",
                                "Variant&IF(Variant_edited;' (@variants.own)';'')&IF(Variant_changes='';'';', @changed '&Variant_changes)"));
        book.sharing("variants").setUp(supplied());
    }

    private static String isEdited() {
        return "IF(SUBSTITUTE(TEXTJOIN('|';0;INDEX(Variants;Variant_row;0));',';'.')=INDEX(Supplied_variants;%s+1);0;1)"
                .formatted(CaseBlock.number("Variant"));
    }

    /** Each as one text, against which an edited row of the sheet Variants shows up. */
    private Ledger supplied() {
        Ledger supplied = new Ledger("@setup.supplied");
        for (int variant = 0; variant <= count(); variant++) {
            StringBuilder text = new StringBuilder().append(variant);
            for (Input input : varied) {
                String value = values(input).get(variant);
                text.append('|')
                        .append(
                                input.isWord()
                                        ? value
                                        : new BigDecimal(value)
                                                .stripTrailingZeros()
                                                .toPlainString());
            }
            supplied.row(text.toString());
        }
        return supplied.nameFrom(0, "Supplied_variants", 0, 1);
    }
}
