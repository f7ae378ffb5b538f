package org.feq;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.feq.algebra.Rational;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Precision;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.engine.Engine;
import org.feq.error.InvalidInputException;
import org.feq.error.LimitExceededException;
import org.feq.error.OutsideMethodException;
import org.feq.run.Lazy;
import org.feq.run.Progress;
import org.feq.spec.Expectation;
import org.feq.spec.Spec;
import org.feq.syntax.Source;

/** Checks the {@code expect} lines of a file. A number passes only if feq's ball meets it and is as sharp as it. */
final class ExpectationChecker {
    private final Supplier<Feq> feq;
    private final Supplier<Spectrum> spectrum;
    private final int digits;

    private ExpectationChecker(Supplier<Feq> feq, List<Expectation> lines) {
        this.feq = feq;
        digits = lines.stream().mapToInt(ExpectationChecker::writtenDigits).reduce(Feq.DEFAULT_DIGITS, Math::max);
        spectrum = new Lazy<>(() -> feq.get().spectrum(digits));
    }

    static List<Check> check(Source source, Progress progress) {
        Supplier<Feq> feq = new Lazy<>(() -> new Feq(new Engine(Spec.parse(source)), progress));
        List<Expectation> lines;
        try {
            lines = feq.get().engine().spec().expectations();
        } catch (OutsideMethodException refused) {
            lines = Spec.expectationsOf(source);
            if (lines.isEmpty()) {
                throw refused;
            }
        }
        return lines.stream().map(new ExpectationChecker(feq, lines)::check).toList();
    }

    /** The digits that a mode's decimals need, counted from about 1. */
    private static int writtenDigits(Expectation line) {
        return line instanceof Expectation.Mode mode ? Math.max(places(mode.re()), places(mode.im())) : 0;
    }

    private static int places(Expectation.Value value) {
        return value instanceof Expectation.Decimal decimal
                        && decimal.exponent().bitLength() < 20
                ? Math.max(
                                decimal.digits().toString().length(),
                                -decimal.exponent().intValue())
                        + 8
                : 0;
    }

    private Check check(Expectation line) {
        Outcome outcome;
        try {
            outcome = outcome(line);
        } catch (OutsideMethodException refusal) {
            String message = String.valueOf(refusal.getMessage());
            boolean expected = line instanceof Expectation.Refusal wanted
                    && message.contains(wanted.substring().orElse(""));
            outcome = new Outcome(expected, message.lines().findFirst().orElse(""));
        } catch (LimitExceededException failure) {
            outcome = new Outcome(false, String.valueOf(failure.getMessage()));
        }
        return new Check("line " + line.line(), outcome.passed, outcome.found, line.text());
    }

    private record Outcome(boolean passed, String found) {}

    private Outcome outcome(Expectation line) {
        if (line instanceof Expectation.Coefficients wanted) {
            return coefficients(wanted.values());
        } else if (line instanceof Expectation.Term wanted) {
            return term(wanted);
        } else if (line instanceof Expectation.Constant wanted) {
            return constant(wanted.quantity(), digitsFor(wanted.value()))
                    .map(found -> compare(found, wanted.value()))
                    .orElse(new Outcome(false, "this equation has no such constant"));
        } else if (line instanceof Expectation.Mode wanted) {
            return mode(wanted.frequency())
                    .map(kappa -> new Outcome(
                            compare(kappa.re(), wanted.re()).passed && compare(kappa.im(), wanted.im()).passed,
                            kappa.toString()))
                    .orElse(new Outcome(false, "the spectrum lists no such mode"));
        } else if (line instanceof Expectation.Periodic wanted) {
            Point x = new Point(wanted.point(), Rational.ZERO);
            Value value = feq.get()
                    .periodic(wanted.order(), 0, List.of(x), digitsFor(wanted.value()))
                    .get(0);
            return value.value()
                    .map(found -> compare(found.re(), wanted.value()))
                    .orElse(new Outcome(false, "no value was proved there"));
        }
        return new Outcome(
                false, "an expansion, with the radius " + feq.get().spectrum(5).radius());
    }

    private Outcome coefficients(List<Rational> wanted) {
        int lowest = feq.get().lowestIndex();
        int last = lowest + wanted.size() - 1;
        if (feq.get().isRational()) {
            List<Rational> found = feq.get()
                    .engine()
                    .solution()
                    .terms(Math.max(0, last), Progress.NONE)
                    .subList(0, wanted.size());
            return new Outcome(
                    found.equals(wanted),
                    String.join(", ", found.stream().map(Rational::toString).toList()));
        }
        List<Enclosure> balls = feq.get().coefficients(lowest, last, Feq.DEFAULT_DIGITS);
        return new Outcome(
                IntStream.range(0, wanted.size())
                        .allMatch(k -> compare(balls.get(k), new Expectation.Exact(wanted.get(k))).passed),
                String.join(", ", balls.stream().map(Enclosure::toString).toList()));
    }

    private Outcome term(Expectation.Term wanted) {
        if (wanted.value() instanceof Expectation.Exact exact) {
            Term term = feq.get().term(wanted.index(), Feq.DEFAULT_DIGITS, Term.Method.EXACT);
            return term.exact()
                    .map(found -> new Outcome(found.equals(exact.value().toString()), found))
                    .orElseGet(() -> compare(term.value(), exact));
        }
        return compare(
                feq.get()
                        .term(wanted.index(), digitsFor(wanted.value()), Term.Method.AUTO)
                        .value(),
                wanted.value());
    }

    private Optional<Enclosure> constant(Expectation.Quantity quantity, int needed) {
        if (quantity != Expectation.Quantity.MEAN) {
            return new ConstantAssembler(feq.get().engine(), needed).value(Analysis.Quantity.valueOf(quantity.name()));
        }
        Spectrum found = feq.get().spectrum(needed);
        if (found.classes().size() != 1) {
            return Optional.empty();
        }
        Spectrum.Mode first = found.modes().get(0);
        return Optional.of(first.frequency().equals("0") ? first.kappa().re() : Enclosure.of(Ball.zero(2), 1));
    }

    private Optional<ComplexEnclosure> mode(Rational frequency) {
        return spectrum.get().classes().size() != 1
                ? Optional.empty()
                : spectrum.get().modes().stream()
                        .filter(mode -> mode.frequency().equals(frequency.toString()))
                        .map(Spectrum.Mode::kappa)
                        .findFirst();
    }

    private static int digitsFor(Expectation.Value value) {
        return value instanceof Expectation.Decimal decimal
                ? decimal.digits().toString().length() + 4
                : Feq.DEFAULT_DIGITS;
    }

    private Outcome compare(Enclosure found, Expectation.Value wanted) {
        if (wanted instanceof Expectation.Decimal decimal) {
            BigInteger unit = decimal.exponent();
            BigInteger radiusPlace = found.decimal()
                    .radExponent()
                    .add(BigInteger.valueOf(
                            found.decimal().radDigits().toString().length()));
            boolean sharp = found.isExact() || radiusPlace.compareTo(unit) <= 0;
            return new Outcome(sharp && found.meets(decimal.digits(), unit, BigInteger.ONE, unit), found.toString());
        }
        ComplexBallAlgebra algebra = new ComplexBallAlgebra(Precision.working(digits + 20));
        ComplexBall value = wanted instanceof Expectation.Exact exact
                ? algebra.constant(exact.value())
                : ((Expectation.ClosedForm) wanted).value().evaluate(algebra, ComplexBall.zero(2));
        if (!value.isFinite() || !value.im().containsZero()) {
            throw new InvalidInputException("an expected value is no real number");
        }
        boolean sharp = found.provedDigits() >= Feq.DEFAULT_DIGITS - 5
                || found.exponent().intValue() < 5 - Feq.DEFAULT_DIGITS;
        return new Outcome(sharp && found.overlaps(Enclosure.of(value.re(), digits + 10)), found.toString());
    }
}
