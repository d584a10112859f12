package org.heatsheet.calc.menu;

import java.util.Locale;
import java.util.function.Consumer;
import org.heatsheet.calc.check.CheckDocument;
import org.heatsheet.calc.insert.InsertCase;
import org.heatsheet.calc.marking.MarkFolder;
import org.heatsheet.calc.mend.MendDocument;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.panel.Deck;
import org.heatsheet.calc.sharing.SaveForSharing;
import org.heatsheet.calc.working.InsertWorking;

/** An item of the menu. Its title is the text under "menu." and its key. */
public enum Command {
    INSERT(InsertCase::run),
    WORKING(InsertWorking::run),
    EXPLAIN(Deck::explain),
    CHECK(CheckDocument::run),
    MEND(MendDocument::run),
    SHARE(SaveForSharing::run),
    MARK(MarkFolder::run);

    final Consumer<CalcWindow> action;

    Command(Consumer<CalcWindow> action) {
        this.action = action;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
