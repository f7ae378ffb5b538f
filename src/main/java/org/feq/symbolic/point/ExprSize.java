package org.feq.symbolic.point;

import java.util.List;
import org.feq.algebra.Rational;
import org.feq.equation.Expr;

/**
 * What an expression will cost, read off its tree without expanding it. Parameters and function values count as
 * variables of degree 1.
 *
 * @param above a bound on the degree of the numerator
 * @param below a bound on the degree of the denominator
 * @param functions the number of named functions and roots
 * @param bits an estimate of the length of the coefficients
 */
record ExprSize(double above, double below, int functions, double bits) {
    static ExprSize of(Expr e) {
        if (e instanceof Expr.Constant constant) {
            Rational value = constant.value();
            return new ExprSize(
                    0, 0, 0, value.numerator().bitLength() + value.denominator().bitLength() - 1);
        } else if (e instanceof Expr.Sum sum) {
            return combine(sum.terms(), true);
        } else if (e instanceof Expr.Product product) {
            return combine(product.factors(), false);
        } else if (e instanceof Expr.Quotient quotient) {
            return of(quotient.numerator()).times(of(quotient.denominator()).power(-1));
        } else if (e instanceof Expr.Power power) {
            Rational exponent = power.exponent();
            ExprSize size = of(power.base()).power(exponent.numerator().doubleValue());
            return exponent.isInteger() ? size : size.underFunction();
        } else if (e instanceof Expr.Call call) {
            return of(call.argument()).underFunction();
        }
        return new ExprSize(1, 0, 0, 0);
    }

    double degree() {
        return Math.max(above, below);
    }

    private static ExprSize combine(List<Expr> parts, boolean add) {
        ExprSize total = new ExprSize(0, 0, 0, 0);
        for (Expr part : parts) {
            total = add ? total.plus(of(part)) : total.times(of(part));
        }
        return total;
    }

    private ExprSize plus(ExprSize other) {
        return new ExprSize(
                Math.max(above + other.below, other.above + below),
                below + other.below,
                functions + other.functions,
                Math.max(bits, other.bits) + 1);
    }

    private ExprSize times(ExprSize other) {
        return new ExprSize(above + other.above, below + other.below, functions + other.functions, bits + other.bits);
    }

    private ExprSize power(double exponent) {
        double size = Math.min(Math.abs(exponent), 1e9);
        return new ExprSize(
                size * (exponent < 0 ? below : above), size * (exponent < 0 ? above : below), functions, size * bits);
    }

    private ExprSize underFunction() {
        return new ExprSize(Math.max(1, degree()), 0, functions + 1, bits);
    }
}
