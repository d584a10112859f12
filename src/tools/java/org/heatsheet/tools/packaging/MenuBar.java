package org.heatsheet.tools.packaging;

import org.heatsheet.calc.menu.Command;
import org.heatsheet.calc.menu.MenuJob;
import org.heatsheet.text.Text;
import org.heatsheet.text.Texts;

/** Addons.xcu: the HeatSheet menu, in each language. */
final class MenuBar {
    private static final Texts TEXTS = new Texts("menu", "sharing", "marking");

    private final Xcu xcu = new Xcu();
    private int entries;

    private MenuBar() {}

    static String xcu() {
        MenuBar bar = new MenuBar();
        bar.xcu.enter("AddonUI").enter("OfficeMenuBar").add(MenuJob.SERVICE);
        bar.xcu.text("Title", Text.plain("HeatSheet")).value("Context", "com.sun.star.sheet.SpreadsheetDocument");
        bar.xcu.enter("Submenu");
        WorkbookMenu.addTo(bar);
        bar.addSeparator();
        for (Command command : Command.values()) {
            bar.addCommand(command.key());
        }
        bar.addSeparator();
        bar.addCommand(MenuJob.REFERENCE);
        return bar.xcu.document("Addons");
    }

    void enterSubmenu(Text title) {
        addEntry().text("Title", title).enter("Submenu");
    }

    void leaveSubmenu() {
        xcu.leave().leave();
    }

    private void addCommand(String command) {
        addItem(TEXTS.get("menu." + command), command);
    }

    void addItem(Text title, String command) {
        addEntry().text("Title", title);
        xcu.value("URL", "service:" + MenuJob.SERVICE + "?" + command).value("Target", "_self");
        xcu.leave();
    }

    void addSeparator() {
        addEntry().value("URL", "private:separator").leave();
    }

    /** The menu is in the alphabetical order of its nodes. */
    private Xcu addEntry() {
        return xcu.add("m%03d".formatted(++entries));
    }
}
