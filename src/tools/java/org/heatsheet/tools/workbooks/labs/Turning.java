package org.heatsheet.tools.workbooks.labs;

import static org.heatsheet.tools.workbooks.layout.Scale.MM;
import static org.heatsheet.tools.workbooks.layout.Scale.M_PER_MIN;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heatsheet.tools.workbooks.layout.CaseBlock;
import org.heatsheet.tools.workbooks.layout.FormulaTable;
import org.heatsheet.tools.workbooks.layout.Scale;
import org.heatsheet.tools.workbooks.odf.Hue;

/** What labs 1 to 4 and 6 share: one cut in each variant, so that their results can be compared. */
final class Turning {
    // Wherever a chart shows them, the two faces keep their colours.
    static final Hue RAKE = Hue.BLUE;
    static final Hue FLANK = Hue.ORANGE;
    static final Hue BOTH_FACES = Hue.GREEN;
    /** What the others are compared with: the dry, the steady or the continuous cut. */
    static final Hue PLAIN_CUT = Hue.GREY;

    private Turning() {}

    static CaseBlock cut() {
        return new CaseBlock("Case", "cutting")
                .with("work", "@[steel 45]")
                .with("tool", "@[T15K6]")
                .with("V", 120)
                .with("s", 0.3)
                .with("t", 2)
                .with("h", 0.3)
                .with("k", 2.2)
                .with("phi", 45)
                .with("gamma", 0)
                .with("D", 100)
                .with("Pz", "")
                .with("Py", "")
                .with("method", "manual");
    }

    /** {@code properties} are those that it needs beyond a steady cut's. */
    static LabBook lab(CaseBlock cut, String... properties) {
        LabBook lab = new LabBook(cut, "turning")
                .materials(Stream.concat(
                                Stream.of("lambda_w", "omega_w", "sigma_b", "k", "kc11", "mc", "lambda_t"),
                                Stream.of(properties))
                        .toArray(String[]::new));
        lab.book.sharing("turning").departs("q2T", "qd", "M", "N", "balance");
        lab.variants.ofItsMaterial("k", "''");
        lab.book.setUp(scaled(cut).ledger());
        return lab;
    }

    private static ScaledCase scaled(CaseBlock cut) {
        ScaledCase scaled = new ScaledCase(cut)
                .ofTool("lambda_t", "omega_t", "rho_t", "cp_t")
                .ofWork(
                        "lambda_w",
                        "omega_w",
                        "rho_w",
                        "cp_w",
                        "sigma_b",
                        "forces",
                        "kc11",
                        "mc",
                        "Cp",
                        "xp",
                        "yp",
                        "np",
                        "Kp")
                .measured("Pz", "Pz0", "Py", "Pn0");
        String chip = scaled.atCase("k");
        String chipLaw = "HEAT_VALUE('cutting';'k';Unscaled)";
        String force = scaled.atCase("Pz0");
        String thrustGiven =
                Stream.of("Py", "Pn0", "mu_rake").map(CaseBlock::gives).collect(Collectors.joining(";", "OR(", ")"));
        // An own material has no law of the chip, so its ratio stays as it is.
        return scaled.factor("k", "IF(ISERROR(%s);%s;'')".formatted(chipLaw, chip))
                .factor("chip_factor", "IF(ISERROR(%s);'';%s/%1$s)".formatted(chipLaw, chip))
                .factor("force_factor", "%s/HEAT_VALUE('cutting';'Pz0';Unscaled;'k';%s)".formatted(force, chip))
                .factor(
                        "mu_rake",
                        "IF(%s;TAN(ATAN(%s/%s)+RADIANS(read_gamma));'')"
                                .formatted(thrustGiven, scaled.atCase("Pn0"), force));
    }

    /** Cases that have steps which the example has not. */
    static String[] otherCuts() {
        return new String[] {
            "k= s=0.22 t=2.2 h=0.35 phi=60 gamma=-5", "work=VT3-1 V=35 k=", "work=SCh20 k=", "Pz=1250 Py=850"
        };
    }

    /** A run's departure to the first of two materials that is not the case's. */
    static String another(String role, String first, String second) {
        return "%s==IF(case_%1$s='@[%s]';'@[%s]';'@[%2$s]')".formatted(role, first, second);
    }

    /** A column of the chip ratio, which a hand calculation of a run needs. */
    static FormulaTable withChip(FormulaTable table, String run) {
        return table.column("k", Scale.of("", 2), "HEAT_VALUE('cutting';'k';" + run + ")")
                .meaning("@caption.k");
    }

    /** From b / 10, below which the fit for M2 does not hold. A row by the field is a solution of its own, so they are few. */
    static FormulaTable overWear() {
        return FormulaTable.stepping("h", MM, "CEILING(read_t/SIN(RADIANS(read_phi))/10;0.05)", 0.05, 11);
    }

    static FormulaTable overSpeed() {
        return FormulaTable.around("V", M_PER_MIN, "read_V", 0.4, 0.5, 9);
    }
}
