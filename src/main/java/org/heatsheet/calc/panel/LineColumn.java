package org.heatsheet.calc.panel;

import com.sun.star.awt.FontDescriptor;
import com.sun.star.awt.FontWeight;
import com.sun.star.awt.PosSize;
import com.sun.star.awt.Rectangle;
import com.sun.star.awt.Size;
import com.sun.star.awt.Toolkit;
import com.sun.star.awt.WindowAttribute;
import com.sun.star.awt.WindowClass;
import com.sun.star.awt.WindowDescriptor;
import com.sun.star.awt.XLayoutConstrains;
import com.sun.star.awt.XStyleSettings;
import com.sun.star.awt.XStyleSettingsSupplier;
import com.sun.star.awt.XToolkit;
import com.sun.star.awt.XVclContainerPeer;
import com.sun.star.awt.XVclWindowPeer;
import com.sun.star.awt.XWindow;
import com.sun.star.awt.XWindowPeer;
import com.sun.star.uno.XComponentContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.calc.ui.SheetPen;

/** A window that shows lines one under another, wrapped to its width. It keeps its labels for the next lines. */
final class LineColumn {
    final XWindow window;

    private final XToolkit toolkit;
    private final XStyleSettings style;
    private final Consumer<Runnable> onClick;
    private final Map<Line.Look, Deque<Label>> spare = new EnumMap<>(Line.Look.class);
    private final List<Label> shown = new ArrayList<>();
    /** Never shown. It measures links, which do not wrap by themselves. */
    private final Label ruler;

    private final int lineHeight;
    private int width;
    private int height;

    /** {@code onClick} is given the action of a link. */
    LineColumn(XComponentContext context, XWindowPeer parent, Consumer<Runnable> onClick) {
        this.onClick = onClick;
        toolkit = Toolkit.create(context);
        window = Uno.as(XWindow.class, create(parent, WindowClass.CONTAINER, "window", WindowAttribute.SHOW));
        style = Uno.as(XStyleSettingsSupplier.class, window).getStyleSettings();
        Uno.as(XWindowPeer.class, window).setBackground(style.getFieldColor());
        // For screen readers.
        Uno.as(XVclWindowPeer.class, window).setProperty("Label", MenuTexts.get("panel.name"));
        ruler = new Label(Line.Look.TEXT);
        lineHeight = measure("X").Height;
    }

    private Size measure(String text) {
        ruler.peer.setProperty("Label", text);
        return ruler.size.getMinimumSize();
    }

    private String broken(String text, int wide) {
        StringBuilder lines = new StringBuilder();
        int start = 0;
        for (String word : text.split("(?<= )")) {
            if (lines.length() > start && measure(lines.substring(start) + word.trim()).Width > wide) {
                start = lines.append('\n').length();
            }
            lines.append(word);
        }
        return lines.toString();
    }

    private XWindowPeer create(XWindowPeer parent, WindowClass type, String kind, int attributes) {
        return toolkit.createWindow(new WindowDescriptor(type, kind, parent, (short) -1, new Rectangle(), attributes));
    }

    /** In pixels, which follow the size of the font. */
    int lineHeight() {
        return lineHeight;
    }

    void show(List<Line> lines) {
        List<Label> before = new ArrayList<>(shown);
        for (int i = shown.size() - 1; i >= 0; i--) {
            spare(shown.get(i).look).push(shown.get(i));
        }
        shown.clear();
        for (Line line : lines) {
            Label label = spare(line.look).isEmpty()
                    ? new Label(line.look)
                    : spare(line.look).pop();
            label.take(line);
            shown.add(label);
        }
        before.removeAll(shown);
        before.forEach(Label::hide);
        // The order in which the Tab key and a screen reader take them.
        XWindow[] order = shown.stream().map(label -> label.control).toArray(XWindow[]::new);
        Object[] stops =
                shown.stream().map(label -> label.look == Line.Look.LINK).toArray();
        Uno.as(XVclContainerPeer.class, window).setTabOrder(order, stops, false);
        layOut();
    }

    /** Wraps the lines to a width, and gives the height that they then need. */
    int fit(int newWidth) {
        if (newWidth != width) {
            width = newWidth;
            layOut();
        }
        return height;
    }

    private Deque<Label> spare(Line.Look look) {
        return spare.computeIfAbsent(look, key -> new ArrayDeque<>());
    }

    private void layOut() {
        int margin = lineHeight / 3;
        int top = 0;
        for (int i = 0; i < shown.size() && width > 4 * margin; i++) {
            Label label = shown.get(i);
            int left = label.look == Line.Look.DETAIL ? 3 * margin : margin;
            top += (int) (label.look.gap * lineHeight / 2);
            top += label.place(left, top, width - left - margin);
        }
        height = top + 2 * margin;
    }

    private final class Label {
        final Line.Look look;
        final XVclWindowPeer peer;
        final XLayoutConstrains size;
        private final XWindow control;
        private Line line;
        private Rectangle area;

        Label(Line.Look look) {
            this.look = look;
            boolean link = look == Line.Look.LINK;
            XWindowPeer made = create(
                    Uno.as(XWindowPeer.class, window), WindowClass.SIMPLE, link ? "fixedhyperlink" : "fixedtext", 0);
            peer = Uno.as(XVclWindowPeer.class, made);
            size = Uno.as(XLayoutConstrains.class, made);
            control = Uno.as(XWindow.class, made);
            peer.setProperty("MultiLine", true);
            // Or a ~ in the user's text would mark a key.
            peer.setProperty("NoLabel", true);
            if (link) {
                LinkPress.on(control, () -> onClick.accept(line.action));
            }
            peer.setProperty("BackgroundColor", style.getFieldColor());
            dress();
        }

        private void dress() {
            if (look != Line.Look.LINK) {
                peer.setForeground(style.getFieldTextColor());
            }
            if (look == Line.Look.VALUE || look == Line.Look.HEADING) {
                FontDescriptor font = style.getLabelFont();
                font.Weight = FontWeight.BOLD;
                font.Height = (short) (look == Line.Look.VALUE ? font.Height * 3 / 2 : font.Height);
                peer.setControlFont(font);
            } else if (look == Line.Look.DETAIL || look == Line.Look.QUIET) {
                peer.setForeground(paler(style.getFieldTextColor(), style.getFieldColor()));
            } else if (look == Line.Look.WARNING || look == Line.Look.REFUSAL) {
                SheetPen.Tone tone = look == Line.Look.WARNING ? SheetPen.Tone.WARNING : SheetPen.Tone.REFUSAL;
                peer.setProperty("TextColor", tone.text);
                peer.setProperty("BackgroundColor", tone.background);
            }
        }

        void take(Line next) {
            if (line == null || !line.text.equals(next.text)) {
                peer.setProperty("Label", next.text);
                area = null;
            }
            line = next;
        }

        /** Gives its height. */
        int place(int left, int top, int wide) {
            boolean measured = area != null && area.Width == wide;
            if (!measured || area.Y != top) {
                int high = measured ? area.Height : heightAt(wide);
                area = new Rectangle(left, top, wide, high);
                control.setPosSize(left, top, wide, high, PosSize.POSSIZE);
                control.setVisible(true);
            }
            return area.Height;
        }

        private int heightAt(int wide) {
            if (look != Line.Look.LINK) {
                return size.calcAdjustedSize(new Size(wide, 0)).Height;
            }
            String text = measure(line.text).Width > wide ? broken(line.text, wide) : line.text;
            peer.setProperty("Label", text);
            return measure(text).Height;
        }

        void hide() {
            control.setVisible(false);
            area = null;
        }
    }

    /** A third of the way to the background, so that it suits a dark theme too. */
    private static int paler(int text, int background) {
        int mixed = 0;
        for (int shift = 0; shift < 3 * Byte.SIZE; shift += Byte.SIZE) {
            mixed |= (2 * (text >> shift & 0xFF) + (background >> shift & 0xFF)) / 3 << shift;
        }
        return mixed;
    }
}
