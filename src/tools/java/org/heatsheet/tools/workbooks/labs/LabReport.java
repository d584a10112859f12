package org.heatsheet.tools.workbooks.labs;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.heatsheet.cells.reports.Course;
import org.heatsheet.model.Quantity;
import org.heatsheet.text.Language;
import org.heatsheet.tools.workbooks.figures.Figures;
import org.heatsheet.tools.workbooks.figures.Fragment;
import org.heatsheet.tools.workbooks.layout.CaseBlock;
import org.heatsheet.tools.workbooks.layout.CaseBlock.Input;
import org.heatsheet.tools.workbooks.layout.Ledger;
import org.heatsheet.tools.workbooks.layout.Results;
import org.heatsheet.tools.workbooks.layout.Workbook;
import org.heatsheet.tools.workbooks.odf.Area;
import org.heatsheet.tools.workbooks.odf.Document;
import org.heatsheet.tools.workbooks.odf.Format;
import org.heatsheet.tools.workbooks.odf.Paper;
import org.heatsheet.tools.workbooks.odf.Sheet;
import org.heatsheet.tools.workbooks.odf.Style;
import org.heatsheet.tools.workbooks.odf.StyledCell;
import org.heatsheet.tools.workbooks.odf.Translation;
import org.heatsheet.tools.workbooks.odf.Type;

/**
 * All that a lab prints: the sheet Report, which gathers the other sheets' inputs, steps, tables and figures, and the
 * sheet Conclusions. That one prints itself, since Calc lets a row grow only with what is typed into it.
 */
final class LabReport implements Workbook.Printout {
    private static final int QUESTIONS = 4;
    private static final List<Integer> INPUT_COLUMNS = List.of(42, 10, 10, 10);

    private final CaseBlock inputs;
    private final Results results;
    /** Formulas for the model's inputs that stand outside the block, such as an own material's, by name. */
    private final Map<String, String> elsewhere;

    LabReport(CaseBlock inputs, Results results, Map<String, String> elsewhere) {
        this.inputs = inputs;
        this.results = results;
        this.elsewhere = elsewhere;
    }

    @Override
    public void addTo(Document document, int place, String workbook, Consumer<Paper> working, Consumer<Paper> pages) {
        Sheet sheet = document.addSheet("@report.name", Collections.nCopies(Paper.COLUMNS, Paper.CELL), place);
        sheet.printUpright(true);
        sheet.protect();
        Paper paper = new Paper(sheet);
        titlePage(paper);
        paper.newPage();
        paper.heading("@report.aim");
        paper.text("@aim", Style.PAPER_TEXT);
        paper.heading("@report.inputs");
        listInputs(paper);
        Language language = sheet.words().language();
        Fragment drawing = Figures.drawing(workbook, language);
        paper.figure(
                Figures.caption(workbook, language),
                "",
                () -> sheet.putFrame(
                        paper.row(drawing.height() + 0.1),
                        () -> drawing.xml((Sheet.PORTRAIT_WIDTH - drawing.width()) / 2, 0)));
        working.accept(paper);
        paper.together(() -> {
            paper.heading("@report.results");
            results.copyTo(paper);
        });
        pages.accept(paper);
        conclusions(document.addSheet("@conclusions.name", List.of(Sheet.PORTRAIT_WIDTH), place + 1), paper);
    }

    private static void titlePage(Paper paper) {
        Sheet sheet = paper.sheet;
        sheet.put(paper.row(0.8), new StyledCell("@hint.report", Style.HINT));
        for (String field : List.of("Institution", "Department")) {
            Area line = paper.row(1.1).part(0, 4, 1, Paper.COLUMNS - 8);
            sheet.put(line, new StyledCell("", Style.PAPER_FIELD));
            sheet.name(field, line.cell(0, 0));
            sheet.put(paper.row(0.4), new StyledCell("@report." + field, Style.PAPER_SMALL));
        }
        sheet.put(paper.row(4.5), new StyledCell("=IF(Status_level=3;'@seeTask '&Status;'')", Style.ALARM));
        String[] title = sheet.words().say("@title").split("\\. ", 2);
        sheet.put(paper.row(0.9), new StyledCell("@report.title", Style.PAPER_TITLE));
        sheet.put(paper.row(0.9), new StyledCell("@report.of " + title[0].replaceAll("\\D", ""), Style.PAPER_CENTRE));
        sheet.put(paper.row(1.6), new StyledCell(title[1], Style.PAPER_TITLE));
        sheet.put(
                paper.row(0.9),
                new StyledCell(
                        "='@variant '&Variant&IF(Variant_edited;' (@variants.own)';'')&IF(Variant_changes='';'';', @report.changed')",
                        Style.PAPER_CENTRE));
        paper.row(3.5);
        signed(paper, "@student", new StyledCell("=Student&''", Style.PAPER_FILLED));
        Area group = paper.row(0.9);
        sheet.put(group.part(0, 16, 1, 14), new StyledCell("@group", Style.PAPER_LABEL));
        sheet.put(group.part(0, 30, 1, 24), new StyledCell("=Group&''", Style.PAPER_FILLED));
        paper.row(0.5);
        sheet.name("Teacher", signed(paper, "@report.teacher", new StyledCell("", Style.PAPER_FIELD)));
        paper.row(4.2);
        Area date = paper.row(0.8).part(0, 22, 1, 28);
        sheet.put(date, new StyledCell("", Style.PAPER_FIELD));
        sheet.name("Place_and_year", date.cell(0, 0));
        sheet.put(paper.row(0.4), new StyledCell("@report.place", Style.PAPER_SMALL));
    }

    /** Returns the cell of the name. */
    private static Area signed(Paper paper, String role, StyledCell name) {
        Area line = paper.row(0.9);
        paper.sheet.put(line.part(0, 16, 1, 14), new StyledCell(role, Style.PAPER_LABEL));
        paper.sheet.put(line.part(0, 30, 1, 24), name);
        paper.sheet.put(line.part(0, 56, 1, 16), new StyledCell("", Style.PAPER_FILLED));
        paper.sheet.put(paper.row(0.4).part(0, 56, 1, 16), new StyledCell("@report.signature", Style.PAPER_SMALL));
        return line.cell(0, 30);
    }

    /** A table of those that the lab states, then a paragraph of any others that were given. */
    private void listInputs(Paper paper) {
        Translation words = paper.sheet.words();
        Course course = new Course(inputs.model(), words.language());
        InputsNote note = new InputsNote(inputs, words);
        paper.cells(
                Paper.LINE,
                INPUT_COLUMNS,
                Stream.of("@report.quantity", "@report.symbol", "@value", "@unit")
                        .map(heading -> new StyledCell(heading, Style.PAPER_CELL))
                        .toList());
        for (Input input : inputs.all()) {
            String name = input.name();
            if (!input.value().isEmpty() && !name.equals("method")) {
                String meaning = quantity(name)
                        .map(course::meaning)
                        .orElse(input.meaning().in(words.language()));
                String changed = "IF(ISNUMBER(FIND(', %s,';', '&Variant_changes&','));' *';'')".formatted(name);
                String value = input.isWord() ? words.wordOf("case_" + name, input.choices()) : "read_" + name;
                paper.cells(
                        Paper.LINE,
                        INPUT_COLUMNS,
                        List.of(
                                new StyledCell(
                                        "='" + Paper.capitalised(words.say(meaning)) + "'&" + changed,
                                        Style.PAPER_CELL_LEFT),
                                new StyledCell(input.isWord() ? "" : note.symbol(name), Style.PAPER_CELL),
                                new StyledCell("=IF(case_%s='';'—';%s)".formatted(name, value), Style.PAPER_CELL)
                                        .format(Format.upTo(input.isDerived() ? 3 : 5)),
                                new StyledCell("@<" + input.unit() + ">", Style.PAPER_CELL)));
            }
        }
        paper.sheet.put(paper.row(3 * Type.PAPER.leading()), new StyledCell("=Report_note", Style.PAPER_NOTE));
    }

    @Override
    public Ledger ledger(Translation words) {
        return new InputsNote(inputs, words).ledger(elsewhere);
    }

    private Optional<Quantity> quantity(String name) {
        return inputs.model().quantities().stream()
                .filter(known -> known.name().equals(name))
                .findFirst();
    }

    /** An answer is yellow only until it is written, so that no fill prints. */
    private static void conclusions(Sheet sheet, Paper report) {
        sheet.printUpright(false);
        sheet.protect();
        Area top = sheet.origin();
        sheet.put(top, new StyledCell(report.section("@conclusions.title"), Style.PAPER_HEADING));
        sheet.put(top.cell(1, 0), new StyledCell("@hint.conclusions", Style.HINT));
        for (int i = 1; i <= QUESTIONS + 1; i++) {
            Area question = top.cell(2 * i, 0);
            Area answer = question.cell(1, 0);
            sheet.put(
                    question,
                    new StyledCell(i > QUESTIONS ? "@conclusions.own" : i + ". @question." + i, Style.PAPER_QUESTION));
            sheet.put(answer, new StyledCell("", Style.PAPER_ANSWER));
            sheet.styleIf(answer, "{this}=''", Style.UNANSWERED);
            sheet.fitHeight(question);
            sheet.fitHeight(answer);
            sheet.name("Conclusion_" + i, answer);
        }
    }
}
