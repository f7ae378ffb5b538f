package org.feq.coefficients;

/** Writes coefficients in the user's names, as they would be typed in a file. */
record CoefficientNames(String function, String variable) {
    String power(int n) {
        return variable + "^" + (n < 0 ? "(" + n + ")" : n);
    }

    String coefficient(int n) {
        return switch (n) {
            case 0 -> function + "(0)";
            case 1 -> function + "'(0)";
            default -> "[" + power(n) + "]" + function + "(" + variable + ")";
        };
    }
}
