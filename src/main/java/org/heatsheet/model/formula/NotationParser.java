package org.heatsheet.model.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the grammar that {@link Notation} describes. Local values and functions are written out where they are used. */
final class NotationParser {
    private static final Pattern NUMBER = Pattern.compile("\\d+(?:\\.\\d+)?(?:E[-−+]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("√|[\\p{L}&&[^π]][\\p{L}\\w&&[^π]]*");
    private static final Pattern TOUCHING_FACTOR = Pattern.compile("[\\p{L}√(\\[]");
    private static final Pattern DEFINITION = Pattern.compile("([^ (]+)(?:\\((.*?)\\))? = (.*)");

    private final String source;
    private final Map<String, Local> locals;
    private int at;

    private NotationParser(String source, Map<String, Local> locals) {
        this.source = source;
        this.locals = locals;
    }

    static Expression parse(String formula) {
        return new NotationParser(formula.split(" \\| ")[0], locals(formula)).whole();
    }

    /** The formula and then its definitions, each an equation, with no local written out. */
    static List<Expression> parts(String formula) {
        Map<String, Local> kept = new HashMap<>();
        locals(formula)
                .forEach((name, local) -> kept.put(
                        name,
                        new Local(
                                local.parameters.isEmpty() ? null : String.join(", ", local.parameters), null, kept)));
        List<Expression> parts = new ArrayList<>();
        for (String part : formula.split(" \\| ")) {
            String[] sides = parts.isEmpty() ? new String[] {part} : part.split(" = ", 2);
            Expression[] read = Arrays.stream(sides)
                    .map(side -> new NotationParser(side, kept).whole())
                    .toArray(Expression[]::new);
            parts.add(parts.isEmpty() ? read[0] : Expression.of(Operation.EQUAL, read));
        }
        return parts;
    }

    private static Map<String, Local> locals(String formula) {
        String[] parts = formula.split(" \\| ");
        Map<String, Local> locals = new HashMap<>();
        for (int i = parts.length - 1; i > 0; i--) {
            Matcher definition = DEFINITION.matcher(parts[i]);
            if (!definition.matches()) {
                throw new IllegalArgumentException("no definition in " + parts[i]);
            }
            locals.put(definition.group(1), new Local(definition.group(2), definition.group(3), locals));
        }
        return locals;
    }

    private Expression whole() {
        Expression whole = pieces();
        skipSpaces();
        if (at < source.length()) {
            throw fault("an operator");
        }
        return whole;
    }

    private Expression pieces() {
        Expression value = sum();
        if (!take('(')) {
            return value;
        }
        Expression condition = condition();
        require(')');
        require(';');
        return Expression.of(Operation.CHOOSE, condition, value, pieces());
    }

    private Expression condition() {
        Expression left = sum();
        if (take('>')) {
            return Expression.of(Operation.BELOW, sum(), left);
        }
        if (take('≥')) {
            return Expression.of(Operation.AT_MOST, sum(), left);
        }
        Operation comparison = take('<') ? Operation.BELOW : take('≤') ? Operation.AT_MOST : Operation.EQUAL;
        if (comparison == Operation.EQUAL) {
            require('=');
        }
        return Expression.of(comparison, left, sum());
    }

    private Expression sum() {
        Expression sum = take('−') ? Expression.of(Operation.NEGATE, product()) : product();
        while (true) {
            if (take('+')) {
                sum = Expression.of(Operation.ADD, sum, product());
            } else if (take('−')) {
                sum = Expression.of(Operation.SUBTRACT, sum, product());
            } else {
                return sum;
            }
        }
    }

    private Expression product() {
        Expression product = factor();
        while (true) {
            if (take('·')) {
                product = Expression.of(Operation.MULTIPLY, product, factor());
            } else if (take('/')) {
                product = Expression.of(Operation.DIVIDE, product, factor());
            } else {
                return product;
            }
        }
    }

    private Expression factor() {
        if (take('−')) {
            return Expression.of(Operation.NEGATE, factor());
        }
        Expression factor = power();
        boolean touches = factor.operation == Operation.NUMBER
                && TOUCHING_FACTOR.matcher(source).region(at, source.length()).lookingAt();
        return touches ? Expression.of(Operation.MULTIPLY, factor, power()) : factor;
    }

    private Expression power() {
        Expression base = atom();
        if (take('²')) {
            return Expression.of(Operation.POWER, base, Expression.of(2));
        }
        if (take('³')) {
            return Expression.of(Operation.POWER, base, Expression.of(3));
        }
        if (take('^')) {
            return Expression.of(Operation.POWER, base, take('−') ? Expression.of(Operation.NEGATE, atom()) : atom());
        }
        return base;
    }

    private Expression atom() {
        skipSpaces();
        if (take('(')) {
            Expression inside = pieces();
            require(')');
            return inside;
        }
        if (take('[')) {
            Expression bracketed = Expression.named(Operation.NAME_IN_CELL_UNIT, require(NAME));
            require(']');
            return bracketed;
        }
        if (take('π')) {
            return Expression.of(Operation.PI);
        }
        if (at < source.length() && Character.isDigit(source.charAt(at))) {
            Expression number = Expression.of(Double.parseDouble(require(NUMBER).replace('−', '-')));
            return take('°') ? Expression.of(Operation.DEGREES, number) : number;
        }
        return named(require(NAME));
    }

    private Expression named(String name) {
        Local local = locals.get(name);
        if (local != null) {
            List<Expression> arguments = local.parameters.isEmpty() ? Collections.emptyList() : arguments();
            return local.body == null && local.value == null
                    ? Expression.named(
                            arguments.isEmpty() ? Operation.NAME : Operation.CALL,
                            name,
                            arguments.toArray(new Expression[0]))
                    : local.written(arguments, this);
        }
        if ("sec".equals(name)) {
            // Pocket calculators lack it.
            return Expression.of(Operation.DIVIDE, Expression.of(1), Expression.of(Operation.COS, atom()));
        }
        Operation function = Operation.function(name);
        if (function == Operation.MIN || function == Operation.MAX) {
            return arguments().stream()
                    .reduce((one, other) -> Expression.of(function, one, other))
                    .get();
        }
        return function == null ? Expression.named(Operation.NAME, name) : Expression.of(function, atom());
    }

    private List<Expression> arguments() {
        List<Expression> arguments = new ArrayList<>();
        require('(');
        do {
            arguments.add(pieces());
        } while (take(','));
        require(')');
        return arguments;
    }

    /** Spaces are passed only together with the mark, so that a later look can tell whether two things touch. */
    private boolean take(char mark) {
        int before = at;
        skipSpaces();
        boolean found = at < source.length() && source.charAt(at) == mark;
        at = found ? at + 1 : before;
        return found;
    }

    private void skipSpaces() {
        while (at < source.length() && source.charAt(at) == ' ') {
            at++;
        }
    }

    private void require(char mark) {
        if (!take(mark)) {
            throw fault(String.valueOf(mark));
        }
    }

    private String require(Pattern token) {
        Matcher found = token.matcher(source).region(at, source.length());
        if (!found.lookingAt()) {
            throw fault("a number or a name");
        }
        at = found.end();
        return found.group();
    }

    private IllegalArgumentException fault(String wanted) {
        return new IllegalArgumentException(
                "expected " + wanted + " after " + source.substring(0, at) + " in " + source);
    }

    private static final class Local {
        final List<String> parameters;
        private final String body;
        private final Map<String, Local> visible;
        /** The tree of an argument; null for a definition. */
        private final Expression value;

        Local(String parameters, String body, Map<String, Local> visible) {
            this.parameters = parameters == null ? Collections.emptyList() : Arrays.asList(parameters.split(", "));
            this.body = body;
            this.visible = new HashMap<>(visible);
            value = null;
        }

        private Local(Expression argument) {
            parameters = Collections.emptyList();
            body = null;
            visible = null;
            value = argument;
        }

        Expression written(List<Expression> arguments, NotationParser caller) {
            if (arguments.size() != parameters.size()) {
                throw caller.fault(parameters.size() + " arguments");
            }
            if (value != null) {
                return value;
            }
            Map<String, Local> inside = new HashMap<>(visible);
            for (int i = 0; i < parameters.size(); i++) {
                inside.put(parameters.get(i), new Local(arguments.get(i)));
            }
            return new NotationParser(body, inside).whole();
        }
    }
}
