package org.heatsheet.calc.insert;

import com.sun.star.awt.Point;
import com.sun.star.awt.Rectangle;
import com.sun.star.awt.Size;
import com.sun.star.chart.ChartDataRowSource;
import com.sun.star.chart.X3DDisplay;
import com.sun.star.chart.XAxisXSupplier;
import com.sun.star.chart.XAxisYSupplier;
import com.sun.star.chart.XChartDocument;
import com.sun.star.chart.XDiagram;
import com.sun.star.document.XEmbeddedObjectSupplier;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XCellRange;
import com.sun.star.table.XTableCharts;
import com.sun.star.table.XTableChartsSupplier;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.heatsheet.calc.calls.StepTexts;
import org.heatsheet.calc.office.Addresses;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.FormulaSyntax;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.calc.ui.SheetPen;
import org.heatsheet.model.Remark;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.solving.Step;
import org.heatsheet.model.solving.WorkedSolution;
import org.heatsheet.text.Text;

/** A table of one result against one input, about the input's sample value, and its chart. */
final class InsertedSweep {
    /** A heading, the values, and room for the rest of the chart. */
    static final int ROWS = 16;

    private static final int STEPS_EACH_WAY = 5;
    private static final int VALUES = 2 * STEPS_EACH_WAY + 1;
    /** How far it reaches each way, as a share of the sample value. The first that the model has no doubt of is taken. */
    private static final double[] REACHES = {0.5, 0.25, 0.1, 0.05, 0.01};

    // In hundredths of a millimetre.
    private static final int GAP = 300;
    private static final int CHART_WIDTH = 13_000;

    private static final int WHITE = 0xFFFFFF;

    private final CalcDocument document;
    private final CellPosition corner;
    private final SheetPen pen;
    private final CaseResult result;
    private final Scalar input;

    InsertedSweep(CalcDocument document, CellPosition corner, CaseResult result, Scalar input) {
        this.document = document;
        this.corner = corner;
        this.result = result;
        this.input = input;
        pen = new SheetPen(document, corner);
    }

    /** The numbers of the sample case that the result follows. */
    static List<Scalar> inputsOf(CaseResult result) {
        return result.solved().map(WorkedSolution::calculation).orElse(Collections.emptyList()).stream()
                .filter(step -> step.origin == Step.Origin.GIVEN && step.quantity instanceof Scalar)
                .filter(step -> step.value.number() != 0)
                .map(step -> (Scalar) step.quantity)
                .filter(scalar -> !scalar.range().isWhole())
                .sorted((one, other) -> one.slot - other.slot)
                .collect(Collectors.toList());
    }

    void write(String block) {
        pen.writeHeadings(0, StepTexts.label(input), StepTexts.label(result.quantity));
        double middle = input.sample().orElseThrow(IllegalStateException::new).number();
        double step = Math.abs(middle) * reach(middle) / STEPS_EACH_WAY;
        for (int row = 1; row <= VALUES; row++) {
            if (row <= 2) {
                pen.cell(0, row).setValue(Text.rounded(middle + (row - 1 - STEPS_EACH_WAY) * step, 12));
            } else {
                pen.cell(0, row).setFormula("=" + value(row - 1) + "+" + pen.absolute(0, 2) + "-" + pen.absolute(0, 1));
            }
            pen.cell(1, row)
                    .setFormula(result.formula(block + ";" + FormulaSyntax.quoted(input.name()) + ";" + value(row)));
        }
        double shown = pen.cell(1, 1 + STEPS_EACH_WAY).getValue();
        for (int row = 1; row <= VALUES; row++) {
            pen.showFewDigits(pen.cell(1, row), shown);
        }
        SheetPen.markAsInput(pen.part(0, 1, 1, 2));
        SheetPen.markAsResult(pen.part(1, 1, 1, VALUES));
        SheetPen.alignRight(pen.part(0, 0, 2, 1));
        XCellRange hint = pen.part(0, VALUES + 1, 2, ROWS - VALUES - 1);
        pen.write(0, VALUES + 1, MenuTexts.get("insert.sweepHint"));
        SheetPen.makeParagraph(hint);
        SheetPen.subdue(hint);
        addChart();
    }

    private String value(int row) {
        return Addresses.cell(corner.column, corner.row + row);
    }

    private double reach(double middle) {
        long doubts = result.solved().map(InsertedSweep::warnings).orElse(0L);
        for (double reach : REACHES) {
            if (holds(middle * (1 - reach), doubts) && holds(middle * (1 + reach), doubts)) {
                return reach;
            }
        }
        return REACHES[0];
    }

    private boolean holds(double value, long doubts) {
        return result.solvedWith(input, value)
                .filter(solution -> warnings(solution) <= doubts)
                .isPresent();
    }

    private static long warnings(WorkedSolution solution) {
        return solution.remarks().stream()
                .filter(remark -> remark.level == Remark.Level.WARNING)
                .count();
    }

    private void addChart() {
        XTableCharts charts = Uno.as(XTableChartsSupplier.class, document.sheets.get(corner.sheet))
                .getCharts();
        XCellRange beside = pen.part(2, 0, 1, ROWS);
        Point place = (Point) Uno.get(beside, "Position");
        String name = freeName();
        charts.addNewByName(
                name,
                new Rectangle(place.X + GAP, place.Y, CHART_WIDTH, ((Size) Uno.get(beside, "Size")).Height),
                new CellRangeAddress[] {corner.spanning(2, 1 + VALUES)},
                true,
                true);
        XChartDocument chart = Uno.as(
                XChartDocument.class,
                Uno.as(XEmbeddedObjectSupplier.class, Uno.call(() -> charts.getByName(name)))
                        .getEmbeddedObject());
        chart.setDiagram(Uno.as(
                XDiagram.class,
                Uno.call(() ->
                        Uno.as(XMultiServiceFactory.class, chart).createInstance("com.sun.star.chart.XYDiagram"))));
        XDiagram diagram = chart.getDiagram();
        Uno.set(diagram, "DataRowSource", ChartDataRowSource.COLUMNS);
        Uno.set(chart, "HasLegend", false);
        Uno.set(chart, "HasMainTitle", true);
        Uno.set(chart.getTitle(), "String", MenuTexts.shown(result.quantity.meaning()));
        Uno.set(chart.getTitle(), "CharHeight", 10f);
        Uno.set(Uno.as(X3DDisplay.class, diagram).getWall(), "FillColor", WHITE);
        // In the General format, without the table's trailing zeros.
        Uno.set(Uno.as(XAxisYSupplier.class, diagram).getYAxis(), "LinkNumberFormatToSource", false);
        Uno.set(Uno.as(XAxisYSupplier.class, diagram).getYAxis(), "NumberFormat", 0);
        Uno.set(diagram, "HasXAxisTitle", true);
        Uno.set(diagram, "HasYAxisTitle", true);
        Uno.set(
                Uno.as(XAxisXSupplier.class, diagram).getXAxisTitle(),
                "String",
                MenuTexts.shown(input.meaning()) + " " + StepTexts.label(input));
        Uno.set(Uno.as(XAxisYSupplier.class, diagram).getYAxisTitle(), "String", StepTexts.label(result.quantity));
    }

    /** A chart's name is unique in the whole document. */
    private String freeName() {
        for (int number = 1; ; number++) {
            String name = "Sweep " + number;
            if (document.sheets.stream()
                    .noneMatch(sheet -> Uno.as(XTableChartsSupplier.class, sheet)
                            .getCharts()
                            .hasByName(name))) {
                return name;
            }
        }
    }
}
