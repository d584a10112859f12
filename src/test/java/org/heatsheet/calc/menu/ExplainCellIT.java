package org.heatsheet.calc.menu;

import static org.heatsheet.calc.menu.Edits.flooding;
import static org.heatsheet.calc.menu.Edits.floodingAt;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.star.sheet.XCalculatable;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.cells.Typing;
import org.heatsheet.tools.office.Spreadsheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What the panel says of each kind of cell. */
@ExtendWith(AtTheMenu.class)
class ExplainCellIT {
    private static final String NO_SPEED = "w = 0 m/s: the coolant speed must be above 0";

    static Panel assertWorkedAt(double speed, Panel panel) {
        assertEquals(speed, panel.number("w"), 1e-6 * speed, panel::text);
        double expected = flooding(speed, 10);
        assertEquals(expected, panel.number("alpha_c"), 1e-6 * expected);
        return panel;
    }

    @Test
    void showsTheWorkingAndLeavesTheDocumentAlone(User user, Spreadsheet sheet) {
        sheet.enter("A1", "=1+RAND()");
        sheet.enter("B1", "=" + floodingAt("A1*2"));
        sheet.enter("B2", "=" + floodingAt("INDIRECT(\"A1\")"));
        Edits.forget(sheet);
        Object[][] before = sheet.values("A1:B2");
        int documents = user.documents().size();

        Panel panel = assertWorkedAt(2 * (Double) before[0][0], new Panel(user, sheet).explain("B1"));
        assertEquals(List.of("size = 10 mm — characteristic length", "in the formula: size = 10"), panel.entry("size"));
        panel.saysInOrder("B1:  =COOLANT_HTC(", "No warnings", "Given", "size = 10", "defaults", "supply = flood");

        // Only a copy can tell this one, and the cursor alone makes none.
        panel.follow("B2").says("in a hidden copy").lacks("alpha_c");
        assertWorkedAt(
                (Double) before[0][0], panel.click("Work it out in a copy").says("alpha_c"));
        assertWorkedAt((Double) before[0][0], panel.follow("B1").explain("B2"));
        // The copy's own calls must not put its answer out of date.
        LockSupport.parkNanos(Duration.ofMillis(600).toNanos());
        panel.lacks("in a hidden copy");

        assertArrayEquals(before, sheet.values("A1:B2"));
        assertTrue(Edits.isUntouched(sheet));
        assertEquals(documents, user.documents().size());
    }

    @Test
    void startsWithTheResultAndGivesEachStepInSymbolsAndNumbers(User user, Spreadsheet sheet) {
        sheet.enter("A1", "=" + floodingAt("2"));
        Panel panel = new Panel(user, sheet).explain("A1");
        // 1900·2^0.6 / 0.01^0.4 is 18170.7.
        assertTrue(panel.text().matches("(?s)A1: .*?\n18170\\.\\d+ W/\\(m²·K\\)\nalpha_c, the .*"), panel.text());
        String step = panel.entry("alpha_c").get(1);
        assertTrue(step.startsWith("α_c = 1900·w^0.6 / l^0.4   (5."), step);
        assertTrue(step.contains("\nα_c = 1900·2^0.6") && step.endsWith("= 18171 W/(m²·K)"), step);

        sheet.enter("A2", "=HEAT_SOLVE(\"coolant\";\"alpha_c\";" + flooding(2, 10) + ";\"w\";1;5;\"size\";10)");
        panel.follow("A2").says("\n2 m/s\nw, the coolant speed\nHEAT_SOLVE");
    }

    @Test
    void tellsWhatWasGivenFromWhatWasAssumed(User user, Spreadsheet sheet) {
        sheet.enter(
                "A1",
                Typing.formula(
                        "=TOOL_FLUX('shear';'work';'steel 45';'tool';'T15K6';'V';120;'s';0.3;'t';2;'h';0.3;'k';2.2;'x';1)"));
        Panel panel = new Panel(user, sheet).explain("A1").lacks("Warning:");
        panel.saysInOrder(
                "method: refined",
                "No warnings",
                "Given\n",
                "V = 120 m/min — cutting speed",
                "in place of a computed step\nk = 2.2",
                "not used for this result",
                "x = 1",
                "estimates\nPz",
                "defaults",
                "gamma = 0°",
                "Notes\n",
                "Working\n");
        sheet.enter("A2", "=" + floodingAt("2;\"Ts\";110"));
        panel.follow("A2").says("not used for this result\nTs = 110");
        sheet.enter("A3", "=" + floodingAt("2;\"flow\";5"));
        panel.follow("A3").says("Warning: w is given, so flow is not used");
    }

    @Test
    void recognisesADecimalComma(User user, Spreadsheet sheet) {
        sheet.type("A1", "=" + floodingAt("2,5"));
        new Panel(user, sheet).explain("A1").says("expects a decimal point", "2.5");
    }

    @Test
    void callsInOtherCellsAreNotMistakenForItsOwn(User user, Spreadsheet sheet) {
        sheet.enter("A1", "=" + floodingAt("7+RAND()"));
        sheet.enter("A2", "=" + floodingAt("ROW()*GEOMEAN(1)"));
        sheet.enter("A3", "=" + floodingAt("A2"));
        sheet.enterArray("B1:B2", "=" + floodingAt("{8|9}"));
        assertWorkedAt(2, new Panel(user, sheet).explain("A2"))
                .says("COOLANT_HTC")
                .lacks("Choose one");
    }

    /** Calc's own value of each expression is the measure. */
    @Test
    void argumentsAreWorkedOutAsCalcDoesWithNoCopy(User user, Spreadsheet sheet) {
        sheet.put("A1:B3", new Object[] {"slow", 2}, new Object[] {"usual", 3}, new Object[] {"fast", 4});
        Edits.define(sheet.document(), "both", "$Sheet1.$B$1+$Sheet1.$B$2");
        Panel panel = new Panel(user, sheet).explain("A1");
        List<String> expressions = List.of(
                "both*2",
                "-2^2+2^3^2/64-B1/4/2",
                "50%*B3+Z99",
                "B3-\n B1",
                "IF(AND(A1=\"slow\";Z99=\"\";0.1+0.2=0.3);B2;B3)",
                "IF(A1&\"er\"<>\"slower\";1;CHOOSE(B1;7;8))",
                "VLOOKUP(\"FAST\";A1:B3;2;0)+INDEX(B1:B3;MATCH(\"usual\";A1:A3;0))",
                "IF(ISNUMBER(FIND(\"x\";A1));1;IFERROR(MATCH(\"none\";A1:A3;0);5))",
                "SQRT(SUM(A1:B4))*PI()+MIN(Z99;B2)+ROW()/COLUMN(B1)",
                "IFERROR(" + floodingAt("0") + ";" + floodingAt("1") + "/10000)");
        for (int row = 1; row <= expressions.size(); row++) {
            sheet.enter("D" + row, "=" + expressions.get(row - 1));
            sheet.enter("E" + row, "=IF(B1>0;" + floodingAt(expressions.get(row - 1)) + ";" + floodingAt("9") + ")");
            assertWorkedAt(sheet.number("D" + row), panel.follow("E" + row)).lacks("itself shows");
        }
    }

    @Test
    void eachCellOfAnArrayHasItsOwnWorking(User user, Spreadsheet sheet) {
        sheet.enterArray("B2:B4", "=" + floodingAt("{1|2|3}") + "/1000");
        sheet.enterArray("D2:F2", "=TRANSPOSE(" + floodingAt("{1|2|3}") + ")/1000");
        sheet.enter("H2", "=MAX(" + floodingAt("{1|5|3}") + ")");
        sheet.enter("H4", "=" + floodingAt("{1|5|3}"));
        sheet.enterArray("J1:J2", "=" + floodingAt("{1|5|3}"));
        Edits.forget(sheet);
        Panel panel = new Panel(user, sheet);
        assertWorkedAt(3, panel.explain("B4"))
                .says("row 3, column 1", "B4 itself shows")
                .lacks("Choose one")
                .lacks("Ctrl");
        assertWorkedAt(2, panel.follow("E2")).lacks("Ctrl");
        assertWorkedAt(5, panel.follow("H2")).lacks("Ctrl");
        assertWorkedAt(1, panel.follow("H4")).says("select H4:H6", "Ctrl+Shift+Enter");
        assertWorkedAt(5, panel.follow("J2")).says("enter it in J1:J3");
        assertTrue(Edits.isUntouched(sheet));
    }

    @Test
    void nestedCallsCanBeChosen(User user, Spreadsheet sheet) {
        sheet.enter(
                "A1",
                "=ROUND(" + floodingAt("2") + "/" + floodingAt("3") + ";2)*LEN(HEAT_VERSION())+N(IFERROR("
                        + floodingAt("0") + ";0))");
        Panel panel = assertWorkedAt(2, new Panel(user, sheet).explain("A1").says("4 HeatSheet calls"));
        assertWorkedAt(3, panel.click("2. ").says("w = 3"));
        panel.click("3. ").says("The version of HeatSheet");
        panel.click("4. ").says(NO_SPEED).lacks("Working");
    }

    @Test
    void followsNamedExpressionsAndOtherSheets(User user, Spreadsheet sheet) {
        Edits.addSheet(sheet, "Data");
        sheet.enter("Data.B3", "=2+2");
        Edits.define(sheet.document(), "cooling", floodingAt("$Data.A1"));
        Edits.define(sheet.sheet(0), "twice", "2*cooling");
        sheet.enter("B3", "=twice");
        assertWorkedAt(4, new Panel(user, sheet).explain("A1").follow("B3")).says("Data.B3: w = 4");
    }

    @Test
    void worksOnAProtectedSheetWithoutAutoCalculateButKeepsHiddenFormulasHidden(User user, Spreadsheet sheet) {
        sheet.enter("A1", "=" + floodingAt("2"));
        sheet.enter("A2", "=" + floodingAt("3"));
        sheet.enter("A3", "=" + floodingAt("0"));
        Edits.hideFormula(sheet, "A2");
        Edits.hideFormula(sheet, "A3");
        Edits.protection(sheet, 0).protect("secret");
        Uno.as(XCalculatable.class, sheet.document()).enableAutomaticCalculation(false);
        Panel panel = assertWorkedAt(2, new Panel(user, sheet).explain("A1"));
        panel.explain("A2").says("hidden").lacks("COOLANT");
        panel.explain("A3").says(NO_SPEED).lacks("size");
    }

    @Test
    void givesTheReasonForAnError(User user, Spreadsheet sheet) {
        sheet.enter("A1", "=" + floodingAt("0"));
        sheet.enterArray("B1:B2", "=" + floodingAt("{1|0}"));
        sheet.enter("C1", "=1/0");
        sheet.enter("D1", "=D2");
        sheet.enter("D2", "=D1");
        Edits.forget(sheet);
        Panel panel = new Panel(user, sheet).explain("A1").says("Why A1 shows an error", NO_SPEED);
        panel.follow("B2").says("Why B2 shows an error", NO_SPEED);
        panel.follow("C1").says("division by zero");
        panel.follow("D1").says("depends on its own cell");
        assertWorkedAt(1, panel.follow("B1"));
        assertTrue(Edits.isUntouched(sheet));
    }

    @Test
    void givesEveryCauseOfARefusalWithItsCell(User user, Spreadsheet sheet) {
        sheet.put("A1:B2", new Object[] {"w", -1}, new Object[] {"size", "2 kg"});
        sheet.enter("D1", "=COOLANT_HTC(\"convective\";A1:B2;\"nozzel\";B3)");
        new Panel(user, sheet)
                .explain("D1")
                .saysInOrder("must be above 0", "Go to w in B1", "\"kg\"", "Go to size in B2")
                .says("\"nozzel\" is not a name", "Go to nozzel in B3");
    }

    @Test
    void anInheritedErrorIsTracedToEachOfItsSources(User user, Spreadsheet sheet) {
        Edits.addSheet(sheet, "Data");
        sheet.enter("Data.C7", "=" + floodingAt("B7"));
        Edits.define(sheet.document(), "results", "$Data.$C$1:$C$100");
        sheet.enter("A1", "=SUM(results)");
        sheet.enter("A2", "=A1*2");
        Panel panel = new Panel(user, sheet).explain("A2");
        panel.says("A2 takes its error from Data.C7", NO_SPEED, "Go to w in Data.B7");

        sheet.put("E1:F2", new Object[] {"w", 1}, new Object[] {"size", 10});
        sheet.enter("F1", "=1/0");
        sheet.enter("F2", "=SQRT(-1)");
        sheet.enter("G1", "=COOLANT_HTC(\"convective\";E1:F2)");
        panel.follow("G1").saysInOrder("G1 takes its error from F1", "division by zero", "from F2");
    }

    @Test
    void saysWhenThereIsNothingToExplain(User user, Spreadsheet sheet) {
        sheet.enter("A2", "=\"ORG.HEATSHEET.HEATSHEET.HEATVERSION()\"");
        sheet.enter("A3", "=IF(A1>0;" + floodingAt("A1") + ";0)");
        Panel panel = new Panel(user, sheet).explain("A1").says("A1 has no HeatSheet function", "Insert Case…");
        panel.follow("A2").says("A2 has no HeatSheet function");
        panel.follow("A3").says("branch that is not taken");
    }
}
