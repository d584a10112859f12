package org.heatsheet.calc.marking;

import com.sun.star.container.XEnumeration;
import com.sun.star.container.XNameAccess;
import com.sun.star.deployment.PackageInformationProvider;
import com.sun.star.frame.XTitle;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XCellRangeReferrer;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.XCellRange;
import com.sun.star.uno.UnoRuntime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.calc.office.ShippedFiles;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.Grid;
import org.heatsheet.text.Language;

/** The variants and the tolerance that are in force: those of the teacher's workbook if it is open, or else the supplied. */
final class VariantSource {
    static final double SUPPLIED_PERCENT = 2;

    private static final double WHOLE = 100;

    private final CalcWindow window;
    private final Optional<XSpreadsheetDocument> teachers;
    private final Map<CourseLab, LabTask> tasks = new EnumMap<>(CourseLab.class);

    VariantSource(CalcWindow window) {
        this.window = window;
        List<XSpreadsheetDocument> open = spreadsheets(window);
        open.removeIf(document ->
                !names(document).hasByName("Key_1") || !names(document).hasByName("Marks_1"));
        if (!open.isEmpty()) {
            XSpreadsheetDocument front = window.document().spreadsheet;
            if (open.stream().anyMatch(document -> UnoRuntime.areSame(document, front))) {
                open.removeIf(document -> !UnoRuntime.areSame(document, front));
            }
        }
        if (open.size() > 1) {
            throw MenuTexts.refusal("marking.twoTeachers");
        }
        teachers = open.stream().findFirst();
    }

    static List<XSpreadsheetDocument> spreadsheets(CalcWindow window) {
        List<XSpreadsheetDocument> open = new ArrayList<>();
        XEnumeration all = window.desktop.getComponents().createEnumeration();
        while (all.hasMoreElements()) {
            Optional.ofNullable(Uno.as(XSpreadsheetDocument.class, Uno.call(all::nextElement)))
                    .ifPresent(open::add);
        }
        return open;
    }

    private static XNameAccess names(XSpreadsheetDocument document) {
        return Uno.as(XNameAccess.class, Uno.get(document, "NamedRanges"));
    }

    static Optional<XCellRange> range(XSpreadsheetDocument document, String name) {
        return Optional.of(names(document))
                .filter(names -> names.hasByName(name))
                .map(names -> Uno.as(XCellRangeReferrer.class, Uno.call(() -> names.getByName(name))))
                .map(XCellRangeReferrer::getReferredCells);
    }

    /** The title of the teacher's workbook. */
    Optional<String> title() {
        return teachers.map(document -> Uno.as(XTitle.class, document).getTitle());
    }

    double percent() {
        double percent = teachersOwn("Tolerance")
                .map(cell -> LabTask.bareNumber(cell.first()).orElse(0))
                .orElse(SUPPLIED_PERCENT);
        if (!(percent > 0 && percent < WHOLE)) {
            throw MenuTexts.refusal("marking.badTolerance", title().get());
        }
        return percent;
    }

    LabTask task(CourseLab lab) {
        return tasks.computeIfAbsent(lab, key -> new LabTask(lab, shipped(lab), teachersOwn("Key_" + lab.number())));
    }

    private SavedBook shipped(CourseLab lab) {
        String file = ShippedFiles.template(lab.workbook, Language.current());
        String url = PackageInformationProvider.get(window.context).getPackageLocation("org.heatsheet") + "/" + file;
        if (!window.exists(url)) {
            throw MenuTexts.refusal("menu.missingFile", file);
        }
        return new BookFiles(window.context).read(url);
    }

    private Optional<Grid> teachersOwn(String name) {
        return teachers.map(document -> {
            XCellRange range =
                    range(document, name).orElseThrow(() -> MenuTexts.refusal("marking.lostKey", title().get(), name));
            Object[][] values = Uno.as(XCellRangeData.class, range).getDataArray();
            return new Grid(values.length, values[0].length, (row, column) -> cell(values[row][column]));
        });
    }

    private static Cell cell(Object value) {
        if (value instanceof Double) {
            return Cell.of((Double) value);
        }
        return value instanceof String ? Cell.of((String) value) : SavedBook.ERROR;
    }
}
