package org.heatsheet.cells.input;

import static org.heatsheet.cells.Typing.PAIRS;
import static org.heatsheet.cells.Typing.formula;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.heatsheet.catalogue.Catalogue;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.Formula;
import org.heatsheet.cells.Grid;
import org.heatsheet.model.Model;
import org.heatsheet.model.Quantity;
import org.heatsheet.text.Language;
import org.heatsheet.text.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Symbols, words and guesses, in every model and wherever a name is typed. */
class NamesTest {
    private static final String COOLANT = "=HEAT_VALUE('coolant';'Re';'w';0.42;'size';5;'lambda_f';0.6;'Pr';7;'Prs';2;";
    private static final String CHANNEL = "'b';5;'w0';0.01;'rho';1000;'cp';4180;'k';0.6;'h';300;'Tin';80;'x';400;";

    @Test
    void everyAliasAndPhraseOfAnInputNamesThatInput() {
        var misread = new ArrayList<String>();
        for (Model model : Catalogue.named().values()) {
            for (Quantity input : model.offeredInputs()) {
                var names = new ArrayList<>(input.aliases());
                for (Language language : Language.values()) {
                    names.addAll(input.phrases(language));
                }
                for (String name : names) {
                    Label label = LabelReader.find(model, name, true, "");
                    if (label == null || label.quantity != input || label.isGuess()) {
                        misread.add(model.name() + " " + input.name() + ": " + name);
                    }
                }
            }
        }
        assertEquals(List.of(), misread);
    }

    @Test
    void everyModelsOwnBlockIsReadWithoutDoubt() {
        for (Model model : Catalogue.named().values()) {
            for (Language language : Language.values()) {
                for (boolean withRanges : new boolean[] {false, true}) {
                    Grid block = Grid.of(model.offeredInputs().stream()
                            .map(input -> List.of(
                                    Cell.of(input.name()),
                                    input.usual().map(Cell::of).orElse(Cell.BLANK),
                                    Cell.of(input.unit().in(language)),
                                    Cell.of((withRanges ? input.meaningAndRange() : input.meaning()).in(language))))
                            .toList());
                    Map<Quantity, Entry> read =
                            InputReader.of(model, List.of(block)).entries();
                    assertEquals(
                            model.offeredInputs().stream()
                                    .filter(input -> input.usual().isPresent())
                                    .toList(),
                            List.copyOf(read.keySet()));
                    read.values()
                            .forEach(entry -> assertNull(entry.label.doubt, model.name() + " " + entry.label.name));
                }
            }
        }
    }

    @Test
    void aSmallNuIsTheViscosity() {
        for (String given : List.of("'nu';1E-6", "'ν';1E-6", "'ν, mm²/s';1", "{'nu';1;'cSt'}", "'nu';'1 cSt'")) {
            assertEquals(0.42 * 0.005 / 1e-6, Formula.number(formula(COOLANT + given + ")")), 1e-6, given);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            HEAT_VALUE('cutting';'T';%s)                                # tool life
            HEAT_SOLVE('cutting';'theta';600;'d';0.5;9;%s)              # The depth of cut is t
            HEAT_UNCERTAINTY('cutting';'theta';{'d';0.05;'mm'};%s)      # The depth of cut is t
            HEAT_MARK('cutting';{'T';570};0.01;%s)                      # may not mean t
            HEAT_MARK('cutting';{'K';43};0.01;%s)                       # K = 43 was taken for k
            HEAT_VALUE('coolant';'nu';'Nu';40)                          # nu_f
            CONTACT_TEMP('mean';{'Lab 1';''|'';''})                     # holds no inputs
            CONTACT_TEMP('mean';{'';''|'';''};'V';120)                  # holds no inputs
            """)
    void aDoubtfulNameOrAnEmptyRangeIsNamedAsTheCause(String call, String says) {
        String message = Formula.refusal(formula("=" + call.formatted(PAIRS)));
        assertTrue(message.contains(says), message);
    }

    @Test
    void aHarmlessGuessOrWordsMayAskForAValue() {
        for (String name : List.of("K", "chip compression ratio", "Усадка стружки k")) {
            assertEquals(2.24, Formula.number(formula("=HEAT_VALUE('cutting';'" + name + "';" + PAIRS + ")")));
        }
        assertEquals("OK", Formula.text(formula("=HEAT_MARK('cutting';{'K';2.24};0.01;" + PAIRS + ")")));
    }

    @Test
    void aLetterThatCommonlyMeansSomethingElseIsNotGuessedWhenAskedFor() {
        Model cutting = Catalogue.named().read("model", "cutting");
        for (String typed : List.of("F", "N", "U", "t2", "Fn")) {
            assertThrows(Refusal.class, () -> Label.asked(cutting, "name", Cell.of(typed)), typed);
        }
        Map.of("L", "l", "B", "b", "H", "h", "C", "c", "cp", "Cp", "d", "D")
                .forEach((typed, name) -> assertEquals(
                        name, Label.asked(cutting, "name", Cell.of(typed)).name()));
    }

    @Test
    void theLimitsOfASearchBearAGuessOut() {
        Model cutting = Catalogue.named().read("model", "cutting");
        assertEquals(
                "t",
                Label.input(cutting, "unknown", Cell.of("T"), Cell.of(0.01), Cell.of("15 mm"))
                        .name());
        assertThrows(Refusal.class, () -> Label.input(cutting, "unknown", Cell.of("d"), Cell.of(0.5), Cell.of(9)));
    }

    @Test
    void aShortUnknownNameGetsNoNearestName() {
        for (String name : List.of("aq", "Ra", "zp")) {
            assertFalse(Formula.refusal(formula("=HEAT_VALUE('cutting';'V';'" + name + "';1)"))
                    .contains("nearest"));
        }
    }

    @Test
    void aRefusalOfReadingNamesItsInput() {
        for (String slip : List.of(
                "{'V';1;''|'gamma';'';'10°'}", "{'gamma';1|'γ';2}", "{'V';1|'gamma = 10';''}", "{'gamma';1;2}")) {
            Grid remarks = Formula.grid(formula("=HEAT_REMARKS('cutting';" + PAIRS + ";" + slip + ")"));
            assertEquals("gamma", remarks.at(0, 1).text(), slip);
        }
    }

    @Test
    void theUnitInATablesHeadingIsReadInAnyUsualForm() {
        String call = "=TAPERED_CHANNEL_T('bulk';" + CHANNEL + "'Tf';";
        double inCelsius = Formula.number(formula(call + "{0;20|500;40})"));
        for (String heading : List.of(
                "'x, m';'Tf, K'",
                "'x / m';'Tf / K'",
                "'x/m';'Tf/K'",
                "'x in m';'Tf in K'",
                "'x (m)';'Tf [K]'",
                "'x m';'Tf K'",
                "'x_m';'Tf_K'",
                "'Position, x (m)';'Температура среды в К'",
                "'Table 1';''|'x';'Tf'|'m';'K'")) {
            assertEquals(
                    inCelsius, Formula.number(formula(call + "{" + heading + "|0;293.15|0.5;313.15})")), 1e-6, heading);
        }
        assertTrue(
                Formula.refusal(formula(call + "{'x';'Tf / °Ré'|0;16|500;32})")).contains("°Ré"));
        assertTrue(Formula.refusal(formula(call + "{'Tf';'x'|20;0|40;500})")).contains("first column"));
    }

    @Test
    void aTableThatLooksLikeASweepWarns() {
        String check = "=HEAT_CHECK('tapered';" + CHANNEL + "'Tf';";
        assertTrue(Formula.text(formula(check + "{20;40})")).contains("To sweep it"));
        String inlet =
                "=HEAT_CHECK('elliptic';'a1';10;'b1';6;'a2';14;'v';0.01;'alpha';1.4E-7;'k';0.6;'Tw';20;'z';100;'Tin';";
        assertTrue(
                Formula.text(formula(inlet + "{60|70|80})")).contains("not as a sweep"),
                Formula.text(formula(inlet + "{60|70|80})")));
        assertFalse(Formula.text(formula(check + "{0;20|500;40})")).contains("sweep"));
    }
}
