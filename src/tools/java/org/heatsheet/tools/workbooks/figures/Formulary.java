package org.heatsheet.tools.workbooks.figures;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heatsheet.catalogue.Catalogue;
import org.heatsheet.cells.reports.Course;
import org.heatsheet.model.Case;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Model;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.Value;
import org.heatsheet.model.solving.Step;
import org.heatsheet.model.solving.WorkedSolution;
import org.heatsheet.text.Language;
import org.heatsheet.tools.workbooks.figures.MathWriter.Box;

/** A list of equations in the making: those of a model's steps, and in Math's own notation what no step states. */
final class Formulary {
    /** In cm, as are the heights of the lines below. */
    static final double WIDTH = 12.5;

    static final double LINE = 0.8;
    static final double FRACTION = 1.3;
    static final double INTEGRAL = 1.6;

    private static final double GAP = 0.7;
    private static final double LEADING = 0.2;

    /** What stands upright: Math would slant it, or take it for a word of its own. A slanted ν looks like v. */
    private static final String UPRIGHT =
            "[ΘΦΔν]|[12]T|(?<![A-Za-z])(Pe|Fo|Nu|Re|Pr|Gr|Nr|ce|terms|mean|on|off|in|(?<=_)max)(?![A-Za-z])";

    private static final Pattern QUANTITY = Pattern.compile("\\$(\\w+)");

    private final Language language;
    private final List<Equation> equations = new ArrayList<>();
    private final Set<String> given = new HashSet<>();
    private Case sample;

    Formulary(Language language) {
        this.language = language;
    }

    /** From here on, steps are those of a model's sample case with changes such as "method=manual tau=1". */
    Formulary of(String modelName, String changes) {
        Model model = Catalogue.named().read("model", modelName);
        Map<Quantity, Value> inputs = new LinkedHashMap<>();
        model.quantities().forEach(input -> input.sample().ifPresent(value -> inputs.put(input, value)));
        for (String change : changes.isEmpty() ? new String[0] : changes.split(" ")) {
            String[] sides = change.split("=", -1);
            Quantity input = model.quantity(sides[0]);
            inputs.compute(
                    input,
                    (key, old) -> sides[1].isEmpty()
                            ? null
                            : input instanceof Scalar ? Value.of(Double.parseDouble(sides[1])) : Value.of(sides[1]));
        }
        sample = new Case(model);
        inputs.forEach((input, value) -> {
            if (input instanceof Scalar scalar) {
                sample.give(scalar, value.number());
            } else {
                sample.give((Choice<?>) input, value.word());
            }
        });
        return this;
    }

    /** The closed forms of these steps, as many on a line as fit, with the number of the first that has one. */
    Formulary steps(String names, String english, String russian) {
        MathWriter writer = new MathWriter(sample.model(), language);
        List<Step> steps = Stream.of(names.split(" ")).map(this::step).toList();
        giving(names);
        Deque<Box> lines = new ArrayDeque<>();
        for (Box next : steps.stream()
                .flatMap(step ->
                        writer
                                .equations(
                                        step, new Course(sample.model(), language).inlined(calculation(step.quantity)))
                                .stream())
                .distinct()
                .toList()) {
            boolean fits = !lines.isEmpty() && lines.getLast().width() + GAP + next.width() <= WIDTH - GAP;
            lines.add(fits ? lines.removeLast().then(separator(), GAP, next) : next);
        }
        String number = steps.stream()
                .map(Step::equation)
                .filter(text -> !text.isEmpty()
                        && equations.stream()
                                .noneMatch(earlier -> earlier.number().equals(text)))
                .findFirst()
                .orElse("");
        return put(
                number,
                lines.stream().mapToDouble(line -> line.height() + LEADING).sum(),
                english,
                russian,
                lines.stream().map(Box::notation));
    }

    /** The steps that the last formula, which was written by hand, also gives. */
    Formulary giving(String names) {
        given.addAll(List.of(names.split(" ")));
        return this;
    }

    /** The steps that have a formula here. */
    Set<String> given() {
        return given;
    }

    private List<Step> calculation(Quantity wanted) {
        return WorkedSolution.towards(sample, wanted).calculation();
    }

    private Step step(String name) {
        Quantity wanted = sample.model().quantity(name);
        return calculation(wanted).stream()
                .filter(step ->
                        step.quantity == wanted && step.notation.expression().isPresent())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name + " has no closed form in this case"));
    }

    /** An integral or a system. Two semicolons part the formulas on one line, and $name is a quantity's symbol. */
    Formulary add(String number, double height, String english, String russian, String formula) {
        String notation = formula.strip()
                .replaceAll("(?<!\\$\\w{0,9})(?:" + UPRIGHT + ")", "\"$0\"")
                .replace(" ;; ", separator());
        if (language == Language.RUSSIAN) {
            notation = notation.replaceAll("(?<=\\d)\\.(?=\\d)", ",").replaceAll("\\b([sc])(?:in|os)h\\b", "func $1h");
        }
        notation = QUANTITY.matcher(notation)
                .replaceAll(name -> new MathWriter(sample.model(), language)
                        .symbol(name.group(1))
                        .notation());
        // A number stands once, and belongs to this rather than to a step that leads to it.
        equations.replaceAll(earlier ->
                earlier.number().equals(number) ? new Equation(earlier.caption(), "", earlier.formula()) : earlier);
        return put(number, height, english, russian, notation.lines());
    }

    private String separator() {
        return language == Language.RUSSIAN ? " \";\" ~~ " : " \",\" ~~ ";
    }

    private Formulary put(String number, double height, String english, String russian, Stream<String> lines) {
        String caption = language == Language.RUSSIAN ? russian : english;
        // An empty text sets its line to the left, while alignc keeps the fractions in it centred.
        String notation = lines.map(line -> "\"\" {alignc " + line + "}").collect(Collectors.joining(" newline\n"));

        equations.add(new Equation(caption, number, Fragment.formula(notation, WIDTH, height, caption)));
        return this;
    }

    List<Equation> equations() {
        return List.copyOf(equations);
    }
}
