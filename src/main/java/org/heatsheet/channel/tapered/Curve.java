package org.heatsheet.channel.tapered;

import java.nio.DoubleBuffer;
import java.util.Arrays;

/** A function of position: a constant, or straight lines between the rows of a table. It is immutable. */
public final class Curve {
    static final Curve ZERO = constant(0);

    final double[] positions;
    final double[] values;

    private Curve(double[] positions, double[] values) {
        this.positions = positions;
        this.values = values;
    }

    public static Curve constant(double value) {
        return new Curve(new double[] {0}, new double[] {value});
    }

    /** Lines through two or more rows {position, value}, whose positions increase strictly. */
    public static Curve through(double[]... rows) {
        if (rows.length < 2) {
            throw new IllegalArgumentException("a table needs at least two rows");
        }
        double[] positions = new double[rows.length];
        double[] values = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            positions[i] = rows[i][0];
            values[i] = rows[i][1];
            if (i > 0 && !(positions[i] > positions[i - 1])) {
                throw new IllegalArgumentException("positions must increase, but row " + (i + 1) + " does not");
            }
        }
        return new Curve(positions, values);
    }

    /** The value at {@code position}; outside a table, that of its nearer end. */
    public double at(double position) {
        int row = rowAt(position);
        if (row == values.length - 1 || position <= positions[row]) {
            return values[row];
        }
        return between(
                values[row], values[row + 1], (position - positions[row]) / (positions[row + 1] - positions[row]));
    }

    /** The last position of a table; infinite for a constant. */
    public double end() {
        return positions.length == 1 ? Double.POSITIVE_INFINITY : positions[positions.length - 1];
    }

    /** The least value up to {@code position}. */
    public double min(double position) {
        double least = at(position);
        for (int row = rowAt(position); row >= 0; row--) {
            least = Math.min(least, values[row]);
        }
        return least;
    }

    /** The greatest value up to {@code position}. */
    public double max(double position) {
        double greatest = at(position);
        for (int row = rowAt(position); row >= 0; row--) {
            greatest = Math.max(greatest, values[row]);
        }
        return greatest;
    }

    /** The largest size of the slope before {@code position}; at the start, that of the first line. */
    public double steepest(double position) {
        double steepest = Math.abs(slope(0));
        for (int row = 1; row < positions.length && positions[row] < position; row++) {
            steepest = Math.max(steepest, Math.abs(slope(row)));
        }
        return steepest;
    }

    /** Whether both have the same values up to {@code position}. */
    public boolean agreesWith(Curve other, double position) {
        return rowsLieOn(other, position) && other.rowsLieOn(this, position) && at(position) == other.at(position);
    }

    private boolean rowsLieOn(Curve other, double position) {
        for (int row = rowAt(position); row >= 0; row--) {
            if (values[row] != other.at(positions[row])) {
                return false;
            }
        }
        return true;
    }

    /** The slope of the line that leaves {@code row}. */
    double slope(int row) {
        return row == values.length - 1 ? 0 : (values[row + 1] - values[row]) / (positions[row + 1] - positions[row]);
    }

    /** The last row at or before {@code position}, or else the first. */
    int rowAt(double position) {
        int found = Arrays.binarySearch(positions, position);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    int keyLength() {
        return 1 + 2 * values.length;
    }

    void addTo(DoubleBuffer key) {
        key.put(values.length).put(positions).put(values);
    }

    /** Exact at both ends and for equal values, so that a coefficient which falls to 0 never turns negative. */
    static double between(double from, double to, double share) {
        return share < 0.5 ? from + (to - from) * share : to - (to - from) * (1 - share);
    }
}
