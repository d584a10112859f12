package org.heatsheet.calc.panel;

import com.sun.star.awt.Key;
import com.sun.star.awt.KeyEvent;
import com.sun.star.awt.MouseButton;
import com.sun.star.awt.MouseEvent;
import com.sun.star.awt.XKeyListener;
import com.sun.star.awt.XMouseListener;
import com.sun.star.awt.XWindow;
import com.sun.star.lang.EventObject;

/**
 * A link's click, or its key. The link's own event will not do: it waits for the button's release, which the sidebar
 * takes for the end of being dragged.
 */
final class LinkPress implements XMouseListener, XKeyListener {
    private final Runnable action;

    private LinkPress(Runnable action) {
        this.action = action;
    }

    static void on(XWindow link, Runnable action) {
        LinkPress press = new LinkPress(action);
        link.addMouseListener(press);
        link.addKeyListener(press);
    }

    @Override
    public void mousePressed(MouseEvent event) {
        if (event.Buttons == MouseButton.LEFT && event.ClickCount == 1) {
            action.run();
        }
    }

    @Override
    public void keyPressed(KeyEvent event) {
        if (event.KeyCode == Key.RETURN || event.KeyCode == Key.SPACE) {
            action.run();
        }
    }

    @Override
    public void mouseReleased(MouseEvent event) {}

    @Override
    public void mouseEntered(MouseEvent event) {}

    @Override
    public void mouseExited(MouseEvent event) {}

    @Override
    public void keyReleased(KeyEvent event) {}

    @Override
    public void disposing(EventObject event) {}
}
