package org.feq.symja;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.feq.algebra.Algebra;
import org.feq.algebra.Rational;
import org.feq.run.Limits;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/**
 * The partial Bell polynomial B_{n,k}(x_1, …, x_{n−k+1}), from Symja's BellY.
 *
 * @param monomials those with more of x_1 first
 */
public record BellPolynomial(List<Monomial> monomials) {
    /** The highest n. Symja's time nearly doubles with each. */
    public static final int HIGHEST = 16;

    private static final Map<Integer, List<BellPolynomial>> ROWS = new ConcurrentHashMap<>();

    /** coefficient · x_1^exponents[0] · x_2^exponents[1] · …, with no last exponent 0. */
    public record Monomial(BigInteger coefficient, List<Integer> exponents) {}

    /** B_{n,0} … B_{n,n}. */
    public static List<BellPolynomial> row(int n) {
        Limits.require("the order of a Bell polynomial", n, HIGHEST);
        List<BellPolynomial> row = ROWS.get(n);
        if (row == null) {
            row = Evaluator.attempt("a Bell polynomial", Long.MAX_VALUE, () -> ask(n))
                    .orElseThrow();
            ROWS.put(n, row);
        }
        return row;
    }

    /** The value, where x.get(0) is x_1. */
    public <T> T evaluate(Algebra<T> algebra, List<T> x) {
        T sum = algebra.constant(Rational.ZERO);
        for (Monomial monomial : monomials) {
            T product = algebra.constant(Rational.of(monomial.coefficient()));
            for (int i = 0; i < monomial.exponents().size(); i++) {
                if (monomial.exponents().get(i) > 0) {
                    product = algebra.multiply(
                            product,
                            algebra.power(x.get(i), monomial.exponents().get(i)));
                }
            }
            sum = algebra.add(sum, product);
        }
        return sum;
    }

    private static List<BellPolynomial> ask(int n) {
        IExpr[] x = IntStream.rangeClosed(0, n).mapToObj(i -> F.Dummy("x" + i)).toArray(IExpr[]::new);
        List<BellPolynomial> row = new ArrayList<>();
        for (int k = 0; k <= n; k++) {
            IExpr bell = F.ternaryAST3(S.BellY, F.ZZ(n), F.ZZ(k), F.List(Arrays.copyOf(x, n - k + 1)));
            List<Monomial> monomials = new ArrayList<>();
            for (IExpr term : Translation.operands(Evaluator.value(F.Expand(bell)), S.Plus)) {
                if (!term.isZero()) {
                    monomials.add(monomial(term, List.of(x)));
                }
            }
            monomials.sort(Comparator.comparing(
                    monomial -> monomial.exponents().toArray(Integer[]::new), (a, b) -> Arrays.compare(b, a)));
            row.add(new BellPolynomial(List.copyOf(monomials)));
        }
        return List.copyOf(row);
    }

    private static Monomial monomial(IExpr term, List<IExpr> x) {
        BigInteger coefficient = BigInteger.ONE;
        List<Integer> exponents = new ArrayList<>();
        for (IExpr factor : Translation.operands(term, S.Times)) {
            if (factor instanceof IInteger number) {
                coefficient = number.toBigNumerator();
            } else {
                int index = x.indexOf(factor.isPower() ? factor.base() : factor);
                while (exponents.size() <= index) {
                    exponents.add(0);
                }
                exponents.set(index, factor.isPower() ? factor.exponent().toIntDefault() : 1);
            }
        }
        return new Monomial(coefficient, List.copyOf(exponents));
    }
}
