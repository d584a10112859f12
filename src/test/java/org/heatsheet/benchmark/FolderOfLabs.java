package org.heatsheet.benchmark;

import com.sun.star.container.XNameAccess;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.sheet.XCellRangeReferrer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.heatsheet.calc.menu.TeacherAtTheMenu;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.text.Language;
import org.heatsheet.tools.office.Office;
import org.heatsheet.tools.office.OfficeProfile;
import org.heatsheet.tools.office.Spreadsheet;
import org.heatsheet.tools.workbooks.Workbooks;

/**
 * Mark a Folder, from the menu of a Calc that has just started. The 30 files are of all nine labs, in both languages and
 * formats, each of another variant. Every value is wrong, which is the most work.
 */
final class FolderOfLabs {
    private static final int FILES = 30;

    private FolderOfLabs() {}

    static void run() throws IOException {
        Report.header("Mark a Folder", "Seconds");
        Path folder = Files.createTempDirectory("handed-in");
        try {
            handIn(folder);
            try (TeacherAtTheMenu teacher = new TeacherAtTheMenu()) {
                String[] title = new String[1];
                double seconds =
                        Report.seconds(() -> title[0] = teacher.mark(folder).text("A1"));
                Report.row(title[0], seconds);
            }
        } finally {
            for (String file : folder.toFile().list()) {
                Files.delete(folder.resolve(file));
            }
            Files.delete(folder);
        }
    }

    private static void handIn(Path folder) {
        List<String> labs = Workbooks.names().stream().filter(Workbooks::isLab).toList();
        try (Office office = new OfficeProfile().start()) {
            for (int lab = 0; lab < labs.size(); lab++) {
                Path file = Workbooks.file(labs.get(lab), Language.values()[lab % 2]);
                try (Spreadsheet book = office.open(file, Uno.property("AsTemplate", true))) {
                    fill(book, "Own_values", 0.123);
                    for (int variant = lab + 1; variant <= FILES; variant += labs.size()) {
                        fill(book, "Variant", variant);
                        book.saveAs(folder.resolve(variant + (variant % 2 == 0 ? ".ods" : ".xlsx")));
                    }
                }
            }
        }
    }

    private static void fill(Spreadsheet book, String name, double number) {
        XNameAccess names = Uno.as(XNameAccess.class, Uno.get(book.document(), "NamedRanges"));
        XCellRangeData cells = Uno.as(
                XCellRangeData.class,
                Uno.as(XCellRangeReferrer.class, Uno.call(() -> names.getByName(name)))
                        .getReferredCells());
        Object[][] values = cells.getDataArray();
        Arrays.stream(values).forEach(row -> Arrays.fill(row, number));
        cells.setDataArray(values);
    }
}
