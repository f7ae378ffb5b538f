package org.feq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feq.ball.disc.DiscAlgebra.DISCS;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.feq.algebra.Algebra;
import org.feq.algebra.Rational;
import org.feq.algebra.RealConstant;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;
import org.feq.ball.batch.Batch;
import org.feq.ball.batch.BatchAlgebra;
import org.feq.ball.disc.Disc;
import org.feq.ball.disc.SlopeAlgebra;
import org.feq.ball.series.BallConstant;
import org.feq.ball.series.BallSeries;
import org.feq.ball.series.BallSeriesAlgebra;
import org.feq.ball.series.ComplexBallAlgebra;
import org.feq.equation.Elementary;
import org.feq.equation.Expr;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every enclosing algebra holds apfloat's value at inputs of radius 0, where nothing but its own rounding errs. */
class ContainmentTest {
    private static final int DIGITS = 50;
    private static final int EXACT_BITS = 200;
    private static final int BITS = 60;
    private static final List<Case> CASES = cases();

    private record Case(Expr function, Disc z, ComplexBall value) {}

    /** How far an enclosure reaches beyond the value; empty if it misses it. */
    enum Enclosing {
        DISC {
            @Override
            Optional<Magnitude> width(Case c) {
                return of(c.function.evaluate(DISCS, c.z), c.value);
            }
        },
        SLOPE {
            @Override
            Optional<Magnitude> width(Case c) {
                SlopeAlgebra algebra = new SlopeAlgebra(c.z);
                return of(algebra.range(c.function.evaluate(algebra, algebra.variable())), c.value);
            }
        },
        BALL {
            @Override
            Optional<Magnitude> width(Case c) {
                return of(c.function.evaluate(new ComplexBallAlgebra(BITS), c.z.toBall(BITS)), c.value);
            }
        },
        SERIES {
            @Override
            Optional<Magnitude> width(Case c) {
                BallSeries z = BallSeries.variableAt(c.z.toBall(BITS));
                return of(c.function.evaluate(new BallSeriesAlgebra(3, BITS), z).get(0), c.value);
            }
        },
        BATCH {
            @Override
            Optional<Magnitude> width(Case c) {
                BatchAlgebra algebra =
                        new BatchAlgebra(x -> Batch.of(ComplexBallAlgebra.ball(x, BITS)), Magnitude.pow2(-BITS));
                Batch z = Batch.of(List.of(c.z.toBall(BITS), c.z.conjugate().toBall(BITS)));
                return of(c.function.evaluate(algebra, z).get(0, EXACT_BITS), c.value);
            }
        };

        abstract Optional<Magnitude> width(Case c);

        static Optional<Magnitude> of(ComplexBall ball, ComplexBall value) {
            return Optional.of(ball.radius()).filter(radius -> ball.overlaps(value));
        }

        static Optional<Magnitude> of(Disc disc, ComplexBall value) {
            Ball distance = disc.centre().toBall(EXACT_BITS).subtract(value).abs();
            return Optional.of(Magnitude.of(disc.radius()))
                    .filter(radius -> !Ball.of(disc.radius(), EXACT_BITS).isLessThan(distance));
        }
    }

    @ParameterizedTest
    @EnumSource
    void holdsTheValueTightly(Enclosing algebra) {
        for (Case c : CASES) {
            Magnitude allowed = c.value.magnitude().max(Magnitude.ONE).scale2(-30);
            assertThat(algebra.width(c))
                    .as("%s at %s", c.function, c.z)
                    .hasValueSatisfying(width -> assertThat(width).isLessThan(allowed));
        }
    }

    private static List<Case> cases() {
        Expr third = new Expr.Constant(Rational.of(1, 3));
        List<Expr> functions = new ArrayList<>(List.of(
                third,
                new Expr.Constant(Rational.of(
                        BigInteger.TEN.pow(30), BigInteger.valueOf(7).pow(35))),
                new Expr.Real(new BallConstant("pi", Ball::pi)),
                new Expr.Sum(List.of(Expr.Z, new Expr.Constant(Rational.of(1024)))),
                new Expr.Product(List.of(Expr.Z, third)),
                new Expr.Quotient(third, Expr.Z)));
        Stream.of(Rational.of(2), Rational.of(3), Rational.of(-5), Rational.HALF, Rational.of(-2, 3))
                .forEach(exponent -> functions.add(new Expr.Power(Expr.Z, exponent)));
        Stream.of(Elementary.values()).forEach(function -> functions.add(new Expr.Call(function, Expr.Z)));
        Random random = new Random(1);
        List<Case> cases = new ArrayList<>();
        for (Expr function : functions) {
            for (int i = 0; i < 8; i++) {
                // One point in each quadrant, inside and outside the unit circle, and off the cuts on both axes.
                double size = i < 4 ? 0.3 : 1.2;
                Disc z = new Disc(
                        size * (1 + random.nextDouble()) * (i % 2 == 0 ? 1 : -1),
                        size * (1 + random.nextDouble()) * (i % 4 < 2 ? 1 : -1),
                        0);
                Apcomplex value = function.evaluate(new Oracle(), new Apcomplex(number(z.re()), number(z.im())));
                Magnitude error = Magnitude.pow2(-120);
                cases.add(new Case(function, z, new ComplexBall(ball(value.real()), ball(value.imag())).widen(error)));
            }
        }
        return cases;
    }

    private static Apfloat number(double x) {
        return new Apfloat(new BigDecimal(x), DIGITS);
    }

    private static Ball ball(Apfloat x) {
        BigDecimal decimal = new BigDecimal(x.toString());
        return Ball.of(decimal.unscaledValue(), EXACT_BITS)
                .multiply(Ball.of(10, EXACT_BITS).pow(-decimal.scale()));
    }

    /** apfloat's own functions, also where an algebra has defaults. */
    private static final class Oracle implements Algebra<Apcomplex> {
        @Override
        public Apcomplex constant(Rational value) {
            return new Apfloat(value.numerator(), DIGITS).divide(new Apfloat(value.denominator(), DIGITS));
        }

        @Override
        public Apcomplex real(RealConstant value) {
            return ApfloatMath.pi(DIGITS);
        }

        @Override
        public Apcomplex add(Apcomplex x, Apcomplex y) {
            return x.add(y);
        }

        @Override
        public Apcomplex multiply(Apcomplex x, Apcomplex y) {
            return x.multiply(y);
        }

        @Override
        public Apcomplex divide(Apcomplex x, Apcomplex y) {
            return x.divide(y);
        }

        @Override
        public Apcomplex negate(Apcomplex x) {
            return x.negate();
        }

        @Override
        public Apcomplex exp(Apcomplex x) {
            return ApcomplexMath.exp(x);
        }

        @Override
        public Apcomplex log(Apcomplex x) {
            return ApcomplexMath.log(x);
        }

        @Override
        public Apcomplex sin(Apcomplex x) {
            return ApcomplexMath.sin(x);
        }

        @Override
        public Apcomplex cos(Apcomplex x) {
            return ApcomplexMath.cos(x);
        }

        @Override
        public Apcomplex atan(Apcomplex x) {
            return ApcomplexMath.atan(x);
        }

        @Override
        public Apcomplex asin(Apcomplex x) {
            return ApcomplexMath.asin(x);
        }

        @Override
        public Apcomplex atanh(Apcomplex x) {
            return ApcomplexMath.atanh(x);
        }

        @Override
        public Apcomplex asinh(Apcomplex x) {
            return ApcomplexMath.asinh(x);
        }
    }
}
