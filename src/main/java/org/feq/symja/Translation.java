package org.feq.symja;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.feq.algebra.Rational;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.interfaces.ISymbol;

/** Carries expressions to Symja and back, within one task. The variable and every name become numbered symbols. */
class Translation {
    private final Map<Expr, ISymbol> symbols = new LinkedHashMap<>();
    private final Map<IExpr, Expr> meanings = new HashMap<>();

    /** The symbol of z, of a parameter or of a real constant. */
    final ISymbol symbol(Expr leaf) {
        ISymbol symbol = symbols.get(leaf);
        if (symbol == null) {
            symbol = F.Dummy("x" + symbols.size());
            symbols.put(leaf, symbol);
            meanings.put(symbol, leaf);
        }
        return symbol;
    }

    /** The variable, parameters and constants met so far. */
    final List<Expr> leaves() {
        return List.copyOf(symbols.keySet());
    }

    final IExpr to(Expr e) {
        if (e instanceof Expr.Constant constant) {
            return number(constant.value());
        } else if (e instanceof Expr.Sum sum) {
            return F.ast(sum.terms().stream().map(this::to).toArray(IExpr[]::new), S.Plus);
        } else if (e instanceof Expr.Product product) {
            return F.ast(product.factors().stream().map(this::to).toArray(IExpr[]::new), S.Times);
        } else if (e instanceof Expr.Quotient quotient) {
            return F.Times(to(quotient.numerator()), F.Power(to(quotient.denominator()), F.CN1));
        } else if (e instanceof Expr.Power power) {
            return power(to(power.base()), power.exponent());
        } else if (e instanceof Expr.Call call) {
            return call(call.function(), to(call.argument()));
        }
        if (!e.parts().isEmpty()) {
            return opaque(e.map(argument -> Expr.Z), to(e.parts().get(0)));
        }
        return e instanceof Expr.Real real && real.value() instanceof Pi ? S.Pi : symbol(e);
    }

    /** A function of which Symja is told nothing. As a plain symbol it would pass for a constant. */
    IExpr opaque(Expr function, IExpr argument) {
        throw new IllegalArgumentException("no expression of Symja");
    }

    IExpr power(IExpr base, Rational exponent) {
        return F.Power(base, number(exponent));
    }

    IExpr call(Elementary function, IExpr argument) {
        return F.unaryAST1(head(function), argument);
    }

    /** Throws IllegalArgumentException for what no expression of feq spells, such as a complex number. */
    Expr from(IExpr e) {
        if (e instanceof IRational number) {
            return new Expr.Constant(rational(number));
        } else if (e.isE()) {
            return new Expr.Call(Elementary.EXP, new Expr.Constant(Rational.ONE));
        } else if (e.isPi()) {
            return new Expr.Real(Pi.VALUE);
        } else if (meanings.containsKey(e)) {
            return Objects.requireNonNull(meanings.get(e));
        } else if (e.isAST(S.ProductLog, 2)) {
            return new Expr.Real(new LambertW(from(e.first())));
        } else if (e.isPlus()) {
            return Arrangement.sum(operands(e, S.Plus).stream().map(this::from).toList());
        } else if (e.isTimes()) {
            return Arrangement.product(
                    operands(e, S.Times).stream().map(this::from).toList());
        } else if (e.isPower()) {
            return Arrangement.product(List.of(fromPower(e.base(), e.exponent())));
        }
        for (Elementary function : Elementary.values()) {
            if (e.isAST(head(function), 2)) {
                return new Expr.Call(function, from(e.first()));
            }
        }
        throw new IllegalArgumentException("no expression of feq");
    }

    private Expr fromPower(IExpr base, IExpr exponent) {
        if (base.isE()) {
            return new Expr.Call(Elementary.EXP, from(exponent));
        } else if (exponent instanceof IRational number) {
            return new Expr.Power(from(base), rational(number));
        }
        Expr logarithm = new Expr.Call(Elementary.LOG, from(base));
        return new Expr.Call(Elementary.EXP, new Expr.Product(List.of(from(exponent), logarithm)));
    }

    /** The terms of a sum or the factors of a product; anything else is its own only one. */
    static List<IExpr> operands(IExpr e, ISymbol operator) {
        List<IExpr> operands = new ArrayList<>();
        if (e.isAST(operator)) {
            ((IAST) e).forEach(operand -> operands.add(operand));
        } else {
            operands.add(e);
        }
        return operands;
    }

    /** The number of nodes, with a number counted once for every 16 bits, up to a little past the bound. */
    static int size(Expr e, int bound) {
        int size = e instanceof Expr.Constant constant ? 1 + constant.value().bitLength() / 16 : 1;
        for (Expr part : e.parts()) {
            if (size <= bound) {
                size += size(part, bound - size);
            }
        }
        return size;
    }

    static IExpr number(Rational value) {
        return value.denominator().equals(BigInteger.ONE)
                ? F.ZZ(value.numerator())
                : F.QQ(F.ZZ(value.numerator()), F.ZZ(value.denominator()));
    }

    static Rational rational(IRational number) {
        return Rational.of(number.toBigNumerator(), number.toBigDenominator());
    }

    private static ISymbol head(Elementary function) {
        return switch (function) {
            case EXP -> S.Exp;
            case LOG -> S.Log;
            case SIN -> S.Sin;
            case COS -> S.Cos;
            case TAN -> S.Tan;
            case COT -> S.Cot;
            case SEC -> S.Sec;
            case CSC -> S.Csc;
            case SINH -> S.Sinh;
            case COSH -> S.Cosh;
            case TANH -> S.Tanh;
            case COTH -> S.Coth;
            case SECH -> S.Sech;
            case CSCH -> S.Csch;
            case ASIN -> S.ArcSin;
            case ATAN -> S.ArcTan;
            case ASINH -> S.ArcSinh;
            case ATANH -> S.ArcTanh;
        };
    }
}
