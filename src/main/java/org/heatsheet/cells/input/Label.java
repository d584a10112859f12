package org.heatsheet.cells.input;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.heatsheet.cells.Cell;
import org.heatsheet.cells.CellTexts;
import org.heatsheet.model.Choice;
import org.heatsheet.model.Model;
import org.heatsheet.model.Quantity;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.names.NameMatch.Basis;
import org.heatsheet.text.Refusal;
import org.heatsheet.text.Spelling;
import org.heatsheet.text.Text;
import org.heatsheet.units.Conversion;

/** What the text beside or above a value names, how surely, and in what unit. {@link LabelReader} makes them. */
public final class Label {
    final Quantity quantity;
    /** As typed, without the unit. */
    final String name;

    final Basis basis;
    /** Empty if none is stated. */
    final String unit;
    /** Why the reading may be wrong even if the value suits it; else null. */
    final Text doubt;
    /** Why it cannot be used; else null. */
    final Text fault;
    /** What else its letter stands for, of which the value may yet choose one. */
    private final List<Scalar> senses;

    private Label(
            Quantity quantity, String name, Basis basis, String unit, Text doubt, Text fault, List<Scalar> senses) {
        this.quantity = quantity;
        this.name = name;
        this.basis = basis;
        this.unit = unit;
        this.doubt = doubt;
        this.fault = fault;
        this.senses = senses;
    }

    static Label of(Quantity quantity, String name, Basis basis) {
        return new Label(quantity, name, basis, "", null, null, Collections.emptyList());
    }

    /** For a name that cannot be used. */
    static Label refused(String name, Text why) {
        return of(Scalar.stray(name), name, Basis.SYMBOL).withFault(why);
    }

    /** A second unit must agree with the first. */
    Label withUnit(String stated) {
        if (Conversion.statesNoUnit(stated)) {
            return this;
        }
        Label label = new Label(quantity, name, basis, stated, doubt, fault, senses);
        try {
            if (!unit.isEmpty() && quantity instanceof Scalar) {
                conversion(stated).agreeingWith(conversion(unit), quantity);
            }
            return label;
        } catch (Refusal refusal) {
            return label.withFault(refusal.reason());
        }
    }

    Label withDoubt(Text why) {
        return new Label(quantity, name, basis, unit, why, fault, senses);
    }

    /** For a label without a unit, when a note near it mentions one of its kind. */
    Label doubtingUnit(String mentioned, TypedCell note) {
        return !Conversion.exists(quantity.unit(), mentioned)
                        || conversion(mentioned).changesNothing()
                ? this
                : withDoubt(CellTexts.get("unit.inNote", quantity.unit(), note.cell.shown()));
    }

    Label withFault(Text why) {
        return new Label(quantity, name, basis, unit, doubt, why, senses);
    }

    Label orOneOf(List<Scalar> others) {
        return new Label(quantity, name, basis, unit, doubt, fault, others);
    }

    /** The same name, taken for {@code meant} on other grounds. */
    Label takenFor(Quantity meant, Basis grounds) {
        return new Label(meant, name, grounds, unit, null, meant == quantity ? fault : null, Collections.emptyList());
    }

    /** With no unit to go by, a letter such as nu means another quantity if its value is small. */
    Label settledBy(Cell value) {
        for (Scalar sense : senses) {
            if (sense != quantity && sense.claimsSmall(name, TypedNumber.figure(value))) {
                return takenFor(sense, Basis.GUESS);
            }
        }
        return this;
    }

    /** The other meaning of a guessed letter that has the same unit, as the depth has for d; else null. */
    Scalar twin() {
        return senses.stream()
                .filter(sense -> isGuess() && sense != quantity && sense.unit() == quantity.unit())
                .findFirst()
                .orElse(null);
    }

    /** Whether words that say otherwise overrule it. */
    boolean isWeak() {
        return isGuess() || doubt != null || !senses.isEmpty() || fault != null && !quantity.canBeGiven();
    }

    boolean isGuess() {
        return basis == Basis.GUESS;
    }

    boolean isInWords() {
        return basis == Basis.WORDS;
    }

    boolean takesAnyText() {
        return quantity instanceof Choice && ((Choice<?>) quantity).takesAnyText();
    }

    boolean takesUnit(String stated) {
        return quantity instanceof Scalar && Conversion.exists(quantity.unit(), stated);
    }

    Conversion conversion(String stated) {
        return Conversion.of(quantity, quantity.unit(), stated);
    }

    Text disagreementWith(Label second) {
        Text meant = quantity.isStray() ? quantity.meaning() : quantity;
        return CellTexts.get(
                "name.disagree",
                Text.quoted(name),
                meant,
                Text.quoted(second.name),
                second.quantity,
                second.quantity.meaning());
    }

    /** Refuses a label whose parts disagree. */
    Label sound() {
        if (fault != null) {
            throw new Refusal(fault);
        }
        return this;
    }

    /** Where no warning can be given, a doubtful name is refused. */
    Label beyondDoubt() {
        if (sound().doubt != null) {
            throw new Refusal(Text.sentences(
                    CellTexts.get("name.doubtful", Text.quoted(name), quantity, quantity.meaning()), doubt));
        }
        return this;
    }

    /** The quantity that a cell asks for. It may be a column heading, so the cell unit may follow the name. */
    public static Quantity asked(Model model, String argument, Cell cell) {
        Label label = LabelReader.require(model, requireName(argument, cell), false, "");
        return (model.hints.safeToAsk.contains(Spelling.foldKeepingCase(label.name)) ? label : label.beyondDoubt())
                .inCellUnit();
    }

    /** As {@link #asked}, for a quantity that can be given. A doubtful name stands if {@code limits} suit it. */
    public static Quantity input(Model model, String argument, Cell cell, Cell... limits) {
        Label label = LabelReader.require(model, requireName(argument, cell), true, "");
        if (label.quantity.isStray()) {
            throw new Refusal(label.quantity.notUsed(label.name));
        }
        return (!label.isGuess() || label.isUsualBetween(limits) ? label : label.beyondDoubt()).inCellUnit();
    }

    /** Limits of a search are often wider than the usual range, so their middle is judged. */
    private boolean isUsualBetween(Cell... limits) {
        if (limits.length == 0
                || !(quantity instanceof Scalar)
                || !Arrays.stream(limits).allMatch(TypedNumber::isAmount)) {
            return false;
        }
        Entry reader = Entry.mentioned(this, Cell.BLANK, "");
        return ((Scalar) quantity)
                .isUsual(Arrays.stream(limits).mapToDouble(reader::number).sum() / limits.length);
    }

    private static String requireName(String argument, Cell cell) {
        if (cell.isNoWord()) {
            throw CellTexts.refusal("noName", Text.plain(argument));
        }
        return cell.word();
    }

    private Quantity inCellUnit() {
        if (!unit.isEmpty() && !conversion(unit).changesNothing()) {
            throw CellTexts.refusal("unit.ofResult", quantity, Text.quoted(unit));
        }
        return quantity;
    }
}
