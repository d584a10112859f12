package org.heatsheet.cells.functions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.heatsheet.catalogue.materials.Material;
import org.heatsheet.catalogue.materials.MaterialInputs;
import org.heatsheet.catalogue.materials.MaterialList;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.CellTexts;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.call.Argument;
import org.heatsheet.cells.call.SheetFunction;
import org.heatsheet.cells.sweep.Question;
import org.heatsheet.cells.sweep.Sweep;
import org.heatsheet.cells.sweep.SweepShape;
import org.heatsheet.text.Language;
import org.heatsheet.text.Refusal;
import org.heatsheet.text.Spelling;
import org.heatsheet.text.Text;
import org.heatsheet.text.Texts;
import org.heatsheet.text.Vocabulary;

/** HEAT_MATERIAL: a value of the materials table. Without a property it gives a row, and without a name every row. */
final class HeatMaterial extends SheetFunction {
    /** Sheets saved by 1.0.0 hold the table as an array of just these rows, and look materials up in it. */
    private static final List<String> FIRST_ROWS =
            Arrays.asList("steel 45,40Kh,30KhGS,12Kh18N10T,VT3-1,SCh20,D16,LS59-1,T15K6,T14K8,VK8,R18".split(","));

    private final Vocabulary<Material> materials = Material.named(material -> true);
    private final Vocabulary<Function<Material, Cell>> properties = new Vocabulary.Builder<Function<Material, Cell>>()
            .add("name", material -> Cell.of(material.name))
            .add("role", material -> Cell.of(material.role))
            .add("lambda", material -> Cell.of(material.conductivity), "lambda_w", "lambda_t", "conductivity")
            .add("omega", material -> Cell.of(material.diffusivity), "omega_w", "omega_t", "diffusivity")
            .add("sigma_b", material -> cell(material.strength), "strength")
            .add("structural_steel", material -> Cell.of(material.structuralSteel ? "yes" : "no"))
            .add("also", material -> Cell.of(String.join(", ", material.otherNames)))
            .add("basis", material -> Cell.of(material.basis))
            .add("kind", material -> Cell.of(material.kind.in(Language.current())))
            .add("T_limit", material -> Cell.of(material.temperatureLimit))
            .add(
                    "cut_like",
                    material -> material.cutLaw.map(law -> Cell.of(law.name)).orElse(Cell.BLANK))
            .add("kc11", material -> cell(material.specificForce), "kc1.1")
            .add("mc", material -> cell(material.forceExponent))
            .add("k", material -> cell(material.chipRatio))
            .build();

    HeatMaterial() {
        super("HEAT_MATERIAL");
        declare("name", Argument.Use.OPTIONAL);
        declare("property", Argument.Use.OPTIONAL);
    }

    private static Cell cell(OptionalDouble value) {
        return value.isPresent() ? Cell.of(value.getAsDouble()) : Cell.BLANK;
    }

    private Material find(Cell name) {
        String typed = word(name);
        if (!Spelling.trim(typed).isEmpty() && materials.indexOf(typed) < 0) {
            Text complaint = new Texts(MaterialInputs.BUNDLE).get("notInTable", Text.name("name"), Text.quoted(typed));
            throw new Refusal(MaterialList.offer(complaint, typed, materials.values()));
        }
        return materials.read("name", typed);
    }

    @Override
    protected Grid compute(List<Grid> given) {
        Grid names = argument(given, 0);
        Grid wanted = argument(given, 1);
        // Only a left-out argument asks for more than one value: an empty cell must not show some other figure.
        if (wanted == Grid.OMITTED) {
            return names == Grid.OMITTED ? wholeTable() : row(find(single("name", names)));
        }
        SweepShape shape = new SweepShape();
        shape.include(Text.plain("name"), names);
        shape.include(Text.plain("property"), wanted);
        return Sweep.run(
                new Question(shape) {

                    @Override
                    public Cell answer(int row, int column) {
                        return lookUp(names.broadcast(row, column), wanted.broadcast(row, column));
                    }
                },
                this::refused);
    }

    private Cell lookUp(Cell name, Cell property) {
        Material material = find(name);
        Cell value = properties.read("property", word(property)).apply(material);
        if (value.isBlank()) {
            throw CellTexts.refusal("noProperty", Text.plain(material.name), property.shown());
        }
        return value;
    }

    private Grid row(Material material) {
        return new Grid(
                1,
                properties.values().size(),
                (row, column) -> properties.values().get(column).apply(material));
    }

    private Grid wholeTable() {
        Set<Material> ordered = new LinkedHashSet<>();
        FIRST_ROWS.forEach(name -> ordered.add(materials.read("name", name)));
        ordered.addAll(materials.values());
        List<Material> rows = new ArrayList<>(ordered);
        return new Grid(
                rows.size() + 1,
                properties.values().size(),
                (row, column) -> row == 0
                        ? Cell.of(properties.words().get(column))
                        : row(rows.get(row - 1)).at(0, column));
    }
}
