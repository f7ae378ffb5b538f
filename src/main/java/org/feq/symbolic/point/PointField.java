package org.feq.symbolic.point;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    /** The minimal polynomial of the one number that the arithmetic knows: q, √d for a quadratic q, or a constant root. */
    private final @Nullable MultiPolynomial modulus;

    /** The powers 1, x, x², … found so far of the image x of each variable that is replaced. */
    private final Map<Integer, List<Fraction>> images = new HashMap<>();

    private final Map<MultiPolynomial, Fraction> reciprocals = new TreeMap<>();
    private final List<MultiPolynomial> relations = new ArrayList<>();

    /** The atoms that stay symbols, with their arguments in this field. */
    private final List<Atom> symbolic = new ArrayList<>();

    /**
     * All expressions must have been expanded in the free field.
     *
     * @param defect what vanishes at q: Q(q) − q, or its like for an orbit
     * @param defectSlope its derivative, which is used only if q is not algebraic
     * @param rational q, if it is known to be this
     * @param balls absent for a family
     */
    PointField(
            FreeField free,
            Fraction defect,
            Fraction defectSlope,
            Optional<Rational> rational,
            @Nullable PointNumerics balls) {
        this.free = free;
        this.balls = balls;
        this.point = free.point();
        this.names = free.names();
        FixedPointEquation search = new FixedPointEquation(free, defect);
        this.equation =
                rational.map(search::of).orElseGet(() -> balls == null ? search.assumed() : search.vanishingAt(balls));
        int degree = equation.degree(point);
        boolean algebraic = equation.support().equals(List.of(point))
                && degree <= FIELD_DEGREE
                && free.field().factor(equation).containsKey(equation);
        this.slope = new FractionToFormula(names)
                .spell(algebraic ? free.field().of(equation.derivative(point)) : defectSlope);
        int branch = algebraic && degree == 2 && isReal() ? quadraticBranch() : 0;
        boolean linear = degree == 1 && equation.support().get(0) == point;
        this.kind = linear || branch != 0 ? Kind.EXPLICIT : algebraic ? Kind.ALGEBRAIC : Kind.IMPLICIT;
        BigInteger radicand =
                branch == 0 ? BigInteger.ZERO : Quadratic.of(equation, point).radicand();
        this.modulus = branch != 0
                ? equation.monomial(point, 2).add(equation.constant(radicand.negate()))
                : kind == Kind.ALGEBRAIC ? equation : constantRoot();
        this.field = modulus == null ? free.field() : free.field().modulo(modulus);
        if (branch != 0) {
            replaceByRadical(branch, radicand);
        }
        placeAtoms(true);
        if (linear) {
            replace(point, solve(equation, point));
        }
        placeAtoms(false);
    }

    /** The degree of q's equation in q. */
    public int degree() {
        return equation.degree(point);
    }

    /** The variables in the coefficients, apart from the generator of the number field. */
    Set<Integer> symbols(FractionSeries series) {
        Set<Integer> symbols = new TreeSet<>();
        for (Fraction coefficient : series.coefficients()) {
            symbols.addAll(FreeField.support(coefficient));
        }
        if (modulus != null) {
            symbols.removeAll(modulus.support());
        }
        return symbols;
    }

    public FractionToFormula speller() {
        return new FractionToFormula(names);
    }

    /** How q is known; its equation is written in this symbol. */
    public PointForm form(MathNode.Symbol symbol) {

        return new PointForm(
                kind,
                symbol,
                kind == Kind.EXPLICIT ? speller().spell(map(free.field().variable(point))) : symbol,
                name().orElse(null),
                equationIn(symbol),
                equationIn(SymbolNames.UNKNOWN),
                balls == null || kind == Kind.EXPLICIT ? null : balls.isolate(slope),
                balls == null);
    }

    private boolean isReal() {
        return balls == null || balls.orbit().real();
    }

    /** A short form of a q that is only a symbol in this field. */
    private Optional<MathNode> name() {
        if (balls == null || kind == Kind.EXPLICIT) {
            return Optional.empty();
        } else if (isReal()) {
            return mayHaveShortRoots() ? balls.name(equationIn(balls.table().point())) : Optional.empty();
        }
        return degree() == 2 ? Optional.of(imaginaryQuadratic(balls)) : Optional.empty();
    }

    /** (−b ± i √|D|)/(2a), with the sign of the imaginary part of q. */
    private MathNode imaginaryQuadratic(PointNumerics numerics) {
        Quadratic quadratic = Quadratic.of(equation, point);
        BigInteger radicand = quadratic.radicand();
        BigInteger outside = quadratic.discriminant().abs().divide(radicand).sqrt();
        BigInteger twice = quadratic.a().shiftLeft(1);
        BigInteger common = twice.gcd(outside).gcd(quadratic.b());
        MathNode imaginary = MathNode.product(List.of(
                new MathNode.Whole(outside.divide(common)),
                MathNode.Known.I,
                radicand.equals(BigInteger.ONE)
                        ? MathNode.Whole.ONE
                        : new MathNode.Root(new MathNode.Whole(radicand), 2)));
        return MathNode.ratio(
                MathNode.sum(List.of(
                        MathNode.of(Rational.of(quadratic.b().negate(), common)),
                        numerics.isAboveAxis() ? imaginary : MathNode.negate(imaginary))),
                new MathNode.Whole(twice.divide(common)));
    }

    private MathNode equationIn(MathNode unknown) {
        return new FractionToFormula(free.names(unknown)).spell(equation);
    }

    /** Cardano's and Ferrari's formulas are never short, so a polynomial must be quadratic in a power of q. */
    private boolean mayHaveShortRoots() {
        return equation.support().get(0) < point
                || equation.terms().stream().allMatch(term -> 2 * term.exponent(point) % degree() == 0);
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
                        && x.numerator().support().equals(modulus.support()));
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

    /** The relation of the first root of a rational number that has the full degree. */
    private @Nullable MultiPolynomial constantRoot() {
        for (Atom atom : free.atoms()) {
            if (atom.function() == null && atom.argument().isRational() && atom.index() <= FIELD_DEGREE) {
                MultiPolynomial relation = atom.rootRelation();
                if (free.field().factor(relation).containsKey(relation)) {
                    return relation;
                }
            }
        }
        return null;
    }

    /** Replaces each atom of one kind whose value is known, and gives the others their arguments in this field. */
    private void placeAtoms(boolean constants) {
        boolean equationUsed = constants || kind != Kind.IMPLICIT;
        for (Atom atom : free.atoms()) {
            if (atom.variable() > point != constants) {
                continue;
            }
            Atom placed = new Atom(atom.function(), atom.index(), map(atom.argument()), atom.variable());
            names.set(atom.variable(), atom.node(speller().spell(placed.argument())));
            Fraction value = knownValue(placed);
            if (!equationUsed && equationGives(atom.variable())) {
                value = solve(equation, atom.variable());
                equationUsed = true;
            }
            if (value != null) {
                replace(atom.variable(), value);
            } else {
                symbolic.add(placed);
                if (atom.function() == null && !isGenerator(atom)) {
                    relations.add(map(atom.rootRelation()).numerator());
                }
            }
        }
        if (!equationUsed) {
            Fraction lead = map(equation.coefficient(point, degree()));
            boolean scalable = equation.support().get(0) == point && isNumber(lead) && !lead.isZero();
            relations.add((scalable ? map(equation).divide(lead) : map(equation)).numerator());
        }
    }

    private boolean isGenerator(Atom atom) {
        return modulus != null && modulus.degree(atom.variable()) > 0;
    }

    /** The value of an atom whose argument lies in this field, if it needs no symbol of its own. */
    private @Nullable Fraction knownValue(Atom atom) {
        Fraction special = atom.specialValue(atom.argument());
        if (special != null || isGenerator(atom)) {
            return special;
        }
        for (Atom earlier : symbolic) {
            int k = atom.powerOf(earlier);
            if (k != 0) {
                return field.variable(earlier.variable()).pow(k);
            }
        }
        if (atom.function() == null) {
            return root(atom.argument(), atom);
        }
        boolean constant = kind == Kind.EXPLICIT || atom.variable() > point;
        return balls != null && constant
                ? balls.rationalValue(names.get(atom.variable())).map(field::of).orElse(null)
                : null;
    }

    /** Whether the equation is linear in this atom and holds no later one, as q exp(q) − 1 is. */
    private boolean equationGives(int atom) {
        return equation.support().get(0) == atom
                && equation.degree(atom) == 1
                && (balls == null
                        || balls.sign(new FractionToFormula(free.names()).spell(equation.coefficient(atom, 1))) != 0);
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
        if (modulus == null || balls == null || !isNumber(x)) {
            return null;
        }
        int generator = modulus.support().get(0);
        if (modulus.degree(generator) * atom.index() > FIELD_DEGREE * 2) {
            return null;
        }
        for (List<Rational> coefficients : PolyAlgorithms.roots(
                FractionField.coefficients(x.numerator(), generator, x.scale()),
                atom.index(),
                FractionField.coefficients(modulus, generator, BigInteger.ONE))) {
            Fraction root = field.polynomial(coefficients, generator);
            if (balls.sign(speller().spell(root)) > 0) {
                return root;
            }
        }
        return null;
    }
}
