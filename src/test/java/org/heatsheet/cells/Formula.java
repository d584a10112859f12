package org.heatsheet.cells;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.heatsheet.cells.functions.SheetFunctions;

/**
 * Evaluates a formula without Calc. It knows numbers, texts, omitted arguments, nested calls and inline arrays, in which
 * ; parts columns and | parts rows. Of Calc's own it knows IF, IFERROR, ISNUMBER, FIND, and one /, &lt; or &gt;=.
 */
public final class Formula {
    private final String source;
    private int at;

    private Formula(String source) {
        this.source = source;
        at = source.startsWith("=") ? 1 : 0;
    }

    public static Grid grid(String formula) {
        var parser = new Formula(formula);
        Grid result = parser.argument();
        if (parser.at != formula.length()) {
            throw new IllegalArgumentException("cannot read " + formula.substring(parser.at));
        }
        return result;
    }

    public static double number(String formula) {
        Cell cell = grid(formula).first();
        assertTrue(cell.isNumber() && Double.isFinite(cell.number()), () -> formula + " gave " + describe(cell));
        return cell.number();
    }

    public static String text(String formula) {
        Cell cell = grid(formula).first();
        assertFalse(cell.isNumber(), () -> formula + " gave " + describe(cell));
        return cell.text();
    }

    /** The message of a formula that must be refused on purpose, not by a stray exception. */
    public static String refusal(String formula) {
        Cell cell = grid(formula).first();
        assertNotEquals(0, ErrorNumbers.numberOf(cell), () -> formula + " gave " + describe(cell));
        assertFalse(isInternalError(describe(cell)), () -> formula + " gave " + describe(cell));
        return describe(cell);
    }

    public static boolean isInternalError(String message) {
        return message.contains("a fault in the add-in");
    }

    /** A cell's text, its number, or the reason for its error. */
    public static String describe(Cell cell) {
        int error = ErrorNumbers.numberOf(cell);
        if (error != 0) {
            return ErrorNumbers.OF_THIS_RUN.explain(error);
        }
        return cell.isNumber() ? Double.toString(cell.number()) : cell.text();
    }

    private Grid argument() {
        Grid left = operand();
        for (String sign : List.of("/", "<", ">=")) {
            if (source.startsWith(sign, at)) {
                at += sign.length();
                double a = left.first().number();
                double b = operand().first().number();
                return Grid.of(Cell.of(sign.equals("/") ? a / b : sign.equals("<") == a < b ? 1 : 0));
            }
        }
        return left;
    }

    private Grid operand() {
        char next = peek();
        if (next == ';' || next == ')') {
            return Grid.OMITTED;
        }
        if (next == '{') {
            return array();
        }
        return Character.isLetter(next) ? call() : Grid.of(constant());
    }

    private Grid call() {
        int open = source.indexOf('(', at);
        String name = source.substring(at, open);
        at = open + 1;
        List<Grid> given = argumentList();
        Cell first = given.get(0).first();
        boolean isError = first.isNumber() && Double.isNaN(first.number());
        return switch (name) {
            case "IF" -> given.get(isError ? 0 : first.number() == 0 ? 2 : 1);
            case "IFERROR" -> given.get(isError ? 1 : 0);
            case "ISNUMBER" -> Grid.of(Cell.of(first.isNumber() && !isError ? 1 : 0));
            case "FIND" -> {
                int place = given.get(1).first().text().indexOf(first.text());
                yield Grid.of(Cell.of(place < 0 ? Double.NaN : place + 1));
            }
            default -> SheetFunctions.named(name).call(given);
        };
    }

    /** The arguments of a call, typed without its name and brackets. */
    public static List<Grid> arguments(String typed) {
        return new Formula(typed + ")").argumentList();
    }

    private List<Grid> argumentList() {
        var arguments = new ArrayList<Grid>();
        do {
            arguments.add(argument());
        } while (take() == ';');
        return arguments;
    }

    private Grid array() {
        var rows = new ArrayList<List<Cell>>();
        for (char mark = take(); mark != '}'; mark = take()) {
            if (mark != ';') {
                rows.add(new ArrayList<>());
            }
            rows.get(rows.size() - 1).add(constant());
        }
        return Grid.of(rows);
    }

    private Cell constant() {
        if (peek() == '"') {
            int close = source.indexOf('"', at + 1);
            String text = source.substring(at + 1, close);
            at = close + 1;
            return Cell.of(text);
        }
        int start = at;
        while (";|})".indexOf(source.charAt(at)) < 0) {
            at++;
        }
        return Cell.of(Double.parseDouble(source.substring(start, at)));
    }

    private char peek() {
        while (source.charAt(at) == ' ') {
            at++;
        }
        return source.charAt(at);
    }

    private char take() {
        char next = peek();
        at++;
        return next;
    }
}
