package org.heatsheet.calc.sharing;

import com.sun.star.container.XEnumeration;
import com.sun.star.frame.XModel;
import com.sun.star.frame.XTitle;
import com.sun.star.lib.uno.adapter.ByteArrayToXInputStreamAdapter;
import com.sun.star.ucb.IOErrorCode;
import com.sun.star.ucb.InteractiveIOException;
import com.sun.star.ucb.SimpleFileAccess;
import com.sun.star.ui.dialogs.ExecutableDialogResults;
import com.sun.star.ui.dialogs.ExtendedFilePickerElementIds;
import com.sun.star.ui.dialogs.FilePicker;
import com.sun.star.ui.dialogs.TemplateDescription;
import com.sun.star.ui.dialogs.XFilePicker3;
import com.sun.star.ui.dialogs.XFilePickerControlAccess;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.heatsheet.calc.odf.FrozenCopy;
import org.heatsheet.calc.odf.XmlParts;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.text.Faults;

/** Save a Copy for Sharing: a file that reads the same without the add-in. */
public final class SaveForSharing {
    private enum Format {
        ODS,
        XLSX;

        final String extension = "." + name().toLowerCase(Locale.ROOT);

        String title() {
            return MenuTexts.get("share.format" + extension);
        }

        static Optional<Format> of(String url) {
            return Arrays.stream(values())
                    .filter(format -> url.toLowerCase(Locale.ROOT).endsWith(format.extension))
                    .findAny();
        }
    }

    private final CalcWindow window;
    private final CalcDocument document;
    private final XModel model;

    private SaveForSharing(CalcWindow window) {
        this.window = window;
        document = window.document();
        model = Uno.as(XModel.class, document.spreadsheet);
    }

    public static void run(CalcWindow window) {
        SaveForSharing command = new SaveForSharing(window);
        command.askForFile().ifPresent(command::save);
    }

    /** A URL that ends with the extension of a format. */
    private Optional<String> askForFile() {
        XFilePicker3 picker = FilePicker.createWithMode(window.context, TemplateDescription.FILESAVE_AUTOEXTENSION);
        try {
            prepare(picker);
            if (picker.execute() != ExecutableDialogResults.OK) {
                return Optional.empty();
            }
            String url = picker.getSelectedFiles()[0];
            Format chosen = picker.getCurrentFilter().equals(Format.XLSX.title()) ? Format.XLSX : Format.ODS;
            // A typed extension wins over the list of formats, whose own the picker may have added to it.
            String typed = url.replaceFirst("(?i)(\\.ods|\\.xlsx)\\.(ods|xlsx)$", "$1");
            String whole = Format.of(typed).isPresent() ? typed : typed + chosen.extension;
            // The picker has asked only about its own name for the file.
            boolean free = whole.equals(url)
                    || !window.exists(whole)
                    || window.confirms(MenuTexts.get("share.replace", window.path(whole)));
            return free ? Optional.of(whole) : Optional.empty();
        } finally {
            picker.dispose();
        }
    }

    private void prepare(XFilePicker3 picker) {
        picker.setTitle(MenuTexts.get("share.title"));
        for (Format format : Format.values()) {
            picker.appendFilter(format.title(), "*" + format.extension);
        }
        picker.setCurrentFilter(Format.ODS.title());
        Uno.as(XFilePickerControlAccess.class, picker)
                .setValue(ExtendedFilePickerElementIds.CHECKBOX_AUTOEXTENSION, (short) 0, true);
        String url = model.getURL();
        String folder = url.substring(0, url.lastIndexOf('/') + 1);
        if (folder.startsWith("file:") && window.exists(folder)) {
            picker.setDisplayDirectory(folder);
        }
        String name = Uno.as(XTitle.class, model).getTitle().replaceFirst("\\.[^.]*$", "");
        picker.setDefaultName(MenuTexts.get("share.name", name));
    }

    private void save(String url) {
        if (isOpen(url)) {
            throw MenuTexts.refusal("share.isOpen", window.path(url));
        }
        SharingPlan plan = window.busy(MenuTexts.get("share.busy"), () -> write(url));
        int frozen = plan.frozenFormulas();
        String done = MenuTexts.get(
                frozen == 0 ? "share.doneAsItIs" : "share.done", window.path(url), String.valueOf(frozen));
        if (plan.warnedCells() > 0) {
            done += "\n\n" + MenuTexts.get("share.warned", String.valueOf(plan.warnedCells()));
        }
        boolean encrypted = Arrays.stream(model.getArgs()).anyMatch(option -> option.Name.equals("EncryptionData"));
        window.tell(encrypted ? done + "\n\n" + MenuTexts.get("share.noPassword") : done);
    }

    private SharingPlan write(String url) {
        SharingPlan plan = new SharingPlan(window, document);
        FrozenCopy copy = new FrozenCopy(document, plan, url);
        // Saved again by Calc, an .ods would take far longer and lose its frozen rows and other view settings.
        byte[] content = Format.of(url).get() == Format.ODS
                ? copy.asOds()
                : copy.asXlsx(window, hidden -> XlsxStandIns.apply(window.context, hidden));
        XmlParts.requireWellFormed(content);
        try {
            SimpleFileAccess.create(window.context).writeFile(url, new ByteArrayToXInputStreamAdapter(content));
        } catch (com.sun.star.uno.Exception failure) {
            throw MenuTexts.refusal("share.cannotWrite", window.path(url), cause(failure));
        }
        return plan;
    }

    /** In the user's words where it is a common one, and otherwise in LibreOffice's. */
    private static String cause(com.sun.star.uno.Exception failure) {
        if (!(failure instanceof InteractiveIOException)) {
            return Faults.describe(failure);
        }
        int code = ((InteractiveIOException) failure).Code.getValue();
        switch (code) {
            case IOErrorCode.ACCESS_DENIED_value:
            case IOErrorCode.WRITE_PROTECTED_value:
                return MenuTexts.get("share.cause.denied");
            case IOErrorCode.NOT_EXISTING_value:
            case IOErrorCode.NOT_EXISTING_PATH_value:
            case IOErrorCode.NO_DIRECTORY_value:
                return MenuTexts.get("share.cause.noFolder");
            case IOErrorCode.OUT_OF_DISK_SPACE_value:
                return MenuTexts.get("share.cause.full");
            case IOErrorCode.LOCKING_VIOLATION_value:
                return MenuTexts.get("share.cause.locked");
            case IOErrorCode.NAME_TOO_LONG_value:
            case IOErrorCode.INVALID_CHARACTER_value:
                return MenuTexts.get("share.cause.badName");
            default:
                return MenuTexts.get("share.cause.other", String.valueOf(code), failure.getMessage());
        }
    }

    private boolean isOpen(String url) {
        XEnumeration documents = window.desktop.getComponents().createEnumeration();
        while (documents.hasMoreElements()) {
            XModel open = Uno.as(XModel.class, Uno.call(documents::nextElement));
            if (open != null && isSameFile(open.getURL(), url)) {
                return true;
            }
        }
        return false;
    }

    /** Sees through links, and through letter case where the file system does. */
    private static boolean isSameFile(String one, String other) {
        try {
            return one.equals(other)
                    || one.startsWith("file:")
                            && other.startsWith("file:")
                            && Files.isSameFile(Paths.get(URI.create(one)), Paths.get(URI.create(other)));
        } catch (IOException | IllegalArgumentException notAFile) {
            return false;
        }
    }
}
