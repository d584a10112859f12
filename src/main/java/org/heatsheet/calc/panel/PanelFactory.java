package org.heatsheet.calc.panel;

import com.sun.star.awt.XWindowPeer;
import com.sun.star.beans.PropertyValue;
import com.sun.star.frame.XFrame;
import com.sun.star.ui.XSidebar;
import com.sun.star.ui.XUIElement;
import com.sun.star.ui.XUIElementFactory;
import com.sun.star.uno.XComponentContext;
import java.util.Arrays;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.Service;
import org.heatsheet.calc.office.Uno;

/** What the sidebar asks for the panel, when its tab is opened in a window. */
public final class PanelFactory extends Service implements XUIElementFactory {
    public static final String SERVICE = "org.heatsheet.PanelFactory";

    private final XComponentContext context;

    public PanelFactory(XComponentContext context) {
        super(SERVICE);
        this.context = context;
    }

    @Override
    public XUIElement createUIElement(String url, PropertyValue[] arguments) {
        Deck.keepOutOfNextStart(context);
        return SidePanel.open(
                url,
                new CalcWindow(context, argument(arguments, "Frame", XFrame.class)),
                argument(arguments, "ParentWindow", XWindowPeer.class),
                argument(arguments, "Sidebar", XSidebar.class));
    }

    private static <T> T argument(PropertyValue[] arguments, String name, Class<T> type) {
        return Arrays.stream(arguments)
                .filter(argument -> argument.Name.equals(name))
                .map(argument -> Uno.as(type, argument.Value))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("the sidebar gave no " + name));
    }
}
