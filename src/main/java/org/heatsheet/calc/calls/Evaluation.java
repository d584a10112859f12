package org.heatsheet.calc.calls;

import com.sun.star.table.CellRangeAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.heatsheet.calc.addin.RecordedCall;
import org.heatsheet.calc.calls.CallSite.Route;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.ErrorNumbers;
import org.heatsheet.cells.Grid;

/** Finds the HeatSheet calls that one formula makes. It works out only their arguments, and the conditions over them. */
final class Evaluation {
    /** The functions that it works out itself, because they choose, or use references or errors. */
    static final List<String> WORDS = Arrays.asList(
            "IF",
            "CHOOSE",
            "IFERROR",
            "IFNA",
            "INDEX",
            "ROW",
            "COLUMN",
            "ROWS",
            "COLUMNS",
            "TRANSPOSE",
            "ISERROR",
            "ISBLANK",
            "NA");

    final List<CallSite> sites = new ArrayList<>();

    private final ReferredCells cells;
    private final CalcFunctions functions;
    private final CellPosition place;
    private final boolean inArray;
    private final Map<Term, Operand> values = new HashMap<>();
    private final Map<Term, RecordedCall> calls = new HashMap<>();
    private final Set<Term> visited = new HashSet<>();
    private boolean complete = true;

    /** With no {@code functions} it works out nothing but constants, references and whole HeatSheet calls. */
    Evaluation(Term formula, CellPosition place, boolean inArray, ReferredCells cells, CalcFunctions functions) {
        this.place = place;
        this.inArray = inArray;
        this.cells = cells;
        this.functions = functions;
        visit(formula, true, Route.STRAIGHT);
    }

    /** Whether its sites hold all the calls that Calc makes, and no others. */
    boolean isComplete() {
        return complete;
    }

    private boolean isPlain() {
        return functions == null;
    }

    private void visit(Term term, boolean certain, Route route) {
        if (!term.callsHeatSheet || !visited.add(term) || isPlain() && !complete) {
            return;
        }
        if (term.kind == Term.Kind.BRANCH) {
            visitBranches(term, certain, route);
        } else if (term.kind == Term.Kind.UNREAD) {
            complete = false;
        } else {
            Route inner = "TRANSPOSE".equals(term.word) ? route.turned() : Route.INDIRECT;
            term.parts.forEach(part -> visit(part, certain, term.kind == Term.Kind.OPERATOR ? route : inner));
            if (term.function != null) {
                complete &= value(term) != Operand.UNKNOWN;
                sites.add(new CallSite(term.function, arguments(term), calls.get(term), certain, route));
            }
        }
    }

    private void visitBranches(Term term, boolean certain, Route route) {
        visit(term.parts.get(0), certain, catchesErrors(term) ? route : Route.INDIRECT);
        List<Term> branches = term.parts.subList(1, term.parts.size());
        if (branches.stream().anyMatch(branch -> branch.callsHeatSheet)) {
            Optional<Term> taken = taken(term);
            complete &= taken.isPresent();
            if (taken.isPresent()) {
                visit(taken.get(), certain, route);
            } else {
                branches.forEach(branch -> visit(branch, false, route));
            }
        }
    }

    private static boolean catchesErrors(Term term) {
        return "IFERROR".equals(term.word) || "IFNA".equals(term.word);
    }

    /** The part whose value a branching function has; empty if only Calc can tell. */
    private Optional<Term> taken(Term term) {
        Operand first = value(term.parts.get(0));
        Cell error = first.firstError();
        int index = -1;
        if (first == Operand.UNKNOWN || first.grid.isRange() && (error != null || !catchesErrors(term))) {
            return Optional.empty();
        } else if (catchesErrors(term)) {
            index = error == null ? 0 : afterError(term.word, ErrorNumbers.numberOf(error));
        } else if (!term.word.isEmpty()) {
            index = error == null ? chosen(term.word, first) : 0;
        }
        return index >= 0 && index < term.parts.size() ? Optional.of(term.parts.get(index)) : lastOfIf(term, index);
    }

    private static int afterError(String function, int error) {
        if ("IFERROR".equals(function) || error == CellErrors.NOT_AVAILABLE) {
            return 1;
        }
        return error == CellErrors.UNTOLD ? -1 : 0;
    }

    private static int chosen(String function, Operand first) {
        double number = first.values().first().number();
        if (!first.isOneNumber()) {
            return -1;
        }
        if ("IF".equals(function)) {
            return number == 0 ? 2 : 1;
        }
        return number >= 1 && number == Math.rint(number) ? (int) number : -1;
    }

    /** An IF with no last branch gives FALSE, which is the value of its condition. */
    private static Optional<Term> lastOfIf(Term term, int index) {
        return "IF".equals(term.word) && index == 2 ? Optional.of(term.parts.get(0)) : Optional.empty();
    }

    private List<Operand> arguments(Term term) {
        return term.parts.stream().map(this::value).collect(Collectors.toList());
    }

    /** Each is worked out once, as names may share a part many times over. */
    private Operand value(Term term) {
        Operand value = values.get(term);
        if (value == null) {
            value = workOut(term);
            values.put(term, value);
        }
        return value;
    }

    private Operand workOut(Term term) {
        switch (term.kind) {
            case OPERAND:
                return cells.of(term.token.Data, place);
            case OMITTED:
                return Operand.OMITTED;
            case BRANCH:
                return taken(term)
                        .map(this::value)
                        .filter(value -> value != Operand.OMITTED)
                        .orElse(Operand.UNKNOWN);
            case UNREAD:
                return Operand.UNKNOWN;
            default:
                return applied(term);
        }
    }

    private Operand applied(Term term) {
        if (term.function == null && term.word.isEmpty()) {
            return Operand.UNKNOWN;
        }
        List<Operand> arguments = arguments(term);
        if (arguments.contains(Operand.UNKNOWN)) {
            return Operand.UNKNOWN;
        }
        if (term.function != null) {
            return called(term, arguments);
        }
        if (term.kind == Term.Kind.OPERATOR) {
            boolean unsure = isPlain() && arguments.size() > 1
                    || arguments.contains(Operand.OMITTED)
                    || !inArray && arguments.stream().anyMatch(Operand::isRangeOfSheet);
            return unsure ? Operand.UNKNOWN : Operators.apply(term.word, arguments);
        }
        if (isPlain()) {
            return Operand.UNKNOWN;
        }
        return WORDS.contains(term.word) ? own(term.word, arguments) : functions.apply(term.word, arguments, inArray);
    }

    private Operand called(Term term, List<Operand> arguments) {
        List<Grid> given = arguments.stream().map(Operand::values).collect(Collectors.toList());
        Optional<Cell> error = arguments.stream()
                .map(argument -> errorOf(argument, term))
                .filter(Objects::nonNull)
                .findFirst();
        if ("HEAT_WHY".equals(term.function.name())) {
            // It takes a reference, and is told the error there.
            given = Arrays.asList(Grid.of(error.orElse(ErrorNumbers.error(0))));
        } else if (error.isPresent()) {
            // Calc does not call an add-in with an error.
            return isPlain() ? Operand.UNKNOWN : new Operand(Grid.of(error.get()));
        }
        while (!given.isEmpty() && given.get(given.size() - 1) == Grid.OMITTED) {
            given.remove(given.size() - 1);
        }
        RecordedCall call =
                isPlain() ? RecordedCall.made(term.function, given) : RecordedCall.begun(term.function, given);
        calls.put(term, call);
        return new Operand(call.result);
    }

    private static Cell errorOf(Operand argument, Term call) {
        Cell error = argument.firstError();
        boolean lost = error != null && argument.grid.isRange() && !"HEAT_WHY".equals(call.function.name());
        return lost ? ErrorNumbers.error(CellErrors.BAD_ARGUMENT) : error;
    }

    private Operand own(String name, List<Operand> arguments) {
        if (arguments.isEmpty()) {
            if ("NA".equals(name)) {
                return new Operand(Grid.of(ErrorNumbers.error(CellErrors.NOT_AVAILABLE)));
            }
            return inArray ? Operand.UNKNOWN : position(name, place);
        }
        Operand first = arguments.get(0);
        boolean isRange = first.grid.isRange();
        switch (name) {
            case "INDEX":
                return indexed(first, arguments.subList(1, arguments.size()));
            case "TRANSPOSE":
                return inArray ? new Operand(first.grid.transposed()) : Operand.UNKNOWN;
            case "ROWS":
                return Operand.of(first.grid.rows());
            case "COLUMNS":
                return Operand.of(first.grid.columns());
            case "ISERROR":
                return isRange ? Operand.UNKNOWN : Operand.of(first.firstError() == null ? 0 : 1);
            case "ISBLANK":
                return isRange ? Operand.UNKNOWN : Operand.of(first.isEmptyCell ? 1 : 0);
            default:
                return isRange || first.source == null
                        ? Operand.UNKNOWN
                        : position(name, CellPosition.firstOf(first.source));
        }
    }

    private static Operand position(String name, CellPosition cell) {
        if ("ROW".equals(name) || "COLUMN".equals(name)) {
            return Operand.of(1 + ("ROW".equals(name) ? cell.row : cell.column));
        }
        return Operand.UNKNOWN;
    }

    /** A row or column of 0 stands for all. A part of a reference is a reference, so that its cells can be named. */
    private Operand indexed(Operand whole, List<Operand> indices) {
        Grid grid = whole.grid;
        int[] at = new int[2];
        if (indices.isEmpty() || indices.size() > at.length) {
            return Operand.UNKNOWN;
        }
        for (int i = 0; i < indices.size(); i++) {
            int axis = indices.size() == 1 && grid.rows() == 1 ? 1 : i;
            at[axis] = index(indices.get(i), axis == 0 ? grid.rows() : grid.columns());
        }
        return at[0] < 0 || at[1] < 0 ? Operand.UNKNOWN : part(whole, at[0], at[1]);
    }

    /** Negative if it is no whole number up to {@code most}. */
    private static int index(Operand given, int most) {
        double index = given.values().first().number();
        boolean usable = given == Operand.OMITTED || given.isOneNumber() && index == Math.rint(index);
        return usable && index <= most ? (int) index : -1;
    }

    private Operand part(Operand whole, int row, int column) {
        int top = Math.max(0, row - 1);
        int left = Math.max(0, column - 1);
        int rows = row == 0 ? whole.grid.rows() : 1;
        int columns = column == 0 ? whole.grid.columns() : 1;
        CellRangeAddress source = whole.source;
        if (source == null) {
            return new Operand(new Grid(rows, columns, (r, c) -> whole.grid.at(top + r, left + c)));
        }
        CellPosition corner = new CellPosition(source.Sheet, source.StartColumn + left, source.StartRow + top);
        return rows * columns == 1 ? cells.cell(corner) : cells.range(corner.spanning(columns, rows));
    }
}
