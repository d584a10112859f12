package org.heatsheet.tools.workbooks.odf;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.heatsheet.calc.addin.AddIn;
import org.heatsheet.cells.call.SheetFunction;
import org.heatsheet.cells.functions.SheetFunctions;

/** What a cell holds, as one would type it, and how it looks. In a formula, 'single quotes' enclose text. */
public final class StyledCell {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(E-?\\d+)?");
    private static final Pattern ADD_IN_CALL = Pattern.compile(SheetFunctions.all().stream()
            .map(SheetFunction::name)
            .collect(Collectors.joining("|", "\\b(", ")(?=\\()")));

    final Style style;
    Format format = Format.GENERAL;
    String choices = "";
    String refusal = "";
    private final String content;

    public StyledCell(String content, Style style) {
        this.content = content;
        this.style = style;
    }

    public StyledCell format(Format numbers) {
        format = numbers;
        return this;
    }

    /** Gives it a drop-down list, unless there are no words. */
    public StyledCell choices(List<String> words) {
        return choices(words.stream().map(word -> "'" + word + "'").collect(Collectors.joining(";")));
    }

    /** The same from a named range, or from a list as a formula would have it. */
    public StyledCell choices(String list) {
        choices = list;
        return this;
    }

    /** Typing into it is refused with this message, unless that is empty. */
    public StyledCell refusing(String message) {
        refusal = message;
        return this;
    }

    String xml(String attributes, String frames, Translation words) {
        String said = words.say(content);
        String value = "";
        String paragraph = "";
        if (said.startsWith("=")) {
            value = " table:formula=\"of:" + Xml.escape(openFormula(said)) + "\"";
        } else if (NUMBER.matcher(said).matches()) {
            value = " office:value-type=\"float\" office:value=\"" + said + "\"";
        } else if (!said.isEmpty()) {
            value = " office:value-type=\"string\"";
            paragraph = "<text:p>" + Xml.escape(said) + "</text:p>";
        }
        return "<table:table-cell" + attributes + value + ">" + frames + paragraph + "</table:table-cell>";
    }

    /** A file knows an add-in function only by its service and method, and two of Calc's by a prefix. */
    static String openFormula(String formula) {
        return ADD_IN_CALL
                .matcher(formula.replace('\'', '"')
                        .replace('`', '\'')
                        .replaceAll("\\b(TEXTJOIN|SWITCH)\\(", "COM.MICROSOFT.$0"))
                .replaceAll(call -> (AddIn.SERVICE + "." + call.group().replace("_", "")).toUpperCase(Locale.ROOT));
    }
}
