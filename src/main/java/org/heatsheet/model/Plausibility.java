package org.heatsheet.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.heatsheet.text.Refusal;
import org.heatsheet.text.Text;
import org.heatsheet.text.Texts;

/** Which given values of a quantity are usual, which are possible at all, and what a user may have meant by others. */
final class Plausibility {
    /** A converted unit may miss a limit by rounding. */
    private static final double ROUNDING = 1e-9;
    /** More questions than this help nobody. */
    private static final int MOST_SLIPS = 3;

    /** Null if none is described. */
    private final Range usual;

    private final boolean zeroIsUsual;
    private final Range possible;
    private final double leastWithUnit;
    private final List<Slip> slips;
    /** Those that offer no other unit. */
    private final List<Slip> slipsWithUnit;

    Plausibility(ScalarBuilder built) {
        usual = built.usual;
        zeroIsUsual = built.zeroIsUsual;
        possible = built.possible;
        leastWithUnit = built.leastWithUnit;
        slips = new ArrayList<>(built.slipsOfUnit);
        slips.addAll(built.slips);
        slips.addAll(Slip.Common.otherUnits(built.unit));
        slips.addAll(Slip.Common.lostComma(built.unit));
        slipsWithUnit = new ArrayList<>(built.slips);
        slipsWithUnit.addAll(Slip.Common.lostComma(built.unit));
    }

    Optional<Range> usual() {
        return Optional.ofNullable(usual);
    }

    boolean isUsual(double value) {
        return usual == null || zeroIsUsual && value == 0 || holds(usual, value);
    }

    private static boolean holds(Range range, double value) {
        return range.contains(value) || range.contains(range.forgive(value, ROUNDING * Math.abs(value)));
    }

    /** Such as "from 5 to 1000 m/min". */
    Optional<Text> describeUsual(Scalar quantity) {
        return usual().map(range -> quantity.unit().after(range.describe()))
                .map(limits -> zeroIsUsual ? Texts.COMMON.get("range.zeroOr", limits) : limits);
    }

    void requirePossible(Scalar quantity, double value, boolean withUnit) {
        if (!holds(possible, value)
                && !(withUnit && value < possible.low() && value >= leastWithUnit * (1 - ROUNDING))) {
            throw new Refusal(complaint("impossible", quantity, value, withUnit));
        }
    }

    /** The warning for a value that is not usual. */
    Text doubt(Scalar quantity, double value, boolean withUnit) {
        return complaint(value < usual.low() ? "unusuallyLow" : "unusuallyHigh", quantity, value, withUnit);
    }

    private Text complaint(String key, Scalar quantity, double value, boolean withUnit) {
        Text limits = describeUsual(quantity).orElseGet(() -> quantity.unit().after(possible.describe()));
        return withSlips(
                Texts.COMMON.get(key, quantity.stated(Text.exact(value)), quantity.meaning(), limits),
                quantity,
                value,
                withUnit);
    }

    /** {@code complaint}, followed by the slips that would explain the value. */
    Text withSlips(Text complaint, Scalar quantity, double value, boolean withUnit) {
        List<Text> hints = new ArrayList<>();
        for (Slip slip : withUnit ? slipsWithUnit : slips) {
            if (usual != null && hints.size() < MOST_SLIPS) {
                slip.explaining(quantity, value).ifPresent(hints::add);
            }
        }
        return hints.isEmpty() ? complaint : Text.sentences(complaint, Text.joined(" ", hints));
    }
}
