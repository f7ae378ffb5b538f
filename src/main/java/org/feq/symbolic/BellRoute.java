package org.feq.symbolic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.feq.algebra.Rational;
import org.feq.run.Progress;
import org.feq.symbolic.field.Fraction;
import org.feq.symbolic.field.FractionField;
import org.feq.symbolic.field.FractionSeries;
import org.feq.symbolic.field.FractionSum;
import org.feq.symbolic.point.Germ;
import org.feq.symja.BellPolynomial;

/**
 * A_r by the formulas of Kutsenko's paper, with the misprints listed in docs/method.md mended. A general m brings
 * in H = h∘Ψ, the solution of m(q) H(z) = m(z) H(Q(z)) with H(q) = 1. Polynomials in σ are lists of coefficients.
 */
final class BellRoute {
    /** The rows of Bell polynomials that are Symja's. The later ones have too many terms to be worth writing out. */
    static final int SYMBOLIC_ROWS = 12;

    private final Germ germ;
    private final FractionField field;
    private final int order;
    private final Progress progress;
    private final List<Fraction> schroeder = new ArrayList<>();
    private final List<Fraction> gauge = new ArrayList<>();
    private final List<List<Fraction>> psi = new ArrayList<>();
    private final BinomialExpansion binomial;

    BellRoute(Germ germ, Progress progress) {
        this.progress = progress;
        this.germ = germ;
        this.field = germ.field();
        this.order = germ.order();
        this.binomial = new BinomialExpansion(order);
        List<List<Fraction>> bell = bellPolynomials(derivatives(germ.inner()));
        findSchroederDerivatives(bell);
        findGaugeDerivatives(bell);
        findPsi();
    }

    /** Ψ^(m)(q), for m ≤ R. */
    Fraction schroederDerivative(int m) {
        return schroeder.get(m);
    }

    /** H^(m)(q), for m < R. */
    Fraction gaugeDerivative(int m) {
        return gauge.get(m);
    }

    /** ψ_m(σ), for m < R. */
    List<Fraction> psi(int m) {
        return psi.get(m);
    }

    /** S_2k(σ) / ((σ+1)…(σ+k)), for k < R. */
    List<Fraction> binomialCofactor(int k) {
        return binomial.weight(0, k).stream().map(field::of).toList();
    }

    /** For r = 1 … R, the coefficients in σ of A_r / ((σ+1)…(σ+r−1)). */
    List<List<Fraction>> cofactors() {
        List<List<Fraction>> weighted = new ArrayList<>();
        for (int j = 0; j < order; j++) {
            weighted.add(new FractionSeries(psiWithGauge(j))
                    .multiply(germ.point().pow(j))
                    .coefficients());
        }
        List<List<Fraction>> cofactors = new ArrayList<>();
        for (int r = 1; r <= order; r++) {
            progress.update("polynomials", r - 1, order);
            cofactors.add(cofactor(r, weighted));
        }
        return cofactors;
    }

    /** (38): A_r = Σ_{j+k=r−1} q^j ψ_j(σ) binom(−1−σ, j) S_2k(σ+j). Each summand has the factors σ+1 … σ+r−1. */
    private List<Fraction> cofactor(int r, List<List<Fraction>> weightedPsi) {
        List<Fraction> cofactor = new ArrayList<>();
        List<List<Rational>> weights = new ArrayList<>();
        for (int j = 0; j < r; j++) {
            weights.add(binomial.weight(j, r - 1 - j));
        }
        for (int power = 0; power < r; power++) {
            FractionSum sum = new FractionSum(field);
            for (int j = 0; j < r; j++) {
                for (int i = Math.max(0, power - (r - 1 - j)); i <= Math.min(j, power); i++) {
                    sum.add(weightedPsi.get(j).get(i), weights.get(j).get(power - i));
                }
            }
            cofactor.add(sum.value());
        }
        return cofactor;
    }

    /** (21): Ψ^(m) = Σ_{k<m} Ψ^(k) B_{m,k}(Q', Q'', …) / (μ − μ^m). */
    private void findSchroederDerivatives(List<List<Fraction>> bell) {
        schroeder.addAll(List.of(field.zero(), field.of(-1)));
        for (int m = 2; m <= order; m++) {
            progress.update("Schröder's function", m - 1, order);
            Fraction sum = faaDiBruno(schroeder, bell.get(m));
            schroeder.add(sum.divide(germ.multiplier()).multiply(germ.smallDivisor(m - 1)));
        }
    }

    /** Leibniz's rule on H = (m/m(q)) · H∘Q; the unknown H^(n) occurs on the right only as μ^n H^(n). */
    private void findGaugeDerivatives(List<List<Fraction>> bell) {
        List<Fraction> factor = derivatives(germ.relativeFactor());
        List<Fraction> composed = new ArrayList<>(List.of(field.one()));
        gauge.add(field.one());
        for (int n = 1; n < order; n++) {
            progress.update("derivatives of H", n, order);
            FractionSum sum = new FractionSum(field).add(faaDiBruno(gauge, bell.get(n)));
            for (int k = 0; k < n; k++) {
                sum.add(factor.get(n - k), composed.get(k), choose(n, k));
            }
            gauge.add(sum.value().multiply(germ.smallDivisor(n)));
            composed.add(faaDiBruno(gauge, bell.get(n)));
        }
    }

    /** (26): ψ_m(σ) = Σ_k k! binom(σ, k) B_{m,k}(Ψ''/2, −Ψ'''/3, Ψ''''/4, …). */
    private void findPsi() {
        List<Fraction> arguments = new ArrayList<>(List.of(field.one()));
        for (int j = 1; j < order; j++) {
            arguments.add(schroeder.get(j + 1).multiply(Rational.of(j % 2 == 1 ? 1 : -1, j + 1)));
        }
        List<List<Rational>> falling = new ArrayList<>();
        for (List<Fraction> row : bellPolynomials(arguments)) {
            falling.add(BinomialExpansion.fallingFactorial(falling.size()));
            List<Fraction> polynomial = new ArrayList<>();
            for (int power = 0; power < row.size(); power++) {
                FractionSum sum = new FractionSum(field);
                for (int k = power; k < row.size(); k++) {
                    sum.add(row.get(k), falling.get(k).get(power));
                }
                polynomial.add(sum.value());
            }
            psi.add(polynomial);
        }
    }

    /** What ψ_j is to Ψ^σ, this is to H Ψ^σ: Σ_i binom(j, i) (−1)^i H^(i)(q) ψ_{j−i}. */
    private List<Fraction> psiWithGauge(int j) {
        List<Fraction> polynomial = new ArrayList<>();
        for (int power = 0; power <= j; power++) {
            FractionSum sum = new FractionSum(field);
            for (int i = 0; i <= j - power; i++) {
                sum.add(
                        gauge.get(i),
                        psi.get(j - i).get(power),
                        i % 2 == 0 ? choose(j, i) : choose(j, i).negate());
            }
            polynomial.add(sum.value());
        }
        return polynomial;
    }

    /** Σ_k F^(k) B_{n,k} over the derivatives of F that are known so far. */
    private Fraction faaDiBruno(List<Fraction> outer, List<Fraction> bellRow) {
        FractionSum sum = new FractionSum(field);
        for (int k = 1; k < outer.size(); k++) {
            sum.add(outer.get(k), bellRow.get(k));
        }
        return sum.value();
    }

    /** B_{n,k}(x_1, x_2, …) by rows n. x_0 is not used. */
    private List<List<Fraction>> bellPolynomials(List<Fraction> x) {
        List<List<Fraction>> rows = new ArrayList<>(List.of(List.of(field.one())));
        Map<List<Integer>, Fraction> products = new HashMap<>();
        for (int n = 1; n < x.size(); n++) {
            progress.update("Bell polynomials", n, x.size());
            List<Fraction> row = new ArrayList<>(List.of(field.zero()));
            for (int k = 1; k <= n; k++) {
                FractionSum sum = new FractionSum(field);
                if (n <= SYMBOLIC_ROWS) {
                    for (BellPolynomial.Monomial monomial :
                            BellPolynomial.row(n).get(k).monomials()) {
                        sum.add(product(monomial.exponents(), x, products), Rational.of(monomial.coefficient()));
                    }
                } else {
                    // B_{n,k} = Σ_i binom(n−1, i−1) x_i B_{n−i,k−1}.
                    for (int i = 1; i <= n - k + 1; i++) {
                        sum.add(x.get(i), rows.get(n - i).get(k - 1), choose(n - 1, i - 1));
                    }
                }
                row.add(sum.value());
            }
            rows.add(row);
        }
        return rows;
    }

    /** Π x_i^exponents[i−1], by one multiplication from a monomial of an earlier row. */
    private Fraction product(List<Integer> exponents, List<Fraction> x, Map<List<Integer>, Fraction> known) {
        List<Integer> earlier = new ArrayList<>(exponents);
        int first = 0;
        while (earlier.get(first) == 0) {
            first++;
        }
        earlier.set(first, earlier.get(first) - 1);
        Fraction product = known.getOrDefault(earlier, field.one()).unreducedProduct(x.get(first + 1));
        known.put(exponents, product);
        return product;
    }

    private static List<Fraction> derivatives(FractionSeries series) {
        List<Fraction> derivatives = new ArrayList<>();
        for (int k = 0; k < series.length(); k++) {
            derivatives.add(series.get(k).multiply(Germ.factorial(k)));
        }
        return derivatives;
    }

    private static Rational choose(int n, int k) {
        return Germ.factorial(n).divide(Germ.factorial(k).multiply(Germ.factorial(n - k)));
    }
}
