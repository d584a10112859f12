package org.heatsheet.calc.marking;

import com.sun.star.container.XNamed;
import com.sun.star.frame.XModel;
import com.sun.star.sheet.XDatabaseRanges;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.sheet.XViewFreezable;
import com.sun.star.table.CellHoriJustify;
import com.sun.star.table.XCellRange;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.text.XText;
import com.sun.star.text.XTextContent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.calc.office.Ranges;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.calc.ui.SheetPen;
import org.heatsheet.cells.Cell;

/** The sheet of marks: a row for each file, and after its summary a column for each step that anybody answered. */
final class MarkSheet {
    private static final int HEADER = 4;
    // In hundredths of a millimetre.
    private static final int STEP_WIDTH = 2700;
    /** Two lines, and the buttons of the filter under them. */
    private static final int HEADER_HEIGHT = 1450;

    private enum Field {
        FILE(3500),
        STUDENT(3400),
        GROUP(1600),
        LAB(1500),
        VARIANT(1700),
        RIGHT(1400),
        FOLLOWS(1700),
        PRINTED(2400),
        WRONG(1800),
        BLANK(1500),
        FIRST(4000),
        CHANGES(3800),
        REMARK(6500);

        final int width;

        Field(int width) {
            this.width = width;
        }
    }

    private static final int FIELDS = Field.values().length;

    private final CalcDocument document;
    private final SheetPen pen;
    /** Each as its name and its symbol, since two labs may share either alone. */
    private final List<List<String>> steps = new ArrayList<>();

    private MarkSheet(CalcDocument document, List<HandedIn> files) {
        this.document = document;
        pen = new SheetPen(document, new CellPosition(0, 0, 0));
        for (HandedIn file : files) {
            // A step that is new goes before the next one that this student answered too, or else last.
            List<List<String>> answered = new ArrayList<>();
            file.marks.keySet().forEach(name -> answered.add(step(file, name)));
            int place = steps.size();
            for (int i = answered.size() - 1; i >= 0; i--) {
                if (!steps.contains(answered.get(i))) {
                    steps.add(place, answered.get(i));
                }
                place = steps.indexOf(answered.get(i));
            }
        }
    }

    private static List<String> step(HandedIn file, String name) {
        return Arrays.asList(name, file.lab.course().plainSymbol(name));
    }

    static void write(CalcWindow window, FolderMarking marking) {
        CalcDocument document =
                new CalcDocument(Uno.as(XSpreadsheetDocument.class, window.load("private:factory/scalc")));
        MarkSheet sheet = new MarkSheet(document, marking.files);
        XModel model = Uno.as(XModel.class, document.spreadsheet);
        Uno.set(model, "IsUndoEnabled", false);
        model.lockControllers();
        try {
            sheet.fill(marking);
        } finally {
            model.unlockControllers();
            Uno.set(model, "IsUndoEnabled", true);
        }
        Uno.as(XViewFreezable.class, model.getCurrentController()).freezeAtPosition(Field.GROUP.ordinal(), HEADER + 1);
    }

    private void fill(FolderMarking marking) {
        Uno.as(XNamed.class, document.sheets.get(0)).setName(MenuTexts.get("marking.sheet"));
        writeHeader();
        for (int i = 0; i < marking.files.size(); i++) {
            writeRow(HEADER + 1 + i, marking.files.get(i));
        }
        int rows = marking.files.size() + 1;
        XCellRange table = pen.part(0, HEADER, FIELDS + steps.size(), rows);
        SheetPen.alignTop(table);
        SheetPen.wrap(table);
        Uno.set(
                pen.part(Field.LAB.ordinal(), HEADER + 1, Field.FIRST.ordinal() - Field.LAB.ordinal(), rows),
                "HoriJustify",
                CellHoriJustify.CENTER);
        XDatabaseRanges ranges = Uno.as(XDatabaseRanges.class, Uno.get(document.spreadsheet, "DatabaseRanges"));
        ranges.addNewByName("Marks", Ranges.address(table));
        Uno.set(Uno.call(() -> ranges.getByName("Marks")), "AutoFilter", true);

        long marked = marking.files.stream().filter(file -> file.isMarked).count();
        String counts = MenuTexts.get("marking.counts", String.valueOf(marked), String.valueOf(rows - 1));
        pen.writeTitle(marking.wasStopped() ? MenuTexts.get("marking.stopped", counts) : counts);
        String variants = marking.source
                .title()
                .map(title -> MenuTexts.get("marking.own", title))
                .orElse(MenuTexts.get("marking.supplied"));
        pen.write(
                0, 1, MenuTexts.get("marking.basis", marking.path, variants, HandedIn.shown(Cell.of(marking.percent))));
        pen.write(0, 2, MenuTexts.get("marking.legend"));
        SheetPen.subdue(pen.part(0, 2, 1, 1));
    }

    private void writeHeader() {
        String[] keys = new String[FIELDS + steps.size()];
        for (int column = 0; column < keys.length; column++) {
            Field field = Field.values()[Math.min(column, FIELDS - 1)];
            keys[column] = "marking." + field.name().toLowerCase(Locale.ROOT);
            Uno.set(pen.wholeColumn(column), "Width", column < FIELDS ? field.width : STEP_WIDTH);
        }
        pen.writeHeader(HEADER, keys);
        Uno.set(Uno.as(XColumnRowRange.class, pen.part(0, HEADER, 1, 1)).getRows(), "Height", HEADER_HEIGHT);
        for (int i = 0; i < steps.size(); i++) {
            pen.write(FIELDS + i, HEADER, steps.get(i).get(1));
        }
    }

    private void writeRow(int row, HandedIn file) {
        link(row, file);
        write(Field.STUDENT, row, file.student);
        write(Field.GROUP, row, file.group);
        write(Field.CHANGES, row, String.join("; ", file.changes));
        write(Field.REMARK, row, String.join(" ", file.remarks));
        if (file.lab != null) {
            write(Field.LAB, row, file.lab.number());
        }
        if (LabTask.bareNumber(file.variant).isPresent()) {
            write(Field.VARIANT, row, LabTask.bareNumber(file.variant).getAsDouble());
        } else {
            write(Field.VARIANT, row, HandedIn.shown(file.variant));
        }
        if (!file.isMarked) {
            Uno.set(pen.part(0, row, FIELDS, 1), "CellBackColor", StepMark.UNUSED.colour);
            return;
        }
        write(Field.RIGHT, row, count(file, StepMark.RIGHT::equals));
        write(Field.FOLLOWS, row, count(file, StepMark.FOLLOWS::equals));
        write(Field.PRINTED, row, count(file, StepMark.PRINTED::equals));
        write(Field.WRONG, row, count(file, StepMark::isWrong));
        write(Field.BLANK, row, file.unanswered);
        write(Field.FIRST, row, file.firstWrong);
        file.marks.forEach((name, mark) -> {
            int column = FIELDS + steps.indexOf(step(file, name));
            pen.write(column, row, mark.shown());
            Uno.set(pen.cell(column, row), "CellBackColor", mark.colour);
        });
    }

    private static long count(HandedIn file, Predicate<StepMark> kind) {
        return file.marks.values().stream().filter(kind).count();
    }

    private void write(Field field, int row, String text) {
        pen.write(field.ordinal(), row, text);
    }

    private void write(Field field, int row, double number) {
        pen.cell(field.ordinal(), row).setValue(number);
    }

    /** A field, not a formula, so that no file's name can become one. */
    private void link(int row, HandedIn file) {
        Object link = document.create("text.TextField.URL");
        Uno.set(link, "URL", file.url);
        Uno.set(link, "Representation", file.name);
        XText text = Uno.as(XText.class, pen.cell(Field.FILE.ordinal(), row));
        text.insertTextContent(text.createTextCursor(), Uno.as(XTextContent.class, link), false);
    }
}
