package org.heatsheet.calc.mend;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.heatsheet.calc.office.MenuTexts;

/** What was mended and what was left, in words. */
final class MendReport {
    /** Each has a sentence under "mend." and its name. */
    enum Item {
        RESTORED(false),
        WORKBOOK(false),
        CHANGED(false),
        KEPT(true),
        LOCKED(true),
        NAME_LEFT(true),
        CONDITION_LEFT(true);

        private final boolean needsCare;

        Item(boolean needsCare) {
            this.needsCare = needsCare;
        }
    }

    private static final int PLACES_NAMED = 3;

    private final Map<Item, List<String>> places = new EnumMap<>(Item.class);

    void add(Item item, String place) {
        places.computeIfAbsent(item, key -> new ArrayList<>()).add(place);
    }

    boolean has(Item item) {
        return places.containsKey(item);
    }

    boolean needsCare() {
        return places.keySet().stream().anyMatch(item -> item.needsCare);
    }

    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        places.forEach((item, all) -> {
            String first = String.join(", ", all.subList(0, Math.min(all.size(), PLACES_NAMED)));
            String listed = all.size() > PLACES_NAMED
                    ? MenuTexts.get("mend.more", first, String.valueOf(all.size() - PLACES_NAMED))
                    : first;
            sentences.add(MenuTexts.get("mend." + item.name().toLowerCase(Locale.ROOT), listed));
        });
        return sentences;
    }
}
