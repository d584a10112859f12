package org.heatsheet.cells.input;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import org.heatsheet.cells.Formula;
import org.heatsheet.cells.functions.SheetFunctions;
import org.junit.jupiter.api.Test;

class ProvenanceTest {
    private static String read(String function, String arguments, int row, int column) {
        return SheetFunctions.named(function).inputs(Formula.arguments(arguments), row, column).stream()
                .map(input -> "%s<%s %s %s@%d:%d:%d"
                        .formatted(
                                input.subject(),
                                input.name,
                                input.value.word(),
                                input.unit,
                                input.argument,
                                input.row,
                                input.column))
                .collect(Collectors.joining(", "));
    }

    private static String turning(String inputs, int row, int column) {
        return read("CONTACT_TEMP", ("'mean';" + inputs).replace('\'', '"'), row, column);
    }

    @Test
    void blocksAndPairsTellWhereTheValueThatHoldsStands() {
        assertEquals("V<Vc 2 m/s@1:0:1, s<f 0.2 @3:0:0", turning("{'Vc';2;'m/s'|'s';0.3;''};'f';0.2", 0, 0));
        assertEquals("V<V 90 @1:1:0, s<s 0.3 @1:1:1, t<t 2 @1:1:2", turning("{'V';'s';'t'|90;0.3;2}", 0, 0));
    }

    @Test
    void sweepsTellTheCellOfThePlace() {
        assertEquals("V<V 80 @2:1:0, s<s 0.3 @4:0:2", turning("'V';{70|80};'s';{0.1;0.2;0.3}", 1, 2));
        assertEquals("V<V 90 @2:2:0, s<s 0.3 @2:2:1", turning("{'V';'s'};{70;0.1|80;0.2|90;0.3}", 2, 0));
        assertEquals("V<V 90 @2:0:2, s<s 0.3 @2:1:2", turning("{'V'|'s'};{70;80;90|0.1;0.2;0.3}", 0, 2));
        assertEquals("V<V 70 @2:0:0, s<s 0.1 @2:1:0", turning("{'V';'s'};{70|0.1}", 0, 0));
    }

    @Test
    void aRefusedCallTellsWhereItsFaultsStand() {
        assertEquals("zq<zq 1 @1:0:1, V<V -5 @1:1:1", turning("{'zq';1|'V';-5}", 0, 0));
    }

    @Test
    void everyKindOfFunctionTells() {
        assertEquals("V<V 70 @3:0:0", read("HEAT_VALUE", "\"cutting\";\"k\";\"V\";70", 0, 0));
        assertEquals("", read("HEAT_VALUE", "\"nothing\";\"k\";\"V\";70", 0, 0));
        assertEquals("X<X 0.5 @0:1:0, R<R 0.1 @1:0:0", read("GRAETZ_THETA", "{0|0.5};0.1", 1, 0));
    }
}
