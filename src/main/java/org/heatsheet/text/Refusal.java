package org.heatsheet.text;

import java.util.Collections;
import java.util.List;

/** Inputs that get no answer, with the reason that the user will read. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Text> causes;

    public Refusal(Text reason) {
        this(Collections.singletonList(reason));
    }

    /** For several faults at once; there is at least one. */
    public Refusal(List<Text> causes) {
        // No stack trace: a refusal is an answer, and a sweep may give thousands.
        super(null, null, false, false);
        this.causes = causes;
    }

    /** All causes as one text, whose subject is the first one's. */
    public Text reason() {
        return causes.size() == 1 ? causes.get(0) : Text.about(causes.get(0).subject(), Text.joined(" | ", causes));
    }

    /** Each has its own subject. */
    public List<Text> causes() {
        return Collections.unmodifiableList(causes);
    }

    @Override
    public String getMessage() {
        return reason().in(Language.current());
    }
}
