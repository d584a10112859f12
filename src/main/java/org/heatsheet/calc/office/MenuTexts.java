package org.heatsheet.calc.office;

import java.util.Arrays;
import org.heatsheet.text.Language;
import org.heatsheet.text.Refusal;
import org.heatsheet.text.Text;
import org.heatsheet.text.Texts;

/** The menu's wording, in the language of Calc's interface. */
public final class MenuTexts {
    private static final Texts TEXTS = new Texts("menu", "panel", "sharing", "marking", "workbooks");

    private MenuTexts() {}

    public static String get(String key, String... arguments) {
        return shown(TEXTS.get(key, Arrays.stream(arguments).map(Text::plain).toArray(Text[]::new)));
    }

    /** Ends a command; the user sees the message. */
    public static Refusal refusal(String key, String... arguments) {
        return new Refusal(Text.plain(get(key, arguments)));
    }

    public static String shown(Text text) {
        return text.in(Language.current());
    }
}
