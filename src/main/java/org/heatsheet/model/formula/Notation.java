package org.heatsheet.model.formula;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.heatsheet.text.Language;
import org.heatsheet.text.TextMemory;

/**
 * How a step is written down. It is notation, so it is not translated. A closed form is in SI and has this grammar:
 *
 * <pre>
 * V·a / (omega_w·sin shear_angle)      the model's own names; + − · / ^ ² ³ √ π and brackets
 * 2a, 4π, 3(1 + u)                     a number multiplies what touches it, and b/2l is b/(2l)
 * 90° − gamma                          an angle
 * [t]^xp                               t in its cell unit, for a handbook's formula; the result is still in SI
 * min(1, x), exp(−x), lg eta1          sin cos tan sec asin acos atan sinh cosh tanh asinh atanh exp ln lg erf erfc
 *                                      abs min max
 * 0 (Ts ≤ 100); x (Ts &lt; 120); y        the first piece whose condition holds: &lt; ≤ &gt; ≥ =
 * f(χ) − f(1) | f(u) = u·α | α = b/2l  local values and functions, each usable to the left of its bar
 * </pre>
 */
public final class Notation {
    private enum Kind {
        CLOSED,
        OPEN,
        LOOKED_UP
    }

    /** For an input that has no formula. */
    public static final Notation NONE = open("");

    private static final TextMemory<Kind, Expression> PARSED = new TextMemory<>();
    private static final Pattern IN_CELL_UNIT = Pattern.compile("\\[(\\w+)]");
    /** The E of a number and a word in quotes are no names. */
    private static final Pattern NAME = Pattern.compile("\\d+(?:\\.\\d+)?E[-−+]?\\d+|\"[^\"]*\"|([A-Za-z]\\w*)");

    private final Kind kind;
    private final String source;

    /** Names of the source, and the names or numbers that stand in their place. */
    private final Map<String, String> replaced;

    private Notation(Kind kind, String source) {
        this(kind, source, Collections.emptyMap());
    }

    private Notation(Kind kind, String source, Map<String, String> replaced) {
        this.replaced = replaced;
        this.kind = kind;
        this.source = source;
    }

    /** A formula that a calculator can follow. A test holds it to the step's rule. */
    public static Notation closed(String formula) {
        return new Notation(Kind.CLOSED, formula);
    }

    /** Names the integral, equation or solver of a step that has no closed form. */
    public static Notation open(String description) {
        return new Notation(Kind.OPEN, description);
    }

    /** Names the table that a property is read from. */
    public static Notation lookedUp(String source) {
        return new Notation(Kind.LOOKED_UP, source);
    }

    /** A constant with all its digits, to be written into a closed form. */
    public static String number(double value) {
        BigDecimal size = BigDecimal.valueOf(Math.abs(value)).stripTrailingZeros();
        String digits = size.scale() < 0 && Math.abs(value) < 1e7 ? size.toPlainString() : size.toString();
        return (value < 0 ? "−" : "") + digits.replace("E+", "E");
    }

    /** The same for a Calc formula. */
    public static String calcNumber(double value) {
        return number(value).replace('−', '-');
    }

    /** The same formula with another name, or a number, in place of a name. All replacements hold at once. */
    public Notation with(String name, String replacement) {
        Map<String, String> all = new HashMap<>(replaced);
        all.put(name, replacement);
        return new Notation(kind, source, all);
    }

    /** For a closed form that is a product. */
    public Notation times(String leadingFactor) {
        return new Notation(kind, leadingFactor + "·" + source, replaced);
    }

    public boolean isLookedUp() {
        return kind == Kind.LOOKED_UP;
    }

    /** Empty if there is no closed form. */
    public Optional<Expression> expression() {
        return kind == Kind.CLOSED
                ? Optional.of(substituted(PARSED.get(kind, source, NotationParser::parse)))
                : Optional.empty();
    }

    /** A closed form as it is written: the formula, then an equation for each local value or function. */
    public List<Expression> parts() {
        return NotationParser.parts(source).stream().map(this::substituted).collect(Collectors.toList());
    }

    private Expression substituted(Expression part) {
        if (part.operands.isEmpty() && replaced.containsKey(part.name)) {
            return PARSED.get(kind, replaced.get(part.name), NotationParser::parse);
        }
        return replaced.isEmpty() ? part : part.map(this::substituted);
    }

    /** As users read it, with each name as {@code symbol} gives it, and followed by the cell units that it is written in. */
    public String shown(Language language, UnaryOperator<String> symbol, UnaryOperator<String> cellUnit) {
        Set<String> units = new LinkedHashSet<>();
        Matcher bracketed = IN_CELL_UNIT.matcher(source);
        while (kind == Kind.CLOSED && bracketed.find()) {
            units.add(cellUnit.apply(bracketed.group(1)));
        }
        units.remove("");
        String plain = kind == Kind.CLOSED ? bracketed.replaceAll("$1").replace(" | ", "; ") : source;
        StringBuffer shown = new StringBuffer();
        Matcher names = NAME.matcher(plain);
        while (names.find()) {
            String name = names.group(1);
            Operation function = Operation.function(name);
            String token = name == null
                    ? names.group()
                    : function == null ? symbol.apply(replaced.getOrDefault(name, name)) : function.written(language);
            names.appendReplacement(shown, Matcher.quoteReplacement(token));
        }
        String line = names.appendTail(shown).toString();
        if (language == Language.RUSSIAN) {
            line = line.replace(", ", "; ").replaceAll("(?<=\\d)\\.(?=\\d)", ",");
        }
        return line + (units.isEmpty() ? "" : "  [" + String.join(", ", units) + "]");
    }
}
