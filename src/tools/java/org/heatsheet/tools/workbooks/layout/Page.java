package org.heatsheet.tools.workbooks.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heatsheet.tools.workbooks.odf.Area;
import org.heatsheet.tools.workbooks.odf.Document;
import org.heatsheet.tools.workbooks.odf.Paper;
import org.heatsheet.tools.workbooks.odf.Sheet;
import org.heatsheet.tools.workbooks.odf.Style;
import org.heatsheet.tools.workbooks.odf.StyledCell;

/** A sheet: a title and some lines across its top, then panes side by side, each a stack of blocks. */
public final class Page {
    private static final double GUTTER = 0.5;
    private static final double TWO_LINES = 0.68;

    private final String name;
    private final String title;
    private final List<Block> lines = new ArrayList<>();
    private final List<List<Block>> panes = new ArrayList<>();
    private boolean printed = true;
    private boolean early;
    private boolean locked;
    private boolean followsCase = true;

    Page(String name, String title) {
        this.name = name;
        this.title = title;
    }

    /** A line under the title that says what the sheet shows, but not what to conclude from it. */
    public Page note(String text) {
        return across(new Note(text, Style.NOTE));
    }

    public Page across(Block line) {
        lines.add(line);
        return this;
    }

    /** It is no part of the report, and so may be wider than the paper. */
    public Page unprinted() {
        printed = false;
        return this;
    }

    /** Its formulas cannot be typed over, until the protection is lifted. A page with a table to drag stays open. */
    public Page protect() {
        locked = true;
        return this;
    }

    /** It stands right after the theory. Describe it after any page whose table its charts draw. */
    public Page shownEarly() {
        early = true;
        return this;
    }

    /** Its name, if it is shown early. */
    Stream<String> earlyName() {
        return early ? Stream.of(name) : Stream.empty();
    }

    /** It does not depend on the main case, so a refusal of that is not repeated here. */
    public Page standingAlone() {
        followsCase = false;
        return this;
    }

    /** A table that can be dragged down must come last in its pane. */
    public Page pane(Block... blocks) {
        panes.add(List.of(blocks));
        return this;
    }

    /** A table, and its charts one above the other beside it. */
    public void plot(FormulaTable table, Chart... charts) {
        int rows = charts.length == 1 ? 24 : 15;
        pane(table);
        pane(List.of(charts).stream().map(chart -> Charts.of(rows, chart)).toArray(Block[]::new));
    }

    Stream<Block> blocks() {
        return Stream.concat(lines.stream(), panes.stream().flatMap(List::stream));
    }

    /** Adds what it shows to a lab's report, unless it is unprinted. */
    void report(Paper paper) {
        blocks().filter(block -> printed && !(block instanceof WorkingTable))
                .forEach(block -> block.report(paper, title));
    }

    /** {@code byline} stands under the title of each printed page. In a workbook that is {@code reported}, none prints. */
    void addTo(Document document, List<Block> byline, boolean reported) {
        List<List<Double>> paneWidths = paneWidths();
        List<Double> widths = new ArrayList<>();
        for (List<Double> pane : paneWidths) {
            widths.addAll(pane);
            widths.add(GUTTER);
        }
        Sheet sheet = document.addSheet(name, widths.subList(0, widths.size() - 1));
        Area whole = sheet.origin();
        sheet.put(whole, new StyledCell(title, Style.TITLE));
        int top = 1 + stack(sheet, whole.part(1, 0, 1, whole.columns()), printed && !reported ? byline : List.of(), 0);
        sheet.repeat(whole.cell(top - 1, 0));
        top += stack(sheet, whole.part(top, 0, 1, whole.columns()), linesWithHint(), 0);
        Area errorLine = whole.part(top, 0, 1, whole.columns());
        // The front page has no room to spare, and no need of the line.
        top += blocks().anyMatch(Welcome.class::isInstance) ? 0 : 1;
        int left = 0;
        for (int i = 0; i < panes.size(); i++) {
            int columns = paneWidths.get(i).size();
            stack(sheet, whole.part(top, left, 1, columns), panes.get(i), 1);
            left += columns + 1;
        }
        if (top > errorLine.row()) {
            explainErrors(sheet, errorLine);
        }
        if (!printed || reported) {
            sheet.leaveUnprinted();
        }
        if (locked && !drags()) {
            sheet.protect();
        }
    }

    private boolean drags() {
        return blocks().anyMatch(block -> block instanceof FormulaTable table && table.isDraggable());
    }

    private List<Block> linesWithHint() {
        boolean hinted = lines.stream().anyMatch(line -> line instanceof Note note && note.style() == Style.HINT);
        return drags() && !hinted
                ? Stream.concat(lines.stream(), Stream.of(Note.hint("@hint.sweep")))
                        .toList()
                : lines;
    }

    private static int stack(Sheet sheet, Area top, List<Block> blocks, int gap) {
        int down = 0;
        for (Block block : blocks) {
            down += block.draw(sheet, top.part(down, 0, 1, top.columns())) + gap;
        }
        return down;
    }

    /** The line above the panes is empty until the case is refused or a table holds an error or a warning, and then says why. */
    private void explainErrors(Sheet sheet, Area line) {
        String reasons = blocks().flatMap(block -> block.formulas().stream())
                .map(area -> "HEAT_WHY(" + area.fixed() + ")")
                .collect(Collectors.joining("&"));
        String said = blocks().flatMap(block -> block.warnings().stream())
                .findFirst()
                .map(flags -> "IF(%1$s='';%2$s;%1$s)".formatted(reasons, Flags.first(flags.fixed())))
                .orElse(reasons.isEmpty() ? "''" : reasons);
        String own = reasons.isEmpty() ? said : "IF(ISERROR(HEAT_VERSION());'@install';" + said + ")";
        sheet.height(line, TWO_LINES);
        if (followsCase) {
            sheet.put(line, new StyledCell("=IF(Status_level=3;'@seeTask '&Status;" + own + ")", Style.ALARM));
        } else if (!reasons.isEmpty()) {
            sheet.put(line, new StyledCell("=" + own, Style.ALARM));
        }
    }

    /** A pane of charts and notes takes the width that is left. If there is none, all columns stretch to the page. */
    private List<List<Double>> paneWidths() {
        List<List<Double>> needed = panes.stream()
                .map(pane -> pane.stream()
                        .map(Block::widths)
                        .max(Comparator.comparingInt(List::size))
                        .orElseThrow())
                .toList();
        double room = Sheet.WIDTH - GUTTER * (panes.size() - 1);
        double taken = needed.stream()
                .flatMap(List::stream)
                .mapToDouble(Double::doubleValue)
                .sum();
        double stretch = needed.stream().anyMatch(List::isEmpty) || !printed && taken > room ? 1 : room / taken;
        return needed.stream()
                .map(pane -> pane.isEmpty()
                        ? List.of(room - taken)
                        : pane.stream().map(width -> width * stretch).toList())
                .toList();
    }
}
