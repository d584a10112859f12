package org.heatsheet.calc.panel;

import com.sun.star.table.CellRangeAddress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.heatsheet.calc.calls.ExplainedCall;
import org.heatsheet.calc.calls.StepTexts;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.calc.panel.Line.Look;
import org.heatsheet.cells.input.Provenance;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Remark;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.solving.Step;
import org.heatsheet.model.solving.WorkedSolution;
import org.heatsheet.text.Text;
import org.heatsheet.text.Texts;

/** Writes the lines about one call: its result, how each input was read, its remarks and its working. */
final class CallLines {
    private static final String DASH = " — ";
    /** A label breaks a longer stretch wherever it is full, even within a number. */
    private static final Pattern UNBROKEN = Pattern.compile("\\S{24,}");

    private final ExplainedCall call;
    private final List<Line> lines;
    private final Function<CellRangeAddress, String> address;
    private final Consumer<CellRangeAddress> goTo;
    private final List<Provenance> inputs;
    /** Null if the call is refused, or has no model behind it. */
    private final WorkedSolution solution;

    private final List<Step> steps;

    CallLines(
            ExplainedCall call,
            List<Line> lines,
            Function<CellRangeAddress, String> address,
            Consumer<CellRangeAddress> goTo) {
        this.call = call;
        this.lines = lines;
        this.address = address;
        this.goTo = goTo;
        inputs = call.inputs();
        solution = call.givesError() ? null : call.solution().orElse(null);
        steps = solution == null ? Collections.emptyList() : solution.calculation();
    }

    private void add(Look look, String text) {
        lines.add(new Line(look, text));
    }

    private void addHeading(String key) {
        add(Look.HEADING, MenuTexts.get(key));
    }

    void addResult() {
        boolean isQuantity = call.meaning().isPresent() && !call.givesError();
        if (isQuantity) {
            add(Look.VALUE, call.value());
            add(Look.TEXT, call.meaning().get());
        } else {
            add(Look.HEADING, call.function().name());
            add(Look.TEXT, MenuTexts.shown(call.function().description()));
        }
        List<String> parts = new ArrayList<>();
        if (isQuantity) {
            parts.add(call.function().name());
        }
        steps.stream()
                .filter(step -> step.quantity.name().equals("method"))
                .forEach(step -> parts.add(MenuTexts.get("panel.method", step.value.word())));
        call.placeInResult().ifPresent(parts::add);
        if (!parts.isEmpty()) {
            add(Look.QUIET, String.join("; ", parts));
        }
    }

    /** They come before the inputs, which may fill a small screen. */
    void addWarnings() {
        if (solution == null) {
            addCauses();
        } else if (solution.level() == Remark.Level.WARNING) {
            remarks(Remark.Level.WARNING).forEach(warning -> addWarning(warning.text));
        } else {
            add(Look.TEXT, MenuTexts.get("panel.noWarnings"));
        }
    }

    void addCauses() {
        for (Text cause : call.causes()) {
            add(Look.REFUSAL, MenuTexts.shown(cause));
            addCellToChange(cause);
        }
        call.remarks(Remark.Level.WARNING).forEach(this::addWarning);
    }

    private void addWarning(Text warning) {
        add(Look.WARNING, MenuTexts.get("remark.warning", MenuTexts.shown(warning)));
        addCellToChange(warning);
    }

    private void addCellToChange(Text remark) {
        inputs.stream()
                .filter(input -> input.subject().equals(remark.subject()))
                .forEach(input -> call.cellsOf(input)
                        .ifPresent(cells -> lines.add(new Line(
                                MenuTexts.get("panel.change", input.name, address.apply(cells)),
                                () -> goTo.accept(cells)))));
    }

    /** The inputs of a refused call, which has no values for them. */
    void addTyped() {
        if (!inputs.isEmpty()) {
            addHeading("panel.read");
        }
        for (Provenance input : inputs) {
            String unit = input.unit.isEmpty() && input.value.isNumber()
                    ? input.quantity.map(known -> MenuTexts.shown(known.unit())).orElse("")
                    : input.unit;
            addInput(input, (input.subject() + " = " + typedValue(input) + " " + unit).trim());
        }
    }

    /** False if there is none. */
    boolean addSolution() {
        if (solution == null) {
            addTyped();
            return false;
        }
        List<Step> given = solution.givenInputs();
        Predicate<Step> idle = step -> solution.unreached().contains(step.quantity);
        addSection("panel.given", given, idle.negate().and(step -> !replacesRule(step.quantity)), this::addGiven);
        addSection("panel.replaced", given, idle.negate().and(step -> replacesRule(step.quantity)), this::addGiven);
        addSection("panel.idle", given, idle, this::addGiven);
        addSection("panel.estimates", steps, this::isEstimate, this::addAssumed);
        addSection("panel.defaults", steps, step -> step.origin == Step.Origin.DEFAULT, this::addAssumed);
        addSection("panel.table", steps, Step::isLookedUp, this::addAssumed);
        addSection("panel.notes", remarks(Remark.Level.NOTE), note -> true, note -> {
            add(Look.TEXT, MenuTexts.shown(note.text));
        });
        addSection(
                "panel.working",
                steps,
                step -> step.origin == Step.Origin.COMPUTED && !step.isLookedUp(),
                this::addStep);
        return true;
    }

    private <T> void addSection(String heading, List<T> all, Predicate<T> belongs, Consumer<T> write) {
        List<T> own = all.stream().filter(belongs).collect(Collectors.toList());
        if (!own.isEmpty()) {
            addHeading(heading);
            own.forEach(write);
        }
    }

    private List<Remark> remarks(Remark.Level level) {
        return solution.remarks().stream()
                .filter(remark -> remark.level == level)
                .collect(Collectors.toList());
    }

    /** Whether it is usually computed: it has a rule that is no mere default, and the sample case does not give it. */
    private static boolean replacesRule(Quantity quantity) {
        Optional<String> blank = quantity.whenBlank().map(MenuTexts::shown);
        return quantity instanceof Scalar
                && ((Scalar) quantity).rule != null
                && !quantity.sample().isPresent()
                && blank.equals(Optional.of(MenuTexts.shown(Texts.COMMON.get("blank.computed"))));
    }

    /** A value that could have been given, and of whose computing the model takes note. */
    private boolean isEstimate(Step step) {
        return step.origin == Step.Origin.COMPUTED
                && !step.isLookedUp()
                && step.quantity.isOffered()
                && remarks(Remark.Level.NOTE).stream()
                        .anyMatch(note -> note.text.subject().equals(step.quantity.name()));
    }

    private void addGiven(Step step) {
        Optional<Provenance> typed = inputs.stream()
                .filter(input -> input.quantity.equals(Optional.of(step.quantity)))
                .findFirst();
        if (typed.isPresent()) {
            addInput(typed.get(), StepTexts.stated(step));
        } else {
            addAssumed(step);
        }
    }

    /** What it was taken for; then its meaning, and what was typed where. */
    private void addInput(Provenance input, String understood) {
        Optional<CellRangeAddress> cells = call.cellsOf(input);
        String headline = understood
                + input.quantity
                        .map(known -> DASH + MenuTexts.shown(known.meaning()))
                        .orElse("");
        lines.add(
                cells.isPresent() ? new Line(headline, () -> goTo.accept(cells.get())) : new Line(Look.TEXT, headline));
        String typed = (input.name + " = " + typedValue(input) + " " + input.unit).trim();
        add(Look.DETAIL, cells.map(address).orElse(MenuTexts.get("panel.inFormula")) + ": " + typed);
    }

    private static String typedValue(Provenance input) {
        if (input.isTable) {
            return MenuTexts.get("panel.aTable");
        }
        return input.value.isNumber()
                ? MenuTexts.shown(Text.exact(input.value.number()))
                : Text.start(input.value.word(), 60);
    }

    private void addAssumed(Step step) {
        add(Look.TEXT, StepTexts.stated(step) + DASH + MenuTexts.shown(step.quantity.meaning()));
    }

    private void addStep(Step step) {
        addAssumed(step);
        String symbol = step.quantity.symbol() + " = ";
        String formula = MenuTexts.shown(step.formulaInSymbols());
        String numbers = StepTexts.withNumbers(step);
        String detail = ((formula.isEmpty() ? "" : symbol + formula) + "   " + step.equation()).trim()
                + (numbers.isEmpty() ? "" : "\n" + symbol + numbers);
        if (!detail.isEmpty()) {
            add(Look.DETAIL, UNBROKEN.matcher(detail).find() ? detail.replace("·", " · ") : detail);
        }
    }
}
