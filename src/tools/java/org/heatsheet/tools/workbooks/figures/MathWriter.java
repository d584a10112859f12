package org.heatsheet.tools.workbooks.figures;

import static java.lang.Math.max;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.heatsheet.cells.reports.Course;
import org.heatsheet.model.Model;
import org.heatsheet.model.formula.CourseForm;
import org.heatsheet.model.formula.Expression;
import org.heatsheet.model.formula.Operation;
import org.heatsheet.model.solving.Step;
import org.heatsheet.text.Language;
import org.heatsheet.text.Text;

/** Writes a step's formula in the notation of LibreOffice Math, and estimates the room that it takes at 11 pt. */
final class MathWriter {
    /** In cm: a letter, a sign with its spaces, and a line. */
    private static final double LETTER = 0.22;

    private static final double SIGN = 0.45;
    private static final double LINE = 0.55;

    /** A name such as Pe is one symbol, but what follows any other first letter is an index. */
    private static final Pattern SYMBOL =
            Pattern.compile("(Pe|Fo|Nu|Re|Pr|Gr|Nr|\\p{L}{4,}|\\p{L}+(?=_)|.)(\\u0304?)([′*]?)_?(.*)");

    /** A part of a formula with its size. */
    record Box(String notation, double width, double height) {
        Box then(String sign, double room, Box next) {
            return new Box(notation + sign + next.notation, width + room + next.width, max(height, next.height));
        }

        Box within(String before, String after, double wider, double higher) {
            return new Box(before + notation + after, width + wider, height + higher);
        }
    }

    private final Model model;
    private final Language language;

    private final boolean inFraction;

    MathWriter(Model model, Language language) {
        this(model, language, false);
    }

    private MathWriter(Model model, Language language, boolean inFraction) {
        this.inFraction = inFraction;
        this.model = model;
        this.language = language;
    }

    /** The step's own equation, then those of its local values and functions. */
    List<Box> equations(Step step, Map<String, Expression> inlined) {
        List<Box> equations = new ArrayList<>();
        for (Expression written : step.notation.parts()) {
            Expression part = CourseForm.inlined(written, inlined);
            equations.add(
                    equations.isEmpty() ? symbol(step.quantity.name()).then(" = ", SIGN, write(part)) : write(part));
        }
        return equations;
    }

    Box write(Expression part) {
        return switch (part.operation) {
            case NUMBER -> number(part.number);
            case NAME, NAME_IN_CELL_UNIT -> symbol(part.name);
            case PI -> new Box("π", LETTER, LINE);
            case DEGREES -> write(part.operand(0)).within("{", " \"°\"}", LETTER, 0);
            case NEGATE -> factor(part.operand(0)).within("{- ", "}", SIGN, 0);
            case ADD -> write(part.operand(0)).then(" + ", SIGN, write(part.operand(1)));
            case SUBTRACT -> write(part.operand(0)).then(" - ", SIGN, factor(part.operand(1)));
            case MULTIPLY -> product(part.operand(0), part.operand(1));
            case DIVIDE -> quotient(part.operand(0), part.operand(1));
            case POWER -> power(part.operand(0), write(part.operand(1)));
            case SQRT -> write(part.operand(0)).within("sqrt {", "}", 1.6 * LETTER, 0.1);
            case BELOW, AT_MOST, EQUAL -> comparison(part);
            case CHOOSE -> pieces(part);
            default -> call(part);
        };
    }

    private Box comparison(Expression part) {
        String sign = part.operation == Operation.BELOW ? " < " : part.operation == Operation.EQUAL ? " = " : " <= ";
        return write(part.operand(0)).then(sign, SIGN, write(part.operand(1)));
    }

    private Box number(double value) {
        String[] parts = Text.number(Math.abs(value), 6).in(language).split("E");
        String digits = (value < 0 ? "−" : "") + parts[0];
        Box mantissa = new Box('"' + digits + '"', 0.85 * LETTER * digits.length(), LINE);
        return parts.length == 1 ? mantissa : mantissa.within("", " cdot 10^{" + parts[1] + "}", 5 * LETTER, 0.1);
    }

    Box symbol(String name) {
        Matcher parts =
                SYMBOL.matcher(Normalizer.normalize(new Course(model, language).symbol(name), Normalizer.Form.NFKD));
        if (!parts.matches()) {
            throw new IllegalArgumentException(name);
        }
        // A slanted ν looks like v, and a slanted и like u.
        String base = parts.group(1).matches("[^ΘΦΔν]") ? parts.group(1) : '"' + parts.group(1) + '"';
        String index =
                parts.group(4).matches("[\\p{L}&&\\P{IsCyrillic}]?") ? parts.group(4) : '"' + parts.group(4) + '"';
        return new Box(
                "{" + (parts.group(2).isEmpty() ? base : "{overline " + base + "}")
                        + (parts.group(3).isEmpty() ? "" : "^\"" + parts.group(3) + '"')
                        + (index.isEmpty() ? "" : "_" + index) + "}",
                LETTER * (parts.group(1).length() + 0.65 * parts.group(4).length() + 0.2),
                parts.group(3).isEmpty() ? LINE : LINE + 0.1);
    }

    /** A dot stands only before a number, and after a function that has no brackets. */
    private Box product(Expression left, Expression right) {
        Box second = factor(right);
        boolean dotted = second.notation.matches("\\{*\"[−\\d].*") && right.operation != Operation.DIVIDE
                || endsInBareFunction(left);
        // People read a / b c in both ways.
        Box first = inFraction && left.operation == Operation.DIVIDE ? bracketed(write(left)) : factor(left);
        return first.then(dotted ? " cdot " : " ", dotted ? LETTER : 0.06, second);
    }

    private static boolean endsInBareFunction(Expression part) {
        return part.operation == Operation.MULTIPLY ? endsInBareFunction(part.operand(1)) : isBareFunction(part);
    }

    private static boolean isBareFunction(Expression part) {
        return part.operation.compareTo(Operation.SQRT) > 0
                && part.operands.size() == 1
                && part.operand(0).operands.isEmpty();
    }

    private Box factor(Expression part) {
        return switch (part.operation) {
            case ADD, SUBTRACT, NEGATE -> bracketed(write(part));
            default -> write(part);
        };
    }

    /** Inside a fraction, a division by one symbol is written on the line. */
    private Box quotient(Expression dividend, Expression divisor) {
        if (inFraction && divisor.operands.isEmpty()) {
            return factor(dividend).then(" / ", LETTER, write(divisor));
        }
        MathWriter inside = new MathWriter(model, language, true);
        Box above = inside.write(dividend);
        Box below = inside.write(divisor);
        return new Box(
                "{{" + above.notation + "} over {" + below.notation + "}}",
                max(above.width, below.width) + LETTER,
                above.height + below.height + 0.05);
    }

    private Box power(Expression base, Box exponent) {
        Box written = base.operands.isEmpty() ? write(base) : bracketed(write(base));
        return written.within("{", "}^{" + exponent.notation + "}", 0.8 * exponent.width, 0.08);
    }

    private Box call(Expression part) {
        Box name = part.operation == Operation.CALL
                ? symbol(part.name)
                : new Box(
                        '"' + part.operation.written(language) + '"',
                        0.8 * LETTER * part.operation.written(language).length(),
                        LINE);
        Box arguments = part.operands.stream()
                .map(this::write)
                .reduce((one, next) -> one.then(language == Language.RUSSIAN ? " \"; \" " : " \", \" ", LETTER, next))
                .orElseThrow();
        return isBareFunction(part) ? name.then(" ` ", 0.1, arguments) : name.then(" ", 0, bracketed(arguments));
    }

    private Box pieces(Expression choice) {
        List<Box> rows = new ArrayList<>();
        Expression rest = choice;
        for (; rest.operation == Operation.CHOOSE; rest = rest.operand(2)) {
            rows.add(write(rest.operand(1))
                    .within("{alignc ", "}", 0, 0)
                    .then(" # alignl ~ ", SIGN, write(rest.operand(0))));
        }
        String otherwise = language == Language.RUSSIAN ? "\"иначе\"" : "\"otherwise\"";
        rows.add(write(rest)
                .within("{alignc ", "}", 0, 0)
                .then(" # alignl ~ ", SIGN, new Box(otherwise, 8 * LETTER, LINE)));
        return new Box(
                rows.stream()
                        .map(Box::notation)
                        .collect(Collectors.joining(" ## alignl ", "left lbrace matrix {alignl ", "} right none")),
                rows.stream().mapToDouble(Box::width).max().orElseThrow() + 4 * LETTER,
                rows.stream().mapToDouble(row -> row.height + 0.08).sum());
    }

    private static Box bracketed(Box inside) {
        return inside.height < 1.5 * LINE
                ? inside.within("(", ")", 1.3 * LETTER, 0)
                : inside.within("left ( ", " right )", 2 * LETTER, 0.1);
    }
}
