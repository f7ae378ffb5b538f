package org.feq.output.math;

import static org.feq.output.math.Typeset.SLASH;
import static org.feq.output.math.Typeset.call;
import static org.feq.output.math.Typeset.greek;
import static org.feq.output.math.Typeset.index;
import static org.feq.output.math.Typeset.letter;
import static org.feq.output.math.Typeset.number;
import static org.feq.output.math.Typeset.row;

import org.feq.Analysis;
import org.feq.Formula;

/** The letters of the method. */
public final class MethodSymbols {
    public static final Formula N = letter("n");
    public static final Formula Q = letter("q");
    public static final Formula R = letter("r");
    public static final Formula S = letter("s");
    public static final Formula X = letter("x");
    public static final Formula BETA = greek("β", "beta");
    public static final Formula NU = greek("ν", "nu");
    public static final Formula PI = greek("π", "pi");
    public static final Formula KAPPA = greek("κ", "kappa");
    public static final Formula COEFFICIENT = index(letter("f"), N);

    private MethodSymbols() {}

    /** K_r(x). */
    public static Formula periodic(Formula order, Formula argument) {
        return call(index(letter("K"), order), argument);
    }

    /** The name of a constant. With one positive dominant point, μ is Q'(q). */
    public static Formula of(Analysis.Quantity quantity, boolean onePoint) {
        Formula mu = greek("μ", "mu");
        return switch (quantity) {
            case RADIUS -> Q;
            case GROWTH -> row(number(1), SLASH, Q);
            case MULTIPLIER -> onePoint ? row(mu, Typeset.EQUALS, call(letter("Q'"), Q)) : mu;
            case SECOND_DERIVATIVE -> call(letter("Q''"), Q);
            case BETA -> BETA;
            case FACTOR -> call(letter("m"), Q);
            case EXPONENT -> S;
            case ALPHA -> greek("α", "alpha");
        };
    }

    /** What a constant is, in a few words. */
    public static String meaning(Analysis.Quantity quantity) {
        return switch (quantity) {
            case RADIUS -> "radius of convergence";
            case GROWTH -> "growth rate";
            case MULTIPLIER -> "multiplier";
            case SECOND_DERIVATIVE -> "second derivative";
            case BETA -> "period in ln n";
            case FACTOR -> "factor";
            case EXPONENT -> "exponent";
            case ALPHA -> "Kutsenko's constant";
        };
    }
}
