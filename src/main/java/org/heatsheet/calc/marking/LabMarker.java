package org.heatsheet.calc.marking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.heatsheet.calc.marking.SavedBook.Region;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.ErrorNumbers;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.functions.SheetFunctions;
import org.heatsheet.cells.reports.Course;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.names.NameIndex;
import org.heatsheet.text.Refusal;

/** Marks one lab. Of the file it takes who, which variant and the values typed on Working; all else is worked afresh. */
final class LabMarker {
    /** The column of values in HEAT_WORKING, and in its form for a report. */
    private static final int VALUE = 3;

    private static final int REPORTED_VALUE = 4;
    private static final double MILLION = 1e6;

    private final HandedIn result;
    private final SavedBook book;
    private final LabTask task;
    private final Course course;
    /** From 1.2.0 on, Working has the steps of a report, and fluxes in MW/m². */
    private final boolean inCourseForm;

    private LabMarker(HandedIn result, SavedBook book, LabTask task) {
        this.result = result;
        this.book = book;
        this.task = task;
        course = task.lab.course();
        inCourseForm = book.names().contains("Row_units");
    }

    /** Fills in {@code result} as far as it can, and refuses with the cause if that is not to the end. */
    static void mark(HandedIn result, SavedBook book, Function<CourseLab, LabTask> tasks, double tolerance) {
        result.lab = CourseLab.having(book.names()).orElseThrow(() -> MenuTexts.refusal("marking.noLab"));
        result.student = text(book.cell("Student"));
        result.group = text(book.cell("Group"));
        result.variant = book.cell("Variant");
        new LabMarker(result, book, tasks.apply(result.lab)).mark(tolerance);
        result.isMarked = true;
    }

    private static String text(Cell cell) {
        return SavedBook.isError(cell) ? HandedIn.shown(cell) : cell.word();
    }

    private void mark(double tolerance) {
        Map<String, Cell> inputs = inputs();
        result.changes.addAll(ChangedInputs.of(book, task, inputs));
        List<Grid> arguments = task.arguments(inputs);
        Map<String, Cell> truths = truths(arguments);
        Map<String, Cell> entries = entries();
        if (entries.isEmpty()) {
            result.remarks.add(MenuTexts.get("marking.noAnswers"));
        }
        result.unanswered = (int) task.steps().stream()
                .filter(step -> truths.containsKey(step) && !entries.containsKey(step))
                .count();
        List<List<Cell>> answers = new ArrayList<>();
        entries.forEach((step, value) -> {
            result.marks.put(step, StepMark.UNUSED);
            if (truths.containsKey(step)) {
                answers.add(Arrays.asList(Cell.of(step), asMeant(step, value)));
            }
        });
        if (!answers.isEmpty()) {
            arguments.addAll(0, Arrays.asList(Grid.of(answers), Grid.of(Cell.of(tolerance))));
            Grid marks = call("HEAT_MARK", arguments, 2, "marks", "printed");
            for (int row = 0; row < answers.size(); row++) {
                String step = answers.get(row).get(0).word();
                note(step, marks.broadcast(row, 0), entries.get(step), truths.get(step));
            }
        }
    }

    /** The steps that this lab's sheet Working shows for the variant, with their values in its units. */
    private Map<String, Cell> truths(List<Grid> arguments) {
        Grid working =
                inCourseForm ? call("HEAT_WORKING", arguments, 0, "report", "en") : call("HEAT_WORKING", arguments, 0);
        if (!working.isRange()) {
            throw MenuTexts.refusal("marking.badVariant", why(working.first()));
        }
        Map<String, Cell> truths = new LinkedHashMap<>();
        for (int row = 0; row < working.rows(); row++) {
            truths.put(working.at(row, 0).word(), working.at(row, inCourseForm ? REPORTED_VALUE : VALUE));
        }
        return truths;
    }

    /** For HEAT_MARK, which takes a bare number to be in the add-in's unit. */
    private Cell asMeant(String step, Cell value) {
        OptionalDouble number = LabTask.bareNumber(value);
        if (number.isPresent()
                && inCourseForm
                && course.inMillions(quantity(step).unit())) {
            return Cell.of(number.getAsDouble() * MILLION);
        }
        return SavedBook.isError(value) ? Cell.of(text(value)) : value;
    }

    /** Null if there is none. */
    private Quantity quantity(String step) {
        return NameIndex.of(task.lab.model()).exactly(step);
    }

    private Map<String, Cell> inputs() {
        if (!book.names().contains("Variant")) {
            throw MenuTexts.refusal("marking.tooOld");
        }
        int row = LabTask.rowOf(result.variant, task.variants());
        if (row < 0) {
            throw result.variant.isBlank()
                    ? MenuTexts.refusal("marking.blankVariant")
                    : MenuTexts.refusal("marking.noVariant", HandedIn.shown(result.variant));
        }
        if (LabTask.bareNumber(result.variant).getAsDouble() == 0) {
            result.remarks.add(MenuTexts.get("marking.example"));
        }
        book.find("Variants").map(Region::cells).ifPresent(own -> {
            int ownRow = LabTask.rowOf(result.variant, own);
            if (ownRow < 0 || !task.isSameVariant(task.variants(), row, own, ownRow)) {
                result.remarks.add(MenuTexts.get("marking.otherVariants"));
            }
        });
        try {
            return task.inputsOf(row);
        } catch (Refusal refusal) {
            throw MenuTexts.refusal("marking.badVariant", refusal.getMessage());
        }
    }

    /** The student's values by step. A row that is for no step in particular says which it last showed. */
    private Map<String, Cell> entries() {
        Optional<Region> values = book.find("Own_values");
        Optional<Region> steps = book.find("Row_names");
        if (!values.isPresent() || !steps.isPresent() || values.get().rows != steps.get().rows) {
            throw MenuTexts.refusal("marking.reshaped");
        }
        Optional<Region> shown = book.find("Answers");
        Map<String, Cell> entries = new LinkedHashMap<>();
        for (int row = 0; row < values.get().rows; row++) {
            Cell step = steps.get().at(row, 0);
            if (step.isBlank() && shown.isPresent()) {
                step = shown.get().at(row, 0);
            }
            if (quantity(step.word()) != null && !values.get().at(row, 0).isBlank()) {
                entries.put(step.word(), values.get().at(row, 0));
            }
        }
        return entries;
    }

    private void note(String step, Cell verdict, Cell value, Cell truth) {
        StepMark mark = StepMark.of(verdict);
        result.marks.put(step, mark);
        if (mark == StepMark.UNREAD && verdict.isNumber()) {
            result.remarks.add(why(verdict));
        }
        if (mark.isWrong() && result.firstWrong.isEmpty()) {
            String unit = inCourseForm
                    ? course.unit(quantity(step))
                    : MenuTexts.shown(quantity(step).unit());
            String right = HandedIn.shown(truth) + " " + unit;
            result.firstWrong =
                    MenuTexts.get("marking.instead", course.plainSymbol(step), HandedIn.shown(value), right.trim());
        }
    }

    /** An {@code option} and its value go in at that place among the arguments. */
    private Grid call(String function, List<Grid> arguments, int place, String... option) {
        List<Grid> all = new ArrayList<>(arguments);
        for (int i = 0; i < option.length; i++) {
            all.add(place + i, Grid.of(Cell.of(option[i])));
        }
        all.add(0, Grid.of(Cell.of(task.lab.model().name())));
        return SheetFunctions.named(function).call(all);
    }

    private static String why(Cell error) {
        return ErrorNumbers.OF_THIS_RUN.explain(ErrorNumbers.numberOf(error));
    }
}
