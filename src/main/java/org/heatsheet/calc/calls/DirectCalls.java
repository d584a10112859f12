package org.heatsheet.calc.calls;

import com.sun.star.sheet.FormulaToken;
import com.sun.star.sheet.SingleReference;
import com.sun.star.table.CellContentType;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.uno.Any;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heatsheet.calc.addin.RecordedCall;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.FormulaTokens;
import org.heatsheet.calc.office.OpCodes;
import org.heatsheet.cells.call.SheetFunction;

/**
 * Makes a formula's HeatSheet calls without Calc, where each argument is a constant, a reference, or a name for one. It
 * remembers the ranges that it has read, so it serves only while the document does not change.
 */
public final class DirectCalls {
    private final CalcDocument document;
    private final FormulaTokens formulas;
    private final OpCodes codes;
    private final Map<String, Optional<Object>> blocks = new HashMap<>();

    public DirectCalls(CalcDocument document, FormulaTokens formulas) {
        this.document = document;
        this.formulas = formulas;
        codes = formulas.codes;
    }

    /** Empty if only Calc can tell an argument, or whether a call is made at all. */
    public Optional<List<RecordedCall>> of(FormulaTokens.Parsed formula, CellPosition place) {
        List<FormulaToken> tokens = formula.tokens();
        List<RecordedCall> calls = new ArrayList<>();
        for (int at = 0; at < tokens.size(); at++) {
            Optional<SheetFunction> function = formulas.called(tokens.get(at));
            if (function.isPresent()) {
                // HEAT_WHY takes a reference, not its values.
                Optional<List<Object>> given =
                        isInBranch(tokens, at) || function.get().name().equals("HEAT_WHY")
                                ? Optional.empty()
                                : arguments(tokens, at + 2, place);
                if (!given.isPresent()) {
                    return Optional.empty();
                }
                calls.add(RecordedCall.made(function.get(), given.get()));
            }
        }
        return Optional.of(calls);
    }

    private boolean isInBranch(List<FormulaToken> tokens, int call) {
        int depth = 0;
        boolean first = true;
        for (int at = call - 1; at > 0; at--) {
            int code = tokens.get(at).OpCode;
            if (code == codes.open && depth == 0) {
                if (!first && codes.branches.contains(tokens.get(at - 1).OpCode)) {
                    return true;
                }
                first = true;
            } else if (code == codes.separator && depth == 0) {
                first = false;
            } else {
                depth += code == codes.close ? 1 : code == codes.open ? -1 : 0;
            }
        }
        return false;
    }

    private Optional<List<Object>> arguments(List<FormulaToken> tokens, int first, CellPosition place) {
        List<Object> given = new ArrayList<>();
        int start = first;
        for (int at = first; at < tokens.size(); at++) {
            int code = tokens.get(at).OpCode;
            if (code == codes.separator || code == codes.close) {
                Optional<Object> value = value(tokens.subList(start, at), place);
                if (!value.isPresent()) {
                    break;
                }
                given.add(value.get());
                if (code == codes.close) {
                    return Optional.of(given);
                }
                start = at + 1;
            }
        }
        return Optional.empty();
    }

    private Optional<Object> value(List<FormulaToken> argument, CellPosition place) {
        if (argument.isEmpty() || argument.get(0).OpCode == codes.omitted) {
            return Optional.of(Any.VOID);
        }
        FormulaToken last = argument.get(argument.size() - 1);
        if (argument.size() == 2 && argument.get(0).OpCode == codes.minusSign && last.Data instanceof Double) {
            return Optional.of(-(Double) last.Data);
        }
        if (argument.size() > 1 || last.OpCode != codes.operand) {
            return Optional.empty();
        }
        if (last.Data instanceof Object[][]) {
            return withoutErrors((Object[][]) last.Data);
        }
        return isValue(last.Data) ? Optional.of(last.Data) : referred(last, place);
    }

    private Optional<Object> referred(FormulaToken reference, CellPosition place) {
        List<CellRangeAddress> ranges = formulas.ranges(reference, place);
        if (ranges.size() != 1) {
            return Optional.empty();
        }
        CellRangeAddress range = ranges.get(0);
        if (!(reference.Data instanceof SingleReference)) {
            return blocks.computeIfAbsent(
                    range.Sheet + CellPosition.nameOf(range), key -> withoutErrors(document.values(range)));
        }
        Object value = document.values(range)[0][0];
        // Calc passes a single empty cell as 0.
        boolean empty =
                "".equals(value) && document.cell(CellPosition.firstOf(range)).getType() == CellContentType.EMPTY;
        return Optional.of(empty ? (Object) 0.0 : value).filter(DirectCalls::isValue);
    }

    /** Calc does not call an add-in with an error. */
    private static Optional<Object> withoutErrors(Object[][] rows) {
        return Arrays.stream(rows).flatMap(Arrays::stream).allMatch(DirectCalls::isValue)
                ? Optional.of(rows)
                : Optional.empty();
    }

    private static boolean isValue(Object value) {
        return value instanceof Double || value instanceof String;
    }
}
