package org.heatsheet.calc.panel;

import com.sun.star.awt.XWindow2;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.XModifiable;
import java.util.concurrent.TimeUnit;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.Uno;

/**
 * Has the cells in view looked over once Calc has finished calling HeatSheet. It listens to no document, so a file that
 * makes no call costs nothing, and a sweep costs one reading of the clock for each cell.
 */
public final class EditWatch {
    private static final int QUIET_MILLIS = 200;
    private static final int BETWEEN_TURNS_MILLIS = 10;

    private final XComponentContext context;
    private volatile long lastCall;
    private volatile boolean waiting;

    public EditWatch(XComponentContext context) {
        this.context = context;
    }

    public void called() {
        lastCall = System.nanoTime();
        if (!waiting) {
            waiting = true;
            Later.run(context, QUIET_MILLIS, this::lookIfQuiet);
        }
    }

    private void lookIfQuiet() {
        if (System.nanoTime() - lastCall < TimeUnit.MILLISECONDS.toNanos(QUIET_MILLIS)) {
            Later.run(context, QUIET_MILLIS, this::lookIfQuiet);
            return;
        }
        waiting = false;
        CalcWindow window = new CalcWindow(context);
        if (!window.showsCells()
                || !Uno.as(XWindow2.class, window.frame.getContainerWindow()).isVisible()) {
            return;
        }
        // A recalculation by hand changes results and tells no listener.
        SidePanel.refreshAll();
        Deck.reopen(window);
        boolean edited = Uno.as(XModifiable.class, window.frame.getController().getModel())
                .isModified();
        if (edited && Settings.WARNING_BAR.isOn(context)) {
            goOn(window, new ViewSurvey(window));
        }
    }

    /** In short turns, so that typing is not held up. A new call ends it, as another look will follow. */
    private void goOn(CalcWindow window, ViewSurvey survey) {
        if (waiting || !window.showsCells()) {
            return;
        }
        if (survey.takeTurn()) {
            Later.run(context, BETWEEN_TURNS_MILLIS, () -> goOn(window, survey));
        } else {
            WarningBar.of(window).tell(survey.unshown());
        }
    }
}
