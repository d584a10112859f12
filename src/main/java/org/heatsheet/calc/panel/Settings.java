package org.heatsheet.calc.panel;

import com.sun.star.configuration.theDefaultProvider;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.XChangesBatch;
import org.heatsheet.calc.office.Uno;

/** An entry of the user's LibreOffice profile. Ours are declared in oxt/Settings.xcs. */
enum Settings {
    WARNING_BAR("/org.heatsheet.Settings/Panel", "WarningBar"),
    LEFT_OPEN("/org.heatsheet.Settings/Panel", "LeftOpen"),
    /** Texts such as "Calc,PropertyDeck". */
    LAST_DECKS("/org.openoffice.Office.UI.Sidebar/Content", "LastActiveDeck");

    private final String path;
    private final String property;

    Settings(String path, String property) {
        this.path = path;
        this.property = property;
    }

    boolean isOn(XComponentContext context) {
        return (Boolean) get(context);
    }

    Object get(XComponentContext context) {
        return Uno.get(node(context), property);
    }

    void set(XComponentContext context, Object value) {
        Object node = node(context);
        Uno.set(node, property, value);
        Uno.run(Uno.as(XChangesBatch.class, node)::commitChanges);
    }

    private Object node(XComponentContext context) {
        return Uno.call(() -> theDefaultProvider
                .get(context)
                .createInstanceWithArguments(
                        "com.sun.star.configuration.ConfigurationUpdateAccess",
                        new Object[] {Uno.property("nodepath", path)}));
    }
}
