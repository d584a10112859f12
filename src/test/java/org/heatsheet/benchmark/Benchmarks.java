package org.heatsheet.benchmark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.heatsheet.calc.menu.PanelAnswers;

/** The benchmark command. Each part prints a Markdown table. */
public final class Benchmarks {
    private Benchmarks() {}

    private interface Part {
        void run() throws Exception;
    }

    public static void main(String[] arguments) throws Exception {
        Map<String, Part> parts = new LinkedHashMap<>();
        parts.put("sweeps", Sweeps::run);
        parts.put("rivals", Rivals::run);
        parts.put("scale", LargeSheets::run);
        parts.put("workbooks", WorkbookOpening::run);
        parts.put("foreign", ForeignOpening::run);
        parts.put("cores", ArrayCores::run);
        parts.put("commands", MenuCommands::run);
        parts.put("marking", FolderOfLabs::run);
        parts.put("panel", PanelAnswers::run);
        parts.put("updates", WorkbookUpdates::run);
        parts.put("slowest", SlowestValues::run);
        parts.put("kernels", Kernels::run);
        List<String> wanted = arguments.length == 0 ? List.copyOf(parts.keySet()) : List.of(arguments);
        if (!parts.keySet().containsAll(wanted)) {
            System.err.println("The parts are " + String.join(", ", parts.keySet()));
            System.exit(2);
        }
        for (String part : wanted) {
            System.out.println("\n## " + part);
            parts.get(part).run();
        }
        // The UNO bridge leaves threads behind.
        System.exit(0);
    }
}
