package org.heatsheet.tools.workbooks.flows;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.heatsheet.tools.workbooks.layout.Block;
import org.heatsheet.tools.workbooks.layout.Ledger;
import org.heatsheet.tools.workbooks.odf.Area;
import org.heatsheet.tools.workbooks.odf.Format;
import org.heatsheet.tools.workbooks.odf.Sheet;
import org.heatsheet.tools.workbooks.odf.Style;
import org.heatsheet.tools.workbooks.odf.StyledCell;

/** A tube under each {@link WallCondition}, a column each: the inputs, the results, the length needed, and the verdicts. */
final class WallComparison implements Block {
    private record Line(String symbol, String meaning, String unit, int decimals, String call) {}

    private static final int FIRST_WALL = 3;
    private static final int VERDICT_ROWS = 2;
    private static final List<Style> LOOKS = List.of(Style.GOOD, Style.NOTICE, Style.WARNING, Style.REFUSAL);

    private static final List<Line> INPUTS = List.of(
            new Line("Tw", "@is.heldWall", "°C", 0, "70"),
            new Line("qw", "@is.qw", "W/m²", 0, "4000"),
            new Line("power", "@is.power", "W", 0, ""),
            new Line("h", "@is.h", "W/(m²·K)", 0, "200"),
            new Line("Tf", "@is.Tf", "°C", 0, "90"));
    private static final List<Line> RESULTS = List.of(
            new Line("Tb", "@is.outlet", "°C", 2, "TUBE_TEMP('bulk'"),
            new Line("T_wall", "@is.wall", "°C", 2, "TUBE_TEMP('wall'"),
            new Line("T_axis", "@is.centre", "°C", 2, "TUBE_TEMP('centre'"),
            new Line("Q", "@is.total", "W", 2, "TUBE_HEAT('total'"),
            new Line("flux", "@is.flux", "W/m²", 1, "TUBE_HEAT('flux'"),
            new Line("htc", "@is.htc", "W/(m²·K)", 1, "TUBE_HEAT('htc'"),
            new Line("Nu", "@is.Nu", "", 3, "TUBE_HEAT('nusselt'"),
            new Line("Re", "@is.Re", "", 1, "HEAT_VALUE('tube';'Re'"),
            new Line("X", "@is.reduced", "", 5, "HEAT_VALUE('tube';'X'"),
            new Line("htc_m", "@is.meanHtc", "W/(m²·K)", 1, "HEAT_VALUE('tube';'htc_m'"),
            new Line("htc_dev", "@is.developedHtc", "W/(m²·K)", 1, "HEAT_VALUE('tube';'htc_dev'"),
            new Line("x_flow", "@is.flowEntry", "mm", 0, "HEAT_VALUE('tube';'x_flow'"),
            new Line("x_heat", "@is.heatEntry", "mm", 0, "HEAT_VALUE('tube';'x_heat'"),
            new Line("LMTD", "@is.LMTD", "K", 2, "HEAT_VALUE('tube';'LMTD'"),
            new Line("dp", "@is.dp", "Pa", 1, "HEAT_VALUE('tube';'dp'"));
    /** A turbulent flow has no profile, and a uniform flux no mean difference. */
    private static final List<String> NOT_IN_EVERY_CASE = List.of("T_axis", "LMTD");

    private Sheet sheet;
    private Area row;
    private Area results;

    @Override
    public List<Double> widths() {
        return List.of(1.9, 4.9, 1.6, 2.0, 2.0, 2.0);
    }

    @Override
    public Optional<Area> formulas() {
        return Optional.of(results);
    }

    @Override
    public List<Ledger> ledgers() {
        Ledger ledger = new Ledger("@setup.tube")
                .define("Wanted", "IF(wall_Tout='';'';" + GraetzWorkbook.asTubeInput("Tin", "wall_Tout") + ")")
                .define("Inlet", "HEAT_VALUE('tube';'Tin';Tube)")
                .define("Tube_length", "HEAT_VALUE('tube';'x';Tube)")
                .define(
                        "Wall_flux",
                        "IF(wall_power='';IF(wall_qw='';'';wall_qw);HEAT_VALUE('tube';'qw';Tube;'power';wall_power))");
        for (WallCondition wall : WallCondition.values()) {
            String level = "HEAT_LEVEL('tube';" + wall.arguments();
            ledger.define(wall.cell("Level_here"), level + ")")
                    .define(
                            wall.cell("Level_there"),
                            "IF(ISNUMBER(%s);%s;'x';%1$s);0)".formatted(wall.cell("Length"), level));
        }
        return List.of(ledger);
    }

    @Override
    public int draw(Sheet target, Area top) {
        sheet = target;
        row = top.part(0, 0, 2, top.columns());
        List<String> headings = List.of(
                "@name",
                "@meaning",
                "@unit",
                WallCondition.HELD.title,
                WallCondition.FLUX.title,
                WallCondition.FILM.title);
        for (int i = 0; i < headings.size(); i++) {
            sheet.put(
                    row.part(0, i, 2, 1),
                    new StyledCell(headings.get(i), i < FIRST_WALL ? Style.HEADER_LEFT : Style.HEADER));
        }
        row = top.part(1, 0, 1, top.columns());
        INPUTS.forEach(this::drawInput);
        heading("@tube.atOutlet");
        results = row.part(1, FIRST_WALL, RESULTS.size() + 4, WallCondition.values().length);
        RESULTS.forEach(line -> drawResult(line, wall -> result(line, wall)));
        heading("@tube.needed");
        Area wanted = nextLine(new Line("Tout", "@is.Tout", "°C", 0, ""))
                .part(0, FIRST_WALL, 1, WallCondition.values().length);
        sheet.put(wanted, new StyledCell("45", Style.INPUT));
        sheet.name("wall_Tout", wanted.cell(0, 0));
        drawResult(new Line("L", "@is.L", "mm", 1, ""), wall -> "IF(wall_Tout='';'';" + length(wall) + ")");
        for (WallCondition wall : WallCondition.values()) {
            sheet.name(wall.cell("Length"), row.cell(0, FIRST_WALL + wall.ordinal()));
            sheet.name(wall.cell("Outlet"), results.cell(0, wall.ordinal()));
        }
        drawResult(new Line("Tw, qw", "@is.neededWall", "", 2, ""), WallComparison::neededWall);
        sheet.name("Needed_walls", row.part(0, FIRST_WALL, 1, 2));
        sheet.name("Tube_results", results.part(0, 0, RESULTS.size(), results.columns()));
        List.of(WallCondition.values()).forEach(this::drawVerdict);
        return row.row() - top.row() + 1;
    }

    private static String result(Line line, WallCondition wall) {
        String call = line.call + ";" + wall.arguments() + ")";
        return NOT_IN_EVERY_CASE.contains(line.symbol)
                ? "IF(ISERROR(%s);%1$s;IFERROR(%s;'—'))".formatted(wall.cell("Outlet"), call)
                : call;
    }

    /** The wall that gives the wanted outlet temperature in the tube as it is. */
    private static String neededWall(WallCondition wall) {
        return wall == WallCondition.FILM
                ? "'—'"
                : "IF(wall_Tout='';'';HEAT_VALUE('tube';'%s';Tube;'Tb';Wanted))".formatted(wall.inputs.get(0));
    }

    private void heading(String text) {
        row = row.part(1, 0, 1, row.columns());
        sheet.put(row, new StyledCell(text, Style.HEADER_LEFT));
    }

    private Area nextLine(Line line) {
        row = row.part(1, 0, 1, row.columns());
        sheet.put(row.cell(0, 0), new StyledCell(line.symbol, Style.LABEL));
        sheet.put(row.cell(0, 1), new StyledCell(line.meaning, Style.MEANING));
        sheet.put(row.cell(0, 2), new StyledCell("@<" + line.unit + ">", Style.MEANING));
        return row;
    }

    private void drawInput(Line line) {
        nextLine(line);
        for (WallCondition wall : WallCondition.values()) {
            Area cell = row.cell(0, FIRST_WALL + wall.ordinal());
            boolean its = wall.inputs.contains(line.symbol);
            sheet.put(cell, its ? new StyledCell(line.call, Style.INPUT) : new StyledCell("—", Style.LINKED));
            if (its) {
                sheet.name("wall_" + line.symbol, cell);
            }
        }
    }

    private void drawResult(Line line, Function<WallCondition, String> formula) {
        nextLine(line);
        for (WallCondition wall : WallCondition.values()) {
            sheet.put(
                    row.cell(0, FIRST_WALL + wall.ordinal()),
                    new StyledCell("=" + formula.apply(wall), Style.RESULT).format(Format.decimals(line.decimals)));
        }
    }

    /** A uniform flux has no limit, and far too long a tube would boil; so its search stays near the straight line. */
    private static String length(WallCondition wall) {
        String solve = "HEAT_SOLVE('tube';'bulk';Wanted;'x';%s;%s;" + wall.arguments() + ")";
        if (wall == WallCondition.FLUX) {
            String straight = "Tube_length*(Wanted-Inlet)/(Outlet_flux-Inlet)";
            return "IF((Wanted-Inlet)*(Outlet_flux-Inlet)>0;%s;'@never')"
                    .formatted(solve.formatted("0.8*" + straight, "1.2*" + straight));
        }
        String limit =
                "HEAT_VALUE('tube';'%s';%s)".formatted(wall == WallCondition.HELD ? "Tw" : "Tf", wall.arguments());
        return "IF((Wanted-Inlet)*(%s-Wanted)>0;%s;'@never')".formatted(limit, solve.formatted("0.001", "1E8"));
    }

    /** Of the tube as given, or of the length needed if that has the graver remark. */
    private void drawVerdict(WallCondition wall) {
        String here = wall.cell("Level_here");
        String there = wall.cell("Level_there");
        String check = "HEAT_CHECK('tube';" + wall.arguments();
        Area verdict = row.part(1, 0, VERDICT_ROWS, row.columns());
        sheet.put(
                verdict,
                new StyledCell(
                        "='%s: '&IF(%s>%s;'@atLength '&%s;'x';ROUND(%s;3));%4$s))"
                                .formatted(wall.title, there, here, check, wall.cell("Length")),
                        Style.STATUS));
        for (int level = 0; level < LOOKS.size(); level++) {
            sheet.styleIf(verdict.cell(0, 0), "MAX(%s;%s)=%d".formatted(here, there, level), LOOKS.get(level));
        }
        sheet.name(wall.cell("Verdict"), verdict.cell(0, 0));
        row = row.part(VERDICT_ROWS, 0, 1, row.columns());
    }
}
