package org.heatsheet.cells.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.heatsheet.cells.Cell;
import org.heatsheet.model.Model;
import org.heatsheet.model.formula.CourseForm;
import org.heatsheet.model.formula.Expression;
import org.heatsheet.model.formula.Operation;
import org.heatsheet.model.solving.Step;
import org.heatsheet.model.solving.WorkedSolution;
import org.heatsheet.text.Language;

/** A worked solution as the lines of a student's report, in one language. */
final class CourseWorking {
    /** With its local functions written out, a longer line of numbers is past following. */
    private static final int LONGEST_LINE = 130;

    private final Model model;
    private final Language language;
    private final Course course;
    private final List<Step> calculation;
    private final Map<String, Expression> inlined;
    private final CourseForm forms;

    CourseWorking(WorkedSolution solution, Language language) {
        this.language = language;
        model = solution.model();
        course = new Course(model, language);
        calculation = solution.calculation();
        inlined = course.inlined(calculation);
        Map<String, Step> steps = new HashMap<>();
        calculation.forEach(step -> steps.put(step.quantity.name(), step));
        forms = new CourseForm(
                name -> model.quantity(name).unit(),
                course::inMillions,
                name -> steps.get(name).value.number());
    }

    /** Name, meaning, formula, its numbers, value, unit, equation number, and the value with its unit as text. */
    List<List<Cell>> rows() {
        Set<String> named = new HashSet<>();
        calculation.forEach(step -> step.notation.expression().ifPresent(form -> named.addAll(form.names())));
        return calculation.stream()
                .filter(step -> !inlined.containsKey(step.quantity.name()))
                .filter(step -> HeatWorking.isWorked(step)
                        || course.isTaught()
                                && step.origin == Step.Origin.DEFAULT
                                && named.contains(step.quantity.name()))
                .map(this::row)
                .collect(Collectors.toList());
    }

    private List<Cell> row(Step step) {
        String name = step.quantity.name();
        boolean isNumber = step.value.isNumber();
        String value = isNumber ? CourseForm.number(forms.shown(name), language) : step.value.word();
        String unit = course.unit(step.quantity);
        String amount = unit.isEmpty() || unit.equals("°") ? value + unit : value + '\u00a0' + unit;
        String formula;
        String numbers = "";
        if (step.isLookedUp() || !HeatWorking.isWorked(step)) {
            formula = amount + " "
                    + Course.TEXTS.get(step.isLookedUp() ? "listed" : "assumed").in(language);
            amount = "";
        } else if (step.calcFormula().isPresent()) {
            Expression form =
                    forms.holding(CourseForm.inlined(step.notation.expression().get(), inlined));
            boolean hasLocals = step.notation.parts().size() > 1;
            formula = hasLocals ? withLocals(step) : CourseForm.inSymbols(form, language, course::plainSymbol);
            numbers = forms.withNumbers(name, form, language);
            if (form.operands.isEmpty() || hasLocals && numbers.length() > LONGEST_LINE) {
                numbers = "";
            }
            amount = formula.equals(amount) ? "" : amount;
        } else {
            formula = course.own("formula", name, asDefined(step));
        }
        return Arrays.asList(
                Cell.of(name),
                Cell.of(course.meaning(step.quantity)),
                Cell.of(course.plainSymbol(name) + " = " + formula),
                Cell.of(numbers.equals(formula) ? "" : numbers),
                isNumber ? Cell.of(forms.shown(name)) : Cell.of(value),
                Cell.of(unit),
                Cell.of(step.equation()),
                Cell.of(amount));
    }

    /** The definitions come after the formula in brackets, so that an equals sign may follow. */
    private String withLocals(Step step) {
        List<String> parts = new ArrayList<>();
        for (Expression part : step.notation.parts()) {
            if (hasPieces(part)) {
                return asDefined(step);
            }
            parts.add(CourseForm.inSymbols(CourseForm.inlined(part, inlined), language, course::plainSymbol));
        }
        return parts.get(0) + " [" + Course.TEXTS.get("where").in(language) + " "
                + String.join("; ", parts.subList(1, parts.size())) + "]";
    }

    private static boolean hasPieces(Expression part) {
        return part.operation == Operation.CHOOSE || part.operands.stream().anyMatch(CourseWorking::hasPieces);
    }

    private String asDefined(Step step) {
        return step.notation.shown(
                language,
                course::plainSymbol,
                name -> model.quantity(name).unit().in(language));
    }
}
