package org.heatsheet.tools.workbooks.labs;

import static org.heatsheet.tools.workbooks.layout.Scale.PLAIN;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heatsheet.catalogue.materials.Material;
import org.heatsheet.tools.workbooks.layout.Block;
import org.heatsheet.tools.workbooks.layout.CaseBlock;
import org.heatsheet.tools.workbooks.layout.CaseBlock.Input;
import org.heatsheet.tools.workbooks.layout.Ledger;
import org.heatsheet.tools.workbooks.layout.Page;
import org.heatsheet.tools.workbooks.layout.Scale;
import org.heatsheet.tools.workbooks.layout.Workbook;
import org.heatsheet.tools.workbooks.odf.Area;
import org.heatsheet.tools.workbooks.odf.Sheet;
import org.heatsheet.tools.workbooks.odf.Style;
import org.heatsheet.tools.workbooks.odf.StyledCell;

/**
 * The sheet that lists the materials and takes a student's own. The add-in does not know those, so Setup puts their
 * properties into blocks: Own for the case, and one for each row, which a run of a lab table may choose.
 */
final class Materials {
    private static final int OWN_ROWS = 4;

    /** A column of the sheet. {@code property} is its name for HEAT_MATERIAL. */
    private record Property(String input, String property, Scale scale) {}

    private static final Scale CONDUCTIVITY = Scale.of("W/(m·K)");
    private static final Scale DIFFUSIVITY = Scale.scientific("m²/s", 2);
    private static final Map<String, List<Property>> PROPERTIES = Map.of(
            "work",
            List.of(
                    new Property("lambda_w", "lambda", CONDUCTIVITY),
                    new Property("omega_w", "omega", DIFFUSIVITY),
                    new Property("sigma_b", "sigma_b", Scale.of("MPa")),
                    new Property("k", "k", PLAIN),
                    new Property("kc11", "kc11", Scale.of("N/mm²")),
                    new Property("mc", "mc", PLAIN)),
            "tool",
            List.of(new Property("lambda_t", "lambda", CONDUCTIVITY), new Property("omega_t", "omega", DIFFUSIVITY)));

    private final List<String> roles;
    private final List<String> needed;

    Materials(CaseBlock inputs, List<String> needed) {
        this.needed = needed;
        roles = inputs.inputs().stream()
                .map(Input::name)
                .filter(PROPERTIES::containsKey)
                .toList();
        inputs.passAfter("Own");
        for (String role : roles) {
            for (int i = 0; i < PROPERTIES.get(role).size(); i++) {
                String input = PROPERTIES.get(role).get(i).input;
                String cell = "INDEX(%1$s_own;MAX(1;%1$s_own_row);%2$d)".formatted(prefix(role), i + 3);
                inputs.pointTo(
                        "IF(OR(%s_own_row=0;%s);'';'%s')".formatted(prefix(role), CaseBlock.gives(input), input),
                        "'@materials.name, '&ADDRESS(ROW(%1$s);COLUMN(%1$s);4)".formatted(cell));
            }
        }
    }

    /** For "work", "Work". */
    static String prefix(String role) {
        return Character.toUpperCase(role.charAt(0)) + role.substring(1);
    }

    /** An argument: the block of the own material that a cell names, or nothing if it names none. */
    static String ownBlock(String role, String cell) {
        return IntStream.rangeClosed(1, OWN_ROWS)
                .mapToObj(row -> prefix(role) + "_own_" + row)
                .collect(Collectors.joining(";", "CHOOSE(1+" + ownRow(role, cell) + ";'';", ")"));
    }

    static String ownRow(String role, String cell) {
        return "IFERROR(MATCH(%s;%s_own_names;0);0)".formatted(cell, prefix(role));
    }

    /** A formula for a property of the case's own material, which is empty for a listed one. */
    static String ownValue(String input) {
        for (String role : PROPERTIES.keySet()) {
            int column =
                    PROPERTIES.get(role).stream().map(Property::input).toList().indexOf(input);
            if (column >= 0) {
                return "IF(%s_own_row=0;'';%s)".formatted(prefix(role), cell(role, prefix(role) + "_own_row", column));
            }
        }
        return "''";
    }

    /** The same for each property that the model needs, by name. */
    Map<String, String> ownValues() {
        Map<String, String> values = new LinkedHashMap<>();
        needed.forEach(input -> values.put(input, ownValue(input)));
        return values;
    }

    private static String cell(String role, String row, int property) {
        return "IF(%1$s='';'';%1$s)".formatted("INDEX(%s_own;%s;%d)".formatted(prefix(role), row, property + 3));
    }

    void addTo(Workbook book) {
        Page page = book.page("materials").unprinted().standingAlone();
        page.pane(roles.stream().map(Materials::table).toArray(Block[]::new));
        Ledger ledger = new Ledger("@setup.own");
        for (String role : roles) {
            ledger.define(prefix(role) + "_own_row", ownRow(role, "case_" + role));
        }
        // A block must hold something, and this makes an emptied cell of the method mean the lab's own.
        int first = ledger.size();
        ledger.row("method", "manual");
        needed.forEach(input -> ledger.row(input, "=" + ownValue(input)));
        ledger.nameFrom(first, "Own", 0, 2);
        roles.forEach(role -> IntStream.rangeClosed(1, OWN_ROWS).forEach(row -> addBlock(ledger, role, row)));
        book.setUp(ledger);
    }

    private static void addBlock(Ledger ledger, String role, int row) {
        int first = ledger.size();
        ledger.row(role, "=INDEX(%s_own;%d;1)&''".formatted(prefix(role), row));
        for (int i = 0; i < PROPERTIES.get(role).size(); i++) {
            ledger.row(PROPERTIES.get(role).get(i).input, "=" + cell(role, String.valueOf(row), i));
        }
        ledger.nameFrom(first, prefix(role) + "_own_" + row, 0, 2);
    }

    private static Block table(String role) {
        return new Block() {
            @Override
            public List<Double> widths() {
                return List.of(3.2, 7.6, 2.6, 2.8, 2.4, 2.4, 2.6, 2.6);
            }

            @Override
            public int draw(Sheet sheet, Area top) {
                return drawTable(sheet, top, role);
            }
        };
    }

    private static int drawTable(Sheet sheet, Area top, String role) {
        List<Property> properties = PROPERTIES.get(role);
        List<Material> listed =
                Material.named(material -> material.role.equals(role)).values();
        Area body = top.part(3, 0, listed.size() + OWN_ROWS, properties.size() + 2);
        sheet.put(top.part(0, 0, 3, 1), new StyledCell("@materials." + role, Style.HEADER));
        sheet.put(top.part(0, 1, 3, 1), new StyledCell("@materials.kind", Style.HEADER));
        for (int i = 0; i < properties.size(); i++) {
            Property property = properties.get(i);
            sheet.put(top.part(0, i + 2, 2, 1), new StyledCell("@caption." + property.input, Style.CAPTION));
            String unit = property.scale.unit();
            sheet.put(
                    top.cell(2, i + 2),
                    new StyledCell(property.input + (unit.isEmpty() ? "" : ", @<" + unit + ">"), Style.CAPTION));
        }
        for (int row = 0; row < body.rows(); row++) {
            Area line = body.part(row, 0, 1, body.columns());
            if (row < listed.size()) {
                drawListed(sheet, line, listed.get(row));
            } else {
                drawOwn(sheet, line, properties);
            }
        }
        sheet.name(prefix(role) + "_names", body.part(0, 0, body.rows(), 1));
        sheet.name(prefix(role) + "_own", body.part(listed.size(), 0, OWN_ROWS, body.columns()));
        sheet.name(prefix(role) + "_own_names", body.part(listed.size(), 0, OWN_ROWS, 1));
        return body.rows() + 3;
    }

    /** The add-in has its own copy of these, so a change here would do nothing, and is refused. */
    private static void drawListed(Sheet sheet, Area line, Material material) {
        List<StyledCell> cells = new ArrayList<>(List.of(
                new StyledCell("@[" + material.name + "]", Style.LABEL),
                new StyledCell(material.kind.in(sheet.words().language()), Style.LABEL)));
        for (Property property : PROPERTIES.get(material.role)) {
            String formula = switch (property.input) {
                case "k" -> material.chipRatio.isPresent() ? lookUp(line, property) : "";
                case "kc11", "mc" -> material.specificForce.isPresent() ? lookUp(line, property) : "";
                default -> lookUp(line, property);
            };
            cells.add(new StyledCell(formula, Style.LINKED).format(property.scale.format()));
        }
        for (int i = 0; i < cells.size(); i++) {
            sheet.put(line.cell(0, i), cells.get(i).refusing("@materials.fixed"));
        }
    }

    private static String lookUp(Area line, Property property) {
        return "=HEAT_MATERIAL(%s;'%s')".formatted(line.cell(0, 0).moving(), property.property);
    }

    private static void drawOwn(Sheet sheet, Area line, List<Property> properties) {
        sheet.put(line.cell(0, 0), new StyledCell("", Style.INPUT_LEFT));
        sheet.put(line.cell(0, 1), new StyledCell("", Style.INPUT_LEFT));
        for (int i = 0; i < properties.size(); i++) {
            sheet.put(
                    line.cell(0, i + 2),
                    new StyledCell("", Style.INPUT)
                            .format(properties.get(i).scale.format()));
        }
    }
}
