package org.heatsheet.calc.calls;

import java.util.Locale;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Remark;
import org.heatsheet.model.formula.Expression;
import org.heatsheet.model.solving.Step;
import org.heatsheet.text.Text;

/** The parts of a worked solution as the menu words them. */
public final class StepTexts {
    static final int DIGITS = 7;

    private StepTexts() {}

    public static String value(Step step) {
        return step.value.isNumber() ? MenuTexts.shown(Text.number(step.value.number(), DIGITS)) : step.value.word();
    }

    /** Such as "V = 120 m/min". */
    public static String stated(Step step) {
        String amount = MenuTexts.shown(step.quantity.unit().after(Text.plain(value(step))));
        return step.quantity.name() + " = " + (step.value.isNumber() ? amount : value(step));
    }

    /** The formula in symbols, or where the value came from. */
    public static String formulaOrOrigin(Step step) {
        if (step.isLookedUp()) {
            return MenuTexts.get("origin.lookedUp") + ": " + step.formula();
        }
        String formula = MenuTexts.shown(step.formulaInSymbols());
        if (step.origin == Step.Origin.COMPUTED && !formula.isEmpty()) {
            return formula;
        }
        return MenuTexts.get("origin." + step.origin.name().toLowerCase(Locale.ROOT))
                + (formula.isEmpty() ? "" : ": " + formula);
    }

    /** Such as "0.3·sin 45° = 0.21213 mm"; empty if a calculator has nothing to do, or cannot do it. */
    public static String withNumbers(Step step) {
        if (step.isLookedUp()) {
            return "";
        }
        return step.withNumbers()
                .map(line -> MenuTexts.shown(line) + " = "
                        + MenuTexts.shown(
                                step.quantity.unit().after(Text.number(step.value.number(), Expression.DIGITS_SHOWN))))
                .orElse("");
    }

    /** With its level in front. */
    public static String remark(Remark remark) {
        return MenuTexts.get("remark." + remark.level.name().toLowerCase(Locale.ROOT), MenuTexts.shown(remark.text));
    }

    /** Such as "tau, s", where nothing else would tell the unit. */
    public static String label(Quantity input) {
        String unit = MenuTexts.shown(input.unit());
        return unit.isEmpty() ? input.name() : input.name() + ", " + unit;
    }
}
