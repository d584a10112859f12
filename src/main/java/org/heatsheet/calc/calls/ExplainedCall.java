package org.heatsheet.calc.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.heatsheet.calc.addin.RecordedCall;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.ErrorNumbers;
import org.heatsheet.cells.Grid;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Remark;
import org.heatsheet.model.solving.WorkedSolution;
import org.heatsheet.text.Text;

/** One HeatSheet call of a formula, in words. Of a sweep, it is the one value that the cell shows. */
public final class ExplainedCall {
    /** The copy that made the call has its inputs to 15 digits. */
    private static final double SAME_NUMBER = 1e-11;

    private final RecordedCall call;
    private final Cell shown;
    private int row;
    private int column;

    /** The cell shows {@code shown}, and has this place in its array formula. */
    ExplainedCall(RecordedCall call, int rowInArray, int columnInArray, Cell shown) {
        this.call = call;
        this.shown = shown;
        Grid result = call.result;
        row = rowInArray < result.rows() ? rowInArray : 0;
        column = columnInArray < result.columns() ? columnInArray : 0;
        if (!same(result.at(row, column), shown)) {
            find();
        }
    }

    /** INDEX, MAX or TRANSPOSE may have taken the value from elsewhere in the result. */
    private void find() {
        for (int r = 0; r < call.result.rows(); r++) {
            for (int c = 0; c < call.result.columns(); c++) {
                if (same(call.result.at(r, c), shown)) {
                    row = r;
                    column = c;
                    return;
                }
            }
        }
    }

    private static boolean same(Cell one, Cell other) {
        return Objects.equals(one.text(), other.text())
                && Math.abs(one.number() - other.number()) <= SAME_NUMBER * Math.abs(other.number());
    }

    /** Whether its result is what the cell shows. */
    boolean isShown() {
        return same(call.result.at(row, column), shown);
    }

    /** Such as "CONTACT_TEMP gives 812.4 K: theta, the mean temperature rise". */
    public String outcome() {
        Cell value = call.result.at(row, column);
        Optional<Quantity> quantity = call.function.answered(call.arguments, row, column);
        String result = MenuTexts.get("explain.anError");
        if (ErrorNumbers.numberOf(value) == 0) {
            Text plain = value.isNumber() ? Text.number(value.number(), StepTexts.DIGITS) : Text.quoted(value.text());
            result = MenuTexts.shown(
                    quantity.map(found -> found.unit().after(plain)).orElse(plain));
        }
        String outcome = MenuTexts.get("explain.gives", call.function.name(), result);
        if (quantity.isPresent()) {
            String key = call.function.name().equals("HEAT_UNCERTAINTY") ? "explain.uncertaintyOf" : "explain.quantity";
            outcome = MenuTexts.get(
                    key,
                    outcome,
                    quantity.get().name(),
                    MenuTexts.shown(quantity.get().meaning()));
        }
        if (!call.result.isRange()) {
            return outcome;
        }
        return MenuTexts.get(
                "explain.givesAt",
                outcome,
                String.valueOf(row + 1),
                String.valueOf(column + 1),
                call.result.rows() + " × " + call.result.columns());
    }

    public Optional<WorkedSolution> solution() {
        return call.function.solution(call.arguments, row, column);
    }

    /** Why the call is refused, also where it says so in a text or a level. */
    public Optional<String> refusal() {
        int error = ErrorNumbers.numberOf(call.result.at(row, column));
        if (error != 0) {
            return Optional.of(ErrorNumbers.OF_THIS_RUN.explain(error));
        }
        return call.function.remarks(call.arguments).apply(row, column).stream()
                .filter(remark -> remark.level == Remark.Level.REFUSAL)
                .map(remark -> MenuTexts.shown(remark.text))
                .findFirst();
    }

    /** The warnings, notes and idle inputs; without a solution, why the call was refused or what the function does. */
    public String remarks(Optional<WorkedSolution> solution) {
        if (!solution.isPresent() || ErrorNumbers.numberOf(call.result.at(row, column)) != 0) {
            return refusal()
                    .map(reason -> MenuTexts.get("remark.refusal", reason))
                    .orElse(MenuTexts.shown(call.function.description()));
        }
        WorkedSolution found = solution.get();
        List<String> lines = new ArrayList<>();
        if (found.level() != Remark.Level.WARNING) {
            lines.add(MenuTexts.get("explain.noWarnings"));
        }
        addRemarks(lines, found, Remark.Level.WARNING);
        // The remarks of a whole case name them already.
        if (found.asked().isPresent() && !found.unreached().isEmpty()) {
            lines.add(MenuTexts.get("explain.unreached", MenuTexts.shown(Text.joined(", ", found.unreached()))));
        }
        addRemarks(lines, found, Remark.Level.NOTE);
        return String.join("\n", lines);
    }

    private static void addRemarks(List<String> lines, WorkedSolution solution, Remark.Level level) {
        solution.remarks().stream()
                .filter(remark -> remark.level == level)
                .map(StepTexts::remark)
                .forEach(lines::add);
    }
}
