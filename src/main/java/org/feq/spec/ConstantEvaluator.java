package org.feq.spec;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.feq.algebra.Rational;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;
import org.feq.run.Limits;
import org.feq.symja.Pi;
import org.feq.syntax.Builtins;
import org.feq.syntax.LanguageLimits;
import org.feq.syntax.Span;
import org.feq.syntax.Suggestions;
import org.feq.syntax.Syntax;

/** Evaluates formulas without a variable: numbers, complex points, and closed forms such as log(3)/log(2). */
public final class ConstantEvaluator {
    static final Expr E = new Expr.Call(Elementary.EXP, ExprArithmetic.ONE);

    private static final Rational TEN = Rational.of(10);
    private static final Expr IMAGINARY_UNIT = new Expr.Parameter("i");

    private final Budget budget;
    private final ExprArithmetic tidy;

    /** All formulas given to one instance share the budget. */
    ConstantEvaluator(Budget budget) {
        this.budget = budget;
        this.tidy = new ExprArithmetic(budget);
    }

    private static ConstantEvaluator forOne(Syntax node) {
        return new ConstantEvaluator(new Budget(node.span(), LanguageLimits.NUMBER_DIGITS));
    }

    public static Rational rational(Syntax node) {
        return forOne(node).exact(node);
    }

    /** A real closed form whose every part is real. */
    static Expr number(Syntax node) {
        ConstantEvaluator constants = forOne(node);
        return new AnalyticAtZero(constants.budget, "z").substitute(constants.real(node), Expr.Z);
    }

    public static BigInteger index(Syntax node) {
        return forOne(node).exactIndex(node);
    }

    /** A whole number ≥ 0 within the limit on indices. */
    BigInteger exactIndex(Syntax node) {
        Rational value = exact(node);
        if (!value.isInteger() || value.signum() < 0) {
            throw node.span().invalid("this must be a whole number, 0 or more", "write 1000, 1e6 or 10^30+1");
        }
        if (value.numerator().compareTo(BigInteger.TEN.pow(Limits.INDEX_DIGITS)) >= 0) {
            throw node.span().pastLimit("the number of its digits", Limits.INDEX_DIGITS, "use a smaller one");
        }
        return value.numerator();
    }

    public static NumberParser.Point point(Syntax node) {
        ConstantEvaluator constants = forOne(node);
        return constants.point(constants.evaluate(node), node.span());
    }

    /** Sums of multiples of 1 and i. */
    private NumberParser.Point point(Expr e, Span span) {
        if (e instanceof Expr.Constant constant) {
            return new NumberParser.Point(constant.value(), Rational.ZERO);
        } else if (e.equals(IMAGINARY_UNIT)) {
            return new NumberParser.Point(Rational.ZERO, Rational.ONE);
        } else if (e instanceof Expr.Sum sum) {
            NumberParser.Point total = point(ExprArithmetic.ZERO, span);
            for (Expr term : sum.terms()) {
                NumberParser.Point next = point(term, span);
                total = new NumberParser.Point(
                        budget.admit(total.re().add(next.re())),
                        budget.admit(total.im().add(next.im())));
            }
            return total;
        } else if (e instanceof Expr.Product product
                && product.factors().size() == 2
                && product.factors().get(0) instanceof Expr.Constant scale) {
            NumberParser.Point rest = point(product.factors().get(1), span);
            return new NumberParser.Point(
                    rest.re().multiply(scale.value()), rest.im().multiply(scale.value()));
        }
        throw span.invalid("a point must be a + b i with rational a and b", "write 1/3, 0.3+0.2i or -i/2");
    }

    Rational exact(Syntax node) {
        if (evaluate(node) instanceof Expr.Constant constant) {
            return constant.value();
        }
        throw node.span().invalid(node.span().quoted() + " is not a rational number", "write 2, 1/5, 0.3 or 1e-3");
    }

    /** A real closed form. */
    Expr real(Syntax node) {
        Expr value = evaluate(node);
        if (value.contains(Expr.Parameter.class)) {
            throw node.span().invalid("a real number is needed here", "only a mode is complex, as in `0.3 - 0.2 i`");
        }
        return value;
    }

    static Rational literal(Syntax.Literal literal, Budget budget) {
        budget.at(literal.span());
        return budget.admit(Rational.of(literal.digits()).multiply(budget.power(TEN, literal.exponent())));
    }

    static Expr factorial(Expr operand, Budget budget) {
        if (!(operand instanceof Expr.Constant c)
                || !c.value().isInteger()
                || c.value().signum() < 0) {
            throw budget.place().invalid("a factorial needs a whole number, 0 or more", "write it as in `3!`");
        }
        Rational product = Rational.ONE;
        for (Rational k = c.value(); k.signum() > 0; k = k.subtract(Rational.ONE)) {
            product = budget.admit(product.multiply(k));
        }
        return new Expr.Constant(product);
    }

    private Expr evaluate(Syntax node) {
        if (node instanceof Syntax.Literal literal) {
            return new Expr.Constant(literal(literal, budget));
        } else if (node instanceof Syntax.Name name) {
            return name(name);
        } else if (node instanceof Syntax.Group group) {
            return evaluate(group.content());
        } else if (node instanceof Syntax.Negation negation) {
            return tidy.negate(operand(negation.operand(), node));
        } else if (node instanceof Syntax.Reciprocal reciprocal) {
            return power(operand(reciprocal.operand(), node), Rational.ONE.negate());
        } else if (node instanceof Syntax.Sum sum) {
            return tidy.sum(operands(sum.terms(), node));
        } else if (node instanceof Syntax.Product product) {
            return tidy.product(operands(product.factors(), node));
        } else if (node instanceof Syntax.Factorial factorial) {
            return factorial(operand(factorial.operand(), node), budget);
        } else if (node instanceof Syntax.Power power) {
            Expr base = evaluate(power.base());
            Expr exponent = operand(power.exponent(), node);
            return exponent instanceof Expr.Constant r
                    ? power(base, r.value())
                    : new Expr.Call(Elementary.EXP, tidy.multiply(exponent, new Expr.Call(Elementary.LOG, base)));
        }
        if (node instanceof Syntax.Call call) {
            return call(call);
        }
        throw node.span().invalid("a number is needed here, not " + node.span().quoted(), "write it out");
    }

    private Expr operand(Syntax part, Syntax whole) {
        Expr value = evaluate(part);
        budget.at(whole.span());
        return value;
    }

    private List<Expr> operands(List<Syntax> parts, Syntax whole) {
        List<Expr> operands = new ArrayList<>();
        for (Syntax part : parts) {
            operands.add(operand(part, whole));
        }
        return operands;
    }

    private static Expr name(Syntax.Name name) {
        if (name.name().equalsIgnoreCase("i")) {
            return IMAGINARY_UNIT;
        }
        return builtIn(name.name())
                .orElseThrow(() -> name.span()
                        .invalid("a number is needed here, not " + name.span().quoted(), "write 2, 1/5, 0.3 or 1e-3"));
    }

    /** π or e, if the name is one of their spellings. */
    static Optional<Expr> builtIn(String name) {
        return Builtins.constant(name).map(plain -> plain.equals("e") ? E : new Expr.Real(Pi.VALUE));
    }

    private Expr power(Expr base, Rational r) {
        if (ExprArithmetic.isZero(base) && r.signum() < 0) {
            throw budget.place().invalid("division by zero", "this divisor is 0");
        }
        if (base instanceof Expr.Constant c && !r.isInteger()) {
            budget.requireExponent(r);
            if (c.value().signum() < 0) {
                throw budget.place().invalid("a root of a negative number is not real", "take the sign out of it");
            }
            Optional<Rational> root = c.value().isZero()
                    ? Optional.of(Rational.ZERO)
                    : c.value().root(r.denominator().intValueExact());
            if (root.isPresent()) {
                return new Expr.Constant(budget.power(root.get(), r.numerator()));
            }
        }
        return tidy.power(base, r);
    }

    private Expr call(Syntax.Call call) {
        String name = call.function().name();
        if (!Builtins.isFunction(name) || call.primes() > 0) {
            String help = "feq knows " + String.join(", ", Builtins.FUNCTIONS);
            Span span = call.function().span();
            throw span.invalid(
                    "unknown function " + span.quoted(), Suggestions.suggest(name, Builtins.FUNCTIONS, help));
        }
        Expr argument = operand(call.argument(), call);
        String plain = Builtins.plainName(name);
        return switch (plain) {
            case "sqrt" -> power(argument, Rational.HALF);
            case "cbrt" -> power(argument, Rational.of(1, 3));
            default -> new Expr.Call(Elementary.valueOf(plain.toUpperCase(Locale.ROOT)), argument);
        };
    }
}
