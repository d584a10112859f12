package org.heatsheet.calc.menu;

import com.sun.star.awt.ActionEvent;
import com.sun.star.awt.PushButtonType;
import com.sun.star.awt.XActionListener;
import com.sun.star.awt.XControl;
import com.sun.star.awt.XListBox;
import com.sun.star.document.XUndoManager;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.frame.XStorable;
import com.sun.star.lang.EventObject;
import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.XSheetCellCursor;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.util.XMergeable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.heatsheet.calc.Ranges;
import org.heatsheet.calc.Uno;
import org.heatsheet.model.Catalogue;
import org.heatsheet.model.Model;

/** Insert Case: asks for a model, makes sure that there is room, and writes its block as one undo step. */
final class InsertCase {
    static final int CONTENTS =
            CellFlags.VALUE | CellFlags.DATETIME | CellFlags.STRING | CellFlags.FORMULA | CellFlags.ANNOTATION;

    private static final int WIDTH = 280;

    private final Desk desk;
    private final Book book;
    private final Place corner;
    private XControl summary;

    private InsertCase(Desk desk) {
        this.desk = desk;
        book = desk.book();
        corner = desk.cursor();
    }

    static void run(Desk desk) {
        InsertCase command = new InsertCase(desk);
        command.requireEditable();
        command.askForModel().ifPresent(command::insert);
    }

    private void requireEditable() {
        if (Uno.as(XStorable.class, book.document).isReadonly()) {
            throw Messages.refusal("insert.readOnly");
        }
        if (book.isProtected(corner.sheet)) {
            throw Messages.refusal("insert.protected");
        }
    }

    private Optional<Model> askForModel() {
        List<Model> models = Catalogue.named().values();
        List<String> titles =
                models.stream().map(model -> Messages.shown(model.title())).collect(Collectors.toList());
        try (Form form = new Form(desk, Messages.get("insert.title"), WIDTH)) {
            form.addLabel(Messages.get("insert.choose"), 1);
            XListBox list = form.addList(
                    titles, titles.size(), index -> Uno.set(summary.getModel(), "Label", describe(models.get(index))));
            list.addActionListener(new XActionListener() {
                @Override
                public void actionPerformed(ActionEvent doubleClick) {
                    form.accept();
                }

                @Override
                public void disposing(EventObject event) {}
            });
            summary = form.addLabel(describe(models.get(0)), 3);
            form.addButton(Messages.get("menu.cancel"), PushButtonType.CANCEL);
            form.addButton(Messages.get("insert.button"), PushButtonType.OK);
            return form.isAccepted() ? Optional.of(models.get(list.getSelectedItemPos())) : Optional.empty();
        }
    }

    private String describe(Model model) {
        return Messages.get(
                "insert.summary",
                model.functions().stream()
                        .filter(function -> !function.isPositional())
                        .map(function -> function.name())
                        .collect(Collectors.joining(", ")),
                Place.nameOf(new CaseBlock(book, corner, model).area()));
    }

    private void insert(Model model) {
        CaseBlock block = new CaseBlock(book, corner, model);
        CellRangeAddress area = block.area();
        requireRoom(area);
        if (Ranges.holds(book.range(area), CONTENTS)
                && !desk.confirms(Messages.get("insert.overwrite", Place.nameOf(area)))) {
            return;
        }
        XUndoManager undo = Uno.as(XUndoManagerSupplier.class, book.document).getUndoManager();
        undo.enterUndoContext(Messages.get("insert.title"));
        try {
            block.write();
        } finally {
            Uno.run(undo::leaveUndoContext);
        }
    }

    private void requireRoom(CellRangeAddress area) {
        String name = Place.nameOf(area);
        if (!new Place(area.Sheet, area.EndColumn, area.EndRow).isIn(Ranges.address(book.sheets.get(area.Sheet)))) {
            throw Messages.refusal(
                    "insert.edge",
                    String.valueOf(area.EndRow - area.StartRow + 1),
                    String.valueOf(area.EndColumn - area.StartColumn + 1));
        }
        for (Place place : Place.allOf(area)) {
            XSheetCellCursor merged = book.cursor(place.spanning(1, 1));
            merged.collapseToMergedArea();
            if (Uno.as(XMergeable.class, merged).getIsMerged()) {
                throw Messages.refusal("insert.merged", name, Place.nameOf(Ranges.address(merged)));
            }
            Optional<CellRangeAddress> array = book.arrayAt(place);
            if (array.isPresent() && !contains(area, array.get())) {
                throw Messages.refusal("insert.array", name, Place.nameOf(array.get()));
            }
        }
    }

    private static boolean contains(CellRangeAddress whole, CellRangeAddress part) {
        return Place.firstOf(part).isIn(whole) && new Place(part.Sheet, part.EndColumn, part.EndRow).isIn(whole);
    }
}
