package org.heatsheet.cells.input;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heatsheet.cells.CellTexts;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Model;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.names.NameIndex;
import org.heatsheet.model.names.NameMatch;
import org.heatsheet.model.names.NameMatch.Basis;
import org.heatsheet.model.names.PhraseIndex.Fit;
import org.heatsheet.text.Refusal;
import org.heatsheet.text.Spelling;
import org.heatsheet.text.Text;
import org.heatsheet.text.TextMemory;
import org.heatsheet.units.Conversion;
import org.heatsheet.units.UnitParser;

/** Reads a label: a symbol, words or both, and perhaps a unit, as in "V", "Подача S, мм/об" or "Feed rate f [mm/rev]". */
final class LabelReader {
    private static final int LONGEST = 160;
    private static final TextMemory<Model, Label> GIVEN = new TextMemory<>();
    private static final TextMemory<Model, Label> ASKED = new TextMemory<>();

    private static final Pattern TRIMMINGS = Pattern.compile("^\\d{1,2}(?:\\.\\d{1,2})*[.)] ?(?=\\p{L})| ?[=:]$");
    private static final Pattern SYMBOL_LAST = Pattern.compile("(.*?[^ ,:(–—-])(?: -|[ ,:(–—])+([^ ,()]+)\\)?");
    private static final Pattern SYMBOL_FIRST = Pattern.compile("([^ ,:(]+)((?: -|[ ,:(–—])+)([^()]+)\\)?");
    private static final Pattern ANY_SYMBOL = Pattern.compile("\\p{L}(?:_?(?:\\p{L}{1,2}|[\\d₀-₉]))?");
    private static final Pattern POWER_OF_TEN = Pattern.compile("[·*×xх⋅∙] ?10(?:\\^|-\\d)");
    private static final Pattern RATE_IN_WORDS = Pattern.compile("\\p{L}+ (?:per \\p{L}+|в (?:секунду|минуту|час))");
    private static final Pattern PLAIN_WORDS = Pattern.compile("[\\p{L} '.-]+");

    private final NameIndex names;
    private final boolean amongInputs;

    LabelReader(Model model, boolean amongInputs) {
        names = NameIndex.of(model);
        this.amongInputs = amongInputs;
    }

    /** Null if the text names nothing. */
    static Label find(Model model, String text, boolean amongInputs) {
        Quantity exact = NameIndex.of(model).exactly(text);
        if (exact != null && (exact.canBeGiven() || !amongInputs)) {
            return Label.of(exact, text, Basis.SYMBOL);
        }
        return text.length() > LONGEST
                ? null
                : (amongInputs ? GIVEN : ASKED).get(model, text, any -> new LabelReader(model, amongInputs).read(text));
    }

    static Label require(Model model, String text, boolean amongInputs) {
        Label label = find(model, text, amongInputs);
        if (label == null) {
            throw unknown(model, text, amongInputs);
        }
        return label.sound();
    }

    /** The refusal of a text that names nothing. */
    static Refusal unknown(Model model, String typed, boolean amongInputs) {
        String text = tidied(typed);
        if (POWER_OF_TEN.matcher(Spelling.plain(text)).find()) {
            return CellTexts.refusal("name.powerOfTen", Text.quoted(text));
        }
        for (UnitSuffix way : UnitSuffix.all(text)) {
            if (way.marked && UnitParser.isUnit(way.unit)) {
                return NameIndex.of(model).unknown(way.head, amongInputs);
            }
        }
        return NameIndex.of(model).unknown(text, amongInputs);
    }

    /** With single spaces for line breaks, and without a number in front or a sign of equality behind. */
    private static String tidied(String typed) {
        StringBuilder text = new StringBuilder();
        for (char c :
                Normalizer.normalize(Spelling.trim(typed), Normalizer.Form.NFC).toCharArray()) {
            if (!Spelling.isSpace(c)) {
                text.append(c);
            } else if (text.charAt(text.length() - 1) != ' ') {
                text.append(' ');
            }
        }
        return text.length() > LONGEST
                ? text.toString()
                : TRIMMINGS.matcher(text).replaceAll("");
    }

    /** A last letter such as s or h may be a unit or a symbol, so the readings in which all parts agree come first. */
    private Label read(String typed) {
        String text = tidied(typed);
        Label whole = single(text);
        if (whole != null) {
            return whole;
        }
        List<UnitSuffix> ways = UnitSuffix.all(text);
        for (UnitSuffix way : ways) {
            boolean none = way.marked && Conversion.statesNoUnit(way.unit);
            Label head = none || UnitParser.isUnit(way.unit) ? withoutUnit(way.head, way.marked) : null;
            if (head != null && (none || head.takesUnit(way.unit))) {
                return head.withUnit(way.unit);
            }
        }
        Label described = wordsAndSymbol(text, false);
        return described != null || UnitParser.isUnit(text) && !text.contains(",") && !text.contains(" (")
                ? described
                : byUnit(ways);
    }

    /** A unit that does not suit the name may tell what else is meant. */
    private Label byUnit(List<UnitSuffix> ways) {
        for (UnitSuffix way : ways) {
            Scalar meant = names.withUnit(way.head, way.unit);
            if (meant != null) {
                return Label.of(meant, way.head, Basis.WORDS).withUnit(way.unit);
            }
        }
        return withBadUnit(ways);
    }

    /** The unit is refused when the value is used. */
    private Label withBadUnit(List<UnitSuffix> ways) {
        Label found = null;
        for (UnitSuffix way : ways) {
            boolean isUnit = UnitParser.isUnit(way.unit);
            Label head = way.marked || isUnit ? withoutUnit(way.head, way.marked) : null;
            if (head != null && isUnit && head.quantity instanceof Scalar) {
                return head.withUnit(way.unit);
            }
            if (head != null && way.marked && found == null) {
                found = head.withUnit(way.unit);
            }
        }
        return found;
    }

    private Label withoutUnit(String text, boolean unitIsMarked) {
        Label label = single(text);
        return label == null ? wordsAndSymbol(text, unitIsMarked) : label;
    }

    private Label single(String text) {
        NameMatch match = names.find(text, amongInputs);
        Scalar ifSmall = names.ifSmall(text);
        if (match == null) {
            return ifSmall == null ? null : Label.of(ifSmall, text, Basis.GUESS);
        }
        Label label = Label.of(match.quantity, text, match.basis);
        if (amongInputs && !match.quantity.canBeGiven()) {
            label = label.withFault(names.notAnInput(text, match.quantity));
        }
        label = label.orIfSmall(ifSmall == match.quantity ? null : ifSmall);
        return label.isGuess()
                ? label.withDoubt(names.otherMeaning(text, match.quantity).orElse(null))
                : label;
    }

    private Label wordsAndSymbol(String text, boolean unitIsMarked) {
        Matcher last = SYMBOL_LAST.matcher(text);
        Label label = last.matches() ? paired(text, last.group(1), last.group(2), unitIsMarked) : null;
        Matcher first = SYMBOL_FIRST.matcher(text);
        // With a space alone after the symbol it is prose: "t is the depth".
        if (label == null && first.matches() && !" ".equals(first.group(2))) {
            label = paired(text, first.group(3), first.group(1), unitIsMarked);
        }
        return label;
    }

    private Label paired(String text, String words, String symbol, boolean unitIsMarked) {
        if (names.meansSomethingElse(text)) {
            return null;
        }
        Label byWords = single(words);
        Label bySymbol = single(symbol);
        if (byWords != null && byWords.isInWords()) {
            boolean mayBeUnit = !unitIsMarked && UnitParser.isUnit(symbol);
            if (bySymbol == null) {
                return mayBeUnit || !isSymbol(symbol) ? null : withUnknownSymbol(byWords, text, symbol, unitIsMarked);
            }

            Label both = together(byWords, bySymbol);
            // The "Speed" of "Speed (rpm)" is the spindle's.
            boolean suitsSymbol =
                    byWords.quantity != bySymbol.quantity && names.phrases().fit(words, bySymbol.quantity) == Fit.WHOLE;
            return suitsSymbol || mayBeUnit && both.isGuess() ? bySymbolWith(text, words, bySymbol) : both;
        }
        return bySymbol == null || bySymbol.isInWords() ? null : bySymbolWith(text, words, bySymbol);
    }

    /** Letters after the words may as well be a unit that is not known, unless the unit follows them. */
    private static Label withUnknownSymbol(Label byWords, String text, String symbol, boolean unitFollows) {
        Label label = Label.of(byWords.quantity, text, Basis.GUESS).withFault(byWords.fault);
        boolean mayBeUnit =
                !unitFollows && symbol.length() > 1 && symbol.chars().allMatch(Character::isLowerCase);
        return mayBeUnit ? null : label;
    }

    /** Words that name nothing must at least suit the symbol: "Tool life T" is no depth of cut. */
    private Label bySymbolWith(String text, String words, Label bySymbol) {
        if (!PLAIN_WORDS.matcher(words).matches()
                || Arrays.stream(words.split(" ")).anyMatch(word -> word.length() > 1 && UnitParser.isUnit(word))) {
            return null;
        }
        Quantity meant = bySymbol.quantity;
        Fit fit = names.phrases().fit(words, meant);
        if (fit == Fit.WHOLE) {
            return bySymbol.takenFor(meant, Basis.SYMBOL);
        }
        return fit == Fit.PART && !names.meansSomethingElse(words)
                ? Label.of(meant, text, Basis.GUESS).withFault(bySymbol.fault).withDoubt(unknownWords(words))
                : null;
    }

    private static Text unknownWords(String words) {
        return CellTexts.get("name.checkWords", Text.quoted(words));
    }

    private static boolean isSymbol(String text) {
        return ANY_SYMBOL.matcher(text).matches();
    }

    /** Two labels of one value. Words overrule a guess; otherwise they must agree. */
    static Label together(Label first, Label second) {
        Label sure = first.isGuess() ? second : first;
        Label other = first.isGuess() ? first : second;
        if (other.fault != null && other.quantity.canBeGiven()) {
            return other;
        }
        if (sure.quantity == other.quantity || sure.quantity == other.ifSmall) {
            return sure.withUnit(other.unit);
        }
        if (sure.isInWords() && other.isGuess() && sure.quantity instanceof Scalar) {
            return sure.takenFor(sure.quantity, Basis.GUESS).withUnit(other.unit);
        }
        return sure.withFault(CellTexts.get(
                "name.disagree",
                Text.quoted(first.name),
                first.quantity,
                Text.quoted(second.name),
                second.quantity,
                second.quantity.meaning()));
    }

    /** The label of a value that two cells name, such as a meaning and a symbol. Null if neither names anything. */
    Label ofBoth(TypedCell first, TypedCell second) {
        if (first.label == null || second.label == null) {
            TypedCell known = first.label == null ? second : first;
            TypedCell other = first.label == null ? first : second;
            return known.label == null || !other.isText() ? known.label : beside(known.label, other.text);
        }
        boolean firstIsChoice = first.label.quantity instanceof Choice;
        if (firstIsChoice != second.label.quantity instanceof Choice) {
            // "Tool" heads a group of the tool's inputs.
            return firstIsChoice ? second.label : first.label;
        }
        return together(first.label, second.label);
    }

    private Label beside(Label known, String text) {
        if (known.quantity instanceof Choice) {
            return known;
        }
        Label label = known.withUnit(unitIn(text, known));
        if (known.isInWords()) {
            return isSymbol(text) ? label.takenFor(label.quantity, Basis.GUESS) : label;
        }
        Fit fit = names.phrases().fit(text, known.quantity);
        if (fit == Fit.WHOLE && !names.meansSomethingElse(text + " " + known.name)) {
            return label.takenFor(label.quantity, Basis.SYMBOL);
        }
        if (names.meansSomethingElse(text)
                || UnitSuffix.all(text).stream()
                        .anyMatch(way -> UnitParser.isUnit(way.unit) && names.meansSomethingElse(way.head))) {
            return label.withFault(names.unknown(text, amongInputs).reason());
        }
        boolean mayBeUnit = fit == Fit.NONE && label.unit.isEmpty() && looksLikeUnit(text);
        return (fit == Fit.OTHER || mayBeUnit) && label.doubt == null ? label.withDoubt(unknownWords(text)) : label;
    }

    private static boolean looksLikeUnit(String text) {
        return isSymbol(text) && text.equals(text.toLowerCase(Locale.ROOT))
                || RATE_IN_WORDS.matcher(text).matches();
    }

    /** What is meant as a unit in a text that names nothing, though it may be unknown or of the wrong kind. */
    private static String unitIn(String text, Label known) {
        if (UnitParser.isUnit(text) || isQuotient(text)) {
            return text;
        }
        return UnitSuffix.all(text).stream()
                .filter(way ->
                        way.marked && (isQuotient(way.unit) || way.unit.length() > 1 && UnitParser.isUnit(way.unit)))
                .map(way -> way.unit)
                .findFirst()
                .orElseGet(() -> UnitSuffix.ofKind(text, known.quantity.unit()));
    }

    private static boolean isQuotient(String text) {
        return text.matches("\\p{L}{1,4}/\\S+");
    }
}
