package org.heatsheet.calc.mend;

import com.sun.star.container.XNameAccess;
import com.sun.star.document.XEmbeddedScripts;
import com.sun.star.script.XStorageBasedLibraryContainer;
import com.sun.star.sheet.FormulaToken;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.FunctionNames;
import org.heatsheet.calc.office.OpCodes;
import org.heatsheet.calc.office.Uno;

/**
 * HeatSheet calls that Calc did not recognise when it read a file. Newer Calcs write a function's short name to an .xlsx,
 * which older ones do not read, and none reads it in an .ods. Older ones also miss the full name in the conditions and
 * named expressions of an .xlsx. Calc keeps a name that it does not know, in small letters.
 */
final class LostNames {
    /** For Calc's search, which spares ten thousand sound calls a closer look. */
    static final String SUSPECT = "(?-i)" + FunctionNames.CALL.toLowerCase(Locale.ROOT);

    private static final Pattern QUOTED_OR_CALL =
            Pattern.compile("\"[^\"]*\"|'[^']*'|(?<![\\w.])[a-z][a-z_.]+(?=\\s*\\()");
    private static final Pattern MACRO = Pattern.compile("(?i)\\bFunction\\s+(\\w+)");

    private final OpCodes codes;
    private final Set<String> ownMacros = new HashSet<>();

    LostNames(CalcDocument document, OpCodes codes) {
        this.codes = codes;
        XStorageBasedLibraryContainer libraries =
                Uno.as(XEmbeddedScripts.class, document.spreadsheet).getBasicLibraries();
        for (String name : libraries == null ? new String[0] : libraries.getElementNames()) {
            XNameAccess modules = Uno.as(XNameAccess.class, Uno.call(() -> libraries.getByName(name)));
            for (String module :
                    Uno.call(() -> libraries.isLibraryLoaded(name)) ? modules.getElementNames() : new String[0]) {
                for (Matcher found = MACRO.matcher(String.valueOf(Uno.call(() -> modules.getByName(module))));
                        found.find(); ) {
                    ownMacros.add(found.group(1).toLowerCase(Locale.ROOT));
                }
            }
        }
    }

    /** Takes and gives a formula in the API's grammar. */
    String restored(String formula) {
        StringBuffer restored = new StringBuffer();
        Matcher parts = QUOTED_OR_CALL.matcher(formula);
        while (parts.find()) {
            String whole = fullName(parts.group())
                    .map(name -> name.toUpperCase(Locale.ROOT))
                    .orElse(parts.group());
            parts.appendReplacement(restored, Matcher.quoteReplacement(whole));
        }
        return parts.appendTail(restored).toString();
    }

    boolean areIn(String formula) {
        return !restored(formula).equals(formula);
    }

    FormulaToken[] restored(FormulaToken[] tokens) {
        FormulaToken[] restored = tokens.clone();
        for (int i = 0; i + 1 < tokens.length; i++) {
            int next = tokens[i + 1].OpCode;
            if (tokens[i].OpCode == codes.unknownWord && (next == codes.open || next == codes.spaces)) {
                restored[i] = fullName(tokens[i].Data.toString())
                        .map(name -> new FormulaToken(codes.addInCall, name))
                        .orElse(tokens[i]);
            }
        }
        return restored;
    }

    private Optional<String> fullName(String lost) {
        return ownMacros.contains(lost)
                ? Optional.empty()
                : FunctionNames.find(lost).map(FunctionNames::full);
    }
}
