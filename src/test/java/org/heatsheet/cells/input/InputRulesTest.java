package org.heatsheet.cells.input;

import static org.heatsheet.cells.Typing.formula;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heatsheet.catalogue.Catalogue;
import org.heatsheet.cells.Formula;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.sweep.SweptInputs;
import org.heatsheet.model.Case;
import org.heatsheet.model.Model;
import org.heatsheet.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The general rules by which names are read. */
class InputRulesTest {
    private static final String CUT =
            "'cutting';'work';'steel 45';'tool';'T15K6';'V';120;'s';0.3;'t';2;'h';0.2;'k';2.2;'Pz';1200;'Py';700;";

    static List<String> spellings() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/typed/spellings.tsv")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void aSpellingIsReadAsItIsMeant(String line) {
        String[] fields = line.split("\t");
        var model = Catalogue.named().read("model", fields[0]);
        Case c = SweptInputs.read(model, Formula.arguments(formula(fields[3]))).at(0, 0);
        String said = c.reading().remarks.stream()
                .map(remark -> remark.text.in(Language.ENGLISH))
                .collect(Collectors.joining(" | ", line + ": ", ""));
        assertEquals(
                fields.length > 4 ? List.of(fields[4]) : List.of(),
                c.reading().remarks.stream()
                        .map(remark -> remark.level.name().toLowerCase(Locale.ROOT))
                        .toList(),
                said);
        double meant = Double.parseDouble(fields[2]);
        assertEquals(meant, c.ask(model.quantity(fields[1])).number(), 1e-9 * meant, said);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            tube      # 'Wall thermal conductivity';380
            tube      # 'Теплопроводность трубы';380
            tube      # 'Outer tube diameter';12
            tube      # 'Viscosity';0.8
            tube      # 'Q';0.5
            tube      # 'R, mm';5
            tube      # 'D_in';0.5
            tube      # 'Entry length';300
            tube      # 'Pressure';'2 bar'
            tapered   # {'b';'ID (mm)'};{5;6}
            tapered   # {'b';5;''|'ID';6;'mm'}
            cutting   # 'Chip thickness ratio';0.4
            cutting   # 'Tool diameter';20
            cutting   # 'Length, mm';5
            cutting   # 'Coolant density';1000
            grinding  # 'Work speed, rpm';200
            grinding  # 'Speed, m/s';30
            """)
    void aNameThatMayMeanSomethingElseIsRefused(String model, String inputs) {
        Case c = SweptInputs.read(Catalogue.named().read("model", model), Formula.arguments(formula(inputs)))
                .at(0, 0);
        assertTrue(c.reading().isFaulty, inputs);
    }

    private static String check(String arguments) {
        return Formula.text(formula("=HEAT_CHECK(" + arguments + ")"));
    }

    /** The level and the subject of each remark. */
    private static List<String> remarks(String arguments) {
        Grid rows = Formula.grid(formula("=HEAT_REMARKS(" + arguments + ")"));
        return IntStream.range(0, rows.rows())
                .mapToObj(row -> rows.at(row, 0).word() + " " + rows.at(row, 1).word())
                .toList();
    }

    @Test
    void aStatedUnitIsBelieved() {
        assertTrue(check(CUT + "'V';2").contains("m/s"));
        for (String stated : List.of("'V';'2 m/min'", "'V, m/min';2", "{'V';2;'m/min'}", "{'V';2000;'m/min'}")) {
            assertTrue(check(CUT + stated).contains("unusually"), stated);
            assertFalse(check(CUT + stated).contains("Is it"), stated);
        }
    }

    @Test
    void replacingAnInnerStepIsNeverSilent() {
        // The step's own value is 0.3·sin 45°.
        assertTrue(check(CUT + "'a';0.25").contains("thickness of the cut, whose own value is 0.21213 mm"));
        assertTrue(remarks(CUT + "'a';0.31").contains("1 a"));
        assertTrue(remarks(CUT + "'a';0.33").contains("2 a"));
        assertTrue(remarks(CUT + "'a';0.14").contains("2 a"));
        assertTrue(remarks(CUT + "'Uncut chip thickness a';0.33").contains("1 a"));
        assertEquals("OK", check(CUT + "'l';0.3"));
    }

    @Test
    void aRefusalListsEveryFaultWithItsSubject() {
        assertEquals(
                Set.of("3 zq", "3 gama", "3 s", "3 V", "3 t", "3 h", "2 k"),
                Set.copyOf(remarks("'cutting';{'work';'steel 45'|'zq';1|'tool';'T15K6'|'gama';5};'s';-1;'k';0.8")));
        String refusal =
                Formula.refusal(formula("=TUBE_TEMP('bulk';'fluid';'water';{'zq';'zr';'D'};{1;2;10};'x';900;'Tw';60)"));
        for (String fault : List.of("\"zq\"", "\"zr\"", "Tin is missing", "flow is missing")) {
            assertTrue(refusal.contains(fault), refusal);
        }
        assertFalse(
                Formula.refusal(formula("=HEAT_VALUE('cutting';'a';'zq';1)")).contains("V is missing"),
                "a needs no speed");
    }

    @Test
    void anUnusedDefaultIsNoAnswer() {
        String sharp = "=HEAT_VALUE('cutting';'%s';'s';0.3;'t';2;'h';0;'Fc';950;'Py';475)";
        assertEquals(0.5, Formula.number(formula(sharp.formatted("mu_rake"))), 1e-12);
        assertTrue(Formula.refusal(formula(sharp.formatted("mu"))).contains("mu_rake"));
    }

    @Test
    void everyModelListsAllThatItLacks() {
        for (Model model : Catalogue.named().values()) {
            var function = model.functions().get(0);
            String refusal = Formula.refusal("=%s(\"%s\")"
                    .formatted(function.name(), function.results().words().get(0)));
            model.offeredInputs().stream()
                    .filter(input -> input.whenBlank().isEmpty())
                    .forEach(input -> assertTrue(
                            refusal.matches("(.* )?" + input.name() + "( is missing|,).*"),
                            input.name() + ": " + refusal));
        }
    }

    @Test
    void aMeasuredChipIsAgainstTheThicknessOfTheCut() {
        assertEquals(
                0.6 / 0.15, Formula.number(formula("=HEAT_VALUE('cutting';'k';'s';0.3;'phi';30;'tc';0.6)")), 1e-12);
        assertEquals(0.6 / 0.3, Formula.number(formula("=HEAT_VALUE('cutting';'k';'s';0.3;'tc';0.6)")), 1e-12);
        assertTrue(check(CUT.replace("'k';2.2", "'tc';0.6") + "'gamma';0").contains("orthogonal"));
    }
}
