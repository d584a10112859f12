package org.heatsheet.cells.reports;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.heatsheet.model.Model;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.formula.CourseForm;
import org.heatsheet.model.formula.Expression;
import org.heatsheet.model.solving.Step;
import org.heatsheet.text.Language;
import org.heatsheet.text.Texts;
import org.heatsheet.units.Unit;
import org.heatsheet.units.Units;

/** How the machining course writes a model's quantities. Any other model keeps its own symbols and units. */
public final class Course {
    static final Texts TEXTS = new Texts("course");

    private static final List<String> MODELS =
            Arrays.asList("cutting", "interrupted", "coolant", "workpiece", "grinding", "burnishing");
    /** The course has no symbols for these, so their numbers or formulas stand in their place. */
    private static final List<String> CONSTANTS =
            Arrays.asList("Km", "force_factor", "chip_factor", "Cp", "xp", "yp", "np");

    private static final List<String> HELPERS = Arrays.asList("a_rel", "V_rel");

    private final Model model;
    private final Language language;

    public Course(Model model, Language language) {
        this.model = model;
        this.language = language;
    }

    boolean isTaught() {
        return MODELS.contains(model.name());
    }

    /** What follows an underscore is an index. Any word that is no quantity stands for itself. */
    public String symbol(String name) {
        return own("symbol", name, model.symbolOf(name));
    }

    /** For a line of text, which has indices for digits only. */
    public String plainSymbol(String name) {
        String symbol = symbol(name);
        if (!isTaught()) {
            return symbol;
        }
        StringBuilder plain = new StringBuilder(symbol.substring(0, 1));
        for (char letter : symbol.substring(1).toCharArray()) {
            plain.append(letter >= '0' && letter <= '9' ? (char) ('₀' + letter - '0') : letter);
        }
        return language == Language.RUSSIAN ? plain.toString().replace("_", "") : plain.toString();
    }

    public String meaning(Quantity quantity) {
        return own("meaning", quantity.name(), quantity.meaning().in(language));
    }

    /** The text under KIND.MODEL.NAME, or else under KIND.NAME. */
    String own(String kind, String name, String otherwise) {
        for (String key : Arrays.asList(kind + "." + model.name() + "." + name, kind + "." + name)) {
            if (isTaught() && TEXTS.has(key)) {
                return TEXTS.get(key).in(language);
            }
        }
        return otherwise;
    }

    /** Its fluxes are in MW/m². */
    public boolean inMillions(Unit unit) {
        return isTaught() && unit == Units.W_PER_M2;
    }

    public String unit(Quantity quantity) {
        return (inMillions(quantity.unit()) ? TEXTS.get("mega").in(language) : "")
                + quantity.unit().in(language);
    }

    /** The steps of a calculation that get no line of their own, each with what is written in its place. */
    public Map<String, Expression> inlined(List<Step> calculation) {
        Map<String, Expression> inlined = new HashMap<>();
        Map<String, Expression> forms = new HashMap<>();
        for (Step step : calculation) {
            String name = step.quantity.name();
            step.notation.expression().ifPresent(form -> forms.put(name, form));
            if (isTaught() && CONSTANTS.contains(name)) {
                inlined.put(name, Expression.of(step.value.number()));
            } else if (isTaught()
                    && forms.containsKey(name)
                    && (HELPERS.contains(name) || CourseForm.isOne(forms.get(name)))) {
                inlined.put(name, forms.get(name));
            }
        }
        // On a dry tool Θ1 is S1 and no more, and so it is with Θ2.
        for (String contact : Arrays.asList("1", "2")) {
            Expression rise = forms.get("theta" + contact);
            if (isTaught() && rise != null && ("S" + contact).equals(rise.name) && forms.containsKey(rise.name)) {
                inlined.put(rise.name, forms.get(rise.name));
            }
        }
        return inlined;
    }
}
