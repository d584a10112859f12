package org.heatsheet.tools.workbooks.layout;

import java.util.List;
import java.util.stream.Collectors;
import org.heatsheet.tools.workbooks.layout.CaseBlock.Input;

/** What Setup knows of the main case: each input as it is read, and which input each row of the block holds. */
public final class Readings {
    private Readings() {}

    static List<Ledger> of(CaseBlock block) {
        return block.inputs().isEmpty() ? List.of(values(block)) : List.of(values(block), rows(block));
    }

    /** Defines read_V and the like, and Input_fault, which tells of what the model's own check cannot see. */
    private static Ledger values(CaseBlock block) {
        Ledger ledger = new Ledger("@setup.read");
        for (Input input : block.others()) {
            String reason = input.reader().isEmpty() ? "'" + input.name() + " @notNumber'" : "HEAT_WHY({1})";
            String fault = "=IF(ISERROR({1});%s&': '&IF(case_%s='';'%2$s @isEmpty';%s);'')"
                    .formatted(address("case_" + input.name()), input.name(), reason);
            if (input.reader().contains("row_")) {
                // Its reader takes the row, which a value that is cut leaves behind.
                fault =
                        "=IF(IFERROR(AND(ROW(case_%1$s)=ROW(INDEX(row_%1$s;1;2));COLUMN(case_%1$s)=COLUMN(INDEX(row_%1$s;1;2)));0);%2$s;'%1$s @moved')"
                                .formatted(input.name(), fault.substring(1));
            }
            ledger.row("read_" + input.name(), "=" + own(input), fault)
                    .nameFrom(ledger.size() - 1, "read_" + input.name(), 1, 1);
        }
        ledger.row("", "", block.inputs().isEmpty() ? "" : "=IF(ROWS(Case)>" + block.reach() + ";'@tooManyRows';'')");
        block.inputs().forEach(input -> ledger.row("", "", "=" + moved(input, block)));
        ledger.nameFrom(0, "Input_faults", 2, 1).define("Input_fault", "TEXTJOIN('  ';1;Input_faults)");
        for (Input input : block.inputs()) {
            String call = "HEAT_VALUE('%s';'%s';%s)".formatted(block.model().name(), input.name(), block.given());
            if (!input.choices().endsWith("_names")) {
                // An optional input starts empty. Asking for it would be refused.
                String empty = input.value().isEmpty() ? "''" : "IFERROR(" + call + ";'')";
                ledger.define("read_" + input.name(), "IF(case_%s='';%s;%s)".formatted(input.name(), empty, call));
            }
        }
        return ledger;
    }

    /** Cutting a value takes its name along, and the block would give the add-in a case without it. */
    private static String moved(Input input, CaseBlock block) {
        String others = block.inputs().stream()
                .map(Input::name)
                .filter(name -> !name.equals(input.name()))
                .collect(Collectors.joining("|", "'||", "|'"));
        String label = "INDEX(Case;MAX(1;ROW(case_%s)-ROW(INDEX(Case;1;1))+1);1)".formatted(input.name());
        String inPlace =
                "AND(SHEET(case_%1$s)=SHEET(Case);COLUMN(case_%1$s)=COLUMN(INDEX(Case;1;2));ROW(case_%1$s)=ROW(%2$s);ISERROR(FIND('|'&%2$s&'|';%3$s)))"
                        .formatted(input.name(), label, others);
        return "IF(IFERROR(%s;0);'';'%s @moved')".formatted(inPlace, input.name());
    }

    private static String own(Input input) {
        String cell = "case_" + input.name();
        String number = input.reader().isEmpty() ? CaseBlock.number(cell) : input.reader();
        return input.isWord() ? cell : "IF(%s='';NA();%s)".formatted(cell, number);
    }

    /**
     * Defines Input_names and Input_cells, a row for each of the block's, and Given_names, which lists between bars
     * those with a value, as Input_added does those in added rows. The add-in says
     * which input an added row names, in refusing a value for it.
     */
    private static Ledger rows(CaseBlock block) {
        String listed = block.inputs().stream().map(Input::name).collect(Collectors.joining("|", "'||@name|", "|'"));
        Ledger ledger = new Ledger("@setup.rows");
        for (int row = 1; row <= block.reach(); row++) {
            ledger.row(
                    "=IF(ROWS(Case)<%d;'';TRIM(INDEX(Case;%1$d;1)))".formatted(row),
                    "=IF(ISNUMBER(FIND('|'&{0}&'|';%s));'';IFERROR(INDEX(HEAT_REMARKS('%s';{0};'?');1;2)&'';''))"
                            .formatted(listed, block.model().name()),
                    "=IF({1}='';{0};{1})",
                    "=IF({0}='';'';" + address("INDEX(Case;" + row + ";2)") + ")",
                    "=IF({0}='';'';IF(IFERROR(INDEX(Case;%d;2)='';0);'';{2}))".formatted(row),
                    "=IF(ISNUMBER(FIND('|'&{0}&'|';" + listed + "));'';{4})");
        }
        ledger.nameFrom(0, "Input_given", 4, 1).nameFrom(0, "Input_added", 5, 1);
        block.elsewhere().forEach((name, address) -> ledger.row("", "", "=" + name, "=" + address));
        return ledger.nameFrom(0, "Input_names", 2, 1)
                .nameFrom(0, "Input_cells", 3, 1)
                .define("Given_names", "'|'&TEXTJOIN('|';1;Input_given)&'|'");
    }

    static String address(String cell) {
        return "ADDRESS(ROW(%1$s);COLUMN(%1$s);4)".formatted(cell);
    }

    /** The place of a name in a column, or 0. MATCH would take t for T. */
    public static String place(String name, String column) {
        return "SUMPRODUCT(MAX(EXACT(%2$s;%1$s)*(ROW(%2$s)-MIN(ROW(%2$s))+1)))".formatted(name, column);
    }
}
