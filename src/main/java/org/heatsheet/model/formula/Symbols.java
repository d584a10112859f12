package org.heatsheet.model.formula;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a name as a book would: lambda_w is λ_w, and theta1 is θ₁. */
public final class Symbols {
    private static final String[] GREEK =
            ("alpha α beta β gamma γ delta δ Delta Δ zeta ζ eta η theta θ Theta Θ lambda λ"
                            + " mu μ nu ν xi ξ rho ρ sigma σ tau τ phi φ chi χ psi ψ omega ω")
                    .split(" ");
    private static final Pattern PART = Pattern.compile("(?<![A-Za-z])([A-Za-z]+)(\\d?)");

    private Symbols() {}

    public static String of(String name) {
        StringBuffer symbol = new StringBuffer();
        Matcher parts = PART.matcher(name);
        while (parts.find()) {
            parts.appendReplacement(symbol, greek(parts));
        }
        return parts.appendTail(symbol).toString();
    }

    private static String greek(Matcher part) {
        for (int i = 0; i < GREEK.length; i += 2) {
            if (GREEK[i].equals(part.group(1))) {
                String digit = part.group(2);
                return GREEK[i + 1] + (digit.isEmpty() ? "" : (char) ('₀' + digit.charAt(0) - '0'));
            }
        }
        return part.group();
    }
}
