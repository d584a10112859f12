package org.heatsheet.calc.menu;

import com.sun.star.awt.PushButtonType;
import com.sun.star.awt.XControl;
import com.sun.star.awt.grid.XGridColumn;
import com.sun.star.awt.grid.XGridColumnModel;
import com.sun.star.awt.grid.XMutableGridDataModel;
import com.sun.star.style.HorizontalAlignment;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.heatsheet.calc.Uno;
import org.heatsheet.model.Working;

/** Shows a formula, and for each of its HeatSheet calls the warnings and the worked solution. */
final class WorkingDialog {
    private static final int WIDTH = 480;
    private static final int TABLE_HEIGHT = 170;

    private final XControl remarks;
    private final XMutableGridDataModel steps;

    private WorkingDialog(Form form, String formula, List<ExplainedCall> calls) {
        form.addText(formula, 2);
        if (calls.size() == 1) {
            form.addLabel(calls.get(0).outcome(), 1);
        } else {
            form.addLabel(Messages.get("explain.choose", String.valueOf(calls.size())), 1);
            List<String> outcomes = calls.stream().map(ExplainedCall::outcome).collect(Collectors.toList());
            form.addList(outcomes, 1, index -> fill(calls.get(index)));
        }
        remarks = form.addText("", 3);
        Object table = form.add("grid.UnoControlGridModel", TABLE_HEIGHT).getModel();
        Uno.set(table, "VScroll", true);
        Uno.set(table, "UseGridLines", true);
        XGridColumnModel columns = Uno.as(XGridColumnModel.class, Uno.get(table, "ColumnModel"));
        addColumn(columns, "column.name", 42);
        addColumn(columns, "column.value", 46).setHorizontalAlign(HorizontalAlignment.RIGHT);
        addColumn(columns, "column.unit", 38);
        addColumn(columns, "column.meaning", 170);
        addColumn(columns, "column.formula", 170);
        steps = Uno.as(XMutableGridDataModel.class, Uno.get(table, "GridDataModel"));
        form.addButton(Messages.get("menu.close"), PushButtonType.OK);
        fill(calls.get(0));
    }

    static void show(Desk desk, String title, String formula, List<ExplainedCall> calls) {
        try (Form form = new Form(desk, title, WIDTH)) {
            new WorkingDialog(form, formula, calls);
            form.isAccepted();
        }
    }

    private static XGridColumn addColumn(XGridColumnModel columns, String key, int width) {
        XGridColumn column = columns.createColumn();
        column.setTitle(Messages.get(key));
        column.setColumnWidth(width);
        column.setFlexibility(0);
        columns.addColumn(column);
        return column;
    }

    private void fill(ExplainedCall call) {
        Optional<Working> working = call.working();
        Uno.set(remarks.getModel(), "Text", call.remarks(working));
        steps.removeAllRows();
        working.ifPresent(solution -> solution.steps().forEach(step -> steps.addRow("", ExplainedCall.line(step))));
    }
}
