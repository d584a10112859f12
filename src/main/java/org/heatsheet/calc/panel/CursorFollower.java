package org.heatsheet.calc.panel;

import com.sun.star.document.DocumentEvent;
import com.sun.star.document.XDocumentEventBroadcaster;
import com.sun.star.document.XDocumentEventListener;
import com.sun.star.lang.DisposedException;
import com.sun.star.lang.EventObject;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.util.XModifyBroadcaster;
import com.sun.star.util.XModifyListener;
import com.sun.star.view.XSelectionChangeListener;
import com.sun.star.view.XSelectionSupplier;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import org.heatsheet.calc.calls.DirectCalls;
import org.heatsheet.calc.calls.ExplainedCall;
import org.heatsheet.calc.calls.SelectedFormula;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.text.Faults;

/** Decides which cell a panel tells of, and tells of it again when the cursor moves or the document changes. */
final class CursorFollower implements XSelectionChangeListener, XModifyListener, XDocumentEventListener {
    /** Lets a held arrow key, or a macro's thousand edits, pass without a page for each. */
    private static final int PAUSE_MILLIS = 15;

    final CalcWindow window;
    private final BiConsumer<List<Line>, Boolean> display;
    private final XSelectionSupplier view;
    private final XModifyBroadcaster document;

    private volatile boolean waiting;
    private volatile boolean changed = true;
    private boolean behind;
    private boolean working;
    private boolean stopped;

    private CellPosition cursor;
    private CellPosition place;
    private CellPosition displayed;
    private int chosenCall;
    /** What a copy of the document has told of this cell; null if none was made since the last change. */
    private List<ExplainedCall> fromCopy;
    /** A recalculation is no change, but may give the cell another value than the copy had. */
    private double valueAtCopy;
    /** After a click on an input, the result stays on show while the cursor is among these. */
    private List<CellRangeAddress> inputs = Collections.emptyList();

    /** {@code display} is given the lines, and whether they are about another cell than the last. */
    CursorFollower(CalcWindow window, BiConsumer<List<Line>, Boolean> display) {
        this.window = window;
        this.display = display;
        view = Uno.as(XSelectionSupplier.class, window.frame.getController());
        document = Uno.as(XModifyBroadcaster.class, window.frame.getController().getModel());
    }

    void start() {
        if (view != null) {
            view.addSelectionChangeListener(this);
        }
        document.addModifyListener(this);
        Uno.as(XDocumentEventBroadcaster.class, document).addDocumentEventListener(this);
        refreshSoon();
    }

    void stop() {
        if (!stopped) {
            stopped = true;
            if (view != null) {
                view.removeSelectionChangeListener(this);
            }
            document.removeModifyListener(this);
            Uno.as(XDocumentEventBroadcaster.class, document).removeDocumentEventListener(this);
        }
    }

    @Override
    public void selectionChanged(EventObject event) {
        schedule();
    }

    @Override
    public void modified(EventObject event) {
        // Saving for a copy is no edit.
        fromCopy = working ? fromCopy : null;
        refreshSoon();
    }

    @Override
    public void documentEventOccured(DocumentEvent event) {
        if ("OnPrepareViewClosing".equals(event.EventName) && !stopped && window.showsCells()) {
            Deck.remember(window);
        }
    }

    @Override
    public void disposing(EventObject event) {
        stopped = true;
    }

    void refreshSoon() {
        changed = true;
        schedule();
    }

    /** For a panel that is on show again, after changes that it let pass. */
    void catchUp() {
        if (behind) {
            behind = false;
            schedule();
        }
    }

    private void schedule() {
        if (!waiting && !behind) {
            waiting = true;
            Later.run(window.context, PAUSE_MILLIS, () -> {
                waiting = false;
                behind = !stopped && window.showsCells() && !Deck.isOpen(window);
                if (!behind) {
                    follow(false);
                }
            });
        }
    }

    /** Tells of the cell under the cursor at once, through a copy of the document if nothing else can. */
    void explainCursor() {
        inputs = Collections.emptyList();
        explain();
    }

    void explain() {
        behind = false;
        changed = true;
        follow(true);
    }

    void choose(int call) {
        chosenCall = call;
        show(false);
    }

    /** The result stays on show while the cursor is in {@code keeping}. */
    void goTo(CellRangeAddress cells, List<CellRangeAddress> keeping) {
        CalcDocument now = window.documentAsItIs();
        if (now.isHidden(cells.Sheet)) {
            window.tell(MenuTexts.get("check.hiddenSheet", now.nameOf(cells)));
            return;
        }
        inputs = keeping;
        window.goTo(now, cells);
        window.frame.getComponentWindow().setFocus();
    }

    /** Null unless the cursor has left the cell on show for one of its inputs. */
    CellPosition cursorAway() {
        return cursor.equals(place) ? null : cursor;
    }

    int chosenCall() {
        return chosenCall;
    }

    private void follow(boolean mayCopy) {
        if (stopped || working) {
            return;
        }
        if (!window.showsCells()) {
            display.accept(Collections.singletonList(new Line(Line.Look.TEXT, MenuTexts.get("menu.noCell"))), true);
            return;
        }
        CellPosition now = window.cursor();
        if (now.equals(cursor) && !changed) {
            return;
        }
        cursor = now;
        if (!now.equals(place) && inputs.stream().noneMatch(now::isIn)) {
            place = now;
            inputs = Collections.emptyList();
            chosenCall = 0;
            fromCopy = null;
        }
        changed = false;
        show(mayCopy);
    }

    private void show(boolean mayCopy) {
        List<Line> lines;
        // Making a copy lets Calc run its other errands, this among them.
        working = true;
        try {
            lines = page(mayCopy);
        } catch (DisposedException closed) {
            return;
        } catch (RuntimeException | OutOfMemoryError failure) {
            // Calc would swallow it, and leave the last cell's page on show.
            String message = MenuTexts.get("panel.failed", Faults.describe(failure));
            lines = Collections.singletonList(new Line(Line.Look.REFUSAL, message));
        } finally {
            working = false;
        }
        if (!stopped) {
            display.accept(lines, !place.equals(displayed));
            displayed = place;
        }
    }

    private List<Line> page(boolean mayCopy) {
        DirectCalls direct = new DirectCalls(window.context, window.documentAsItIs());
        SelectedFormula formula = new SelectedFormula(window, direct, place);
        double value = formula.document.cell(place).getValue();
        fromCopy = Double.compare(value, valueAtCopy) == 0 ? fromCopy : null;
        CellPage page = new CellPage(this, direct, formula, fromCopy);
        if (mayCopy && page.needsCopy()) {
            fromCopy = formula.callsByCopy();
            valueAtCopy = value;
            page = new CellPage(this, direct, formula, fromCopy);
        }
        return page.lines;
    }
}
