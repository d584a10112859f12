package org.heatsheet.tools.workbooks.labs;

import static org.heatsheet.tools.workbooks.layout.Scale.PLAIN;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heatsheet.tools.workbooks.layout.Block;
import org.heatsheet.tools.workbooks.layout.CaseBlock;
import org.heatsheet.tools.workbooks.layout.CaseBlock.Input;
import org.heatsheet.tools.workbooks.layout.Flags;
import org.heatsheet.tools.workbooks.layout.FormulaTable;
import org.heatsheet.tools.workbooks.layout.Note;
import org.heatsheet.tools.workbooks.layout.Results;
import org.heatsheet.tools.workbooks.layout.Scale;
import org.heatsheet.tools.workbooks.layout.Workbook;
import org.heatsheet.tools.workbooks.odf.Area;
import org.heatsheet.tools.workbooks.odf.Sheet;
import org.heatsheet.tools.workbooks.odf.Style;
import org.heatsheet.tools.workbooks.odf.StyledCell;

/** For each lab, its variants with their answers by the manual's method, and a list of students whose answers it marks. */
public final class TeacherWorkbook {
    private static final Pattern READING = Pattern.compile("\\bread_(\\w+)");

    private TeacherWorkbook() {}

    /** The labs in their order. */
    public static Workbook describe(List<LabBook> labs) {
        Workbook book = Workbook.withoutCase().sharing("labs");
        for (int i = 0; i < labs.size(); i++) {
            addKey(book, labs.get(i), i + 1);
            addMarks(book, labs.get(i), i + 1);
        }
        book.front()
                .standingAlone()
                .pane(
                        tolerance(),
                        Note.remark("@use.1"),
                        Note.remark("@use.2"),
                        Note.remark("@use.3"),
                        Note.remark("@use.4"));
        return book;
    }

    private static Block tolerance() {
        return new Block() {
            @Override
            public List<Double> widths() {
                return List.of(3.5, 2.0, 21.2);
            }

            @Override
            public int draw(Sheet sheet, Area top) {
                sheet.put(top.cell(1, 0), new StyledCell("@tolerance", Style.HEADER_LEFT));
                sheet.put(top.cell(1, 1), new StyledCell("2", Style.INPUT));
                sheet.name("Tolerance", top.cell(1, 1));
                return 2;
            }
        };
    }

    private static void addKey(Workbook book, LabBook lab, int number) {
        FormulaTable table = lab.variants.table(false);
        // As a range, an emptied cell is refused rather than read as 0.
        String row = pairs(lab, input -> "{%1$s}:{%1$s}".formatted(input.name()));
        Set<String> cases = new LinkedHashSet<>();
        for (Results.Row answer : lab.answers()) {
            KeyAnswer call = KeyAnswer.of(answer.formula());
            String arguments = withValues(row + fixed(lab) + call.changes(), lab, input -> "{" + input.name() + "}");
            table.column(answer.symbol(), answer.scale(), call.with(arguments))
                    .width(1.7)
                    .styledIf("{flag}<>''", Style.WARNING);
            cases.add("'" + call.model() + "';" + withoutDryFaces(arguments));
        }
        Flags.add(table, "'@variant '&{@number}&': '", List.copyOf(cases));
        book.page("@key.name " + number, "@lab." + number + ": @key.title")
                .standingAlone()
                .pane(table.named("Key_" + number));
    }

    /** Lab 6 asks for each face dry too, and the size of its cooled square would then be warned of as unused. */
    private static String withoutDryFaces(String arguments) {
        return arguments.replaceAll("'l0([12])';[^;]*;(?=.*'alpha\\1';0;)", "");
    }

    /** The names and values of those columns of the variants that are inputs of the lab's case. */
    private static String pairs(LabBook lab, Function<Input, String> cell) {
        return lab.inputs.inputs().stream()
                .filter(lab.variants.varied()::contains)
                .map(input -> "'" + input.name() + "';" + cell.apply(input))
                .collect(Collectors.joining(";"));
    }

    /** The inputs that are the same in all variants, or that the lab derives. */
    private static String fixed(LabBook lab) {
        return lab.inputs.inputs().stream()
                .filter(input -> !lab.variants.varied().contains(input)
                        && !input.value().isEmpty()
                        && !input.name().equals("method"))
                .map(input -> ";'" + input.name() + "';" + constant(input))
                .collect(Collectors.joining());
    }

    private static String constant(Input input) {
        if (input.isDerived()) {
            return input.value().substring(1);
        }
        return input.isWord() ? "'" + input.value() + "'" : input.value();
    }

    private static String withValues(String formula, LabBook lab, Function<Input, String> cell) {
        return READING.matcher(formula).replaceAll(reading -> {
            Input input = lab.inputs.all().stream()
                    .filter(known -> known.name().equals(reading.group(1)))
                    .findFirst()
                    .orElseThrow();
            return lab.variants.varied().contains(input) ? CaseBlock.number(cell.apply(input)) : constant(input);
        });
    }

    private static void addMarks(Workbook book, LabBook lab, int number) {
        int students = lab.variants.count();
        FormulaTable table = FormulaTable.of(students)
                .typed("@student", PLAIN, "", List.of())
                .width(3.6)
                .styled(Style.INPUT_LEFT)
                .typed(
                        "@variant",
                        PLAIN,
                        IntStream.rangeClosed(1, students).asDoubleStream().toArray())
                .width(1.6);
        int column = 1 + lab.variants.varied().size();
        List<String> right = new ArrayList<>();
        for (Results.Row answer : lab.answers()) {
            String symbol = answer.symbol();
            table.typed(symbol, Scale.of(answer.scale().unit()), "", List.of())
                    .width(1.7)
                    .column(
                            "key " + symbol,
                            new Scale(answer.scale().unit(), answer.scale().format(), ""),
                            "IF({@variant}='';'';VLOOKUP({@variant};Key_%d;%d;0))".formatted(number, ++column))
                    .titled("@key.column")
                    .width(1.7)
                    .column(
                            "mark " + symbol,
                            PLAIN,
                            "IF({%s}='';'';IFERROR(SWITCH(%s;'OK';'@right';'printed';'@mark.printed';'wrong';'@wrong');'?'))"
                                    .formatted(symbol, mark(lab, number, answer)))
                    .titled("")
                    .width(2.1)
                    .styled(Style.STEP)
                    .styledIf("{this}='@right'", Style.GOOD)
                    .styledIf("{this}='@wrong'", Style.REFUSAL)
                    .styledIf("{this}='@mark.printed'", Style.NOTICE)
                    .styledIf("{this}='?'", Style.WARNING);
            right.add("{mark " + symbol + "}");
        }
        table.column(
                        "@score",
                        PLAIN,
                        "IF(%s='';'';(%s='@right'))"
                                .formatted(String.join("&", right), String.join("='@right')+(", right)))
                .width(1.6);
        book.page("@marks.name " + number, "@lab." + number + ": @marks.title")
                .standingAlone()
                .protect()
                .pane(table.named("Marks_" + number));
    }

    /** HEAT_MARK of one answer. A bare number is in the unit of the heading. */
    private static String mark(LabBook lab, int number, Results.Row answer) {
        Function<Input, String> inKey = input -> "VLOOKUP({@variant};Key_%d;%d;0)"
                .formatted(number, lab.variants.varied().indexOf(input) + 2);
        KeyAnswer call = KeyAnswer.of(answer.formula());
        String typed = "{" + answer.symbol() + "}";
        String bare = CaseBlock.number(typed);
        // A row of the name and the value, as a formula can make one without being an array.
        String row = "IF(INDEX(MUNIT(2);1;0);'" + call.step() + "';%s)";
        String given = "IF(ISNUMBER(%s);%s;%s)"
                .formatted(
                        bare,
                        row.formatted(bare + answer.scale().conversion().replace('/', '*')),
                        row.formatted(typed));
        // A key that is no number makes the tolerance an error.
        return "HEAT_MARK('%s';%s;%s/100+0*{key %s};'marks';'printed';%s)"
                .formatted(
                        call.model(),
                        given,
                        CaseBlock.number("Tolerance"),
                        answer.symbol(),
                        withValues(pairs(lab, inKey) + fixed(lab) + call.changes(), lab, inKey));
    }
}
