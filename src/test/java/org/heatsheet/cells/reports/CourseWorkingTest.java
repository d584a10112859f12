package org.heatsheet.cells.reports;

import static org.heatsheet.catalogue.Lab.assertSays;
import static org.heatsheet.cells.Typing.formula;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heatsheet.catalogue.OrdinaryCase;
import org.heatsheet.cells.Formula;
import org.heatsheet.cells.Grid;
import org.junit.jupiter.api.Test;

class CourseWorkingTest {
    private static final String CUT =
            "'work';'steel 45';'tool';'T15K6';'V';120;'s';0.3;'t';2;'h';0.3;'k';2.2;'method';'manual'";

    private static Grid report(String model, String language, String inputs) {
        return Formula.grid(formula("=HEAT_WORKING('%s';'report';'%s';%s)".formatted(model, language, inputs)));
    }

    private static Map<String, String> lines(String model, String language, String inputs) {
        Grid report = report(model, language, inputs);
        Map<String, String> lines = new LinkedHashMap<>();
        for (int row = 0; row < report.rows(); row++) {
            lines.put(
                    report.at(row, 0).text(),
                    Stream.of(report.at(row, 2), report.at(row, 3), report.at(row, 7))
                            .map(cell -> cell.text().replace('\u00a0', ' '))
                            .filter(text -> !text.isEmpty())
                            .collect(Collectors.joining(" = ")));
        }
        return lines;
    }

    @Test
    void aLineHasTheSymbolsOfTheCourseAndFourDigits() {
        Map<String, String> lines = lines("cutting", "ru", CUT);
        assertEquals("a = s·sin φ = 0,3·sin 45° = 0,2121 мм", lines.get("a"));
        assertEquals("q₂т = √(3/π)·F·V/(b·h) = √(3/π)·127,3·120/(2,828·0,3)/60 = 293,2 МВт/м²", lines.get("q2T"));
        assertEquals("μ₁ = 0,65 (принято)", lines.get("mu_rake"));
        assertEquals("ωд = 9,9·10⁻⁶ м²/с (по таблице материалов)", lines.get("omega_w"));
        assertTrue(lines.get("Pz0").startsWith("Pz₀ = 10·300·t·s^0,75·V^(−0,15)·KP = "), lines.get("Pz0"));
        assertTrue(lines.get("theta1").startsWith("Θ₁ = (M₁·l·q₁ + N₂·h·q₂)/λи = "), lines.get("theta1"));
        assertEquals(
                List.of(),
                Stream.of("S1", "S2", "Km").filter(lines::containsKey).toList());
    }

    @Test
    void noRussianLineOfAnEstimateHasACodeName() {
        lines("cutting", "ru", "'work';'VT3-1';'tool';'VK8';'V';35;'s';0.3;'t';2;'h';0.3;'method';'manual'")
                .forEach((name, line) -> assertFalse(
                        line.replaceAll("arcsin|arctg|arsh|sin|cos|exp|max", "").matches(".*(_|[a-z]{3}).*"), line));
    }

    @Test
    void everyModelHasTheValuesOfItsPlainWorking() {
        OrdinaryCase.models().forEach(model -> {
            String inputs = OrdinaryCase.of(model, 1, 3).get(0).inputs();
            Grid report = report(model.name(), "en", inputs);
            assertEquals(8, report.columns(), model.name());
            for (int row = 0; row < report.rows(); row++) {
                String call = "=HEAT_VALUE('%s';'%s';%s)"
                        .formatted(model.name(), report.at(row, 0).text(), inputs);
                double value = Formula.grid(formula(call)).first().number();
                double scale = report.at(row, 5).text().startsWith("MW") ? 1e6 : 1;
                assertEquals(value, scale * report.at(row, 4).number(), 1e-12 * Math.abs(value), call);
            }
        });
    }

    @Test
    void anotherLanguageIsRefused() {
        assertSays(
                "language of the report",
                Formula.describe(report("cutting", "de", CUT).first()));
    }
}
