package org.heatsheet.calc.calls;

import com.sun.star.table.CellRangeAddress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.heatsheet.calc.addin.RecordedCall;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.FormulaTokens;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.cells.Cell;

/** The formula of one cell, and the HeatSheet calls that it makes. */
public final class SelectedFormula {
    public final CalcDocument document;
    public final CellPosition place;
    /** All that the formula fills. */
    public final CellRangeAddress cells;

    private final CalcWindow window;
    private final DirectCalls direct;
    private final CellPosition first;
    private final boolean isArray;
    private final Term formula;

    /** The one under the cursor. */
    public SelectedFormula(CalcWindow window) {
        this(window, new DirectCalls(window.context, window.document()), window.cursor());
    }

    public SelectedFormula(CalcWindow window, DirectCalls direct, CellPosition place) {
        this.window = window;
        this.direct = direct;
        this.place = place;
        document = direct.document;
        Optional<CellRangeAddress> array = document.arrayAt(place);
        isArray = array.isPresent();
        cells = array.orElse(place.spanning(1, 1));
        first = CellPosition.firstOf(cells);
        formula = direct.read(first);
    }

    /** As the user would type it. */
    public String text() {
        return document.formula(first);
    }

    public boolean isArray() {
        return isArray;
    }

    /** By the protection of its sheet. */
    public boolean isHidden() {
        return document.hidesFormula(first);
    }

    public boolean showsError() {
        return document.cell(place).getError() != 0;
    }

    public boolean showsRefusal() {
        return CellErrors.isRefusal(document.cell(place).getError());
    }

    public String whyError() {
        return new ErrorTrail(document, new FormulaTokens(document)).explain(place);
    }

    /** The cells where its error arose, each with its reason. */
    public Map<CellPosition, String> errorSources() {
        ErrorTrail trail = new ErrorTrail(document, new FormulaTokens(document));
        Map<CellPosition, String> reasons = new LinkedHashMap<>();
        trail.sources(place).forEach(source -> reasons.put(source, trail.reasonWithRemedy(source)));
        return reasons;
    }

    /** For a cell that shows an error: what to type, if a wrong decimal mark would explain it. */
    public Optional<String> decimalRemedy() {
        Separators separators = Separators.of(document);
        return separators
                .corrected(text(), document.cell(place).getError())
                .map(corrected -> separators.complaint("").trim() + "\n" + MenuTexts.get("decimal.remedy", corrected));
    }

    public boolean callsHeatSheet() {
        return formula.callsHeatSheet;
    }

    /** As {@link #calls}, but it may be none. Empty if only a copy of the document can tell. */
    public Optional<List<ExplainedCall>> callsWithoutCopy() {
        return found(direct.evaluate(formula, first, isArray));
    }

    /** For a cell that shows no error. The call whose result the cell shows comes first, if there is one. */
    public List<ExplainedCall> calls() {
        if (isHidden()) {
            throw MenuTexts.refusal("explain.hidden", place.toString());
        }
        List<ExplainedCall> calls = callsWithoutCopy().orElseGet(this::callsByCopy);
        if (calls.isEmpty()) {
            throw MenuTexts.refusal("explain.notCalled", place.toString());
        }
        return calls;
    }

    /** A call that gives what the cell shows explains it, whatever else is left unknown. */
    private Optional<List<ExplainedCall>> found(Evaluation evaluation) {
        List<ExplainedCall> calls = new ArrayList<>();
        List<RecordedCall> seen = new ArrayList<>();
        Cell shown = direct.shownIn(place);
        for (CallSite site : evaluation.sites) {
            if (site.call != null && !seen.contains(site.call)) {
                ExplainedCall call = new ExplainedCall(site.call, site, cells, place, shown);
                if (site.isCertain || call.isShown()) {
                    seen.add(site.call);
                    calls.add(call);
                }
            }
        }
        boolean enough = evaluation.isComplete() || calls.stream().anyMatch(ExplainedCall::isShown);
        return enough ? Optional.of(shownFirst(calls)) : Optional.empty();
    }

    /** It costs as much as saving and opening the document. */
    public List<ExplainedCall> callsByCopy() {
        return window.busy(MenuTexts.get("explain.busy"), this::replayed);
    }

    private List<ExplainedCall> replayed() {
        Evaluation evaluation = direct.evaluate(formula, first, isArray);
        Cell shown = direct.shownIn(place);
        try (Replay replay = new Replay(window, document)) {
            return shownFirst(replay.callsOf(cells).stream()
                    .map(call -> new ExplainedCall(call, onlySite(evaluation, call), cells, place, shown))
                    .collect(Collectors.toList()));
        }
    }

    /** Null unless the formula has the call's function in just one place. */
    private static CallSite onlySite(Evaluation evaluation, RecordedCall call) {
        List<CallSite> sites = evaluation.sites.stream()
                .filter(site -> site.function == call.function)
                .collect(Collectors.toList());
        return sites.size() == 1 ? sites.get(0) : null;
    }

    private static List<ExplainedCall> shownFirst(List<ExplainedCall> calls) {
        // Of nested calls with one result, the last is the outermost.
        int chosen = calls.size() - 1;
        while (chosen >= 0 && !calls.get(chosen).isShown()) {
            chosen--;
        }
        for (int i = 0; chosen < 0 && i < calls.size(); i++) {
            chosen = calls.get(i).reachesCell() ? i : -1;
        }
        Collections.rotate(calls.subList(0, chosen + 1), 1);
        return calls;
    }
}
