package org.heatsheet.tools.workbooks.layout;

import org.heatsheet.tools.workbooks.odf.Area;
import org.heatsheet.tools.workbooks.odf.Sheet;
import org.heatsheet.tools.workbooks.odf.Style;
import org.heatsheet.tools.workbooks.odf.StyledCell;
import org.heatsheet.tools.workbooks.odf.Type;

/** A paragraph across its pane, at least so many rows high. A formula gets no more. */
public record Note(String text, Style style, int leastRows) implements Block {
    public Note(String text, Style style) {
        this(text, style, 1);
    }

    public static Note remark(String text) {
        return new Note(text, Style.REMARK);
    }

    /** Advice on editing, which does not print. */
    public static Note hint(String text) {
        return new Note(text, Style.HINT);
    }

    @Override
    public int draw(Sheet sheet, Area top) {
        Type type = switch (style) {
            case HINT, SMALL, ALARM -> Type.SMALL;
            case REMARK -> Type.REMARK;
            default -> Type.BODY;
        };
        int rows = Math.max(
                leastRows, text.startsWith("=") ? 0 : type.rows(sheet.words().say(text), sheet.width(top)));
        sheet.put(top.part(0, 0, rows, top.columns()), new StyledCell(text, style));
        return rows;
    }
}
