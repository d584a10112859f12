package org.heatsheet.cells.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.heatsheet.cells.CellTexts;
import org.heatsheet.model.Model;
import org.heatsheet.model.Quantity;
import org.heatsheet.text.Refusal;
import org.heatsheet.text.Text;

/** The entries of one block or header, where nothing may be given twice. */
final class EntryList {
    private static final int MOST_FAULTS = 5;

    private final Model model;
    private final List<Entry> entries = new ArrayList<>();

    EntryList(Model model) {
        this.model = model;
    }

    void add(Entry entry) {
        Entry earlier = of(entry.quantity);
        if (earlier == null || entry.quantity.isStray()) {
            entries.add(entry);
            return;
        }
        Entry first = earlier.beside(entry, quantity -> of(quantity) != null);
        Entry second = entry.beside(earlier, quantity -> of(quantity) != null);
        if (first == earlier && second == entry) {
            throw twice(earlier.label, entry.label);
        }
        entries.remove(earlier);
        add(first);
        add(second);
    }

    /** A refusal that stops the reading, after the faults of the names read so far, which may be its cause. */
    static Refusal after(Collection<Entry> read, Refusal refusal) {
        List<Text> causes = new ArrayList<>();
        read.stream()
                .map(entry -> entry.label.fault)
                .filter(Objects::nonNull)
                .limit(MOST_FAULTS)
                .forEach(causes::add);
        causes.addAll(refusal.causes());
        return new Refusal(causes, refusal.warnings());
    }

    /** Null if there is none. */
    Entry of(Quantity quantity) {
        for (Entry entry : entries) {
            if (entry.quantity == quantity) {
                return entry;
            }
        }
        return null;
    }

    List<Entry> all() {
        return entries;
    }

    private Refusal twice(Label first, Label second) {
        Text complaint = CellTexts.get("twice", first.quantity);
        if (!first.name.equals(second.name)) {
            Text both = Text.sentences(
                    complaint, CellTexts.get("twice.spellings", Text.quoted(first.name), Text.quoted(second.name)));
            Text doubt = first.doubt == null ? second.doubt : first.doubt;
            return new Refusal(doubt == null ? both : Text.sentences(both, doubt));
        }
        return new Refusal(model.offeredInputs().stream()
                .filter(other -> of(other) == null && first.name.startsWith(other.name()))
                .findFirst()
                .map(other ->
                        Text.sentences(complaint, CellTexts.get("twice.autoInput", other, Text.plain(first.name))))
                .orElse(complaint));
    }
}
