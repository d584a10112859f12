package org.heatsheet.tools.workbooks.layout;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heatsheet.catalogue.Catalogue;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Model;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.names.NameIndex;
import org.heatsheet.text.Text;
import org.heatsheet.tools.workbooks.odf.Area;
import org.heatsheet.tools.workbooks.odf.Format;
import org.heatsheet.tools.workbooks.odf.Sheet;
import org.heatsheet.tools.workbooks.odf.Style;
import org.heatsheet.tools.workbooks.odf.StyledCell;
import org.heatsheet.tools.workbooks.odf.Translation;

/**
 * Inputs as name, value, unit and meaning. A model's inputs take their unit, meaning and list from the catalogue and
 * make up a named range, such as Case. Each cell has a name too, such as case_V. What is typed there may be text, such
 * as "0,3" or "2 m/s", so a sheet's own arithmetic uses read_V, which is the number as the add-in reads it.
 */
public final class CaseBlock implements Block {
    /** The name of a workbook's main block. */
    public static final String MAIN = "Case";

    private static final List<String> HEADINGS = List.of("@name", "@value", "@unit", "@meaning");
    private static final int SPARE_ROWS = 2;

    /** {@code choices} is a drop-down list, if any. {@code reader} is the add-in's call that reads an input of the sheet's own, if any. */
    public record Input(String name, String value, String unit, Text meaning, String choices, String reader) {
        /** Whether the sheet works it out, until it is typed over. */
        public boolean isDerived() {
            return value.startsWith("=");
        }

        public boolean isWord() {
            return !choices.isEmpty();
        }
    }

    private final String rangeName;
    private final List<Input> inputs = new ArrayList<>();
    private final List<Input> others = new ArrayList<>();
    private final Set<String> varied = new HashSet<>();
    private final Map<String, String> elsewhere = new LinkedHashMap<>();
    private final Model model;
    private String given;

    public CaseBlock(String rangeName, String modelName) {
        this.rangeName = rangeName;
        given = rangeName;
        model = modelNamed(modelName);
    }

    static Model modelNamed(String name) {
        return Catalogue.all().stream()
                .filter(known -> known.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public CaseBlock with(String name, double value) {
        return with(name, typed(value));
    }

    /** A word, a formula, or nothing. A text under the key meaning.NAME replaces the catalogue's meaning. */
    public CaseBlock with(String name, String value) {
        inputs.add(input(model, name, value));
        return this;
    }

    public CaseBlock with(String name, String value, String meaning) {
        Input plain = input(model, name, value);
        inputs.add(new Input(name, value, plain.unit, Text.plain(meaning), plain.choices, plain.reader));
        return this;
    }

    /** The field is not offered as a method: it has no steps to work by hand, and stands beside those that have. */
    private static Input input(Model owner, String name, String value) {
        Quantity quantity = NameIndex.of(owner).input(name);
        String choices = switch (name) {
            case "work" -> "Work_names";
            case "tool" -> "Tool_names";
            default ->
                quantity instanceof Choice<?> choice
                        ? listed(choice.words().words().stream()
                                .filter(word -> !word.equals("field"))
                                .toList())
                        : "";
        };
        return new Input(name, value, quantity.unit().symbol(), quantity.meaning(), choices, "");
    }

    private static String listed(List<String> words) {
        return words.stream().collect(Collectors.joining("';'", "'", "'"));
    }

    /** An input of the sheet's own. These stand above the model's, outside the named range. */
    public CaseBlock own(String name, double value, String unit, String meaning) {
        others.add(new Input(name, typed(value), unit, Text.plain(meaning), "", ""));
        return this;
    }

    /** An input of the sheet's own that another model knows, and so can read with any unit. */
    public CaseBlock borrowed(String modelName, String name, double value) {
        others.add(input(modelNamed(modelName), name, typed(value)));
        if (!modelName.equals(model.name())
                && model.quantities().stream().noneMatch(known -> known.name().equals(name))) {
            pointTo("'" + name + "'", Readings.address("case_" + name));
        }
        return readBy("HEAT_VALUE('%s';'%s';row_%2$s)".formatted(modelName, name));
    }

    /** The call that reads the last own input, from its cell case_NAME or from its name, value and unit, row_NAME. */
    public CaseBlock readBy(String call) {
        Input last = others.remove(others.size() - 1);
        others.add(new Input(last.name, last.value, last.unit, last.meaning, last.choices, call));
        return this;
    }

    /** The first word is the one chosen. */
    public CaseBlock ownChoice(String name, String meaning, String... words) {
        others.add(new Input(name, words[0], "", Text.plain(meaning), listed(List.of(words)), ""));
        return this;
    }

    /** The cell of this input shows variant_NAME until it is typed over. */
    public void vary(String name) {
        varied.add(name);
    }

    /** Another block that every call must pass before this one. */
    public void passAfter(String block) {
        given = block + ";" + rangeName;
    }

    /** Where the status points for an input that comes from elsewhere: formulas for its name and for its address. */
    public void pointTo(String name, String address) {
        elsewhere.put(name, address);
    }

    Map<String, String> elsewhere() {
        return elsewhere;
    }

    /** The arguments that state the case. */
    public String given() {
        return given;
    }

    public Model model() {
        return model;
    }

    /** The sheet's own, then the model's. */
    public List<Input> all() {
        return Stream.concat(others.stream(), inputs.stream()).toList();
    }

    /** Those in the named range. */
    public List<Input> inputs() {
        return List.copyOf(inputs);
    }

    List<Input> others() {
        return others;
    }

    /** How many rows of the named range Setup follows: those that it has, and some that may be inserted. */
    public int reach() {
        return inputs.size() + SPARE_ROWS + 8;
    }

    /** A formula for whether the main case gives this input, under any of its names. */
    public static String gives(String name) {
        return "ISNUMBER(FIND('|" + name + "|';Given_names))";
    }

    static String typed(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** A formula for the number in a cell, which may have been typed with either decimal separator. */
    public static String number(String cell) {
        return "NUMBERVALUE(SUBSTITUTE(%s;',';'.');'.')".formatted(cell);
    }

    /** A column of a lab table for this input, which shows the case's value until a row has its own. */
    Column column(String name) {
        Input input = all().stream()
                .filter(known -> known.name.equals(name))
                .findFirst()
                .orElseThrow();
        Column column = new Column(name, Scale.of(input.unit), (input.isWord() ? "=case_" : "=read_") + name);
        column.looks.put("NOT(OR(ISFORMULA({this});ISBLANK({this})))", Style.TYPED_OVER);
        return column.asInput(input.choices).captioned("@caption." + name);
    }

    @Override
    public List<Double> widths() {
        return List.of(1.8, 2.6, 1.7, 7.2);
    }

    @Override
    public List<Ledger> ledgers() {
        return rangeName.equals(MAIN) ? Readings.of(this) : List.of();
    }

    @Override
    public int draw(Sheet sheet, Area top) {
        for (int i = 0; i < HEADINGS.size(); i++) {
            sheet.put(top.cell(0, i), new StyledCell(HEADINGS.get(i), i == 1 ? Style.HEADER : Style.HEADER_LEFT));
        }
        int down = 1;
        for (Input input : all()) {
            drawRow(sheet, top.part(down++, 0, 1, 3), input);
        }
        if (inputs.isEmpty()) {
            return down;
        }
        boolean main = rangeName.equals(MAIN);
        for (int spare = 0; main && spare < SPARE_ROWS; spare++) {
            drawSpareRow(sheet, top.part(down++, 0, 1, 3), spare == 0);
        }
        // With the header, so that a row inserted above the first input falls inside, and with the empty row below.
        int first = others.isEmpty() ? 0 : others.size() + 1;
        sheet.name(rangeName, top.part(first, 0, down - first + 1, 3));
        return down;
    }

    private void drawRow(Sheet sheet, Area row, Input input) {
        Translation words = sheet.words();
        String name = input.name;
        String meaning = words.has("meaning." + name) && rangeName.equals(MAIN)
                ? "@meaning." + name
                : input.meaning.in(words.language());
        StyledCell value = input.isDerived()
                ? new StyledCell(input.value, Style.DERIVED).format(Format.upTo(3))
                : new StyledCell(varied.contains(name) ? "=variant_" + name : input.value, Style.INPUT);
        sheet.put(row.cell(0, 0), new StyledCell(name, Style.LABEL));
        sheet.put(row.cell(0, 1), value.choices(input.choices));
        sheet.put(row.cell(0, 2), new StyledCell(unit(input, row.cell(0, 1)), Style.MEANING));
        sheet.put(row.cell(0, 3), new StyledCell(meaning, Style.MEANING));
        sheet.name(rangeName.toLowerCase(Locale.ROOT) + "_" + name, row.cell(0, 1));
        if (others.contains(input) && !input.reader.isEmpty()) {
            sheet.name("row_" + name, row);
        }
        markIfAtFault(sheet, row.cell(0, 1));
        if (varied.contains(name) || input.isDerived()) {
            sheet.styleIf(row.cell(0, 1), "NOT(ISFORMULA({this}))", Style.TYPED_OVER);
        }
    }

    /** It gives way to a unit that is typed with the value, as in "1 kN", since the add-in refuses two. */
    private static String unit(Input input, Area value) {
        String unit = "@<" + input.unit + ">";
        return input.unit.isEmpty()
                ? ""
                : "=IF(ISTEXT(%1$s);IF(ISNUMBER(%2$s);'%3$s';'');'%3$s')"
                        .formatted(value.moving(), number(value.moving()), unit);
    }

    private void drawSpareRow(Sheet sheet, Area row, boolean first) {
        sheet.put(row.cell(0, 0), new StyledCell("", Style.INPUT_LEFT));
        sheet.put(row.cell(0, 1), new StyledCell("", Style.INPUT));
        sheet.put(row.cell(0, 2), new StyledCell("", Style.INPUT_LEFT));
        sheet.put(row.cell(0, 3), new StyledCell(first ? "@hint.spare" : "", Style.HINT));
        markIfAtFault(sheet, row.cell(0, 1));
    }

    private void markIfAtFault(Sheet sheet, Area cell) {
        if (rangeName.equals(MAIN)) {
            String named = "ISNUMBER(FIND(ADDRESS(ROW();COLUMN();4)&':';" + sheet.resolved("Status") + "))";
            sheet.styleIf(cell, "AND(Status_level=3;" + named + ")", Style.REFUSAL);
            sheet.styleIf(cell, "AND(Status_level=2;" + named + ")", Style.WARNING);
        }
    }
}
