package org.heatsheet.calc.ui;

import com.sun.star.awt.XControl;
import com.sun.star.awt.grid.GridSelectionEvent;
import com.sun.star.awt.grid.XGridColumn;
import com.sun.star.awt.grid.XGridColumnModel;
import com.sun.star.awt.grid.XGridRowSelection;
import com.sun.star.awt.grid.XGridSelectionListener;
import com.sun.star.awt.grid.XMutableGridDataModel;
import com.sun.star.lang.EventObject;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.calc.office.Uno;

/** A table of texts in a dialog, in which one row can be chosen. */
public final class DialogTable {
    private final XGridColumnModel columns;
    private final XMutableGridDataModel rows;

    public DialogTable(ModalDialog dialog, int height, IntConsumer onChoice) {
        XControl grid = dialog.add("grid.UnoControlGridModel", height);
        Object table = grid.getModel();
        Uno.set(table, "VScroll", true);
        Uno.set(table, "UseGridLines", true);
        columns = Uno.as(XGridColumnModel.class, Uno.get(table, "ColumnModel"));
        rows = Uno.as(XMutableGridDataModel.class, Uno.get(table, "GridDataModel"));
        Uno.as(XGridRowSelection.class, grid).addSelectionListener(new XGridSelectionListener() {
            @Override
            public void selectionChanged(GridSelectionEvent event) {
                if (event.SelectedRowIndexes.length > 0) {
                    // A row's heading is its place in the list, wherever sorting by a column has moved it.
                    onChoice.accept((Integer) Uno.call(() -> rows.getRowHeading(event.SelectedRowIndexes[0])));
                }
            }

            @Override
            public void disposing(EventObject event) {}
        });
    }

    /** Its title is the text under {@code key}. */
    public XGridColumn addColumn(String key, int width) {
        XGridColumn column = columns.createColumn();
        column.setTitle(MenuTexts.get(key));
        column.setColumnWidth(width);
        column.setFlexibility(0);
        columns.addColumn(column);
        return column;
    }

    public void fill(List<String[]> texts) {
        rows.removeAllRows();
        Object[] headings = new Object[texts.size()];
        Arrays.setAll(headings, Integer::valueOf);
        rows.addRows(headings, texts.toArray(new Object[0][]));
    }
}
