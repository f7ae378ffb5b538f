package org.feq.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.feq.algebra.Laurent;
import org.feq.algebra.Rational;
import org.feq.equation.Elementary;
import org.feq.equation.Equation;
import org.feq.equation.Expr;
import org.feq.equation.LaurentExpansion;
import org.feq.error.FeqException;
import org.feq.formula.ExprPrinter;
import org.feq.real.RealNumber;
import org.feq.real.RealSeries;
import org.feq.syntax.Source;
import org.junit.jupiter.api.Test;

class ReadingPropertiesTest {
    private static final int RUNS = Integer.getInteger("mutations", 6000);
    private static final int ORDER = 6;
    private static final String[] PIECES =
            ("( ) [ ] { } ^ ** * / + - = , ; . : ' ! \" # _ \n 0 1 2 99 1e9 0.5 z x f A p e"
                            + " i f(z) f(0) A(x) exp log sqrt \\frac \\sqrt ² ½ √ \u001b \0 \ud835 let param expect title digits"
                            + " egf where with is satisfies G.f. Sum_{n>=0} (1) ^(1/2) ^-1 ^999 ^0 /0 a_1 K1 mode")
                    .split(" ", -1);

    @Test
    void aMutatedFileGetsAnAnswerOrADiagnostic() throws IOException {
        List<String> files = new ArrayList<>();
        SpellingsTest.spellings().forEach(spelling -> files.add(spelling.file()));
        String rest = "\nexpect coefficients 0, 1\nexpect mode 1/2 = 0.3 - 0.1 i\nexpect K2(0) = log(3)/sqrt(2)\n";
        for (int i = 0; i < 10; i++) {
            files.add("title \"t\"\nparam p\nlet Q(z) = p z + (1-p) z^2\nf(Q(z)) = p f(z)\ndigits 9" + rest);
        }
        Random random = new Random(1);
        int answers = 0;
        for (int run = 0; run < RUNS; run++) {
            String text = mutate(files.get(random.nextInt(files.size())), random);
            try {
                answers += answer(text);
            } catch (FeqException e) {
                assertThat(e.getMessage())
                        .as(text)
                        .matches(
                                "test:\\d+:\\d+: error: \\P{Cc}+\n \\d+ \\|\\P{Cc}*\n +\\| +\\^+\nhelp: \\P{Cc}+(\nnote: \\P{Cc}+)?");
            } catch (RuntimeException e) {
                throw new AssertionError(text, e);
            }
        }
        assertThat(answers).isBetween(RUNS / 20, RUNS / 2);
    }

    /** An answer keeps the promises of {@link Equation}, and its printed form reads back as the same. */
    private static int answer(String text) {
        Spec spec = Spec.parse(Source.of("test", text));
        Equation equation = spec.equation();
        if (equation.real().isPresent()) {
            RealNumber p = RealNumber.of(equation.real().get().centre());
            assertThat(RealSeries.of(equation.inner(), p)
                            .coefficient(0)
                            .subtract(p)
                            .isZero())
                    .as(text)
                    .isTrue();
            return 1;
        }
        try {
            assertThat(LaurentExpansion.leading(equation.inner()).valuation())
                    .as(text)
                    .isBetween(1, 2000);
            assertThat(LaurentExpansion.leading(equation.factor()).isZero())
                    .as(text)
                    .isFalse();
            if (equation.inner().contains(Expr.Implicit.class)) {
                return 1;
            }
            Equation again = parse(ExprPrinter.equation(spec.family(), "f", "z").source());
            assertSameSeries(text, again.forcing(), equation.forcing());
            assertSameSeries(text, again.factor(), equation.factor());
            assertSameSeries(text, again.inner(), equation.inner());
        } catch (FeqException e) {
            throw new AssertionError(text, e);
        }
        return 1;
    }

    private static String mutate(String file, Random random) {
        StringBuilder text = new StringBuilder(file);
        for (int i = random.nextInt(3); i >= 0; i--) {
            int start = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), start + random.nextInt(4));
            String piece = PIECES[random.nextInt(PIECES.length)];
            switch (random.nextInt(4)) {
                case 0 -> text.delete(start, end);
                case 1 -> text.replace(start, end, piece);
                case 2 -> text.insert(start, " " + piece + " ");
                default -> text.insert(random.nextInt(text.length() + 1), text.substring(start, end));
            }
        }
        return text.toString();
    }

    @Test
    void theReductionKeepsTheValuesOfRandomFormulas() {
        Random random = new Random(2);
        for (int run = 0; run < 300; run++) {
            Expr u = unit(random, 3);
            Expr v = unit(random, 3);
            Expr k = unit(random, 3);
            String text = String.format(
                    "(%s)*f(z) = %s + (%s)*f(z^2)",
                    ExprPrinter.text(u, "z"), ExprPrinter.text(k, "z"), ExprPrinter.text(v, "z"));
            Equation equation = parse(text);
            assertSameSeries(text, equation.forcing(), new Expr.Quotient(k, u));
            assertSameSeries(text, equation.factor(), new Expr.Quotient(v, u));
        }
    }

    /** An expression that is neither 0 nor infinite at 0. */
    private static Expr unit(Random random, int depth) {
        if (depth == 0) {
            return new Expr.Constant(
                    Rational.of(random.nextBoolean() ? 1 : random.nextInt(3) * 2 - 3, 1 + random.nextInt(2)));
        }
        Expr x = unit(random, depth - 1);
        Expr y = unit(random, random.nextInt(depth));
        Expr small = new Expr.Product(List.of(y, Expr.Z));
        return switch (random.nextInt(7)) {
            case 0 -> new Expr.Sum(List.of(small, x));
            case 1 -> new Expr.Sum(List.of(x, small));
            case 2 -> new Expr.Product(List.of(x, y, x));
            case 3 -> new Expr.Quotient(x, y);
            case 4 -> new Expr.Power(x, Rational.of(random.nextInt(6) - 2));
            case 5 -> new Expr.Power(new Expr.Power(x, Rational.of(2)), Rational.of(2 * random.nextInt(3) - 1, 2));
            default -> new Expr.Call(Elementary.EXP, small);
        };
    }

    private static Equation parse(String text) {
        return Spec.parse(Source.of("test", text)).equation();
    }

    private static void assertSameSeries(String text, Expr actual, Expr expected) {
        Laurent x = LaurentExpansion.of(actual, ORDER);
        Laurent y = LaurentExpansion.of(expected, ORDER);
        for (int n = -ORDER; n < ORDER; n++) {
            assertThat(x.coefficient(n)).as(text).isEqualTo(y.coefficient(n));
        }
    }
}
