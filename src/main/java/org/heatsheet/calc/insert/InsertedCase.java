package org.heatsheet.calc.insert;

import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.ConditionOperator;
import com.sun.star.sheet.ValidationType;
import com.sun.star.sheet.XSheetCondition;
import com.sun.star.sheet.XSheetOperation;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XCell;
import com.sun.star.table.XCellRange;
import com.sun.star.util.XMergeable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heatsheet.calc.calls.StepTexts;
import org.heatsheet.calc.office.Addresses;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.FormulaSyntax;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.calc.office.Ranges;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.calc.ui.SheetPen;
import org.heatsheet.catalogue.materials.Material;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Model;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Scalar;
import org.heatsheet.text.Vocabulary;

/**
 * A model's sample case on a sheet: a title, a header, the inputs, spare rows for more, results, a check and perhaps a
 * sweep. The results follow the spare rows at once, so that no row invites an input that the formulas would not read.
 */
public final class InsertedCase {
    private static final int NAME = 0;
    private static final int VALUE = 1;
    private static final int UNIT = 2;
    private static final int MEANING = 3;
    private static final int COLUMNS = 4;
    private static final int HEADER_ROW = 1;
    private static final int FIRST_INPUT_ROW = 2;
    private static final int SPARE_ROWS = 3;
    private static final int CHECK_ROWS = 6;

    // In hundredths of a millimetre.
    private static final int ROOM_FOR_AN_ERROR = 3200;
    private static final int NARROWEST_MEANING = 12_000;
    private static final int WIDEST = 16_000;

    private final CalcDocument document;
    private final CellPosition corner;
    private final SheetPen pen;
    private final Model model;
    private final List<Quantity> inputs;
    private final List<CaseResult> results;
    private final Optional<Scalar> swept;
    private final int spareRow;
    private final int resultRow;
    private final int checkRow;

    InsertedCase(CalcDocument document, CellPosition corner, Model model, boolean allInputs, Optional<Scalar> swept) {
        this.document = document;
        this.corner = corner;
        this.model = model;
        pen = new SheetPen(document, corner);
        this.swept = swept;
        inputs = new ArrayList<>(allInputs ? model.offeredInputs() : model.essentialInputs());
        // The methods give different numbers, so the choice is on show though it has a default.
        model.offeredInputs().stream()
                .filter(input -> input.name().equals("method") && !inputs.contains(input))
                .forEach(inputs::add);
        results = CaseResult.of(model);
        spareRow = FIRST_INPUT_ROW + inputs.size();
        resultRow = spareRow + SPARE_ROWS;
        checkRow = resultRow + results.size();
    }

    /** The one that a sweep charts. */
    static CaseResult sweptResult(Model model) {
        List<CaseResult> results = CaseResult.of(model);
        return results.get(results.size() - 1);
    }

    CellRangeAddress area() {
        return corner.spanning(COLUMNS, sweepRow() + (swept.isPresent() ? InsertedSweep.ROWS : -1));
    }

    /** What to scroll to: the block, or with a sweep all from the results down. */
    CellRangeAddress sight() {
        CellRangeAddress sight = area();
        sight.StartRow += swept.isPresent() ? resultRow : 0;
        return sight;
    }

    private int sweepRow() {
        return checkRow + CHECK_ROWS + 1;
    }

    void write() {
        XCellRange block = document.range(area());
        Uno.as(XMergeable.class, block).merge(false);
        Uno.as(XSheetOperation.class, block).clearContents(Ranges.CONTENTS | CellFlags.HARDATTR | CellFlags.STYLES);
        List<Integer> unusedColumns = IntStream.range(0, COLUMNS)
                .filter(column -> !Ranges.holds(pen.wholeColumn(column), Ranges.CONTENTS))
                .boxed()
                .collect(Collectors.toList());
        pen.writeHeader(HEADER_ROW, "name", "value", "unit", "meaning");
        for (int i = 0; i < inputs.size(); i++) {
            writeInput(FIRST_INPUT_ROW + i, inputs.get(i));
        }
        writeSpareRows();
        SheetPen.markAsInput(pen.part(VALUE, FIRST_INPUT_ROW, 1, inputs.size()));
        Optional<String> name = BlockName.define(
                document, model, Ranges.address(pen.part(NAME, FIRST_INPUT_ROW, MEANING, resultRow - FIRST_INPUT_ROW)));
        String inputRange = name.orElse(pen.absolute(NAME, FIRST_INPUT_ROW) + ":" + pen.absolute(UNIT, resultRow - 1));
        writeResults(inputRange);
        writeCheck("(" + FormulaSyntax.quoted(model.name()) + ";" + inputRange + ")");
        pen.alignValues(VALUE, HEADER_ROW, checkRow - HEADER_ROW);
        // Only where that upsets no layout of the user's, and before the title, which would stretch the first.
        for (int column : unusedColumns) {
            pen.widen(column, column == MEANING ? NARROWEST_MEANING : column == UNIT ? 0 : ROOM_FOR_AN_ERROR, WIDEST);
        }
        pen.writeTitle(MenuTexts.get("insert.heading", MenuTexts.shown(model.title()), inputRange));
        CellPosition below = new CellPosition(corner.sheet, corner.column, corner.row + sweepRow());
        swept.ifPresent(input -> new InsertedSweep(document, below, sweptResult(model), input).write(inputRange));
    }

    private void writeInput(int row, Quantity input) {
        if (!(input instanceof Choice)) {
            describe(row, input, MenuTexts.shown(input.meaningAndRange()));
            input.usual().ifPresent(value -> pen.write(VALUE, row, value));
            writeUnitThatGivesWay(row, MenuTexts.shown(input.unit()));
            return;
        }
        Choice<?> choice = (Choice<?>) input;
        List<String> words = IntStream.range(0, choice.words().words().size())
                .mapToObj(index -> wordAt(choice.words(), index))
                .collect(Collectors.toList());
        offer(words, pen.part(VALUE, row, 1, 1));
        describe(
                row,
                input,
                choice.takesAnyText()
                        ? MenuTexts.get("insert.anyText", MenuTexts.shown(input.meaning()))
                        : MenuTexts.shown(input.meaningAndRange()));
        input.usual()
                .ifPresent(
                        value -> pen.write(VALUE, row, words.get(choice.words().indexOf(value.word()))));
    }

    /** It is blank while the value is typed with a unit of its own, as in "3 m", since the functions refuse two. */
    private void writeUnitThatGivesWay(int row, String unit) {
        if (!unit.isEmpty()) {
            String value = Addresses.cell(corner.column + VALUE, corner.row + row);
            pen.cell(UNIT, row)
                    .setFormula(String.format(
                            "=IF(ISTEXT(%1$s);IF(ISNUMBER(NUMBERVALUE(SUBSTITUTE(%1$s;\",\";\".\");\".\"));%2$s;\"\");%2$s)",
                            value, FormulaSyntax.quoted(unit)));
        }
    }

    /** A material goes by its name in the user's alphabet, if that reads back as the same material. */
    private static String wordAt(Vocabulary<?> words, int index) {
        if (words.values().get(index) instanceof Material) {
            String own = MenuTexts.shown(((Material) words.values().get(index)).shownName);
            if (words.indexOf(own) == index) {
                return own;
            }
        }
        return words.words().get(index);
    }

    private void writeSpareRows() {
        SheetPen.markAsInput(pen.part(NAME, spareRow, MEANING, SPARE_ROWS));
        List<Quantity> others = new ArrayList<>(model.offeredInputs());
        others.removeAll(inputs);
        if (!others.isEmpty()) {
            offer(
                    others.stream().map(StepTexts::label).collect(Collectors.toList()),
                    pen.part(NAME, spareRow, 1, SPARE_ROWS));
        }
        pen.write(MEANING, spareRow, MenuTexts.get(others.isEmpty() ? "insert.spareSteps" : "insert.spare"));
        SheetPen.subdue(pen.part(MEANING, spareRow, 1, 1));
    }

    private void writeResults(String inputRange) {
        for (int i = 0; i < results.size(); i++) {
            CaseResult result = results.get(i);
            describe(resultRow + i, result.quantity, MenuTexts.shown(result.quantity.meaning()));
            XCell cell = pen.cell(VALUE, resultRow + i);
            cell.setFormula(result.formula(inputRange));
            pen.showFewDigits(cell, cell.getValue());
        }
        SheetPen.markAsResult(pen.part(NAME, resultRow, COLUMNS, results.size() + CHECK_ROWS));
        SheetPen.bold(pen.part(NAME, resultRow, 2, results.size()));
    }

    /** The level shows as a word, and the colours follow that word, so they outlive a copy for sharing. */
    private void writeCheck(String arguments) {
        StringBuilder words = new StringBuilder(FormulaSyntax.quoted(MenuTexts.get("insert.check")));
        Map<SheetPen.Tone, String> conditions = new EnumMap<>(SheetPen.Tone.class);
        for (SheetPen.Tone tone : SheetPen.Tone.values()) {
            String word =
                    FormulaSyntax.quoted(MenuTexts.get("kind." + tone.name().toLowerCase(Locale.ROOT)));
            words.append(';').append(word);
            conditions.put(tone, pen.absolute(NAME, checkRow) + "=" + word);
        }
        pen.cell(NAME, checkRow).setFormula("=CHOOSE(1+HEAT_LEVEL" + arguments + ";" + words + ")");
        pen.cell(VALUE, checkRow).setFormula("=SUBSTITUTE(HEAT_CHECK" + arguments + ";\" | \";CHAR(10))");
        SheetPen.makeParagraph(pen.part(VALUE, checkRow, COLUMNS - 1, CHECK_ROWS));
        pen.colourIf(pen.part(NAME, checkRow, COLUMNS, CHECK_ROWS), conditions);
    }

    private void describe(int row, Quantity quantity, String meaning) {
        pen.write(NAME, row, quantity.name());
        pen.write(UNIT, row, MenuTexts.shown(quantity.unit()));
        pen.write(MEANING, row, meaning);
    }

    /** A drop-down list. It refuses nothing, because the functions accept other spellings and materials too. */
    private static void offer(List<String> words, XCellRange cells) {
        Object validation = Uno.get(cells, "Validation");
        Uno.set(validation, "Type", ValidationType.LIST);
        Uno.set(validation, "ShowErrorMessage", false);
        XSheetCondition list = Uno.as(XSheetCondition.class, validation);
        list.setOperator(ConditionOperator.EQUAL);
        list.setFormula1(words.stream().map(FormulaSyntax::quoted).collect(Collectors.joining(";")));
        Uno.set(cells, "Validation", validation);
    }
}
