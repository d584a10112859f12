package org.heatsheet.calc.marking;

import com.sun.star.beans.StringPair;
import com.sun.star.frame.InfobarType;
import com.sun.star.frame.XInfobarProvider;
import com.sun.star.frame.XModel;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XSheetCellRange;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.table.XCellRange;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.table.XTableRows;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.util.XProtectable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.calc.office.ShippedFiles;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.Grid;

/** New Workbook: a lab that is opened while the teacher's workbook is open takes its variants and tolerance from there. */
public final class HandOut {
    private HandOut() {}

    /** {@code name} is as for {@link ShippedFiles#openWorkbook}. */
    public static void openWorkbook(CalcWindow window, String name) {
        Optional<CourseLab> lab = Arrays.stream(CourseLab.values())
                .filter(known -> name.endsWith(known.workbook))
                .findFirst();
        Optional<VariantSource> source = lab.map(any -> new VariantSource(window))
                .filter(found -> found.title().isPresent());
        Optional<LabTask> own = source.map(found -> found.task(lab.get())).filter(HandOut::hasOwnVariants);
        Optional<Double> percent =
                source.map(VariantSource::percent).filter(set -> set != VariantSource.SUPPLIED_PERCENT);
        List<XSpreadsheetDocument> before = VariantSource.spreadsheets(window);
        ShippedFiles.openWorkbook(window, name);
        if (own.isPresent() || percent.isPresent()) {
            List<XSpreadsheetDocument> opened = VariantSource.spreadsheets(window);
            opened.removeIf(document -> before.stream().anyMatch(old -> UnoRuntime.areSame(old, document)));
            XSpreadsheetDocument copy = opened.get(0);
            own.ifPresent(task -> write(task, copy));
            percent.ifPresent(set -> VariantSource.range(copy, "Fixed_tolerance")
                    .ifPresent(cell -> Uno.as(XCellRangeData.class, cell).setDataArray(new Object[][] {{set}})));
            String news =
                    MenuTexts.get("marking.handedOut", source.get().title().get());
            Uno.as(XInfobarProvider.class, Uno.as(XModel.class, copy).getCurrentController())
                    .appendInfobar(
                            HandOut.class.getName(), "HeatSheet", news, InfobarType.INFO, new StringPair[0], true);
        }
    }

    private static boolean hasOwnVariants(LabTask task) {
        boolean own = task.variants().rows() != task.suppliedVariants().rows();
        for (int row = 0; row < task.variants().rows(); row++) {
            own |= !isSupplied(task, row);
        }
        return own;
    }

    private static boolean isSupplied(LabTask task, int row) {
        return LabTask.rowOf(task.variants().at(row, 0), task.suppliedVariants()) == row
                && task.isSameVariant(task.variants(), row, task.suppliedVariants(), row);
    }

    private static void write(LabTask task, XSpreadsheetDocument lab) {
        Grid variants = task.variants();
        XCellRange table = VariantSource.range(lab, "Variants").get();
        XProtectable sheet =
                Uno.as(XProtectable.class, Uno.as(XSheetCellRange.class, table).getSpreadsheet());
        boolean wasProtected = sheet.isProtected();
        sheet.unprotect("");
        Object[][] supplied = Uno.as(XCellRangeData.class, table).getDataArray();
        // Inside the range, so that it follows.
        XTableRows rows = Uno.as(XColumnRowRange.class, table).getRows();
        if (variants.rows() > supplied.length) {
            rows.insertByIndex(supplied.length - 1, variants.rows() - supplied.length);
        } else if (variants.rows() < supplied.length) {
            rows.removeByIndex(variants.rows(), supplied.length - variants.rows());
        }
        Object[][] values = new Object[variants.rows()][supplied[0].length];
        for (int i = 0; i < values.length; i++) {
            int row = i;
            // A supplied row keeps the lab's own spelling of its materials, by which the sheet knows it.
            boolean stays = isSupplied(task, row);
            Arrays.setAll(values[row], column -> stays ? supplied[row][column] : content(variants.at(row, column)));
        }
        Uno.as(XCellRangeData.class, VariantSource.range(lab, "Variants").get()).setDataArray(values);
        if (wasProtected) {
            sheet.protect("");
        }
    }

    private static Object content(Cell cell) {
        return cell.isNumber() ? (Object) cell.number() : cell.text();
    }
}
