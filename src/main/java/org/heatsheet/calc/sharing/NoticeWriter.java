package org.heatsheet.calc.sharing;

import static org.heatsheet.calc.odf.Whereabouts.CELL;
import static org.heatsheet.calc.odf.Whereabouts.COLUMNS_REPEATED;

import java.util.Optional;
import org.heatsheet.calc.odf.OdfFilter;
import org.heatsheet.calc.odf.OdfWriter;
import org.heatsheet.calc.office.CellPosition;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/** Writes a {@link FrozenNotice} into a document's content.xml as it streams by. */
public final class NoticeWriter extends OdfFilter {
    private static final int NONE = -1;
    private static final String STYLE = "table:style-name";

    private final FrozenNotice notice;
    private final StyleConditions styleConditions = new StyleConditions();
    private int lastSheetWithAlarms = NONE;
    private boolean inRewrittenCell;
    private boolean inNotice;
    /** The empty cells that shared an element with the notice's, and come after it. */
    private Attributes cellsAfter;

    public NoticeWriter(FrozenNotice notice) {
        this.notice = notice;
    }

    @Override
    protected boolean drops(String name, Attributes attributes) {
        return inRewrittenCell && name.equals("text:p") && at.atChildOfCell();
    }

    @Override
    protected Attributes enter(String name, Attributes attributes) throws SAXException {
        styleConditions.see(name, attributes, at);
        return at.atCell() ? enterCell(attributes) : attributes;
    }

    private Attributes enterCell(Attributes attributes) throws SAXException {
        int before = columnsBeforeNotice();
        inNotice = before >= 0 && before < at.columns();
        boolean hint = notice.places.hints.contains(at.place());
        inRewrittenCell = inNotice || hint;
        if (!inRewrittenCell) {
            return attributes;
        }
        AttributesImpl kept =
                OdfWriter.without(attributes, name -> !name.startsWith("table:") || name.equals("table:formula"));
        if (!inNotice) {
            return kept;
        }
        writeEmptyCells(repeated(kept, before));
        cellsAfter = repeated(kept, at.columns() - before - 1);
        return asNotice(repeated(kept, 1), hint);
    }

    /** Negative if the notice is not in the rest of this row. */
    private int columnsBeforeNotice() {
        CellPosition here = at.place();
        Optional<CellPosition> place = notice.places.on(here.sheet);
        return place.isPresent() && place.get().row == here.row ? place.get().column - here.column : NONE;
    }

    private Attributes asNotice(AttributesImpl cell, boolean keepsStyle) {
        OdfWriter.set(cell, "table:formula", notice.record.noticeFormula());
        OdfWriter.set(cell, "office:value-type", "string");
        if (!keepsStyle) {
            OdfWriter.set(cell, STYLE, InputRecord.NOTICE_STYLE);
        }
        return cell;
    }

    @Override
    protected void finish(String name) throws SAXException {
        if (at.atCell() && inNotice) {
            out().text(notice.record.notice);
        } else if (at.atRow(name) && columnsBeforeNotice() >= 0) {
            // Calc leaves out the cells at the end of a row.
            writeEmptyCells(repeated(new AttributesImpl(), columnsBeforeNotice()));
            out().start(CELL, asNotice(new AttributesImpl(), false));
            out().text(notice.record.notice);
            out().end(CELL);
        } else if (name.equals(Alarm.LIST)) {
            notice.writeAlarms(at.sheet(), out());
            lastSheetWithAlarms = at.sheet();
        } else if (at.atSheet() && at.sheet() != lastSheetWithAlarms && at.sheet() <= notice.lastSheet) {
            out().start(Alarm.LIST);
            styleConditions.write(notice.sheetNames.get(at.sheet()), out());
            notice.writeAlarms(at.sheet(), out());
            out().end(Alarm.LIST);
        } else if (name.equals("office:automatic-styles")) {
            InputRecord.writeStyles(out());
        }
    }

    /** The tables that cache other files come after the last sheet. */
    @Override
    protected void follow(String name) throws SAXException {
        if (at.atCell() && inNotice) {
            writeEmptyCells(cellsAfter);
        } else if (at.atSheet() && at.sheet() == notice.lastSheet) {
            notice.record.write(out());
        }
    }

    private void writeEmptyCells(Attributes cells) throws SAXException {
        if (!cells.getValue(COLUMNS_REPEATED).equals("0")) {
            out().start(CELL, cells);
            out().end(CELL);
        }
    }

    private static AttributesImpl repeated(Attributes cell, int times) {
        AttributesImpl cells = new AttributesImpl(cell);
        OdfWriter.set(cells, COLUMNS_REPEATED, String.valueOf(times));
        return cells;
    }
}
