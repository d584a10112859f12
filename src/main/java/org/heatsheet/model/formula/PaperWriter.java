package org.heatsheet.model.formula;

import org.heatsheet.text.Language;
import org.heatsheet.text.Text;

/** Writes a line of numbers as one would on paper. */
class PaperWriter extends ExpressionWriter {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final int ALL_DIGITS = 17;

    final Language language;

    PaperWriter(Language language) {
        this.language = language;
    }

    @Override
    String write(Expression part) {
        switch (part.operation) {
            case NUMBER:
                return (part.number < 0 ? "−" : "")
                        + Text.number(Math.abs(part.number), ALL_DIGITS).in(language);
            case PI:
                return "π";
            case DEGREES:
                boolean bare = part.operand(0).operation == Operation.NUMBER && part.operand(0).number >= 0;
                return (bare ? write(part.operand(0)) : "(" + write(part.operand(0)) + ")") + "°";
            case NEGATE:
                return "−" + write(part.operand(0), Binding.QUOTIENT);
            case POWER:
                return write(part.operand(0), Binding.ATOM) + exponent(part.operand(1));
            case ADD:
                return infix(part, " + ");
            case SUBTRACT:
                return infix(part, " − ");
            case MULTIPLY:
                return infix(part, "·");
            case DIVIDE:
                return infix(part, " / ");
            default:
                return call(part.operation.written(language), part, "; ");
        }
    }

    private String exponent(Expression exponent) {
        String written = write(exponent, Binding.ATOM);
        return written.matches("\\d+") ? raised(written) : "^" + written;
    }

    /** A whole number as an exponent. */
    static String raised(String written) {
        StringBuilder raised = new StringBuilder();
        written.chars().forEach(digit -> raised.append(digit == '-' ? '⁻' : SUPERSCRIPTS.charAt(digit - '0')));
        return raised.toString();
    }

    @Override
    Binding bindingOfLeaf(Expression leaf) {
        return leaf.number < 0 ? Binding.SIGNED : write(leaf).contains("E") ? Binding.POWER : Binding.ATOM;
    }
}
