package org.heatsheet.calc.mend;

import com.sun.star.frame.XModel;
import com.sun.star.sheet.FormulaToken;
import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.sheet.XFormulaTokens;
import com.sun.star.sheet.XNamedRange;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.table.CellAddress;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XCell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heatsheet.calc.calls.Replay;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.FormulaFinder;
import org.heatsheet.calc.office.FormulaRun;
import org.heatsheet.calc.office.FormulaTokens;
import org.heatsheet.calc.office.Items;
import org.heatsheet.calc.office.Rereading;
import org.heatsheet.calc.office.Uno;

/**
 * Restores a document's {@link LostNames} and {@link WorkbookArrays}, and calculates again what Calc has taken on trust.
 * It enters only HeatSheet's own formulas anew, so nothing is calculated but those and their dependents.
 */
final class Mender {
    /** A mail program opens its attachments read-only. */
    private static final String EVEN_IF_READ_ONLY = "IsChangeReadOnlyEnabled";

    private static final String PASSING_NAME = "HeatSheet_is_mending";

    private final CalcDocument document;
    private final FormulaTokens formulas;
    private final LostNames lost;
    private final MendReport report = new MendReport();
    private final List<CellRangeAddress> fragile;
    private final List<XNamedRange> lostInNames;
    private final List<Entry> entries = new ArrayList<>();
    private final boolean rereads;

    /** A formula to enter anew. */
    private final class Entry {
        final CellRangeAddress cells;
        final XCell first;
        final String text;
        final boolean isLost;
        final FormulaToken[] tokens;
        final Object[][] before;

        Entry(CellPosition place) {
            cells = document.filledBy(place);
            first = document.cell(place);
            isLost = lost.areIn(first.getFormula());
            text = lost.restored(first.getFormula());
            tokens = lost.restored(Uno.as(XFormulaTokens.class, first).getTokens());
            before = document.values(cells);
        }

        /** Tokens, unlike text, can be set on a protected sheet, though not those of an array. */
        void enter() {
            if (!text.startsWith("{")) {
                Uno.as(XFormulaTokens.class, first).setTokens(tokens);
            } else if (!isLocked()) {
                Uno.as(XArrayFormulaRange.class, document.range(cells))
                        .setArrayFormula(text.substring(1, text.length() - 1));
            }
        }

        boolean isLocked() {
            return text.startsWith("{") && document.isProtected(cells.Sheet);
        }
    }

    /** Finds what there is to do, and changes nothing. */
    Mender(CalcWindow window, CalcDocument document) {
        this.document = document;
        formulas = new FormulaTokens(document);
        lost = new LostNames(document, formulas.codes);
        fragile = WorkbookArrays.fragile(document);
        lostInNames = Stream.concat(Stream.of(document.spreadsheet), document.sheets.stream())
                .flatMap(owner -> Items.of(Uno.get(owner, "NamedRanges")).stream())
                .map(item -> Uno.as(XNamedRange.class, item))
                .filter(name -> name != null && lost.areIn(name.getContent()))
                .collect(Collectors.toList());
        boolean trusted = hasTrustedResults();
        try (Replay replay = new Replay(window, document)) {
            SavedValues saved = new SavedValues(document, formulas, replay);
            FormulaFinder finder = new FormulaFinder(document, formulas);
            for (FormulaRun run : finder.find(
                    trusted ? finder.callPattern() : LostNames.SUSPECT,
                    formula -> isLost(formula) || trusted && formula.callsHeatSheet())) {
                run.formulas().stream()
                        .map(CellPosition::firstOf)
                        .filter(place -> fragile.stream().noneMatch(place::isIn))
                        .forEach(place -> consider(new Entry(place), saved));
            }
            boolean needed =
                    !lostInNames.isEmpty() || entries.stream().anyMatch(entry -> entry.isLost && entry.isLocked());
            rereads = needed
                    && !report.has(MendReport.Item.KEPT)
                    && Rereading.isHarmless(document, formulas, this::isMendedAnyway);
        }
    }

    /** Calc trusts the results saved in Excel's formats, even what IFERROR gave for want of the add-in. */
    private boolean hasTrustedResults() {
        return Arrays.stream(Uno.as(XModel.class, document.spreadsheet).getArgs())
                .anyMatch(option -> option.Name.equals("FilterName")
                        && option.Value.toString().matches(".*(Excel|Office Open XML).*"));
    }

    private boolean isMendedAnyway(FormulaRun run) {
        CellPosition first = CellPosition.firstOf(run.cells);
        if (fragile.stream().anyMatch(first::isIn)) {
            return !document.isProtected(first.sheet);
        }
        return isLost(run.formula)
                && Arrays.stream(lost.restored(run.formula.tokens().toArray(new FormulaToken[0])))
                        .noneMatch(formulas.codes::isForeign);
    }

    private boolean isLost(FormulaTokens.Parsed formula) {
        FormulaToken[] tokens = formula.tokens().toArray(new FormulaToken[0]);
        return !Arrays.equals(tokens, lost.restored(tokens));
    }

    private void consider(Entry entry, SavedValues saved) {
        FormulaTokens.Parsed formula = formulas.of(entry.tokens);
        if (!formula.callsHeatSheet()) {
            return;
        }
        if (saved.wouldBeLost(entry.cells, formula, entry.text)) {
            report.add(MendReport.Item.KEPT, document.nameOf(entry.cells));
        } else {
            entries.add(entry);
        }
    }

    boolean hasWork() {
        return !(entries.isEmpty() && fragile.isEmpty() && lostInNames.isEmpty());
    }

    MendReport report() {
        return report;
    }

    void mend() {
        Object fitting = Uno.get(document.spreadsheet, "IsAdjustHeightEnabled");
        XCalculatable calculation = Uno.as(XCalculatable.class, document.spreadsheet);
        boolean automatic = calculation.isAutomaticCalculationEnabled();
        Uno.set(document.spreadsheet, EVEN_IF_READ_ONLY, true);
        Uno.set(document.spreadsheet, "IsAdjustHeightEnabled", false);
        try {
            // Or each entry would calculate all its dependents.
            calculation.enableAutomaticCalculation(false);
            fragile.forEach(this::mendArray);
            entries.forEach(Entry::enter);
            mendByRereading();
            calculation.enableAutomaticCalculation(true);
            entries.forEach(this::noteOutcome);
            mendConditions();
        } finally {
            calculation.enableAutomaticCalculation(automatic);
            Uno.set(document.spreadsheet, "IsAdjustHeightEnabled", fitting);
            Uno.set(document.spreadsheet, EVEN_IF_READ_ONLY, false);
        }
    }

    private void mendArray(CellRangeAddress cells) {
        boolean locked = document.isProtected(cells.Sheet);
        if (!locked) {
            WorkbookArrays.mend(document, cells, lost);
        }
        report.add(locked ? MendReport.Item.LOCKED : MendReport.Item.WORKBOOK, document.nameOf(cells));
    }

    /** A change of any name makes Calc read unknown words as if they were typed, even in the arrays of a protected sheet. */
    private void mendByRereading() {
        if (!rereads) {
            lostInNames.forEach(name -> report.add(MendReport.Item.NAME_LEFT, name.getName()));
            return;
        }
        for (XNamedRange name : lostInNames) {
            name.setContent(lost.restored(name.getContent()));
            report.add(MendReport.Item.RESTORED, name.getName());
        }
        XNamedRanges names = Uno.as(XNamedRanges.class, Uno.get(document.spreadsheet, "NamedRanges"));
        names.addNewByName(PASSING_NAME, "0", new CellAddress(), 0);
        names.removeByName(PASSING_NAME);
    }

    private void noteOutcome(Entry entry) {
        String name = document.nameOf(entry.cells);
        if (entry.isLost) {
            report.add(entry.isLocked() && !rereads ? MendReport.Item.LOCKED : MendReport.Item.RESTORED, name);
        }
        boolean hadValue = entry.before[0][0] instanceof Double || entry.before[0][0] instanceof String;
        if (hadValue && !SavedValues.same(document.values(entry.cells), entry.before)) {
            report.add(MendReport.Item.CHANGED, name);
        }
    }

    private void mendConditions() {
        LostConditions conditions = new LostConditions(lost);
        for (int sheet = 0; sheet < document.sheets.size(); sheet++) {
            if (!conditions.restoreOn(document.sheets.get(sheet))) {
                report.add(MendReport.Item.CONDITION_LEFT, document.sheetName(sheet));
            }
        }
    }
}
