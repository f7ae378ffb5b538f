package org.feq.symbolic.point;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.feq.algebra.Rational;
import org.feq.formula.MathNode;
import org.feq.formula.SymbolNames;
import org.feq.symbolic.field.Fraction;
import org.feq.symbolic.field.FractionField;
import org.feq.symbolic.field.FractionSeries;
import org.feq.symbolic.field.FractionSum;
import org.feq.symbolic.field.MultiPolynomial;
import org.feq.symbolic.field.PolyAlgorithms;
import org.feq.symbolic.field.Quadratic;
import org.feq.symbolic.point.FreeField.Atom;
import org.feq.symbolic.point.PointForm.Kind;
import org.jspecify.annotations.Nullable;

/** The field of q: what becomes of a {@link FreeField} once q satisfies its equation. */
public final class PointField {
    /** Above this degree the reduced form is longer than the unreduced one, and q is left with its equation. */
    static final int FIELD_DEGREE = 24;

    private final FreeField free;
    private final @Nullable PointNumerics balls;
    private final int point;
    private final MultiPolynomial equation;
    private final Kind kind;
    private final FractionField field;
    private final List<MathNode> names;
    private final MathNode slope;

    /** The minimal polynomial of what stands in q's place: q itself, or √d for a quadratic q. */
    private final @Nullable MultiPolynomial modulus;

    /** The powers 1, x, x², … found so far of the image x of each variable that is replaced. */
    private final Map<Integer, List<Fraction>> images = new HashMap<>();

    private final Map<MultiPolynomial, Fraction> reciprocals = new TreeMap<>();
    private final List<MultiPolynomial> relations = new ArrayList<>();

    /** All expressions must have been expanded in the free field; inner is Q(q + x). Balls are absent for a family. */
    PointField(FreeField free, FractionSeries inner, @Nullable PointNumerics balls) {
        this.free = free;
        this.balls = balls;
        this.point = free.point();
        this.names = free.names(SymbolNames.Q);
        FixedPointEquation search = new FixedPointEquation(free, inner.get(0));
        this.equation = balls == null ? search.assumed() : search.vanishingAt(balls);
        int degree = equation.degree(point);
        boolean algebraic = equation.support().equals(List.of(point))
                && degree <= FIELD_DEGREE
                && free.field().factor(equation).containsKey(equation);
        this.slope = new FractionToFormula(names)
                .spell(
                        algebraic
                                ? free.field().of(equation.derivative(point))
                                : inner.get(1).subtract(free.field().one()));
        int branch = algebraic && degree == 2 ? quadraticBranch() : 0;
        boolean linear = degree == 1 && equation.support().get(0) == point;
        this.kind = linear || branch != 0 ? Kind.EXPLICIT : algebraic ? Kind.ALGEBRAIC : Kind.IMPLICIT;
        BigInteger radicand =
                branch == 0 ? BigInteger.ZERO : Quadratic.of(equation, point).radicand();
        this.modulus = branch != 0
                ? equation.monomial(point, 2).add(equation.constant(radicand.negate()))
                : kind == Kind.ALGEBRAIC ? equation : null;
        this.field = modulus == null ? free.field() : free.field().modulo(modulus);
        if (linear) {
            replace(point, solve(equation, point));
        } else if (branch != 0) {
            replaceByRadical(branch, radicand);
        }
        placeAtoms();
    }

    /** The degree of q's equation in q. */
    int degree() {
        return equation.degree(point);
    }

    /** The variables in the coefficients, apart from the generator of the number field. */
    Set<Integer> symbols(FractionSeries series) {
        Set<Integer> symbols = new TreeSet<>();
        for (Fraction coefficient : series.coefficients()) {
            symbols.addAll(coefficient.numerator().support());
            coefficient.denominator().keySet().forEach(factor -> symbols.addAll(factor.support()));
        }
        if (modulus != null) {
            symbols.remove(point);
        }
        return symbols;
    }

    public FractionToFormula speller() {
        return new FractionToFormula(names);
    }

    public PointForm form() {
        return new PointForm(
                kind,
                speller().spell(map(free.field().variable(point))),
                new FractionToFormula(free.names(SymbolNames.Q)).spell(equation),
                new FractionToFormula(free.names(SymbolNames.UNKNOWN)).spell(equation),
                balls == null || kind == Kind.EXPLICIT ? null : balls.isolate(slope),
                balls == null);
    }

    /** The image of an element of the free field. Throws ArithmeticException if it has a pole at q. */
    Fraction map(Fraction x) {
        Fraction image = map(x.numerator()).multiply(Rational.of(BigInteger.ONE, x.scale()));
        for (Map.Entry<MultiPolynomial, Integer> factor : x.denominator().entrySet()) {
            Fraction reciprocal = reciprocals.computeIfAbsent(factor.getKey(), key -> map(key).inverse());
            image = image.multiply(reciprocal.pow(factor.getValue()));
        }
        return simplify(image);
    }

    FractionSeries map(FractionSeries series) {
        List<Fraction> coefficients = new ArrayList<>();
        for (Fraction coefficient : series.coefficients()) {
            coefficients.add(map(coefficient));
        }
        return new FractionSeries(coefficients);
    }

    /** Applies the relations that the field's own arithmetic does not know. */
    public Fraction simplify(Fraction x) {
        Fraction simplified = x;
        for (MultiPolynomial relation : relations) {
            simplified = simplified.modulo(relation);
        }
        return simplified;
    }

    private Fraction map(MultiPolynomial polynomial) {
        FractionSum sum = new FractionSum(field);
        for (MultiPolynomial.Term term : polynomial.terms()) {
            MultiPolynomial kept = polynomial.constant(term.coefficient());
            Fraction replaced = field.one();
            for (int variable = 0; variable < polynomial.variables(); variable++) {
                List<Fraction> powers = images.get(variable);
                int exponent = term.exponent(variable);
                if (powers != null) {
                    while (powers.size() <= exponent) {
                        powers.add(powers.get(powers.size() - 1).multiply(powers.get(1)));
                    }
                    replaced = replaced.unreducedProduct(powers.get(exponent));
                } else if (exponent > 0) {
                    kept = kept.multiply(kept.monomial(variable, exponent));
                }
            }
            sum.add(field.of(kept), replaced);
        }
        return sum.value();
    }

    private boolean isNumber(Fraction x) {
        return x.isRational()
                || (modulus != null
                        && x.denominator().isEmpty()
                        && x.numerator().support().equals(List.of(point)));
    }

    private void replace(int variable, Fraction image) {
        images.put(variable, new ArrayList<>(List.of(field.one(), image)));
    }

    private Fraction solve(MultiPolynomial linear, int variable) {
        return map(linear.coefficient(variable, 0)).negate().divide(map(linear.coefficient(variable, 1)));
    }

    /** The sign of the square root in q, which is that of 2aq + b; without balls that of a lone positive root, or 0. */
    private int quadraticBranch() {
        return balls != null
                ? balls.sign(slope)
                : Quadratic.of(equation, point).c().signum() < 0 ? 1 : 0;
    }

    private void replaceByRadical(int branch, BigInteger radicand) {
        Quadratic quadratic = Quadratic.of(equation, point);
        BigInteger twice = quadratic.a().shiftLeft(1);
        BigInteger outside = quadratic.discriminant().divide(radicand).sqrt().multiply(BigInteger.valueOf(branch));
        replace(
                point,
                field.polynomial(
                        List.of(Rational.of(quadratic.b().negate(), twice), Rational.of(outside, twice)), point));
        names.set(point, new MathNode.Root(new MathNode.Whole(radicand), 2));
    }

    /** Replaces each atom whose value is known, and gives the others their arguments in this field. */
    private void placeAtoms() {
        boolean equationUsed = kind != Kind.IMPLICIT;
        for (Atom atom : free.atoms()) {
            Fraction argument = map(atom.argument());
            names.set(atom.variable(), atom.node(speller().spell(argument)));
            Fraction value = atom.function() == null ? root(argument, atom) : atom.specialValue(argument);
            if (!equationUsed && equationGives(atom.variable())) {
                value = solve(equation, atom.variable());
                equationUsed = true;
            }
            if (value != null) {
                replace(atom.variable(), value);
            } else if (atom.function() == null) {
                relations.add(map(atom.rootRelation()).numerator());
            }
        }
        if (!equationUsed) {
            relations.add(equation);
        }
    }

    /** Whether the equation is linear in this atom and holds no later one, as q exp(q) − 1 is. */
    private boolean equationGives(int atom) {
        return equation.support().get(0) == atom
                && equation.degree(atom) == 1
                && (balls == null
                        || balls.sign(new FractionToFormula(free.names(SymbolNames.Q))
                                        .spell(equation.coefficient(atom, 1)))
                                != 0);
    }

    /** The positive root, if it lies in Q or in the number field. */
    private @Nullable Fraction root(Fraction x, Atom atom) {
        if (x.isRational()) {
            MultiPolynomial binomial = field.variable(atom.variable())
                    .pow(atom.index())
                    .subtract(x)
                    .numerator();
            for (MultiPolynomial factor : field.factor(binomial).keySet()) {
                if (factor.degree(atom.variable()) == 1
                        && factor.coefficient(atom.variable(), 0)
                                        .leadingCoefficient()
                                        .signum()
                                < 0) {
                    return solve(factor, atom.variable());
                }
            }
        }
        if (modulus == null || balls == null || !isNumber(x) || degree() * atom.index() > FIELD_DEGREE * 2) {
            return null;
        }
        for (List<Rational> coefficients : PolyAlgorithms.roots(
                FractionField.coefficients(x.numerator(), point, x.scale()),
                atom.index(),
                FractionField.coefficients(modulus, point, BigInteger.ONE))) {
            Fraction root = field.polynomial(coefficients, point);
            if (balls.sign(speller().spell(root)) > 0) {
                return root;
            }
        }
        return null;
    }
}
