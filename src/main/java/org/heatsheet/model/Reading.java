package org.heatsheet.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.heatsheet.text.Text;

/** What there is to say of how a case's inputs were read. It is immutable, so copies of the case share it. */
public final class Reading {
    public static final Reading PLAIN = new Reading(Collections.emptyList(), null, false);

    /** A refusal among them spoils every result. */
    public final List<Remark> remarks;

    public final boolean isFaulty;
    /** A likely reason why inputs are missing; else null. */
    final Text causeOfMissing;

    final boolean isBrief;

    private Reading(List<Remark> remarks, Text causeOfMissing, boolean isBrief) {
        this.remarks = Collections.unmodifiableList(remarks);
        isFaulty = remarks.stream().anyMatch(remark -> remark.level == Remark.Level.REFUSAL);
        this.causeOfMissing = causeOfMissing;
        this.isBrief = isBrief;
    }

    public Reading with(Remark.Level level, Text text) {
        List<Remark> all = new ArrayList<>(remarks);
        all.add(new Remark(level, text));
        return new Reading(all, causeOfMissing, isBrief);
    }

    public Reading explainingMissing(Text cause) {
        return new Reading(remarks, cause, isBrief);
    }

    /** A refusal then names only the first missing input, which spares a long sweep the search for the others. */
    public Reading brief() {
        return new Reading(remarks, causeOfMissing, true);
    }

    List<Text> texts(Remark.Level level) {
        List<Text> texts = new ArrayList<>();
        remarks.stream().filter(remark -> remark.level == level).forEach(remark -> texts.add(remark.text));
        return texts;
    }
}
