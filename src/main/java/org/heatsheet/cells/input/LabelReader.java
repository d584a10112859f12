package org.heatsheet.cells.input;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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
import org.heatsheet.text.Spelling;
import org.heatsheet.text.Text;
import org.heatsheet.text.TextMemory;
import org.heatsheet.units.Conversion;
import org.heatsheet.units.UnitParser;
import org.heatsheet.units.Units;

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

    private final Model model;
    private final NameIndex names;
    private final boolean amongInputs;
    /** The unit that is stated for the value, wherever it stands; else empty. It chooses among meanings. */
    private final String unit;

    LabelReader(Model model, boolean amongInputs, String unit) {
        this.model = model;
        names = NameIndex.of(model);
        this.amongInputs = amongInputs;
        // A percentage may be one of anything.
        this.unit = UnitParser.isUnit(unit) && !Conversion.exists(Units.NONE, unit) ? unit : "";
    }

    /** Null if the text names nothing. {@code unit} is one that stands elsewhere, so the label does not get it. */
    static Label find(Model model, String text, boolean amongInputs, String unit) {
        return text.length() > LONGEST
                ? null
                : (amongInputs ? GIVEN : ASKED)
                        .get(
                                model,
                                unit.isEmpty() ? text : text + '\0' + unit,
                                any -> new LabelReader(model, amongInputs, unit).read(text));
    }

    static Label require(Model model, String text, boolean amongInputs, String unit) {
        Label label = find(model, text, amongInputs, unit);
        return (label == null ? unknown(model, text, amongInputs) : label).sound();
    }

    /** Stands for a text that names nothing. */
    static Label unknown(Model model, String typed, boolean amongInputs) {
        String text = tidied(typed);
        if (POWER_OF_TEN.matcher(Spelling.plain(text)).find()) {
            return Label.refused(text, Text.about(text, CellTexts.get("name.powerOfTen", Text.quoted(text))));
        }
        String name = UnitSuffix.all(text).stream()
                .filter(way -> way.marked && UnitParser.isUnit(way.unit))
                .map(way -> way.head)
                .findFirst()
                .orElse(text);
        return Label.refused(name, NameIndex.of(model).unknown(name, amongInputs));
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
        // Without their underscores, T_in_F and Q_W would be Tinf and qw.
        boolean mayEndInUnit = whole != null && text.contains("_") && (whole.isGuess() || text.matches(".*_.*_.*"));
        Label parted = whole == null || mayEndInUnit ? inParts(text) : null;
        return whole == null || parted != null && parted.fault == null && parted.takesUnit(parted.unit)
                ? parted
                : whole;
    }

    private Label inParts(String text) {
        List<Label> withBadUnit = new ArrayList<>();
        for (UnitSuffix way : UnitSuffix.all(text)) {
            boolean isUnit = UnitParser.isUnit(way.unit);
            Label head = way.marked || isUnit
                    ? new LabelReader(model, amongInputs, isUnit ? way.unit : unit).withoutUnit(way.head, way.marked)
                    : null;
            if (head != null && (head.takesUnit(way.unit) || way.marked && Conversion.statesNoUnit(way.unit))) {
                return head.withUnit(way.unit);
            }
            if (head != null && !way.joined && (way.marked || head.quantity instanceof Scalar)) {
                withBadUnit.add(head.withUnit(way.unit));
            }
        }
        Label described = wordsAndSymbol(text, false);
        return described != null || isUnitAlone(text)
                ? described
                // A bad unit is refused when the value is used. One that is known is likelier meant than one that is
                // not.
                : withBadUnit.stream()
                        .min(Comparator.comparing(label -> !UnitParser.isUnit(label.unit)))
                        .orElseGet(() -> loosely(text));
    }

    private static boolean isUnitAlone(String text) {
        return UnitParser.isUnit(text) && !text.contains(",") && !text.contains(" (");
    }

    private Label withoutUnit(String text, boolean unitIsMarked) {
        Label label = single(text);
        label = label == null ? wordsAndSymbol(text, unitIsMarked) : label;
        return label == null ? loosely(text) : label;
    }

    /** As in "Glycerin density". */
    private Label loosely(String words) {
        Quantity meant = amongInputs && PLAIN_WORDS.matcher(words).matches()
                ? names.phrases().find(words, true, true)
                : null;
        return meant == null || !meant.canBeGiven() || meant.isStray()
                ? null
                : Label.of(meant, words, Basis.GUESS).withDoubt(unknownWords(words));
    }

    private Label single(String text) {
        NameMatch match = names.find(text, amongInputs);
        Label label = match == null ? null : Label.of(match.quantity, text, match.basis);
        if (label != null && amongInputs && !label.quantity.canBeGiven()) {
            label = label.withFault(names.notAnInput(text, label.quantity));
        }
        boolean isSettled =
                label != null && label.fault == null && (label.takesUnit(unit) || label.quantity instanceof Choice);
        Scalar meant = isSettled || unit.isEmpty() ? null : names.byUnit(text, unit);
        if (meant != null && (amongInputs || !meant.isStray())) {
            return Label.of(meant, text, isSymbol(text) ? Basis.SYMBOL : Basis.WORDS);
        }
        return label == null
                ? names.ifSmall(text)
                        .map(sense -> Label.of(sense, text, Basis.GUESS))
                        .orElse(null)
                : doubted(label);
    }

    /** A unit that suits no other sense of the letter confirms it. */
    private Label doubted(Label label) {
        List<Scalar> senses = model.hints.sensesOf(label.name);
        if (label.takesUnit(unit) && senses.stream().noneMatch(sense -> Conversion.exists(sense.unit(), unit))) {
            return label.isGuess() ? label.takenFor(label.quantity, Basis.SYMBOL) : label;
        }
        Text other = amongInputs ? names.otherMeaning(label.name) : null;
        return label.orOneOf(senses)
                .withDoubt(
                        label.isGuess()
                                ? names.doubtOfGuess(label.name, label.quantity)
                                : other == null ? null : Text.sentences(other, CellTexts.get("name.confirm")));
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
                return mayBeUnit && !byWords.quantity.isStray() || !isSymbol(symbol)
                        ? null
                        : withUnknownSymbol(byWords, text, symbol, unitIsMarked);
            }
            Label both = together(byWords, bySymbol);
            return mayBeUnit && both.isGuess() && !both.quantity.isStray() ? bySymbolWith(text, words, bySymbol) : both;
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
            return bySymbol.takenFor(meant, Basis.BOTH);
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

    /** Two labels of one value. Words confirm a symbol that they suit, and overrule a weak one; otherwise they must agree. */
    private Label together(Label first, Label second) {
        boolean firstLeads = first.isInWords() || !second.isInWords() && !first.isGuess();
        Label sure = firstLeads ? first : second;
        Label other = firstLeads ? second : first;
        if (other.fault != null && other.quantity.canBeGiven()) {
            return other;
        }
        if (sure.quantity == other.quantity) {
            return sure.withUnit(other.unit);
        }
        if (sure.isInWords() && other.fault == null && !other.isGuess() && describes(sure.name, other)) {
            return other.takenFor(other.quantity, Basis.BOTH).withUnit(sure.unit);
        }
        if (sure.isInWords() && other.isWeak() && sure.quantity instanceof Scalar) {
            return sure.takenFor(sure.quantity, Basis.GUESS).withUnit(other.unit);
        }
        return sure.withFault(first.disagreementWith(second));
    }

    /** Whether all of the words suit what the label names. */
    boolean describes(String words, Label label) {
        return names.phrases().fit(words, label.quantity) == Fit.WHOLE;
    }

    /** What a cell names, now that the unit is known. */
    Label of(TypedCell cell) {
        boolean mayChange = !unit.isEmpty() && cell.isText() && !cell.isWord && !cell.text.equals(unit);
        return mayChange ? find(model, cell.text, true, unit) : cell.label;
    }

    /** The label of a value that two cells name, such as a meaning and a symbol. Null if neither names anything. */
    Label ofBoth(TypedCell firstCell, TypedCell secondCell) {
        Label first = of(firstCell);
        Label second = of(secondCell);
        if (first == null || second == null) {
            Label known = first == null ? second : first;
            TypedCell other = first == null ? firstCell : secondCell;
            return known == null || !other.isText() ? known : beside(known, other.text);
        }
        boolean firstIsChoice = first.quantity instanceof Choice;
        if (firstIsChoice != second.quantity instanceof Choice) {
            // "Tool" heads a group of the tool's inputs.
            return firstIsChoice ? second : first;
        }
        return together(first, second);
    }

    /** A property in plain words is the work's, but not surely so under the title "Tool". */
    Label under(TypedCell title, Label label) {
        Quantity meant = label.isInWords() ? names.phrases().find(title.text + " " + label.name, true, false) : null;
        return meant == null || meant == label.quantity || meant.unit() != label.quantity.unit()
                ? label
                : label.withDoubt(CellTexts.get("name.noteDisagrees", title.cell.shown(), meant));
    }

    private Label beside(Label known, String text) {
        if (known.quantity instanceof Choice || known.quantity.isStray()) {
            return known;
        }
        Label label = known.withUnit(unitIn(text, known));
        if (known.isInWords()) {
            return isSymbol(text) ? label.takenFor(label.quantity, Basis.GUESS) : label;
        }
        Fit fit = names.phrases().fit(text, known.quantity);
        if (fit == Fit.WHOLE && !names.meansSomethingElse(text + " " + known.name)) {
            return label.takenFor(label.quantity, Basis.BOTH);
        }
        if (names.meansSomethingElse(text)
                || UnitSuffix.all(text).stream()
                        .anyMatch(way -> UnitParser.isUnit(way.unit) && names.meansSomethingElse(way.head))) {
            return label.withFault(names.unknown(text, amongInputs));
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
