package org.heatsheet.calc.odf;

import com.sun.star.beans.PropertyValue;
import com.sun.star.document.MacroExecMode;
import com.sun.star.document.UpdateDocMode;
import com.sun.star.frame.XStorable;
import com.sun.star.lang.XComponent;
import com.sun.star.lib.uno.adapter.ByteArrayToXInputStreamAdapter;
import com.sun.star.lib.uno.adapter.OutputStreamToXOutputStreamAdapter;
import com.sun.star.sheet.FormulaResult;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.util.XCloseable;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.CellSet;
import org.heatsheet.calc.office.Uno;

/** A copy of a document as an .ods in memory, in which some formulas have become their values. */
public final class FrozenCopy {
    private static final String IN_MEMORY = "private:stream";
    private static final PropertyValue AS_ODS = Uno.property("FilterName", "calc8");
    private static final PropertyValue AS_XLSX = Uno.property("FilterName", "Calc MS Excel 2007 XML");

    private final PropertyValue base;
    private final byte[] ods;

    /** Links to other files are relative to {@code url}, unless it is empty. */
    public FrozenCopy(CalcDocument original, CopyPlan plan, String url) {
        base = Uno.property("DocumentBaseURL", url);
        Freezer freezer = new Freezer(plan, new CellSet(original.formulas(FormulaResult.ERROR)));
        ods = rewritten(saved(original.spreadsheet, AS_ODS), freezer, plan);
    }

    public byte[] asOds() {
        return ods.clone();
    }

    /** What an .xlsx cannot hold must be replaced by {@code preparation}. */
    public byte[] asXlsx(CalcWindow window, Consumer<CalcDocument> preparation) {
        try (Hidden hidden = open(window)) {
            preparation.accept(new CalcDocument(Uno.as(XSpreadsheetDocument.class, hidden.document)));
            return saved(hidden.document, AS_XLSX);
        }
    }

    private byte[] saved(Object document, PropertyValue filter) {
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        PropertyValue[] options = {
            filter, base, Uno.property("OutputStream", new OutputStreamToXOutputStreamAdapter(saved))
        };
        Uno.run(() -> Uno.as(XStorable.class, document).storeToURL(IN_MEMORY, options));
        return saved.toByteArray();
    }

    /** Opens it out of sight. */
    public Hidden open(CalcWindow window) {
        return new Hidden(window.load(
                IN_MEMORY,
                AS_ODS,
                base,
                Uno.property("InputStream", new ByteArrayToXInputStreamAdapter(ods)),
                Uno.property("Hidden", true),
                Uno.property("MacroExecutionMode", MacroExecMode.NEVER_EXECUTE),
                Uno.property("UpdateDocMode", UpdateDocMode.NO_UPDATE)));
    }

    public static final class Hidden implements AutoCloseable {
        public final XComponent document;

        private Hidden(XComponent document) {
            this.document = document;
        }

        @Override
        public void close() {
            Uno.run(() -> Uno.as(XCloseable.class, document).close(true));
        }
    }

    private static byte[] rewritten(byte[] ods, Freezer freezer, CopyPlan plan) {
        return XmlParts.filtered(ods, plan, part -> {
            List<OdfFilter> filters = new ArrayList<>();
            if (part.equals("content.xml")) {
                filters.add(freezer);
            } else if (part.equals("meta.xml")) {
                // The template's path has the user's name in it.
                filters.add(OdfFilter.dropping("meta:template"));
            }
            plan.filter(part).ifPresent(filters::add);
            return filters;
        });
    }
}
