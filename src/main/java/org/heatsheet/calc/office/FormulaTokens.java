package org.heatsheet.calc.office;

import com.sun.star.container.XNameAccess;
import com.sun.star.sheet.ComplexReference;
import com.sun.star.sheet.FormulaToken;
import com.sun.star.sheet.NameToken;
import com.sun.star.sheet.ReferenceFlags;
import com.sun.star.sheet.SingleReference;
import com.sun.star.sheet.XDatabaseRange;
import com.sun.star.sheet.XFormulaParser;
import com.sun.star.sheet.XFormulaTokens;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.table.CellAddress;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.uno.Any;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.heatsheet.cells.call.SheetFunction;

/**
 * What a document's formulas call and refer to, through any named expressions. It reads Calc's tokens, so neither the
 * language nor a function's name inside a text misleads it.
 */
public final class FormulaTokens {
    /** In place of a sheet's index, for a name of the whole document. */
    public static final int GLOBAL = -1;

    private static final int MOST_TOKENS = 10_000;
    private static final int DELETED =
            ReferenceFlags.COLUMN_DELETED | ReferenceFlags.ROW_DELETED | ReferenceFlags.SHEET_DELETED;

    /** A named range or expression. */
    public static final class Name {
        public final int sheet;
        public final String name;
        private final FormulaToken[] tokens;

        private Name(int sheet, String name, FormulaToken[] tokens) {
            this.sheet = sheet;
            this.name = name;
            this.tokens = tokens;
        }
    }

    private final CalcDocument document;
    private final CellRangeAddress wholeSheet;
    private final Map<List<Integer>, Name> namesBySheetAndIndex = new HashMap<>();
    private final Map<Integer, CellRangeAddress> databaseRangesByIndex = new HashMap<>();

    public final OpCodes codes;

    public FormulaTokens(CalcDocument document) {
        this.document = document;
        codes = new OpCodes(document);
        wholeSheet = Ranges.address(document.sheets.get(0));
        addDatabaseRanges();
        addNames(GLOBAL, document.spreadsheet);
        for (int sheet = 0; sheet < document.sheets.size(); sheet++) {
            addNames(sheet, document.sheets.get(sheet));
        }
    }

    /** The formula of a cell; that of an array is in its first. */
    public Parsed at(CellPosition place) {
        return of(Uno.as(XFormulaTokens.class, document.cell(place)).getTokens());
    }

    public Parsed of(FormulaToken[] tokens) {
        return new Parsed(tokens);
    }

    /** The function that a token calls, if it is HeatSheet's. */
    public Optional<SheetFunction> called(FormulaToken token) {
        return token.OpCode == codes.addInCall ? FunctionNames.find(token.Data.toString()) : Optional.empty();
    }

    /** The ranges that a token refers to in a formula at {@code place}: one for each sheet, and none if it is no reference. */
    public List<CellRangeAddress> ranges(FormulaToken token, CellPosition place) {
        List<CellRangeAddress> ranges = new ArrayList<>();
        if (token.Data instanceof SingleReference) {
            addRanges(ranges, place, (SingleReference) token.Data, (SingleReference) token.Data);
        } else if (token.Data instanceof ComplexReference) {
            ComplexReference corners = (ComplexReference) token.Data;
            addRanges(ranges, place, corners.Reference1, corners.Reference2);
        } else if (token.OpCode == codes.databaseRangeUse && token.Data instanceof NameToken) {
            Optional.ofNullable(databaseRangesByIndex.get(((NameToken) token.Data).Index))
                    .ifPresent(ranges::add);
        }
        return ranges;
    }

    /** Of the document and its sheets. */
    public List<Name> names() {
        return new ArrayList<>(namesBySheetAndIndex.values());
    }

    public List<Name> namesThatCallHeatSheet() {
        return callingHeatSheet(namesBySheetAndIndex.values());
    }

    /** A formula together with those of the names that it uses. */
    public final class Parsed {
        private final List<FormulaToken> tokens = new ArrayList<>();
        private final Set<Name> names = new LinkedHashSet<>();

        private Parsed(FormulaToken[] own) {
            include(own, new HashSet<>());
        }

        private void include(FormulaToken[] more, Set<Name> enclosing) {
            for (FormulaToken token : more) {
                // A database range has the same kind of token, and indices of its own.
                Name name = token.OpCode == codes.nameUse && token.Data instanceof NameToken
                        ? namesBySheetAndIndex.get(
                                Arrays.asList(((NameToken) token.Data).Sheet, ((NameToken) token.Data).Index))
                        : null;
                // Names that each use the one before twice would double the length with every one.
                if (name != null && (names.add(name) || tokens.size() < MOST_TOKENS) && enclosing.add(name)) {
                    include(name.tokens, enclosing);
                    enclosing.remove(name);
                } else if (token.OpCode != codes.spaces) {
                    tokens.add(token);
                }
            }
        }

        /** With no spaces, and each name written out. */
        public List<FormulaToken> tokens() {
            return Collections.unmodifiableList(tokens);
        }

        public boolean callsHeatSheet() {
            return tokens.stream().anyMatch(token -> called(token).isPresent());
        }

        /** Whether it uses other cells' formulas rather than their values. */
        public boolean readsFormulas() {
            return tokens.stream().anyMatch(token -> codes.formulaReaders.contains(token.OpCode));
        }

        public List<Name> namesThatCallHeatSheet() {
            return callingHeatSheet(names);
        }

        /** The ranges that it refers to when it stands at {@code place}. Calc's own query loses their sheets. */
        public List<CellRangeAddress> references(CellPosition place) {
            return tokens.stream()
                    .flatMap(token -> ranges(token, place).stream())
                    .collect(Collectors.toList());
        }
    }

    private void addRanges(
            List<CellRangeAddress> ranges, CellPosition from, SingleReference one, SingleReference other) {
        CellPosition a = resolve(one, from);
        CellPosition b = resolve(other, from);
        if (((one.Flags | other.Flags) & DELETED) != 0 || !exists(a) || !exists(b)) {
            return;
        }
        for (int sheet = Math.min(a.sheet, b.sheet); sheet <= Math.max(a.sheet, b.sheet); sheet++) {
            ranges.add(new CellPosition(sheet, Math.min(a.column, b.column), Math.min(a.row, b.row))
                    .spanning(Math.abs(a.column - b.column) + 1, Math.abs(a.row - b.row) + 1));
        }
    }

    /** A name's relative reference can point off the sheet. */
    private boolean exists(CellPosition place) {
        return place.sheet >= 0
                && place.sheet < document.sheets.size()
                && new CellPosition(0, place.column, place.row).isIn(wholeSheet);
    }

    public static CellPosition resolve(SingleReference to, CellPosition from) {
        return new CellPosition(
                (to.Flags & ReferenceFlags.SHEET_RELATIVE) == 0 ? to.Sheet : from.sheet + to.RelativeSheet,
                (to.Flags & ReferenceFlags.COLUMN_RELATIVE) == 0 ? to.Column : from.column + to.RelativeColumn,
                (to.Flags & ReferenceFlags.ROW_RELATIVE) == 0 ? to.Row : from.row + to.RelativeRow);
    }

    private List<Name> callingHeatSheet(Collection<Name> names) {
        return names.stream()
                .filter(name -> new Parsed(name.tokens).callsHeatSheet())
                .collect(Collectors.toList());
    }

    /** As the user would type it in the cell at {@code place}. */
    public String definition(Name name, CellPosition place) {
        return Uno.as(XFormulaParser.class, document.create("sheet.FormulaParser"))
                .printFormula(name.tokens, new CellAddress((short) place.sheet, place.column, place.row));
    }

    /** One of Calc's functions as this user's formulas show it. */
    public String shownName(int opCode) {
        return Uno.as(XFormulaParser.class, document.create("sheet.FormulaParser"))
                .printFormula(new FormulaToken[] {new FormulaToken(opCode, Any.VOID)}, new CellAddress());
    }

    private void addDatabaseRanges() {
        XNameAccess ranges = Uno.as(XNameAccess.class, Uno.get(document.spreadsheet, "DatabaseRanges"));
        for (String name : ranges.getElementNames()) {
            XDatabaseRange range = Uno.as(XDatabaseRange.class, Uno.call(() -> ranges.getByName(name)));
            databaseRangesByIndex.put((Integer) Uno.get(range, "TokenIndex"), range.getDataArea());
        }
    }

    private void addNames(int sheet, Object owner) {
        XNamedRanges ranges = Uno.as(XNamedRanges.class, Uno.get(owner, "NamedRanges"));
        for (String name : ranges.getElementNames()) {
            Object range = Uno.call(() -> ranges.getByName(name));
            namesBySheetAndIndex.put(
                    Arrays.asList(sheet, (Integer) Uno.get(range, "TokenIndex")),
                    new Name(sheet, name, Uno.as(XFormulaTokens.class, range).getTokens()));
        }
    }
}
