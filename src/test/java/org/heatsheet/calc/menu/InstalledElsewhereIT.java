package org.heatsheet.calc.menu;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.star.sheet.FormulaResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.tools.office.OfficeProfile;
import org.heatsheet.tools.office.Spreadsheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The .oxt as a student gets it: away from the checkout, under paths with spaces and Cyrillic. */
class InstalledElsewhereIT {
    @Test
    void everythingWorksAndTheAddInWritesNoFiles(@TempDir Path root) throws IOException {
        Path oxt = Files.createDirectory(root.resolve("Мои загрузки")).resolve("Тепло лист (1).oxt");
        Files.copy(OfficeProfile.BUILT_OXT, oxt);
        // Wherever Java code would put a file of its own.
        Path home = Files.createDirectory(root.resolve("home"));
        String folders = "-Duser.home=%1$s -Duser.dir=%1$s -Djava.io.tmpdir=%1$s".formatted(home);
        OfficeProfile profile = new OfficeProfile("Иван Петров ").withAddIn(oxt).javaOptions(folders);
        try (Browser browser = new Browser();
                User user = new User(browser.in(profile));
                Spreadsheet sheet = user.office.newSpreadsheet()) {
            Files.delete(oxt);
            Path installed = installedIn(user.office.folder());
            Map<Path, String> before = listing(installed);

            sheet.enter("A1", "=" + Edits.floodingAt("2"));
            sheet.enter("A2", "=" + Edits.floodingAt("0"));
            assertEquals(Edits.flooding(2, 10), sheet.number("A1"), 1e-9);
            new Panel(user, sheet)
                    .explain("A1")
                    .says("No warnings")
                    .explain("A2")
                    .says("above 0");
            user.choose("Insert Case…", sheet, "C1").finish("Insert");
            user.share(sheet, root.resolve("copy.xlsx")).says("Saved").finish("OK");
            try (Spreadsheet workbook = user.openWorkbook("Lab 1: Heat Fluxes in the Cutting Zone", sheet)) {
                workbook.recalculate();
                assertEquals(List.of(), new CalcDocument(workbook.document()).formulas(FormulaResult.ERROR));
            }
            user.choose("Function Reference", sheet);
            user.awaitEnd();
            assertTrue(browser.page().contains("<title>Function reference"));

            assertEquals(before, listing(installed));
            assertEquals(Map.of(), listing(home));
        }
    }

    private static Path installedIn(Path profile) throws IOException {
        try (Stream<Path> files = Files.walk(profile)) {
            return files.filter(file -> file.endsWith("heatsheet.jar"))
                    .findFirst()
                    .orElseThrow()
                    .getParent();
        }
    }

    /** Every file, with when it last changed. */
    private static Map<Path, String> listing(Path folder) throws IOException {
        Map<Path, String> listing = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                listing.put(file, Files.getLastModifiedTime(file).toString());
            }
        }
        return listing;
    }
}
