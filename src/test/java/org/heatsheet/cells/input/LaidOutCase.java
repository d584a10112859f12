package org.heatsheet.cells.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.heatsheet.Sampler;
import org.heatsheet.catalogue.Catalogue;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.Grid;
import org.heatsheet.model.Model;

/** Some inputs of a case, in a random one of the ordinary layouts, languages, spellings and units. */
final class LaidOutCase {
    /** What a column of a block, or a row of a header, holds. */
    enum Part {
        NUMBER("No.|#|Sl. No", "№|№ п/п"),
        MEANING("Parameter|Quantity|Description", "Параметр|Наименование|Наименование величины"),
        SYMBOL("Symbol|Name|Notation", "Обозначение|Обозн.|Имя"),
        UNIT("Unit|Units|Unit of measurement", "Ед. изм.|Ед. измерения|Размерность|Единица измерения"),
        VALUE("Value|VALUE|Numerical value", "Значение|Числовое значение|Величина"),
        NOTE("Notes|Remarks|Source", "Примечание|Источник");

        private final String english;
        private final String russian;

        Part(String english, String russian) {
            this.english = english;
            this.russian = russian;
        }
    }

    /** {@code amounts} are "value unit in English/unit in Russian"; the first is in the cell unit. */
    record Input(String name, String symbols, String english, String russian, String... amounts) {}

    /** No value is a default, so that a dropped input shows. */
    private static final List<Input> TURNING = List.of(
            new Input("work", "work|WORK", "work material|Workpiece", "Обрабатываемый материал", "40Kh", "40Х"),
            new Input("tool", "tool|Tool", "Tool material", "Материал резца", "VK8", "ВК-8"),
            new Input("method", "method", "method of solution", "метод решения", "manual", "Manual"),
            new Input("V", "V|v|Vc|vc", "Cutting speed", "Скорость резания", "180 m/min:м/мин", "3 m/s:м/с"),
            new Input("s", "s|S|f|fn", "Feed|feed rate", "Подача", "0.25 mm/rev:мм/об", "250 µm/rev:мкм/об"),
            new Input("t", "t|ap|т", "Depth of Cut", "Глубина резания", "2.54 mm:мм", "0.254 cm:см", "0.1 in:in"),
            new Input("h", "h|VB", "Flank wear", "Износ по задней поверхности", "0.3 mm:мм", "300 µm:мкм"),
            new Input("k", "k|к|K", "chip compression ratio", "Коэффициент усадки стружки", "2.4 -:—"),
            new Input("gamma", "gamma|γ|Gamma", "Rake angle", "Передний угол", "-6 °:град"),
            new Input("phi", "phi|φ|κr", "Approach angle", "Главный угол в плане", "60 deg:°"),
            new Input("Pz", "Pz|Fc|PZ", "Cutting force", "Сила резания", "1400 N:Н", "1.4 kN:кН"),
            new Input("tau", "tau|τ", "Cutting time", "Время резания", "30 s:с", "0.5 min:мин"),
            new Input("D", "D", "Workpiece diameter", "Диаметр заготовки", "70 mm:мм", "0.07 m:м"));

    private static final List<Input> GRINDING = List.of(
            new Input("work", "work|WORK", "work material|Workpiece", "Обрабатываемый материал", "40Kh", "40Х"),
            new Input("D", "D|ds", "Wheel diameter", "Диаметр круга", "350 mm:мм", "0.35 m:м"),
            new Input("t", "t|ae", "Depth of cut", "Глубина шлифования", "0.03 mm:мм", "30 µm:мкм"),
            new Input("width", "width|b", "Grinding width", "Ширина шлифования", "25 mm:мм", "2.5 cm:см"),
            new Input("V_wheel", "V_wheel|vs", "Wheel speed", "Скорость круга", "30 m/s:м/с", "1800 m/min:м/мин"),
            new Input("V_work", "V_work|vw", "Work speed", "Скорость детали", "15 m/min:м/мин", "0.25 m/s:м/с"),
            new Input("Pz", "Pz|Ft", "Tangential force", "Тангенциальная сила", "120 N:Н", "0.12 kN:кН"));

    private static final List<Input> TUBE = List.of(
            new Input("fluid", "fluid|Fluid", "Fluid", "Жидкость", "water", "вода"),
            new Input("D", "D|d", "Inner diameter", "Внутренний диаметр", "12 mm:мм", "0.012 m:м"),
            new Input("x", "x|L", "Tube length", "Длина трубы", "1500 mm:мм", "1.5 m:м"),
            new Input("w", "w", "Mean velocity", "Средняя скорость", "0.06 m/s:м/с", "6 cm/s:см/с"),
            new Input("Tin", "Tin|T_in", "Inlet temperature", "Температура на входе", "25 °C:°С"),
            new Input("Tw", "Tw|Ts", "Wall temperature", "Температура стенки", "85 °C:°С"));

    static final Map<String, List<Input>> INPUTS =
            new TreeMap<>(Map.of("cutting", TURNING, "grinding", GRINDING, "tube", TUBE));

    final Model model;

    /** For each input, its value in the cell unit, or its word. */
    final Map<String, String> meant = new LinkedHashMap<>();

    final List<Part> parts = new ArrayList<>();
    /** A row for each input, with a cell for each part. */
    final List<List<Cell>> rows = new ArrayList<>();

    private final Sampler random;
    private final boolean russian;

    LaidOutCase(Sampler random) {
        this.random = random;
        model = Catalogue.named().read("model", random.oneOf(List.copyOf(INPUTS.keySet())));
        russian = sometimes(2);
        parts.addAll(random.oneOf(List.of(
                List.of(Part.SYMBOL),
                List.of(Part.MEANING),
                List.of(Part.MEANING, Part.SYMBOL),
                List.of(Part.SYMBOL, Part.MEANING))));
        parts.addAll(random.oneOf(
                List.of(List.of(Part.VALUE), List.of(Part.VALUE, Part.UNIT), List.of(Part.UNIT, Part.VALUE))));
        var inputs = new ArrayList<>(INPUTS.get(model.name()));
        Collections.shuffle(inputs, random.random());
        inputs.subList(0, random.whole(3, inputs.size())).forEach(this::add);
    }

    boolean sometimes(int onceIn) {
        return random.whole(1, onceIn) == 1;
    }

    private String oneOf(String options) {
        return random.oneOf(List.of(options.split("\\|")));
    }

    private String inLanguage(String english, String inRussian) {
        return oneOf(russian ? inRussian : english);
    }

    private void add(Input input) {
        String amount = random.oneOf(List.of(input.amounts));
        boolean isWord = !amount.contains(":");
        meant.put(input.name, input.amounts[0].split(" ")[0]);
        String number = amount.split(" ")[0];
        String unit = isWord ? oneOf("-|—| ") : amount.split("[ :]")[russian ? 2 : 1];
        Cell value = isWord ? Cell.of(amount) : Cell.of(Double.parseDouble(number));
        String suffix = "";
        if (!isWord && !parts.contains(Part.UNIT) && !input.name.equals("k")) {
            if (sometimes(3)) {
                value = Cell.of((russian ? number.replace('.', ',') : number) + " " + unit);
            } else {
                suffix = inLanguage(", %s| (%s)| [%s]| / %s| in %s", ", %s| (%s)| в %s")
                        .formatted(unit);
            }
        }
        String symbol = oneOf(input.symbols);
        String meaning = inLanguage(input.english, input.russian);
        meaning = sometimes(5) ? meaning.toUpperCase(Locale.ROOT) : meaning;
        if (!parts.contains(Part.SYMBOL) && !isWord && sometimes(2)) {
            meaning += oneOf(" %s|, %s| (%s)").formatted(symbol);
        }
        Map<Part, Cell> cells = Map.of(
                Part.SYMBOL, Cell.of(parts.contains(Part.MEANING) ? symbol : symbol + suffix),
                Part.MEANING, Cell.of(meaning + suffix),
                Part.UNIT, Cell.of(unit),
                Part.VALUE, value);
        rows.add(new ArrayList<>(parts.stream().map(cells::get).toList()));
    }

    /** A block with perhaps numbers, notes, a header, titles, gaps and an indent. Changing it does not change this. */
    List<List<Cell>> block() {
        boolean headed = sometimes(2);
        List<Part> columns = new ArrayList<>(parts);
        List<List<Cell>> block = new ArrayList<>();
        rows.forEach(row -> block.add(new ArrayList<>(row)));
        if (sometimes(3)) {
            columns.add(0, Part.NUMBER);
            for (int i = 0; i < block.size(); i++) {
                block.get(i).add(0, Cell.of(i + 1));
            }
        }
        if ((headed || parts.contains(Part.UNIT)) && sometimes(2)) {
            columns.add(Part.NOTE);
            block.forEach(row ->
                    row.add(Cell.of(inLanguage(" |as measured|t is the depth|see table 3", " |по паспорту станка"))));
        }
        for (int i = random.whole(0, 2); i > 0; i--) {
            block.add(random.whole(0, block.size()), title(" |Geometry|V, s and t", " |Режимы резания|Геометрия"));
        }
        if (headed) {
            block.add(
                    0,
                    new ArrayList<>(columns.stream()
                            .map(part -> Cell.of(inLanguage(part.english, part.russian)))
                            .toList()));
        }
        int indent = random.whole(0, 1) * random.whole(0, 2);
        block.forEach(row -> row.addAll(0, Collections.nCopies(indent, Cell.BLANK)));
        for (int i = random.whole(0, 3); i > 0; i--) {
            block.add(0, title(" |Lab 1: turning|Variant 7|Table 2. Cutting data", " |Вариант 7|Исходные данные"));
        }
        return block;
    }

    private List<Cell> title(String english, String inRussian) {
        return new ArrayList<>(List.of(Cell.of(inLanguage(english, inRussian))));
    }

    /** A header and a row of values, with perhaps run numbers, lying or standing. */
    List<Grid> table() {
        List<List<Cell>> names = new ArrayList<>();
        List<List<Cell>> values = new ArrayList<>();
        if (sometimes(2)) {
            names.add(title("No.|Run|Test|Variant|Exp. no", "№|№ опыта|Вариант"));
            values.add(List.of(Cell.of(7)));
        }
        for (List<Cell> row : rows) {
            names.add(new ArrayList<>(row));
            values.add(List.of(names.get(names.size() - 1).remove(parts.indexOf(Part.VALUE))));
        }
        return sometimes(3)
                ? List.of(grid(names), grid(values))
                : List.of(grid(names).transposed(), grid(values).transposed());
    }

    /** Short rows are filled with blanks. */
    static Grid grid(List<List<Cell>> rows) {
        return new Grid(
                rows.size(),
                rows.stream().mapToInt(List::size).max().orElseThrow(),
                (row, column) -> column < rows.get(row).size() ? rows.get(row).get(column) : Cell.BLANK);
    }
}
