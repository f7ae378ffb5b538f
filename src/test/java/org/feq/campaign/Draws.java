package org.feq.campaign;

import static org.feq.campaign.Piece.ONE;
import static org.feq.campaign.Piece.Z;
import static org.feq.campaign.Piece.number;
import static org.feq.campaign.Piece.ratio;

import java.util.List;
import java.util.Random;
import java.util.function.Function;

/** Seeded equations with small coefficients. The seed picks the class in turn, and then the equation. */
final class Draws {
    /** A class fixes one feature. The other parts are drawn freely, so the features also meet. */
    enum Kind {
        POSITIVE(Draws::positive),
        SIGNS(Draws::signs),
        SYMMETRIC(Draws::symmetric),
        TIED(Draws::tied),
        ROOTS(Draws::roots),
        POLES(Draws::poles),
        LAURENT(Draws::laurent),
        RESONANT(Draws::resonant),
        SCHROEDER(Draws::schroeder);

        @SuppressWarnings("ImmutableEnumChecker")
        private final Function<Draws, Draw> recipe;

        Kind(Function<Draws, Draw> recipe) {
            this.recipe = recipe;
        }

        static Kind of(long seed) {
            return values()[Math.floorMod(seed, values().length)];
        }
    }

    private final Random random;

    private Draws(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    static Draw of(long seed) {
        return Kind.of(seed).recipe.apply(new Draws(seed));
    }

    private Draw positive() {
        return new Draw(forcing(), factor(), inner());
    }

    /** Mostly Q(−z) or −Q(z) of a positive Q, or a small negative coefficient. */
    private Draw signs() {
        Piece q = pick(
                number(-1).times(Z.pow(2)).times(unit(Z.times(number(-1)))),
                number(-1).times(Z.pow(3)).times(unit(Z)),
                Z.pow(3).times(unit(Z.times(number(-1)))),
                Z.pow(2).times(unit(Z).minus(Z.pow(pick(2, 3)).times(ratio(1, pick(2, 3, 5))))));
        return new Draw(forcing(), factor(), q);
    }

    /** Q = z^e·R(z^d), with a and m that may or may not share the symmetry. */
    private Draw symmetric() {
        int d = pick(2, 2, 2, 3, 3, 4);
        Piece u = Z.pow(d).times(number(pick(1, 1, -1)));
        Piece q = number(pick(1, 1, 1, -1)).times(Z.pow(pick(2, 2, 3, 3, 4))).times(unit(u));
        Piece a = pick(forcing(), forcing(), Z.pow(pick(1, 2, d)).times(signed().plus(Z.pow(d))));
        return new Draw(a, pick(factor(), signed().plus(Z.pow(d).times(signed()))), q);
    }

    /** Several cycles whose exponents or frequencies are equal by a symmetry of m, or differ by less than a double. */
    private Draw tied() {
        int d = random.nextInt(8) == 0 ? 4 : 2;
        Piece u = Z.pow(d).times(number(pick(1, 1, -1)));
        Piece m = number(pick(2, 3, -2, -3)).plus(Z.pow(d).times(number(pick(1, -1))));
        if (random.nextInt(3) == 0) {
            m = m.plus(tiny(18).times(Z));
        }
        Piece q = Z.pow(d + 1).times(ONE.plus(u.times(number(pick(2, 3, 5)))));
        return new Draw(pick(Z, Z.pow(d), forcing()), m, q);
    }

    /** Roots and logarithms whose branch points lie outside the basin, but whose disguises cross cuts inside it. */
    private Draw roots() {
        Piece linear = ONE.plus(Z.times(pick(ONE, ONE, number(-1), ratio(3, 4))));
        Piece function = pick(
                linear.log(pick(8, 12)),
                linear.root(pick(1, -1), pick(2, 3), pick(8, 12)).minus(ONE),
                Z.times(ONE.plus(Z.times(signed())).asRootOfSquare()));
        Piece q = Z.pow(2).times(ONE.plus(Z.times(number(pick(1, 1, 2)))));
        return switch (random.nextInt(4)) {
            case 0 -> new Draw(forcing(), signed().times(ONE.plus(function.times(ratio(1, 3)))), q);
            case 1 ->
                new Draw(forcing(), factor(), Z.pow(2).times(pick(linear.asRootOfSquare(), linear.root(3, 2, 8))));
            default -> new Draw(function, factor(), q);
        };
    }

    /** Simple, multiple, conjugate or opposite poles inside the basin. */
    private Draw poles() {
        Piece denominator = pick(
                ONE.minus(Z.times(number(pick(3, 4, -3, -5)))).pow(pick(1, 1, 2, 3)),
                ONE.plus(Z.times(signed())).plus(Z.pow(2).times(number(pick(7, 9, 12)))),
                ONE.minus(Z.pow(pick(2, 3)).times(number(pick(27, -16, 20)))));
        return random.nextInt(3) == 0
                ? new Draw(forcing(), signed().over(denominator), inner())
                : new Draw(forcing().over(denominator), factor(), inner());
    }

    /** A pole of f at 0, or one of m that Q makes up for. */
    private Draw laurent() {
        Piece q = Z.pow(2).times(unit(Z));
        Piece m = signed().plus(Z.times(signed()));
        return switch (random.nextInt(3)) {
            case 0 -> new Draw(Piece.ZERO, Z.pow(-1), q);
            case 1 ->
                new Draw(signed().plus(forcing()).over(Z), Z.pow(pick(2, 3)).times(m), q);
            default -> new Draw(forcing().times(Z.pow(2)), m.over(Z), q);
        };
    }

    /** m(q)·μ^k is 1, or nearly. Q = z²(p + (1 − p)z) has q = 1 and μ = 3 − p. */
    private Draw resonant() {
        int third = pick(0, 1, 1, 2);
        Piece q = third == 0 ? Z.pow(2).times(ONE.plus(Z)).over(number(2)) : offspring(2, third, 3);
        Piece multiplier = third == 0 ? ratio(5, 2) : ratio(9 - third, 3);
        Piece m = pick(
                ONE,
                ONE.over(multiplier),
                ONE.over(multiplier.pow(2)),
                ONE.plus(Z).over(number(2)));
        return new Draw(forcing(), pick(m, m.plus(tiny(pick(3, 8, 14, 40)))), q);
    }

    /** Q'(0) ≠ 0, as for a branching process. */
    private Draw schroeder() {
        int p = pick(1, 2);
        int n = pick(4, 5, 7);
        Piece q = offspring(1, p, n);
        return random.nextBoolean() ? new Draw(Piece.ZERO, ratio(n, p), q) : new Draw(forcing(), factor(), q);
    }

    /** z^e·(p/n + (1 − p/n)z). */
    private static Piece offspring(int e, int p, int n) {
        return Z.pow(e).times(ratio(p, n).plus(ratio(n - p, n).times(Z)));
    }

    /** It vanishes at 0, so that there is a solution whatever m(0) is. */
    private Piece forcing() {
        Piece polynomial =
                Z.times(pick(signed(), signed().plus(Z.pow(pick(1, 2)).times(signed()))));
        return switch (random.nextInt(8)) {
            case 0 -> polynomial.over(ONE.plus(Z.times(ratio(pick(1, -1), 2))));
            case 1 -> polynomial.times(Z.times(signed()).exp());
            case 2 -> polynomial.sin();
            default -> polynomial;
        };
    }

    private Piece factor() {
        return pick(
                ONE,
                ONE,
                signed(),
                signed().over(number(4)),
                signed().over(ONE.plus(Z.times(ratio(pick(1, -1), 2)))),
                signed().plus(Z.pow(pick(1, 2)).times(signed())));
    }

    private Piece inner() {
        return number(pick(1, 1, 2)).times(Z.pow(pick(2, 2, 2, 3))).times(unit(Z));
    }

    /** 1 + …, with positive coefficients in u. */
    private Piece unit(Piece u) {
        Piece cu = u.times(number(pick(1, 2, 3)));
        return switch (random.nextInt(8)) {
            case 0, 1 -> ONE.over(ONE.minus(cu));
            case 2 -> cu.exp();
            case 3, 4 -> ONE.plus(cu).plus(u.pow(2).times(number(pick(1, 2, 3))));
            default -> ONE.plus(cu);
        };
    }

    private Piece tiny(int places) {
        int sign = pick(1, -1);
        return Piece.constant(sign + "/10^" + places, sign * Math.pow(10, -places));
    }

    private Piece signed() {
        return number(pick(1, 2, 3, -1, -2, -3));
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return List.of(choices).get(random.nextInt(choices.length));
    }
}
