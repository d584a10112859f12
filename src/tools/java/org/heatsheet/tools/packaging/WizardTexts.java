package org.heatsheet.tools.packaging;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heatsheet.calc.addin.AddIn;
import org.heatsheet.calc.office.FunctionNames;
import org.heatsheet.cells.call.Argument;
import org.heatsheet.cells.call.SheetFunction;
import org.heatsheet.cells.functions.SheetFunctions;
import org.heatsheet.text.Language;
import org.heatsheet.text.Text;
import org.heatsheet.text.Texts;
import org.heatsheet.tools.reference.Example;

/** CalcAddIns.xcu: the cell names, and the Function Wizard's text in each language. */
public final class WizardTexts {
    /** How many parameters the IDL has for a repeated argument, before its sequence. */
    public static final int SPELLED_OUT = 30;

    private static final Texts TEXTS = new Texts("wizard");
    private static final Pattern TEXT_OR_SEPARATOR = Pattern.compile("\"[^\"]*\"|[;.]");

    private final Xcu xcu = new Xcu();
    private final String idl;

    private WizardTexts(String idl) {
        this.idl = idl;
    }

    static String xcu(String idl) {
        WizardTexts texts = new WizardTexts(idl);
        texts.xcu.enter("AddInInfo").add(AddIn.SERVICE).enter("AddInFunctions");
        SheetFunctions.all().forEach(texts::addFunction);
        return texts.xcu.document("CalcAddIns");
    }

    /** What the wizard says of a function: its purpose, and an example on a line of its own. */
    public static Text description(SheetFunction function) {
        return language -> function.description().in(language) + "\n"
                + TEXTS.get("wizard.example", example(function)).in(language);
    }

    /** The shortest of the reference's, since the wizard has little room, with the language's decimal separator. */
    public static Text example(SheetFunction function) {
        String formula = Example.all().stream()
                .filter(example -> example.function().equals(function.name()))
                .map(Example::formula)
                // The reference picks one value of some arrays, with a function that has another name in Russian.
                .map(text -> text.replaceFirst("^=INDEX\\((.*\\))(;\\d+)+\\)$", "=$1"))
                .min(Comparator.comparingInt(String::length))
                .orElseThrow(() -> new IllegalStateException("examples.tsv has no row for " + function.name()));
        return language -> TEXT_OR_SEPARATOR.matcher(formula).replaceAll(part -> switch (part.group()) {
            // The wizard wraps lines at spaces only.
            case ";" -> "; ";
            case "." -> language == Language.RUSSIAN ? "," : ".";
            default -> Matcher.quoteReplacement(part.group());
        });
    }

    private void addFunction(SheetFunction function) {
        xcu.add(FunctionNames.method(function));
        xcu.text("DisplayName", Text.plain(function.name()));
        xcu.text("Description", description(function));
        // It is the name under "Use English function names", so it must be the cell name too.
        xcu.text("CompatibilityName", Text.plain(function.name()));
        xcu.value("Category", "Add-In").enter("Parameters");
        Iterator<String> parameters = parameterNames(function).iterator();
        for (Argument argument : function.arguments()) {
            // The wizard adds its position to the name of each argument of a function that ends in a sequence.
            int fields = argument.use == Argument.Use.REPEATED ? SPELLED_OUT + 1 : 1;
            for (int i = 0; i < fields; i++) {
                xcu.add(parameters.next());
                xcu.text("DisplayName", Text.plain(argument.name)).text("Description", argument.description);
                xcu.leave();
            }
        }
        xcu.leave().leave();
    }

    /** Calc finds an argument's text by its name in the IDL, which may differ from the one that users see. */
    private List<String> parameterNames(SheetFunction function) {
        Matcher method = Pattern.compile(" " + FunctionNames.method(function) + "\\(([^)]*\\))")
                .matcher(idl);
        if (!method.find()) {
            throw new IllegalStateException("the IDL has no method for " + function.name());
        }
        return Pattern.compile(" (\\w+)[,)]")
                .matcher(method.group(1))
                .results()
                .map(name -> name.group(1))
                .toList();
    }
}
