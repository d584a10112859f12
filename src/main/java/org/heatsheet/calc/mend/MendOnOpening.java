package org.heatsheet.calc.mend;

import com.sun.star.beans.NamedValue;
import com.sun.star.beans.StringPair;
import com.sun.star.document.DocumentEvent;
import com.sun.star.document.XDocumentEventBroadcaster;
import com.sun.star.document.XDocumentEventListener;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.frame.InfobarType;
import com.sun.star.frame.XInfobarProvider;
import com.sun.star.frame.XModel;
import com.sun.star.lang.EventObject;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.task.XJob;
import com.sun.star.uno.Any;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.XModifiable;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.calc.office.Service;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.text.Faults;

/** Mends a spreadsheet as if it had been read so, with nothing to undo or save. The macro in oxt/HeatSheet starts it. */
public final class MendOnOpening extends Service implements XJob {
    public static final String SERVICE = "org.heatsheet.MendOnOpening";

    private final XComponentContext context;

    public MendOnOpening(XComponentContext context) {
        super(SERVICE);
        this.context = context;
    }

    /** The one argument is the document. */
    @Override
    public Object execute(NamedValue[] arguments) {
        XModel model = Uno.as(XModel.class, arguments[0].Value);
        try {
            MendReport report = mend(new CalcDocument(Uno.as(XSpreadsheetDocument.class, model)));
            if (!report.sentences().isEmpty()) {
                tell(
                        model,
                        String.join(" ", report.sentences()),
                        report.needsCare() ? InfobarType.WARNING : InfobarType.INFO);
            }
        } catch (RuntimeException failure) {
            // Calc would swallow it.
            tell(model, MenuTexts.get("mend.failed", Faults.describe(failure)), InfobarType.WARNING);
        }
        return Any.VOID;
    }

    private MendReport mend(CalcDocument document) {
        XModifiable state = Uno.as(XModifiable.class, document.spreadsheet);
        boolean modified = state.isModified();
        Mender mender = new Mender(new CalcWindow(context), document);
        if (mender.hasWork()) {
            // With no undo, nothing is added to the recorded changes either.
            Object undoing = Uno.get(document.spreadsheet, "IsUndoEnabled");
            Uno.set(document.spreadsheet, "IsUndoEnabled", false);
            try {
                mender.mend();
            } finally {
                Uno.set(document.spreadsheet, "IsUndoEnabled", undoing);
                Uno.as(XUndoManagerSupplier.class, document.spreadsheet)
                        .getUndoManager()
                        .reset();
                Uno.run(() -> state.setModified(modified));
            }
        }
        return mender.report();
    }

    /** In a bar over the sheet, once there is a window: a box would hold up the opening. */
    private static void tell(XModel model, String message, int type) {
        XDocumentEventBroadcaster events = Uno.as(XDocumentEventBroadcaster.class, model);
        events.addDocumentEventListener(new XDocumentEventListener() {
            @Override
            public void documentEventOccured(DocumentEvent event) {
                XInfobarProvider window = Uno.as(XInfobarProvider.class, event.ViewController);
                if (event.EventName.equals("OnViewCreated") && window != null) {
                    events.removeDocumentEventListener(this);
                    window.appendInfobar(SERVICE, "HeatSheet", message, type, new StringPair[0], true);
                }
            }

            @Override
            public void disposing(EventObject event) {}
        });
    }
}
