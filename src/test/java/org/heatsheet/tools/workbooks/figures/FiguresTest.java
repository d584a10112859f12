package org.heatsheet.tools.workbooks.figures;

import static org.heatsheet.tools.workbooks.figures.Point.at;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.heatsheet.text.Language;
import org.junit.jupiter.api.Test;

class FiguresTest {
    @Test
    void noLabelTouchesALineOrAnotherLabel() {
        for (String name : Figures.names()) {
            for (Language language : Language.values()) {
                assertEquals(List.of(), Figures.sketch(name, language).clashes(), name + " in " + language);
            }
        }
    }

    @Test
    void eachKindOfClashIsFound() {
        Sketch sketch = new Sketch(Language.ENGLISH);
        sketch.line(Pen.THIN, at(0, 10), at(50, 10));
        sketch.label(at(20, 10), "crossed");
        sketch.label(at(20, 30), "one");
        sketch.label(at(22, 30), "two");
        sketch.label(at(0, 50), "outside");
        sketch.beside(at(40, 10), 90, "$q_{1T}$");
        assertEquals(List.of("crossed", "one", "two", "outside"), sketch.clashes());
    }

    @Test
    void everyCaptionIsInItsLanguage() {
        for (String name : Figures.names()) {
            for (Language language : Language.values()) {
                List<String> captions = new ArrayList<>(List.of(Figures.caption(name, language)));
                Figures.equations(name, language).forEach(equation -> captions.add(equation.caption()));
                for (String caption : captions) {
                    assertEquals(language == Language.RUSSIAN, caption.matches(".*[а-я].*"), caption);
                }
            }
        }
    }

    @Test
    void russianFormulasHaveRussianNotation() {
        Formulary formulary = new Formulary(Language.RUSSIAN);
        formulary.add("", Formulary.LINE, "", "", "a = 0.5 γ ;; b = sinh ξ");
        String xml = formulary.equations().get(0).formula().xml(0, 0);
        assertTrue(xml.contains("a = 0,5 γ &quot;;&quot; ~~ b = func sh ξ"), xml);
    }
}
