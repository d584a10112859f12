package org.heatsheet.calc.office;

import com.sun.star.container.XIndexAccess;
import java.util.ArrayList;
import java.util.List;

/** UNO's indexed containers as lists. */
public final class Items {
    private Items() {}

    public static List<Object> of(Object container) {
        XIndexAccess all = Uno.as(XIndexAccess.class, container);
        int count = all.getCount();
        List<Object> items = new ArrayList<>();
        while (items.size() < count) {
            items.add(Uno.call(() -> all.getByIndex(items.size())));
        }
        return items;
    }
}
