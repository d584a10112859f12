package org.heatsheet.model.formula;

import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.heatsheet.text.Language;
import org.heatsheet.text.Text;
import org.heatsheet.units.Unit;

/** Writes the closed forms of one case as a student's report has them: the piece that holds, to four digits. */
public final class CourseForm {
    public static final int DIGITS = 4;

    private static final int MOST_DIGITS = 8;
    /** How near a line of rounded numbers must come to its value. */
    private static final double NEAR = 1e-3;

    private final Function<String, Unit> unitOf;
    private final Predicate<Unit> inMillions;
    private final ToDoubleFunction<String> inCellUnit;

    /** The units for which {@code inMillions} holds are shown a million times larger, as MW/m² for W/m². */
    public CourseForm(Function<String, Unit> unitOf, Predicate<Unit> inMillions, ToDoubleFunction<String> inCellUnit) {
        this.unitOf = unitOf;
        this.inMillions = inMillions;
        this.inCellUnit = inCellUnit;
    }

    /** With these names written out, and without the factors and exponents of 1 that this leaves. */
    public static Expression inlined(Expression form, Map<String, Expression> names) {
        if (form.operands.isEmpty()) {
            return names.containsKey(form.name) ? inlined(names.get(form.name), names) : form;
        }
        Expression part = form.map(operand -> inlined(operand, names));
        switch (part.operation) {
            case MULTIPLY:
                return isOne(part.operand(0)) ? part.operand(1) : isOne(part.operand(1)) ? part.operand(0) : part;
            case DIVIDE:
                boolean cancels = part.operands.stream()
                        .allMatch(side -> side.operation == Operation.NUMBER && side.number == part.operand(0).number);
                return cancels ? Expression.of(1) : isOne(part.operand(1)) ? part.operand(0) : part;
            case POWER:
                return isOne(part.operand(1)) ? part.operand(0) : part;
            case SQRT:
                return isOne(part.operand(0)) ? part.operand(0) : part;
            default:
                return part;
        }
    }

    public static boolean isOne(Expression part) {
        return part.operation == Operation.NUMBER && part.number == 1;
    }

    /** Of pieces, the one that holds, and of a quantity that is kept within bounds, itself or its bound. Constants are rounded. */
    public Expression holding(Expression form) {
        if (form.operation == Operation.NUMBER) {
            return Expression.of(Text.rounded(form.number, Expression.DIGITS_SHOWN));
        }
        if (form.operation == Operation.CHOOSE) {
            return holding(form.operand(inSi(form.operand(0)) != 0 ? 1 : 2));
        }
        if (form.operation == Operation.MIN || form.operation == Operation.MAX) {
            boolean firstIsLess = inSi(form.operand(0)) <= inSi(form.operand(1));
            return holding(form.operand(firstIsLess == (form.operation == Operation.MIN) ? 0 : 1));
        }
        return form.map(this::holding);
    }

    private double inSi(Expression form) {
        return new Rescaling(name -> UnitFactor.of(unitOf.apply(name)))
                .apply(form, UnitFactor.ONE)
                .evaluate(inCellUnit);
    }

    public static String inSymbols(Expression form, Language language, UnaryOperator<String> symbol) {
        return new CourseWriter(language, symbol).write(form);
    }

    /** A number of a result, such as 9.9·10⁻⁶. */
    public static String number(double value, Language language) {
        return inSymbols(Expression.of(Text.rounded(value, DIGITS)), language, name -> name);
    }

    /** The value of a quantity in the unit that it is shown in. */
    public double shown(String name) {
        return inCellUnit.applyAsDouble(name) / (inMillions.test(unitOf.apply(name)) ? 1e6 : 1);
    }

    /** The formula of {@code result} with its numbers put in. A small difference of them gets more digits. */
    public String withNumbers(String result, Expression form, Language language) {
        Expression line = new Rescaling(this::factor).apply(form, factor(result));
        double exact = line.evaluate(this::shown);
        int digits = DIGITS;
        while (digits < MOST_DIGITS
                && Math.abs(line.filled(this::shown, digits).evaluate(this::shown) - exact) > NEAR * Math.abs(exact)) {
            digits++;
        }
        return inSymbols(line.filled(this::shown, digits), language, name -> name);
    }

    private UnitFactor factor(String name) {
        Unit unit = unitOf.apply(name);
        return UnitFactor.of(unit).times(UnitFactor.MILLION, inMillions.test(unit) ? 1 : 0);
    }
}
