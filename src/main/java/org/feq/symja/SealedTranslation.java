package org.feq.symja;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.feq.algebra.Rational;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * A translation that hides each function and root under a head that Symja has no rules for. Symja then neither merges
 * exp(z) exp(z²) nor moves a factor across a branch cut, and a result holds the same function values as its source.
 */
final class SealedTranslation extends Translation {
    /** The head of each function of z: a named function, a root z^(1/n), or a series without a closed form. */
    private final Map<Expr, ISymbol> heads = new LinkedHashMap<>();

    private final Map<IExpr, Expr> functions = new HashMap<>();

    /** The function of z that this head hides. */
    Expr function(IExpr head) {
        Expr function = functions.get(head);
        if (function == null) {
            throw new IllegalArgumentException("no function of feq");
        }
        return function;
    }

    @Override
    IExpr power(IExpr base, Rational exponent) {
        if (exponent.isInteger()) {
            return super.power(base, exponent);
        }
        IExpr root = opaque(new Expr.Power(Expr.Z, Rational.of(BigInteger.ONE, exponent.denominator())), base);
        BigInteger rest = exponent.numerator().mod(exponent.denominator());
        BigInteger whole = exponent.numerator().subtract(rest).divide(exponent.denominator());
        return F.Times(F.Power(base, F.ZZ(whole)), F.Power(root, F.ZZ(rest)));
    }

    @Override
    IExpr call(Elementary function, IExpr x) {
        return switch (function) {
            case COT -> F.Divide(call(Elementary.COS, x), call(Elementary.SIN, x));
            case SEC -> F.Power(call(Elementary.COS, x), F.CN1);
            case CSC -> F.Power(call(Elementary.SIN, x), F.CN1);
            case COTH -> F.Power(call(Elementary.TANH, x), F.CN1);
            case SECH -> F.Power(call(Elementary.COSH, x), F.CN1);
            case CSCH -> F.Power(call(Elementary.SINH, x), F.CN1);
            default -> opaque(new Expr.Call(function, Expr.Z), x);
        };
    }

    @Override
    Expr from(IExpr e) {
        if (e.isAST1() && functions.containsKey(e.head())) {
            return function(e.head()).substitute(from(e.first()));
        }
        if (e.isPower()
                && functions.get(e.base().head()) instanceof Expr.Power root
                && e.exponent() instanceof IRational k) {
            return new Expr.Power(from(e.base().first()), root.exponent().multiply(rational(k)));
        }
        return super.from(e);
    }

    @Override
    IExpr opaque(Expr function, IExpr argument) {
        ISymbol head = heads.computeIfAbsent(function, key -> F.Dummy("g" + heads.size()));
        functions.put(head, function);
        return F.unaryAST1(head, argument);
    }
}
