package org.heatsheet.calc.ui;

import com.sun.star.awt.ActionEvent;
import com.sun.star.awt.AsyncCallback;
import com.sun.star.awt.FontWeight;
import com.sun.star.awt.ItemEvent;
import com.sun.star.awt.PosSize;
import com.sun.star.awt.PushButtonType;
import com.sun.star.awt.Rectangle;
import com.sun.star.awt.Toolkit;
import com.sun.star.awt.UnoControlDialog;
import com.sun.star.awt.XActionListener;
import com.sun.star.awt.XButton;
import com.sun.star.awt.XCheckBox;
import com.sun.star.awt.XControl;
import com.sun.star.awt.XControlModel;
import com.sun.star.awt.XItemListener;
import com.sun.star.awt.XListBox;
import com.sun.star.awt.XReschedule;
import com.sun.star.awt.XUnoControlDialog;
import com.sun.star.awt.XWindow;
import com.sun.star.awt.XWindow2;
import com.sun.star.container.XNameContainer;
import com.sun.star.lang.EventObject;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.ui.dialogs.ExecutableDialogResults;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.Uno;

/** A modal dialog, filled from top to bottom. Sizes are in dialog units, in which a line of text is 8 high. */
public final class ModalDialog implements AutoCloseable {
    public static final int LINE = 9;
    public static final int LINES_DROPPED = 12;

    private static final int MARGIN = 6;
    private static final int GAP = 4;
    private static final int BUTTON_WIDTH = 56;
    private static final int BUTTON_HEIGHT = 14;

    private final CalcWindow window;
    private final XUnoControlDialog dialog;
    private final Object model;
    private final int width;
    private int top = MARGIN;
    private short controls;
    private int buttons;

    /** {@code width} is that of the controls. */
    public ModalDialog(CalcWindow window, String title, int width) {
        this.window = window;
        this.width = width;
        model = Uno.call(() -> window.context
                .getServiceManager()
                .createInstanceWithContext("com.sun.star.awt.UnoControlDialogModel", window.context));
        Uno.set(model, "Title", title);
        dialog = UnoControlDialog.create(window.context);
        dialog.setModel(Uno.as(XControlModel.class, model));
    }

    /** Adds a control under the last one. */
    public XControl add(String kind, int height) {
        XControl control = place(kind, new Rectangle(MARGIN, top, width, height));
        top += height + GAP;
        return control;
    }

    public XControl addLabel(String text, int lines) {
        XControl label = add("UnoControlFixedTextModel", lines * LINE);
        Uno.set(label.getModel(), "MultiLine", true);
        Uno.set(label.getModel(), "NoLabel", true);
        Uno.set(label.getModel(), "Label", text);
        return label;
    }

    /** A label in bold. */
    public XControl addHeadline(String text, int lines) {
        XControl label = addLabel(text, lines);
        Uno.set(label.getModel(), "FontWeight", FontWeight.BOLD);
        return label;
    }

    public XCheckBox addCheckBox(String label, Runnable onChange) {
        XControl control = add("UnoControlCheckBoxModel", LINE + 1);
        Uno.set(control.getModel(), "Label", label);
        XCheckBox box = Uno.as(XCheckBox.class, control);
        box.addItemListener(whenChosen(onChange));
        return box;
    }

    /** Text that can be scrolled and copied. */
    public XControl addText(String text, int lines) {
        XControl box = add("UnoControlEditModel", lines * LINE + GAP);
        for (String property : new String[] {"MultiLine", "ReadOnly", "AutoVScroll"}) {
            Uno.set(box.getModel(), property, true);
        }
        Uno.set(box.getModel(), "Text", text);
        return box;
    }

    /** A list of one line drops down. The first item is chosen. */
    public XListBox addList(List<String> items, int lines, IntConsumer onChoice) {
        XControl control = add("UnoControlListBoxModel", lines * LINE + GAP);
        Uno.set(control.getModel(), "Dropdown", lines == 1);
        XListBox list = Uno.as(XListBox.class, control);
        fill(list, items);
        list.addItemListener(whenChosen(() -> onChoice.accept(list.getSelectedItemPos())));
        return list;
    }

    /** Replaces a list's items, and chooses the first. */
    public static void fill(XListBox list, List<String> items) {
        Object model = Uno.as(XControl.class, list).getModel();
        Uno.set(model, "LineCount", (short) Math.min(items.size(), LINES_DROPPED));
        Uno.set(model, "StringItemList", items.toArray(new String[0]));
        Uno.set(model, "SelectedItems", new short[] {0});
    }

    /** A double click on an item does what the OK button does. */
    public void acceptOnDoubleClick(XListBox list) {
        list.addActionListener(whenActed(this::accept));
    }

    /** Buttons fill the last row from the right. */
    public XControl addButton(String label, PushButtonType type) {
        buttons++;
        int left = MARGIN + width + GAP - buttons * (BUTTON_WIDTH + GAP);
        XControl button =
                place("UnoControlButtonModel", new Rectangle(left, top + GAP / 2, BUTTON_WIDTH, BUTTON_HEIGHT));
        Uno.set(button.getModel(), "Label", label);
        Uno.set(button.getModel(), "PushButtonType", (short) type.getValue());
        Uno.set(button.getModel(), "DefaultButton", type == PushButtonType.OK);
        return button;
    }

    /** A button that leaves the dialog open. */
    public XControl addButton(String label, Runnable onPress) {
        XControl button = addButton(label, PushButtonType.STANDARD);
        Uno.as(XButton.class, button).addActionListener(whenActed(onPress));
        return button;
    }

    private static XItemListener whenChosen(Runnable action) {
        return new XItemListener() {
            @Override
            public void itemStateChanged(ItemEvent event) {
                action.run();
            }

            @Override
            public void disposing(EventObject event) {}
        };
    }

    private static XActionListener whenActed(Runnable action) {
        return new XActionListener() {
            @Override
            public void actionPerformed(ActionEvent event) {
                action.run();
            }

            @Override
            public void disposing(EventObject event) {}
        };
    }

    /**
     * Shows it, and does the work while it is open. That is on Calc's own thread, so the work must call {@link
     * #staysOpen} often. A failure closes the dialog and is thrown from here.
     */
    public void showWhile(Runnable work) {
        AtomicReference<Throwable> failure = new AtomicReference<>();
        AsyncCallback.create(window.context)
                .addCallback(
                        ignored -> {
                            try {
                                work.run();
                            } catch (RuntimeException | OutOfMemoryError thrown) {
                                failure.set(thrown);
                                accept();
                            }
                        },
                        0);
        showUntilClosed();
        if (failure.get() instanceof Error) {
            throw (Error) failure.get();
        }
        if (failure.get() != null) {
            throw (RuntimeException) failure.get();
        }
    }

    /** Lets the dialog paint itself and answer clicks; false once it has been closed. */
    public boolean staysOpen() {
        Uno.as(XReschedule.class, Toolkit.create(window.context)).reschedule();
        return dialog.getPeer() != null
                && Uno.as(XWindow2.class, dialog.getPeer()).isVisible();
    }

    /** Ends the dialog as its OK button does. */
    void accept() {
        dialog.endDialog(ExecutableDialogResults.OK);
    }

    /** Shows it until it is closed; true if by OK. */
    public boolean showUntilClosed() {
        Uno.set(model, "Width", width + 2 * MARGIN);
        Uno.set(model, "Height", top + GAP / 2 + BUTTON_HEIGHT + MARGIN);
        dialog.setVisible(false);
        dialog.createPeer(Toolkit.create(window.context), window.peer());
        Rectangle behind = Uno.as(XWindow.class, window.peer()).getPosSize();
        Rectangle own = dialog.getPosSize();
        int left = Math.max(0, (behind.Width - own.Width) / 2);
        dialog.setPosSize(left, Math.max(0, (behind.Height - own.Height) / 2), 0, 0, PosSize.POS);
        return dialog.execute() == ExecutableDialogResults.OK;
    }

    private XControl place(String kind, Rectangle area) {
        Object control =
                Uno.call(() -> Uno.as(XMultiServiceFactory.class, model).createInstance("com.sun.star.awt." + kind));
        Uno.set(control, "PositionX", area.X);
        Uno.set(control, "PositionY", area.Y);
        Uno.set(control, "Width", area.Width);
        Uno.set(control, "Height", area.Height);
        Uno.set(control, "TabIndex", controls);
        String name = "control" + controls++;
        Uno.run(() -> Uno.as(XNameContainer.class, model).insertByName(name, control));
        return dialog.getControl(name);
    }

    @Override
    public void close() {
        dialog.dispose();
    }
}
