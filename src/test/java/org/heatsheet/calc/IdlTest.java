package org.heatsheet.calc;

import static java.util.stream.Collectors.toMap;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.heatsheet.calc.office.FunctionNames;
import org.heatsheet.cells.call.Argument;
import org.heatsheet.cells.call.SheetFunction;
import org.heatsheet.cells.functions.SheetFunctions;
import org.heatsheet.tools.packaging.WizardTexts;
import org.junit.jupiter.api.Test;

/** The IDL is written by hand; this holds it to the catalogue. */
class IdlTest {
    private static final Pattern METHOD = Pattern.compile("any (\\w+)\\(([^)]*)\\);");
    private static final Pattern PARAMETER = Pattern.compile("\\[in\\] (\\S+) (\\w+)");

    @Test
    void theIdlHasEveryFunctionWithItsArgumentsInOrder() throws IOException {
        Map<String, List<String>> declared = METHOD.matcher(Files.readString(Path.of("target/HeatSheet.idl")))
                .results()
                .collect(toMap(method -> method.group(1), method -> parameters(method.group(2))));
        assertEquals(SheetFunctions.all().stream().collect(toMap(FunctionNames::method, IdlTest::arguments)), declared);
    }

    private static List<String> parameters(String list) {
        // "property" is a keyword of the IDL.
        return PARAMETER
                .matcher(list.replace("propertyName", "property"))
                .results()
                .map(parameter -> parameter.group(2) + (parameter.group(1).startsWith("sequence") ? "…" : ""))
                .toList();
    }

    private static List<String> arguments(SheetFunction function) {
        var names = new ArrayList<String>();
        for (Argument argument : function.arguments()) {
            if (argument.use == Argument.Use.REPEATED) {
                IntStream.rangeClosed(1, WizardTexts.SPELLED_OUT).forEach(i -> names.add("r" + i));
                names.add("more…");
            } else {
                names.add(argument.name.toLowerCase(Locale.ROOT));
            }
        }
        return names;
    }
}
