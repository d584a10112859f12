package org.heatsheet.calc.office;

import com.sun.star.sheet.FormulaLanguage;
import com.sun.star.sheet.FormulaMapGroup;
import com.sun.star.sheet.FormulaMapGroupSpecialOffset;
import com.sun.star.sheet.FormulaOpCodeMapEntry;
import com.sun.star.sheet.FormulaToken;
import com.sun.star.sheet.XFormulaOpCodeMapper;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The kinds of a formula's tokens. Their numbers differ between versions of Calc. */
public final class OpCodes {
    public final int operand;
    public final int addInCall;
    public final int nameUse;
    public final int databaseRangeUse;
    public final int unknownWord;
    public final int macroCall;
    public final int omitted;
    public final int spaces;
    public final int open;
    public final int close;
    public final int separator;
    public final int minusSign;

    /** Functions that use other cells' formulas rather than their values. */
    public final Set<Integer> formulaReaders;

    /** Functions that may leave any argument but their first uncalculated. */
    public final Set<Integer> branches;

    private final XFormulaOpCodeMapper mapper;

    public OpCodes(CalcDocument document) {
        mapper = Uno.as(XFormulaOpCodeMapper.class, document.create("sheet.FormulaOpCodeMapper"));
        FormulaOpCodeMapEntry[] special = mapper.getAvailableMappings(FormulaLanguage.ODFF, FormulaMapGroup.SPECIAL);
        addInCall = mapper.getOpCodeExternal();
        operand = special[FormulaMapGroupSpecialOffset.PUSH].Token.OpCode;
        nameUse = special[FormulaMapGroupSpecialOffset.NAME].Token.OpCode;
        databaseRangeUse = special[FormulaMapGroupSpecialOffset.DB_AREA].Token.OpCode;
        unknownWord = special[FormulaMapGroupSpecialOffset.BAD].Token.OpCode;
        macroCall = special[FormulaMapGroupSpecialOffset.MACRO].Token.OpCode;
        omitted = special[FormulaMapGroupSpecialOffset.MISSING].Token.OpCode;
        spaces = special[FormulaMapGroupSpecialOffset.SPACES].Token.OpCode;
        open = of("(").iterator().next();
        close = of(")").iterator().next();
        separator = of(";").iterator().next();
        minusSign = Arrays.stream(mapper.getAvailableMappings(FormulaLanguage.ODFF, FormulaMapGroup.UNARY_OPERATORS))
                .filter(entry -> entry.Name.equals("-"))
                .mapToInt(entry -> entry.Token.OpCode)
                .findFirst()
                .orElse(mapper.getOpCodeUnknown());
        formulaReaders = of("MULTIPLE.OPERATIONS", "FORMULA", "ISFORMULA");
        branches = of("IF", "CHOOSE", "IFERROR", "IFNA", "COM.MICROSOFT.IFS", "COM.MICROSOFT.SWITCH");
    }

    /** Operators and functions by their codes. The names are Calc's English ones. */
    public Map<Integer, String> words(Collection<String> names) {
        String[] words = names.toArray(new String[0]);
        FormulaToken[] tokens = mapper.getMappings(words, FormulaLanguage.ENGLISH);
        Map<Integer, String> byCode = new HashMap<>();
        for (int i = 0; i < words.length; i++) {
            byCode.put(tokens[i].OpCode, words[i]);
        }
        byCode.remove(mapper.getOpCodeUnknown());
        return byCode;
    }

    /** A word that Calc does not know, or a macro. */
    public boolean isForeign(FormulaToken token) {
        return token.OpCode == unknownWord || token.OpCode == macroCall;
    }

    private Set<Integer> of(String... names) {
        return Arrays.stream(mapper.getMappings(names, FormulaLanguage.ODFF))
                .map(token -> token.OpCode)
                .collect(Collectors.toSet());
    }
}
