package org.heatsheet.tools.workbooks.layout;

import java.util.List;
import java.util.stream.Stream;
import org.heatsheet.tools.workbooks.odf.Area;
import org.heatsheet.tools.workbooks.odf.Sheet;
import org.heatsheet.tools.workbooks.odf.Style;
import org.heatsheet.tools.workbooks.odf.StyledCell;

/**
 * The verdict on the main case, in the cell Status: its gravest remarks, a warning or refusal after the address of the input that it is
 * about. Status_level is 0 for none, 1 for notes, 2 for warnings and 3 for a refusal.
 */
public final class Status implements Block {
    private static final int MOST_REMARKS = 6;
    /** Three lines. */
    private static final double HEIGHT = 1.08;

    private static final List<Style> LOOKS = List.of(Style.GOOD, Style.NOTICE, Style.WARNING, Style.REFUSAL);

    private final String level;
    private final String text;
    private final List<Ledger> remarks;
    private String fault = "Input_fault";

    private Status(String level, String text, List<Ledger> remarks) {
        this.level = level;
        this.text = text;
        this.remarks = remarks;
    }

    /** For a case that is no model's: formulas for its level and for its text. */
    public static Status custom(String level, String text) {
        return new Status(level, text, List.of());
    }

    public static Status of(String model, String inputs) {
        String arguments = "('" + model + "';" + inputs + ")";
        Ledger lines = new Ledger("@setup.lines");
        for (int row = 1; row <= MOST_REMARKS; row++) {
            lines.row(
                    "=IF(INDEX(Remarks;%d;2)='';0;%s)"
                            .formatted(row, Readings.place("INDEX(Remarks;" + row + ";2)", "Input_names")),
                    "=IF(INDEX(Remarks;%d;1)=INDEX(Remarks;1;1);IF(OR({0}=0;INDEX(Remarks;1;1)<2);'';INDEX(Input_cells;{0})&': ')&INDEX(Remarks;%1$d;3);'')"
                            .formatted(row));
        }
        lines.nameFrom(0, "Remark_lines", 1, 1);
        return new Status(
                "IFERROR(HEAT_LEVEL" + arguments + ";3)",
                // A cell of the block that holds an error keeps Calc from calling the add-in at all.
                "IF(Status_level=0;'OK';IF(INDEX(Remarks;1;1)='';HEAT_WHY(Case);TEXTJOIN('  |  ';1;Remark_lines)))",
                List.of(Ledger.array("@setup.remarks", "Remarks", "HEAT_REMARKS" + arguments, MOST_REMARKS, 3), lines));
    }

    /** A formula for another reason to refuse the case, which is empty while there is none. It goes first. */
    public Status refusing(String reason) {
        fault = "IF(%s='';%s;%1$s)".formatted(reason, fault);
        return this;
    }

    @Override
    public List<Ledger> ledgers() {
        Ledger verdict = new Ledger("@setup.verdict")
                .define("Add_in_missing", "IF(ISERROR(HEAT_VERSION());1;0)")
                .define("Front_sheet", "SHEET(Add_in_note)")
                .define("Status_fault", "IF(Reshaped='';" + fault + ";'@reshaped '&Reshaped)")
                .define("Check_level", level)
                // The check is of the chosen method, and the other one's results stand on the page too.
                .define("Result_fault", "IF(Check_level<2;HEAT_WHY(Results_Task);'')")
                .define(
                        "Status_level",
                        "IF(Add_in_missing;2;IF(Status_fault<>'';3;IF(Result_fault='';Check_level;2)))");
        return Stream.concat(remarks.stream(), Stream.of(verdict)).toList();
    }

    @Override
    public int draw(Sheet sheet, Area top) {
        Area verdict = top.part(0, 1, 1, top.columns() - 1);
        sheet.height(top, HEIGHT);
        sheet.put(
                top.cell(0, 0),
                new StyledCell(
                        "=CHOOSE(IF(SHEET()=Front_sheet;Status_level;3)+1;'@status.0';'@status.1';'@status.2';'@status.3')",
                        Style.HEADER_LEFT));
        sheet.put(
                verdict,
                new StyledCell(
                        "=IF(SHEET()<>Front_sheet;'@copied';IF(Add_in_missing;'@install';IF(Status_fault<>'';Status_fault;IF(Result_fault='';"
                                + text + ";Result_fault))))",
                        Style.STATUS));
        sheet.styleIf(top.part(0, 0, 1, 2), "SHEET()<>Front_sheet", Style.REFUSAL);
        for (int i = 0; i < LOOKS.size(); i++) {
            sheet.styleIf(top.part(0, 0, 1, 2), "Status_level=" + i, LOOKS.get(i));
        }
        sheet.name("Status", verdict.cell(0, 0));
        return 1;
    }
}
