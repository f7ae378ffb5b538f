package org.feq.dynamics.basin;

import java.math.BigInteger;
import java.util.OptionalInt;
import org.feq.algebra.Algebra;
import org.feq.algebra.Rational;
import org.feq.algebra.RealConstant;
import org.feq.equation.Expr;
import org.feq.equation.RationalForm;

/**
 * A progression offset + stride·ℤ that holds all exponents of a Laurent series. Then F(ζz) = ζ^offset F(z) whenever
 * ζ^stride = 1, on principal branches too. Stride 0 means a monomial. See docs/basin.md#symmetries.
 */
public record Support(long offset, long stride) {
    private static final int LARGEST_ROTATION = 1 << 20;

    public static Support of(KnownFunction function) {
        return of(function.rational().map(RationalForm::toExpr).orElse(function.expr()));
    }

    public static Support of(Expr expr) {
        Support plain = expr.evaluate(new Rules(), new Support(1, 0));
        OptionalInt phase = plain.stride == 0 || plain.stride > LARGEST_ROTATION || RationalForm.isRational(expr)
                ? OptionalInt.empty()
                : new Rotation((int) plain.stride).phase(expr, expr);
        return phase.isEmpty()
                ? plain
                : new Support(
                        plain.offset + Math.floorMod(phase.getAsInt() - plain.offset, 2 * plain.stride),
                        2 * plain.stride);
    }

    static long gcd(long a, long b) {
        return BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).longValueExact();
    }

    private static final class Rules implements Algebra<Support> {
        @Override
        public Support constant(Rational value) {
            return new Support(0, 0);
        }

        @Override
        public Support real(RealConstant value) {
            return one();
        }

        @Override
        public Support add(Support x, Support y) {
            return new Support(Math.min(x.offset, y.offset), gcd(gcd(x.stride, y.stride), x.offset - y.offset));
        }

        @Override
        public Support negate(Support x) {
            return x;
        }

        @Override
        public Support multiply(Support x, Support y) {
            return new Support(x.offset + y.offset, gcd(x.stride, y.stride));
        }

        @Override
        public Support divide(Support x, Support y) {
            return new Support(x.offset - y.offset, gcd(x.stride, y.stride));
        }

        @Override
        public Support exp(Support x) {
            return new Support(0, gcd(x.stride, x.offset));
        }

        @Override
        public Support log(Support x) {
            return exp(x);
        }

        @Override
        public Support sin(Support x) {
            return multiply(x, cos(x));
        }

        @Override
        public Support cos(Support x) {
            return exp(multiply(x, x));
        }

        @Override
        public Support atan(Support x) {
            return sin(x);
        }

        @Override
        public Support sinh(Support x) {
            return sin(x);
        }

        @Override
        public Support cosh(Support x) {
            return cos(x);
        }

        @Override
        public Support atanh(Support x) {
            return sin(x);
        }
    }
}
