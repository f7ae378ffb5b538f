package org.feq.symbolic.point;

import java.util.ArrayList;
import java.util.List;
import org.feq.algebra.Rational;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;
import org.feq.error.LimitExceededException;
import org.feq.formula.MathNode;
import org.feq.formula.MathNode.Whole;
import org.feq.formula.SymbolNames;
import org.feq.symbolic.field.Fraction;
import org.feq.symbolic.field.FractionField;
import org.feq.symbolic.field.FractionSeries;
import org.feq.symbolic.field.MultiPolynomial;
import org.jspecify.annotations.Nullable;

/**
 * Taylor series of expressions at a point q that is still a free symbol. Each function value that is not rational in q
 * and the parameters, such as exp(q) or √(1 − 4q), becomes a further variable: an atom. The variables are numbered from
 * the last atom down to the first, then q, then the parameters from the last to the first.
 */
final class FreeField {
    /** A function of an argument, or with no function its root of this index. */
    record Atom(@Nullable Elementary function, int index, Fraction argument, int variable) {
        MathNode node(MathNode spelledArgument) {
            return function == null
                    ? new MathNode.Root(spelledArgument, index)
                    : new MathNode.Call(function, spelledArgument);
        }

        /** The rational value that a named function takes at 0, or the logarithm at 1. */
        @Nullable
        Fraction specialValue(Fraction x) {
            FractionField field = x.field();
            if (!(function == Elementary.LOG ? x.subtract(field.one()) : x).isZero()) {
                return null;
            }
            boolean one = function == Elementary.EXP || function == Elementary.COS || function == Elementary.COSH;
            return one ? field.one() : field.zero();
        }

        /** For a root y of x: the numerator of y^index − x. */
        MultiPolynomial rootRelation() {
            return argument.field()
                    .variable(variable)
                    .pow(index)
                    .subtract(argument)
                    .numerator();
        }
    }

    private final FractionField field;
    private final List<String> parameters;
    private final int point;
    private final List<Atom> atoms = new ArrayList<>();

    /** A field with room for the atoms of these expressions. */
    FreeField(List<Expr> expressions, List<String> parameters, long work) {
        int functions = 0;
        for (Expr expression : expressions) {
            functions += ExprSize.of(expression).functions();
        }
        this.parameters = parameters;
        this.point = 2 * functions;
        this.field = new FractionField(point + 1 + parameters.size(), work);
    }

    FractionField field() {
        return field;
    }

    /** The number of the variable q. */
    int point() {
        return point;
    }

    /** The atoms met so far; an argument holds only earlier ones. */
    List<Atom> atoms() {
        return atoms;
    }

    /** The name of each variable. Places kept for atoms that never came hold 0. */
    List<MathNode> names(MathNode pointName) {
        List<MathNode> names = new ArrayList<>();
        for (int variable = 0; variable < point; variable++) {
            names.add(Whole.ZERO);
        }
        names.add(pointName);
        for (MathNode parameter : SymbolNames.parameters(parameters)) {
            names.add(point + 1, parameter);
        }
        for (Atom atom : atoms) {
            names.set(atom.variable(), atom.node(new FractionToFormula(names).spell(atom.argument())));
        }
        return names;
    }

    /** The first coefficients of e(q + x). */
    FractionSeries expand(Expr e, int length) {
        if (e instanceof Expr.Constant constant) {
            return FractionSeries.constant(field.of(constant.value()), length);
        } else if (e instanceof Expr.Parameter parameter) {
            int variable = point + parameters.size() - parameters.indexOf(parameter.name());
            return FractionSeries.constant(field.variable(variable), length);
        } else if (e instanceof Expr.Sum sum) {
            FractionSeries total = FractionSeries.constant(field.zero(), length);
            for (Expr term : sum.terms()) {
                total = total.add(expand(term, length));
            }
            return total;
        } else if (e instanceof Expr.Product product) {
            FractionSeries total = FractionSeries.constant(field.one(), length);
            for (Expr factor : product.factors()) {
                total = total.multiply(expand(factor, length));
            }
            return total;
        } else if (e instanceof Expr.Quotient quotient) {
            return expand(quotient.numerator(), length)
                    .multiply(expand(quotient.denominator(), length).pow(-1));
        } else if (e instanceof Expr.Power power) {
            return power(expand(power.base(), length), power.exponent());
        } else if (e instanceof Expr.Call call) {
            return call(call.function(), expand(call.argument(), length));
        }
        return FractionSeries.variable(field.variable(point), length);
    }

    private FractionSeries power(FractionSeries base, Rational exponent) {
        if (exponent.numerator().bitLength() > 20 || exponent.denominator().bitLength() > 10) {
            throw new LimitExceededException("the exponent " + exponent + " is too large for closed forms");
        }
        int numerator = exponent.numerator().intValue();
        if (exponent.isInteger()) {
            return base.pow(numerator);
        }
        int index = exponent.denominator().intValue();
        Fraction whole = base.get(0).pow(Math.floorDiv(numerator, index));
        return base.pow(exponent, whole.multiply(atom(null, index, base.get(0)).pow(Math.floorMod(numerator, index))));
    }

    private FractionSeries call(Elementary function, FractionSeries x) {
        return switch (function) {
            case EXP -> x.exp(exp(x.get(0)));
            case LOG -> x.log(value(function, x));
            case SIN -> circular(x).get(0);
            case COS -> circular(x).get(1);
            case SINH -> hyperbolic(x).get(0);
            case COSH -> hyperbolic(x).get(1);
            case TAN -> tangent(x, value(function, x), 1);
            case TANH -> tangent(x, value(function, x), -1);
            case COT -> circular(x).get(1).multiply(call(Elementary.CSC, x));
            case COTH -> call(Elementary.TANH, x).pow(-1);
            case SEC -> call(Elementary.COS, x).pow(-1);
            case CSC -> call(Elementary.SIN, x).pow(-1);
            case SECH -> call(Elementary.COSH, x).pow(-1);
            case CSCH -> call(Elementary.SINH, x).pow(-1);
            case ASIN -> inverseFunction(function, x, -1, Rational.of(-1, 2));
            case ASINH -> inverseFunction(function, x, 1, Rational.of(-1, 2));
            case ATAN -> inverseFunction(function, x, 1, Rational.of(-1));
            case ATANH -> inverseFunction(function, x, -1, Rational.of(-1));
        };
    }

    /** A function with the derivative (1 + sign·x²)^exponent. */
    private FractionSeries inverseFunction(Elementary function, FractionSeries x, int sign, Rational exponent) {
        FractionSeries base = x.pow(2).multiply(field.of(sign)).add(FractionSeries.constant(field.one(), x.length()));
        return x.integral(power(base, exponent), value(function, x));
    }

    private List<FractionSeries> circular(FractionSeries x) {
        return sineAndCosine(x, value(Elementary.SIN, x), value(Elementary.COS, x), -1);
    }

    private List<FractionSeries> hyperbolic(FractionSeries x) {
        return sineAndCosine(x, value(Elementary.SINH, x), value(Elementary.COSH, x), 1);
    }

    /** s' = c x' and c' = sign · s x'. */
    private static List<FractionSeries> sineAndCosine(FractionSeries x, Fraction sine, Fraction cosine, int sign) {
        List<Fraction> s = new ArrayList<>(List.of(sine));
        List<Fraction> c = new ArrayList<>(List.of(cosine));
        for (int n = 1; n < x.length(); n++) {
            s.add(x.chain(c, n));
            c.add(x.chain(s, n).multiply(Rational.of(sign)));
        }
        return List.of(new FractionSeries(s), new FractionSeries(c));
    }

    /** y' = (1 + sign · y²) x'. */
    private FractionSeries tangent(FractionSeries x, Fraction value, int sign) {
        List<Fraction> y = new ArrayList<>(List.of(value));
        List<Fraction> slope = new ArrayList<>();
        for (int n = 1; n < x.length(); n++) {
            slope.add(FractionSeries.convolution(y, y, n - 1)
                    .multiply(Rational.of(sign))
                    .add(field.of(n == 1 ? 1 : 0)));
            y.add(x.chain(slope, n));
        }
        return new FractionSeries(y);
    }

    /** exp(kx) for a small integer k is a power of exp(x), if that is an atom already. */
    private Fraction exp(Fraction argument) {
        for (Atom atom : atoms) {
            for (int k = -4; k <= 4 && atom.function() == Elementary.EXP; k++) {
                if (atom.argument().multiply(Rational.of(k)).equals(argument)) {
                    return field.variable(atom.variable()).pow(k);
                }
            }
        }
        return atom(Elementary.EXP, 0, argument);
    }

    private Fraction value(Elementary function, FractionSeries x) {
        return atom(function, 0, x.get(0));
    }

    private Fraction atom(@Nullable Elementary function, int index, Fraction argument) {
        for (Atom atom : atoms) {
            if (atom.function() == function
                    && atom.index() == index
                    && atom.argument().subtract(argument).isZero()) {
                return field.variable(atom.variable());
            }
        }
        int variable = point - 1 - atoms.size();
        atoms.add(new Atom(function, index, argument, variable));
        return field.variable(variable);
    }
}
