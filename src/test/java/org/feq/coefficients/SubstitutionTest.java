package org.feq.coefficients;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.feq.algebra.Laurent;
import org.feq.algebra.Polynomial;
import org.feq.algebra.Rational;
import org.feq.equation.Equation;
import org.feq.equation.Expr;
import org.feq.equation.LaurentExpansion;
import org.feq.equation.RandomEquations;
import org.feq.error.InvalidInputException;
import org.junit.jupiter.api.Test;

/** The solver against plain substitution, on random equations. */
class SubstitutionTest {
    private final RandomEquations random = new RandomEquations(7);

    /** a for which the Laurent polynomial f is a solution. */
    private static Expr forcing(Laurent f, Expr m, Expr q) {
        List<Expr> terms = new ArrayList<>(List.of(new Expr.Constant(Rational.ZERO), new Expr.Constant(Rational.ZERO)));
        for (int j = 0; j <= f.unit().degree(); j++) {
            Rational c = f.unit().coefficient(j);
            Rational k = Rational.of(f.valuation() + j);
            terms.add(new Expr.Product(List.of(new Expr.Constant(c), new Expr.Power(Expr.Z, k))));
            terms.add(new Expr.Product(List.of(new Expr.Constant(c.negate()), m, new Expr.Power(q, k))));
        }
        return new Expr.Sum(terms);
    }

    @Test
    void aPlantedSolutionIsFound() {
        int solved = 0;
        for (int i = 0; i < 240; i++) {
            boolean transcendental = i % 8 == 0;
            Expr m = random.function(i % 2 == 0 ? 0 : random.between(-3, 2), transcendental);
            Expr q = random.function(Math.max(1, random.between(0, 3)), transcendental);
            Laurent f = Laurent.of(
                    random.between(-3, 2), random.polynomial(4).shift(1).add(Polynomial.ONE), Laurent.EXACT);
            Map<Integer, Rational> values = new HashMap<>();
            for (int n = -12; n <= 12; n++) {
                values.put(n, f.coefficient(n));
            }
            FormalSolution solution;
            try {
                solution = FormalSolution.of(new Equation(forcing(f, m, q), m, q, values, false));
            } catch (InvalidInputException e) {
                assertThat(e).hasMessageContaining("infinitely many");
                continue;
            }
            assertThat(solution.lowestIndex()).isEqualTo(Math.min(0, f.valuation()));
            assertThat(series(solution, 20).add(f.negate(), 99).isZero())
                    .as("case %d", i)
                    .isTrue();
            solved++;
        }
        assertThat(solved).isGreaterThan(225);
    }

    @Test
    void everySolutionSatisfiesItsEquation() {
        int solved = 0;
        for (int i = 0; i < 180; i++) {
            boolean transcendental = i % 3 == 0;
            Expr a = i % 5 == 0
                    ? new Expr.Constant(Rational.ZERO)
                    : random.function(random.between(-1, 3), transcendental);
            Expr m = random.function(i % 2 == 0 ? 0 : random.between(-2, 2), transcendental);
            Expr q = random.function(Math.max(1, random.between(0, 3)), transcendental);
            Laurent f;
            try {
                f = series(FormalSolution.of(new Equation(a, m, q, Map.of(), false)), 24);
            } catch (InvalidInputException e) {
                continue;
            }
            Laurent rest = LaurentExpansion.of(a, 20)
                    .add(LaurentExpansion.of(forcing(f, m, q), 20).negate(), 99);
            assertThat(rest.valuation()).as("case %d", i).isGreaterThanOrEqualTo(20);
            solved++;
        }
        assertThat(solved).isGreaterThan(130);
    }

    private static Laurent series(FormalSolution solution, int to) {
        return Laurent.of(solution.lowestIndex(), Polynomial.of(solution.coefficients(to)), to + 1);
    }
}
