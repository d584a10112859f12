package org.heatsheet.tools.packaging;

import org.heatsheet.calc.AddIn;
import org.heatsheet.cells.Argument;
import org.heatsheet.cells.SheetFunction;
import org.heatsheet.cells.SheetFunctions;
import org.heatsheet.model.Text;

/** CalcAddIns.xcu: the cell names, and the Function Wizard's text in each language. */
public final class WizardTexts {
    /** How many parameters the IDL has for a repeated argument, before its sequence. */
    public static final int SPELLED_OUT = 30;

    private final Xcu xcu = new Xcu();

    private WizardTexts() {}

    static String xcu() {
        WizardTexts texts = new WizardTexts();
        texts.xcu.enter("AddInInfo").add(AddIn.SERVICE).enter("AddInFunctions");
        SheetFunctions.all().forEach(texts::addFunction);
        return texts.xcu.document("CalcAddIns");
    }

    private void addFunction(SheetFunction function) {
        xcu.add(AddIn.methodName(function));
        xcu.text("DisplayName", Text.plain(function.name()));
        xcu.text("Description", function.description());
        // It is the name under "Use English function names", so it must be the cell name too.
        xcu.text("CompatibilityName", Text.plain(function.name()));
        xcu.value("Category", "Add-In").enter("Parameters");
        for (Argument argument : function.arguments()) {
            if (argument.use == Argument.Use.REPEATED) {
                for (int i = 1; i <= SPELLED_OUT; i++) {
                    addParameter("r" + i, argument.name.replaceAll("puts$|s$", "") + i, argument);
                }
                addParameter("more", "more", argument);
            } else {
                addParameter(argument.name, argument.name, argument);
            }
        }
        xcu.leave().leave();
    }

    private void addParameter(String name, String shown, Argument argument) {
        xcu.add(name);
        xcu.text("DisplayName", Text.plain(shown));
        xcu.text("Description", argument.description);
        xcu.leave();
    }
}
