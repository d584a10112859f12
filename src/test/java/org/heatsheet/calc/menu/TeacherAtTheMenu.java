package org.heatsheet.calc.menu;

import com.sun.star.lang.XComponent;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.tools.office.OfficeProfile;
import org.heatsheet.tools.office.Spreadsheet;

/** Someone who marks a folder in a Calc of their own. */
public final class TeacherAtTheMenu implements AutoCloseable {
    private final User user = new User(new OfficeProfile());
    private final Spreadsheet window = user.office.newSpreadsheet();

    /** Gives the sheet of marks. */
    public Spreadsheet mark(Path folder) {
        return mark(user, window, folder);
    }

    static Spreadsheet mark(User user, Spreadsheet window, Path folder) {
        List<Object> before = user.documents();
        choose(user, window, folder);
        // The progress may be over before it is seen.
        User.await("the marks", () -> Optional.of(user.documents()).filter(all -> all.size() > before.size()));
        user.awaitEnd();
        return newDocument(user, before);
    }

    static void choose(User user, Spreadsheet window, Path folder) {
        user.choose("Mark a Folder…", window);
        user.nextDialog().type("Path:", folder.toString()).press("Select");
    }

    static Spreadsheet newDocument(User user, List<Object> before) {
        List<Object> opened = user.documents();
        opened.removeAll(before);
        if (opened.size() != 1) {
            throw new AssertionError(opened.size() + " documents were opened");
        }
        return new Spreadsheet(Uno.as(XComponent.class, opened.get(0)));
    }

    @Override
    public void close() {
        user.close();
    }
}
