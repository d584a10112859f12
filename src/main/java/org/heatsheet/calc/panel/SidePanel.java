package org.heatsheet.calc.panel;

import com.sun.star.accessibility.XAccessible;
import com.sun.star.awt.XWindow;
import com.sun.star.awt.XWindowPeer;
import com.sun.star.frame.XFrame;
import com.sun.star.lang.XComponent;
import com.sun.star.lib.uno.helper.ComponentBase;
import com.sun.star.ui.LayoutSize;
import com.sun.star.ui.UIElementType;
import com.sun.star.ui.XSidebar;
import com.sun.star.ui.XSidebarPanel;
import com.sun.star.ui.XToolPanel;
import com.sun.star.ui.XUIElement;
import com.sun.star.uno.UnoRuntime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.Uno;

/** The panel of one window, as the sidebar holds it. The sidebar scrolls it. */
public final class SidePanel extends ComponentBase implements XUIElement, XToolPanel, XSidebarPanel {
    private static final List<SidePanel> OPEN = new CopyOnWriteArrayList<>();
    private static final int NARROWEST_IN_LINE_HEIGHTS = 20;

    private final String url;
    private final CalcWindow window;
    private final LineColumn column;
    private final XSidebar sidebar;
    private final CursorFollower follower;
    private boolean rewinding;

    private SidePanel(String url, CalcWindow window, XWindowPeer parent, XSidebar sidebar) {
        this.url = url;
        this.window = window;
        // Not within the click, since the action may hide the link that was clicked.
        column = new LineColumn(window.context, parent, action -> Later.run(window.context, action));
        this.sidebar = sidebar;
        follower = new CursorFollower(window, this::show);
    }

    private void show(List<Line> lines, boolean fromTop) {
        if (fromTop) {
            // The sidebar has no call to scroll, but it goes back to the top of a panel that needs no room.
            rewinding = true;
            sidebar.requestLayout();
            rewinding = false;
        }
        column.show(lines);
        sidebar.requestLayout();
    }

    static SidePanel open(String url, CalcWindow window, XWindowPeer parent, XSidebar sidebar) {
        SidePanel panel = new SidePanel(url, window, parent, sidebar);
        OPEN.add(panel);
        panel.follower.start();
        return panel;
    }

    static Optional<SidePanel> of(CalcWindow window) {
        return OPEN.stream()
                .filter(panel -> UnoRuntime.areSame(panel.window.frame, window.frame))
                .findFirst();
    }

    static void refreshAll() {
        OPEN.forEach(panel -> panel.follower.refreshSoon());
    }

    void explain() {
        follower.explainCursor();
    }

    @Override
    protected void postDisposing() {
        OPEN.remove(this);
        follower.stop();
        Uno.as(XComponent.class, column.window).dispose();
    }

    @Override
    public LayoutSize getHeightForWidth(int width) {
        // The sidebar asks this whenever it shows the panel again.
        follower.catchUp();
        int height = rewinding ? 0 : column.fit(width);
        return new LayoutSize(height, -1, height);
    }

    @Override
    public int getMinimalWidth() {
        return NARROWEST_IN_LINE_HEIGHTS * column.lineHeight();
    }

    @Override
    public XWindow getWindow() {
        return column.window;
    }

    @Override
    public XAccessible createAccessible(XAccessible parent) {
        return Uno.as(XAccessible.class, column.window);
    }

    @Override
    public Object getRealInterface() {
        return this;
    }

    @Override
    public XFrame getFrame() {
        return window.frame;
    }

    @Override
    public String getResourceURL() {
        return url;
    }

    @Override
    public short getType() {
        return UIElementType.TOOLPANEL;
    }
}
