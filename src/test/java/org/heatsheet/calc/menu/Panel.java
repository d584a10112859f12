package org.heatsheet.calc.menu;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.star.accessibility.AccessibleRole;
import com.sun.star.view.XSelectionSupplier;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.tools.office.Spreadsheet;

/** The sidebar's panel in one window: read as a screen reader would, and clicked with the pointer. */
final class Panel {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Set<String> NAMES = Set.of("HeatSheet panel", "Панель HeatSheet");
    private static final Set<String> OFFERS_OF_A_COPY = Set.of("Work it out in a copy", "Вычислить в копии");

    private final User user;
    private final Spreadsheet sheet;
    private Widget column;

    Panel(User user, Spreadsheet sheet) {
        this.user = user;
        this.sheet = sheet;
    }

    /** Chooses Explain This Cell. */
    Panel explain(String cell) {
        select(cell);
        user.doNow(() -> user.dispatch(sheet, "service:" + MenuJob.SERVICE + "?explain"));
        return await(
                "its page on " + cell,
                lines -> isAbout(cell, lines) && lines.stream().noneMatch(OFFERS_OF_A_COPY::contains));
    }

    /** Only moves the cursor. */
    Panel follow(String cell) {
        select(cell);
        return shows(cell);
    }

    Panel shows(String cell) {
        return await("its page on " + cell, lines -> isAbout(cell, lines));
    }

    void select(String cell) {
        user.doNow(
                () -> Uno.as(XSelectionSupplier.class, User.controller(sheet)).select(sheet.range(cell)));
    }

    private static boolean isAbout(String cell, List<String> lines) {
        String address = cell.substring(cell.lastIndexOf('.') + 1);
        return !lines.isEmpty() && lines.get(0).matches("(?s)(?!Back|Вернуться)[^=]*\\b" + address + "\\b.*");
    }

    List<String> lines() {
        return user.read(() -> labels().stream().map(Panel::textOf).toList());
    }

    /** Where a link is broken depends on the font. */
    private static String textOf(Widget label) {
        return label.name().replace(" \n", " ");
    }

    /** Quick to read, however long the page is. */
    String firstLine() {
        return user.read(
                () -> column().flatMap(Widget::firstChild).map(Widget::name).orElse(""));
    }

    private List<Widget> labels() {
        return column().map(Widget::children).orElse(List.of());
    }

    private Optional<Widget> column() {
        if (column == null) {
            column = user.find(sheet, part -> NAMES.contains(part.name()), AccessibleRole.TOOL_BAR)
                    .orElse(null);
        }
        return Optional.ofNullable(column);
    }

    String text() {
        return String.join("\n", lines());
    }

    Panel says(String... phrases) {
        for (String phrase : phrases) {
            await('"' + phrase + '"', lines -> String.join("\n", lines).contains(phrase));
        }
        return this;
    }

    Panel lacks(String phrase) {
        String text = text();
        assertFalse(text.contains(phrase), text);
        return this;
    }

    /** The line that states a quantity, as in "w = 2 m/s — coolant speed", and the line under it. */
    List<String> entry(String name) {
        List<String> lines = lines();
        for (int i = lines.size() - 2; i >= 0; i--) {
            if (lines.get(i).startsWith(name + " = ") && lines.get(i).contains(" — ")) {
                return lines.subList(i, i + 2);
            }
        }
        throw new AssertionError(name + " is not in:\n" + String.join("\n", lines));
    }

    double number(String name) {
        return Double.parseDouble(entry(name).get(0).split(" ")[2]);
    }

    /** Fails unless the panel has the phrases in this order. */
    Panel saysInOrder(String... phrases) {
        String text = says(phrases).text();
        int from = 0;
        for (String phrase : phrases) {
            from = text.indexOf(phrase, from);
            assertTrue(from >= 0, "\"" + phrase + "\" is out of order in:\n" + text);
        }
        return this;
    }

    /** With the pointer, on the first line that starts so. */
    Panel click(String start) {
        says(start);
        user.click(
                start,
                () -> labels().stream()
                        .filter(label -> textOf(label).startsWith(start))
                        .findFirst());
        return this;
    }

    private Panel await(String what, Predicate<List<String>> holds) {
        Instant deadline = Instant.now().plus(PATIENCE);
        for (List<String> lines = lines(); !holds.test(lines); lines = lines()) {
            assertTrue(Instant.now().isBefore(deadline), "the panel lacks " + what + ":\n" + String.join("\n", lines));
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
        return this;
    }
}
