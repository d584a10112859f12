package org.heatsheet.calc.calls;

import com.sun.star.sheet.XFunctionAccess;
import com.sun.star.uno.Any;
import com.sun.star.uno.XComponentContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.heatsheet.calc.addin.UnoValues;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.ErrorNumbers;
import org.heatsheet.cells.Grid;

/** Has Calc work out those of its functions that depend on their arguments' values alone, outside any document. */
final class CalcFunctions {
    private static final List<String> OF_VALUES = Arrays.asList(("ABS SQRT EXP LN LOG LOG10 POWER PI SIN COS TAN ATAN "
                    + "RADIANS DEGREES ROUND ROUNDUP ROUNDDOWN INT MOD NOT TRUE FALSE N ISNUMBER ISTEXT LEN LEFT RIGHT "
                    + "MID TRIM LOWER UPPER FIND SUBSTITUTE NUMBERVALUE CONCATENATE")
            .split(" "));
    private static final List<String> OF_RANGES = Arrays.asList("SUM", "MIN", "MAX", "AVERAGE", "COUNT", "AND", "OR");
    /** Their second argument is a range. */
    private static final List<String> LOOKUPS = Arrays.asList("VLOOKUP", "HLOOKUP", "MATCH");

    static final List<String> NAMES = new ArrayList<>(OF_VALUES);

    static {
        NAMES.addAll(OF_RANGES);
        NAMES.addAll(LOOKUPS);
    }

    private final XComponentContext context;
    private final CalcDocument document;
    private XFunctionAccess calc;

    CalcFunctions(XComponentContext context, CalcDocument document) {
        this.context = context;
        this.document = document;
    }

    Operand apply(String name, List<Operand> arguments, boolean inArray) {
        if (name.startsWith("IS") && arguments.size() == 1 && arguments.get(0).isOneError()) {
            return Operand.of(0);
        }
        Object[] given = new Object[arguments.size()];
        boolean givesArray = false;
        for (int i = 0; i < given.length; i++) {
            Operand argument = arguments.get(i);
            boolean takesRange = OF_RANGES.contains(name) || LOOKUPS.contains(name) && i == 1;
            givesArray |= argument.grid.isRange() && !takesRange;
            if (givesArray && (!inArray || LOOKUPS.contains(name)) || argument.firstError() != null) {
                return Operand.UNKNOWN;
            }
            given[i] = forCalc(argument);
        }
        return called(name, given, givesArray);
    }

    private Operand called(String name, Object[] given, boolean givesArray) {
        try {
            Uno.set(calc(), "IsArrayFunction", givesArray);
            Grid result = UnoValues.toGrid(calc.callFunction(name, given));
            // For #N/A Calc gives nothing, and for any other error it throws.
            return new Operand(result == Grid.OMITTED ? Grid.of(ErrorNumbers.error(CellErrors.NOT_AVAILABLE)) : result);
        } catch (com.sun.star.lang.IllegalArgumentException anError) {
            return givesArray ? Operand.UNKNOWN : new Operand(Grid.of(ErrorNumbers.error(CellErrors.UNTOLD)));
        } catch (com.sun.star.uno.Exception unknownToThisCalc) {
            return Operand.UNKNOWN;
        }
    }

    /** A reference goes as rows, which Calc puts into cells, so that SUM and its like pass over texts and blanks. */
    private static Object forCalc(Operand argument) {
        Grid grid = argument.grid;
        if (argument == Operand.OMITTED) {
            return Any.VOID;
        }
        if (!grid.isRange() && argument.source == null) {
            return forCalc(grid.first(), false);
        }
        Object[][] rows = new Object[grid.rows()][grid.columns()];
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < grid.columns(); column++) {
                rows[row][column] = forCalc(grid.at(row, column), argument.isEmptyCell || argument.isRangeOfSheet());
            }
        }
        return rows;
    }

    private static Object forCalc(Cell cell, boolean mayBeEmpty) {
        if (cell.isNumber()) {
            return cell.number();
        }
        return mayBeEmpty && cell.text().isEmpty() ? Any.VOID : cell.text();
    }

    private XFunctionAccess calc() throws com.sun.star.uno.Exception {
        if (calc == null) {
            calc = Uno.as(
                    XFunctionAccess.class,
                    context.getServiceManager()
                            .createInstanceWithContext("com.sun.star.sheet.FunctionAccess", context));
            for (String setting : new String[] {"IgnoreCase", "MatchWholeCell", "RegularExpressions", "Wildcards"}) {
                Uno.set(calc, setting, Uno.get(document.spreadsheet, setting));
            }
        }
        return calc;
    }
}
