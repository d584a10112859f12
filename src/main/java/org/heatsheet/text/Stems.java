package org.heatsheet.text;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** The words of an English or Russian phrase, without their order, their endings, their synonyms and the small words. */
public final class Stems {
    private static final Set<String> SMALL_WORDS =
            new HashSet<>(Arrays.asList("the", "of", "on", "at", "for", "to", "по", "на", "для", "при", "в", "у"));
    private static final String[] ENDINGS = {"ого", "его", "ых", "их", "ым", "им", "ом", "ем", "ов", "ting", "ing", "s"
    };
    private static final String SOFT_ENDS = "аеиоуыэюяйь";
    private static final int SHORTEST_STEM = 3;

    /** In each group, the later words are read as the first. */
    private static final String[] SYNONYMS = {
        "temperature temp",
        "diameter dia diam",
        "coefficient coeff coef",
        "speed velocity vel",
        "mean average avg",
        "inlet entry entrance entering incoming",
        "outlet exit leaving",
        "inner inside internal",
        "outer outside external",
        "tube pipe",
        "work workpiece part",
        "conductivity cond",
        "viscosity visc",
        "volume volumetric vol",
        "температура темп",
        "диаметр диам",
        "коэффициент коэф коэфф",
        "средняя ср",
        "вход входная",
        "выход выходная",
        "внутренний внутр",
        "наружный внешний",
        "труба трубка трубопровод",
        "деталь заготовка изделие",
        "инструмент резец резца",
        "сила усилие"
    };

    private static final Map<String, String> READ_AS = new HashMap<>();

    static {
        for (String group : SYNONYMS) {
            String[] words = group.split(" ");
            Arrays.stream(words).forEach(word -> READ_AS.put(stem(word), stem(words[0])));
        }
    }

    private Stems() {}

    public static SortedSet<String> of(String phrase) {
        SortedSet<String> stems = new TreeSet<>();
        String text = phrase.toLowerCase(Locale.ROOT).replace('ё', 'е').replace("'s", "");
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || partsWords(text.charAt(i))) {
                String word = text.substring(start, i);
                if (!word.isEmpty() && !SMALL_WORDS.contains(word)) {
                    stems.add(READ_AS.getOrDefault(stem(word), stem(word)));
                }
                start = i + 1;
            }
        }
        return stems;
    }

    private static boolean partsWords(char c) {
        return Spelling.isSpace(c) || c == '-' || c == '_' || c == ',' || c == '.';
    }

    private static String stem(String word) {
        for (String ending : ENDINGS) {
            if (word.endsWith(ending) && word.length() - ending.length() >= SHORTEST_STEM) {
                return word.substring(0, word.length() - ending.length());
            }
        }
        int end = word.length();
        while (end > SHORTEST_STEM && SOFT_ENDS.indexOf(word.charAt(end - 1)) >= 0) {
            end--;
        }
        return word.substring(0, end);
    }
}
