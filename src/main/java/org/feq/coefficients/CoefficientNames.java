package org.feq.coefficients;

/**
 * Writes coefficients in the user's names, as they would be typed in a file.
 *
 * @param point the point at which the series is taken
 */
public record CoefficientNames(String function, String variable, String point) {
    /** For the series at 0. */
    public CoefficientNames(String function, String variable) {
        this(function, variable, "0");
    }

    public String power(int n) {
        String base = point.equals("0")
                ? variable
                : "(" + variable + " - " + (point.matches("[\\w/]+") ? point : "(" + point + ")") + ")";
        return base + "^" + (n < 0 ? "(" + n + ")" : n);
    }

    public String coefficient(int n) {
        if (n < 0 || (n > 1 && point.equals("0"))) {
            return "[" + power(n) + "]" + function + "(" + variable + ")";
        }
        return function + "'".repeat(n) + "(" + point + ")" + (n > 1 ? "/" + n + "!" : "");
    }
}
