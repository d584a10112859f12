package org.heatsheet.tools.workbooks.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.heatsheet.cells.reports.Course;
import org.heatsheet.model.Quantity;
import org.heatsheet.text.Language;
import org.heatsheet.tools.workbooks.odf.Area;
import org.heatsheet.tools.workbooks.odf.Paper;
import org.heatsheet.tools.workbooks.odf.Sheet;
import org.heatsheet.tools.workbooks.odf.Style;
import org.heatsheet.tools.workbooks.odf.StyledCell;
import org.heatsheet.tools.workbooks.odf.Type;

/** HEAT_WORKING beside a column for the student's own values, which HEAT_MARK colours. */
final class WorkingTable implements Block {
    private static final List<String> HEADINGS = List.of(
            "@meaning", "@working.formula", "@value", "@unit", "@working.source", "@working.own", "@working.mark");
    private static final List<Double> WIDTHS = List.of(6.4, 10.9, 1.9, 1.6, 1.4, 2.1, 2.4);
    private static final int VALUE = 2;
    private static final int OWN = 5;
    private static final int MARK = 6;
    private static final double LINE = 0.325;
    private static final double PADDING = 0.125;
    /** For steps that no sample has. */
    private static final int SPARE_ROWS = 2;
    /** HEAT_STEPS lists the inputs too, and the plain working has steps that a report writes into others. */
    private static final int MOST_INPUTS = 35;

    private static final int MOST_INLINED = 6;
    private static final String YES_OR_NO = "'@no';'@yes'";

    private final String model;
    private final String inputs;
    private final StepRows steps;
    private final int rows;
    /** Null in a workbook that prints this sheet, rather than a report. */
    private final ReportLines report;

    WorkingTable(String model, String inputs, StepRows steps, boolean reported) {
        this.model = model;
        this.inputs = inputs;
        this.steps = steps;
        rows = steps.names().size() + SPARE_ROWS;
        report = reported ? new ReportLines(steps.mostLines() + 2 * SPARE_ROWS) : null;
    }

    /** What a teacher may fix before handing the workbook out. */
    static Ledger forTheTeacher() {
        return new Ledger("@setup.teacher")
                .input("Fixed_practice", "@practice", YES_OR_NO)
                .input("Fixed_tolerance", "@tolerance", "")
                .define("Practising", "IF(IF(Fixed_practice='';Practice;Fixed_practice)='@yes';1;0)")
                .define("Tolerance_used", "IF(Fixed_tolerance='';Tolerance;Fixed_tolerance)");
    }

    @Override
    public List<Double> widths() {
        return WIDTHS;
    }

    @Override
    public void report(Paper paper, String pageTitle) {
        report.writeOn(paper);
    }

    @Override
    public List<Ledger> ledgers() {
        String arguments = "('" + model + "';" + inputs + ")";
        String marks = "HEAT_MARK('%s';Answers;%s/100;'marks';'printed';%s)"
                .formatted(model, CaseBlock.number("Tolerance_used"), inputs);
        String lines = "HEAT_WORKING('%s';'report';'@language';%s)".formatted(model, inputs);
        List<Ledger> ledgers = new ArrayList<>(List.of(
                Ledger.array("HEAT_WORKING", "Working", "HEAT_WORKING" + arguments, mostSteps() + MOST_INLINED, 6),
                Ledger.array("HEAT_STEPS", "Steps", "HEAT_STEPS" + arguments, mostSteps() + MOST_INPUTS, 6)
                        .nameFrom(0, "Step_names", 0, 1),
                Ledger.array("@setup.course", "Course", lines, mostSteps(), 8),
                places(),
                answers(),
                Ledger.array("HEAT_MARK", "Marks", marks, rows, 1)));
        if (report != null) {
            ledgers.add(report.ledger());
        }
        return ledgers;
    }

    /**
     * For each step of the case: its own row if it has one, how many so far have none, its row, whether it waits for the
     * student's value, its line, how many steps there are so far, and its text in a report.
     */
    private Ledger places() {
        Ledger places = new Ledger("@setup.places");
        for (int i = 1; i <= mostSteps(); i++) {
            String step = String.valueOf(i);
            String amount = course(step, 8);
            places.row(
                    "=IF(ISNUMBER(FIND('|'&%s&'|';'|%s|'));'';%1$s)"
                            .formatted(course(step, 1), String.join("|", steps.omitted())),
                    "=IF({0}='';'';" + Readings.place("{0}", "Row_names") + ")",
                    "=N({above})+IF({0}='';0;{1}=0)",
                    "=IF({0}='';'';IF({1}>0;{1};" + steps.names().size() + "+{2}))",
                    "=IF(AND(Practising;{0}<>'';%s<>'');IFERROR(INDEX(Own_values;{3})='';0);0)".formatted(amount),
                    "=SUBSTITUTE(%s;' = ';'\u00a0=\u00a0';1)&IF(OR({4};%2$s='');'';' = '&%2$s)"
                            .formatted(course(step, 3), course(step, 4)),
                    "=N({above})+({0}<>'')",
                    "=UPPER(LEFT(%1$s;1))&MID(%1$s;2;999)&IF(%2$s='';'';' '&%2$s)&': '&{5}&IF(OR({4};%3$s='');'';' = '&%3$s)"
                            .formatted(course(step, 2), course(step, 7), amount));
        }
        return places.nameFrom(0, "Step_rows", 3, 1)
                .nameFrom(0, "Step_waits", 4, 1)
                .nameFrom(0, "Step_lines", 5, 1)
                .nameFrom(0, "Step_ranks", 6, 1)
                .nameFrom(0, "Step_texts", 7, 1);
    }

    /**
     * For each row of the sheet: the step that it is meant for, the step that it shows, and the student's value as
     * HEAT_MARK takes it: with its own unit, or else in the add-in's.
     */
    private Ledger answers() {
        Ledger answers = new Ledger("@setup.answers");
        for (int row = 1; row <= rows; row++) {
            String own = "INDEX(Own_values;" + row + ")";
            answers.row(
                    meantFor(row),
                    "=IFERROR(MATCH(" + row + ";Step_rows;0);0)",
                    "=IF({3}='';'';" + course("{1}", 1) + ")",
                    "=IF(OR({1}=0;%1$s='');'';IF({4}='';%1$s;IFERROR(%2$s*1E6;%1$s)))"
                            .formatted(own, CaseBlock.number(own)),
                    otherUnit(row));
        }
        return answers.nameFrom(0, "Row_names", 0, 1)
                .nameFrom(0, "Row_steps", 1, 1)
                .nameFrom(0, "Answers", 2, 2)
                .nameFrom(0, "Row_units", 4, 1);
    }

    /** For Row_units: what a bare number among Own_values is in, where that is not the add-in's unit. */
    private String otherUnit(int row) {
        if (meantFor(row).isEmpty()) {
            return "=IF({1}=0;'';IF(%s='@<MW/m²>';'MW/m²';''))".formatted(course("{1}", 6));
        }
        return new Course(CaseBlock.modelNamed(model), Language.ENGLISH)
                        .inMillions(steps.quantity(meantFor(row)).unit())
                ? "MW/m²"
                : "";
    }

    /** One more than fit, to tell when some do not. */
    private int mostSteps() {
        return rows + steps.omitted().size() + 1;
    }

    private String meantFor(int row) {
        return row <= steps.names().size() ? steps.names().get(row - 1) : "";
    }

    private static String course(String step, int column) {
        return "INDEX(Course;" + step + ";" + column + ")";
    }

    @Override
    public int draw(Sheet sheet, Area top) {
        String fault =
                "=IF(OR(MAX(Step_rows)>%d;%s);'@working.more';IF(AND(MAX(Step_rows)=0;Status_level<3);'@working.none';''))";
        sheet.put(
                top.part(0, 0, 2, VALUE),
                new StyledCell(fault.formatted(rows, report == null ? "0" : "Report_is_cut"), Style.ALARM));
        sheet.name("Working_fault", top.cell(0, 0));
        setting(sheet, top, "Practice", new StyledCell("@no", Style.INPUT).choices(YES_OR_NO));
        setting(sheet, top.cell(1, 0), "Tolerance", new StyledCell("2", Style.INPUT));
        for (int column = 0; column < HEADINGS.size(); column++) {
            sheet.put(top.cell(2, column), new StyledCell(HEADINGS.get(column), Style.HEADER));
        }
        Area body = top.part(3, 0, rows, HEADINGS.size());
        List<Double> heights = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            heights.add(drawRow(sheet, body.part(row, 0, 1, HEADINGS.size()), row + 1));
            sheet.height(body.cell(row, 0), heights.get(row));
        }
        breakPages(sheet, body, heights);
        colour(sheet, body);
        sheet.name("Own_values", body.part(0, OWN, rows, 1));
        sheet.name("Own_marks", body.part(0, MARK, rows, 1));
        sheet.repeat(top.cell(2, 0));
        sheet.freeze(top.cell(2, 0));
        sheet.protect();
        return rows + 3;
    }

    /** The student's choice, which is greyed out and followed by the teacher's if there is one. */
    private static void setting(Sheet sheet, Area row, String name, StyledCell cell) {
        String key = name.toLowerCase(Locale.ROOT);
        sheet.put(row.part(0, VALUE, 1, OWN - VALUE), new StyledCell("@" + key, Style.HEADER));
        sheet.put(row.cell(0, OWN), cell);
        sheet.put(
                row.cell(0, MARK),
                new StyledCell(
                        "=IF(Fixed_%1$s='';'@working.free';'@working.fixed '&Fixed_%1$s)".formatted(key),
                        Style.MEANING));
        sheet.styleIf(row.cell(0, OWN), "Fixed_" + key + "<>''", Style.UNUSED);
        sheet.name(name, row.cell(0, OWN));
    }

    /** The spare rows stay with the last step, since by themselves they would print as an empty page. */
    private void breakPages(Sheet sheet, Area body, List<Double> heights) {
        double room = (Sheet.ROWS_ON_A_PAGE - body.row()) * Sheet.ROW_HEIGHT;
        int last = rows - SPARE_ROWS - 1;
        double taken = 0;
        for (int row = 0; row <= last; row++) {
            double height = heights.subList(row, row == last ? rows : row + 1).stream()
                    .mapToDouble(Double::doubleValue)
                    .sum();
            if (taken + height > room) {
                sheet.startPage(body.cell(row, 0));
                taken = 0;
            }
            taken += height;
        }
    }

    private void colour(Sheet sheet, Area body) {
        Area marked = body.part(0, OWN, rows, 2);
        String mark = body.cell(0, MARK).moving();
        for (Area part : List.of(
                body.part(0, 0, rows, VALUE), body.part(0, VALUE, rows, 1), body.part(0, VALUE + 1, rows, 2), marked)) {
            sheet.styleIf(part, body.cell(0, 0).moving() + "=''", Style.UNSEEN);
            sheet.styleIf(part, body.cell(0, VALUE).moving() + "=''", Style.UNUSED);
        }
        Area values = body.part(0, VALUE, rows, 1);
        sheet.styleIf(values, "AND({this}<>0;OR(ABS({this})>=1E5;ABS({this})<0.001))", Style.SCIENTIFIC);
        sheet.styleIf(marked, mark + "='@mark.ok'", Style.GOOD);
        sheet.styleIf(marked, "OR(%1$s='@mark.follows';%1$s='@mark.printed')".formatted(mark), Style.WARNING);
        sheet.styleIf(marked, mark + "<>''", Style.REFUSAL);
    }

    /** Returns the height that it needs. */
    private double drawRow(Sheet sheet, Area line, int row) {
        String step = "INDEX(Row_steps;" + row + ")";
        String meant = meantFor(row);
        Language language = sheet.words().language();
        List<String> contents = new ArrayList<>(meant.isEmpty() ? spare(step) : own(step, meant, language));
        contents.add(
                VALUE,
                ifShown(step, "IF(INDEX(Step_waits;%s);'?';%s)".formatted(step, Paper.fourDigits(course(step, 5)))));
        contents.add(ifShown(step, course(step, 7)));
        contents.add("");
        contents.add(
                "=IF(INDEX(Answers;%d;1)='';'';SWITCH(INDEX(Marks;%1$d);'OK';'@mark.ok';'follows';'@mark.follows';'printed';'@mark.printed';'wrong';'@mark.wrong';'?'))"
                        .formatted(row));
        for (int column = 0; column < contents.size(); column++) {
            Style style = column == VALUE ? Style.STEP_VALUE : column == OWN ? Style.INPUT : Style.STEP;
            sheet.put(line.cell(0, column), new StyledCell(contents.get(column), style));
        }
        int lines = meant.isEmpty()
                ? 2
                : Math.max(
                        Type.SMALL.lines(contents.get(0), WIDTHS.get(0)),
                        Type.SMALL.lines(steps.longestLine(meant), WIDTHS.get(1)));
        return lines * LINE + PADDING;
    }

    /** The meaning, line and unit of a step's own row. */
    private List<String> own(String step, String name, Language language) {
        Quantity quantity = steps.quantity(name);
        Course course = new Course(CaseBlock.modelNamed(model), language);
        String typed = "TRIM(INDEX(Case;%1$s;2)&' '&INDEX(Case;%1$s;3))"
                .formatted(Readings.place("'" + name + "'", "Input_given"));
        return List.of(
                course.meaning(quantity),
                "=IF(%s>0;INDEX(Step_lines;%1$s);IF(MAX(Step_rows)=0;'';IF(%s;'%s = '&%s&' @working.given';'@working.unused')))"
                        .formatted(step, CaseBlock.gives(name), course.plainSymbol(name), typed),
                course.unit(quantity));
    }

    private static List<String> spare(String step) {
        return Stream.of(course(step, 2), "INDEX(Step_lines;" + step + ")", course(step, 6))
                .map(formula -> ifShown(step, formula))
                .toList();
    }

    private static String ifShown(String step, String formula) {
        return "=IF(%s=0;'';%s)".formatted(step, formula);
    }
}
