package org.heatsheet.calc.calls;

import com.sun.star.table.CellRangeAddress;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heatsheet.calc.addin.RecordedCall;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.ErrorNumbers;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.call.SheetFunction;
import org.heatsheet.cells.input.Provenance;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Remark;
import org.heatsheet.model.solving.WorkedSolution;
import org.heatsheet.text.Text;

/** One HeatSheet call of a formula, in words. Of a sweep, it is the one value that the cell shows. */
public final class ExplainedCall {
    /** A copy of the document has its inputs to 15 digits. */
    private static final double SAME_NUMBER = 1e-11;

    private final RecordedCall call;
    private final CallSite site;
    private final Cell shown;
    private int row;
    private int column;

    /** The cell at {@code place}, one of the formula's {@code cells}, shows {@code shown}. The site may be null. */
    ExplainedCall(RecordedCall call, CallSite site, CellRangeAddress cells, CellPosition place, Cell shown) {
        this.call = call;
        this.site = site;
        this.shown = shown;
        Grid result = call.result;
        boolean turned = site != null && site.route == CallSite.Route.TURNED;
        int down = place.row - cells.StartRow;
        int along = place.column - cells.StartColumn;
        row = within(turned ? along : down, result.rows());
        column = within(turned ? down : along, result.columns());
        if (!isShown() && (site == null || !site.fillsCell())) {
            find();
        }
    }

    private static int within(int index, int size) {
        return index < size ? index : 0;
    }

    /** INDEX or MAX may have taken the value from elsewhere in the result. */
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
        if (Operand.isError(one) || Operand.isError(other)) {
            return ErrorNumbers.numberOf(one) == ErrorNumbers.numberOf(other);
        }
        return Objects.equals(one.text(), other.text())
                && Math.abs(one.number() - other.number()) <= SAME_NUMBER * Math.abs(other.number());
    }

    /** Whether its result is what the cell shows. */
    public boolean isShown() {
        return same(call.result.at(row, column), shown);
    }

    /** Whether the cell is made from its result, as against only testing or searching it. */
    public boolean reachesCell() {
        return site != null && site.fillsCell() || isShown();
    }

    public SheetFunction function() {
        return call.function;
    }

    public boolean givesError() {
        return Operand.isError(call.result.at(row, column));
    }

    /** Empty for a table, a verdict or a call that cannot be read. */
    public Optional<Quantity> quantity() {
        return call.function.answered(call.arguments, row, column);
    }

    /** Such as "812.4 K". */
    public String value() {
        Cell value = call.result.at(row, column);
        if (givesError()) {
            return MenuTexts.get("explain.anError");
        }
        Text plain = value.isNumber() ? Text.number(value.number(), StepTexts.DIGITS) : Text.quoted(value.text());
        return MenuTexts.shown(
                quantity().map(found -> found.unit().after(plain)).orElse(plain));
    }

    /** Such as "theta, the mean temperature rise". */
    public Optional<String> meaning() {
        String key = call.function.name().equals("HEAT_UNCERTAINTY") ? "explain.uncertaintyOf" : "explain.quantity";
        return quantity().map(found -> MenuTexts.get(key, found.name(), MenuTexts.shown(found.meaning())));
    }

    /** Such as "row 2, column 1 of its 5 × 1 results"; empty for a single value. */
    public Optional<String> placeInResult() {
        String size = call.result.rows() + " × " + call.result.columns();
        return call.result.isRange()
                ? Optional.of(MenuTexts.get("explain.place", String.valueOf(row + 1), String.valueOf(column + 1), size))
                : Optional.empty();
    }

    /** Such as "CONTACT_TEMP gives 812.4 K: theta, the mean temperature rise". */
    public String outcome() {
        return MenuTexts.get("explain.gives", call.function.name(), value())
                + meaning().map(meaning -> ": " + meaning).orElse("")
                + placeInResult().map(place -> " (" + place + ")").orElse("");
    }

    /** The cells that its results would fill from {@code corner}; empty if it has one, or a function picks from them. */
    public Optional<CellRangeAddress> wouldFill(CellPosition corner) {
        int rows = call.result.rows();
        int columns = call.result.columns();
        return site != null && site.fillsCell() && call.result.isRange()
                ? Optional.of(
                        site.route == CallSite.Route.TURNED
                                ? corner.spanning(rows, columns)
                                : corner.spanning(columns, rows))
                : Optional.empty();
    }

    public Optional<WorkedSolution> solution() {
        return call.function.solution(call.arguments, row, column);
    }

    public List<Provenance> inputs() {
        return call.function.inputs(call.arguments, row, column);
    }

    /** The cells of an input's value; empty if the formula itself holds or computes it. */
    public Optional<CellRangeAddress> cellsOf(Provenance input) {
        return source(input.argument)
                .map(range -> input.isTable
                        ? range
                        : new CellPosition(range.Sheet, range.StartColumn + input.column, range.StartRow + input.row)
                                .spanning(1, 1));
    }

    /** All the cells that its arguments refer to. */
    public List<CellRangeAddress> sources() {
        return IntStream.range(0, call.arguments.size())
                .mapToObj(this::source)
                .filter(Optional::isPresent)
                .map(Optional::get)
                .collect(Collectors.toList());
    }

    private Optional<CellRangeAddress> source(int argument) {
        return site == null ? Optional.empty() : site.source(argument);
    }

    /** Each reason why the call is refused, also where it says so in a text or a level. */
    public List<Text> causes() {
        List<Text> causes = remarks(Remark.Level.REFUSAL);
        if (!givesError()) {
            return causes;
        }
        String reason = ErrorNumbers.OF_THIS_RUN.explain(ErrorNumbers.numberOf(call.result.at(row, column)));
        boolean told = causes.stream().anyMatch(cause -> reason.contains(MenuTexts.shown(cause)));
        return told ? causes : Collections.singletonList(Text.plain(reason));
    }

    /** A refused call may have warnings too. */
    public List<Text> remarks(Remark.Level level) {
        return call.function.remarks(call.arguments).apply(row, column).stream()
                .filter(remark -> remark.level == level)
                .map(remark -> remark.text)
                .collect(Collectors.toList());
    }

    /** The first of its {@link #causes}. */
    public Optional<String> refusal() {
        return causes().stream().findFirst().map(MenuTexts::shown);
    }
}
