package org.heatsheet.calc.menu;

import com.sun.star.accessibility.AccessibleRole;
import com.sun.star.accessibility.XAccessible;
import com.sun.star.accessibility.XAccessibleComponent;
import com.sun.star.accessibility.XAccessibleContext;
import com.sun.star.accessibility.XAccessibleTable;
import com.sun.star.accessibility.XAccessibleText;
import com.sun.star.awt.Point;
import com.sun.star.awt.XTextComponent;
import com.sun.star.awt.XVclWindowPeer;
import com.sun.star.reflection.XIdlMethod;
import com.sun.star.reflection.XIdlReflection;
import com.sun.star.reflection.theCoreReflection;
import com.sun.star.uno.XComponentContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.heatsheet.calc.office.Uno;

/**
 * A window, or a part of one, as a screen reader sees it. The accessibility interfaces differ between versions, and a
 * call made with another version's signature breaks the connection. So the office calls them itself, by name.
 */
final class Widget {
    /** One office's own idea of those interfaces. */
    static final class Reader {
        private final XIdlReflection reflection;
        private final Map<String, XIdlMethod> methods = new HashMap<>();

        Reader(XComponentContext office) {
            reflection = theCoreReflection.get(office);
        }

        /** Older windows are accessible themselves, and newer ones have a property for it. */
        Optional<Widget> of(Object window) {
            Object accessible = Uno.as(XAccessible.class, window);
            return part(
                    accessible != null
                            ? accessible
                            : Uno.as(XVclWindowPeer.class, window).getProperty("XAccessible"));
        }

        private Optional<Widget> part(Object accessible) {
            return Optional.ofNullable(Uno.as(XAccessible.class, accessible))
                    .map(found -> new Widget(this, found))
                    .filter(part -> part.context != null);
        }

        private synchronized XIdlMethod method(Class<?> type, String name) {
            return methods.computeIfAbsent(
                    type + "." + name, key -> reflection.forName(type.getName()).getMethod(name));
        }
    }

    private final Reader reader;
    private final XAccessible accessible;
    private final Object context;

    private Widget(Reader reader, XAccessible accessible) {
        this.reader = reader;
        this.accessible = accessible;
        context = accessible.getAccessibleContext();
    }

    /** One of {@link com.sun.star.accessibility.AccessibleRole}. */
    short role() {
        return (Short) call(XAccessibleContext.class, "getAccessibleRole");
    }

    String name() {
        return (String) call(XAccessibleContext.class, "getAccessibleName");
    }

    /** In older versions a box of several lines gives its text only as a control. */
    Optional<String> text() {
        XTextComponent box = Uno.as(XTextComponent.class, accessible);
        if (box != null) {
            return Optional.of(box.getText());
        }
        return has(XAccessibleText.class)
                ? Optional.of((String) call(XAccessibleText.class, "getText"))
                : Optional.empty();
    }

    /** Of a table. */
    List<List<String>> rows() {
        int columns = count(XAccessibleTable.class, "getAccessibleColumnCount");
        return IntStream.range(0, count(XAccessibleTable.class, "getAccessibleRowCount"))
                .mapToObj(row -> IntStream.range(0, columns)
                        .mapToObj(column -> call(XAccessibleTable.class, "getAccessibleCellAt", row, column))
                        .map(cell -> reader.part(cell).flatMap(Widget::text).orElseThrow())
                        .toList())
                .toList();
    }

    int count(Class<?> type, String method) {
        return ((Number) call(type, method)).intValue();
    }

    List<Widget> children() {
        List<Widget> children = new ArrayList<>();
        int count = count(XAccessibleContext.class, "getAccessibleChildCount");
        for (int i = 0; i < count; i++) {
            reader.part(call(XAccessibleContext.class, "getAccessibleChild", i)).ifPresent(children::add);
        }
        return children;
    }

    Optional<Widget> firstChild() {
        return count(XAccessibleContext.class, "getAccessibleChildCount") == 0
                ? Optional.empty()
                : reader.part(call(XAccessibleContext.class, "getAccessibleChild", 0));
    }

    boolean isButton() {
        return role() == AccessibleRole.PUSH_BUTTON || role() == AccessibleRole.TOGGLE_BUTTON;
    }

    /** Its top left corner on the screen. */
    Point corner() {
        return (Point) call(XAccessibleComponent.class, "getLocationOnScreen");
    }

    boolean has(Class<?> type) {
        return Uno.as(type, context) != null;
    }

    Object call(Class<?> type, String method, Object... arguments) {
        return Uno.call(() -> reader.method(type, method).invoke(context, new Object[][] {arguments}));
    }
}
