package org.heatsheet.calc.office;

import com.sun.star.awt.MessageBoxButtons;
import com.sun.star.awt.MessageBoxResults;
import com.sun.star.awt.MessageBoxType;
import com.sun.star.awt.Toolkit;
import com.sun.star.awt.XMessageBox;
import com.sun.star.awt.XWindowPeer;
import com.sun.star.beans.PropertyValue;
import com.sun.star.container.XIndexAccess;
import com.sun.star.frame.Desktop;
import com.sun.star.frame.DispatchHelper;
import com.sun.star.frame.XDesktop2;
import com.sun.star.frame.XDispatchProvider;
import com.sun.star.frame.XFrame;
import com.sun.star.lang.XComponent;
import com.sun.star.sheet.XSpreadsheetDocument;
import com.sun.star.sheet.XSpreadsheetView;
import com.sun.star.sheet.XViewPane;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.task.XStatusIndicator;
import com.sun.star.task.XStatusIndicatorFactory;
import com.sun.star.ucb.SimpleFileAccess;
import com.sun.star.ucb.UniversalContentBroker;
import com.sun.star.ucb.XFileIdentifierConverter;
import com.sun.star.uno.XComponentContext;
import com.sun.star.view.XSelectionSupplier;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The window that a command was chosen in: its document, its cursor, and messages over it. */
public final class CalcWindow {
    /** In a view's data, the zoom, the active sheet and the tab bar's width come before the sheets. */
    private static final int FIELDS_BEFORE_SHEETS = 3;

    public final XComponentContext context;
    public final XDesktop2 desktop;
    /** Null if there is no window. */
    public final XFrame frame;

    /** The active one. */
    public CalcWindow(XComponentContext context) {
        this(context, Desktop.create(context).getActiveFrame());
    }

    public CalcWindow(XComponentContext context, XFrame frame) {
        this.context = context;
        this.frame = frame;
        desktop = Desktop.create(context);
    }

    /** False in a print preview, in another kind of document, and once it is closed. */
    public boolean showsCells() {
        return frame != null && Uno.as(XSpreadsheetView.class, frame.getController()) != null;
    }

    /** For a window that {@link #showsCells}. It leaves whatever is being typed alone. */
    public CalcDocument documentAsItIs() {
        return new CalcDocument(
                Uno.as(XSpreadsheetDocument.class, frame.getController().getModel()));
    }

    /** The document, with whatever is being typed in a cell entered first. */
    public CalcDocument document() {
        XSpreadsheetDocument document = frame == null
                ? null
                : Uno.as(XSpreadsheetDocument.class, frame.getController().getModel());
        if (document == null) {
            throw MenuTexts.refusal("menu.noCell");
        }
        dispatch(".uno:AcceptFormula");
        return new CalcDocument(document);
    }

    /** Runs a command as a menu item would. */
    public void dispatch(String url) {
        DispatchHelper.create(context)
                .executeDispatch(Uno.as(XDispatchProvider.class, frame), url, "", 0, new PropertyValue[0]);
    }

    /** The cell under the cursor. The selection would not do: it may be many ranges, or a chart. */
    public CellPosition cursor() {
        if (!showsCells()) {
            throw MenuTexts.refusal("menu.noCell");
        }
        String[] view = frame.getController().getViewData().toString().split(";");
        int sheet = Integer.parseInt(view[1]);
        String[] position = view[FIELDS_BEFORE_SHEETS + sheet].split("[/+]");
        return new CellPosition(sheet, Integer.parseInt(position[0]), Integer.parseInt(position[1]));
    }

    /** Selects a range, on any sheet that is not hidden, and scrolls to it. */
    public void goTo(CalcDocument document, CellRangeAddress range) {
        Uno.as(XSpreadsheetView.class, frame.getController()).setActiveSheet(document.sheets.get(range.Sheet));
        Uno.as(XSelectionSupplier.class, frame.getController()).select(document.range(range));
    }

    /** The cells in sight: a range for each part of a split or frozen window. */
    public List<CellRangeAddress> inView() {
        XIndexAccess panes = Uno.as(XIndexAccess.class, frame.getController());
        return IntStream.range(0, panes.getCount())
                .mapToObj(i -> Uno.as(XViewPane.class, Uno.call(() -> panes.getByIndex(i)))
                        .getVisibleRange())
                .collect(Collectors.toList());
    }

    /** Scrolls a range's first row to the top if its last is out of sight, and its columns likewise. */
    public void bringIntoView(CellRangeAddress range) {
        XViewPane pane = Uno.as(XViewPane.class, frame.getController());
        if (pane.getVisibleRange().EndRow <= range.EndRow) {
            pane.setFirstVisibleRow(range.StartRow);
        }
        if (pane.getVisibleRange().EndColumn < range.EndColumn) {
            pane.setFirstVisibleColumn(range.StartColumn);
        }
    }

    public XComponent load(String url, PropertyValue... options) {
        XComponent document = Uno.call(() -> desktop.loadComponentFromURL(url, "_blank", 0, options));
        if (document == null) {
            throw new IllegalStateException("Calc could not load " + url);
        }
        return document;
    }

    public boolean exists(String url) {
        return Uno.call(() -> SimpleFileAccess.create(context).exists(url));
    }

    /** A file's URL as the system writes it. */
    public String path(String url) {
        String path = Uno.as(
                        XFileIdentifierConverter.class,
                        UniversalContentBroker.create(context).queryContentProvider("file:///"))
                .getSystemPathFromFileURL(url);
        return path.isEmpty() ? url : path;
    }

    /** Says in the status bar what is going on. */
    public <T> T busy(String message, Supplier<T> work) {
        XStatusIndicator status = Uno.as(XStatusIndicatorFactory.class, frame).createStatusIndicator();
        status.start(message, 1);
        try {
            return work.get();
        } finally {
            status.end();
        }
    }

    public void tell(String message) {
        show(MessageBoxType.INFOBOX, MessageBoxButtons.BUTTONS_OK, message);
    }

    public void warn(String message) {
        show(MessageBoxType.WARNINGBOX, MessageBoxButtons.BUTTONS_OK, message);
    }

    public boolean confirms(String question) {
        int buttons = MessageBoxButtons.BUTTONS_YES_NO | MessageBoxButtons.DEFAULT_BUTTON_NO;
        return show(MessageBoxType.QUERYBOX, buttons, question) == MessageBoxResults.YES;
    }

    /** Null if there is no window. */
    public XWindowPeer peer() {
        return frame == null ? null : Uno.as(XWindowPeer.class, frame.getContainerWindow());
    }

    private short show(MessageBoxType type, int buttons, String message) {
        XMessageBox box = Toolkit.create(context).createMessageBox(peer(), type, buttons, "HeatSheet", message);
        try {
            return box.execute();
        } finally {
            Uno.as(XComponent.class, box).dispose();
        }
    }
}
