package org.heatsheet.cells.call;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.heatsheet.NoConvergence;
import org.heatsheet.catalogue.Catalogue;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.CellTexts;
import org.heatsheet.cells.ErrorNumbers;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.input.InputReader;
import org.heatsheet.cells.input.Provenance;
import org.heatsheet.cells.sweep.SweptInputs;
import org.heatsheet.math.Cache;
import org.heatsheet.model.Case;
import org.heatsheet.model.Model;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Remark;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.solving.WorkedSolution;
import org.heatsheet.text.Language;
import org.heatsheet.text.Refusal;
import org.heatsheet.text.Text;
import org.heatsheet.text.Texts;

/** A function that users type. It never throws: whatever goes wrong becomes an error value with a reason. */
public abstract class SheetFunction {
    private final String name;
    private final Text description;
    private final List<Argument> arguments = new ArrayList<>();

    protected SheetFunction(String name, Text description) {
        this.name = name;
        this.description = description;
    }

    /** A function that the cell layer's own bundle describes. */
    protected SheetFunction(String name) {
        this(name, CellTexts.get(name));
    }

    public final String name() {
        return name;
    }

    public final Text description() {
        return description;
    }

    public final List<Argument> arguments() {
        return Collections.unmodifiableList(arguments);
    }

    /** Arguments missing from the end count as omitted. */
    public final Grid call(List<Grid> given) {
        Text reason;
        try {
            return compute(given);
        } catch (RuntimeException failure) {
            reason = CellTexts.reason(failure);
        } catch (OutOfMemoryError full) {
            Cache.clearAll();
            reason = CellTexts.get("outOfMemory");
        }
        return Grid.of(refused(reason.in(Language.current())));
    }

    /** The worked solution behind one place of the result; empty if the call is refused or has no model behind it. */
    public final Optional<WorkedSolution> solution(List<Grid> given, int row, int column) {
        try {
            return work(given, row, column);
        } catch (Refusal | NoConvergence toldByTheResult) {
            return Optional.empty();
        }
    }

    /** Whether each cell of the result has a solution of its own, rather than being part of a table about one case. */
    public boolean sweeps() {
        return false;
    }

    /**
     * The remarks on each row and column of the result, from arguments that are read once. A refusal is one remark for each
     * of its causes, also where the function reports it as a text or a level.
     */
    public final BiFunction<Integer, Integer, List<Remark>> remarks(List<Grid> given) {
        BiFunction<Integer, Integer, Optional<WorkedSolution>> solutions;
        try {
            solutions = solutions(given);
        } catch (RuntimeException failure) {
            return (row, column) -> asRemarks(failure);
        }
        return (row, column) -> {
            try {
                return solutions.apply(row, column).map(WorkedSolution::remarks).orElse(Collections.emptyList());
            } catch (RuntimeException failure) {
                return asRemarks(failure);
            }
        };
    }

    private static List<Remark> asRemarks(RuntimeException failure) {
        if (!(failure instanceof Refusal)) {
            return Collections.singletonList(new Remark(Remark.Level.REFUSAL, CellTexts.reason(failure)));
        }
        List<Remark> remarks = new ArrayList<>();
        for (Text cause : ((Refusal) failure).causes()) {
            remarks.add(new Remark(Remark.Level.REFUSAL, CellTexts.reason(new Refusal(cause))));
        }
        ((Refusal) failure).warnings().forEach(warning -> remarks.add(new Remark(Remark.Level.WARNING, warning)));
        return remarks;
    }

    /**
     * The inputs that hold at one place of the result, without those that later ones override. A refused call gives
     * those that could be read; the subjects of its {@link #remarks} tell which are at fault.
     */
    public List<Provenance> inputs(List<Grid> given, int row, int column) {
        int last = arguments.size() - 1;
        if (last < 0 || arguments.get(last).use != Argument.Use.REPEATED) {
            return Collections.emptyList();
        }
        try {
            Model model = Catalogue.named().values().stream()
                    .filter(named -> named.functions().stream()
                            .anyMatch(own -> own.name().equals(name)))
                    .findFirst()
                    .orElseGet(() -> model(given));
            return InputReader.provenance(model, given, last, row, column);
        } catch (Refusal noSuchModel) {
            return Collections.emptyList();
        }
    }

    protected BiFunction<Integer, Integer, Optional<WorkedSolution>> solutions(List<Grid> given) {
        return (row, column) -> work(given, row, column);
    }

    /** The quantity whose cell unit a place of the result is in; empty for a table, a verdict or a refused call. */
    public Optional<Quantity> answered(List<Grid> given, int row, int column) {
        return Optional.empty();
    }

    protected abstract Grid compute(List<Grid> given);

    protected Optional<WorkedSolution> work(List<Grid> given, int row, int column) {
        return Optional.empty();
    }

    protected Cell refused(String message) {
        return ErrorNumbers.OF_THIS_RUN.errorFor(message);
    }

    protected final void declare(String argument, Argument.Use use, Text help) {
        arguments.add(new Argument(argument, use, help));
    }

    /** An argument whose help is under the key "FUNCTION.argument". */
    protected final void declare(String argument, Argument.Use use) {
        declare(argument, use, CellTexts.get(name + "." + argument));
    }

    protected final void declareModel() {
        declare(
                "model",
                Argument.Use.REQUIRED,
                CellTexts.get(
                        "argument.model", language -> Catalogue.named().listed().in(language)));
    }

    protected final void declareInputs() {
        declare("inputs", Argument.Use.REPEATED, CellTexts.get("argument.inputs"));
    }

    protected final void declareTolerances() {
        declare("tolerances", Argument.Use.REQUIRED, CellTexts.get("argument.tolerances"));
    }

    /** The case of a function that cannot be swept; its inputs start at argument {@code first}. */
    protected final Case oneCase(List<Grid> given, int first) {
        SweptInputs inputs = SweptInputs.read(model(given), argumentsFrom(given, first));
        if (inputs.shape.size() > 1) {
            throw CellTexts.refusal("oneCaseOnly", Text.plain(name));
        }
        return inputs.at(0, 0);
    }

    protected static Scalar numeric(Quantity quantity) {
        if (!(quantity instanceof Scalar)) {
            throw CellTexts.refusal("wordForNumber", quantity);
        }
        return (Scalar) quantity;
    }

    protected static Cell finite(double value, Quantity quantity) {
        if (!Double.isFinite(value)) {
            throw Texts.COMMON.refusal("notFinite", quantity, quantity.meaning());
        }
        return Cell.of(value);
    }

    protected static Grid argument(List<Grid> given, int index) {
        return index < given.size() ? given.get(index) : Grid.OMITTED;
    }

    protected static List<Grid> argumentsFrom(List<Grid> given, int index) {
        return given.subList(Math.min(index, given.size()), given.size());
    }

    /** The cell of an argument that cannot be swept. */
    protected static Cell single(String name, Grid argument) {
        if (argument.isRange()) {
            throw CellTexts.refusal("notSingle", Text.plain(name));
        }
        return argument.first();
    }

    /** Empty if the cell stands for an omitted word. */
    protected static String word(Cell cell) {
        return cell.isNoWord() ? "" : cell.word();
    }

    /** The model that the first argument names. */
    protected static Model model(List<Grid> given) {
        return Catalogue.named().read("model", word(single("model", argument(given, 0))));
    }
}
