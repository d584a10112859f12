package org.heatsheet.calc.menu;

import com.sun.star.deployment.PackageInformationProvider;
import com.sun.star.document.XDocumentProperties;
import com.sun.star.document.XDocumentPropertiesSupplier;
import com.sun.star.lang.XComponent;
import com.sun.star.system.SystemShellExecute;
import com.sun.star.system.SystemShellExecuteException;
import com.sun.star.system.SystemShellExecuteFlags;
import com.sun.star.util.XModifiable;
import org.heatsheet.calc.Uno;
import org.heatsheet.model.Language;

/** Opens the workbooks and the reference that are installed with the extension. */
final class ShippedFiles {
    private static final String EXTENSION = "org.heatsheet";

    private ShippedFiles() {}

    static void openWorkbook(Desk desk, String name) {
        XComponent copy =
                desk.load(url(desk, "templates/HeatSheet/" + name + ".ots"), Uno.property("AsTemplate", true));
        // Calc would save the template's path, which has the user's name in it, into the copy.
        XDocumentProperties properties =
                Uno.as(XDocumentPropertiesSupplier.class, copy).getDocumentProperties();
        properties.setTemplateURL("");
        properties.setTemplateName("");
        Uno.run(() -> Uno.as(XModifiable.class, copy).setModified(false));
    }

    static void openReference(Desk desk) {
        String page =
                url(desk, "reference/functions" + (Language.current() == Language.RUSSIAN ? "_ru" : "") + ".html");
        try {
            SystemShellExecute.create(desk.context).execute(page, "", SystemShellExecuteFlags.URIS_ONLY);
        } catch (SystemShellExecuteException | com.sun.star.lang.IllegalArgumentException failure) {
            throw Messages.refusal("reference.noBrowser", desk.path(page));
        }
    }

    private static String url(Desk desk, String file) {
        String url = PackageInformationProvider.get(desk.context).getPackageLocation(EXTENSION) + "/" + file;
        if (!desk.exists(url)) {
            throw Messages.refusal("menu.missingFile", file);
        }
        return url;
    }
}
