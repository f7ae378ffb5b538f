package org.feq;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/** Seeded equations with small coefficients of both signs. */
final class EquationDraws {
    private static final List<String> SERIES =
            List.of("exp(#)", "1/sqrt(1 - #)", "cosh(#) + #", "1 - log(1 - #)", "1 + sin(#)", "1 + tan(#)");

    private final Random random;

    private EquationDraws(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    static String draw(long seed) {
        EquationDraws draws = new EquationDraws(seed);
        return "f(z) = " + draws.forcing() + " + (" + draws.factor() + ")*f(" + draws.inner() + ")";
    }

    /** It vanishes at 0, so that there is a solution whatever m(0) is. */
    private String forcing() {
        String polynomial = "z*(" + nonZero(0.5) + polynomial("z", 2, 0.5) + ")";
        return switch (random.nextInt(6)) {
            case 0 -> polynomial + "/(1" + polynomial("z", 2, 0.5) + ")";
            case 1 -> polynomial + "*(" + series("z") + ")";
            default -> polynomial;
        };
    }

    private String factor() {
        return switch (random.nextInt(6)) {
            case 0 -> "1";
            case 1 -> nonZero(0.5);
            case 2 -> nonZero(0.5) + "/(1" + polynomial("z", 1, 0.5) + ")";
            case 3 -> nonZero(0.5) + "/3";
            default -> nonZero(0.5) + polynomial("z", 2, 0.5);
        };
    }

    /** With many negative coefficients the nearest singularity is rarely periodic, so they are fewer here. */
    private String inner() {
        String u = List.of("z", "z", "z", "z", "(-z)", "z^2", "z^3", "(-z^2)").get(random.nextInt(8));
        String unit =
                switch (random.nextInt(6)) {
                    case 0 -> "1/(1 - (" + nonZero(0.15) + ")*" + u + ")";
                    case 1 -> series(u);
                    default -> "1 + (" + nonZero(0.15) + ")*" + u + polynomial(u, 2, 0.2);
                };
        String lead = random.nextInt(6) == 0 ? "z/" + (2 + random.nextInt(3)) : "z^" + (2 + random.nextInt(2));
        return "(" + (lead.contains("/") ? "1" : nonZero(0.2)) + ")*" + lead + "*(" + unit + ")";
    }

    private String series(String u) {
        return SERIES.get(random.nextInt(SERIES.size())).replace("#", "(" + nonZero(0.2) + ")*" + u);
    }

    /** " + c u + …", in which any term may be missing. */
    private String polynomial(String u, int degree, double negative) {
        StringJoiner terms = new StringJoiner("");
        for (int k = 1; k <= degree; k++) {
            if (random.nextInt(3) > 0) {
                terms.add(" + (" + nonZero(negative) + ")*(" + u + ")^" + k);
            }
        }
        return terms.toString();
    }

    private String nonZero(double negative) {
        return (random.nextDouble() < negative ? "-" : "") + (1 + random.nextInt(3));
    }
}
