package org.heatsheet.benchmark;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lab 1 by the manual's method, as a student would write it without the add-in. The chart values B1 and B2 are given,
 * which spares the rivals the integrals. The lengths are in mm and V is in m/min.
 */
final class LabOne {
    /** The same case for the add-in. */
    static final Object[][] BLOCK = {
        {"work", "steel 45"}, {"tool", "T15K6"}, {"k", 2.24}, {"B1", 1.5}, {"B2", 1.2}, {"method", "manual"}
    };

    /** In the order of their columns, from E. */
    static final List<String> INPUTS = List.of("V", "s", "t", "h");

    static final String MACRO = "LABONE";

    /** The constants are worked out beforehand: φ = 45°, γ = 0, β = 90°, k = 2.24, steel 45 and T15K6. */
    private static final List<String> STEPS = List.of(
            "a = s * 0.707106781186548",
            "b = t / 0.707106781186548",
            "l = 6.48 * a",
            "sigma = MIN(0.15; MAX(0.001; 4.17E-9 * V / 0.314159265358979 * a ^ 2 / 9.9E-6))",
            "c = 0.23 * EXP(-40 * (0.15 - sigma) ^ 2)",
            "Pe = V * a / (60000 * 9.9E-6 * 0.407650840373889)",
            "u = h / (4.48 * a)",
            "Td = SQRT(1 + u) - SQRT(u)",
            "Pz = 3000 * t * s ^ 0.75 * V ^ (-0.15) * 0.8 ^ 0.75 * 1.1",
            "rake = V * 0.65 * Pz / (60 * 2.24 * b * l) * 1E6",
            "flank = 0.97720502380584 * 150E6 * V / 60",
            "shear = V * 0.407650840373889 * Pz * (2.24 - 0.65) / (60 * a * b * 2.24) * 1E6",
            "thetaD = (1 + c) * 9.9E-6 * 2.24 * shear / (1 + 3.36 / SQRT(Pe)) * 60 / (41 * V)",
            "M1 = 10 * (4.88 + 2.64 * SQRT(b / l) * LOG10(b / l)) * 90 ^ (-0.85) * l / 27200",
            "M2 = 10 * (4.88 + 2.64 * SQRT(b / h) * LOG10(b / h)) * 90 ^ (-0.85) * h / 27200",
            "N1 = 15 * (0.04 + 0.02 * (b / l) ^ 0.6 * LOG10(b / l)) * l / 27200",
            "N2 = 12 * (0.04 + 0.02 * (b / h) ^ 0.6 * LOG10(b / h)) * h / 27200",
            "g1 = 0.77 * SQRT(9.9E-6 * 2.24 * l * 0.06 / V) / 41",
            "g2 = 0.55 * SQRT(9.9E-6 * h * 0.06 / V) / 41",
            "r1 = thetaD + g1 * rake",
            "r2 = thetaD * Td + g2 * flank",
            "det = (M1 + 1.3 * g1) * (M2 + 1.82 * g2) - N1 * N2",
            "q1 = (r1 * (M2 + 1.82 * g2) - r2 * N2) / det",
            "q2 = (r2 * (M1 + 1.3 * g1) - r1 * N1) / det",
            "theta = ((M1 * q1 + N2 * q2) * l + (M2 * q2 + N1 * q1) * h) / (l + h)");

    private LabOne() {}

    /** A column for each step, from AA on. Returns the last. */
    static String writeAsFormulas(TimedSheet sheet) {
        Map<String, String> columns = new HashMap<>();
        INPUTS.forEach(input -> columns.put(input, String.valueOf((char) ('E' + INPUTS.indexOf(input)))));
        String column = "";
        for (int i = 0; i < STEPS.size(); i++) {
            String[] sides = STEPS.get(i).split(" = ");
            Matcher names = Pattern.compile("\\b[A-Za-z]\\w*").matcher(sides[1]);
            column = "A" + (char) ('A' + i);
            sheet.fill(
                    column,
                    "="
                            + names.replaceAll(name ->
                                    columns.containsKey(name.group()) ? columns.get(name.group()) + "1" : "$0"));
            columns.put(sides[0], column);
        }
        return column;
    }

    static String asBasic() {
        String body = String.join("\n", STEPS)
                .replaceAll(
                        "MIN\\(0.15; MAX\\(0.001; (.*)\\)\\)",
                        "$1\nIf sigma < 0.001 Then sigma = 0.001\nIf sigma > 0.15 Then sigma = 0.15")
                .replace("SQRT", "Sqr")
                .replace("LOG10", "0.434294481903252 * Log");
        return "DefDbl A-Z\nFunction %s(%s)\n%s\n%s = theta\nEnd Function\n"
                .formatted(MACRO, String.join(", ", INPUTS), body, MACRO);
    }
}
