package org.heatsheet.tools.packaging;

import java.util.Locale;
import java.util.regex.Pattern;
import org.heatsheet.calc.AddIn;
import org.heatsheet.cells.Argument;
import org.heatsheet.cells.SheetFunction;
import org.heatsheet.cells.SheetFunctions;
import org.heatsheet.model.Text;

/** CalcAddIns.xcu: the cell names, and the Function Wizard's text in each language. */
public final class WizardTexts {
    private final Xcu xcu = new Xcu();

    private WizardTexts() {}

    /** The IDL's name for a function: TOOL_FLUX is toolFlux. */
    public static String methodName(SheetFunction function) {
        return Pattern.compile("_(.)")
                .matcher(function.name().toLowerCase(Locale.ROOT))
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    }

    static String xcu() {
        WizardTexts texts = new WizardTexts();
        texts.xcu.enter("AddInInfo").add(AddIn.SERVICE).enter("AddInFunctions");
        SheetFunctions.all().forEach(texts::addFunction);
        return texts.xcu.document("CalcAddIns");
    }

    private void addFunction(SheetFunction function) {
        xcu.add(methodName(function));
        xcu.text("DisplayName", Text.plain(function.name()));
        xcu.text("Description", function.description());
        // It is the name under "Use English function names", so it must be the cell name too.
        xcu.text("CompatibilityName", Text.plain(function.name()));
        xcu.value("Category", "Add-In").enter("Parameters");
        for (Argument argument : function.arguments()) {
            xcu.add(argument.name);
            xcu.text("DisplayName", Text.plain(argument.name));
            xcu.text("Description", argument.description);
            xcu.leave();
        }
        xcu.leave().leave();
    }
}
