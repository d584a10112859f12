package org.heatsheet.cells.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.CellTexts;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.Limits;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Model;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Reading;
import org.heatsheet.text.Refusal;
import org.heatsheet.text.Text;

/** Reads any mix of pairs, blocks and headers with their rows. A later entry for a quantity wins. */
public final class InputReader {
    private final Model model;
    private final Map<Quantity, Entry> entries = new LinkedHashMap<>();
    /** Describes the first range that gave nothing; else null. */
    private Text emptyRange;
    /** The argument being read. */
    private int next;

    private InputReader(Model model) {
        this.model = model;
    }

    /** A name that cannot be used becomes an entry with a fault, so that a refusal can list them all. */
    public static InputReader of(Model model, List<Grid> arguments) {
        InputReader reader = new InputReader(model);
        try {
            reader.takeAll(arguments);
        } catch (Refusal refusal) {
            throw EntryList.after(reader.entries.values(), refusal);
        }
        if (reader.emptyRange != null
                && reader.entries.isEmpty()
                && model.offeredInputs().stream()
                        .anyMatch(input -> !input.whenBlank().isPresent())) {
            throw new Refusal(reader.emptyRange);
        }
        return reader;
    }

    public Map<Quantity, Entry> entries() {
        return entries;
    }

    /** An empty range is harmless, as a block of overrides may be, until an input is missed. */
    public Reading reading() {
        return emptyRange == null ? Reading.PLAIN : Reading.PLAIN.explainingMissing(emptyRange);
    }

    /** The inputs from argument {@code first} on, at one place of a sweep, as far as they can be read. */
    public static List<Provenance> provenance(Model model, List<Grid> call, int first, int row, int column) {
        InputReader reader = new InputReader(model);
        reader.next = first;
        try {
            reader.takeAll(call);
        } catch (Refusal toldByTheResult) {
            reader.emptyRange = null;
        }
        return reader.entries.values().stream()
                .map(entry -> new Provenance(entry, row, column))
                .collect(Collectors.toList());
    }

    private void takeAll(List<Grid> arguments) {
        while (next < arguments.size()) {
            next += take(arguments.get(next), next + 1 < arguments.size() ? arguments.get(next + 1) : Grid.OMITTED);
        }
    }

    /** Returns how many of the two arguments it used. */
    private int take(Grid argument, Grid following) {
        if (!argument.isRange()) {
            if (argument.first().isNoWord()) {
                return 1;
            }
            takePair(argument.first(), following);
            return 2;
        }
        Limits.requireReadable(argument);
        KnownRange range = KnownRange.of(model, argument);
        List<Entry> underHeader = range.header == null ? null : range.header.entries(following);
        if (underHeader != null) {
            LostCommas.refuse(underHeader);
        }
        List<Entry> found = underHeader == null ? range.asBlock() : underHeader;
        if (found.isEmpty() && emptyRange == null) {
            emptyRange = CellTexts.get("noInputs", Text.exact(argument.rows()), Text.exact(argument.columns()));
        }
        for (Entry entry : found) {
            put(entry.at(entry.place.in(underHeader == null ? next : next + 1)));
        }
        return underHeader == null ? 1 : 2;
    }

    private void takePair(Cell name, Grid value) {
        if (name.isNumber()) {
            throw CellTexts.refusal("numberForName", name.shown());
        }
        Label label = LabelReader.find(model, name.word(), true, TypedNumber.unitOf(Entry.sample(value)));
        if (label == null
                || !label.unit.isEmpty() && !value.isRange() && !value.first().isNumber()) {
            refuseIfNoName(TypedCell.of(model, name), value);
        }
        label = label == null ? LabelReader.unknown(model, name.word(), true) : label;
        Entry entry = Entry.argument(label, value).at(Provenance.Place.FIRST.in(next + 1));
        if (!(label.quantity instanceof Choice)
                || value.isRange()
                || !value.first().isNoWord()) {
            put(entry);
        }
    }

    private void refuseIfNoName(TypedCell name, Grid value) {
        JoinedCells.find(model, name, true).ifPresent(JoinedCells::refuse);
        if (name.label == null
                && name.isUnit
                && name.text.length() > 1
                && !entries.isEmpty()
                && !TypedNumber.isAmount(value.first())) {
            throw CellTexts.refusal("unitForName", name.cell.shown(), Text.plain(name.text));
        }
    }

    private void put(Entry entry) {
        Entry earlier = entries.put(entry.quantity, entry);
        if (earlier == null || earlier.label.name.equals(entry.label.name)) {
            return;
        }
        Entry first = earlier.beside(entry, entries::containsKey);
        Entry second = entry.beside(earlier, entries::containsKey);
        if (first != earlier || second != entry) {
            entries.put(first.quantity, first);
            entries.put(second.quantity, second);
        } else if (earlier.label.isGuess()) {
            // In "T"; 60; "t"; 2 the first is no depth to be overridden, but something else about to be lost.
            earlier.requireLikelyGuess();
        }
    }
}
