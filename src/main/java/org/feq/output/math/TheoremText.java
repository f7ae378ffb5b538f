package org.feq.output.math;

import static org.feq.output.math.MethodSymbols.BETA;
import static org.feq.output.math.MethodSymbols.COEFFICIENT;
import static org.feq.output.math.MethodSymbols.KAPPA;
import static org.feq.output.math.MethodSymbols.N;
import static org.feq.output.math.MethodSymbols.NU;
import static org.feq.output.math.MethodSymbols.PI;
import static org.feq.output.math.MethodSymbols.Q;
import static org.feq.output.math.MethodSymbols.R;
import static org.feq.output.math.MethodSymbols.S;
import static org.feq.output.math.MethodSymbols.X;
import static org.feq.output.math.Typeset.ASYMPTOTIC;
import static org.feq.output.math.Typeset.AT_LEAST;
import static org.feq.output.math.Typeset.AT_MOST;
import static org.feq.output.math.Typeset.EQUALS;
import static org.feq.output.math.Typeset.MINUS;
import static org.feq.output.math.Typeset.NEGATIVE;
import static org.feq.output.math.Typeset.PLUS;
import static org.feq.output.math.Typeset.SLASH;
import static org.feq.output.math.Typeset.SPACE;
import static org.feq.output.math.Typeset.brackets;
import static org.feq.output.math.Typeset.call;
import static org.feq.output.math.Typeset.greek;
import static org.feq.output.math.Typeset.index;
import static org.feq.output.math.Typeset.letter;
import static org.feq.output.math.Typeset.modulus;
import static org.feq.output.math.Typeset.number;
import static org.feq.output.math.Typeset.power;
import static org.feq.output.math.Typeset.row;
import static org.feq.output.math.Typeset.sum;
import static org.feq.output.math.Typeset.word;

import java.util.List;
import org.feq.Analysis;
import org.feq.Feq;
import org.feq.Formula;
import org.feq.Proof;
import org.feq.Spectrum;

/** The expansion and its theorem, as a reader would write them. */
public record TheoremText(Feq feq, Analysis analysis) {
    private static final Formula P = letter("p");
    private static final Formula J = letter("j");
    private static final Formula X_N = index(X, N);
    private static final Formula CIRCLE = row(modulus(letter("z")), EQUALS, Q);
    private static final Formula POLE_SUM = row(sum(P), call(index(letter("P"), P), N), SPACE, power(P, NEGATIVE, N));

    /** Whether one positive fixed point dominates, so that there is one class of n. */
    public boolean onePoint() {
        return analysis.spectrum().classes().size() == 1;
    }

    public boolean poles() {
        return !analysis.spectrum().poles().isEmpty();
    }

    /** What a, m, Q and f_n are. */
    public Sentence notation() {
        List<Formula> parts = feq.parts();
        Sentence plain = Sentence.of(
                "Here #, # and #, and # is the coefficient of #.",
                parts.get(0),
                parts.get(1),
                parts.get(2),
                COEFFICIENT,
                power(letter("z"), N));
        Formula term = row(N, Typeset.operator("!", "!", "!"), SPACE, COEFFICIENT);
        return feq.isExponential() ? plain.then(Sentence.of("The sequence is #.", term)) : plain;
    }

    /** What was proved about the singularities. */
    public Sentence singularities() {
        if (poles()) {
            Formula outer = number(analysis.theorem().outerRadius().orElseThrow());
            return Sentence.of(
                    "The radius of convergence is #. In # the solution has no singularity but the poles # listed.",
                    Q,
                    row(modulus(letter("z")), AT_MOST, outer),
                    P);
        }
        List<Proof.DominantPoint> points = analysis.proof().points();
        double narrowest = points.stream()
                .mapToDouble(Proof.DominantPoint::halfAngle)
                .min()
                .orElseThrow();
        Formula sector =
                row(modulus(word("arg"), SPACE, letter("w")), AT_MOST, number(ShortDecimals.atLeast(narrowest, 3)));
        if (onePoint()) {
            return Sentence.of(
                    "The repelling fixed point # of # is the only singularity on or inside the circle of convergence"
                            + " #. There the solution continues to the sector # of the linearising coordinate.",
                    Q,
                    letter("Q"),
                    CIRCLE,
                    sector);
        }
        int count = points.stream()
                .mapToInt(point -> point.location().im().isZero() ? 1 : 2)
                .sum();
        String where = count == 1
                ? "but one point of it, which is periodic under #. There"
                : "but " + count + " points of it, which are periodic or preperiodic under #. At each";
        return Sentence.of(
                "The solution has no singularity on or inside the circle of convergence # " + where
                        + " it continues to the sector # of the linearising coordinate.",
                CIRCLE,
                letter("Q"),
                sector);
    }

    /** The expansion, then the equations that define its parts. */
    public List<Formula> expansion() {
        if (poles()) {
            return List.of(row(COEFFICIENT, ASYMPTOTIC, POLE_SUM));
        }
        Formula whole = row(COEFFICIENT, ASYMPTOTIC, power(Q, NEGATIVE, N), SPACE, series(row(R, AT_LEAST, number(1))));
        Formula ln = row(word("ln"), SPACE);
        Formula phase = row(X_N, EQUALS, brackets(ln, Q, MINUS, ln, N), SLASH, BETA);
        if (!onePoint()) {
            return List.of(whole, phase);
        }
        Formula sigma = index(greek("σ", "sigma"), NU);
        Formula turn = row(number(2), PI, letter("i"), NU);
        Formula fourier = row(
                MethodSymbols.periodic(R, X),
                EQUALS,
                sum(NU),
                index(KAPPA, NU),
                SPACE,
                call(index(letter("A"), R), sigma),
                SPACE,
                power(letter("e"), turn, X));
        return List.of(whole, phase, fourier, row(sigma, EQUALS, S, PLUS, turn, SLASH, BETA));
    }

    /** Over what the sums run. */
    public Sentence ranges() {
        if (poles()) {
            return Sentence.of("A pole off the real axis comes with its conjugate.");
        }
        Spectrum spectrum = analysis.spectrum();
        if (onePoint()) {
            String kind = spectrum.modes().get(0).frequency().equals("0") ? "integers" : "half integers";
            return Sentence.of(
                    "# runs over the " + kind + ", and # is the conjugate of #.",
                    NU,
                    index(KAPPA, NEGATIVE, NU),
                    index(KAPPA, NU));
        }
        Sentence classes = Sentence.of(
                "The functions # depend on # modulo " + spectrum.classes().size() + ".", index(letter("K"), R), N);
        return severalExponents()
                ? classes.then(Sentence.of("The points have several exponents #; the least is #.", index(S, J), S))
                : classes;
    }

    /** The n for which the inequality holds. */
    public Formula condition() {
        return row(N, AT_LEAST, number(analysis.theorem().from().toString()));
    }

    /** The bound on the remainder. */
    public Formula inequality() {
        Analysis.Theorem theorem = analysis.theorem();
        Formula constant = number(theorem.constant());
        if (poles()) {
            Formula decay = power(number(theorem.outerRadius().orElseThrow().toPlainString()), NEGATIVE, N);
            return row(
                    modulus(COEFFICIENT, MINUS, POLE_SUM),
                    AT_MOST,
                    constant,
                    Typeset.operator(" · ", " * ", "\\cdot "),
                    decay);
        }
        Formula range = row(number(1), AT_MOST, R, AT_MOST, number(theorem.terms()));
        return row(
                modulus(power(Q, N), SPACE, COEFFICIENT, MINUS, series(range)),
                AT_MOST,
                constant,
                SPACE,
                power(N, NEGATIVE, S, MINUS, number(theorem.terms() + 1L)));
    }

    /** Whether the dominant points fall into sets with different exponents. */
    public boolean severalExponents() {
        return analysis.spectrum().classes().stream()
                .anyMatch(residueClass -> residueClass.oscillations().size() > 1);
    }

    private Formula series(Formula range) {
        return severalExponents()
                ? row(
                        sum(J),
                        sum(range),
                        power(N, NEGATIVE, index(S, J), MINUS, R),
                        SPACE,
                        MethodSymbols.periodic(row(R, Typeset.operator(",", ",", ","), J), X_N))
                : row(sum(range), power(N, NEGATIVE, S, MINUS, R), SPACE, MethodSymbols.periodic(R, X_N));
    }
}
