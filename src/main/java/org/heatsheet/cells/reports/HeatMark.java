package org.heatsheet.cells.reports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.CellTexts;
import org.heatsheet.cells.Grid;
import org.heatsheet.cells.Limits;
import org.heatsheet.cells.call.Argument;
import org.heatsheet.cells.call.SheetFunction;
import org.heatsheet.cells.input.Entry;
import org.heatsheet.cells.input.NamedAmount;
import org.heatsheet.cells.input.TypedNumber;
import org.heatsheet.cells.sweep.Sweep;
import org.heatsheet.model.Case;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Cost;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.solving.OwnValues;
import org.heatsheet.model.solving.WorkedSolution;
import org.heatsheet.text.Language;
import org.heatsheet.text.Refusal;
import org.heatsheet.text.Spelling;
import org.heatsheet.text.Text;

/** HEAT_MARK: a word for each of a student's own values. Formulas compare with the words, so none is translated. */
public final class HeatMark extends SheetFunction {
    private static final Cell RIGHT = Cell.of(HeatCheck.OK);
    private static final Cell FOLLOWS = Cell.of("follows");
    private static final Cell PRINTED = Cell.of("printed");
    private static final Cell WRONG = Cell.of("wrong");
    /** An answer that is off by just the tolerance is within it, and a true value this near 0 is a rounded 0. */
    private static final double ROUNDING = 1e-12;

    public HeatMark() {
        super("HEAT_MARK");
        declareModel();
        declare("answers", Argument.Use.REQUIRED);
        declare("tolerance", Argument.Use.REQUIRED);
        declareInputs();
    }

    @Override
    protected Grid compute(List<Grid> given) {
        ReportOption marks = marks(given);
        if (marks.isGiven() && !marks.is("printed")) {
            throw Course.TEXTS.refusal("marksOption");
        }
        Case c = oneCase(marks.rest, 3);
        Grid answers = answers(c, argument(given, 1));
        if (answers.columns() < 2) {
            throw CellTexts.refusal("mark.columns");
        }
        Script script = new Script(c, answers, tolerance(single("tolerance", argument(given, 2))), marks.isGiven());
        List<Cell> column = new ArrayList<>();
        for (int row = 0; row < answers.rows(); row++) {
            try {
                column.add(script.mark(row));
            } catch (Refusal refusal) {
                column.add(refused(CellTexts.reason(refusal).in(Language.current())));
            }
        }
        return new Grid(column.size(), 1, (row, across) -> column.get(row));
    }

    /** Formulas written for three words would take a fourth for a pass, so it must be asked for. */
    private static ReportOption marks(List<Grid> given) {
        return new ReportOption(given, 3, "marks");
    }

    @Override
    public boolean sweeps() {
        return true;
    }

    @Override
    protected Optional<WorkedSolution> work(List<Grid> given, int row, int column) {
        Case c = oneCase(marks(given).rest, 3);
        return NamedAmount.read(c.model(), answers(c, argument(given, 1)), row)
                .map(answer -> WorkedSolution.towards(c, answer.quantity));
    }

    /** One answer may stand as a column, as an inline array does in a locale whose semicolon parts rows. */
    private static Grid answers(Case c, Grid range) {
        Limits.requireReadable(range);
        return range.columns() == 1 && range.rows() <= 3 ? NamedAmount.upright(c.model(), range) : range;
    }

    private static double tolerance(Cell cell) {
        double share = cell.number();
        if (!cell.isNumber() && !cell.isBlank()) {
            TypedNumber typed = Entry.typedNumber(Text.name("tolerance"), cell);
            share = "%".equals(typed.unit) ? typed.value / 100 : typed.unit.isEmpty() ? typed.value : Double.NaN;
        }
        if (!(share > 0 && share < 1)) {
            throw CellTexts.refusal("mark.tolerance", cell.shown());
        }
        return share;
    }

    /** One student's answers. Rows are marked from the top. */
    private static final class Script {
        private final Case inputs;
        private final Grid answers;
        private final double tolerance;
        private final boolean knowsPrint;
        /** For each quantity, the student's latest value so far, or else the first one further down. */
        private final Map<Scalar, Double> own = new HashMap<>();

        Script(Case inputs, Grid answers, double tolerance, boolean knowsPrint) {
            this.knowsPrint = knowsPrint;
            this.inputs = inputs;
            this.answers = answers;
            this.tolerance = tolerance;
            double micros = 0;
            for (int row = 0; row < answers.rows(); row++) {
                micros += collect(row);
            }
            Sweep.requireAffordable(Cost.each(micros));
        }

        /** Returns the work of marking the row. */
        private double collect(int row) {
            try {
                Optional<NamedAmount> answer = NamedAmount.read(inputs.model(), answers, row)
                        .filter(found -> found.quantity instanceof Scalar);
                if (!answer.isPresent()) {
                    return 0;
                }
                own.putIfAbsent((Scalar) answer.get().quantity, answer.get().number());
                return inputs.cost(answer.get().quantity).unshared().eachMicros();
            } catch (Refusal toldWhenMarked) {
                return 0;
            }
        }

        Cell mark(int row) {
            return NamedAmount.read(inputs.model(), answers, row)
                    .map(answer -> answer.quantity instanceof Scalar ? markNumber(answer) : markWord(answer))
                    .orElse(Cell.BLANK);
        }

        private Cell markWord(NamedAmount answer) {
            Choice<?> choice = (Choice<?>) answer.quantity;
            int index = choice.words().indexOf(answer.value.word());
            String word =
                    index < 0 ? answer.value.word() : choice.words().words().get(index);
            return Spelling.fold(word).equals(Spelling.fold(inputs.ask(choice).word())) ? RIGHT : WRONG;
        }

        private Cell markNumber(NamedAmount answer) {
            Scalar quantity = (Scalar) answer.quantity;
            double value = answer.number();
            own.put(quantity, value);
            if (agrees(value, inputs.ask(quantity).number())) {
                return RIGHT;
            }
            Map<Scalar, Double> others = new HashMap<>(own);
            others.remove(quantity);
            try {
                if (agrees(value, new OwnValues(inputs, others).following(quantity))) {
                    return FOLLOWS;
                }
                return knowsPrint && new PrintedFormulas(inputs).give(quantity, others, truth -> agrees(value, truth))
                        ? PRINTED
                        : WRONG;
            } catch (RuntimeException leadsNowhere) {
                // A solver may reject a student's value outright; then nothing follows from it.
                return WRONG;
            }
        }

        private boolean agrees(double value, double truth) {
            return Double.isFinite(truth)
                    && (Math.abs(value - truth) <= (tolerance + ROUNDING) * Math.abs(truth)
                            || value == 0 && Math.abs(truth) < ROUNDING);
        }
    }
}
