package org.heatsheet.calc.sharing;

import com.sun.star.awt.Size;
import com.sun.star.beans.PropertyValue;
import com.sun.star.drawing.GraphicExportFilter;
import com.sun.star.drawing.XDrawPage;
import com.sun.star.drawing.XDrawPageSupplier;
import com.sun.star.drawing.XGraphicExportFilter;
import com.sun.star.drawing.XShape;
import com.sun.star.graphic.GraphicProvider;
import com.sun.star.lang.XComponent;
import com.sun.star.lib.uno.adapter.ByteArrayToXInputStreamAdapter;
import com.sun.star.lib.uno.adapter.OutputStreamToXOutputStreamAdapter;
import com.sun.star.sheet.XFormulaTokens;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.uno.XComponentContext;
import java.io.ByteArrayOutputStream;
import java.util.Collections;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.FormulaFinder;
import org.heatsheet.calc.office.FormulaRun;
import org.heatsheet.calc.office.FormulaTokens;
import org.heatsheet.calc.office.Items;
import org.heatsheet.calc.office.Uno;

/** Replaces what Calc would lose or garble when it writes a hidden copy as an .xlsx. */
final class XlsxStandIns {
    private static final String MATH = "078B7ABA-54FC-457F-8551-6147E776A997";

    /** 300 to the inch, which prints well. */
    private static final double PIXELS_IN_A_HUNDREDTH_MM = 300 / 2540.0;

    private XlsxStandIns() {}

    static void apply(XComponentContext context, CalcDocument copy) {
        for (XSpreadsheet sheet : copy.sheets) {
            XDrawPage page = Uno.as(XDrawPageSupplier.class, sheet).getDrawPage();
            for (Object item : Items.of(page)) {
                XShape shape = Uno.as(XShape.class, item);
                if (shape.getShapeType().endsWith("OLE2Shape")
                        && MATH.equalsIgnoreCase((String) Uno.get(shape, "CLSID"))) {
                    replaceByPicture(context, copy, page, shape);
                }
            }
        }
        // An .ods holds no result for a formula that gives empty text, and unless it is calculated it is written as 0.
        for (FormulaRun run : new FormulaFinder(copy, new FormulaTokens(copy))
                .find(
                        "^=\"\"$",
                        formula -> formula.tokens().size() == 1
                                && "".equals(formula.tokens().get(0).Data))) {
            for (CellPosition place :
                    run.isArray ? Collections.<CellPosition>emptyList() : CellPosition.allOf(run.cells)) {
                XFormulaTokens cell = Uno.as(XFormulaTokens.class, copy.cell(place));
                cell.setTokens(cell.getTokens());
            }
        }
    }

    private static void replaceByPicture(
            XComponentContext context, CalcDocument copy, XDrawPage page, XShape equation) {
        XShape picture = Uno.as(XShape.class, copy.create("drawing.GraphicObjectShape"));
        page.add(picture);
        PropertyValue[] source = {
            Uno.property("InputStream", new ByteArrayToXInputStreamAdapter(png(context, equation)))
        };
        Uno.set(
                picture,
                "Graphic",
                Uno.call(() -> GraphicProvider.create(context).queryGraphic(source)));
        Uno.set(picture, "Description", Uno.get(equation, "Description"));
        picture.setPosition(equation.getPosition());
        Uno.run(() -> picture.setSize(equation.getSize()));
        page.remove(equation);
    }

    /** A drawing of lines and letters would need Math's own font on the reader's machine. */
    private static byte[] png(XComponentContext context, XShape equation) {
        Size size = equation.getSize();
        PropertyValue[] pixels = {
            Uno.property("PixelWidth", (int) Math.ceil(size.Width * PIXELS_IN_A_HUNDREDTH_MM)),
            Uno.property("PixelHeight", (int) Math.ceil(size.Height * PIXELS_IN_A_HUNDREDTH_MM))
        };
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        XGraphicExportFilter export = GraphicExportFilter.create(context);
        export.setSourceDocument(Uno.as(XComponent.class, equation));
        export.filter(new PropertyValue[] {
            Uno.property("MediaType", "image/png"),
            Uno.property("FilterData", pixels),
            Uno.property("OutputStream", new OutputStreamToXOutputStreamAdapter(png))
        });
        return png.toByteArray();
    }
}
