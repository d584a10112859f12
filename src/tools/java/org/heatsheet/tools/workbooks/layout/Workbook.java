package org.heatsheet.tools.workbooks.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.heatsheet.text.Language;
import org.heatsheet.tools.workbooks.odf.Area;
import org.heatsheet.tools.workbooks.odf.Document;
import org.heatsheet.tools.workbooks.odf.Paper;
import org.heatsheet.tools.workbooks.odf.Sheet;
import org.heatsheet.tools.workbooks.odf.Style;
import org.heatsheet.tools.workbooks.odf.Translation;

/**
 * The description of a workbook, in no language: a front page that states the task, the theory, a page for each table,
 * and Setup. Its texts are in the bundle of its own name, which has at least the keys title and aim.
 */
public final class Workbook {
    /** The sheets that a workbook prints in place of its pages. */
    public interface Printout {
        /** Its sheets stand from {@code place} on. The last two write the steps, and the pages' tables and figures. */
        void addTo(Document document, int place, String workbook, Consumer<Paper> working, Consumer<Paper> pages);

        /** What it needs on Setup. */
        Ledger ledger(Translation words);
    }

    private static final String FRONT = "@task.name";
    private static final String THEORY = "@theory.name";
    /** What is left of a 768-pixel screen under the title, the aim, the byline and the status. */
    private static final int ROWS_IN_VIEW = 21;

    private final Page front;
    private final List<Page> pages = new ArrayList<>();
    private final List<Ledger> ledgers = new ArrayList<>();
    private final List<String> bundles = new ArrayList<>(List.of("layout"));
    /** Null in a workbook that is no report. */
    private final Byline byline;

    private final List<String> departures = new ArrayList<>();

    /** Null unless the workbook prints as a report. */
    private Printout report;

    private int reportPlace;
    private WorkingTable working;
    private String lastStep = "";
    private Consumer<CaseBlock> onceCaseIsKnown = block -> {};

    private Workbook(String use, Byline byline) {
        this.byline = byline;
        front = new Page(FRONT, "@title").note("@aim").across(new Welcome(use));
        if (byline != null) {
            front.across(byline);
        }
    }

    public Workbook() {
        this("@hint.use", new Byline(false));
    }

    /** One whose case comes from a table of variants. */
    public static Workbook withVariants() {
        return new Workbook("@hint.variants", new Byline(true));
    }

    /** One with no case, and so no byline, theory or Setup. */
    public static Workbook withoutCase() {
        return new Workbook("@hint.use", null);
    }

    /** Another bundle of texts, which several workbooks share. */
    public Workbook sharing(String bundle) {
        bundles.add(bundle);
        return this;
    }

    public Page front() {
        return front;
    }

    /** The usual front page, which fits a small screen. {@code remarks} stand under the case. */
    public void front(Status status, CaseBlock inputs, Results results, Chart chart, Block... remarks) {
        onceCaseIsKnown.accept(inputs);
        front.protect();
        Block resultsAndChart = new Block() {
            @Override
            public List<Double> widths() {
                return results.widths();
            }

            @Override
            public int draw(Sheet sheet, Area top) {
                int rows = results.draw(sheet, top);
                return rows + Charts.of(ROWS_IN_VIEW - rows, chart).draw(sheet, top.part(rows, 0, 1, top.columns()));
            }
        };
        front.across(status)
                .pane(Stream.concat(Stream.of(inputs), Stream.of(remarks)).toArray(Block[]::new))
                .pane(resultsAndChart);
    }

    /** A page with the texts KEY.name, KEY.title and KEY.note. */
    public Page page(String key) {
        return page("@" + key + ".name", "@" + key + ".title").note("@" + key + ".note");
    }

    public Page page(String name, String heading) {
        Page page = new Page(name, heading);
        pages.add(page);
        return page;
    }

    /**
     * The worked solution of the call {@code inputs}. It has a row for each step of the front page's case, and of its
     * variations, such as "shape=pipe a=".
     */
    public void working(String model, String inputs, String... variations) {
        Page page = page("@working.name", "@working.title").across(Note.hint("@hint.working"));
        onceCaseIsKnown = block -> {
            working = new WorkingTable(
                    model,
                    inputs,
                    new StepRows(CaseBlock.modelNamed(model), block, List.of(variations)).endingAt(lastStep),
                    report != null);
            page.pane(working);
        };
        ledgers.add(0, WorkingTable.forTheTeacher());
    }

    /** The workbook prints as this report of the pages so far, whose tables get flags. To be said before {@link #front}. */
    public void printAs(Printout printed) {
        report = printed;
        reportPlace = pages.size() + 1;
        pages.stream()
                .flatMap(Page::blocks)
                .filter(FormulaTable.class::isInstance)
                .forEach(table -> Flags.addFound((FormulaTable) table));
    }

    /** The theory tells of these, from the texts departure.KEY. */
    public void departs(String... keys) {
        departures.addAll(List.of(keys));
    }

    /** The working stops at this step, since the model's later ones are another workbook's subject. */
    public void endWorkingAt(String step) {
        lastStep = step;
    }

    public void setUp(Ledger ledger) {
        ledgers.add(ledger);
    }

    /** The names of the sheets that must be moved to the front once the flat file is open, in their order. */
    public List<String> firstSheets(String name, Language language) {
        return Stream.concat(
                        byline == null ? Stream.of(FRONT) : Stream.of(FRONT, THEORY),
                        pages.stream().flatMap(Page::earlyName))
                .map(words(name, language)::say)
                .toList();
    }

    private Translation words(String name, Language language) {
        return new Translation(
                language, Stream.concat(bundles.stream(), Stream.of(name)).toList());
    }

    /**
     * As a flat OpenDocument file, with the front page last: there a chart can only use sheets that were read before
     * it.
     */
    public String xml(String name, Language language) {
        return document(name, language).xml();
    }

    public Document document(String name, Language language) {
        Translation words = words(name, language);
        Document document = new Document("@title", words);
        List<Page> all = new ArrayList<>(pages);
        if (byline != null) {
            all.add(0, new Page(THEORY, "@theory.title").standingAlone().pane(new Theory(name, departures)));
            all.add(setup(words));
        }
        all.forEach(
                page -> page.addTo(document, byline == null ? List.of() : List.of(byline.repeated()), report != null));
        front.addTo(document, List.of(), report != null);
        if (report != null) {
            report.addTo(
                    document,
                    reportPlace,
                    name,
                    paper -> working.report(paper, ""),
                    paper -> pages.forEach(page -> page.report(paper)));
        }
        return document;
    }

    private Page setup(Translation words) {
        Stream<Ledger> ofBlocks = Stream.concat(Stream.of(front), pages.stream())
                .flatMap(Page::blocks)
                .flatMap(block -> block.ledgers().stream());
        return new Page("@setup.name", "@setup.title")
                .across(new Note("@setup.note", Style.NOTE))
                .unprinted()
                .standingAlone()
                .pane(Stream.of(
                                ledgers.stream(),
                                ofBlocks,
                                Stream.ofNullable(report).map(printed -> printed.ledger(words)))
                        .flatMap(part -> part)
                        .toArray(Block[]::new));
    }
}
