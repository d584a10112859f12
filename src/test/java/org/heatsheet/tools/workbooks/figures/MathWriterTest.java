package org.heatsheet.tools.workbooks.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.heatsheet.catalogue.Catalogue;
import org.heatsheet.model.formula.Notation;
import org.heatsheet.text.Language;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MathWriterTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ENGLISH | a − (b − 2.5)·tan gamma | {a} - ({b} - "2.5") "tan" ` {γ}
        RUSSIAN | atan(0.5·lambda_w)      | "arctg" ("0,5" {λ_"д"})
        ENGLISH | q1T / (−a)²             | {{{q_"1T"}} over {{({- {a}})}^{"2"}}}
        ENGLISH | sin phi·2·√Pe           | "sin" ` {φ} cdot "2" sqrt {{"Pe"}}
        """)
    void writesWhatIsMeant(Language language, String formula, String expected) {
        MathWriter writer = new MathWriter(Catalogue.named().read("model", "cutting"), language);
        assertEquals(
                expected,
                writer.write(Notation.closed(formula).expression().orElseThrow())
                        .notation());
    }
}
