package org.heatsheet.calc.odf;

import java.util.BitSet;
import java.util.Optional;
import org.heatsheet.calc.office.CellPosition;

/** What becomes of a document in a {@link FrozenCopy}. */
public interface CopyPlan {
    /** Whether there is a formula here that gives way to its value. */
    boolean freezes(CellPosition place);

    /** Whether the copy is never shown or saved, and so needs no drawings and no protection. */
    boolean isScratch();

    /** Unless it is scratch, other rows are copied as they are, which is many times quicker. */
    default BitSet rowsEdited(int sheet) {
        return new BitSet();
    }

    /** What to add to the comment of a frozen cell. */
    default Optional<CellComment> comment(CellPosition place) {
        return Optional.empty();
    }

    default boolean dropsName(int sheet, String name) {
        return false;
    }

    /** One more edit of a part of the file, such as "styles.xml". */
    default Optional<OdfFilter> filter(String part) {
        return Optional.empty();
    }
}
