package org.heatsheet.cells.sweep;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.input.Entry;
import org.heatsheet.cells.input.InputReader;
import org.heatsheet.model.Case;
import org.heatsheet.model.Model;
import org.heatsheet.model.Reading;
import org.heatsheet.model.Remark;
import org.heatsheet.text.Refusal;

/** The inputs of one call: a case for each place of its sweep. */
public final class SweptInputs {
    private static final int MOST_PLACES_SEARCHED = 100;

    public final SweepShape shape = new SweepShape();
    private final Case fixed;
    private final List<Entry> swept = new ArrayList<>();

    public SweptInputs(Model model, Collection<Entry> entries, Reading sofar) {
        fixed = new Case(model);
        Reading reading = sofar;
        for (Entry entry : entries) {
            try {
                if (entry.isSwept()) {
                    entry.requireSoundUnits();
                    swept.add(entry);
                } else {
                    entry.giveTo(fixed, 0, 0);
                }
                reading = entry.addTo(reading);
            } catch (Refusal refusal) {
                reading = reading.with(Remark.Level.REFUSAL, refusal.reason());
            }
        }
        // A fault that spoils every place is told once.
        if (!reading.isFaulty) {
            swept.forEach(entry -> shape.include(entry.quantity, entry.values));
        }
        fixed.readAs(shape.size() > MOST_PLACES_SEARCHED ? reading.brief() : reading);
    }

    public static SweptInputs read(Model model, List<Grid> arguments) {
        InputReader reader = InputReader.of(model, arguments);
        return new SweptInputs(model, reader.entries().values(), reader.reading());
    }

    public Case at(int row, int column) {
        Case c = fixed.copy();
        for (Entry entry : swept) {
            try {
                entry.giveTo(c, row, column);
            } catch (Refusal refusal) {
                c.readAs(c.reading().with(Remark.Level.REFUSAL, refusal.reason()));
            }
        }
        return c;
    }
}
