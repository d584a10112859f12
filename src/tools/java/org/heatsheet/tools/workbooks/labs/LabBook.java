package org.heatsheet.tools.workbooks.labs;

import java.util.List;
import java.util.Map;
import org.heatsheet.tools.workbooks.layout.CaseBlock;
import org.heatsheet.tools.workbooks.layout.Chart;
import org.heatsheet.tools.workbooks.layout.Flags;
import org.heatsheet.tools.workbooks.layout.FormulaTable;
import org.heatsheet.tools.workbooks.layout.Ledger;
import org.heatsheet.tools.workbooks.layout.Note;
import org.heatsheet.tools.workbooks.layout.Results;
import org.heatsheet.tools.workbooks.layout.Status;
import org.heatsheet.tools.workbooks.layout.Workbook;
import org.heatsheet.tools.workbooks.odf.Style;

/** What makes a workbook a lab: variants, materials, a worked solution, a table of runs, and a report to print. */
public final class LabBook {
    /** The arguments that state the case of a lab with materials. */
    static final String CASE = "Own;Case";

    final Workbook book = Workbook.withVariants().sharing("labs");
    final CaseBlock inputs;
    final Variants variants;
    private Materials materials;
    private String model;
    private String arguments;
    private List<Results.Row> answers;
    private String fieldWarning = "";

    /** {@code table} names its file of variants. */
    LabBook(CaseBlock inputs, String table) {
        this.inputs = inputs;
        variants = new Variants(table, inputs);
    }

    /** Lets a student add materials, of which the model needs these properties. */
    LabBook materials(String... properties) {
        materials = new Materials(inputs, List.of(properties));
        return this;
    }

    /** The worked solution, with rows for the steps of these variations too. The status is of the same call. */
    void working(String modelName, String call, String... variations) {
        model = modelName;
        arguments = call;
        book.working(model, call, variations);
    }

    /** Defines By_field. The status speaks of the chosen method, so the field's warnings get a line of their own. */
    void showsField() {
        // The field has no preheating, and would warn of a diameter other than the default that it is unused.
        book.setUp(new Ledger("@method.field")
                .row("method", "field")
                .row("D", "=IF(" + CaseBlock.gives("rpm") + ";'';100)")
                .nameFrom(0, "By_field", 0, 2));
        String call = "('cutting';" + CASE + ";By_field)";
        fieldWarning =
                "=IF(Status_level<2;IF(HEAT_LEVEL%1$s=2;'@table.method @method.field. '&INDEX(HEAT_REMARKS%1$s;1;3);'');'')"
                        .formatted(call);
    }

    /** The manual's table of this number. A run is flagged if the model warns of {@code run}, its arguments. */
    void table(String number, FormulaTable table, String run) {
        Flags.add(table, "'@run '&{@number}&': '", List.of("'" + model + "';" + run))
                .namedColumn("Run_warnings");
        book.page("@table " + number, "@table " + number + ". @table.title")
                .across(new Note("=Method_stated&' @table.note'", Style.NOTE, 2))
                .across(Note.hint("@hint.table"))
                .across(new Note("=TEXTJOIN('     ';1;Run_warnings)", Style.SMALL, 3))
                .pane(table.named("Lab_table"));
    }

    /** Adds the front page and the closing ones. {@code marked} are the symbols of the results that a teacher marks. */
    LabBook finish(Results results, Chart chart, String... marked) {
        answers = results.rows().stream()
                .filter(row -> List.of(marked).contains(row.symbol()))
                .toList();
        String method =
                "'@table.method '&SWITCH(IFERROR(read_method;'manual');'manual';'@method.manual';'field';'@method.field';'@method.refined')&'.'";
        boolean hasMethods =
                inputs.inputs().stream().anyMatch(input -> input.name().equals("method"));
        book.setUp(new Ledger("@table.method").define("Method_stated", hasMethods ? method : "''"));
        book.printAs(new LabReport(inputs, results, materials == null ? Map.of() : materials.ownValues()));
        book.front(
                Status.of(model, arguments).refusing("Variant_fault"),
                inputs,
                results.handedIn(),
                chart,
                new Note("=IF(Variant_changes='';'';'@variant: '&Variant_stated)", Style.HEADING),
                new Note("@why", Style.REMARK),
                new Note(fieldWarning, Style.ALARM, 2));

        variants.addTo(book);
        if (materials != null) {
            materials.addTo(book);
        }
        return this;
    }

    List<Results.Row> answers() {
        return answers;
    }

    public Workbook workbook() {
        return book;
    }
}
