package org.heatsheet.tools.reference;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.heatsheet.catalogue.Catalogue;
import org.heatsheet.cells.call.Argument;
import org.heatsheet.cells.call.SheetFunction;
import org.heatsheet.cells.functions.SheetFunctions;
import org.heatsheet.model.Model;
import org.heatsheet.model.ModelFunction;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Scalar;
import org.heatsheet.text.Language;
import org.heatsheet.text.Text;
import org.heatsheet.text.Texts;

/** The function reference as Markdown, from the catalogue. */
public final class FunctionReference {
    public static final Path FILE = Path.of("docs/functions.md");
    private static final Texts TEXTS = new Texts("reference");

    private final Language language;
    private final List<Model> models = Catalogue.all();
    private final StringBuilder page = new StringBuilder();
    private final List<Example> examples = Example.all();

    private FunctionReference(Language language) {
        this.language = language;
    }

    public static void main(String[] arguments) throws IOException {
        Files.writeString(FILE, markdown(Language.ENGLISH));
    }

    public static String markdown(Language language) {
        FunctionReference reference = new FunctionReference(language);
        reference.write();
        return reference.page.toString().strip() + "\n";
    }

    private void write() {
        paragraph("# " + text("title"));
        paragraph(text("introduction"));
        List<SheetFunction> general = SheetFunctions.all();
        models.forEach(model -> general.removeAll(functionsOf(model)));
        header(text("contents"));
        models.forEach(model -> row(plain(model.title()), links(functionsOf(model))));
        row(text("general"), links(general));
        page.append('\n');
        for (Model model : models) {
            paragraph("## " + plain(model.title()));
            paragraph(
                    TEXTS.get(model.isNamed() ? "model" : "method", Text.plain(pageOf(model)), Text.plain(model.name()))
                            .in(language)
                            .strip());
            model.functions().forEach(function -> describe(SheetFunctions.named(function.name()), function));
            if (model.isNamed()) {
                listQuantities(model);
            }
        }
        paragraph("## " + text("general"));
        general.forEach(function -> describe(function, null));
    }

    private static List<SheetFunction> functionsOf(Model model) {
        return model.functions().stream()
                .map(function -> SheetFunctions.named(function.name()))
                .toList();
    }

    private static String links(List<SheetFunction> functions) {
        return functions.stream()
                .map(function -> "[" + function.name() + "](#" + function.name().toLowerCase(Locale.ROOT) + ")")
                .collect(Collectors.joining(", "));
    }

    private static String pageOf(Model model) {
        return "models/"
                + switch (model.name()) {
                    case "toolShape", "interrupted", "coolant" -> "cutting";
                    case "workpiece", "grinding", "burnishing", "sources" -> "moving-sources";
                    case "elliptic", "mathieu" -> "elliptic-channel";
                    case "fluid" -> "tube";
                    case "tapered" -> "tapered-channel";
                    default -> model.name();
                }
                + ".md";
    }

    /** {@code ofModel} is null for a function that serves any model. */
    private void describe(SheetFunction function, ModelFunction ofModel) {
        paragraph("### " + function.name());
        paragraph("`" + signature(function) + "`");
        paragraph(plain(function.description()));
        if (ofModel != null && !ofModel.isPositional()) {
            header(text("results"));
            for (int i = 0; i < ofModel.results().words().size(); i++) {
                Scalar result = ofModel.results().values().get(i);
                row(
                        "`\"" + ofModel.results().words().get(i) + "\"`",
                        code(result.name()),
                        plain(result.unit()),
                        plain(result.meaning()));
            }
            page.append('\n');
        } else if (!function.arguments().isEmpty()) {
            header(text("arguments"));
            function.arguments().forEach(argument -> row(code(argument.name), plain(argument.description)));
            page.append('\n');
        }
        for (Example example : examples) {
            if (example.function().equals(function.name())) {
                String before = example.inA1().isEmpty() ? "" : "    A1: " + example.inA1() + "\n";
                String formula = example.formula().replace(";", "; ");
                paragraph(before + "    " + formula + "\n    → " + example.shown());
            }
        }
    }

    private static String signature(SheetFunction function) {
        List<String> arguments = new ArrayList<>();
        for (Argument argument : function.arguments()) {
            arguments.add(
                    switch (argument.use) {
                        case REQUIRED -> argument.name;
                        case OPTIONAL -> "[" + argument.name + "]";
                        case REPEATED -> argument.name + "…";
                    });
        }
        return function.name() + "(" + String.join("; ", arguments) + ")";
    }

    private void listQuantities(Model model) {
        paragraph("### " + TEXTS.get("inputsOf", Text.plain(model.name())).in(language));
        header(text("inputs"));
        for (Quantity input : model.offeredInputs()) {
            row(
                    names(input),
                    plain(input.unit()),
                    meanings(input) + tableNote(input),
                    input.allowed().map(this::plain).orElse(""),
                    usually(input),
                    input.whenBlank().map(this::plain).orElse(""));
        }
        page.append('\n');
        paragraph(text("others"));
        header(text("steps"));
        for (Quantity quantity : model.quantities()) {
            if (!quantity.isOffered()) {
                row(
                        names(quantity),
                        plain(quantity.unit()),
                        meanings(quantity),
                        text(quantity.canBeGiven() ? "yes" : "no"),
                        usually(quantity));
            }
        }
        page.append('\n');
    }

    private String meanings(Quantity quantity) {
        return plain(Text.plain(String.join("; ", quantity.phrases(language))));
    }

    private String usually(Quantity quantity) {
        return quantity instanceof Scalar scalar && scalar.canBeGiven()
                ? scalar.usually().map(this::plain).orElse("")
                : "";
    }

    private String tableNote(Quantity input) {
        boolean takesTable = input instanceof Scalar scalar && scalar.tableForm() != Scalar.TableForm.NONE;
        return takesTable ? " " + text("orTable") : "";
    }

    private static String names(Quantity quantity) {
        List<String> names = new ArrayList<>(quantity.aliases());
        names.add(0, quantity.name());
        return names.stream().map(FunctionReference::code).collect(Collectors.joining(", "));
    }

    private static String code(String name) {
        return "`" + name + "`";
    }

    private String text(String key) {
        return TEXTS.get(key).in(language);
    }

    private String plain(Text text) {
        return text.in(language).replaceAll("[*|<]", "\\\\$0");
    }

    private void paragraph(String text) {
        page.append(text).append("\n\n");
    }

    private void header(String headings) {
        String[] cells = headings.split(" \\| ");
        row(cells);
        page.append("|").append("---|".repeat(cells.length)).append('\n');
    }

    private void row(String... cells) {
        page.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }
}
