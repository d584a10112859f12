package org.heatsheet.cells.input;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.CellTexts;
import org.heatsheet.cells.Grid;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Model;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.names.NameIndex;
import org.heatsheet.model.names.NameMatch.Basis;
import org.heatsheet.text.Refusal;
import org.heatsheet.text.Spelling;
import org.heatsheet.text.Text;

/**
 * A name and its value in one cell, as "V = 120" or a CSV file opened with the wrong separator leaves them. Such a cell
 * would otherwise pass for a title, and its input would fall back to a default.
 */
final class JoinedCells {
    private static final String OF_CSV = ";,|\t";
    private static final String OF_PROSE = "=:≈ –—";
    /** As in γ10 or gamma-5. A Latin letter or two before a number is a grade, and one digit is a subscript. */
    private static final Pattern TOUCHING = Pattern.compile("(\\p{IsGreek}|[a-z]{3,})([-−]\\d.*|\\d.+)");

    private static final int FARTHEST_SEPARATOR = 80;
    private static final int SHORT_WORD = 3;

    /** Null if the name is not known. */
    final Quantity quantity;

    private final Label label;
    private final Cell whole;
    private final Cell value;

    private JoinedCells(Label label, Cell whole, Cell value) {
        this.label = label;
        quantity = label == null ? null : label.quantity;
        this.whole = whole;
        this.value = value;
    }

    /** A cell that {@code leads} its row is suspected on less evidence than a note. */
    static Optional<JoinedCells> find(Model model, TypedCell cell, boolean leads) {
        return cell.isUnit || cell.isValue() || cell.isPlainLabel()
                ? Optional.empty()
                : Optional.ofNullable(split(model, cell, leads));
    }

    private static JoinedCells split(Model model, TypedCell cell, boolean leads) {
        String text = cell.text.replace("\"", "");
        int start = 0;
        for (int i = 1; i < Math.min(text.length(), FARTHEST_SEPARATOR); i++) {
            char mark = text.charAt(i) != '\t' && Spelling.isSpace(text.charAt(i)) ? ' ' : text.charAt(i);
            if (OF_PROSE.indexOf(mark) < 0 && !(leads && OF_CSV.indexOf(mark) >= 0)) {
                continue;
            }
            String rest = Spelling.trim(text.substring(i + 1));
            JoinedCells joined = at(model, cell.cell, text.substring(0, i), mark, rest, leads);
            if (joined == null && leads && mark == '=' && start > 0) {
                joined = afterWords(model, cell.cell, text.substring(start, i), rest);
            }
            if (joined != null) {
                return joined;
            }
            start = rest.startsWith("=") ? start : i + 1;
        }
        return touching(model, cell, leads);
    }

    private static JoinedCells touching(Model model, TypedCell cell, boolean leads) {
        Matcher touching = TOUCHING.matcher(cell.text);
        JoinedCells joined =
                touching.matches() ? at(model, cell.cell, touching.group(1), ' ', touching.group(2), leads) : null;
        return joined == null || joined.quantity == null ? null : joined;
    }

    private static JoinedCells at(Model model, Cell whole, String before, char mark, String rest, boolean leads) {
        TypedCell value = TypedCell.of(model, Cell.of(leads ? firstField(rest) : rest));
        if (!value.startsWithNumber && !value.isWord && mark != '=') {
            return null;
        }
        TypedCell name = TypedCell.of(model, Cell.of(before.replaceFirst("[ –—-]+$", "")));
        if (name.isPlainLabel()) {
            return suits(name.label, value, leads ? mark : ' ') ? new JoinedCells(name.label, whole, value.cell) : null;
        }
        return value.isValue() && name.isText() && name.heading == null
                ? withUnknownName(model, whole, name, leads ? mark : ' ', value)
                : null;
    }

    private static JoinedCells withUnknownName(Model model, Cell whole, TypedCell name, char mark, TypedCell value) {
        if (mark == ':' && !value.isAmount) {
            Quantity choice = model.quantities().stream()
                    .filter(value::isWordOf)
                    .findFirst()
                    .get();
            return new JoinedCells(Label.of(choice, name.text, Basis.WORDS), whole, value.cell);
        }
        boolean isEquated = mark == '=' && !name.text.contains(" ");
        // "Tab 1" is a title, however near to tau.
        boolean isMistyped = (mark != ' ' || name.text.length() != SHORT_WORD)
                && NameIndex.of(model).isNearMiss(name.text);
        return isEquated || isMistyped ? new JoinedCells(null, whole, value.cell) : null;
    }

    /** After a space, only a whole value counts; after a sign, the start of one does. */
    private static boolean suits(Label label, TypedCell value, char mark) {
        if (label.quantity instanceof Choice) {
            return value.isWordOf(label.quantity) || mark == '=' && value.isText();
        }
        return value.isAmount || value.startsWithNumber && mark != ' ' && !label.isInWords();
    }

    /** "Given: gamma = 10". */
    private static JoinedCells afterWords(Model model, Cell whole, String name, String rest) {
        Label label = LabelReader.find(model, Spelling.trim(name), true, "");
        Cell value = Cell.of(firstField(rest));
        return label != null && TypedNumber.isAmount(value) ? new JoinedCells(label, whole, value) : null;
    }

    private static String firstField(String rest) {
        return rest.split("[;|\t]|,(?!\\d)", 2)[0];
    }

    /** Refuses the first cell of a row that is no input, if it is such a cell. */
    static void refuseInRow(TypedGrid cells, int row) {
        find(cells.model, cells.after(row, -1), true).ifPresent(JoinedCells::refuse);
    }

    /** Whether it only repeats what the block gives, as the title "Tool: T15K6" may. */
    boolean repeats(EntryList entries) {
        Entry given = entries.of(quantity);
        if (given == null || whole.text().indexOf('=') != whole.text().lastIndexOf('=')) {
            return false;
        }
        Cell own = given.values.first();
        if (quantity instanceof Choice) {
            Choice<?> choice = (Choice<?>) quantity;
            return choice.words().indexOf(own.word()) == choice.words().indexOf(value.word());
        }
        try {
            return Entry.listed(label, Grid.of(value), "").number(value) == given.number(own);
        } catch (Refusal unreadable) {
            return false;
        }
    }

    void refuse() {
        throw CellTexts.refusal("joinedCells", Text.about(quantity == null ? "" : quantity.name(), whole.shown()));
    }
}
