package org.heatsheet.calc.menu;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.star.accessibility.AccessibleRole;
import com.sun.star.accessibility.XAccessibleAction;
import com.sun.star.accessibility.XAccessibleEditableText;
import com.sun.star.accessibility.XAccessibleSelection;
import com.sun.star.accessibility.XAccessibleTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A dialog on the screen, read and worked as a screen reader would. */
final class Dialog {
    private static final Set<Short> NOT_ENTERED =
            Set.of(AccessibleRole.TABLE, AccessibleRole.LIST, AccessibleRole.TREE);

    private final User user;
    private final Object window;

    Dialog(User user, Object window) {
        this.user = user;
        this.window = window;
    }

    String title() {
        return user.read(() -> user.widgets.of(window).orElseThrow().name());
    }

    /** All its labels and text boxes, a line or more for each. */
    String text() {
        return user.read(
                () -> parts().stream().flatMap(part -> part.text().stream()).collect(Collectors.joining("\n")));
    }

    Dialog says(String... phrases) {
        String text = text();
        for (String phrase : phrases) {
            assertTrue(text.contains(phrase), "\"" + phrase + "\" is not in:\n" + text);
        }
        return this;
    }

    Dialog lacks(String phrase) {
        assertFalse(text().contains(phrase), phrase);
        return this;
    }

    /** Of its first list. */
    List<String> items() {
        return user.read(() -> list().children().stream().map(Widget::name).toList());
    }

    Dialog pick(int item) {
        user.doNow(() -> list().call(XAccessibleSelection.class, "selectAccessibleChild", item));
        return this;
    }

    /** In its last list, the first item with this phrase. */
    Dialog pickBelow(String phrase) {
        user.doNow(() -> {
            Widget list = parts().stream()
                    .filter(part -> part.role() == AccessibleRole.LIST)
                    .reduce((upper, lower) -> lower)
                    .orElseThrow();
            List<String> items = list.children().stream().map(Widget::name).toList();
            String item = items.stream()
                    .filter(text -> text.contains(phrase))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(phrase + " is not in " + items));
            list.call(XAccessibleSelection.class, "selectAccessibleChild", items.indexOf(item));
        });
        return this;
    }

    List<List<String>> table() {
        return user.read(() -> grid().rows());
    }

    /** Selects a row of its table. */
    Dialog click(int row) {
        user.doNow(() -> {
            Widget grid = grid();
            int columns = grid.count(XAccessibleTable.class, "getAccessibleColumnCount");
            grid.call(XAccessibleSelection.class, "clearAccessibleSelection");
            grid.call(XAccessibleSelection.class, "selectAccessibleChild", row * columns);
        });
        return this;
    }

    /** The row of its table for one quantity. */
    List<String> row(String name) {
        return table().stream()
                .filter(row -> row.get(0).equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError(name + " is not in " + table()));
    }

    /** Fills in the box that has this label. */
    Dialog type(String label, String text) {
        user.doNow(
                () -> named(XAccessibleEditableText.class, label).call(XAccessibleEditableText.class, "setText", text));
        return this;
    }

    Dialog tick(String box) {
        user.doNow(() -> named(XAccessibleAction.class, box).call(XAccessibleAction.class, "doAccessibleAction", 0));
        return this;
    }

    /** Presses a button, and does not wait: it may open another dialog. */
    void press(String button) {
        Widget action = user.read(() -> named(XAccessibleAction.class, button));
        user.start(() -> action.call(XAccessibleAction.class, "doAccessibleAction", 0));
    }

    /** Presses a button that ends the command. */
    void finish(String button) {
        press(button);
        user.awaitEnd();
    }

    /** Leaves by the most harmless button that it has. */
    void dismiss() {
        List<String> lines = text().lines().toList();
        Stream.of("Cancel", "No", "Close", "OK")
                .filter(lines::contains)
                .findFirst()
                .ifPresent(this::press);
    }

    private Widget list() {
        return parts().stream()
                .filter(part -> part.role() == AccessibleRole.LIST)
                .findFirst()
                .orElseThrow(() -> new AssertionError("no list"));
    }

    /** Its header is a table too, and comes first. */
    private Widget grid() {
        return parts().stream()
                .filter(part -> part.has(XAccessibleTable.class))
                .reduce((header, body) -> body)
                .orElseThrow(() -> new AssertionError("no table"));
    }

    private Widget named(Class<?> type, String name) {
        List<Widget> candidates =
                parts().stream().filter(part -> part.has(type)).toList();
        return candidates.stream()
                .filter(part -> part.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no \"" + name + "\" among "
                        + candidates.stream().map(Widget::name).toList()));
    }

    private List<Widget> parts() {
        List<Widget> parts = new ArrayList<>();
        user.widgets.of(window).ifPresent(whole -> collect(whole, parts));
        return parts;
    }

    private static void collect(Widget part, List<Widget> parts) {
        parts.add(part);
        if (!NOT_ENTERED.contains(part.role())) {
            part.children().forEach(child -> collect(child, parts));
        }
    }
}
