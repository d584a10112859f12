package org.heatsheet.calc.odf;

import java.util.Arrays;
import java.util.List;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.CellSet;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/**
 * Turns formulas into their saved values as a document's content.xml streams by. Editing the file rather than the cells
 * needs no sheet's password, calculates nothing again, and never reads a text as a formula.
 */
final class Freezer extends OdfFilter {
    private static final String FORMULA = "table:formula";
    private static final List<String> OF_A_FORMULA =
            Arrays.asList(FORMULA, "table:number-matrix-columns-spanned", "table:number-matrix-rows-spanned");

    private final CopyPlan plan;
    private final CellSet errors;

    /** Null once it is written. */
    private CellComment comment;

    Freezer(CopyPlan plan, CellSet errors) {
        this.plan = plan;
        this.errors = errors;
    }

    @Override
    protected boolean drops(String name, Attributes attributes) {
        if (name.equals("table:named-expression")) {
            return plan.dropsName(at.sheet(), attributes.getValue("table:name"));
        }
        return name.startsWith("draw:") && plan.isScratch();
    }

    @Override
    protected Attributes enter(String name, Attributes attributes) throws SAXException {
        if (at.atChildOfCell() && !name.equals(CellComment.ELEMENT) && !name.equals("table:cell-range-source")) {
            writeNewComment();
        }
        if (at.atSheet() && plan.isScratch()) {
            return OdfWriter.without(attributes, attribute -> attribute.contains(":protect"));
        }
        return at.atCell() && plan.freezes(at.place()) ? frozen(at.place(), attributes) : attributes;
    }

    @Override
    protected void finish(String name) throws SAXException {
        if (at.atCell()) {
            writeNewComment();
        } else if (at.atChildOfCell() && name.equals(CellComment.ELEMENT) && comment != null) {
            comment.writeAsAddition(out());
            comment = null;
        } else if (name.equals("office:automatic-styles")) {
            CellComment.writeStyle(out());
        }
    }

    private Attributes frozen(CellPosition place, Attributes attributes) {
        comment = plan.comment(place).orElse(null);
        boolean error = errors.contains(place);
        // Calc reads a constant's line breaks from its paragraphs only.
        AttributesImpl kept = OdfWriter.without(
                attributes,
                name -> OF_A_FORMULA.contains(name)
                        || error && !name.startsWith("table:")
                        || name.equals("office:string-value")
                                && attributes.getValue(name).contains("\n"));
        // Neither an error nor an empty text can be a constant. As a text or a blank, it would slip into sums.
        if (kept.getIndex("office:value-type") < 0) {
            OdfWriter.set(kept, FORMULA, error ? "of:=NA()" : "of:=\"\"");
        }
        return kept;
    }

    private void writeNewComment() throws SAXException {
        if (comment != null) {
            comment.writeAsNew(out());
            comment = null;
        }
    }
}
