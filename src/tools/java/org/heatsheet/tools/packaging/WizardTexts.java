package org.heatsheet.tools.packaging;

import java.util.Locale;
import java.util.regex.Pattern;
import org.heatsheet.calc.AddIn;
import org.heatsheet.cells.Argument;
import org.heatsheet.cells.SheetFunction;
import org.heatsheet.cells.SheetFunctions;
import org.heatsheet.model.Language;
import org.heatsheet.model.Text;

/** CalcAddIns.xcu: the cell names, and the Function Wizard's text in each language. */
public final class WizardTexts {
    private final StringBuilder xml = new StringBuilder();

    private WizardTexts() {}

    /** The IDL's name for a function: TOOL_FLUX is toolFlux. */
    public static String methodName(SheetFunction function) {
        return Pattern.compile("_(.)")
                .matcher(function.name().toLowerCase(Locale.ROOT))
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    }

    static String xcu() {
        WizardTexts texts = new WizardTexts();
        SheetFunctions.all().forEach(texts::addFunction);
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <oor:component-data xmlns:oor="http://openoffice.org/2001/registry"
                                    oor:name="CalcAddIns" oor:package="org.openoffice.Office">
                <node oor:name="AddInInfo"><node oor:name="%s" oor:op="replace"><node oor:name="AddInFunctions">
                %s</node></node></node>
                </oor:component-data>
                """.formatted(AddIn.SERVICE, texts.xml);
    }

    private void addFunction(SheetFunction function) {
        openNode(methodName(function));
        addText("DisplayName", Text.plain(function.name()));
        addText("Description", function.description());
        // It is the name under "Use English function names", so it must be the cell name too.
        addText("CompatibilityName", Text.plain(function.name()));
        xml.append("<prop oor:name=\"Category\"><value>Add-In</value></prop>\n<node oor:name=\"Parameters\">\n");
        for (Argument argument : function.arguments()) {
            openNode(argument.name);
            addText("DisplayName", Text.plain(argument.name));
            addText("Description", argument.description);
            xml.append("</node>\n");
        }
        xml.append("</node>\n</node>\n");
    }

    private void openNode(String name) {
        xml.append("<node oor:name=\"").append(name).append("\" oor:op=\"replace\">\n");
    }

    private void addText(String property, Text text) {
        xml.append("<prop oor:name=\"").append(property).append("\">");
        for (Language language : Language.values()) {
            xml.append("<value xml:lang=\"")
                    .append(language == Language.RUSSIAN ? "ru" : "en-US")
                    .append("\">")
                    .append(text.in(language).replace("&", "&amp;").replace("<", "&lt;"))
                    .append("</value>");
        }
        xml.append("</prop>\n");
    }
}
