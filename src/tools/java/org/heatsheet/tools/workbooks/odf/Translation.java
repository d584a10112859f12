package org.heatsheet.tools.workbooks.odf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.heatsheet.catalogue.materials.Material;
import org.heatsheet.text.Language;

/**
 * Puts a description into one language. In any phrase, {@code @wear.title} stands for the text under that key,
 * {@code @<mm/rev>} for a unit and {@code @[steel 45]} for a material.
 */
public final class Translation {
    private static final Pattern MARK = Pattern.compile("@(?:(\\w+(?:\\.\\w+)*)|<([^>]*)>|\\[([^]]+)])");
    private static final Pattern UNIT_SYMBOL = Pattern.compile("(?<!°)[A-Za-z]+");

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\w]+");

    private final Language language;
    private final List<String> bundles;
    private final Properties texts = new Properties();

    /** Of the bundles in the folder texts, a later one wins. */
    public Translation(Language language, List<String> bundles) {
        this.language = language;
        this.bundles = bundles;
        bundles.forEach(this::load);
    }

    private void load(String bundle) {
        String file = bundle + (language == Language.RUSSIAN ? "_ru" : "") + ".properties";
        try (InputStream in = Translation.class.getResourceAsStream("/org/heatsheet/tools/workbooks/texts/" + file)) {
            if (in != null) {
                texts.load(new InputStreamReader(in, UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Language language() {
        return language;
    }

    Translation english() {
        return new Translation(Language.ENGLISH, bundles);
    }

    public boolean has(String key) {
        return texts.containsKey(key);
    }

    public String say(String phrase) {
        return MARK.matcher(phrase).replaceAll(mark -> Matcher.quoteReplacement(meaningOf(mark)));
    }

    /** The same, with each word that has a text under symbol.WORD, such as V_work, as the course writes it. */
    public String symbols(String phrase) {
        return WORD.matcher(say(phrase))
                .replaceAll(
                        word -> Matcher.quoteReplacement(texts.getProperty("symbol." + word.group(), word.group())));
    }

    /** A formula for a cell that holds one of the {@code choices} of a list, with those that have symbols translated. */
    public String wordOf(String cell, String choices) {
        String cases = WORD.matcher(choices)
                .results()
                .map(MatchResult::group)
                .filter(word -> has("symbol." + word))
                .map(word -> "'" + word + "';'@symbol." + word + "';")
                .collect(Collectors.joining());
        return cases.isEmpty() ? cell : "SWITCH(" + cell + ";" + cases + cell + ")";
    }

    private String meaningOf(MatchResult mark) {
        if (mark.group(1) != null) {
            return text(mark.group(1));
        }
        if (mark.group(2) != null) {
            return UNIT_SYMBOL.matcher(mark.group(2)).replaceAll(symbol -> text("unit." + symbol.group()));
        }
        return Material.named(any -> true)
                .read("material", mark.group(3))
                .shownName
                .in(language);
    }

    private String text(String key) {
        if (!has(key)) {
            throw new IllegalArgumentException("no text for " + key + " in " + bundles + ", " + language);
        }
        // In a formula a straight apostrophe would end the text.
        return texts.getProperty(key).replace('\'', '’');
    }
}
