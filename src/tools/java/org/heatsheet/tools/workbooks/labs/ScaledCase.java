package org.heatsheet.tools.workbooks.labs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heatsheet.tools.workbooks.layout.CaseBlock;
import org.heatsheet.tools.workbooks.layout.Ledger;

/**
 * The case as sweeps and lab tables need it, in the block Scaled. A measurement holds for one cut, so it is left out,
 * and a factor takes its place that makes the model's law give it at the case. The block has three parts, Common,
 * Tool_part and Work_part, so that a run with another material can leave out all that belongs to the case's.
 */
final class ScaledCase {
    private final CaseBlock inputs;
    private final List<String> ofTool = new ArrayList<>();
    private final List<String> ofWork = new ArrayList<>();
    private final List<String> measured = new ArrayList<>();
    private final Map<String, String> factors = new LinkedHashMap<>();

    ScaledCase(CaseBlock inputs) {
        this.inputs = inputs;
    }

    /** The inputs that describe the tool's material. */
    ScaledCase ofTool(String... names) {
        ofTool.addAll(List.of(names));
        return this;
    }

    ScaledCase ofWork(String... names) {
        ofWork.addAll(List.of(names));
        return this;
    }

    ScaledCase measured(String... names) {
        measured.addAll(List.of(names));
        return this;
    }

    /** An input that stands for measurements. Its formula may use Unscaled, the block without any of these. */
    ScaledCase factor(String name, String formula) {
        factors.put(name, formula);
        return this;
    }

    /** A formula for a quantity at the case, as measured. */
    String atCase(String name) {
        return "HEAT_VALUE('%s';'%s';%s)".formatted(inputs.model().name(), name, LabBook.CASE);
    }

    /** The arguments of a run whose columns include these materials. */
    static String run(String columns, String... roles) {
        StringBuilder arguments = new StringBuilder("Common");
        for (String role : List.of("tool", "work")) {
            String part = Materials.prefix(role) + "_part";
            String cell = "{" + role + "}";
            arguments
                    .append(';')
                    .append(
                            List.of(roles).contains(role)
                                    ? "IF(%s=case_%s;%s;%s)".formatted(cell, role, part, Materials.ownBlock(role, cell))
                                    : part);
        }
        return arguments + ";" + columns;
    }

    Ledger ledger() {
        Ledger ledger = new Ledger("@setup.scaled");
        // A refusal of the case reaches every sweep as a word that the add-in refuses in turn.
        ledger.row("method", "=IFERROR(read_method;'?')");
        copy(
                inputs,
                ledger,
                Stream.of(List.of("method", "tool", "work"), ofTool, ofWork, measured, factors.keySet())
                        .flatMap(Collection::stream));
        ledger.nameFrom(0, "Common", 0, 3);
        int tool = ledger.size();
        if (!ofTool.isEmpty()) {
            addPart(ledger, "tool", ofTool);
            ledger.nameFrom(tool, "Tool_part", 0, 2);
        }
        int work = ledger.size();
        addPart(ledger, "work", ofWork);
        ledger.nameFrom(0, "Unscaled", 0, 3);
        factors.forEach((name, formula) -> ledger.row(name, "=IFERROR(" + formula + ";'?')"));
        return ledger.nameFrom(work, "Work_part", 0, 2).nameFrom(0, "Scaled", 0, 3);
    }

    /** The block {@code name}, which is the case without these inputs. */
    static Ledger without(CaseBlock inputs, String name, String... left) {
        Ledger ledger = new Ledger("@setup.without " + String.join(", ", left));
        copy(inputs, ledger, Stream.of(left));
        return ledger.nameFrom(0, name, 0, 3);
    }

    private static void copy(CaseBlock inputs, Ledger ledger, Stream<String> left) {
        String apart = left.collect(Collectors.joining("|", "'|", "|'"));
        for (int row = 1; row <= inputs.reach(); row++) {
            String copy = "=IF({3};IF(%1$s='';'';%1$s);'')";
            ledger.row(
                    copy.formatted("INDEX(Case;" + row + ";1)"),
                    copy.formatted("INDEX(Case;" + row + ";2)"),
                    copy.formatted("INDEX(Case;" + row + ";3)"),
                    "=IF(ROWS(Case)<%d;0;ISERROR(FIND('|'&INDEX(Input_names;%1$d)&'|';%s)))".formatted(row, apart));
        }
    }

    private void addPart(Ledger ledger, String role, List<String> names) {
        ledger.row(role, "=case_" + role + "&''");
        for (String name : names) {
            ledger.row(
                    name,
                    "=IF(%s;IFERROR(%s;'?');%s)"
                            .formatted(CaseBlock.gives(name), atCase(name), Materials.ownValue(name)));
        }
    }
}
