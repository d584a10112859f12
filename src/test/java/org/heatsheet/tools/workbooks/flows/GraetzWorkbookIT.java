package org.heatsheet.tools.workbooks.flows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.star.container.XNameAccess;
import com.sun.star.sheet.XCellRangeReferrer;
import com.sun.star.table.XCell;
import com.sun.star.text.XTextRange;
import org.heatsheet.calc.InCalc;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.text.Language;
import org.heatsheet.tools.office.Office;
import org.heatsheet.tools.office.Spreadsheet;
import org.heatsheet.tools.workbooks.Workbooks;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The sheet Tube, and the case that no model checks. The tube's values are reference rows, by Galerkin modes. */
@ExtendWith(InCalc.class)
class GraetzWorkbookIT {
    private static final int WALL_ROW = 1;
    private static final int AXIS_ROW = 2;
    private static final int HEAT_ROW = 3;
    private static final int NUSSELT_ROW = 6;

    private Spreadsheet book;

    @BeforeEach
    void open(Office office) {
        book = office.open(Workbooks.file("graetz", Language.ENGLISH));
    }

    @AfterEach
    void close() {
        book.close();
    }

    @Test
    void eachWallGivesItsOutletAndTheLengthForIt() {
        enter("tube_flow=0.398", "tube_D=17.9", "tube_x=480", "tube_Tin=37", "wall_Tw=55.8");
        assertOutlet(WallCondition.HELD, 41.27555546, 117.6472924, 5.123094316);
        enter("tube_D=19.4", "tube_x=134", "tube_Tin=21.5", "wall_qw=1773");
        assertOutlet(WallCondition.FLUX, 22.02299578, 14.4798858, 9.566753741);
        enter("tube_D=10.1", "tube_x=438", "tube_Tin=32.2", "wall_h=57,2", "wall_Tf=6.61");
        assertEquals(
                28.39719264,
                cell("Tube_results", WALL_ROW, WallCondition.FILM.ordinal()).getValue(),
                0.03);
        assertOutlet(WallCondition.FILM, 31.54390861, -18.09985268, 6.480981286);
    }

    private void assertOutlet(WallCondition wall, double bulk, double heat, double nusselt) {
        assertEquals(bulk, number(wall.cell("Outlet")), 0.03);
        assertEquals(heat, cell("Tube_results", HEAT_ROW, wall.ordinal()).getValue(), 1e-3 * Math.abs(heat));
        assertEquals(nusselt, cell("Tube_results", NUSSELT_ROW, wall.ordinal()).getValue(), 1e-3 * nusselt);
        double length = number("tube_x");
        enter("tube_x=1000", "wall_Tout=" + bulk);
        assertEquals(length, number(wall.cell("Length")), 2e-3 * length);
    }

    @Test
    void aTurbulentTubeGivesItsOutletAndTheWallForIt() {
        enter("tube_flow=8.74", "tube_D=12.7", "tube_x=531", "tube_Tin=37.3", "wall_Tw=61.4", "wall_Tout=42.656471");
        assertEquals(42.65647, number("Outlet_held"), 0.05);
        assertEquals(531, number("Length_held"), 3);
        assertEquals(61.4, number("Needed_walls"), 0.05);
        assertEquals(0, cell("Tube_results", AXIS_ROW, 0).getError());
        enter("wall_power=3000");
        assertEquals(
                3000,
                cell("Tube_results", HEAT_ROW, WallCondition.FLUX.ordinal()).getValue(),
                1e-6);
    }

    @Test
    void eachWallHasItsOwnVerdict() {
        for (WallCondition wall : WallCondition.values()) {
            assertTrue(text(wall.cell("Verdict")).endsWith(": OK"), text(wall.cell("Verdict")));
        }
        enter("wall_Tout=97");
        assertEquals("never", text("Length_held"));
        assertEquals("never", text("Length_film"));
        assertTrue(text("Verdict_flux").matches(".*at the length needed.*boil.*"), text("Verdict_flux"));
        enter("wall_Tout=", "wall_Tw=");
        assertEquals("", text("Length_flux"));
        assertTrue(cell("Outlet_held", 0, 0).getError() != 0, "an empty cell is not 0 °C");
        assertEquals(3, number("Level_here_held"));
        assertEquals(0, number("Level_here_film"));
    }

    @Test
    void theCaseIsReadWithUnitsAndChecked() {
        enter("case_d=2 cm", "case_w=0,03", "case_a=1.2e-7 m2/s");
        assertEquals(0.03 * 0.02 / 1.2e-7, number("Peclet"), 1e-6);
        assertEquals("OK", text("Status"));
        enter("case_a=0.00000012");
        assertStatus(2, "case_a");
        enter("case_a=0.12", "case_w=0.0001");
        assertStatus(2, "case_w");
        enter("case_d=25", "case_w=2");
        assertStatus(2, "case_w");
        assertTrue(text("Status").contains("not laminar"), text("Status"));
        enter("case_d=-2");
        assertStatus(3, "case_d");
        enter("case_d=20", "case_method=cosinus");
        assertStatus(3, "case_method");
    }

    private void assertStatus(int level, String input) {
        assertEquals(level, number("Status_level"));
        String address = (String) Uno.get(cell(input, 0, 0), "AbsoluteName");
        assertTrue(text("Status").startsWith(address.replaceAll(".*\\.|\\$", "") + ": "), text("Status"));
    }

    private void enter(String... entries) {
        for (String entry : entries) {
            String[] nameAndValue = entry.split("=", 2);
            cell(nameAndValue[0], 0, 0).setFormula(nameAndValue[1]);
        }
    }

    private double number(String name) {
        assertEquals(0, cell(name, 0, 0).getError(), name);
        return cell(name, 0, 0).getValue();
    }

    private String text(String name) {
        return Uno.as(XTextRange.class, cell(name, 0, 0)).getString();
    }

    private XCell cell(String name, int row, int column) {
        XNameAccess names = Uno.as(XNameAccess.class, Uno.get(book.document(), "NamedRanges"));
        return Uno.call(() -> Uno.as(XCellRangeReferrer.class, names.getByName(name))
                .getReferredCells()
                .getCellByPosition(column, row));
    }
}
