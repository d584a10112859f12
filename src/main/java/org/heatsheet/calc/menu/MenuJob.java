package org.heatsheet.calc.menu;

import com.sun.star.task.XJobExecutor;
import com.sun.star.uno.XComponentContext;
import org.heatsheet.calc.Service;
import org.heatsheet.model.Refusal;

/** What a menu item's URL, {@code service:org.heatsheet.Menu?command}, runs. Java starts only when one is chosen. */
public final class MenuJob extends Service implements XJobExecutor {
    public static final String SERVICE = "org.heatsheet.Menu";
    /** The command that opens a workbook; its name follows. */
    public static final String OPEN = "open=";

    private final XComponentContext context;

    public MenuJob(XComponentContext context) {
        super(SERVICE);
        this.context = context;
    }

    @Override
    public void trigger(String command) {
        Desk desk = new Desk(context);
        try {
            run(desk, command);
        } catch (Refusal refusal) {
            desk.warn(refusal.getMessage());
        } catch (RuntimeException | OutOfMemoryError failure) {
            // Calc would swallow it, and the menu item would seem to do nothing.
            desk.warn(Messages.get("menu.failed", failure.toString()));
        }
    }

    private static void run(Desk desk, String command) {
        if (command.startsWith(OPEN)) {
            ShippedFiles.openWorkbook(desk, command.substring(OPEN.length()));
            return;
        }
        switch (command) {
            case "insert":
                InsertCase.run(desk);
                break;
            case "explain":
                ExplainCell.run(desk);
                break;
            case "share":
                SaveForSharing.run(desk);
                break;
            case "reference":
                ShippedFiles.openReference(desk);
                break;
            default:
                throw new IllegalArgumentException(command);
        }
    }
}
