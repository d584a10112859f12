package org.heatsheet.calc.marking;

import com.sun.star.awt.PushButtonType;
import com.sun.star.awt.XControl;
import com.sun.star.awt.XDialog;
import com.sun.star.ui.dialogs.ExecutableDialogResults;
import com.sun.star.ui.dialogs.FolderPicker;
import com.sun.star.ui.dialogs.XFolderPicker2;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.calc.ui.ModalDialog;

/** Mark a Folder: asks for the folder, shows the progress, and writes the marks to a new spreadsheet. */
public final class MarkFolder {
    private static final int WIDTH = 240;
    private static final int PERCENT = 100;

    private MarkFolder() {}

    public static void run(CalcWindow window) {
        VariantSource source = new VariantSource(window);
        // A bad tolerance is refused before the folder is asked for.
        source.percent();
        XFolderPicker2 picker = FolderPicker.create(window.context);
        picker.setTitle(MenuTexts.get("marking.choose"));
        if (picker.execute() == ExecutableDialogResults.OK) {
            FolderMarking marking = new FolderMarking(window, source, picker.getDirectory());
            showProgress(window, marking);
            MarkSheet.write(window, marking);
        }
    }

    private static void showProgress(CalcWindow window, FolderMarking marking) {
        try (ModalDialog dialog = new ModalDialog(window, MenuTexts.get("marking.title"), WIDTH)) {
            XControl file = dialog.addLabel("", 2);
            XControl bar = dialog.add("UnoControlProgressBarModel", ModalDialog.LINE - 2);
            dialog.addButton(MenuTexts.get("check.stop"), PushButtonType.CANCEL);
            dialog.showWhile(() -> {
                marking.run((name, done) -> {
                    Uno.set(file.getModel(), "Label", name);
                    Uno.set(bar.getModel(), "ProgressValue", (int) (PERCENT * done));
                    return dialog.staysOpen();
                });
                if (!marking.wasStopped()) {
                    Uno.as(XDialog.class, bar.getContext()).endExecute();
                }
            });
        }
    }
}
