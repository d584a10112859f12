package org.heatsheet.cells.reports;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoublePredicate;
import org.heatsheet.model.Case;
import org.heatsheet.model.Model;
import org.heatsheet.model.Scalar;
import org.heatsheet.model.formula.Notation;
import org.heatsheet.model.solving.OwnValues;
import org.heatsheet.text.Refusal;

/** The formulas that the lab manual prints otherwise than the method manual has them. Their names are our steps. */
final class PrintedFormulas {
    /** Each after those that it rests on. */
    private static final String[] TURNING = {
        "q2T = 10·√(3/π)·Ff·V / (b·h)",
        "qd = V·sin gamma·(Pz0·(k − sin gamma) − Pn0·cos gamma) / (a·b·k)",
        "m_Fo = 4.3E-5·Fo + 0.8 (Fo > 300); m_Fo",
        "M1 = M1 / Km",
        "M2 = M2 / Km",
        "M01 = M01 / Km",
        "M02 = M02 / Km",
        "g2 = alpha2·(2·l02 / (b + l))^−0.86 / lambda_t",
        "a2 = g2·(l02·M02 − h·M1)",
        "c2 = g2·(l02·N02 − h·N1)",
        // The print cools one face at a time. Our copy of (6.3) lacks the l beside N1·N2, which (1.2) and (6.7) have.
        "q1 = f(N2 / (1 + a1), M2 − c1·N2 / (1 + a1), N2) (a2 = 0); f(n, M2 / (1 + a2), n) (a1 = 0); q1"
                + " | f(u, v, w) = (K1·K3·lambda_t − K2·u·h + K1·v·h) / (K3·K5·lambda_t + v·K5·h − N1·w·l·h / lambda_t)"
                + " | n = N2 − c2·M2 / (1 + a2)",
        "q2 = (K1 − K5·q1)·lambda_t / (N2c·h) (a1·a2 = 0); q2",
        "theta2 = theta2 (a2 = 0); (M2·h·q2 + N2·l·q1) / ((1 + a2)·lambda_t) (a1 = 0); theta2",
        "P2 = K_beta·q2·h / (4π·lambda_t)"
    };

    private static final String[] BURNISHING = {
        "M1 = 0.061 + 0.033·√eta1·lg eta1",
        "M2 = 0.061 + 0.033·√eta2·lg eta2",
        "N1 = 0.0573·eta1·(1 + rho)^(−1/eta1^0.66)",
        "N2 = 0.0573·eta2·(1 + 1/rho)^(−1/eta2^0.66)",
        "q1 = 0.55·K·lambda_t·((q02·√rho + 0.6·q01)·N2 − q01·(N2·I − M2))"
                + " / (l1·(N1·N2 − M1·M2 − M1·N2·I) − K·lambda_t·(M2 + N2·I − 0.75·N2))"
                + " | I = K·lambda_t·√rho / (N2·l2)",
        "q2 = K·lambda_t·(0.55·q01 − q1 − M1·q1·l1) / (N2·l2)",
        "theta_max = theta_max + 2·U·q1",
        "P0 = Ko·l1·q01 / (2·lambda_w·√(π·Pe))",
        "Tmax = 2·theta_max·lambda_w·√(π·Pe) / (Ko·l1·q01)"
    };

    private final Case inputs;
    private final Map<Scalar, Notation> printed = new LinkedHashMap<>();

    PrintedFormulas(Case inputs) {
        this.inputs = inputs;
        Model model = inputs.model();
        boolean turning = model.name().equals("cutting") || model.name().equals("interrupted");
        if (!turning && !model.name().equals("burnishing")
                || !inputs.ask(model.quantity("method")).word().equals("manual")) {
            return;
        }
        for (String equation : turning ? TURNING : BURNISHING) {
            String[] sides = equation.split(" = ", 2);
            model.quantities().stream()
                    .filter(step -> step.name().equals(sides[0]) && !inputs.has(step))
                    .forEach(step -> printed.put((Scalar) step, Notation.closed(sides[1])));
        }
    }

    /**
     * Whether a value that {@code agrees} comes of the print: of the quantity's own printed formula, or of following the
     * print in every step that {@code own} leaves out.
     */
    boolean give(Scalar quantity, Map<Scalar, Double> own, DoublePredicate agrees) {
        if (printed.isEmpty()) {
            return false;
        }
        Map<Scalar, Double> throughout = new HashMap<>(own);
        for (Scalar step : printed.keySet()) {
            double value = own.containsKey(step) ? Double.NaN : asPrinted(step, throughout);
            if (Double.isFinite(value)) {
                throughout.put(step, value);
            }
        }
        return printed.containsKey(quantity) && agrees.test(asPrinted(quantity, own))
                || agrees.test(new OwnValues(inputs, throughout).following(quantity));
    }

    /** NaN if the case has no such step, as a dry cut has no cooled square. */
    private double asPrinted(Scalar step, Map<Scalar, Double> own) {
        Model model = inputs.model();
        OwnValues values = new OwnValues(inputs, own);
        try {
            return printed.get(step)
                    .expression()
                    .get()
                    .inCellUnits(name -> model.quantity(name).unit(), step.unit())
                    .evaluate(name -> values.following(model.quantity(name)));
        } catch (Refusal noSuchStep) {
            return Double.NaN;
        }
    }
}
