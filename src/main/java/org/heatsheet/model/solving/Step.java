package org.heatsheet.model.solving;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.heatsheet.model.Case;
import org.heatsheet.model.GivenTable;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.Value;
import org.heatsheet.model.formula.Expression;
import org.heatsheet.model.formula.Notation;
import org.heatsheet.text.Text;

/** One line of a worked solution. Every form of its formula comes from the quantity's one {@link Notation}. */
public final class Step {
    /** Where a value came from. */
    public enum Origin {
        GIVEN,
        DEFAULT,
        COMPUTED
    }

    public final Quantity quantity;
    public final Value value;
    public final Origin origin;
    private final Case solved;
    public final Notation notation;

    Step(Case solved, Quantity quantity) {
        this.solved = solved;
        this.quantity = quantity;
        Scalar scalar = quantity instanceof Scalar ? (Scalar) quantity : null;
        value = solved.shownOrSize(quantity);
        notation = scalar == null || solved.has(quantity) ? Notation.NONE : scalar.notation.apply(solved);
        if (solved.has(quantity)) {
            origin = Origin.GIVEN;
        } else {
            origin = scalar == null || scalar.isDefault(formula()) ? Origin.DEFAULT : Origin.COMPUTED;
        }
    }

    /** In the names that users type; empty for a given value or a fixed default. */
    public String formula() {
        return solved.model().inNames(notation);
    }

    /** In the course's symbols. */
    public Text formulaInSymbols() {
        return solved.model().inSymbols(notation);
    }

    /** The source's number for the formula, such as "(1.2)"; empty if it has none. */
    public String equation() {
        String number = notation == Notation.NONE ? "" : ((Scalar) quantity).equation.apply(solved);
        return number.isEmpty() ? "" : "(" + number + ")";
    }

    /** Whether it is read from a built-in table, so that a plain formula holds just its number. */
    public boolean isLookedUp() {
        return notation.isLookedUp();
    }

    /** The rows of an input that is given as a table, in cell units. */
    public Optional<double[][]> table() {
        return solved.givenTable(quantity).map(GivenTable::asGiven);
    }

    /** The formula with its numbers put in, in cell units; empty if there is no closed form. */
    public Optional<Text> withNumbers() {
        return closedForm().map(form -> form.withNumbers(name -> valueOf(named(name))));
    }

    /** A plain Calc formula with all the digits of its numbers; empty if there is no closed form. */
    public Optional<String> calcFormula() {
        return calcFormula(source -> Notation.calcNumber(valueOf(source)));
    }

    /** A plain Calc formula over the cells that hold its {@link #sources} in cell units. */
    public Optional<String> calcFormula(Function<Quantity, String> cellOf) {
        return closedForm().map(form -> form.calcFormula(name -> cellOf.apply(named(name))));
    }

    /** What the closed form gives for other values of its sources, in cell units. */
    public Optional<Double> evaluate(ToDoubleFunction<Quantity> valueOf) {
        return closedForm().map(form -> form.evaluate(name -> valueOf.applyAsDouble(named(name))));
    }

    /** The quantities that its closed form names, or else all that its rule rests on. */
    public List<Quantity> sources() {
        return notation.expression()
                .map(form -> form.names().stream().map(this::named).collect(Collectors.toList()))
                .orElseGet(() -> solved.sourcesOf(quantity));
    }

    /** What the model declares must stay true for it. A given step has none. */
    public Optional<StepCondition> condition() {
        boolean replaced = origin == Origin.GIVEN && quantity instanceof Scalar && ((Scalar) quantity).rule != null;
        return Optional.of(quantity instanceof Scalar && !replaced ? ((Scalar) quantity).condition.apply(solved) : "")
                .filter(comparison -> !comparison.isEmpty())
                .map(comparison -> new StepCondition(solved.model(), comparison));
    }

    private Optional<Expression> closedForm() {
        if (isLookedUp()) {
            return Optional.of(Expression.of(value.number()));
        }
        return notation.expression()
                .filter(form -> form.names().stream().map(this::named).noneMatch(this::isTable))
                .map(form -> form.inCellUnits(name -> named(name).unit(), quantity.unit()));
    }

    private boolean isTable(Quantity source) {
        return solved.givenTable(source).isPresent();
    }

    private Quantity named(String name) {
        return solved.model().quantity(name);
    }

    private double valueOf(Quantity source) {
        return solved.inCellUnit((Scalar) source);
    }
}
