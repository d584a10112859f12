package org.heatsheet.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.heatsheet.text.Refusal;
import org.heatsheet.text.Text;
import org.heatsheet.text.Texts;

/** Accounts for every given input of a solved case: it is usual, or doubted, or named as reaching no result. */
public final class InputAudit {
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

    /** A step that goes wrong is often the first sign of a misread or unusual input, so its refusal names one. */
    public static Refusal withLikelyCause(Case c, Refusal refusal) {
        Text reason = refusal.reason();
        boolean isAboutStep = c.model().quantities().stream()
                .anyMatch(quantity -> quantity.name().equals(reason.subject())
                        && !c.has(quantity)
                        && quantity instanceof Scalar
                        && ((Scalar) quantity).role != Scalar.Role.INPUT);
        if (!isAboutStep) {
            return refusal;
        }
        Stream<Text> unusual = c.model().quantities().stream()
                .filter(input -> c.wasUsed(input) && c.has(input) && !c.isTrial(input))
                .map(input -> doubt(c, input))
                .filter(Optional::isPresent)
                .map(Optional::get);
        return Stream.concat(c.doubts().stream().map(remark -> remark.text), unusual)
                .findFirst()
                .map(cause -> new Refusal(Text.about(cause.subject(), Text.sentences(reason, cause))))
                .orElse(refusal);
    }

    private static Optional<Text> doubt(Case solved, Quantity input) {
        Optional<GivenTable> table = solved.givenTable(input);
        if (table.isPresent()) {
            return table.get().doubt();
        }
        return input instanceof Scalar
                ? ((Scalar) input).doubt(solved.shownOrSize(input).number())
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
        try {
            Value byDefault = solved.without(input).ask(input);
            return given.isNumber()
                    ? Math.abs(byDefault.number() - given.number()) <= 1e-12 * Math.abs(given.number())
                    : given.word().equals(byDefault.word());
        } catch (Refusal neededAsGiven) {
            return false;
        }
    }
}
