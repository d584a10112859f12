package org.heatsheet.calc.panel;

import com.sun.star.frame.XController2;
import com.sun.star.ui.XDeck;
import com.sun.star.ui.XDecks;
import com.sun.star.ui.XSidebarProvider;
import com.sun.star.uno.XComponentContext;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.Uno;

/** HeatSheet's tab of the sidebar, which oxt/Sidebar.xcu declares. */
public final class Deck {
    private static final String ID = "HeatSheetDeck";
    private static final AtomicBoolean USED = new AtomicBoolean();

    private Deck() {}

    /** Explain This Cell. */
    public static void explain(CalcWindow window) {
        window.document();
        window.cursor();
        open(window);
        Later.run(window.context, () -> SidePanel.of(window).ifPresent(SidePanel::explain));
    }

    private static void open(CalcWindow window) {
        // The command would close it if it were open.
        if (!isOpen(window)) {
            window.dispatch(".uno:SidebarDeck." + ID);
        }
    }

    static boolean isOpen(CalcWindow window) {
        XSidebarProvider sidebar =
                Uno.as(XController2.class, window.frame.getController()).getSidebar();
        XDecks decks = sidebar.getDecks();
        return sidebar.isVisible()
                && decks.hasByName(ID)
                && Uno.as(XDeck.class, Uno.call(() -> decks.getByName(ID))).isActive();
    }

    /**
     * Calc would open its last tab for any file next time, and this one starts Java. So HeatSheet remembers it instead,
     * for {@link #reopen}.
     */
    static void keepOutOfNextStart(XComponentContext context) {
        if (!USED.getAndSet(true)) {
            Settings.LEFT_OPEN.set(context, false);
            Later.atTheEnd(context, () -> {
                String[] decks = (String[]) Settings.LAST_DECKS.get(context);
                Arrays.setAll(decks, i -> decks[i].replace(ID, "PropertyDeck"));
                Settings.LAST_DECKS.set(context, decks);
            });
        }
    }

    /** For a window that has the panel, and is about to close. */
    static void remember(CalcWindow window) {
        Settings.LEFT_OPEN.set(window.context, isOpen(window));
    }

    /** For a window in which HeatSheet is used: opens the panel if it was left open last time, and not yet in this run. */
    static void reopen(CalcWindow window) {
        if (!USED.get() && Settings.LEFT_OPEN.isOn(window.context)) {
            open(window);
        }
    }
}
