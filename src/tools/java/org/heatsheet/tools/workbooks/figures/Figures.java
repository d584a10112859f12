package org.heatsheet.tools.workbooks.figures;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.heatsheet.text.Language;
import org.heatsheet.tools.office.Spreadsheet;

/** The drawing and the equations of each workbook, by the name of its file. */
public final class Figures {
    /** A drawing returns its caption. */
    private record Description(Function<Sketch, String> drawing, Consumer<Formulary> equations) {}

    private static final Map<String, Description> ALL = Map.ofEntries(
            entry("lab1-heat-fluxes", new Description(TurningDrawings::fluxes, TurningEquations::fluxes)),
            entry("lab2-tool-field", new Description(TurningDrawings::field, TurningEquations::field)),
            entry("lab3-contact-temperature", new Description(TurningDrawings::contact, TurningEquations::contact)),
            entry("lab4-unsteady-cutting", new Description(TurningDrawings::unsteady, TurningEquations::unsteady)),
            entry("lab5-coolant", new Description(CoolantDrawing::draw, TurningEquations::coolant)),
            entry("lab6-cooled-tool", new Description(TurningDrawings::cooled, TurningEquations::cooled)),
            entry("lab7-workpiece", new Description(SourceDrawings::workpiece, SourceEquations::workpiece)),
            entry("lab8-grinding", new Description(SourceDrawings::grinding, SourceEquations::grinding)),
            entry("lab9-burnishing", new Description(SourceDrawings::burnishing, SourceEquations::burnishing)),
            entry("graetz", new Description(FlowDrawings::tube, FlowEquations::tube)),
            entry("elliptic-channel", new Description(FlowDrawings::elliptic, FlowEquations::elliptic)),
            entry("tapered-channel", new Description(FlowDrawings::tapered, FlowEquations::tapered)),
            entry("cone", new Description(FlowDrawings::cone, FlowEquations::cone)));

    private Figures() {}

    public static Fragment drawing(String name, Language language) {
        return Fragment.picture(sketch(name, language), caption(name, language));
    }

    /** What stands under the drawing. */
    public static String caption(String name, Language language) {
        return described(name).drawing.apply(new Sketch(language));
    }

    public static List<Equation> equations(String name, Language language) {
        Formulary formulary = new Formulary(language);
        described(name).equations.accept(formulary);
        return formulary.equations();
    }

    /** The steps whose formulas stand among a workbook's equations. */
    public static Set<String> steps(String name) {
        Formulary formulary = new Formulary(Language.ENGLISH);
        described(name).equations.accept(formulary);
        return formulary.given();
    }

    /** To be called between opening the flat file and saving it. Fails if a formula outgrows its place. */
    public static void typeset(Spreadsheet book) {
        Typesetter.typeset(book);
    }

    static List<String> names() {
        return ALL.keySet().stream().sorted().toList();
    }

    static Sketch sketch(String name, Language language) {
        Sketch sketch = new Sketch(language);
        described(name).drawing.apply(sketch);
        return sketch;
    }

    private static Description described(String name) {
        if (!ALL.containsKey(name)) {
            throw new IllegalArgumentException("no figures are described for " + name);
        }
        return ALL.get(name);
    }
}
