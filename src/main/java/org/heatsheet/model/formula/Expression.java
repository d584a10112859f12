package org.heatsheet.model.formula;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.heatsheet.text.Text;
import org.heatsheet.units.Unit;

/** A closed form as an immutable tree. Once it is {@link #inCellUnits}, its names stand for what cells show. */
public final class Expression {
    /** A line with numbers gives its value to this many digits. */
    public static final int DIGITS_SHOWN = 5;

    private static final int MOST_DIGITS = 17;

    public final Operation operation;
    public final double number;
    public final String name;
    public final List<Expression> operands;

    private Expression(Operation operation, double number, String name, Expression... operands) {
        this.operation = operation;
        this.number = number;
        this.name = name;
        this.operands = Collections.unmodifiableList(Arrays.asList(operands));
    }

    public static Expression of(double number) {
        return new Expression(Operation.NUMBER, number, null);
    }

    static Expression named(Operation kind, String name, Expression... arguments) {
        return new Expression(kind, 0, name, arguments);
    }

    static Expression of(Operation operation, Expression... operands) {
        return new Expression(operation, 0, null, operands);
    }

    public Expression operand(int index) {
        return operands.get(index);
    }

    /** The same operation on changed operands. */
    Expression map(UnaryOperator<Expression> change) {
        return operands.isEmpty()
                ? this
                : named(operation, name, operands.stream().map(change).toArray(Expression[]::new));
    }

    /** The quantities that it uses, from left to right. */
    public Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        if (name != null) {
            names.add(name);
        }
        operands.forEach(operand -> names.addAll(operand.names()));
        return names;
    }

    /** The same formula between cell units, with the factors that this needs. */
    public Expression inCellUnits(Function<String, Unit> unitOf, Unit ofResult) {
        return new Rescaling(name -> UnitFactor.of(unitOf.apply(name))).apply(this, UnitFactor.of(ofResult));
    }

    public double evaluate(ToDoubleFunction<String> valueOf) {
        if (name != null) {
            return valueOf.applyAsDouble(name);
        }
        if (operation == Operation.NUMBER) {
            return number;
        }
        if (operation == Operation.CHOOSE) {
            return chosen(valueOf).evaluate(valueOf);
        }
        return operation.apply(
                operands.isEmpty() ? 0 : operand(0).evaluate(valueOf),
                operands.size() < 2 ? 0 : operand(1).evaluate(valueOf));
    }

    /** In the grammar of {@code setFormula}, with Calc's own functions only. */
    public String calcFormula(Function<String, String> cellOrNumber) {
        return "=" + new CalcWriter(cellOrNumber).write(this);
    }

    /** With the values put in, each to as few digits as still give the result. Of pieces, only the one that holds. */
    public Text withNumbers(ToDoubleFunction<String> valueOf) {
        double exact = evaluate(valueOf);
        int digits = DIGITS_SHOWN + 1;
        while (digits < MOST_DIGITS && !readsAs(filled(valueOf, digits).evaluate(valueOf), exact)) {
            digits++;
        }
        Expression line = filled(valueOf, digits);
        return language -> new PaperWriter(language).write(line);
    }

    private static boolean readsAs(double value, double exact) {
        for (int digits = 1; digits <= DIGITS_SHOWN; digits++) {
            if (Text.rounded(value, digits) != Text.rounded(exact, digits)) {
                return false;
            }
        }
        return Math.abs(value - exact) <= 0.5 * Math.pow(10, -DIGITS_SHOWN) * Math.abs(exact);
    }

    Expression filled(ToDoubleFunction<String> valueOf, int digits) {
        if (name != null) {
            return of(Text.rounded(valueOf.applyAsDouble(name), digits));
        }
        return operation == Operation.CHOOSE
                ? chosen(valueOf).filled(valueOf, digits)
                : map(operand -> operand.filled(valueOf, digits));
    }

    private Expression chosen(ToDoubleFunction<String> valueOf) {
        return operand(operand(0).evaluate(valueOf) != 0 ? 1 : 2);
    }
}
