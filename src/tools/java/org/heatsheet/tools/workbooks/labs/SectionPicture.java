package org.heatsheet.tools.workbooks.labs;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.heatsheet.tools.workbooks.layout.Block;
import org.heatsheet.tools.workbooks.odf.Area;
import org.heatsheet.tools.workbooks.odf.Format;
import org.heatsheet.tools.workbooks.odf.Paper;
import org.heatsheet.tools.workbooks.odf.Sheet;
import org.heatsheet.tools.workbooks.odf.Style;
import org.heatsheet.tools.workbooks.odf.StyledCell;

/**
 * The section of a cut as a picture: square cells, coloured by one array of rises, with the tool outlined. The edge is
 * its origin. In the formula, {across} and {up} are a cell's place in mm.
 */
final class SectionPicture implements Block {
    private static final int ACROSS = 60;
    private static final int DOWN = 40;
    /** The cells left of the edge, and above it. */
    private static final int AHEAD = 24;

    private static final int ABOVE = 30;
    /** The cells to the length that sets the scale, and between two ticks. */
    private static final int PER_LENGTH = 24;

    private static final int TICK = 6;
    private static final int KEY_STEPS = 8;
    /** Columns left of the picture, for its axis, and right of it, for its key. */
    private static final int LEFT = 4;

    private static final int RIGHT = 8;
    private static final double CELL = 0.29;
    private static final Format HIDDEN = new Format("<number:text/>");

    private final String formula;
    private final String step;
    private final String slope;
    private Area field;

    /** {@code length} is a formula for the longer contact, and {@code rake} for the rake angle in degrees. */
    SectionPicture(String formula, String length, String rake) {
        this.formula = formula;
        step = length + "/" + PER_LENGTH;
        slope = "TAN(RADIANS(" + rake + "))";
    }

    @Override
    public List<Double> widths() {
        return Collections.nCopies(LEFT + ACROSS + RIGHT, CELL);
    }

    @Override
    public Optional<Area> formulas() {
        return Optional.of(field);
    }

    @Override
    public int draw(Sheet sheet, Area top) {
        field = top.part(1, LEFT, DOWN, ACROSS);
        IntStream.range(0, DOWN).forEach(row -> sheet.height(field.cell(row, 0), CELL));
        Area columns = field.part(DOWN + 2, 0, 1, ACROSS);
        Area rows = field.part(0, ACROSS, DOWN, 1);
        for (int column = 0; column < ACROSS; column++) {
            sheet.put(columns.cell(0, column), hidden("=" + (column - AHEAD + 0.5) + "*" + step));
        }
        for (int row = 0; row < DOWN; row++) {
            sheet.put(rows.cell(row, 0), hidden("=" + (ABOVE - row - 0.5) + "*" + step));
        }
        paint(sheet, field, formula.replace("{across}", columns.fixed()).replace("{up}", rows.fixed()));
        sheet.name("Map_" + sheet.id(), field);
        return DOWN + 4;
    }

    @Override
    public void report(Paper paper, String pageTitle) {
        paper.figure(pageTitle + ". @section.caption", "", () -> {
            Area copy = paper.row(Paper.LINE).part(1, LEFT, DOWN, ACROSS);
            IntStream.range(0, DOWN).forEach(row -> paper.row(Paper.CELL));
            paper.row(0.4);
            paper.row(0.4);
            paint(paper.sheet, copy, field.external());
        });
    }

    private static StyledCell hidden(String content) {
        return new StyledCell(content, Style.MAP).format(HIDDEN);
    }

    private void paint(Sheet sheet, Area area, String rises) {
        for (int cell = 0; cell < DOWN * ACROSS; cell++) {
            sheet.put(area.cell(cell / ACROSS, cell % ACROSS), hidden(""));
        }
        sheet.putArray(area, hidden("=" + rises));
        sheet.colourAsHeat(area);
        outlineTool(sheet, area);
        sheet.put(area.part(-1, AHEAD - 8, 1, 8), new StyledCell("@section.chip", Style.MAP));
        sheet.put(area.part(-1, AHEAD, 1, ACROSS - AHEAD), new StyledCell("@section.tool", Style.MAP));
        sheet.put(area.part(DOWN + 1, 0, 1, ACROSS), new StyledCell("@section.axes", Style.MAP));
        for (int column = 0; column <= ACROSS; column += TICK) {
            sheet.put(area.part(DOWN, column - 2, 1, 4), tick(column - AHEAD));
        }
        for (int row = ABOVE % TICK + TICK; row < DOWN; row += TICK) {
            sheet.put(area.part(row - 1, -LEFT, 2, LEFT), tick(ABOVE - row));
        }
        drawKey(sheet, area.part(0, ACROSS + 2, DOWN, 1), area.fixed());
    }

    private StyledCell tick(int cells) {
        return new StyledCell("=" + cells + "*" + step, Style.MAP).format(Format.decimals(2));
    }

    private void outlineTool(Sheet sheet, Area area) {
        String edge = area.cell(ABOVE, AHEAD).fixed();
        String beyondRake = "COLUMN()-COLUMN(%1$s)+0.5-(ROW(%1$s)-ROW()-0.5)*%2$s".formatted(edge, slope);
        String onRake = "ROW()<ROW(%s);%s>0;%2$s<=1".formatted(edge, beyondRake);
        String onFlank = "ROW()=ROW(%s)-1;%s>0".formatted(edge, beyondRake);
        sheet.styleIf(area, "AND(" + onRake + ";" + onFlank + ")", Style.AT_EDGE);
        sheet.styleIf(area, "AND(" + onRake + ")", Style.ON_RAKE);
        sheet.styleIf(area, "AND(" + onFlank + ")", Style.ON_FLANK);
    }

    /** A bar from the hottest cell down to the coldest. Each figure belongs to the cell in its middle. */
    private static void drawKey(Sheet sheet, Area place, String rises) {
        int rows = 4 * KEY_STEPS + 1;
        Area bar = place.part(3, 0, rows, 1);
        sheet.put(place.part(0, -1, 2, RIGHT - 1), new StyledCell("@section.key", Style.MAP));
        for (int row = 0; row < rows; row++) {
            sheet.put(
                    bar.cell(row, 0),
                    hidden("=MAX(%1$s)-(MAX(%1$s)-MIN(%1$s))*%2$d/%3$d".formatted(rises, row, rows - 1)));
            if (row % 4 == 0) {
                sheet.put(
                        bar.part(row - 1, 1, 3, 4),
                        new StyledCell("=" + bar.cell(row, 0).fixed(), Style.MAP).format(Format.decimals(0)));
            }
        }
        sheet.colourAsHeat(bar);
    }
}
