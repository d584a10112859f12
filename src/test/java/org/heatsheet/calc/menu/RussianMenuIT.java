package org.heatsheet.calc.menu;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.heatsheet.calc.office.ShippedFiles;
import org.heatsheet.catalogue.Catalogue;
import org.heatsheet.model.Model;
import org.heatsheet.tools.office.OfficeProfile;
import org.heatsheet.tools.office.Spreadsheet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The menu with a Russian interface and a decimal comma. */
class RussianMenuIT {
    private static final String EXPLAIN = "Объяснить ячейку";

    @AutoClose
    private static final Browser BROWSER = new Browser();

    @AutoClose
    private static final User USER =
            new User(BROWSER.in(new OfficeProfile()).language("ru").locale("ru-RU"));

    @AutoClose
    private final Spreadsheet sheet = USER.office.newSpreadsheet();

    @AfterEach
    void dismissDialogs() {
        USER.dismissDialogs();
    }

    @Test
    void everyItemIsInRussian() {
        assertTrue(USER.menu().keySet().containsAll(List.of(EXPLAIN, "Вставить ход решения", "Проверить документ…")));
        USER.menu()
                .forEach((title, url) ->
                        assertTrue(url.contains(ShippedFiles.OTHER_LANGUAGE) || title.matches("[^a-z]+"), title));
    }

    @Test
    void everyBlockWorksWithItsRussianUnits() {
        List<Model> models = Catalogue.named().values();
        for (Model model : models) {
            Edits.addSheet(sheet, model.name());
            USER.choose("Вставить исходные данные…", sheet, model.name() + ".A1")
                    .pick(models.indexOf(model))
                    .finish("Вставить");
            InsertCaseIT.assertWorks(sheet, model.name(), model);
        }
        assertEquals("м/с", sheet.text("coolant.C6"));
        assertTrue(sheet.text("cutting.B13").matches("\\d,\\d{4}E\\+06"));
        assertEquals("OK", sheet.text("coolant.B11"));
        assertEquals("сталь 45", sheet.text("cutting.B3"));
        assertEquals("Примечание", sheet.text("cutting.A16"));
        sheet.enter("coolant.B6", "42 см/с");
        assertEquals("OK", sheet.text("coolant.B11"));
        models.forEach(model -> InsertCaseIT.assertSpareRowReadsEachName(sheet, model.name(), model));
    }

    @Test
    void explanationsAreInRussian() {
        sheet.enter("A1", "=" + Edits.floodingAt("0.5"));
        sheet.enter("A2", "=" + Edits.floodingAt("-0.5"));
        Panel panel = new Panel(USER, sheet).explain("A1").says("Предупреждений нет", "\"w\";0,5;", "Ход решения");
        assertEquals(List.of("w = 0,5 м/с — скорость СОЖ", "в формуле: w = 0,5"), panel.entry("w"));
        panel.follow("A2").says("Причина ошибки", "w = -0,5 м/с");
        panel.follow("A3").says("С чего начать", "Вставить исходные данные…");
    }

    @Test
    void aDecimalPointIsRecognisedBehindAnUnknownName() {
        sheet.type("A1", "=" + Edits.floodingAt("0.5"));
        sheet.enter("A2", "=2*A1");
        new Panel(USER, sheet).explain("A2").says("пришла из A1", "десятичную запятую", Edits.floodingAt("0,5"));
        Dialog check = CheckDocumentIT.finished(USER.choose("Проверить документ…", sheet, "A1"), "Идёт проверка");
        assertEquals(
                List.of("Ошибка"), check.table().stream().map(row -> row.get(0)).toList());
        check.click(0).says("десятичную запятую").finish("Закрыть");
    }

    @Test
    void aWorkingIsInRussianAndLive() {
        var working = InsertWorkingIT.insert(USER, "Вставить ход решения", sheet, "=" + Edits.floodingAt("0.5"));
        assertEquals("Решение", working.name());
        assertEquals(Edits.flooding(1.5, 10), working.set("w", 1.5).result(), 1e-8);
        working.assertFlags("supply", "jet", "Значение supply изменено");
    }

    @Test
    void aCopyKeepsTheFormulaAsItWasTyped(@TempDir Path folder) {
        String typed = "=" + Edits.floodingAt("0,5");
        sheet.type("A1", typed);
        Path file = folder.resolve("отчёт.xlsx");
        USER.choose("Сохранить копию для отправки…", sheet);
        USER.nextDialog().type("Имя файла:", file.toString()).press("Сохранить");
        USER.nextDialog().says("Сохранено: " + file).finish("ОК");
        try (Spreadsheet copy = USER.office.open(file)) {
            assertEquals(Edits.flooding(0.5, 10), copy.number("A1"), 1e-9);
            assertEquals(typed, Edits.comment(copy, "A1"));
        }
    }

    @Test
    void theReferenceIsInRussian() {
        USER.choose("Справочник функций", sheet);
        USER.awaitEnd();
        assertTrue(BROWSER.page().contains("<title>Справочник функций"));
    }
}
