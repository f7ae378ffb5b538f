package org.feq.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.feq.algebra.Rational;
import org.feq.equation.Expr;
import org.feq.equation.Family;

/** Decides where the signs, fraction bars and brackets of a formula go, for any {@link Markup}. */
public final class Layout {
    private final Markup markup;
    private final String variable;

    private Layout(Markup markup, String variable) {
        this.markup = markup;
        this.variable = variable;
    }

    public static Layout text(String variable) {
        return new Layout(new TextMarkup(), variable);
    }

    public static Layout latex(String variable) {
        return new Layout(new LatexMarkup(), variable);
    }

    public static Layout mathMl(String variable) {
        return new Layout(new MathMlMarkup(), variable);
    }

    public String print(Expr e) {
        return sum(terms(e));
    }

    /** The whole equation, with f(Q) on the fraction bar of m. */
    public String print(Family family, String function) {
        boolean homogeneous =
                family.forcing() instanceof Expr.Constant c && c.value().isZero();
        List<Term> terms = homogeneous ? new ArrayList<>() : terms(family.forcing());
        Term last = new Term(family.factor());
        last.above.add(new Factor(markup.call(markup.name(function), print(family.inner())), false));
        terms.add(last);
        String left = markup.call(markup.name(function), markup.name(variable));
        return markup.row(List.of(left, markup.operator('=', false), sum(terms)));
    }

    private List<Term> terms(Expr e) {
        List<Term> terms = new ArrayList<>();
        if (e instanceof Expr.Sum sum) {
            for (Expr term : sum.terms()) {
                terms.addAll(terms(term));
            }
        } else {
            terms.add(new Term(e));
        }
        return terms;
    }

    private String sum(List<Term> terms) {
        List<String> parts = new ArrayList<>();
        for (Term term : terms) {
            boolean negative = term.coefficient.signum() < 0;
            if (negative || !parts.isEmpty()) {
                parts.add(markup.operator(negative ? '-' : '+', parts.isEmpty()));
            }
            parts.add(term.magnitude());
        }
        return markup.row(parts);
    }

    private Factor factor(Expr e) {
        if (e instanceof Expr.Power power) {
            return new Factor(power(power.base(), power.exponent()), false);
        } else if (e instanceof Expr.Call call) {
            return new Factor(markup.call(markup.function(call.function()), print(call.argument())), false);
        } else if (e instanceof Expr.Parameter parameter) {
            return new Factor(markup.name(parameter.name()), false);
        }
        return e instanceof Expr.Variable ? new Factor(markup.name(variable), false) : new Factor(print(e), true);
    }

    /** A power with an exponent ≥ 0. */
    private String power(Expr base, Rational exponent) {
        if (exponent.equals(Rational.HALF)) {
            return markup.squareRoot(print(base));
        }
        boolean plain = base instanceof Expr.Variable
                || base instanceof Expr.Parameter
                || base instanceof Expr.Call
                || (base instanceof Expr.Constant c
                        && c.value().isInteger()
                        && c.value().signum() >= 0);
        String raised = markup.number(exponent.toString());
        return markup.power(
                plain ? print(base) : markup.brackets(print(base)),
                exponent.isInteger() || markup.stacks() ? raised : markup.brackets(raised));
    }

    /** A printed factor; a sum needs brackets unless it is alone on its side of a fraction bar. */
    private record Factor(String text, boolean sum) {}

    /** A term as a number times some factors over others. */
    private final class Term {
        private Rational coefficient = Rational.ONE;
        private final List<Factor> above = new ArrayList<>();
        private final List<Factor> below = new ArrayList<>();

        Term(Expr e) {
            add(e, true);
        }

        private void add(Expr e, boolean up) {
            if (e instanceof Expr.Constant constant) {
                coefficient = up ? coefficient.multiply(constant.value()) : coefficient.divide(constant.value());
            } else if (e instanceof Expr.Product product) {
                for (Expr factor : product.factors()) {
                    add(factor, up);
                }
            } else if (e instanceof Expr.Quotient quotient) {
                add(quotient.numerator(), up);
                add(quotient.denominator(), !up);
            } else if (e instanceof Expr.Power power && power.exponent().signum() < 0) {
                add(new Expr.Power(power.base(), power.exponent().negate()), !up);
            } else if (e instanceof Expr.Power power && power.exponent().equals(Rational.ONE)) {
                add(power.base(), up);
            } else {
                (up ? above : below).add(factor(e));
            }
        }

        String magnitude() {
            boolean fraction = !coefficient.isInteger() || !below.isEmpty();
            List<String> top = side(coefficient.numerator().abs(), above, fraction);
            if (!fraction) {
                return markup.product(top);
            }
            List<String> bottom = side(coefficient.denominator(), below, true);
            String divisor = markup.product(bottom);
            return markup.fraction(
                    markup.product(top), bottom.size() == 1 || markup.stacks() ? divisor : markup.brackets(divisor));
        }

        private List<String> side(BigInteger number, List<Factor> factors, boolean fraction) {
            List<String> parts = new ArrayList<>();
            if (!number.equals(BigInteger.ONE) || factors.isEmpty()) {
                parts.add(markup.number(number.toString()));
            }
            boolean alone = fraction && markup.stacks() && parts.size() + factors.size() == 1;
            for (Factor factor : factors) {
                parts.add(factor.sum() && !alone ? markup.brackets(factor.text()) : factor.text());
            }
            return parts;
        }
    }
}
