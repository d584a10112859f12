package org.heatsheet.cells;

import java.util.Locale;
import org.heatsheet.NoConvergence;
import org.heatsheet.model.Refusal;
import org.heatsheet.model.Text;
import org.heatsheet.model.Texts;

/** The cell layer's wording. */
final class Messages {
    private static final Texts TEXTS = new Texts("cells");

    private Messages() {}

    static Text get(String key, Text... arguments) {
        return TEXTS.get(key, arguments);
    }

    static Refusal refusal(String key, Text... arguments) {
        return TEXTS.refusal(key, arguments);
    }

    /** What the user is told about anything that a calculation threw. */
    static Text reason(RuntimeException failure) {
        if (failure instanceof Refusal) {
            return ((Refusal) failure).reason();
        }
        if (failure instanceof NoConvergence) {
            String stage = ((NoConvergence) failure).stage().name().toLowerCase(Locale.ROOT);
            return get("noConvergence", get("stage." + stage));
        }
        StackTraceElement[] trace = failure.getStackTrace();
        return get("internalError", Text.plain(failure + (trace.length == 0 ? "" : " at " + trace[0])));
    }
}
