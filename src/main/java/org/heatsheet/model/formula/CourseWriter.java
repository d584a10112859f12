package org.heatsheet.model.formula;

import java.util.function.UnaryOperator;
import org.heatsheet.text.Language;

/** Writes symbols as well as numbers, with powers of ten, and with no brackets that a textbook would leave out. */
final class CourseWriter extends PaperWriter {
    private final UnaryOperator<String> symbol;

    CourseWriter(Language language, UnaryOperator<String> symbol) {
        super(language);
        this.symbol = symbol;
    }

    @Override
    String write(Expression part) {
        switch (part.operation) {
            case NAME:
            case NAME_IN_CELL_UNIT:
                return symbol.apply(part.name);
            case CALL:
                return call(symbol.apply(part.name), part, "; ");
            case EQUAL:
                return write(part.operand(0)) + " = " + write(part.operand(1));
            case NUMBER:
                String[] sides = super.write(part).split("E");
                return sides.length == 1 ? sides[0] : sides[0] + "·10" + raised(sides[1]);
            case SQRT:
                return "√" + write(part.operand(0), Binding.ATOM);
            case DIVIDE:
                return infix(part, "/");
            default:
                boolean bare = part.operation.compareTo(Operation.SQRT) > 0
                        && part.operands.size() == 1
                        && (part.operand(0).operation == Operation.NAME || isPlainAngle(part.operand(0)));
                // The space does not break, so that a function stays on the line of its argument.
                return bare ? part.operation.written(language) + '\u00a0' + write(part.operand(0)) : super.write(part);
        }
    }

    private static boolean isPlainAngle(Expression part) {
        return part.operation == Operation.DEGREES
                && part.operand(0).operation == Operation.NUMBER
                && part.operand(0).number >= 0;
    }

    @Override
    Binding bindingOfLeaf(Expression leaf) {
        return leaf.number < 0 ? Binding.SIGNED : write(leaf).contains("·10") ? Binding.PRODUCT : Binding.ATOM;
    }
}
