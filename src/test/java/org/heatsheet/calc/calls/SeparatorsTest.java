package org.heatsheet.calc.calls;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class SeparatorsTest {
    private static final int NAME = 525;
    private static final int REFUSAL = 2001;
    private static final Separators COMMA = new Separators(',', ';');
    private static final Separators POINT = new Separators('.', ';');
    private static final Separators POINT_AND_COMMAS = new Separators('.', ',');

    @Test
    void eachWrongMarkIsReplaced() {
        assertEquals(Optional.of("=F(0,171;-3,6;1,5E-6;,5)"), COMMA.corrected("=F(0.171;-3.6;1.5E-6;.5)", NAME));
        assertEquals(Optional.of("{=F(0.171;2.24)}"), POINT.corrected("{=F(0,171;2,24)}", 509));
    }

    @Test
    void textsSheetsAndInlineArraysAreLeftAlone() {
        assertEquals(Optional.empty(), COMMA.corrected("=F(\"0.5\";'v1.2'.A1;Лист1.B2;$S1.$C$3;{1.2;3.4};x)", NAME));
        assertEquals(Optional.empty(), POINT.corrected("=F(\"1,5\";{1,2};x)", NAME));
    }

    @Test
    void anErrorThatAMarkCannotCauseGetsNoHint() {
        assertEquals(Optional.empty(), COMMA.corrected("=0.5/0", 532));
        assertEquals(Optional.empty(), POINT.corrected("=F(0,5)", REFUSAL));
    }

    @Test
    void amongCommasOnlyASplitValueIsJoined() {
        assertEquals(
                Optional.of("=F(\"s\",0.171,\"gamma\",-3.5)"),
                POINT_AND_COMMAS.corrected("=F(\"s\",0,171,\"gamma\",-3,5)", REFUSAL));
        assertEquals(Optional.empty(), POINT_AND_COMMAS.corrected("=F(\"V\",30,300,A1:C9)", REFUSAL));
        assertEquals(Optional.empty(), POINT_AND_COMMAS.corrected("=HEAT_SOLVE(\"V\",30,300,\"s\",1)", REFUSAL));
        assertEquals(Optional.of("=F(0.5,0.1,10,2)"), POINT_AND_COMMAS.corrected("=F(0,5,0,1,10,2)", REFUSAL));
    }
}
