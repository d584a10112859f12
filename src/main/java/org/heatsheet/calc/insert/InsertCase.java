package org.heatsheet.calc.insert;

import com.sun.star.awt.PushButtonType;
import com.sun.star.awt.XCheckBox;
import com.sun.star.awt.XControl;
import com.sun.star.awt.XListBox;
import com.sun.star.sheet.XSheetCellCursor;
import com.sun.star.table.CellRangeAddress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.calc.office.Ranges;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.calc.ui.ModalDialog;
import org.heatsheet.catalogue.Catalogue;
import org.heatsheet.model.Model;
import org.heatsheet.model.ModelFunction;
import org.heatsheet.model.Scalar;

/** Insert Case: asks for a model, makes sure that there is room, and writes its block as one undo step. */
public final class InsertCase {

    private static final int WIDTH = 280;

    private final CalcWindow window;
    private final CalcDocument document;
    private final CellPosition corner;
    private final List<Model> models = Catalogue.named().values();
    private XListBox list;
    private XCheckBox allInputs;
    private XListBox sweeps;
    private List<Scalar> sweepable;
    private XControl summary;

    private InsertCase(CalcWindow window) {
        this.window = window;
        document = window.document();
        corner = window.cursor();
    }

    public static void run(CalcWindow window) {
        InsertCase command = new InsertCase(window);
        command.requireEditable();
        command.askForBlock().ifPresent(command::insert);
    }

    private void requireEditable() {
        if (document.isReadOnly()) {
            throw MenuTexts.refusal("insert.readOnly");
        }
        if (document.isProtected(corner.sheet)) {
            throw MenuTexts.refusal("insert.protected");
        }
    }

    private Optional<InsertedCase> askForBlock() {
        List<String> titles =
                models.stream().map(model -> MenuTexts.shown(model.title())).collect(Collectors.toList());
        try (ModalDialog dialog = new ModalDialog(window, MenuTexts.get("insert.title"), WIDTH)) {
            dialog.addLabel(MenuTexts.get("insert.choose"), 1);
            list = dialog.addList(titles, titles.size(), index -> offerSweeps());
            dialog.acceptOnDoubleClick(list);
            allInputs = dialog.addCheckBox(MenuTexts.get("insert.all"), this::describeChoice);
            dialog.addLabel(MenuTexts.get("insert.sweep"), 1);
            sweeps = dialog.addList(Collections.singletonList(""), 1, index -> describeChoice());
            summary = dialog.addLabel("", 3);
            offerSweeps();
            dialog.addButton(MenuTexts.get("menu.cancel"), PushButtonType.CANCEL);
            dialog.addButton(MenuTexts.get("insert.button"), PushButtonType.OK);
            return dialog.showUntilClosed() ? Optional.of(chosenBlock()) : Optional.empty();
        }
    }

    /** The list has no choice to tell until it is on the screen. */
    private Model chosenModel() {
        return models.get(Math.max(0, list.getSelectedItemPos()));
    }

    private InsertedCase chosenBlock() {
        int sweep = sweeps.getSelectedItemPos() - 1;
        Optional<Scalar> swept = sweep < 0 ? Optional.empty() : Optional.of(sweepable.get(sweep));
        return new InsertedCase(document, corner, chosenModel(), allInputs.getState() != 0, swept);
    }

    private void offerSweeps() {
        CaseResult result = InsertedCase.sweptResult(chosenModel());
        sweepable = InsertedSweep.inputsOf(result);
        List<String> items = new ArrayList<>();
        items.add(MenuTexts.get("insert.noSweep"));
        for (Scalar input : sweepable) {
            items.add(MenuTexts.get(
                    "insert.against", result.quantity.name(), input.name(), MenuTexts.shown(input.meaning())));
        }
        ModalDialog.fill(sweeps, items);
        describeChoice();
    }

    private void describeChoice() {
        String functions = chosenModel().functions().stream()
                .filter(function -> !function.isPositional())
                .map(ModelFunction::name)
                .collect(Collectors.joining(", "));
        Uno.set(
                summary.getModel(),
                "Label",
                MenuTexts.get(
                        "insert.summary",
                        functions,
                        CellPosition.nameOf(chosenBlock().area())));
    }

    private void insert(InsertedCase block) {
        CellRangeAddress area = block.area();
        requireRoom(area);
        if (Ranges.holds(document.range(area), Ranges.CONTENTS)
                && !window.confirms(MenuTexts.get("insert.overwrite", CellPosition.nameOf(area)))) {
            return;
        }
        document.inOneUndoStep(MenuTexts.get("insert.title"), block::write);
        window.bringIntoView(block.sight());
    }

    private void requireRoom(CellRangeAddress area) {
        String name = CellPosition.nameOf(area);
        if (!new CellPosition(area.Sheet, area.EndColumn, area.EndRow)
                .isIn(Ranges.address(document.sheets.get(area.Sheet)))) {
            throw MenuTexts.refusal(
                    "insert.edge",
                    String.valueOf(area.EndRow - area.StartRow + 1),
                    String.valueOf(area.EndColumn - area.StartColumn + 1));
        }
        for (CellPosition place : CellPosition.allOf(area)) {
            XSheetCellCursor merged = document.cursor(place.spanning(1, 1));
            merged.collapseToMergedArea();
            if (!contains(area, Ranges.address(merged))) {
                throw MenuTexts.refusal("insert.merged", name, CellPosition.nameOf(Ranges.address(merged)));
            }
            Optional<CellRangeAddress> array = document.arrayAt(place);
            if (array.isPresent() && !contains(area, array.get())) {
                throw MenuTexts.refusal("insert.array", name, CellPosition.nameOf(array.get()));
            }
        }
    }

    private static boolean contains(CellRangeAddress whole, CellRangeAddress part) {
        return CellPosition.firstOf(part).isIn(whole)
                && new CellPosition(part.Sheet, part.EndColumn, part.EndRow).isIn(whole);
    }
}
