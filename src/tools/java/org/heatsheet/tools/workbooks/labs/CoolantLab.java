package org.heatsheet.tools.workbooks.labs;

import static org.heatsheet.tools.workbooks.layout.Scale.MM;

import org.heatsheet.tools.workbooks.layout.CaseBlock;
import org.heatsheet.tools.workbooks.layout.Chart;
import org.heatsheet.tools.workbooks.layout.ColourMap;
import org.heatsheet.tools.workbooks.layout.ColourMap.Axis;
import org.heatsheet.tools.workbooks.layout.FormulaTable;
import org.heatsheet.tools.workbooks.layout.Page;
import org.heatsheet.tools.workbooks.layout.Results;
import org.heatsheet.tools.workbooks.layout.Scale;
import org.heatsheet.tools.workbooks.odf.Hue;

/** Lab 5. */
public final class CoolantLab {
    /** The unit in which lab 6 takes it. */
    private static final Scale HTC = Scale.of("W/(m²·K)", 0);

    private static final Scale SPEED = Scale.of("m/s", 3);

    private CoolantLab() {}

    public static LabBook describe() {
        LabBook lab = new LabBook(
                new CaseBlock("Case", "coolant")
                        .with("supply", "flood")
                        .with("flow", 6)
                        .with("nozzle", 10)
                        .with("holder_b", 16)
                        .with("holder_h", 25)
                        .with("Ts", 130),
                "coolant");
        lab.working("coolant", "Case", "supply=jet Ts=112", "Ts=140", "lambda_f=0.13 nu_f=2E-5 Pr=280 Prs=50");
        lab.book.departs("flow");
        // Beside a given speed, the flow and the nozzle would each raise a warning.
        lab.book.setUp(ScaledCase.without(lab.inputs, "Unsupplied", "flow", "nozzle", "w"));
        Chart boiling =
                sweep(lab.book.page("temperature"), FormulaTable.stepping("Ts", Scale.of("°C"), 90, 95, 25), "Ts");
        sweep(lab.book.page("stream"), FormulaTable.stepping("w", Scale.of("m/s"), 0.2, 0.4, 24), "w");
        sweep(lab.book.page("flow"), supplied("flow", Scale.of("L/min"), 1, 2, 19), "flow");
        sweep(lab.book.page("nozzle"), supplied("nozzle", MM, 4, 5, 16), "nozzle");

        String ratio =
                "COOLANT_HTC('boiling';Unsupplied;'w';{down};'Ts';{across})/COOLANT_HTC('convective';Unsupplied;'w';{down})";
        lab.book
                .page("zones")
                .pane(new ColourMap(
                                new Axis("@axis.Ts, °C", 0, "100+{i}*4", 20),
                                new Axis("@axis.w, @<m/s>", 2, "0.1*10^({i}/7)", 15),
                                "@zones.symbol",
                                Scale.of("", 0),
                                "1+(%1$s<2)+(%1$s<=0.5)".formatted(ratio))
                        .ofZones("@zones.key"));

        Results results = new Results()
                .row("w", "@w", SPEED, "HEAT_VALUE('coolant';'w';Case)")
                .row("size", "@size", Scale.of("mm", 3), "HEAT_VALUE('coolant';'size';Case)")
                .row("αc", "@convective", HTC, "COOLANT_HTC('convective';Case)")
                .row("αb", "@boiling", HTC, "COOLANT_HTC('boiling';Case)")
                .row("α", "@combined", HTC, "COOLANT_HTC('combined';Case)");
        return lab.finish(results, boiling, "w", "αc", "αb", "α");
    }

    private static FormulaTable supplied(String input, Scale scale, double first, double second, int rows) {
        return FormulaTable.stepping(input, scale, first, second, rows)
                .column("w", SPEED, "HEAT_VALUE('coolant';'w';Case;'%1$s';{%1$s})".formatted(input));
    }

    private static Chart sweep(Page page, FormulaTable table, String input) {
        String inputs = (input.equals("w") ? "Unsupplied" : "Case") + ";'%1$s';{%1$s})".formatted(input);
        table.column("αc", HTC, "COOLANT_HTC('convective';" + inputs)
                .column("αb", HTC, "COOLANT_HTC('boiling';" + inputs)
                .column("α", HTC, "COOLANT_HTC('combined';" + inputs);
        Chart chart = new Chart(table, "@chart", "@axis." + input, "α")
                .in(Hue.SKY)
                .lines("α")
                .in(Hue.GREY)
                .nextColour()
                .dashed("αc")
                .in(Hue.AMBER)
                .nextColour()
                .dotted("αb");
        page.plot(table, chart);
        return chart;
    }
}
