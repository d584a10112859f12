package org.heatsheet.catalogue.cutting.validation;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heatsheet.catalogue.Lab;
import org.heatsheet.catalogue.cutting.validation.ParityPlot.Series;
import org.heatsheet.catalogue.materials.CutLaw;
import org.heatsheet.catalogue.materials.Material;
import org.junit.jupiter.api.Test;

/** Holds the tables and the plot of docs/validation.md to the measured cuts; -Dpublish=true rewrites them. */
class ValidationPageTest {
    private static final Path PAGE = Path.of("docs/validation.md");
    private static final Path PLOT = Path.of("docs/images/validation.svg");
    /** The lines of a table below its header. */
    private static final Pattern TABLE_BODY = Pattern.compile("(?<=---\\|\n)(\\|.*\n)*");

    private static final int FEWEST_TO_FIT = 10;
    private static final List<MeasuredCut> STEEL = MeasuredCut.on("steel 45");
    private static final List<MeasuredCut> THERMOCOUPLE =
            MeasuredCut.ALL.stream().filter(cut -> cut.celsius() > 0).toList();
    private static final List<Series> SERIES = List.of(
            new Series("steel 45", "#0072b2", "#0072b2", ParityPlot.CIRCLE),
            new Series("Ti-6Al-4V", "#d55e00", "#d55e00", ParityPlot.TRIANGLE),
            new Series("AISI 304", "#009e73", "#009e73", ParityPlot.SQUARE),
            new Series("Inconel 718", "#cc79a7", "#a8487e", ParityPlot.DIAMOND),
            new Series("Al 6061", "#e69f00", "#b87f00", ParityPlot.WEDGE),
            new Series("Al 7075", "#555555", "#333333", ParityPlot.WEDGE),
            new Series("steel 45 by the handbook", "none", "#0072b2", ParityPlot.CIRCLE));

    @Test
    void theTablesAreTheMeasuredCuts() throws IOException {
        var tables = List.of(inSample(), leftOut(), temperatures(), againstFullSolution(), studies())
                .iterator();
        String page =
                TABLE_BODY.matcher(Files.readString(PAGE)).replaceAll(body -> Matcher.quoteReplacement(tables.next()));
        assertTrue(!tables.hasNext(), "the page lacks a table");
        assertPublished(PAGE, page);
    }

    @Test
    void thePlotIsTheMeasuredCuts() throws IOException {
        var plot = new ParityPlot();
        List<Series> materials = SERIES.subList(0, SERIES.size() - 1);
        ToDoubleFunction<MeasuredCut> perWidth = cut -> cut.force() / cut.width();
        plot.panel("Main force, N per mm (in-sample)", 0, 1200, 300);
        plot.points(
                SERIES.get(materials.size()),
                STEEL,
                perWidth,
                cut -> cut.fromNames("handbook").value("Pz0") / cut.width());
        for (Series series : materials) {
            plot.points(
                    series,
                    MeasuredCut.on(series.label()),
                    perWidth,
                    cut -> fitted(cut).value("Pz0") / cut.width());
        }
        plot.panel("Chip ratio k (in-sample)", 0, 5, 1);
        for (Series series : materials) {
            plot.points(
                    series,
                    MeasuredCut.on(series.label()),
                    MeasuredCut::chipRatio,
                    cut -> fitted(cut).value("k"));
        }
        plot.panel("Contact temperature, °C (not fitted)", 400, 900, 100);
        plot.points(SERIES.get(1), THERMOCOUPLE, MeasuredCut::celsius, cut -> MeasuredCut.celsius(fitted(cut)));
        assertPublished(PLOT, plot.withLegend(SERIES));
    }

    @Test
    void theShippedLawsAreTheFitsToTheseCuts() {
        for (String material : MeasuredCut.materials()) {
            CutLaw law =
                    Material.named(row -> true).read("work", material).cutLaw.orElseThrow();
            var fit = new FittedLaws(MeasuredCut.on(material));
            assertEquals(
                    fit.force.constant() / Math.pow(0.1, fit.force.ofThickness()), law.specificForce, 0.5, material);
            assertEquals(1 - fit.force.ofThickness(), law.forceExponent, 5e-4, material);
            assertEquals(fit.force.ofSpeed(), law.forceSpeedExponent, 5e-4, material);
            assertEquals(fit.perDegree, law.forcePerDegree, material);
            assertRounded(fit.friction, law.rakeFriction);
            assertEquals(fit.chipRatio != null, law.chipRatio.isPresent(), material);
            law.chipRatio.ifPresent(shipped -> assertRounded(fit.chipRatio, shipped));
            assertEquals(
                    List.of(fit.thickness.getMin(), fit.thickness.getMax(), fit.speed.getMin(), fit.speed.getMax()),
                    List.of(law.thinnest, law.thickest, law.slowest, law.fastest));
        }
    }

    private static void assertRounded(FittedLaws.Power fit, CutLaw.Fit shipped) {
        assertEquals(fit.constant(), shipped.constant, 5e-4);
        assertEquals(fit.ofThickness(), shipped.thicknessExponent, 5e-4);
        assertEquals(fit.ofSpeed(), shipped.speedExponent, 5e-4);
    }

    private static void assertPublished(Path file, String content) throws IOException {
        if (Boolean.getBoolean("publish")) {
            Files.writeString(file, content);
        }
        assertEquals(content, Files.readString(file), "run scripts/docs");
    }

    private static Lab fitted(MeasuredCut cut) {
        return cut.fromNames("kienzle");
    }

    private static String inSample() {
        var table = new StringBuilder(estimates("steel 45", "handbook"));
        MeasuredCut.materials().forEach(material -> table.append(estimates(material, "kienzle")));
        return table.toString();
    }

    private static String estimates(String material, String law) {
        List<MeasuredCut> cuts = MeasuredCut.on(material);
        Function<MeasuredCut, Lab> lab = cut -> cut.fromNames(law);
        ToDoubleFunction<MeasuredCut> force = cut -> lab.apply(cut).value("Pz0") / cut.force();
        long low = cuts.stream().mapToDouble(force).filter(ratio -> ratio < 1).count();
        boolean handbook = law.equals("handbook");
        return row(
                material,
                "`" + law + "`",
                cuts.size(),
                range(cuts, MeasuredCut::speed),
                range(cuts, MeasuredCut::thickness),
                range(cuts, MeasuredCut::rake),
                error(cuts, force) + (handbook ? "; " + low + " are low" : ""),
                error(
                        cuts,
                        cut -> cut.rubbing(
                                        lab.apply(cut).value("Pz0"),
                                        lab.apply(cut).value("Pn0"))
                                / cut.rubbing()),
                handbook ? "" : error(cuts, cut -> lab.apply(cut).value("k") / cut.chipRatio()));
    }

    private static String leftOut() {
        var table = new StringBuilder();
        for (String material : MeasuredCut.materials()) {
            List<MeasuredCut> all = MeasuredCut.on(material);
            for (String study : all.stream().map(MeasuredCut::study).distinct().toList()) {
                List<MeasuredCut> cuts =
                        all.stream().filter(cut -> cut.study().equals(study)).toList();
                List<MeasuredCut> others = new ArrayList<>(all);
                others.removeAll(cuts);
                if (others.size() >= FEWEST_TO_FIT) {
                    var laws = new FittedLaws(others);
                    table.append(row(
                            material,
                            study,
                            cuts.size(),
                            error(cuts, cut -> laws.mainForce(cut) / cut.force()),
                            error(cuts, cut -> laws.rubbing(cut) / cut.rubbing()),
                            laws.chipRatio == null ? "" : error(cuts, cut -> laws.chipRatio(cut) / cut.chipRatio())));
                }
            }
        }
        return table.toString();
    }

    private static String temperatures() {
        var table = new StringBuilder();
        for (String method : List.of(
                "'manual'",
                "'refined'",
                "'field';'geometry';'orthogonal'",
                "'field';'geometry';'orthogonal';'friction';'uniform'")) {
            String name = "`" + method.split("'")[1] + "`" + (method.contains("uniform") ? ", uniform friction" : "");
            table.append(temperature(name, "the names alone", cut -> fitted(cut).with("'method';" + method)));
            table.append(temperature(
                    name, "the measured forces", cut -> cut.withMeasuredForces().with("'method';" + method)));
        }
        return table
                + temperature(
                        "`refined`",
                        "the names alone, with VK8",
                        cut -> fitted(cut).with("'tool';'VK8'"));
    }

    private static String againstFullSolution() {
        List<FullSolution> cuts = FullSolution.of("ordinary");
        List<FullSolution> worn = cuts.stream().filter(FullSolution::isWorn).toList();
        return Stream.of("manual", "refined", "field")
                .map(method -> row(
                        "`" + method + "`",
                        span(cuts, method, "theta1"),
                        span(worn, method, "theta2"),
                        span(cuts, method, "theta_max"),
                        span(cuts, method, "q1"),
                        worn.stream()
                                        .filter(cut -> cut.error(method, "q2") < -1)
                                        .count() + " of " + worn.size()))
                .collect(joining());
    }

    private static String span(List<FullSolution> cuts, String method, String name) {
        var errors =
                cuts.stream().mapToDouble(cut -> 100 * cut.error(method, name)).summaryStatistics();
        return (method.equals("field") ? "%+.1f to %+.1f" : "%+.0f to %+.0f")
                .formatted(errors.getMin(), errors.getMax())
                .replace('-', '−');
    }

    private static String temperature(String method, String from, Function<MeasuredCut, Lab> lab) {
        ToDoubleFunction<MeasuredCut> ratio = cut -> MeasuredCut.celsius(lab.apply(cut)) / cut.celsius();
        double worst = THERMOCOUPLE.stream()
                .mapToDouble(ratio)
                .map(share -> Math.abs(share - 1))
                .max()
                .orElseThrow();
        return row(method, from, THERMOCOUPLE.size(), error(THERMOCOUPLE, ratio), percent(worst));
    }

    private static String studies() {
        return MeasuredCut.ALL.stream()
                .map(MeasuredCut::study)
                .distinct()
                .map(ValidationPageTest::study)
                .collect(joining());
    }

    private static String study(String name) {
        List<MeasuredCut> cuts =
                MeasuredCut.ALL.stream().filter(cut -> cut.study().equals(name)).toList();
        List<String> ways = cuts.stream().map(MeasuredCut::readFrom).toList();
        return row(
                name,
                cuts.stream().map(MeasuredCut::work).distinct().collect(joining(", ")),
                cuts.get(0).source(),
                ways.stream()
                        .distinct()
                        .map(way -> ways.stream().filter(way::equals).count() + " "
                                + way.replaceFirst("^the ", "from the "))
                        .collect(joining("; ")));
    }

    /** The mean absolute error; empty if nothing was measured. */
    private static String error(List<MeasuredCut> cuts, ToDoubleFunction<MeasuredCut> ratio) {
        return cuts.stream()
                .mapToDouble(ratio)
                .filter(Double::isFinite)
                .map(share -> Math.abs(share - 1))
                .average()
                .stream()
                .mapToObj(ValidationPageTest::percent)
                .collect(joining());
    }

    private static String percent(double share) {
        return Math.round(100 * share) + " %";
    }

    private static String range(List<MeasuredCut> cuts, ToDoubleFunction<MeasuredCut> value) {
        var all = cuts.stream().mapToDouble(value).summaryStatistics();
        return plain(all.getMin()) + (all.getMin() == all.getMax() ? "" : " to " + plain(all.getMax()));
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString().replace('-', '−');
    }

    private static String row(Object... cells) {
        return List.of(cells).stream().map(String::valueOf).collect(joining(" | ", "| ", " |\n"));
    }
}
