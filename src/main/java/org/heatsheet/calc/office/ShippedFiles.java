package org.heatsheet.calc.office;

import com.sun.star.deployment.PackageInformationProvider;
import com.sun.star.document.XDocumentProperties;
import com.sun.star.document.XDocumentPropertiesSupplier;
import com.sun.star.lang.XComponent;
import com.sun.star.system.SystemShellExecute;
import com.sun.star.system.SystemShellExecuteException;
import com.sun.star.system.SystemShellExecuteFlags;
import com.sun.star.util.XModifiable;
import org.heatsheet.text.Language;

/** Opens the workbooks and the reference that are installed with the extension. */
public final class ShippedFiles {
    /** Before a workbook's name, it asks for the language that the interface is not in. */
    public static final String OTHER_LANGUAGE = "other-language/";

    private static final String EXTENSION = "org.heatsheet";

    private ShippedFiles() {}

    public static Language otherThan(Language language) {
        return language == Language.RUSSIAN ? Language.ENGLISH : Language.RUSSIAN;
    }

    /** A workbook's path inside the extension. Each folder is a category of the template manager. */
    public static String template(String name, Language language) {
        return "templates/HeatSheet" + (language == Language.RUSSIAN ? "-ru/" : "/") + name + ".ots";
    }

    public static void openWorkbook(CalcWindow window, String name) {
        String file = name.startsWith(OTHER_LANGUAGE)
                ? template(name.substring(OTHER_LANGUAGE.length()), otherThan(Language.current()))
                : template(name, Language.current());
        XComponent copy = window.load(url(window, file), Uno.property("AsTemplate", true));
        // Calc would save the template's path, which has the user's name in it, into the copy.
        XDocumentProperties properties =
                Uno.as(XDocumentPropertiesSupplier.class, copy).getDocumentProperties();
        properties.setTemplateURL("");
        properties.setTemplateName("");
        Uno.run(() -> Uno.as(XModifiable.class, copy).setModified(false));
    }

    public static void openReference(CalcWindow window) {
        String page =
                url(window, "reference/functions" + (Language.current() == Language.RUSSIAN ? "_ru" : "") + ".html");
        try {
            SystemShellExecute.create(window.context).execute(page, "", SystemShellExecuteFlags.URIS_ONLY);
        } catch (SystemShellExecuteException | com.sun.star.lang.IllegalArgumentException failure) {
            throw MenuTexts.refusal("reference.noBrowser", window.path(page));
        }
    }

    private static String url(CalcWindow window, String file) {
        String url = PackageInformationProvider.get(window.context).getPackageLocation(EXTENSION) + "/" + file;
        if (!window.exists(url)) {
            throw MenuTexts.refusal("menu.missingFile", file);
        }
        return url;
    }
}
