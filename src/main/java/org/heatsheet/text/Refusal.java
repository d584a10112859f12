package org.heatsheet.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Inputs that get no answer, with the reason that the user will read. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Text> causes;
    private final transient List<Text> warnings;
    private final boolean missing;

    public Refusal(Text reason) {
        this(Collections.singletonList(reason), Collections.emptyList(), false);
    }

    /** For several faults at once, of which there is at least one, and the warnings that they would hide. */
    public Refusal(List<Text> causes, List<Text> warnings) {
        this(causes, warnings, false);
    }

    private Refusal(List<Text> causes, List<Text> warnings, boolean missing) {
        // No stack trace: a refusal is an answer, and a sweep may give thousands.
        super(null, null, false, false);
        this.causes = causes;
        this.warnings = warnings;
        this.missing = missing;
    }

    /** The subject of {@code reason} is an input that is needed. */
    public static Refusal missing(Text reason) {
        return new Refusal(Collections.singletonList(reason), Collections.emptyList(), true);
    }

    public boolean isMissing() {
        return missing;
    }

    /** All causes and warnings as one text, whose subject is the first one's. */
    public Text reason() {
        if (causes.size() + warnings.size() == 1) {
            return causes.get(0);
        }
        List<Text> all = new ArrayList<>(causes);
        all.addAll(warnings);
        return Text.about(causes.get(0).subject(), Text.joined(" | ", all));
    }

    /** Each has its own subject. */
    public List<Text> causes() {
        return Collections.unmodifiableList(causes);
    }

    public List<Text> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    @Override
    public String getMessage() {
        return reason().in(Language.current());
    }
}
