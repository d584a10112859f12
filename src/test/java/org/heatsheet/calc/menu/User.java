package org.heatsheet.calc.menu;

import com.sun.star.accessibility.AccessibleRole;
import com.sun.star.awt.Point;
import com.sun.star.awt.PosSize;
import com.sun.star.awt.XCallback;
import com.sun.star.awt.XExtendedToolkit;
import com.sun.star.awt.XRequestCallback;
import com.sun.star.awt.XToolkitExperimental;
import com.sun.star.awt.XUnitConversion;
import com.sun.star.awt.XWindow;
import com.sun.star.awt.XWindow2;
import com.sun.star.beans.PropertyValue;
import com.sun.star.container.XNameAccess;
import com.sun.star.frame.XController;
import com.sun.star.frame.XDesktop;
import com.sun.star.frame.XDispatchHelper;
import com.sun.star.frame.XDispatchProvider;
import com.sun.star.frame.XModel;
import com.sun.star.lang.XComponent;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.util.MeasureUnit;
import com.sun.star.view.XSelectionSupplier;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.tools.office.Office;
import org.heatsheet.tools.office.OfficeProfile;
import org.heatsheet.tools.office.Spreadsheet;

/** Someone at a Calc with windows, who chooses menu items by their titles and answers the dialogs. */
final class User implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final Duration LONGER_THAN_LAYOUT = Duration.ofMillis(300);
    private static final int NEAR_CORNER = 7;

    final Screen screen = new Screen();
    final Office office;
    Widget.Reader widgets;
    private final List<Object> dialogsSeen = new ArrayList<>();
    private CompletableFuture<Void> command = CompletableFuture.completedFuture(null);

    User(OfficeProfile profile) {
        office = profile.display(screen.name())
                // LibreOffice's own widgets and file picker, whatever desktop the machine has.
                .environment("SAL_USE_VCLPLUGIN", "gen")
                .set("/org.openoffice.Office.Common/Misc", "UseSystemFileDialog", "false")
                .start();
        sitDown();
    }

    private void sitDown() {
        widgets = new Widget.Reader(office.context());
        // Closing the last window would end the office.
        office.newSpreadsheet();
    }

    void restartOffice() {
        office.restart();
        sitDown();
    }

    /** A part of a document's window. It looks neither into the cells and menus, nor into parts with the skipped role. */
    Optional<Widget> find(Spreadsheet sheet, Predicate<Widget> wanted, short skipped) {
        XWindow window = controller(sheet).getFrame().getContainerWindow();
        // Each new window opens further right, where the pointer cannot reach its sidebar.
        window.setPosSize(0, 0, Screen.WIDTH, Screen.HEIGHT, PosSize.POSSIZE);
        return widgets.of(window).flatMap(whole -> find(whole, wanted, skipped));
    }

    private static Optional<Widget> find(Widget part, Predicate<Widget> wanted, short skipped) {
        if (wanted.test(part)) {
            return Optional.of(part);
        }
        short role = part.role();
        if (role == skipped || role == AccessibleRole.MENU_BAR || role == AccessibleRole.DOCUMENT_SPREADSHEET) {
            return Optional.empty();
        }
        for (Widget child : part.children()) {
            Optional<Widget> found = find(child, wanted, skipped);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** The office places and paints what is new only when it has a moment to spare. */
    void settle() {
        doNow(office.service(XToolkitExperimental.class, "com.sun.star.awt.Toolkit")::processEventsToIdle);
    }

    /**
     * The corner of a part, once it stands still. What is new gets its place from a timer, which {@link #settle} does not
     * wait for, and may be built again meanwhile, so it is looked up each time.
     */
    private Point aimAt(String what, Supplier<Optional<Widget>> part) {
        Supplier<Optional<Point>> corner = () -> {
            settle();
            return read(() -> part.get().map(Widget::corner));
        };
        return await(
                what,
                () -> corner.get().flatMap(before -> {
                    screen.focus(Screen.WIDTH / 2, Screen.HEIGHT / 2);
                    LockSupport.parkNanos(LONGER_THAN_LAYOUT.toNanos());
                    return corner.get().filter(after -> after.X == before.X && after.Y == before.Y);
                }));
    }

    /** With the pointer, near its top left corner. */
    void click(String what, Supplier<Optional<Widget>> part) {
        Point corner = aimAt(what, part);
        screen.click(corner.X + NEAR_CORNER, corner.Y + NEAR_CORNER);
    }

    /** With the pointer, in a sheet that is not scrolled. */
    void click(Spreadsheet sheet, String cell) {
        Point grid = aimAt(
                "the cells",
                () -> find(sheet, part -> part.role() == AccessibleRole.DOCUMENT_SPREADSHEET, AccessibleRole.TOOL_BAR));
        Point pixels = Uno.as(
                        XUnitConversion.class, controller(sheet).getFrame().getComponentWindow())
                .convertPointToPixel((Point) Uno.get(sheet.cell(cell), "Position"), MeasureUnit.MM_100TH);
        screen.click(grid.X + pixels.X + NEAR_CORNER, grid.Y + pixels.Y + NEAR_CORNER);
    }

    /** For a command that no menu item has started. */
    Dialog nextDialogOfAClick() {
        dialogsSeen.clear();
        return new Dialog(this, await("a dialog", this::newDialog));
    }

    /** The URLs of the installed menu's items by their titles, in its order. */
    Map<String, String> menu() {
        Object node = Uno.call(() -> office.service(
                        XMultiServiceFactory.class, "com.sun.star.configuration.ConfigurationProvider")
                .createInstanceWithArguments("com.sun.star.configuration.ConfigurationAccess", new Object[] {
                    Uno.property("nodepath", "/org.openoffice.Office.Addons/AddonUI/OfficeMenuBar/org.heatsheet.Menu")
                }));
        Map<String, String> items = new LinkedHashMap<>();
        addItems(node, items);
        return items;
    }

    private static void addItems(Object menu, Map<String, String> items) {
        XNameAccess entries = Uno.as(XNameAccess.class, Uno.get(menu, "Submenu"));
        for (String name : Arrays.stream(entries.getElementNames()).sorted().toList()) {
            Object entry = Uno.call(() -> entries.getByName(name));
            if (Uno.get(entry, "URL") instanceof String url && url.startsWith("service:")) {
                items.put(Uno.get(entry, "Title").toString().replace("~", ""), url);
            }
            addItems(entry, items);
        }
    }

    /** Puts the cursor on a cell and chooses an item that opens a dialog. */
    Dialog choose(String item, Spreadsheet sheet, String cell) {
        doNow(() -> Uno.as(XSelectionSupplier.class, controller(sheet)).select(sheet.range(cell)));
        choose(item, sheet);
        return nextDialog();
    }

    void choose(String item, Spreadsheet sheet) {
        String url = Optional.ofNullable(menu().get(item)).orElseThrow(() -> new AssertionError("no item " + item));
        dialogsSeen.clear();
        command = start(() -> dispatch(sheet, url));
    }

    void dispatch(Spreadsheet sheet, String url, PropertyValue... arguments) {
        // No window manager is there to do it.
        controller(sheet).getFrame().activate();
        office.service(XDispatchHelper.class, "com.sun.star.frame.DispatchHelper")
                .executeDispatch(
                        Uno.as(XDispatchProvider.class, controller(sheet).getFrame()), url, "_self", 0, arguments);
    }

    /** Chooses a workbook from the menu. */
    Spreadsheet openWorkbook(String item, Spreadsheet from) {
        List<Object> before = documents();
        choose(item, from);
        awaitEnd();
        List<Object> opened = documents();
        opened.removeIf(document -> before.stream().anyMatch(old -> UnoRuntime.areSame(old, document)));
        if (opened.size() != 1) {
            throw new AssertionError(item + " opened " + opened.size() + " documents");
        }
        return new Spreadsheet(Uno.as(XComponent.class, opened.get(0)));
    }

    List<Object> documents() {
        List<Object> documents = new ArrayList<>();
        var all = office.service(XDesktop.class, "com.sun.star.frame.Desktop")
                .getComponents()
                .createEnumeration();
        while (all.hasMoreElements()) {
            documents.add(Uno.as(XComponent.class, Uno.call(all::nextElement)));
        }
        return documents;
    }

    /** Chooses Save a Copy for Sharing in English and names the file; gives the dialog that follows. */
    Dialog share(Spreadsheet sheet, Path file) {
        choose("Save a Copy for Sharing…", sheet);
        nextDialog().type("File name:", file.toString()).press("Save");
        return nextDialog();
    }

    Dialog nextDialog() {
        Object window = await("a dialog", () -> {
            Optional<Object> found = newDialog();
            if (found.isEmpty() && command.isDone()) {
                command.join();
                throw new AssertionError("the command ended without a dialog");
            }
            return found;
        });
        dialogsSeen.add(window);
        return new Dialog(this, window);
    }

    /** Fails if the command opens one more dialog instead. */
    void awaitEnd() {
        await("the end of the command", () -> {
                    newDialog().ifPresent(window -> {
                        throw new AssertionError("unexpected dialog:\n" + new Dialog(this, window).text());
                    });
                    return Optional.of(command).filter(CompletableFuture::isDone);
                })
                .join();
    }

    /** Cancels what a failed test left open, so that it does not fail the next. */
    void dismissDialogs() {
        await("the dialogs to close", () -> {
            dialogsSeen.clear();
            newDialog().ifPresent(window -> new Dialog(this, window).dismiss());
            return Optional.of(command).filter(CompletableFuture::isDone);
        });
    }

    private Optional<Object> newDialog() {
        return read(this::openDialogs).stream()
                .filter(window -> dialogsSeen.stream().noneMatch(seen -> UnoRuntime.areSame(seen, window)))
                .findFirst();
    }

    private List<Object> openDialogs() {
        XExtendedToolkit toolkit = office.service(XExtendedToolkit.class, "com.sun.star.awt.Toolkit");
        List<Object> dialogs = new ArrayList<>();
        for (int i = 0; i < toolkit.getTopWindowCount(); i++) {
            int index = i;
            Object window = Uno.call(() -> toolkit.getTopWindow(index));
            if (window != null && Uno.as(XWindow2.class, window).isVisible() && isDialog(window)) {
                dialogs.add(window);
            }
        }
        return dialogs;
    }

    private boolean isDialog(Object window) {
        return widgets.of(window)
                .map(Widget::role)
                .filter(role -> role == AccessibleRole.DIALOG || role == AccessibleRole.ALERT)
                .isPresent();
    }

    /** Runs on the office's main thread, as a click does. */
    CompletableFuture<Void> start(Runnable action) {
        CompletableFuture<Void> done = new CompletableFuture<>();
        XCallback callback = ignored -> {
            try {
                action.run();
                done.complete(null);
            } catch (RuntimeException | AssertionError failure) {
                done.completeExceptionally(failure);
            }
        };
        office.service(XRequestCallback.class, "com.sun.star.awt.AsyncCallback").addCallback(callback, 0);
        return done;
    }

    void doNow(Runnable action) {
        CompletableFuture<Void> done = start(action);
        await("the office", () -> Optional.of(done).filter(CompletableFuture::isDone))
                .join();
    }

    /** Asks on the office's main thread, so that no window changes meanwhile. */
    <T> T read(Supplier<T> question) {
        List<T> answer = new ArrayList<>();
        doNow(() -> answer.add(question.get()));
        return answer.get(0);
    }

    static <T> T await(String what, Supplier<Optional<T>> look) {
        Instant deadline = Instant.now().plus(PATIENCE);
        // Most answers come within a millisecond or two.
        for (int pause = 1; Instant.now().isBefore(deadline); pause = Math.min(pause + 1, 20)) {
            Optional<T> found = look.get();
            if (found.isPresent()) {
                return found.get();
            }
            LockSupport.parkNanos(Duration.ofMillis(pause).toNanos());
        }
        throw new AssertionError("gave up waiting for " + what);
    }

    static XController controller(Spreadsheet sheet) {
        return Uno.as(XModel.class, sheet.document()).getCurrentController();
    }

    @Override
    public void close() {
        try {
            office.close();
        } finally {
            screen.close();
        }
    }
}
