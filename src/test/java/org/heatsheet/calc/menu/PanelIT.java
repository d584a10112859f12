package org.heatsheet.calc.menu;

import static org.heatsheet.calc.menu.Edits.floodingAt;
import static org.heatsheet.calc.menu.ExplainCellIT.assertWorkedAt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.star.accessibility.AccessibleRole;
import com.sun.star.frame.XInfobarProvider;
import com.sun.star.view.XSelectionSupplier;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.Ranges;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.calc.panel.WarningBar;
import org.heatsheet.tools.office.OfficeProfile;
import org.heatsheet.tools.office.Spreadsheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The panel and the bar under the pointer and the keys. */
@ExtendWith(AtTheMenu.class)
class PanelIT {
    private static final String UNUSED_FLOW = "w is given, so flow is not used";

    private static void awaitCursor(Spreadsheet sheet, String cell) {
        XSelectionSupplier view = Uno.as(XSelectionSupplier.class, User.controller(sheet));
        User.await(
                "the cursor in " + cell,
                () -> Optional.of(CellPosition.firstOf(Ranges.address(view.getSelection())))
                        .filter(place -> place.toString().equals(cell)));
    }

    private static boolean hasBar(Spreadsheet sheet) {
        return Uno.as(XInfobarProvider.class, User.controller(sheet)).hasInfobar(WarningBar.ID);
    }

    private static void awaitNoBar(Spreadsheet sheet) {
        User.await("the bar to go", () -> Optional.of(hasBar(sheet)).filter(shown -> !shown));
    }

    private static Supplier<Optional<Widget>> partStarting(User user, Spreadsheet sheet, String start) {
        return () -> user.find(sheet, part -> part.name().startsWith(start), AccessibleRole.TOOL_BAR);
    }

    private static void await(User user, Spreadsheet sheet, String start) {
        User.await(start, () -> user.read(partStarting(user, sheet, start)));
    }

    private static void press(User user, Spreadsheet sheet, String button) {
        user.click(button, partStarting(user, sheet, button));
    }

    /** Enters a formula as the window's user does. */
    private static void edit(User user, Spreadsheet sheet, String cell, String formula) {
        user.doNow(() -> {
            User.controller(sheet).getFrame().activate();
            sheet.enter(cell, formula);
        });
    }

    /** A bar comes a fifth of a second after the last call. */
    private static void assertNoBarComes(User user, Spreadsheet sheet) {
        LockSupport.parkNanos(Duration.ofMillis(800).toNanos());
        assertFalse(user.read(() -> hasBar(sheet)));
    }

    @Test
    void aClickOnAnInputGoesToItsCellAndTheResultStaysOnShow(User user, Spreadsheet sheet) {
        sheet.put("A1:C2", new Object[] {"coolant speed", 120, "m/min"}, new Object[] {"size", "1 cm", ""});
        sheet.enter("B4", "=COOLANT_HTC(\"convective\";A1:C2)");
        Panel panel = new Panel(user, sheet).explain("D9");
        user.click(sheet, "B4");
        assertWorkedAt(2, panel.shows("B4")).says("B1: coolant speed = 120 m/min", "B2: size = 1 cm");

        panel.click("w = 2 m/s");
        awaitCursor(sheet, "B1");
        panel.says("Back to B4");
        user.screen.press("0", "Return");
        panel.says("Why B4 shows an error", "must be above 0").click("Go to coolant speed in B1");
        awaitCursor(sheet, "B1");
        user.screen.press("6", "0", "Return");
        assertWorkedAt(1, panel.says("B1: coolant speed = 60")).click("Back to B4");
        awaitCursor(sheet, "B4");

        user.click(sheet, "D9");
        panel.shows("D9").click("Insert Case");
        user.nextDialogOfAClick().press("Insert");
        User.await("the block", () -> Optional.of(sheet.text("D11")).filter("work"::equals));
    }

    @Test
    void itCatchesUpAfterAnotherTabAndAPrintPreview(User user, Spreadsheet sheet) {
        sheet.enter("A1", "=" + floodingAt("2"));
        sheet.enter("A2", "=" + floodingAt("3"));
        Panel panel = new Panel(user, sheet).explain("A1");
        user.doNow(() -> user.dispatch(sheet, ".uno:SidebarDeck.PropertyDeck"));
        panel.select("A2");
        LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
        user.doNow(() -> user.dispatch(sheet, ".uno:SidebarDeck.HeatSheetDeck"));
        assertWorkedAt(3, new Panel(user, sheet).shows("A2"));

        for (String command : List.of(".uno:PrintPreview", ".uno:ClosePreview")) {
            user.doNow(() -> user.dispatch(sheet, command));
            user.settle();
        }
        assertWorkedAt(2, new Panel(user, sheet).explain("A2").follow("A1"));
    }

    @Test
    void theBarTellsOfEachMessageOnceAndLeadsToThePanel(User user, Spreadsheet sheet) {
        edit(user, sheet, "B2", "=" + floodingAt("2;\"flow\";5"));
        await(user, sheet, "Warning in B2: " + UNUSED_FLOW);
        press(user, sheet, "Explain");
        awaitNoBar(sheet);
        new Panel(user, sheet).shows("B2").says(UNUSED_FLOW);

        edit(user, sheet, "B3", "=" + floodingAt("3;\"flow\";6"));
        edit(user, sheet, "B900", "=" + floodingAt("0"));
        assertNoBarComes(user, sheet);

        edit(user, sheet, "B4", "=" + floodingAt("-1"));
        await(user, sheet, "Refusal in B4: w = -1 m/s");
        edit(user, sheet, "B4", "=" + floodingAt("1"));
        awaitNoBar(sheet);
    }

    @Test
    void theBarLeavesAStatusCellToSpeakAndCanBeTurnedOff(User user, Spreadsheet sheet) {
        edit(user, sheet, "A1", "=HEAT_CHECK(\"coolant\";\"w\";2;\"size\";10;\"flow\";5)");
        edit(user, sheet, "A2", "=" + floodingAt("2;\"flow\";5"));
        assertNoBarComes(user, sheet);

        edit(user, sheet, "A3", "=" + floodingAt("0"));
        press(user, sheet, "Turn off this bar");
        awaitNoBar(sheet);
        Panel panel = new Panel(user, sheet).explain("D9").says("No bar tells");
        edit(user, sheet, "A4", "=COOLANT_HTC(\"nonsense\")");
        assertNoBarComes(user, sheet);

        panel.click("Turn on this bar").says("A bar over the sheet tells");
        edit(user, sheet, "A5", "=" + floodingAt("1"));
        await(user, sheet, "Refusal in A4");
    }

    @Test
    void aPanelLeftOpenStartsNoJavaNextTimeAndComesBackWithHeatSheet() {
        try (User user = new User(new OfficeProfile())) {
            Spreadsheet sheet = user.office.newSpreadsheet();
            Supplier<Optional<Widget>> tab = () -> user.find(
                    sheet, part -> part.name().equals("HeatSheet") && part.isButton(), AccessibleRole.MENU_BAR);
            User.await("the tab", () -> user.read(tab));
            assertFalse(user.office.runsJava());
            user.click("the tab", tab);
            new Panel(user, sheet).says("To start");
            assertTrue(user.office.runsJava());

            user.restartOffice();
            Spreadsheet next = user.office.newSpreadsheet();
            assertNoBarComes(user, next);
            assertFalse(user.office.runsJava());
            user.settle();
            edit(user, next, "A1", "=" + floodingAt("2"));
            assertEquals(2, new Panel(user, next).says("No warnings").number("w"));
        }
    }
}
