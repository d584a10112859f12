package org.heatsheet.model.formula;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.heatsheet.text.Language;

/** What a node of an {@link Expression} does with its first and second operands. */
public enum Operation {
    NUMBER(null),
    /** A quantity in SI. */
    NAME(null),
    NAME_IN_CELL_UNIT(null),
    /** A local function, in a formula that is only to be written. */
    CALL(null),
    /** Its operands are a condition, the value if that holds, and the value otherwise. */
    CHOOSE(null),
    PI((a, b) -> Math.PI),
    DEGREES((a, b) -> a * Math.PI / 180),
    NEGATE((a, b) -> -a),
    ADD((a, b) -> a + b),
    SUBTRACT((a, b) -> a - b),
    MULTIPLY((a, b) -> a * b),
    DIVIDE((a, b) -> a / b),
    POWER(Math::pow),
    BELOW((a, b) -> a < b ? 1 : 0),
    AT_MOST((a, b) -> a <= b ? 1 : 0),
    EQUAL((a, b) -> a == b ? 1 : 0),
    // The functions are named as Calc names them.
    SQRT((a, b) -> Math.sqrt(a)),
    SIN((a, b) -> Math.sin(a)),
    COS((a, b) -> Math.cos(a)),
    TAN((a, b) -> Math.tan(a)),
    ASIN((a, b) -> Math.asin(a)),
    ACOS((a, b) -> Math.acos(a)),
    ATAN((a, b) -> Math.atan(a)),
    SINH((a, b) -> Math.sinh(a)),
    COSH((a, b) -> Math.cosh(a)),
    TANH((a, b) -> Math.tanh(a)),
    ASINH((a, b) -> FastMath.asinh(a)),
    ATANH((a, b) -> FastMath.atanh(a)),
    EXP((a, b) -> Math.exp(a)),
    LN((a, b) -> Math.log(a)),
    LOG10((a, b) -> Math.log10(a)),
    ERF((a, b) -> Erf.value(a)),
    ERFC((a, b) -> Erfc.value(a)),
    ABS((a, b) -> Math.abs(a)),
    MIN(Math::min),
    MAX(Math::max);

    private static final Map<Operation, String> IN_RUSSIAN = new EnumMap<>(Operation.class);

    static {
        for (String pair :
                "TAN=tg ASIN=arcsin ACOS=arccos ATAN=arctg SINH=sh COSH=ch TANH=th ASINH=arsh ATANH=arth".split(" ")) {
            IN_RUSSIAN.put(valueOf(pair.split("=")[0]), pair.split("=")[1]);
        }
    }

    private final DoubleBinaryOperator rule;

    Operation(DoubleBinaryOperator rule) {
        this.rule = rule;
    }

    /** Null if no function is written so. */
    static Operation function(String written) {
        for (Operation operation : values()) {
            if (operation.compareTo(SQRT) >= 0
                    && operation.written(Language.ENGLISH).equals(written)) {
                return operation;
            }
        }
        return null;
    }

    /** A function's name on paper. */
    public String written(Language language) {
        String english = this == SQRT ? "√" : this == LOG10 ? "lg" : name().toLowerCase(Locale.ROOT);
        return language == Language.RUSSIAN ? IN_RUSSIAN.getOrDefault(this, english) : english;
    }

    double apply(double first, double second) {
        return rule.applyAsDouble(first, second);
    }
}
