package org.heatsheet.calc.calls;

import com.sun.star.sheet.XFormulaParser;
import com.sun.star.table.CellAddress;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.calc.office.Uno;

/** The marks that this Calc expects inside numbers and between arguments, and formulas typed with the wrong one. */
final class Separators {
    /** Texts, quoted sheet names and inline arrays, in which a point or a comma may mean anything. */
    private static final String PASSED_OVER = "\"[^\"]*\"|'[^']*'|(?<=.)\\{[^}]*}";

    private static final String NUMBER_STARTS = "(?<![\\p{L}\\d_$.])";
    private static final String NUMBER_ENDS = "(?=\\d+(?:[Ee][-+]?\\d+)?(?![\\p{L}\\d_.]))";
    private static final Pattern POINT = slip(NUMBER_STARTS + "\\d*\\." + NUMBER_ENDS);
    private static final Pattern COMMA = slip(NUMBER_STARTS + "\\d+," + NUMBER_ENDS);
    /** Where commas also part arguments, only a name's value followed by a second number is surely split. */
    private static final Pattern SPLIT_VALUE = slip("(?<=\", ?-?)\\d+," + NUMBER_ENDS + "(?=[^,]+(?:, ?\"|\\)))");
    /** Among arguments that have no names, a 0 before more digits is likely to be one too. */
    private static final Pattern SPLIT_FRACTION = slip(NUMBER_STARTS + "0," + NUMBER_ENDS);

    private final char decimal;
    private final char betweenArguments;

    Separators(char decimal, char betweenArguments) {
        this.decimal = decimal;
        this.betweenArguments = betweenArguments;
    }

    /** Asks Calc to write a formula, since both marks follow settings that may differ from the locale's. */
    static Separators of(CalcDocument document) {
        Object english = document.create("sheet.FormulaParser");
        Uno.set(english, "CompileEnglish", true);
        CellAddress anywhere = new CellAddress();
        String local = Uno.as(XFormulaParser.class, document.create("sheet.FormulaParser"))
                .printFormula(Uno.as(XFormulaParser.class, english).parseFormula("MAX(1.5;2)", anywhere), anywhere);
        return new Separators(local.charAt(local.lastIndexOf('1') + 1), local.charAt(local.lastIndexOf('5') + 1));
    }

    /** Group 1 is the start of a number, up to and with the wrong mark. */
    private static Pattern slip(String start) {
        return Pattern.compile(PASSED_OVER + "|(" + start + ")");
    }

    /** The formula with the right decimal mark, if the wrong one would explain its error. */
    Optional<String> corrected(String formula, int error) {
        boolean misread = CellErrors.isUnreadable(error) || error == CellErrors.BAD_ARGUMENT;
        String corrected = formula;
        if (betweenArguments != ',') {
            corrected = misread ? replaced(formula, decimal == ',' ? POINT : COMMA) : formula;
        } else if ((misread || CellErrors.isRefusal(error)) && !formula.contains("HEAT_SOLVE(")) {
            // HEAT_SOLVE alone has two numbers after a name.
            corrected = replaced(formula, formula.contains("\"") ? SPLIT_VALUE : SPLIT_FRACTION);
        }
        return corrected.equals(formula) ? Optional.empty() : Optional.of(corrected);
    }

    /** For a formula that has a correction. Where a comma parts arguments that is a guess, so Calc's reason stays. */
    String complaint(String reason) {
        if (betweenArguments == ',') {
            return MenuTexts.get("decimal.split", reason);
        }
        return MenuTexts.get(decimal == ',' ? "decimal.needsComma" : "decimal.needsPoint");
    }

    private String replaced(String formula, Pattern slip) {
        StringBuilder corrected = new StringBuilder(formula);
        Matcher found = slip.matcher(formula);
        while (found.find()) {
            if (found.group(1) != null) {
                corrected.setCharAt(found.end() - 1, decimal);
            }
        }
        return corrected.toString();
    }
}
