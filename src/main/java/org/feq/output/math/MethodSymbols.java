package org.feq.output.math;

import static org.feq.output.math.Typeset.EQUALS;
import static org.feq.output.math.Typeset.MINUS;
import static org.feq.output.math.Typeset.NEGATIVE;
import static org.feq.output.math.Typeset.SLASH;
import static org.feq.output.math.Typeset.SPACE;
import static org.feq.output.math.Typeset.brackets;
import static org.feq.output.math.Typeset.call;
import static org.feq.output.math.Typeset.greek;
import static org.feq.output.math.Typeset.index;
import static org.feq.output.math.Typeset.letter;
import static org.feq.output.math.Typeset.modulus;
import static org.feq.output.math.Typeset.name;
import static org.feq.output.math.Typeset.number;
import static org.feq.output.math.Typeset.row;
import static org.feq.output.math.Typeset.word;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.feq.Analysis;
import org.feq.Feq;
import org.feq.Formula;
import org.feq.formula.SymbolNames;

/** The letters of the method for one equation. One that the user has taken gives way to another. */
public final class MethodSymbols {
    static final Formula PI = greek("π", "pi");
    static final Formula LN = word("ln");

    private static final String SPARE_LETTERS = "B C D E F G H J L M N U V X Y b d g h l o u v w y";

    private final Set<String> taken = new HashSet<>();

    /** The user's function and variable. */
    public final Formula function;

    public final Formula variable;

    /** The index n, the coefficient f_n and the radius q. */
    public final Formula n;

    public final Formula coefficient;
    public final Formula radius;

    /** a, m and Q of the normal form. */
    final Formula forcing;

    final Formula factor;
    public final Formula inner;

    /** In the term n^(−s−r) K_r(x), with K_r(x) = Σ κ_ν A_r(σ_ν) e^(2πiνx) and σ_ν = s + 2πiν/β. */
    final Formula order;

    final Formula exponent;
    public final Formula phase;
    final Formula periodic;
    final Formula polynomial;
    public final Formula mode;
    public final Formula frequency;
    final Formula sigma;
    final Formula beta;

    /** The point ζ = ρ e^(iφ) with the number j adds T_j(n), made of S(n), whose coefficients are c_k. */
    final Formula point;

    final Formula modulus;
    final Formula angle;
    final Formula place;
    final Formula part;
    final Formula sum;
    final Formula constant;
    final Formula counter;

    private final Formula multiplier;
    private final Formula alpha;
    private final Formula sequence;

    public MethodSymbols(Feq feq) {
        feq.description()
                .names()
                .forEach(name -> taken.add(SymbolNames.user(name).unicode()));
        function = name(feq.functionName());
        variable = name(feq.description().variable());
        n = pick("n N");
        sequence = feq.functionName().matches("\\p{L}") ? function : pick("f F");
        coefficient = term(n);
        radius = pick("q R");
        forcing = pick("a b");
        factor = pick("m M");
        inner = pick("Q G");
        order = pick("r l");
        exponent = pick("s d");
        phase = pick("x t u");
        periodic = pick("K L");
        polynomial = pick("A P B");
        mode = pick("κ γ");
        frequency = pick("ν ξ");
        sigma = pick("σ τ");
        beta = pick("β δ");
        point = pick("ζ ω");
        modulus = pick("ρ η");
        angle = pick("φ θ");
        place = pick("j h");
        part = pick("T U");
        sum = pick("S V");
        constant = pick("c C");
        counter = pick("k g");
        multiplier = pick("μ λ");
        alpha = pick("α χ");
    }

    private Formula pick(String choices) {
        return Stream.of((choices + " " + SPARE_LETTERS).split(" ", -1))
                .filter(choice -> !taken.contains(choice))
                .findFirst()
                .map(choice -> {
                    taken.add(choice);
                    return name(choice);
                })
                .orElseThrow();
    }

    /** f_index. */
    Formula term(Formula index) {
        return index(sequence, index);
    }

    /** Closed forms are written in q and σ; one that uses a letter that has given way cannot be shown. */
    public boolean canShow(Formula closedForm) {
        return (radius.text().equals("q") || !closedForm.text().matches(".*\\bq(?![a-z]).*"))
                && (sigma.text().equals("σ") || !closedForm.text().contains("σ"));
    }

    /** K_r. */
    public Formula periodic(Formula order) {
        return index(periodic, order);
    }

    /** Q, Q' or Q'' at an argument. */
    public Formula inner(int derivative, Formula argument) {
        return call(letter(inner.text() + "'".repeat(derivative)), argument);
    }

    /** x_n = (ln modulus − ln n)/β. */
    Formula phaseDefinition(Formula modulus) {
        return row(index(phase, n), EQUALS, brackets(LN, SPACE, modulus, MINUS, LN, SPACE, n), SLASH, beta);
    }

    /** n ≡ residues (mod classes). */
    public Formula congruence(String residues, int classes) {
        return congruence(n, residues, classes);
    }

    /** The same in the usual letter. */
    public static Formula congruence(int residue, int classes) {
        return congruence(letter("n"), Integer.toString(residue), classes);
    }

    private static Formula congruence(Formula n, String residues, int classes) {
        return row(
                n,
                Typeset.operator(" ≡ ", " == ", " \\equiv "),
                number(residues),
                new Formula(" ", " ", "\\ ", SPACE.mathMl()),
                brackets(word("mod"), SPACE, number(classes)));
    }

    /** The name of a constant, with its definition where one positive fixed point dominates. */
    public Formula of(Analysis.Quantity quantity, boolean onePoint) {
        Formula size = modulus(call(factor, radius));
        return switch (quantity) {
            case RADIUS -> radius;
            case GROWTH -> row(number(1), SLASH, radius);
            case MULTIPLIER ->
                onePoint
                        ? row(multiplier, EQUALS, inner(1, radius))
                        : row(multiplier, EQUALS, modulus(letter(inner.text() + "'")));
            case SECOND_DERIVATIVE -> inner(2, radius);
            case BETA -> row(beta, EQUALS, LN, SPACE, multiplier);
            case FACTOR -> call(factor, radius);
            case EXPONENT -> onePoint ? row(exponent, EQUALS, NEGATIVE, LN, size, SLASH, beta) : exponent;
            case ALPHA -> row(alpha, EQUALS, NEGATIVE, beta, SLASH, call(forcing, radius));
        };
    }

    /** What a constant is, in a few words. */
    public static String meaning(Analysis.Quantity quantity) {
        return switch (quantity) {
            case RADIUS -> "radius of convergence";
            case GROWTH -> "growth rate";
            case MULTIPLIER -> "multiplier";
            case SECOND_DERIVATIVE -> "second derivative";
            case BETA -> "logarithm of the multiplier";
            case FACTOR -> "factor";
            case EXPONENT -> "exponent";
            case ALPHA -> "Kutsenko's constant";
        };
    }
}
