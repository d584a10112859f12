package org.heatsheet.calc.sharing;

import com.sun.star.awt.Point;
import com.sun.star.awt.Size;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XCell;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.heatsheet.calc.calls.DocumentSurvey;
import org.heatsheet.calc.calls.Finding;
import org.heatsheet.calc.odf.CellComment;
import org.heatsheet.calc.odf.CopyPlan;
import org.heatsheet.calc.odf.OdfFilter;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.FormulaFinder;
import org.heatsheet.calc.office.FormulaRun;
import org.heatsheet.calc.office.FormulaTokens;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.cells.ErrorNumbers;

/** Which cells of a copy for sharing become values, and what their comments say. */
public final class SharingPlan implements CopyPlan {
    private final CalcDocument document;
    private final FormulaTokens formulas;
    private final List<FormulaTokens.Name> droppedNames;
    private final Map<CellPosition, List<String>> comments = new HashMap<>();
    /** Null if nothing is frozen. */
    private final FrozenNotice notice;

    private int frozenFormulas;

    private final Set<CellPosition> warned = new LinkedHashSet<>();

    SharingPlan(CalcWindow window, CalcDocument document) {
        this.document = document;
        formulas = new FormulaTokens(document);
        droppedNames = formulas.namesThatCallHeatSheet();
        FormulaFinder finder = new FormulaFinder(document, formulas);
        String readers = formulas.codes.formulaReaders.stream()
                .map(code -> "|" + Pattern.quote(formulas.shownName(code)))
                .collect(Collectors.joining());
        Map<Boolean, List<FormulaRun>> calling = finder
                .find(finder.callPattern() + readers, formula -> formula.callsHeatSheet() || formula.readsFormulas())
                .stream()
                .collect(Collectors.partitioningBy(run -> run.formula.callsHeatSheet()));
        calling.get(true).forEach(run -> run.formulas().forEach(cells -> freeze(cells, run)));
        // Left live, MULTIPLE.OPERATIONS over a frozen formula would give one wrong number in every row.
        calling.get(false)
                .forEach(run -> run.formulas().stream()
                        .filter(cells -> leadsToFrozen(CellPosition.firstOf(cells)))
                        .forEachOrdered(cells -> freeze(cells, run)));
        new DocumentSurvey(document, this::keepWarning, done -> true).run(window, calling.get(true));
        String warnings = warned.isEmpty()
                ? ""
                : MenuTexts.get(
                        "frozen.warned",
                        String.valueOf(warned.size()),
                        document.nameOf(warned.iterator().next().spanning(1, 1)));
        Set<CellPosition> frozen = comments.keySet();
        notice = frozen.isEmpty()
                ? null
                : new FrozenNotice(document, frozen, new WatchedInputs(document, formulas, finder, frozen), warnings);
    }

    int frozenFormulas() {
        return frozenFormulas;
    }

    int warnedCells() {
        return warned.size();
    }

    /** A warning about all of an array goes with its formula. */
    private void keepWarning(Finding.Kind kind, String message, CellRangeAddress cells) {
        CellPosition place = CellPosition.firstOf(cells);
        if (kind == Finding.Kind.WARNING) {
            String line = MenuTexts.get("remark.warning", message);
            warned.add(place);
            if (!comments.get(place).contains(line)) {
                comments.get(place).add(line);
            }
        }
    }

    private boolean leadsToFrozen(CellPosition start) {
        List<CellPosition> reached = new ArrayList<>(Collections.singleton(start));
        Set<CellPosition> seen = new HashSet<>(reached);
        for (int i = 0; i < reached.size(); i++) {
            CellPosition place = document.formulaCell(reached.get(i));
            for (CellRangeAddress range : formulas.at(place).references(place)) {
                for (CellPosition next : CalcDocument.formulasIn(document.range(range), CalcDocument.ANY_RESULT)) {
                    if (freezes(next)) {
                        return true;
                    }
                    if (seen.add(next)) {
                        reached.add(next);
                    }
                }
            }
        }
        return false;
    }

    private void freeze(CellRangeAddress cells, FormulaRun run) {
        frozenFormulas++;
        for (CellPosition place : CellPosition.allOf(cells)) {
            List<String> lines = new ArrayList<>();
            if (place.equals(CellPosition.firstOf(cells)) && !document.hidesFormula(place)) {
                lines.add((run.isArray ? CellPosition.nameOf(cells) + ": " : "") + document.formula(place));
                run.formula
                        .namesThatCallHeatSheet()
                        .forEach(name -> lines.add(name.name + " = " + formulas.definition(name, place)));
            }
            int error = document.cell(place).getError();
            if (error != 0) {
                lines.add(ErrorNumbers.OF_THIS_RUN.explain(error));
            }
            comments.put(place, lines);
        }
    }

    @Override
    public boolean freezes(CellPosition place) {
        return comments.containsKey(place);
    }

    @Override
    public Optional<CellComment> comment(CellPosition place) {
        if (comments.get(place).isEmpty() || notice.places.hints.contains(place)) {
            return Optional.empty();
        }
        XCell cell = document.cell(place);
        Point corner = (Point) Uno.get(cell, "Position");
        corner.X += ((Size) Uno.get(cell, "Size")).Width;
        return Optional.of(new CellComment(comments.get(place), corner));
    }

    @Override
    public boolean dropsName(int sheet, String name) {
        return droppedNames.stream().anyMatch(dropped -> dropped.sheet == sheet && dropped.name.equals(name));
    }

    @Override
    public BitSet rowsEdited(int sheet) {
        BitSet rows = notice == null ? new BitSet() : notice.places.rowsOn(sheet);
        comments.keySet().stream().filter(place -> place.sheet == sheet).forEach(place -> rows.set(place.row));
        return rows;
    }

    @Override
    public boolean isScratch() {
        return false;
    }

    @Override
    public Optional<OdfFilter> filter(String part) {
        return notice == null ? Optional.empty() : notice.filter(part);
    }
}
