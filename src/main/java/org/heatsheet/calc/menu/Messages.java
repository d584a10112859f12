package org.heatsheet.calc.menu;

import java.util.Arrays;
import org.heatsheet.model.Language;
import org.heatsheet.model.Refusal;
import org.heatsheet.model.Text;
import org.heatsheet.model.Texts;

/** The menu's wording, in the language of Calc's interface. */
final class Messages {
    private static final Texts TEXTS = new Texts("menu");

    private Messages() {}

    static String get(String key, String... arguments) {
        return shown(TEXTS.get(key, Arrays.stream(arguments).map(Text::plain).toArray(Text[]::new)));
    }

    /** Ends a command; the user sees the message. */
    static Refusal refusal(String key, String... arguments) {
        return new Refusal(Text.plain(get(key, arguments)));
    }

    static String shown(Text text) {
        return text.in(Language.current());
    }
}
