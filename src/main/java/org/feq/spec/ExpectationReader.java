package org.feq.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.feq.algebra.Rational;
import org.feq.equation.Expr;
import org.feq.error.InvalidInputException;
import org.feq.run.Limits;
import org.feq.syntax.LanguageLimits;
import org.feq.syntax.Span;
import org.feq.syntax.Statement;
import org.feq.syntax.Suggestions;
import org.feq.syntax.Syntax;

/** Reads the {@code expect} lines. */
public final class ExpectationReader {
    private static final List<String> KINDS = List.of(
            "coefficients",
            "term",
            "radius",
            "growth",
            "multiplier",
            "exponent",
            "beta",
            "alpha",
            "mean",
            "mode",
            "K1",
            "refusal");
    private static final Expectation.Value ZERO = new Expectation.Exact(Rational.ZERO);

    private final Statement.Expect statement;
    private final ConstantEvaluator constants;
    private final int line;
    private final String text;

    private ExpectationReader(Statement.Expect statement, ConstantEvaluator constants) {
        this.statement = statement;
        this.constants = constants;
        this.line = statement.span().line();
        this.text = Span.harmless(statement.span().text());
    }

    public static List<Expectation> of(List<Statement> statements) {
        List<Expectation> expectations = new ArrayList<>();
        ConstantEvaluator constants = null;
        for (Statement statement : statements) {
            if (statement instanceof Statement.Expect expect) {
                if (constants == null) {
                    constants = new ConstantEvaluator(new Budget(expect.span(), LanguageLimits.LONG_NUMBER_DIGITS));
                }
                expectations.add(new ExpectationReader(expect, constants).read());
            }
        }
        return List.copyOf(expectations);
    }

    private Expectation read() {
        String kind = statement.kind().name().toLowerCase(Locale.ROOT);
        for (Expectation.Quantity quantity : Expectation.Quantity.values()) {
            if (quantity.name().equalsIgnoreCase(kind)) {
                requireShape(0, 1, kind + " = 0.618");
                return new Expectation.Constant(line, text, quantity, value(right()));
            }
        }
        return switch (kind) {
            case "coefficients" -> coefficients();
            case "term" -> {
                requireShape(1, 1, "term 10 = 8");
                yield new Expectation.Term(line, text, constants.exactIndex(subject()), value(right()));
            }
            case "mode" -> mode();
            case "refusal" -> {
                if (!statement.subject().isEmpty() || !statement.values().isEmpty()) {
                    throw malformed("refusal \"part of the message\"");
                }
                yield new Expectation.Refusal(line, text, Optional.ofNullable(statement.quotation()));
            }
            default -> periodic(kind);
        };
    }

    private Syntax subject() {
        return statement.subject().get(0);
    }

    private Syntax right() {
        return statement.values().get(0);
    }

    private void requireShape(int subjects, int values, String example) {
        if (statement.subject().size() != subjects || statement.values().size() != values) {
            throw malformed(example);
        }
    }

    private InvalidInputException malformed(String example) {
        return statement
                .span()
                .invalid("this `expect` line has the wrong form", "write it as `expect " + example + "`");
    }

    private Expectation coefficients() {
        if (statement.subject().isEmpty() == statement.values().isEmpty()) {
            throw malformed("coefficients 0, 1, 1, 2");
        }
        List<Rational> values = new ArrayList<>();
        for (Syntax node : statement.subject().isEmpty() ? statement.values() : statement.subject()) {
            values.add(constants.exact(node));
        }
        return new Expectation.Coefficients(line, text, values);
    }

    private Expectation periodic(String kind) {
        String digits = kind.substring(kind.startsWith("k_") ? 2 : 1);
        Span span = statement.kind().span();
        if (!kind.startsWith("k") || digits.isEmpty() || !digits.chars().allMatch(c -> c >= '0' && c <= '9')) {
            throw span.invalid(
                    span.quoted() + " is nothing that can be expected",
                    Suggestions.suggest(kind, KINDS, "expect one of " + String.join(", ", KINDS)));
        }
        if (digits.length() > 6 || Integer.parseInt(digits) > Limits.TERMS) {
            throw span.pastLimit("the order", Limits.TERMS, "ask for an earlier term");
        }
        if (Integer.parseInt(digits) == 0) {
            throw span.invalid("there is no K0", "the first periodic function is K1");
        }
        requireShape(1, 1, "K2(0) = -0.0787");
        return new Expectation.Periodic(
                line, text, Integer.parseInt(digits), constants.exact(subject()), value(right()));
    }

    private Expectation mode() {
        requireShape(1, 1, "mode 1 = 0.031 - 0.022 i");
        Rational frequency = constants.exact(subject());
        if (frequency.signum() < 0 || !frequency.add(frequency).isInteger()) {
            throw subject().span().invalid("no mode has this frequency", "frequencies are 0, 1/2, 1, 3/2 and so on");
        }
        List<Syntax> terms = right() instanceof Syntax.Sum sum ? sum.terms() : List.of(right());
        Optional<Syntax> im = imaginaryPart(terms.get(terms.size() - 1));
        if (im.isEmpty()) {
            return new Expectation.Mode(line, text, frequency, value(right()), ZERO);
        }
        List<Syntax> re = terms.subList(0, terms.size() - 1);
        Expectation.Value real =
                re.isEmpty() ? ZERO : value(re.size() == 1 ? re.get(0) : new Syntax.Sum(right().span(), re));
        return new Expectation.Mode(line, text, frequency, real, value(im.get()));
    }

    /** The y of a term y·i. */
    private static Optional<Syntax> imaginaryPart(Syntax term) {
        if (term instanceof Syntax.Negation negation) {
            return imaginaryPart(negation.operand()).map(y -> new Syntax.Negation(term.span(), y));
        }
        List<Syntax> factors =
                new ArrayList<>(term instanceof Syntax.Product product ? product.factors() : List.of(term));
        for (int i = 0; i < factors.size(); i++) {
            if (factors.get(i) instanceof Syntax.Name name && name.name().equalsIgnoreCase("i")) {
                factors.remove(i);
                return Optional.of(factors.size() == 1 ? factors.get(0) : new Syntax.Product(term.span(), factors));
            }
        }
        return Optional.empty();
    }

    private Expectation.Value value(Syntax node) {
        Syntax bare = node;
        boolean negative = false;
        while (bare instanceof Syntax.Negation || bare instanceof Syntax.Group) {
            negative ^= bare instanceof Syntax.Negation;
            bare = bare instanceof Syntax.Negation negation ? negation.operand() : ((Syntax.Group) bare).content();
        }
        if (bare instanceof Syntax.Literal literal && literal.decimal()) {
            return new Expectation.Decimal(negative ? literal.digits().negate() : literal.digits(), literal.exponent());
        }
        Expr value = constants.real(node);
        return value instanceof Expr.Constant c ? new Expectation.Exact(c.value()) : new Expectation.ClosedForm(value);
    }
}
