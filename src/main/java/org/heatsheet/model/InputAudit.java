package org.heatsheet.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.heatsheet.NoConvergence;
import org.heatsheet.text.Refusal;
import org.heatsheet.text.Text;
import org.heatsheet.text.Texts;

/** Accounts for every given input of a solved case: it is usual, or doubted, or named as reaching no result. */
public final class InputAudit {
    /** A given step may differ from its own value by this factor without a warning. */
    private static final double MOST_MISFIT = 1.5;

    public final List<Remark> unusual = new ArrayList<>();
    public final List<Quantity> unreached = new ArrayList<>();
    private final Case solved;

    /** {@code reached} has the slots of all that the results rest on. */
    public InputAudit(Case solved, BitSet reached) {
        this.solved = solved;
        for (Quantity input : solved.model().quantities()) {
            if (!solved.has(input) || solved.isTrial(input)) {
                continue;
            }
            if (reached.get(input.slot)) {
                doubt(solved, input).ifPresent(text -> unusual.add(new Remark(Remark.Level.WARNING, text)));
                if (input instanceof Scalar && ((Scalar) input).isInner && !solved.hasTable((Scalar) input)) {
                    remarkOnReplaced((Scalar) input);
                }
            } else if (!isLabel(input) && !repeatsDefault(input)) {
                unreached.add(input);
            }
        }
    }

    /** For the unreached inputs that the model has not already explained. */
    public List<Remark> aboutUnreached() {
        List<Remark> remarks = new ArrayList<>();
        for (Quantity input : unreached) {
            if (!solved.isReportedUnused(input)) {
                remarks.add(new Remark(
                        input.harmlessIfUnused ? Remark.Level.NOTE : Remark.Level.WARNING,
                        Texts.COMMON.get("unreached", input, input.meaning())));
            }
        }
        return remarks;
    }

    /** A step that the other inputs do not give is not replaced, but needed. */
    private void remarkOnReplaced(Scalar step) {
        ownValue(step).map(Value::number).ifPresent(own -> {
            double given = solved.inCellUnit(step);
            boolean fits = given == own || given / own <= MOST_MISFIT && given / own >= 1 / MOST_MISFIT;
            Text note = Texts.COMMON.get(
                    "replaced", solved.stated(step), step.meaning(), step.unit().after(Text.number(own)));
            unusual.add(
                    fits || solved.isInWords(step)
                            ? new Remark(Remark.Level.NOTE, note)
                            : new Remark(
                                    Remark.Level.WARNING,
                                    Text.sentences(note, Texts.COMMON.get("replaced.check", step))));
        });
    }

    private Optional<Value> ownValue(Quantity input) {
        try {
            return Optional.of(solved.without(input).value(input));
        } catch (Refusal | NoConvergence neededAsGiven) {
            return Optional.empty();
        }
    }

    static Optional<Text> doubt(Case solved, Quantity input) {
        Optional<GivenTable> table = solved.givenTable(input);
        if (table.isPresent()) {
            return table.get().doubt(solved.hasUnit(input));
        }
        return input instanceof Scalar
                ? ((Scalar) input).doubt(solved.shownOrSize(input).number(), solved.hasUnit(input))
                : Optional.empty();
    }

    private boolean isLabel(Quantity input) {
        return input instanceof Choice && !solved.hasListed((Choice<?>) input);
    }

    private boolean repeatsDefault(Quantity input) {
        if (!input.hasDefault() || solved.givenTable(input).isPresent()) {
            return false;
        }
        Value given = solved.shownOrSize(input);
        if (!given.isNumber()) {
            return ownValue(input)
                    .filter(own -> given.word().equals(own.word()))
                    .isPresent();
        }
        return ((Scalar) input).isShownDefault(given.number())
                || ownValue(input)
                        .filter(own -> Math.abs(own.number() - given.number()) <= 1e-12 * Math.abs(given.number()))
                        .isPresent();
    }
}
