package org.heatsheet.cells.input;

import java.util.ArrayList;
import java.util.List;
import org.heatsheet.text.Spelling;
import org.heatsheet.units.Conversion;
import org.heatsheet.units.Unit;
import org.heatsheet.units.UnitParser;

/** One way to part a text into what it speaks of and a unit: "V, m/s", "V (m/s)", "V / m/s", "V in m/s", "V_m_s". */
final class UnitSuffix {
    private static final int LONGEST_UNIT = 60;

    final String head;
    final String unit;
    /** Parted by a comma, brackets or a slash with spaces, so the end is meant as a unit even if it is none. */
    final boolean marked;
    /** Parted by a space alone. */
    final boolean bare;
    /** Parted by an underscore, so the end is a unit only if it suits the name. */
    final boolean joined;

    private UnitSuffix(String head, String unit, boolean marked, boolean bare, boolean joined) {
        this.joined = joined;
        this.head = Spelling.trim(head);
        this.unit = unit;
        this.marked = marked;
        this.bare = bare;
    }

    /** The longest unit first. */
    static List<UnitSuffix> all(String text) {
        List<UnitSuffix> ways = new ArrayList<>();
        for (int i = Math.max(1, text.length() - LONGEST_UNIT); i < text.length(); i++) {
            char mark = text.charAt(i);
            boolean opens = mark == '(' && text.endsWith(")") || mark == '[' && text.endsWith("]");
            if (opens || mark == ',' || mark == '/' || Spelling.isSpace(mark)) {
                boolean marked = opens || mark == ',' || text.startsWith(" / ", i - 1);
                String rest = Spelling.trim(text.substring(i + 1, text.length() - (opens ? 1 : 0)));
                add(ways, text.substring(0, i), rest, marked, Spelling.isSpace(mark));
            } else if (mark == '_' && !text.startsWith("in", i + 1)) {
                // As in u_m_s and mu_Pa_s. The end of D_in may as well mean "inner".
                String rest = text.substring(i + 1);
                for (String unit : new String[] {rest.replaceFirst("_(per_)?", "/"), rest}) {
                    ways.add(new UnitSuffix(text.substring(0, i), unit.replace('_', ' '), false, false, true));
                }
            }
        }
        return ways;
    }

    private static void add(List<UnitSuffix> ways, String head, String rest, boolean marked, boolean bare) {
        String unit = withoutPreposition(rest);
        if (!unit.equals(rest)) {
            ways.add(new UnitSuffix(head, unit, marked, false, false));
        }
        boolean isBracketed = rest.startsWith("(") && rest.endsWith(")") || rest.startsWith("[") && rest.endsWith("]");
        if (!bare || !rest.startsWith("/") && !isBracketed) {
            ways.add(new UnitSuffix(head, rest, marked, bare, false));
        }
    }

    /** "mm" for "in mm". */
    static String withoutPreposition(String text) {
        boolean has = text.regionMatches(true, 0, "in ", 0, 3) || text.regionMatches(true, 0, "в ", 0, 2);
        return has ? Spelling.trim(text.substring(text.indexOf(' '))) : text;
    }

    /** The unit of this kind that ends a title or a note, as in "Forces, kN" or "all in cm"; else empty. */
    static String ofKind(String prose, Unit kind) {
        for (UnitSuffix way : all(prose)) {
            if (!way.bare && !way.isInsideUnit() && Conversion.exists(kind, way.unit)) {
                return way.unit;
            }
        }
        return "";
    }

    /** The s of "m/s" is no unit of its own. */
    private boolean isInsideUnit() {
        String last = head.substring(Math.max(head.lastIndexOf(' '), head.lastIndexOf('(')) + 1);
        return !marked && UnitParser.isUnit(last);
    }
}
