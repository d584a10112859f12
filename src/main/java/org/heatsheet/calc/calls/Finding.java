package org.heatsheet.calc.calls;

import com.sun.star.table.CellRangeAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heatsheet.calc.office.CellSet;

/** One message and the cells that it is about. Messages that differ only in their numbers count as one. */
public final class Finding {
    /** In the order in which they are listed. */
    public enum Kind {
        /** The cell shows an error that is Calc's own. */
        ERROR,
        REFUSAL,
        /** The cell shows no error, because IFERROR, HEAT_CHECK or the like takes the refusal in. */
        COVERED,
        WARNING,
        NOTE
    }

    /** Not the digits of a name such as q1 or T15K6, nor those of a unit such as 1/min. */
    private static final Pattern NUMBER =
            Pattern.compile("(?<![\\p{L}\\d_.,])-?\\d++(?:[.,]\\d++)?+(?:E-?\\d++)?+(?![\\p{L}/])");

    public final Kind kind;
    private final String firstMessage;
    private final List<String> least;
    private final List<String> greatest;
    private final CellSet cells = new CellSet();

    public Finding(Kind kind, String message) {
        this.kind = kind;
        firstMessage = message;
        least = numbersIn(message);
        greatest = new ArrayList<>(least);
    }

    /** What the messages of one finding have in common. */
    public static String wording(String message) {
        return NUMBER.matcher(message).replaceAll("\0");
    }

    public void add(CellRangeAddress range) {
        cells.add(range);
    }

    /** Takes in the numbers of a message that has this finding's wording. */
    public Finding widenedTo(String message) {
        List<String> numbers = numbersIn(message);
        for (int i = 0; i < numbers.size(); i++) {
            double value = valueOf(numbers.get(i));
            if (value < valueOf(least.get(i))) {
                least.set(i, numbers.get(i));
            } else if (value > valueOf(greatest.get(i))) {
                greatest.set(i, numbers.get(i));
            }
        }
        return this;
    }

    /** A number that varies stands as its span, such as "V = 1…4 m/min". */
    public String message() {
        StringBuffer message = new StringBuffer();
        Matcher numbers = NUMBER.matcher(firstMessage);
        for (int i = 0; numbers.find(); i++) {
            boolean varies = !least.get(i).equals(greatest.get(i));
            numbers.appendReplacement(message, varies ? least.get(i) + "…" + greatest.get(i) : least.get(i));
        }
        return numbers.appendTail(message).toString();
    }

    /** Its cells as few rectangles, in the order of reading. */
    public List<CellRangeAddress> ranges() {
        List<CellRangeAddress> ranges = new ArrayList<>();
        Map<List<Integer>, CellRangeAddress> lastByRows = new HashMap<>();
        for (CellRangeAddress stretch : cells.stretches()) {
            List<Integer> rows = Arrays.asList((int) stretch.Sheet, stretch.StartRow, stretch.EndRow);
            CellRangeAddress last = lastByRows.get(rows);
            if (last != null && last.EndColumn + 1 == stretch.StartColumn) {
                last.EndColumn++;
            } else {
                ranges.add(stretch);
                lastByRows.put(rows, stretch);
            }
        }
        ranges.sort(Comparator.comparingInt((CellRangeAddress range) -> range.Sheet)
                .thenComparingInt(range -> range.StartRow));
        return ranges;
    }

    private static List<String> numbersIn(String message) {
        List<String> numbers = new ArrayList<>();
        for (Matcher found = NUMBER.matcher(message); found.find(); ) {
            numbers.add(found.group());
        }
        return numbers;
    }

    private static double valueOf(String number) {
        return Double.parseDouble(number.replace(',', '.'));
    }
}
