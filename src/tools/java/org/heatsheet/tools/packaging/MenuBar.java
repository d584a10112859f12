package org.heatsheet.tools.packaging;

import java.util.List;
import org.heatsheet.calc.menu.MenuJob;
import org.heatsheet.model.Text;
import org.heatsheet.model.Texts;

/** Addons.xcu: the HeatSheet menu, in each language. */
final class MenuBar {
    private static final List<String> LABS = List.of(
            "lab1-heat-fluxes",
            "lab2-tool-field",
            "lab3-contact-temperature",
            "lab4-unsteady-cutting",
            "lab5-coolant",
            "lab6-cooled-tool",
            "lab7-workpiece",
            "lab8-grinding",
            "lab9-burnishing");
    private static final List<String> FLOWS = List.of("graetz", "elliptic-channel", "tapered-channel", "cone");
    private static final Texts TEXTS = new Texts("menu");

    private final Xcu xcu = new Xcu();
    private int entries;

    private MenuBar() {}

    static String xcu() {
        MenuBar bar = new MenuBar();
        bar.xcu.enter("AddonUI").enter("OfficeMenuBar").add(MenuJob.SERVICE);
        bar.xcu.text("Title", Text.plain("HeatSheet")).value("Context", "com.sun.star.sheet.SpreadsheetDocument");
        bar.xcu.enter("Submenu");
        bar.addWorkbooks();
        bar.addSeparator();
        List.of("insert", "explain", "share").forEach(bar::addCommand);
        bar.addSeparator();
        bar.addCommand("reference");
        return bar.xcu.document("Addons");
    }

    private void addWorkbooks() {
        addEntry().text("Title", TEXTS.get("menu.workbooks")).enter("Submenu");
        LABS.forEach(this::addWorkbook);
        addSeparator();
        FLOWS.forEach(this::addWorkbook);
        xcu.leave().leave();
    }

    private void addWorkbook(String name) {
        addItem("workbook." + name, MenuJob.OPEN + name);
    }

    private void addCommand(String command) {
        addItem("menu." + command, command);
    }

    private void addItem(String key, String command) {
        addEntry().text("Title", TEXTS.get(key));
        xcu.value("URL", "service:" + MenuJob.SERVICE + "?" + command).value("Target", "_self");
        xcu.leave();
    }

    private void addSeparator() {
        addEntry().value("URL", "private:separator").leave();
    }

    /** The menu is in the alphabetical order of its nodes. */
    private Xcu addEntry() {
        return xcu.add("m%02d".formatted(++entries));
    }
}
