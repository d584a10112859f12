package org.heatsheet.calc.working;

import com.sun.star.table.XCell;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heatsheet.calc.calls.StepTexts;
import org.heatsheet.calc.office.Addresses;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.calc.ui.SheetPen;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Remark;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.solving.Step;

/** Lays a working out on an empty sheet: the result and any flag on top, then the inputs, steps, remarks and tables. */
final class WorkingSheet {
    private static final int NAME = 0;
    private static final int VALUE = 1;
    private static final int UNIT = 2;
    private static final int MEANING = 3;
    private static final int SYMBOL = 4;
    private static final int EQUATION = 5;
    private static final int FORMULA = 6;
    private static final int FLAG = 7;
    private static final int COLUMNS = 8;

    private static final int GUIDE_ROW = 1;
    private static final int RESULT_ROW = 3;
    private static final int FLAG_ROW = 4;
    private static final int HEADER_ROW = 5;
    private static final int FIRST_INPUT_ROW = 6;

    // In hundredths of a millimetre. Up to the formula, they fit a screen 1366 pixels wide.
    private static final int[] WIDTHS = {2500, 2600, 2100, 9600, 2000, 1700, 11_500, 2500};

    private final SheetPen pen;
    private final WorkingPlan plan;
    private final Map<Quantity, String> cells = new HashMap<>();
    private final WorkingFormulas formulas;
    private final int firstStepRow;
    private final int endRow;

    WorkingSheet(SheetPen pen, WorkingPlan plan) {
        this.pen = pen;
        this.plan = plan;
        firstStepRow = FIRST_INPUT_ROW + plan.inputs.size() + 1;
        endRow = firstStepRow + plan.steps.size();
        locate(plan.inputs, FIRST_INPUT_ROW);
        locate(plan.steps, firstStepRow);
        String block =
                pen.absolute(NAME, FIRST_INPUT_ROW) + ":" + pen.absolute(VALUE, FIRST_INPUT_ROW + plan.passed - 1);
        formulas = new WorkingFormulas(plan, cells, block);
    }

    private void locate(List<Step> steps, int firstRow) {
        for (int i = 0; i < steps.size(); i++) {
            cells.put(steps.get(i).quantity, Addresses.cell(VALUE, firstRow + i));
        }
    }

    /** {@code source} names the cell that the working is for. */
    void write(String source) {
        for (int column = 0; column < COLUMNS; column++) {
            Uno.set(pen.wholeColumn(column), "Width", WIDTHS[column]);
        }
        writeTables(writeRemarks(endRow + 1));
        pen.writeHeader(HEADER_ROW, "name", "value", "unit", "meaning", "symbol", "equation", "formula", "flag");
        for (int i = 0; i < plan.inputs.size(); i++) {
            writeInput(FIRST_INPUT_ROW + i, plan.inputs.get(i));
        }
        writeHeading(firstStepRow - 1, MenuTexts.get("working.steps"));
        for (int i = 0; i < plan.steps.size(); i++) {
            writeStep(firstStepRow + i, plan.steps.get(i));
        }
        pen.alignValues(VALUE, RESULT_ROW, endRow - RESULT_ROW);
        for (int column : new int[] {MEANING, FORMULA}) {
            SheetPen.wrap(pen.part(column, FIRST_INPUT_ROW, 1, endRow - FIRST_INPUT_ROW));
        }
        SheetPen.alignTop(pen.part(NAME, FIRST_INPUT_ROW, COLUMNS, endRow - FIRST_INPUT_ROW));
        writeTop(source);
    }

    private void writeTop(String source) {
        pen.writeTitle(MenuTexts.get(
                "working.heading", MenuTexts.shown(plan.solution.model().title()), source));
        pen.write(NAME, GUIDE_ROW, MenuTexts.get("working.guide"));
        pen.write(NAME, GUIDE_ROW + 1, MenuTexts.get(plan.needsAddIn() ? "working.needsAddIn" : "working.plain"));
        SheetPen.subdue(pen.part(NAME, GUIDE_ROW, 1, 2));
        String flag = pen.absolute(NAME, FLAG_ROW);
        pen.cell(NAME, FLAG_ROW)
                .setFormula(WorkingFormulas.firstFlag(pen.absolute(FLAG, FIRST_INPUT_ROW), pen.absolute(FLAG, endRow)));
        pen.colourIf(
                pen.part(NAME, FLAG_ROW, COLUMNS, 1), Collections.singletonMap(SheetPen.Tone.REFUSAL, flag + "<>\"\""));
        // Further down the top is out of sight, so the steps change colour with it.
        if (!plan.steps.isEmpty()) {
            pen.colourIf(
                    pen.part(VALUE, firstStepRow, 1, plan.steps.size()),
                    Collections.singletonMap(SheetPen.Tone.REFUSAL, flag + "<>\"\""));
        }
        plan.solution.asked().ifPresent(asked -> {
            pen.write(NAME, RESULT_ROW, MenuTexts.get("working.result"));
            XCell result = pen.cell(VALUE, RESULT_ROW);
            result.setFormula("=IF(" + flag + "=\"\";" + cells.get(asked) + ";NA())");
            pen.showFewDigits(result, result.getValue());
            pen.write(UNIT, RESULT_ROW, MenuTexts.shown(asked.unit()));
            pen.write(MEANING, RESULT_ROW, asked.name() + ": " + MenuTexts.shown(asked.meaning()));
            SheetPen.markAsResult(pen.part(NAME, RESULT_ROW, COLUMNS, 1));
            SheetPen.bold(pen.part(NAME, RESULT_ROW, UNIT + 1, 1));
        });
    }

    private void writeInput(int row, Step input) {
        boolean changeable = input.value.isNumber() && !plan.leeway(input).isOneValue();
        String origin = input.isLookedUp() ? MenuTexts.get("origin.lookedUp") : StepTexts.formulaOrOrigin(input);
        describe(row, input, changeable ? origin : MenuTexts.get("working.fixed", origin));
        pen.write(VALUE, row, input.value);
        if (changeable) {
            SheetPen.markAsInput(pen.part(VALUE, row, 1, 1));
        }
        formulas.flag(input, true).ifPresent(pen.cell(FLAG, row)::setFormula);
    }

    private void writeStep(int row, Step step) {
        XCell cell = pen.cell(VALUE, row);
        Optional<String> formula = formulas.of(step);
        String shown = StepTexts.formulaOrOrigin(step);
        if (!WorkingPlan.isClosed(step)) {
            shown = MenuTexts.get(formula.isPresent() ? "working.call" : "working.number", shown);
            SheetPen.markAsResult(pen.part(VALUE, row, 1, 1));
        }
        describe(row, step, shown);
        if (formula.isPresent()) {
            cell.setFormula(formula.get());
        } else {
            pen.write(VALUE, row, step.value);
        }
        pen.showFewDigits(cell, step.value.number());
        if (plan.solution.asked().equals(Optional.of(step.quantity))) {
            SheetPen.bold(pen.part(NAME, row, UNIT + 1, 1));
        }
        formulas.flag(step, false).ifPresent(pen.cell(FLAG, row)::setFormula);
    }

    private void describe(int row, Step step, String formula) {
        Quantity quantity = step.quantity;
        pen.write(NAME, row, quantity.name());
        pen.write(UNIT, row, MenuTexts.shown(quantity.unit()));
        pen.write(MEANING, row, MenuTexts.shown(quantity.meaning()));
        pen.write(SYMBOL, row, step.value.isNumber() ? quantity.symbol() : "");
        pen.write(EQUATION, row, step.equation());
        pen.write(FORMULA, row, formula);
    }

    /** Gives the next free row. */
    private int writeRemarks(int firstRow) {
        List<Remark> remarks = plan.solution.remarks();
        if (remarks.isEmpty()) {
            return firstRow;
        }
        writeHeading(firstRow, MenuTexts.get("working.remarks"));
        int row = firstRow + 1;
        for (Remark remark : remarks) {
            pen.write(NAME, row, StepTexts.remark(remark));
            SheetPen.makeParagraph(pen.part(NAME, row, FLAG, 2));
            row += 2;
        }
        return row + 1;
    }

    private void writeTables(int firstRow) {
        int row = firstRow;
        for (Step table : plan.tables) {
            Quantity quantity = table.quantity;
            double[][] values = table.table().get();
            boolean positions = ((Scalar) quantity).tableForm() == Scalar.TableForm.POSITION_AND_VALUE;
            writeHeading(
                    row++,
                    MenuTexts.get(
                            positions ? "working.positions" : "working.table",
                            StepTexts.label(quantity),
                            MenuTexts.shown(quantity.meaning())));
            for (int i = 0; i < values.length; i++) {
                for (int j = 0; j < values[i].length; j++) {
                    pen.cell(j, row + i).setValue(values[i][j]);
                }
            }
            SheetPen.markAsInput(pen.part(NAME, row, values[0].length, values.length));
            cells.put(
                    quantity,
                    pen.absolute(NAME, row) + ":" + pen.absolute(values[0].length - 1, row + values.length - 1));
            row += values.length + 1;
        }
    }

    private void writeHeading(int row, String text) {
        pen.write(NAME, row, text);
        SheetPen.bold(pen.part(NAME, row, 1, 1));
        SheetPen.markAsResult(pen.part(NAME, row, COLUMNS, 1));
    }
}
