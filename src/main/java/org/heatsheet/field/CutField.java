package org.heatsheet.field;

import static java.lang.Math.cos;
import static java.lang.Math.sin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.heatsheet.math.Cache;

/**
 * The steady temperature rise in chip, part and tool, as a mean across the width of the cut. The metal is solved by
 * finite elements and the tool by its kernel, and the two meet in the mean rise of each panel. It is immutable.
 *
 * <p>A point lies {@code along} the motion of the metal from the edge, and {@code above} the finished surface.
 */
public final class CutField {
    private static final Cache<CutField> SOLVED = new Cache<>(CutField.class, field -> 22_000);

    /** Where a point is. */
    public enum Body {
        CHIP,
        WORK,
        TOOL,
        AIR
    }

    private final CutProblem cut;
    private final FlowGrid grid;
    private final WedgeKernel wedge;
    private final List<ContactPanel> panels = new ArrayList<>();

    /** Into the tool, through each panel. */
    private final double[] flux;

    private final double[] rise;

    private CutField(CutProblem cut) {
        this.cut = cut;
        grid = new FlowGrid(cut);
        wedge = new WedgeKernel(cut.width, cut.wedgeAngle);
        for (int i = 0; i < (cut.flankLength > 0 ? 2 : 1) * FlowGrid.PANELS; i++) {
            panels.add(new ContactPanel(grid, i < FlowGrid.PANELS, i % FlowGrid.PANELS));
        }
        int count = panels.size();
        // For each node: the rise from a unit flux on each panel, and last that from the sources under an insulated
        // tool.
        double[][] responses = loads();
        grid.matrix(cut.thermalLength()).solve(responses);
        flux = fluxes(responses);
        rise = new double[grid.unknowns];
        for (int node = 0; node < rise.length; node++) {
            rise[node] = responses[node][count];
            for (int j = 0; j < count; j++) {
                rise[node] -= flux[j] * responses[node][j];
            }
        }
    }

    public static CutField of(CutProblem cut) {
        return SOLVED.get(cut.key(), () -> new CutField(cut));
    }

    /** Over the conductivity, as the matrix is. */
    private double[][] loads() {
        int sources = panels.size();
        double[][] loads = new double[grid.unknowns][sources + 1];
        for (int j = 0; j + 1 < grid.chip.eta.length; j++) {
            double power = cut.shearPower * (grid.chip.eta[j + 1] - grid.chip.eta[j]) / cut.thickness;
            for (int n = 0; n < 3; n++) {
                loads[grid.chip.nodes[0][2 * j + n]][sources] += Patch.WEIGHTS[n] * power / cut.workConductivity;
            }
        }
        for (int j = 0; j < sources; j++) {
            ContactPanel panel = panels.get(j);
            for (int n = 0; n < 3; n++) {
                double unit = Patch.WEIGHTS[n] * panel.length() / cut.workConductivity;
                loads[panel.nodes[n]][j] += unit;
                loads[panel.nodes[n]][sources] += unit * friction(panel, panel.at(n / 2.0));
            }
        }
        return loads;
    }

    /** The law bends at the end of a panel, so the nodes' weights add it up exactly. */
    private double friction(ContactPanel panel, double distance) {
        if (!panel.onRake) {
            return cut.flankPower / cut.flankLength;
        }
        return cut.rakePower
                / cut.rakeLength
                * (cut.sticking ? Math.min(1, 2 * (1 - distance / cut.rakeLength)) / 0.75 : 1);
    }

    /** Solved for each panel's heat, which keeps panels of very different lengths in scale. */
    private double[] fluxes(double[][] responses) {
        int count = panels.size();
        double[][] resistance = new double[count][count];
        double[] insulated = new double[count];
        for (int i = 0; i < count; i++) {
            ContactPanel panel = panels.get(i);
            insulated[i] = panel.mean(node -> responses[node][count]);
            for (int j = 0; j < count; j++) {
                int source = j;
                resistance[i][j] += panel.mean(node -> responses[node][source])
                        / panels.get(j).length();
                double ofTool = j > i ? 0 : wedge.between(panel, panels.get(j)) / cut.toolConductivity;
                resistance[i][j] += ofTool;
                resistance[j][i] += j < i ? ofTool : 0;
            }
        }
        DecompositionSolver solver =
                new LUDecomposition(new Array2DRowRealMatrix(resistance, false), Double.MIN_NORMAL).getSolver();
        double[] found = new double[count];
        Arrays.fill(found, Double.NaN);
        if (solver.isNonSingular()) {
            RealVector heat = solver.solve(new ArrayRealVector(insulated, false));
            Arrays.setAll(found, j -> heat.getEntry(j) / panels.get(j).length());
        }
        return found;
    }

    /** The mean flux into the tool through the rake contact or the flank's. */
    public double meanFlux(boolean onRake) {
        return meanOver(onRake, j -> flux[j]);
    }

    public double meanRise(boolean onRake) {
        return meanOver(onRake, j -> panels.get(j).mean(node -> rise[node]));
    }

    private double meanOver(boolean onRake, IntToDoubleFunction ofPanel) {
        double sum = 0;
        for (int j = 0; j < panels.size(); j++) {
            sum += panels.get(j).onRake == onRake ? panels.get(j).length() * ofPanel.applyAsDouble(j) : 0;
        }
        return sum == 0 ? 0 : sum / (onRake ? cut.rakeLength : cut.flankLength);
    }

    /** On the two contacts. */
    public double highestRise() {
        return panels.stream().mapToDouble(panel -> panel.highest(rise)).max().getAsDouble();
    }

    /** Of all the heat. Each is found by itself, so their sum tests the solution. */
    public double share(Body body) {
        double heat = body == Body.TOOL
                ? meanFlux(true) * cut.rakeLength + meanFlux(false) * cut.flankLength
                : cut.workConductivity
                        / cut.thermalLength()
                        * (body == Body.CHIP ? grid.chip : grid.finished).leaving(rise);
        return heat / (cut.shearPower + cut.rakePower + cut.flankPower);
    }

    /** It solves nothing. The wear land closes the clearance gap up to its end. */
    public static Body bodyAt(CutProblem cut, double along, double above) {
        double rounding = 1e-9 * cut.rakeLength;
        if (above <= 0) {
            return Body.WORK;
        }
        if (along + above / Math.tan(cut.shearAngle) < 0) {
            return above <= cut.thickness + rounding ? Body.WORK : Body.AIR;
        }
        double out = outOfRake(cut, along, above);
        if (out >= -rounding) {
            return out <= cut.chipRatio * cut.thickness + rounding ? Body.CHIP : Body.AIR;
        }
        return angleFromRake(cut, along, above) <= cut.wedgeAngle + 1e-9 || along <= cut.flankLength
                ? Body.TOOL
                : Body.AIR;
    }

    private static double outOfRake(CutProblem cut, double along, double above) {
        return above * sin(cut.rakeAngle) - along * cos(cut.rakeAngle);
    }

    private static double angleFromRake(CutProblem cut, double along, double above) {
        return Math.atan2(along, above) - cut.rakeAngle;
    }

    /** NaN in the air. The grid reaches three times {@link CutProblem#longerContact} from the edge. */
    public double riseAt(double along, double above) {
        switch (bodyAt(cut, along, above)) {
            case WORK:
                return above > 0
                        ? grid.uncut.valueAt(rise, along - grid.uncut.skew * above, above)
                        : (along < 0 ? grid.under : grid.finished).valueAt(rise, along, above);
            case CHIP:
                double eta = outOfRake(cut, along, above) / cut.chipRatio;
                return grid.chip.valueAt(
                        rise, along * sin(cut.rakeAngle) + above * cos(cut.rakeAngle) - grid.chip.skew * eta, eta);
            case TOOL:
                return inWedge(Math.hypot(along, above), Math.min(cut.wedgeAngle, angleFromRake(cut, along, above)));
            default:
                return Double.NaN;
        }
    }

    /** At so far from the edge along the rake face, and then so far along the flank's direction. */
    public double riseInTool(double alongRake, double alongFlank) {
        if (alongFlank == 0 && alongRake <= cut.rakeLength) {
            return grid.chip.valueAt(rise, alongRake, 0);
        }
        if (alongRake == 0 && alongFlank <= cut.flankLength) {
            return grid.finished.valueAt(rise, alongFlank, 0);
        }
        double up = alongRake + alongFlank * cos(cut.wedgeAngle);
        double in = alongFlank * sin(cut.wedgeAngle);
        return inWedge(Math.hypot(up, in), Math.atan2(in, up));
    }

    private double inWedge(double radius, double fromRake) {
        double sum = 0;
        for (int j = 0; j < flux.length; j++) {
            sum += flux[j] * panels.get(j).length() * wedge.at(panels.get(j), radius, fromRake);
        }
        return sum / cut.toolConductivity;
    }
}
