package org.heatsheet.calc.working;

import static org.heatsheet.calc.office.FormulaSyntax.quoted;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.heatsheet.calc.office.FormulaSyntax;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.model.Model;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Range;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.solving.Step;
import org.heatsheet.model.solving.StepCondition;

/** The formulas of an inserted working. Unless a step has no closed form, they use only what Excel has too. */
final class WorkingFormulas {
    private static final String NO_FLAG = "\"\"";

    private final WorkingPlan plan;
    private final Map<Quantity, String> cells;
    private final String block;

    /** {@code cells} has each value's cell or table; {@code block} is the range of names and values that calls get. */
    WorkingFormulas(WorkingPlan plan, Map<Quantity, String> cells, String block) {
        this.plan = plan;
        this.cells = cells;
        this.block = block;
    }

    /** Empty for a step that no formula gives, which stays a number. */
    Optional<String> of(Step step) {
        return WorkingPlan.isClosed(step)
                ? step.calcFormula(cells::get)
                : call(step).map(call -> "=" + call);
    }

    private Optional<String> call(Step step) {
        Model model = plan.solution.model();
        if (!model.isNamed()) {
            return plan.functionFor(step)
                    .map(function -> function.name() + "("
                            + function.arguments().stream()
                                    .map(argument -> cells.getOrDefault(argument, ""))
                                    .collect(Collectors.joining(";"))
                            + ")");
        }
        StringBuilder call =
                new StringBuilder("HEAT_VALUE(" + quoted(model.name()) + ";" + quoted(step.quantity.name()));
        call.append(plan.passed == 0 ? "" : ";" + block);
        for (Step table : plan.tables) {
            call.append(';').append(quoted(table.quantity.name())).append(';').append(cells.get(table.quantity));
        }
        return Optional.of(call + ")");
    }

    /** It gives empty text while the step's cell can be trusted, and otherwise says why not. */
    Optional<String> flag(Step step, boolean isInput) {
        String cell = cells.get(step.quantity);
        String name = step.quantity.name();
        if (!step.value.isNumber()) {
            String test = FormulaSyntax.differsFrom(cell, step.value.word());
            return Optional.of("=" + either(test, MenuTexts.get("flag.word", name), NO_FLAG));
        }
        String flag = NO_FLAG;
        if (plan.isCompared(step)) {
            String own = call(step).get();
            flag = "IFERROR("
                    + either(
                            "ABS(" + cell + "-" + own + ")>1E-12+1E-6*ABS(" + cell + ")",
                            MenuTexts.get("flag.differs", name),
                            NO_FLAG)
                    + ";" + quoted(MenuTexts.get("flag.unconfirmed", name)) + ")";
        }
        Optional<StepCondition> condition = plan.condition(step);
        if (condition.isPresent()) {
            flag = either(
                    condition.get().breach(cells::get),
                    MenuTexts.get("flag.leeway", MenuTexts.shown(condition.get().text)),
                    flag);
        }
        Leeway leeway = plan.leeway(step);
        flag = ifAny(leeway.breaches(cell), MenuTexts.get("flag.leeway", MenuTexts.shown(leeway.describe(name))), flag);
        Range range = ((Scalar) step.quantity).range();
        List<String> outOfRange = new ArrayList<>(Leeway.of(range).breaches(cell));
        if (range.isWhole()) {
            outOfRange.add(cell + "<>INT(" + cell + ")");
        }
        if (step.quantity.allowed().isPresent()) {
            flag = ifAny(
                    outOfRange,
                    MenuTexts.get(
                            "flag.range",
                            name,
                            MenuTexts.shown(step.quantity.allowed().get())),
                    flag);
        }
        if (!isInput && flag.equals(NO_FLAG)) {
            return Optional.empty();
        }
        // A step's error shows by itself, but an input that is blank or text would count as 0.
        String notANumber = isInput ? quoted(MenuTexts.get("flag.number", name)) : NO_FLAG;
        return Optional.of("=IF(ISNUMBER(" + cell + ");" + flag + ";" + notANumber + ")");
    }

    /** The first text in a column of flags that starts in {@code firstCell}; empty text if there is none. */
    static String firstFlag(String firstCell, String lastCell) {
        String flags = firstCell + ":" + lastCell;
        String fromLast = "SUMPRODUCT(MAX((LEN(" + flags + ")>0)*(ROW(" + lastCell + ")-ROW(" + flags + "))))";
        return "=INDEX(" + flags + ";ROWS(" + flags + ")-" + fromLast + ")&\"\"";
    }

    private static String ifAny(List<String> conditions, String message, String otherwise) {
        if (conditions.isEmpty()) {
            return otherwise;
        }
        return either(
                conditions.size() == 1 ? conditions.get(0) : "OR(" + String.join(";", conditions) + ")",
                message,
                otherwise);
    }

    private static String either(String condition, String message, String otherwise) {
        return "IF(" + condition + ";" + quoted(message) + ";" + otherwise + ")";
    }
}
