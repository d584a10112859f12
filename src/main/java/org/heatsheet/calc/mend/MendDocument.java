package org.heatsheet.calc.mend;

import java.util.List;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.MenuTexts;

/** Mend This Document: what is done on opening, for where that is shut off. Here it is an edit like any other. */
public final class MendDocument {
    private MendDocument() {}

    public static void run(CalcWindow window) {
        CalcDocument document = window.document();
        Mender mender = window.busy(MenuTexts.get("check.busy"), () -> new Mender(window, document));
        if (mender.hasWork()) {
            document.inOneUndoStep(MenuTexts.get("mend.title"), mender::mend);
        }
        List<String> sentences = mender.report().sentences();
        window.tell(sentences.isEmpty() ? MenuTexts.get("mend.nothing") : String.join("\n\n", sentences));
    }
}
