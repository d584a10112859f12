package org.heatsheet.tools.workbooks.layout;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heatsheet.catalogue.Catalogue;
import org.heatsheet.tools.workbooks.odf.Style;

/** A table's last column, which marks the rows whose cases carry a warning. Its cells hold the warnings' texts. */
public final class Flags {
    static final String LABEL = "flag";

    private static final Pattern CALL = Pattern.compile("=([A-Z_]+)\\('\\w+';(.*)\\)(?:/1E6|\\*100)?");

    private Flags() {}

    /** {@code cases} are the arguments of HEAT_LEVEL, and {@code prefix} is a formula for what precedes a warning. */
    public static FormulaTable add(FormulaTable table, String prefix, List<String> cases) {
        String formula = "''";
        for (int i = cases.size() - 1; i >= 0; i--) {
            formula = "IF(IFERROR(HEAT_LEVEL(%1$s);3)=2;%2$s&INDEX(HEAT_REMARKS(%1$s);1;3);%3$s)"
                    .formatted(cases.get(i), prefix, formula);
        }
        return table.column(LABEL, Scale.PLAIN, formula)
                .titled("")
                .width(0.6)
                .styled(Style.LINKED)
                .styledIf("{this}<>''", Style.FLAG);
    }

    /** For the cases that the table's own calls state, if it has any and no flags yet. */
    static void addFound(FormulaTable table) {
        List<String> cases = table.columns().stream()
                .flatMap(column ->
                        caseOf(column.formula.replace(
                                        "{head}", "{head " + table.columns().indexOf(column) + "}"))
                                .stream())
                .distinct()
                .toList();
        if (!cases.isEmpty() && !table.labels().contains(LABEL)) {
            add(table, "'! '", cases);
        }
    }

    /** The model and the inputs of a formula that is one call of a model's function. */
    static Optional<String> caseOf(String formula) {
        Matcher call = CALL.matcher(formula);
        return Catalogue.all().stream()
                .filter(model -> call.matches()
                        && model.functions().stream()
                                .anyMatch(function -> function.name().equals(call.group(1))))
                .findFirst()
                .map(model -> "'" + model.name() + "';" + call.group(2));
    }

    /** A formula for the first warning among these cells, or an empty text. */
    static String first(String cells) {
        String all = "TEXTJOIN('¦';1;" + cells + ")";
        return "LEFT(%1$s;FIND('¦';%1$s&'¦')-1)".formatted(all);
    }
}
