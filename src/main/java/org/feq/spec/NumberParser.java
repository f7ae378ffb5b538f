package org.feq.spec;

import java.math.BigInteger;
import org.feq.algebra.Rational;
import org.feq.syntax.Document;
import org.feq.syntax.Source;
import org.feq.syntax.Syntax;

/** Reads the numbers of a command line, in the notation of a file. {@code what} names the option in messages. */
public final class NumberParser {
    /** The complex number re + im·i. */
    public record Point(Rational re, Rational im) {}

    private NumberParser() {}

    /** A number such as 1/5, 0.3 or 1e-3. */
    public static Rational parseRational(String what, String text) {
        return ConstantEvaluator.rational(formula(what, text));
    }

    /** An index n ≥ 0 such as 1000, 1e6 or 10^30+1, of at most {@link org.feq.run.Limits#INDEX_DIGITS} digits. */
    public static BigInteger parseIndex(String what, String text) {
        return ConstantEvaluator.index(formula(what, text));
    }

    /** A point such as 1/3, 0.3+0.2i or -i/2. */
    public static Point parsePoint(String what, String text) {
        return ConstantEvaluator.point(formula(what, text));
    }

    static Syntax formula(String what, String text) {
        return Document.parseFormula(Source.of(what, text));
    }
}
