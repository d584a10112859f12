package org.heatsheet.model.formula;

import org.heatsheet.units.Unit;

/** The size in SI of a product of cell units, as the powers of 10, of 60 and of a degree that one would write. */
final class UnitFactor {
    static final UnitFactor ONE = new UnitFactor(0, 0, 0);
    static final UnitFactor MILLION = new UnitFactor(6, 0, 0);
    static final UnitFactor DEGREE = new UnitFactor(0, 0, 1);

    private final int tens;
    private final int sixties;
    private final int degrees;

    private UnitFactor(int tens, int sixties, int degrees) {
        this.tens = tens;
        this.sixties = sixties;
        this.degrees = degrees;
    }

    static UnitFactor of(Unit unit) {
        for (UnitFactor rest : new UnitFactor[] {ONE, new UnitFactor(0, -1, 0), DEGREE}) {
            double tens = Math.log10(unit.toSi(1) / Math.pow(60, rest.sixties) / Math.pow(Math.PI / 180, rest.degrees));
            if (Math.abs(tens - Math.rint(tens)) < 1e-9) {
                return new UnitFactor((int) Math.rint(tens), rest.sixties, rest.degrees);
            }
        }
        throw new IllegalArgumentException("no factor for " + unit.symbol());
    }

    UnitFactor times(UnitFactor other, int power) {
        return new UnitFactor(
                tens + power * other.tens, sixties + power * other.sixties, degrees + power * other.degrees);
    }

    /** Null unless the root is a plain power of ten. */
    UnitFactor squareRoot() {
        return tens % 2 == 0 && sixties == 0 && degrees == 0 ? new UnitFactor(tens / 2, 0, 0) : null;
    }

    boolean isSameAs(UnitFactor other) {
        return tens == other.tens && sixties == other.sixties && degrees == other.degrees;
    }

    /** {@code value} times this factor. */
    Expression appliedTo(Expression value) {
        Expression scaled = value;
        for (int i = 0; i < degrees; i++) {
            scaled = Expression.of(Operation.DEGREES, scaled);
        }
        for (int i = 0; i > degrees; i--) {
            scaled = Expression.of(
                    Operation.DIVIDE,
                    Expression.of(Operation.MULTIPLY, scaled, Expression.of(180)),
                    Expression.of(Operation.PI));
        }
        Expression above = product(sixties, tens);
        Expression below = product(-sixties, -tens);
        scaled = above == null ? scaled : withNumeratorTimes(scaled, above);
        return below == null ? scaled : Expression.of(Operation.DIVIDE, scaled, below);
    }

    private static Expression withNumeratorTimes(Expression value, Expression factor) {
        return value.operation == Operation.DIVIDE
                ? Expression.of(Operation.DIVIDE, withNumeratorTimes(value.operand(0), factor), value.operand(1))
                : Expression.of(Operation.MULTIPLY, value, factor);
    }

    /** Of the positive powers only; null if neither is. */
    private static Expression product(int ofSixty, int ofTen) {
        if (ofSixty > 0 && ofTen > 0) {
            return Expression.of(Operation.MULTIPLY, power(60, ofSixty), power(10, ofTen));
        }
        return ofSixty > 0 ? power(60, ofSixty) : ofTen > 0 ? power(10, ofTen) : null;
    }

    private static Expression power(int base, int power) {
        return power == 1
                ? Expression.of(base)
                : Expression.of(Operation.POWER, Expression.of(base), Expression.of(power));
    }
}
