package org.heatsheet.calc.menu;

import com.sun.star.task.XJobExecutor;
import com.sun.star.uno.XComponentContext;
import java.util.Locale;
import org.heatsheet.calc.marking.HandOut;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.calc.office.Service;
import org.heatsheet.calc.office.ShippedFiles;
import org.heatsheet.calc.panel.WarningBar;
import org.heatsheet.text.Faults;
import org.heatsheet.text.Refusal;

/** What a menu item's URL, {@code service:org.heatsheet.Menu?command}, runs. Java starts only when one is chosen. */
public final class MenuJob extends Service implements XJobExecutor {
    public static final String SERVICE = "org.heatsheet.Menu";
    /** The command that opens a workbook; its name follows. */
    public static final String OPEN = "open=";

    public static final String REFERENCE = "reference";

    private final XComponentContext context;

    public MenuJob(XComponentContext context) {
        super(SERVICE);
        this.context = context;
    }

    @Override
    public void trigger(String command) {
        CalcWindow window = new CalcWindow(context);
        try {
            run(window, command);
        } catch (Refusal refusal) {
            window.warn(refusal.getMessage());
        } catch (RuntimeException | OutOfMemoryError failure) {
            // Calc would swallow it, and the menu item would seem to do nothing.
            window.warn(MenuTexts.get("menu.failed", Faults.describe(failure)));
        }
    }

    private static void run(CalcWindow window, String command) {
        if (command.startsWith(OPEN)) {
            HandOut.openWorkbook(window, command.substring(OPEN.length()));
        } else if (command.startsWith(WarningBar.COMMAND)) {
            WarningBar.pressed(window, command);
        } else if (REFERENCE.equals(command)) {
            ShippedFiles.openReference(window);
        } else {
            Command.valueOf(command.toUpperCase(Locale.ROOT)).action.accept(window);
        }
    }
}
