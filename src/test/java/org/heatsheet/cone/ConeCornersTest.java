package org.heatsheet.cone;

import static org.heatsheet.Close.assertClose;
import static org.heatsheet.Method.MANUAL;
import static org.heatsheet.Method.REFINED;
import static org.heatsheet.cone.Cone.STEADY;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

/** The corners of the ranges, against programs that share no code with the add-in. Rows start with P, n and M. */
class ConeCornersTest {
    /**
     * X, Y, then F, Nu, U, V and T, from NumPy: Chebyshev collocation on 191 points in the classical similarity
     * variable, and BDF4 in ln X.
     */
    @ParameterizedTest
    @CsvSource(textBlock = """
            0.005, 0, 10, 0.01, 4.9961089, 0.29779862, 0.0013866837, 0.021611876, -29.950677, 0.40948428
            0.005, 2, 10, 0.01, 302.80592, 3.1588481e-05, 3.2999204e-05, 3.5562645e-06, -0.52694756, 3.5571017e-05
            0.005, 8, 0, 1, 7.5335296, 0.78691261, 0.11830682, 0.22500655, -11.596458, 0.41424368
            1, 2, 0.01, 0.01, 3.4242816, 0.00019397635, 0.002257672, 0.00024031898, -0.15844237, 3.6958818e-05
            1000, 8, 0, 1, 0.11255632, 0.10633003, 6.469563, 0.0070819709, -0.0031851606, 0.38934173
            1000, 1, 10, 0.51089698, 0.17141053, 0.06189098, 1.8978078, 0.0050000731, -0.0022065277, 0.22265243
            74.4, 0.38, 3.9, 0.51089698, 0.3628147, 0.16833324, 0.95885194, 0.024714267, -0.019262107, 0.30368443
            0.0517, 0.16, 5, 0.51089698, 6.9061979, 0.38307236, 0.05401172, 0.066338535, -1.9521996, 0.35678091
            """)
    void steady(ArgumentsAccessor row) {
        assertPoint(refined(row), row.getDouble(3), row.getDouble(4), STEADY, row, 1e-4);
    }

    /** From the same program, by Boole's rule. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            0.005, 0, 10, 0.31442779, 0.022619061
            0.005, 2, 10, 0.1561833, 0.025895036
            0.005, 8, 0, 0.19076669, 0.063096968
            1, 2, 0.01, 0.33353423, 0.64237546
            1000, 8, 0, 0.025776976, 3.4504336
            1000, 1, 10, 0.080761201, 3.7146585
            74.4, 0.38, 3.9, 0.18814818, 1.8254392
            0.0517, 0.16, 5, 0.39608253, 0.10069072
            """)
    void steadyMeans(double prandtl, double n, double m, double friction, double nusselt) {
        var cone = new Cone(prandtl, n, m, REFINED);
        assertClose(friction, cone.meanFriction(STEADY), 1e-4);
        assertClose(nusselt, cone.meanNusselt(STEADY), 1e-4);
    }

    /**
     * X, Y, t, then F, Nu, U, V and T, from a C program in unscaled Y and t: BDF2 in ln X and in ln t, extrapolated
     * from two grids that differ in all three steps.
     */
    @ParameterizedTest
    @CsvSource(textBlock = """
            0.02, 0, 0, 0.0550232, 0.810723, 0.0102544, 0.100111, 0.043367, 0.00241672, -0.0689918, 0.423242
            0.02, 0.5, 5, 0.496585, 10.0857, 3.55954, 0.30395, 0.03621, 0.0538994, -2.7673, 0.291287
            0.02, 2, 5, 0.0550232, 33.4858, 36.2216, 0.00133852, 0.00130019, 0.000248794, -0.69518, 0.00125217
            100, 0, 0, 1, 0.211908, 3.55954, 0.190212, 3.03413, 0.022561, -0.00300802, 0.418376
            100, 0.5, 5, 0.201897, 0.303755, 13.8689, 0.0818049, 0.469304, 0.0100714, -0.0173581, 0.169958
            100, 2, 0, 0.496585, 0.303755, 10.9097, 0.0650295, 1.14939, 0.0109307, -0.0114096, 0.0958469
            7, 1, 1, 0.201897, 0.629985, 2.69022, 0.0753243, 0.228545, 0.0187975, -0.0830101, 0.0769537
            0.56, 0.16, 0.6, 1, 1.66678, 1.36286, 0.630853, 0.41412, 0.215718, -0.431144, 0.389436
            """)
    void transientFlow(ArgumentsAccessor row) {
        assertPoint(refined(row), row.getDouble(3), row.getDouble(4), row.getDouble(5), row, 0.003);
    }

    /** X, the tolerance, and the times for F, Nu and the field, from the same C program. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            0.02, 0.5, 5, 0.05502, 0.01, 0.858, 2.025, 5.606
            0.02, 2, 0, 1, 0.001, 4.152, 5.128, 4.924
            100, 0.5, 0, 0.4966, 0.001, 14.36, 18.76, 14.2
            7, 1, 1, 0.2019, 0.1, 2.412, 2.494, 1.658
            1.6, 0.91, 3.7, 1, 0.01, 5.185, 7.596, 5.101
            """)
    void settling(ArgumentsAccessor row) {
        assertSettling(refined(row), row.getDouble(3), row.getDouble(4), row, 0.03);
    }

    /** The slowest corner of all must still settle within the march. From the same C program. */
    @ParameterizedTest
    @CsvSource({"0.02, 34.86, 321.2", "100, 350.7, 427.7"})
    void slowestSettling(double prandtl, double friction, double nusselt) {
        var cone = new Cone(prandtl, 2, 5, REFINED);
        assertClose(friction, cone.frictionSettling(0.055023, 0.001), 0.03);
        assertClose(nusselt, cone.nusseltSettling(0.055023, 0.001), 0.03);
    }

    /**
     * F and Nu at X = 1, and U, V and T at X = 0.35 and Y = 0.45, for t = 0.97; then the three settling times to 1%.
     * From the paper's scheme written again in NumPy, on LAPACK's tridiagonal solver.
     */
    @ParameterizedTest
    @CsvSource({
        "0.02, 8, 5, 0.400043432, 0.200205000, 2.65561265e-5, -1.17059946e-4, 2.16664858e-4,"
                + "0.712231677, 7.02010295, 3.81",
        "100, 0, 5, 0.0903946955, 5.76643167, 0.00323946175, -0.00485939388, 0.00180949853,"
                + "18.1440660, 19.7311496, 13.27",
        "3.3, 0.37, 1.7, 0.328917291, 1.07835752, 0.0466812763, -0.0509477226, 0.361054410,"
                + "4.61985564, 4.95468315, 4.46"
    })
    void manual(ArgumentsAccessor row) {
        var cone = new Cone(row.getDouble(0), row.getDouble(1), row.getDouble(2), MANUAL);
        assertClose(row.getDouble(3), cone.friction(1, 0.97), 1e-8);
        assertClose(row.getDouble(4), cone.nusselt(1, 0.97), 1e-8);
        assertClose(row.getDouble(5), cone.u(0.35, 0.45, 0.97), 1e-8);
        assertClose(row.getDouble(6), cone.v(0.35, 0.45, 0.97), 1e-8);
        assertClose(row.getDouble(7), cone.temperature(0.35, 0.45, 0.97), 1e-8);
        assertSettling(cone, 1, 0.01, row, 1e-8);
    }

    private static Cone refined(ArgumentsAccessor row) {
        return new Cone(row.getDouble(0), row.getDouble(1), row.getDouble(2), REFINED);
    }

    /** Against the last five columns. */
    private static void assertPoint(Cone cone, double x, double y, double t, ArgumentsAccessor row, double relative) {
        int first = row.size() - 5;
        assertClose(row.getDouble(first), cone.friction(x, t), relative);
        assertClose(row.getDouble(first + 1), cone.nusselt(x, t), relative);
        assertClose(row.getDouble(first + 2), cone.u(x, y, t), relative);
        assertClose(row.getDouble(first + 3), cone.v(x, y, t), relative);
        assertClose(row.getDouble(first + 4), cone.temperature(x, y, t), relative);
    }

    /** Against the last three columns. */
    private static void assertSettling(Cone cone, double x, double tolerance, ArgumentsAccessor row, double relative) {
        int first = row.size() - 3;
        assertClose(row.getDouble(first), cone.frictionSettling(x, tolerance), relative);
        assertClose(row.getDouble(first + 1), cone.nusseltSettling(x, tolerance), relative);
        assertClose(row.getDouble(first + 2), cone.fieldSettling(tolerance), relative);
    }
}
