package org.heatsheet.calc.panel;

import com.sun.star.sheet.XCellRangeReferrer;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.table.CellRangeAddress;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.heatsheet.calc.calls.DirectCalls;
import org.heatsheet.calc.calls.ExplainedCall;
import org.heatsheet.calc.calls.Finding;
import org.heatsheet.calc.calls.SelectedFormula;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.calc.office.Ranges;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.cells.ErrorNumbers;
import org.heatsheet.model.Remark;

/** Collects the warnings and refusals of the HeatSheet results in view. It makes no copy of the document. */
final class ViewSurvey {
    private static final long TURN_NANOS = TimeUnit.MILLISECONDS.toNanos(20);
    /** All its turns together. */
    private static final long MOST_NANOS = TimeUnit.SECONDS.toNanos(2);

    /** The named cell in which a workbook gives its verdict, on whichever sheet. */
    private static final String STATUS = "Status";

    /** A message, and the first cell that has it. */
    static final class Alert {
        final CellPosition place;
        final String message;
        final boolean isRefusal;

        Alert(CellPosition place, String message, boolean isRefusal) {
            this.place = place;
            this.message = message;
            this.isRefusal = isRefusal;
        }

        /** Messages that differ only in their numbers count as one. */
        String wording() {
            return Finding.wording(message);
        }
    }

    private final CalcWindow window;
    private final CalcDocument document;
    private final DirectCalls direct;
    private final List<CellRangeAddress> view;
    private final Deque<CellPosition> open = new ArrayDeque<>();
    private final Map<String, Alert> byWording = new LinkedHashMap<>();
    private long spent;

    ViewSurvey(CalcWindow window) {
        this.window = window;
        document = window.documentAsItIs();
        direct = new DirectCalls(window.context, document);
        view = window.inView();
        view.forEach(pane -> open.addAll(CalcDocument.formulasIn(document.range(pane), CalcDocument.ANY_RESULT)));
    }

    /** False once it is done. */
    boolean takeTurn() {
        long start = System.nanoTime();
        while (!open.isEmpty() && System.nanoTime() - start < TURN_NANOS) {
            look(new SelectedFormula(window, direct, open.pop()));
        }
        spent += System.nanoTime() - start;
        return !open.isEmpty() && spent < MOST_NANOS;
    }

    private void look(SelectedFormula formula) {
        if (!formula.callsHeatSheet()) {
            return;
        }
        if (formula.showsRefusal()) {
            int error = document.cell(formula.place).getError();
            note(new Alert(formula.place, ErrorNumbers.OF_THIS_RUN.explain(error), true));
        } else if (!formula.showsError() && !formula.isHidden()) {
            formula.callsWithoutCopy().orElse(Collections.emptyList()).stream()
                    // HEAT_CHECK and its like are asked for their verdict, and give it themselves.
                    .filter(call -> call.quantity().isPresent() && !call.givesError())
                    .forEach(call -> noteWarnings(formula.place, call));
        }
    }

    private void noteWarnings(CellPosition place, ExplainedCall call) {
        call.solution()
                .ifPresent(solution -> solution.remarks().stream()
                        .filter(remark -> remark.level == Remark.Level.WARNING)
                        .forEach(warning -> note(new Alert(place, MenuTexts.shown(warning.text), false))));
    }

    private void note(Alert alert) {
        byWording.putIfAbsent(alert.wording(), alert);
    }

    /** Those that no cell in view, and no workbook's status, puts in words. Refusals come first. */
    List<Alert> unshown() {
        List<Alert> alerts = new ArrayList<>(byWording.values());
        if (!alerts.isEmpty()) {
            String written = Finding.wording(writtenInView());
            // A refusal with several causes is parted by bars, and a cell may give each a line.
            alerts.removeIf(alert -> written.contains(alert.wording().split(" \\| ")[0]));
            alerts.sort((one, other) -> Boolean.compare(other.isRefusal, one.isRefusal));
        }
        return alerts;
    }

    private String writtenInView() {
        List<Object[][]> blocks = new ArrayList<>();
        view.forEach(pane -> blocks.add(document.values(pane)));
        XNamedRanges names = Uno.as(XNamedRanges.class, Uno.get(document.spreadsheet, "NamedRanges"));
        if (names.hasByName(STATUS)) {
            Object cells = Uno.as(XCellRangeReferrer.class, Uno.call(() -> names.getByName(STATUS)))
                    .getReferredCells();
            if (cells != null) {
                CellPosition first = CellPosition.firstOf(Ranges.address(cells));
                blocks.add(document.values(first.spanning(1, 1)));
            }
        }
        StringBuilder written = new StringBuilder();
        blocks.stream()
                .flatMap(Arrays::stream)
                .flatMap(Arrays::stream)
                .filter(String.class::isInstance)
                .forEach(text -> written.append(text).append('\n'));
        return written.toString();
    }
}
