package org.feq.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The first terms, as {@code coefficients} prints them, and their series. */
final class TaylorTerms {
    static final int LAST = 96;

    /** How far the unseen terms may rise above the seen ones, after both are scaled by the radius. */
    private static final double GROWTH = 100;

    private static final MathContext DIGITS = new MathContext(30);

    private final NavigableMap<Integer, Printed> terms = new TreeMap<>();

    TaylorTerms(String equation, int last) {
        this(equation, last, "");
    }

    TaylorTerms(String equation, int last, String options) {
        for (JsonNode term :
                Command.json(equation, "coefficients --to " + last + options).get("terms")) {
            terms.put(
                    term.get("n").asInt(),
                    term.has("ball")
                            ? Printed.of(term.get("ball"))
                            : Printed.ofExact(term.get("value").asText()));
        }
    }

    NavigableMap<Integer, Printed> all() {
        return terms;
    }

    /** f_n·radius^n. */
    Rough scaled(int n, Rough radius) {
        Rough value = terms.get(n)
                .times(new BigDecimal(radius.re(), DIGITS).pow(n, DIGITS))
                .rough();
        return value.widen(value.size() * Math.expm1(1.01 * Math.abs(n) * radius.error() / radius.re()));
    }

    /** A radius that the root test puts well inside the disc of convergence. */
    double safeRadius() {
        double radius = 1;
        for (int n = LAST / 4; n <= LAST; n++) {
            radius = Math.min(radius, Math.pow(terms.get(n).rough().size(), -1.0 / n));
        }
        return 0.6 * radius;
    }

    /** The series at a point of the disc of that radius; the error of its tail is a generous guess. */
    Rough at(Rough z, double radius) {
        Rough u = z.times(1 / radius);
        Rough sum = Rough.ZERO;
        double largest = 0;
        for (int n : terms.descendingKeySet()) {
            Rough term = scaled(n, new Rough(radius, 0, 0));
            sum = sum.times(u).plus(term);
            largest = Math.max(largest, term.size());
        }
        double tail = GROWTH * largest * Math.pow(u.size(), LAST) / Math.max(0, 1 - u.size());
        return sum.times(u.pow(terms.firstKey())).widen(tail);
    }
}
