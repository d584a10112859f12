package org.heatsheet.calc.menu;

import com.sun.star.beans.PropertyValue;
import com.sun.star.container.XEnumeration;
import com.sun.star.frame.XModel;
import com.sun.star.frame.XStorable;
import com.sun.star.frame.XTitle;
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
import org.heatsheet.calc.Uno;

/** Save a Copy for Sharing: a file that reads the same without the add-in. */
final class SaveForSharing {
    private enum Format {
        ODS,
        XLSX;

        final String extension = "." + name().toLowerCase(Locale.ROOT);

        String title() {
            return Messages.get("share.format" + extension);
        }

        static Optional<Format> of(String url) {
            return Arrays.stream(values())
                    .filter(format -> url.toLowerCase(Locale.ROOT).endsWith(format.extension))
                    .findAny();
        }
    }

    private final Desk desk;
    private final Book book;
    private final XModel model;

    private SaveForSharing(Desk desk) {
        this.desk = desk;
        book = desk.book();
        model = Uno.as(XModel.class, book.document);
    }

    static void run(Desk desk) {
        SaveForSharing command = new SaveForSharing(desk);
        command.askForFile().ifPresent(command::save);
    }

    /** A URL that ends with the extension of a format. */
    private Optional<String> askForFile() {
        XFilePicker3 picker = FilePicker.createWithMode(desk.context, TemplateDescription.FILESAVE_AUTOEXTENSION);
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
                    || !desk.exists(whole)
                    || desk.confirms(Messages.get("share.replace", desk.path(whole)));
            return free ? Optional.of(whole) : Optional.empty();
        } finally {
            picker.dispose();
        }
    }

    private void prepare(XFilePicker3 picker) {
        picker.setTitle(Messages.get("share.title"));
        for (Format format : Format.values()) {
            picker.appendFilter(format.title(), "*" + format.extension);
        }
        picker.setCurrentFilter(Format.ODS.title());
        Uno.as(XFilePickerControlAccess.class, picker)
                .setValue(ExtendedFilePickerElementIds.CHECKBOX_AUTOEXTENSION, (short) 0, true);
        String url = model.getURL();
        String folder = url.substring(0, url.lastIndexOf('/') + 1);
        if (folder.startsWith("file:") && desk.exists(folder)) {
            picker.setDisplayDirectory(folder);
        }
        String name = Uno.as(XTitle.class, model).getTitle().replaceFirst("\\.[^.]*$", "");
        picker.setDefaultName(Messages.get("share.name", name));
    }

    private void save(String url) {
        if (isOpen(url)) {
            throw Messages.refusal("share.isOpen", desk.path(url));
        }
        int frozen = desk.busy(Messages.get("share.busy"), () -> write(url));
        String done =
                Messages.get(frozen == 0 ? "share.doneAsItIs" : "share.done", desk.path(url), String.valueOf(frozen));
        boolean encrypted = Arrays.stream(model.getArgs()).anyMatch(option -> option.Name.equals("EncryptionData"));
        desk.tell(encrypted ? done + "\n\n" + Messages.get("share.noPassword") : done);
    }

    /** Gives the number of formulas that became values. */
    private int write(String url) {
        SharingPlan plan = new SharingPlan(book);
        FrozenCopy copy = new FrozenCopy(book, plan, url);
        try {
            if (Format.of(url).get() == Format.ODS) {
                // Saved again by Calc, it would take far longer and lose its frozen rows and other view settings.
                SimpleFileAccess.create(desk.context).writeFile(url, copy.stream());
            } else {
                try (FrozenCopy.Hidden hidden = copy.open(desk)) {
                    PropertyValue[] options = {Uno.property("FilterName", "Calc MS Excel 2007 XML")};
                    Uno.as(XStorable.class, hidden.document).storeToURL(url, options);
                }
            }
        } catch (com.sun.star.uno.Exception failure) {
            throw Messages.refusal("share.cannotWrite", desk.path(url));
        }
        return plan.frozenFormulas();
    }

    private boolean isOpen(String url) {
        XEnumeration documents = desk.desktop.getComponents().createEnumeration();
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
