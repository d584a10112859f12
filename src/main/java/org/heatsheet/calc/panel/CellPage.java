package org.heatsheet.calc.panel;

import com.sun.star.table.CellRangeAddress;
import com.sun.star.text.XTextRange;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.heatsheet.calc.calls.DirectCalls;
import org.heatsheet.calc.calls.ExplainedCall;
import org.heatsheet.calc.calls.SelectedFormula;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.calc.panel.Line.Look;
import org.heatsheet.catalogue.Catalogue;
import org.heatsheet.model.Model;
import org.heatsheet.model.ModelFunction;
import org.heatsheet.text.Text;

/** What the panel says of one cell. */
final class CellPage {
    private static final int LONGEST_FORMULA = 120;
    private static final int MOST_CALLS_LISTED = 12;

    final List<Line> lines = new ArrayList<>();

    private final CursorFollower follower;
    private final CalcWindow window;
    private final DirectCalls direct;
    private final SelectedFormula formula;
    private final String cell;
    private boolean needsCopy;

    /** {@code fromCopy} is null unless a copy of the document has told the formula's calls. */
    CellPage(CursorFollower follower, DirectCalls direct, SelectedFormula formula, List<ExplainedCall> fromCopy) {
        this.follower = follower;
        this.direct = direct;
        this.formula = formula;
        window = follower.window;
        cell = formula.place.toString();
        if (!formula.callsHeatSheet() && !formula.showsError()) {
            addStart();
            return;
        }
        addFormula();
        Optional<List<ExplainedCall>> calls =
                formula.isHidden() || fromCopy != null ? Optional.ofNullable(fromCopy) : formula.callsWithoutCopy();
        if (formula.showsError()) {
            addError(calls);
        } else if (formula.isHidden()) {
            add(Look.TEXT, "explain.hidden", cell);
        } else if (calls.isPresent()) {
            addCalls(calls.get());
        } else {
            offerCopy();
        }
    }

    /** Whether a copy of the document would tell more. */
    boolean needsCopy() {
        return needsCopy;
    }

    private void add(Look look, String key, String... arguments) {
        lines.add(new Line(look, MenuTexts.get(key, arguments)));
    }

    private void addStart() {
        add(Look.TEXT, "panel.nothing", cell);
        add(Look.HEADING, "panel.start");
        lines.add(command("insert", MenuTexts.get("menu.insert")));
        add(Look.DETAIL, "panel.start.insert");
        lines.add(command("reference", MenuTexts.get("menu.reference")));
        add(Look.DETAIL, "panel.start.reference");
        addBarSwitch();
        add(Look.HEADING, "panel.functions");
        for (Model model : Catalogue.named().values()) {
            lines.add(new Line(Look.TEXT, MenuTexts.shown(model.title())));
            lines.add(new Line(
                    Look.DETAIL,
                    model.functions().stream()
                            .filter(function -> !function.isPositional())
                            .map(ModelFunction::name)
                            .collect(Collectors.joining(", "))));
        }
    }

    private void addBarSwitch() {
        add(Look.HEADING, "panel.bar");
        boolean on = Settings.WARNING_BAR.isOn(window.context);
        add(Look.TEXT, on ? "panel.bar.on" : "panel.bar.off");
        lines.add(new Line(MenuTexts.get(on ? "bar.turnOff" : "bar.turnOn"), () -> WarningBar.turn(window, !on)));
    }

    private Line command(String name, String title) {
        return new Line(title.replace("~", ""), () -> window.dispatch(WarningBar.MENU + name));
    }

    private void addFormula() {
        if (follower.cursorAway() != null) {
            String from = address(formula.place.spanning(1, 1), follower.cursorAway());
            lines.add(new Line(MenuTexts.get("panel.back", from), () -> goTo(formula.place)));
        }
        if (!formula.isHidden()) {
            String text = formula.text();
            String start = Text.start(text, LONGEST_FORMULA);
            lines.add(new Line(Look.QUIET, cell + ":  " + start + (start.equals(text) ? "" : "…")));
        }
    }

    private void goTo(CellPosition place) {
        follower.goTo(place.spanning(1, 1), Collections.emptyList());
    }

    /** With its sheet's name, if it is seen from another. */
    private String address(CellRangeAddress cells, CellPosition from) {
        String full = formula.document.nameOf(cells);
        return cells.Sheet == from.sheet ? full.substring(full.lastIndexOf('.') + 1) : full;
    }

    private CallLines linesOf(ExplainedCall call) {
        return new CallLines(
                call, lines, cells -> address(cells, formula.place), cells -> follower.goTo(cells, call.sources()));
    }

    private static Optional<ExplainedCall> refused(Optional<List<ExplainedCall>> calls) {
        return calls.flatMap(all -> all.stream().filter(ExplainedCall::isShown).findFirst());
    }

    private void addError(Optional<List<ExplainedCall>> calls) {
        add(Look.HEADING, "panel.error", cell);
        Optional<ExplainedCall> own = refused(calls);
        if (own.isPresent()) {
            CallLines told = linesOf(own.get());
            told.addCauses();
            formula.decimalRemedy().ifPresent(remedy -> lines.add(new Line(Look.TEXT, remedy)));
            told.addTyped();
            return;
        }
        formula.errorSources().forEach(this::addSource);
        if (!calls.isPresent() && formula.showsRefusal() && !formula.isHidden()) {
            offerCopy();
        }
    }

    private void addSource(CellPosition source, String reason) {
        Optional<ExplainedCall> call = Optional.empty();
        if (!source.equals(formula.place)) {
            String text = MenuTexts.get("panel.inherited", cell, address(source.spanning(1, 1), formula.place));
            lines.add(new Line(text, () -> goTo(source)));
            SelectedFormula other = new SelectedFormula(window, direct, source);
            if (other.showsRefusal()
                    && !other.isHidden()
                    && !other.decimalRemedy().isPresent()) {
                call = refused(other.callsWithoutCopy());
            }
        }
        if (call.isPresent()) {
            linesOf(call.get()).addCauses();
        } else {
            lines.add(new Line(Look.REFUSAL, reason));
        }
    }

    private void offerCopy() {
        needsCopy = true;
        add(Look.TEXT, "panel.needsCopy");
        lines.add(new Line(MenuTexts.get("panel.makeCopy"), follower::explain));
    }

    private void addCalls(List<ExplainedCall> calls) {
        if (calls.isEmpty()) {
            add(Look.TEXT, "explain.notCalled", cell);
            return;
        }
        ExplainedCall call = calls.get(follower.chosenCall() < calls.size() ? follower.chosenCall() : 0);
        CallLines told = linesOf(call);
        told.addResult();
        if (!call.isShown() && call.quantity().isPresent()) {
            String shown = Uno.as(XTextRange.class, formula.document.cell(formula.place))
                    .getString();
            add(Look.QUIET, "panel.shows", cell, Text.start(shown, LONGEST_FORMULA));
        }
        call.wouldFill(CellPosition.firstOf(formula.cells)).ifPresent(this::addArrayAdvice);
        told.addWarnings();
        if (calls.size() > 1) {
            addChoice(calls, call);
        }
        if (told.addSolution()) {
            lines.add(command("working", MenuTexts.get("panel.insertWorking")));
        }
    }

    private void addArrayAdvice(CellRangeAddress needed) {
        if (needed.EndRow > formula.cells.EndRow || needed.EndColumn > formula.cells.EndColumn) {
            add(Look.WARNING, formula.isArray() ? "panel.shortArray" : "panel.plainEnter", CellPosition.nameOf(needed));
        }
    }

    private void addChoice(List<ExplainedCall> calls, ExplainedCall chosen) {
        add(Look.HEADING, "explain.choose", String.valueOf(calls.size()));
        for (int i = 0; i < Math.min(calls.size(), MOST_CALLS_LISTED); i++) {
            int index = i;
            ExplainedCall call = calls.get(i);
            String text = (i + 1) + ". "
                    + MenuTexts.get("explain.gives", call.function().name(), Text.start(call.value(), 40));
            lines.add(call == chosen ? new Line(Look.TEXT, text) : new Line(text, () -> follower.choose(index)));
        }
    }
}
