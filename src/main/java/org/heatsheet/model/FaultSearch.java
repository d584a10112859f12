package org.heatsheet.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.heatsheet.text.Refusal;
import org.heatsheet.text.Text;

/** Completes the first refusal of a case, so that the user can mend everything at once. */
public final class FaultSearch {
    /** More would only be read as noise. */
    private static final int MOST_CAUSES = 20;
    /** A dear solve is not worth making with values that nobody gave. */
    private static final double MOST_MICROS = 50_000;

    private final Function<Case, List<? extends Quantity>> goals;
    /** The case with a stand-in for each input that is found at fault. */
    private final Case mended;

    private FaultSearch(Case c, Function<Case, List<? extends Quantity>> goals) {
        this.goals = goals;
        mended = c.copy();
        mended.readAs(Reading.PLAIN);
    }

    /** With all faults of reading, all inputs that the {@code goals} lack, and the warnings about what is given. */
    public static Refusal explained(Case c, Refusal refusal, Function<Case, List<? extends Quantity>> goals) {
        Reading reading = c.reading();
        if (!reading.isFaulty && !refusal.isMissing()) {
            return withLikelyCause(c, refusal);
        }
        List<Text> causes = new ArrayList<>(refusal.causes());
        if (!reading.isBrief) {
            FaultSearch search = new FaultSearch(c, goals);
            causes.forEach(search::standIn);
            search.addMissing(causes);
        }
        if (reading.causeOfMissing != null
                && (refusal.isMissing() || causes.size() > refusal.causes().size())) {
            causes.add(0, Text.sentences(causes.remove(0), reading.causeOfMissing));
        }
        return new Refusal(causes.subList(0, Math.min(causes.size(), MOST_CAUSES)), warnings(c, false));
    }

    private void addMissing(List<Text> causes) {
        for (Text lacking = firstMissing(); lacking != null && standIn(lacking); lacking = firstMissing()) {
            causes.add(lacking);
        }
    }

    /** Null if there is none, or if the stand-ins lead to some other failure. */
    private Text firstMissing() {
        Case c = mended.copy();
        try {
            c.check();
            for (Quantity goal : goals.apply(c)) {
                if (c.cost(goal).unshared().eachMicros() <= MOST_MICROS) {
                    c.value(goal);
                }
            }
            return null;
        } catch (RuntimeException failure) {
            return failure instanceof Refusal && ((Refusal) failure).isMissing() ? ((Refusal) failure).reason() : null;
        }
    }

    /** Gives the subject of a fault an ordinary value. False if it has none. */
    private boolean standIn(Text fault) {
        Quantity input = mended.model().quantityOrNull(fault.subject());
        if (input instanceof Choice && !mended.hasListed((Choice<?>) input)) {
            Choice<?> choice = (Choice<?>) input;
            mended.give(
                    choice,
                    choice.usual()
                            .map(Value::word)
                            .orElse(choice.words().words().get(0)));
            return true;
        }
        if (!(input instanceof Scalar) || !input.canBeGiven() || mended.has(input)) {
            return false;
        }
        Scalar scalar = (Scalar) input;
        double ordinary = scalar.usual()
                .map(Value::number)
                .orElseGet(() -> scalar.usualRange().map(Range::middle).orElse(1.0));
        mended.giveTrial(scalar, scalar.range().isWhole() ? Math.rint(ordinary) : ordinary);
        return true;
    }

    /** A step that goes wrong is often the first sign of a misread or unusual input, so its refusal names one. */
    private static Refusal withLikelyCause(Case c, Refusal refusal) {
        Text reason = refusal.reason();
        Quantity subject = c.model().quantityOrNull(reason.subject());
        boolean isAboutStep =
                subject instanceof Scalar && !c.has(subject) && ((Scalar) subject).role != Scalar.Role.INPUT;
        return !isAboutStep
                ? refusal
                : warnings(c, true).stream()
                        .findFirst()
                        .map(cause -> new Refusal(Text.about(cause.subject(), Text.sentences(reason, cause))))
                        .orElse(refusal);
    }

    private static List<Text> warnings(Case c, boolean ofUsedOnly) {
        List<Text> warnings = c.reading().texts(Remark.Level.WARNING);
        for (Quantity input : c.model().quantities()) {
            if (c.has(input) && !c.isTrial(input) && (c.wasUsed(input) || !ofUsedOnly)) {
                InputAudit.doubt(c, input).ifPresent(warnings::add);
            }
        }
        return warnings;
    }
}
