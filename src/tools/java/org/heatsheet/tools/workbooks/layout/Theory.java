package org.heatsheet.tools.workbooks.layout;

import java.util.List;
import org.heatsheet.text.Language;
import org.heatsheet.tools.workbooks.figures.Equation;
import org.heatsheet.tools.workbooks.figures.Figures;
import org.heatsheet.tools.workbooks.figures.Fragment;
import org.heatsheet.tools.workbooks.odf.Area;
import org.heatsheet.tools.workbooks.odf.Sheet;
import org.heatsheet.tools.workbooks.odf.Style;
import org.heatsheet.tools.workbooks.odf.StyledCell;
import org.heatsheet.tools.workbooks.odf.Type;

/** A workbook's drawing, the texts on where it departs from its source, and its equations, in two columns of about equal height. */
record Theory(String workbook, List<String> departures) implements Block {
    private static final double COLUMN = 13.1;
    private static final double NUMBER = 1.2;

    @Override
    public List<Double> widths() {
        return List.of(COLUMN - NUMBER, NUMBER, Sheet.WIDTH - 2 * COLUMN, COLUMN - NUMBER, NUMBER);
    }

    @Override
    public int draw(Sheet sheet, Area top) {
        Language language = sheet.words().language();
        int left = place(sheet, top.cell(0, 0), Figures.drawing(workbook, language), 0);
        left += Note.remark(Figures.caption(workbook, language)).draw(sheet, top.part(left, 0, 1, 2)) + 1;
        if (departures.isEmpty()) {
            return equations(sheet, top, left);
        }
        // A lab's formulas take several screens, so they start under the drawing and read from the first step down.
        int right = new Note("@departures", Style.HEADING).draw(sheet, top.part(0, 3, 1, 2));
        for (String departure : departures) {
            right += Note.remark("• @departure." + departure).draw(sheet, top.part(right, 3, 1, 2));
        }
        int band = Math.max(left, right + 1);
        return band + equations(sheet, top.part(band, 0, 1, top.columns()), 0);
    }

    /** The left column has so many rows taken already. */
    private int equations(Sheet sheet, Area top, int taken) {
        int left = taken;
        List<Equation> equations = Figures.equations(workbook, sheet.words().language());
        int toCome = equations.stream().mapToInt(Theory::rows).sum();
        int right = 0;
        for (Equation equation : equations) {
            if (right == 0 && left + rows(equation) < toCome) {
                left += draw(sheet, top.part(left, 0, 1, 2), equation);
            } else {
                right += draw(sheet, top.part(right, 3, 1, 2), equation);
            }
            toCome -= rows(equation);
        }
        return Math.max(left, right);
    }

    private static int draw(Sheet sheet, Area top, Equation equation) {
        int caption = Note.remark(equation.caption()).draw(sheet, top);
        sheet.put(top.part(caption, 1, rows(equation.formula()), 1), new StyledCell(equation.number(), Style.PLAIN));
        return caption + place(sheet, top.cell(caption, 0), equation.formula(), 0.3);
    }

    private static int rows(Equation equation) {
        return Type.REMARK.rows(equation.caption(), COLUMN) + rows(equation.formula());
    }

    private static int rows(Fragment fragment) {
        return (int) Math.ceil(fragment.height() / Sheet.ROW_HEIGHT);
    }

    private static int place(Sheet sheet, Area top, Fragment fragment, double indent) {
        sheet.putFrame(top.part(0, 0, rows(fragment), 1), () -> fragment.xml(indent, 0));
        return rows(fragment);
    }
}
