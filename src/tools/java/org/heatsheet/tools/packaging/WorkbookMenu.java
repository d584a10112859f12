package org.heatsheet.tools.packaging;

import org.heatsheet.calc.menu.MenuJob;
import org.heatsheet.calc.office.ShippedFiles;
import org.heatsheet.text.Text;
import org.heatsheet.text.Texts;
import org.heatsheet.tools.workbooks.Workbooks;

/** The submenu that opens the workbooks: those of the interface's language, and below them the others. */
final class WorkbookMenu {
    private static final Texts TEXTS = new Texts("workbooks");

    private WorkbookMenu() {}

    static void addTo(MenuBar bar) {
        bar.enterSubmenu(TEXTS.get("menu.workbooks"));
        addAll(bar, false);
        bar.addSeparator();
        bar.enterSubmenu(TEXTS.get("menu.otherLanguage"));
        addAll(bar, true);
        bar.leaveSubmenu();
        bar.leaveSubmenu();
    }

    /** A workbook's title is in its own language. */
    private static void addAll(MenuBar bar, boolean inOtherLanguage) {
        boolean labs = true;
        for (String name : Workbooks.names()) {
            if (labs != Workbooks.isLab(name) || name.equals(Workbooks.TEACHER)) {
                bar.addSeparator();
            }
            labs = Workbooks.isLab(name);
            Text title = TEXTS.get("workbook." + name);
            if (inOtherLanguage) {
                bar.addItem(
                        language -> title.in(ShippedFiles.otherThan(language)),
                        MenuJob.OPEN + ShippedFiles.OTHER_LANGUAGE + name);
            } else {
                bar.addItem(title, MenuJob.OPEN + name);
            }
        }
    }
}
