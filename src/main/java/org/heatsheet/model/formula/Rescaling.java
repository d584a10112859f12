package org.heatsheet.model.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Turns a formula in SI into one in cell units. Factors are carried outwards, so most cancel or meet at the end. */
final class Rescaling {
    private final Function<String, UnitFactor> factorOf;

    /** A part of a formula, whose SI value is {@code value} times {@code factor}. */
    private static final class Scaled {
        final Expression value;
        final UnitFactor factor;

        Scaled(Expression value, UnitFactor factor) {
            this.value = value;
            this.factor = factor;
        }

        boolean isZero() {
            return value.operation == Operation.NUMBER && value.number == 0;
        }

        Expression in(UnitFactor unit) {
            return isZero() ? value : factor.times(unit, -1).appliedTo(value);
        }
    }

    Rescaling(Function<String, UnitFactor> factorOf) {
        this.factorOf = factorOf;
    }

    Expression apply(Expression inSi, UnitFactor ofResult) {
        return scaled(inSi).in(ofResult);
    }

    private Scaled scaled(Expression part) {
        switch (part.operation) {
            case NAME:
                return new Scaled(part, factorOf.apply(part.name));
            case DEGREES:
                return new Scaled(part.operand(0), UnitFactor.DEGREE);
            case MULTIPLY:
            case DIVIDE:
                return product(part);
            case POWER:
                return power(part);
            case SQRT:
                return root(part);
            case CHOOSE:
                return alike(part, 1);
            case NEGATE:
            case ABS:
            case ADD:
            case SUBTRACT:
            case MIN:
            case MAX:
                return alike(part, 0);
            case BELOW:
            case AT_MOST:
            case EQUAL:
                return new Scaled(alike(part, 0).value, UnitFactor.ONE);
            default:
                return ofPlainNumbers(part);
        }
    }

    private Scaled ofPlainNumbers(Expression part) {
        return new Scaled(part.map(operand -> scaled(operand).in(UnitFactor.ONE)), UnitFactor.ONE);
    }

    private Scaled product(Expression part) {
        Scaled left = scaled(part.operand(0));
        Scaled right = scaled(part.operand(1));
        return new Scaled(
                Expression.of(part.operation, left.value, right.value),
                left.factor.times(right.factor, part.operation == Operation.MULTIPLY ? 1 : -1));
    }

    private Scaled power(Expression part) {
        Expression exponent = part.operand(1);
        if (exponent.operation != Operation.NUMBER || exponent.number % 1 != 0) {
            return ofPlainNumbers(part);
        }
        Scaled base = scaled(part.operand(0));
        return new Scaled(Expression.of(Operation.POWER, base.value, exponent), UnitFactor.ONE.times(base.factor, (int)
                exponent.number));
    }

    private Scaled root(Expression part) {
        Scaled square = scaled(part.operand(0));
        UnitFactor root = square.factor.squareRoot();
        return root == null
                ? new Scaled(Expression.of(Operation.SQRT, square.in(UnitFactor.ONE)), UnitFactor.ONE)
                : new Scaled(Expression.of(Operation.SQRT, square.value), root);
    }

    /** The operands from {@code first} on are of one kind. They keep the unit that they share, or else go into SI. */
    private Scaled alike(Expression part, int first) {
        List<Scaled> operands = new ArrayList<>();
        part.operands.forEach(operand -> operands.add(scaled(operand)));
        UnitFactor shared = null;
        for (Scaled operand : operands.subList(first, operands.size())) {
            if (!operand.isZero()) {
                shared = shared == null || shared.isSameAs(operand.factor) ? operand.factor : UnitFactor.ONE;
            }
        }
        UnitFactor unit = shared == null ? UnitFactor.ONE : shared;
        Expression[] values = new Expression[operands.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = operands.get(i).in(i < first ? UnitFactor.ONE : unit);
        }
        return new Scaled(Expression.of(part.operation, values), unit);
    }
}
