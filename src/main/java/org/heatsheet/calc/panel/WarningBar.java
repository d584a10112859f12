package org.heatsheet.calc.panel;

import com.sun.star.beans.StringPair;
import com.sun.star.frame.InfobarType;
import com.sun.star.frame.XController;
import com.sun.star.frame.XInfobarProvider;
import com.sun.star.lang.EventObject;
import com.sun.star.uno.UnoRuntime;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.calc.panel.ViewSurvey.Alert;
import org.heatsheet.text.Text;

/** The line over one window's sheet that tells of a new warning or refusal, once. */
public final class WarningBar {
    public static final String ID = "org.heatsheet.WarningBar";
    /** How the commands of its buttons start. */
    public static final String COMMAND = "bar.";

    static final String MENU = "service:org.heatsheet.Menu?";

    private static final String SHOW = COMMAND + "show";
    /** One line beside the open panel on a small screen, in Russian too. */
    private static final int LONGEST_MESSAGE = 75;

    private static final Map<String, WarningBar> BY_VIEW = new ConcurrentHashMap<>();

    private final XInfobarProvider bars;
    private final Set<String> told = new HashSet<>();
    /** Null if it has none. */
    private Alert onShow;

    private WarningBar(XController view) {
        bars = Uno.as(XInfobarProvider.class, view);
    }

    static WarningBar of(CalcWindow window) {
        XController view = window.frame.getController();
        return BY_VIEW.computeIfAbsent(UnoRuntime.generateOid(view), key -> {
            view.addEventListener((EventObject closed) -> BY_VIEW.remove(key));
            return new WarningBar(view);
        });
    }

    /** What its buttons run. */
    public static void pressed(CalcWindow window, String command) {
        // Not within the click, since both remove the button that was clicked.
        Later.run(window.context, () -> {
            if (SHOW.equals(command)) {
                of(window).lead(window);
            } else {
                turn(window, false);
            }
        });
    }

    static void turn(CalcWindow window, boolean on) {
        Settings.WARNING_BAR.set(window.context, on);
        BY_VIEW.values().forEach(WarningBar::remove);
        SidePanel.refreshAll();
    }

    private void lead(CalcWindow window) {
        CalcDocument document = window.document();
        if (onShow != null && onShow.place.sheet < document.sheets.size()) {
            window.goTo(document, onShow.place.spanning(1, 1));
        }
        remove();
        Deck.explain(window);
    }

    /** {@code alerts} are all that are in view. The one on show follows its numbers, and goes when it is put right. */
    void tell(List<Alert> alerts) {
        Optional<Alert> alert =
                alerts.stream().filter(found -> !told.contains(found.wording())).findFirst();
        alerts.forEach(found -> told.add(found.wording()));
        if (!alert.isPresent() && onShow != null && bars.hasInfobar(ID)) {
            alert = alerts.stream()
                    .filter(found -> found.wording().equals(onShow.wording()))
                    .findFirst();
        }
        if (alert.isPresent()) {
            show(alert.get());
        } else {
            remove();
        }
    }

    private void show(Alert alert) {
        String start = Text.start(alert.message, LONGEST_MESSAGE);
        String message = MenuTexts.get(
                alert.isRefusal ? "bar.refusal" : "bar.warning",
                alert.place.toString(),
                start.equals(alert.message) ? start : start + "…");
        int type = alert.isRefusal ? InfobarType.DANGER : InfobarType.WARNING;
        if (bars.hasInfobar(ID)) {
            Uno.run(() -> bars.updateInfobar(ID, "HeatSheet", message, type));
        } else {
            StringPair[] buttons = {
                new StringPair(MenuTexts.get("bar.turnOff"), MENU + COMMAND + "off"),
                new StringPair(MenuTexts.get("bar.show"), MENU + SHOW)
            };
            bars.appendInfobar(ID, "HeatSheet", message, type, buttons, true);
        }
        onShow = alert;
    }

    private void remove() {
        if (bars.hasInfobar(ID)) {
            Uno.run(() -> bars.removeInfobar(ID));
        }
        onShow = null;
    }
}
