package org.feq.campaign;

import static org.feq.campaign.Piece.ONE;
import static org.feq.campaign.Piece.Z;
import static org.feq.campaign.Piece.number;
import static org.feq.campaign.Piece.ratio;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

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
        SCHROEDER(Draws::schroeder),
        REAL(Draws::real),
        SHIFTED(Draws::shifted),
        ORBIT(Draws::orbit),
        BRANCH(Draws::branch),
        MIXTURE(Draws::mixture),
        POWER(Draws::power),
        POLE_ON_ORBIT(Draws::poleOnOrbit),
        CANCELLING(Draws::cancelling);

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

    /** What {@link Survey} asks about. */
    static Draw surveyed(long seed) {
        return new Draw(Z, ONE, new Draws(seed).quintic());
    }

    /** z²(c2 + c3 z + c4 z² + c5 z³), where c2 is 1 or 2, and the others are from −3 to 3 and not all at least 0. */
    private Piece quintic() {
        int[] c = random.ints(3, -3, 4).toArray();
        if (IntStream.of(c).allMatch(coefficient -> coefficient >= 0)) {
            return quintic();
        }
        Piece unit = number(pick(1, 2));
        for (int k = 0; k < c.length; k++) {
            unit = c[k] == 0 ? unit : unit.plus(number(c[k]).times(Z.pow(k + 1)));
        }
        return Z.pow(2).times(unit);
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
        Piece u = Z.pow(2).times(number(pick(1, 1, -1)));
        if (random.nextInt(4) == 0) {
            return new Draw(Piece.ZERO, Z.pow(-2), Z.pow(3).times(ONE.plus(u.times(number(pick(-1, -2, -3))))));
        }
        Piece m = number(pick(2, 3, -2, -3)).plus(Z.pow(2).times(number(pick(1, -1))));
        if (random.nextInt(3) == 0) {
            m = m.plus(tiny(18).times(Z));
        }
        Piece q = Z.pow(3).times(ONE.plus(u.times(number(pick(2, 3, 5)))));
        return new Draw(pick(Z, Z.pow(2), forcing()), m, q);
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

    /** Irrational constants in a, m or Q. */
    private Draw real() {
        Piece c = pick(
                Piece.constant("sqrt(2)", Math.sqrt(2)),
                Piece.constant("pi/2", Math.PI / 2),
                Piece.constant("e", Math.E),
                Piece.constant("log(3)", Math.log(3)));
        Piece p = ONE.over(c.times(number(2)));
        return switch (random.nextInt(5)) {
            case 0 -> new Draw(c.times(Z).sin(), factor(), inner());
            case 1 -> new Draw(forcing(), pick(c, signed().plus(c.times(Z))), inner());
            case 2 ->
                new Draw(Piece.ZERO, ONE.over(p), Z.times(p.plus(ONE.minus(p).times(Z))));
            default -> new Draw(forcing(), factor(), Z.pow(2).times(unit(c.times(Z))));
        };
    }

    /** Q(0) ≠ 0: a branching process with polynomial, geometric or Poisson offspring, which can die out. */
    private Draw shifted() {
        Piece constant = pick(ONE, ratio(1, 2), number(-1), number(2));
        int none = pick(1, 2);
        int two = pick(1, 2, 5, 6);
        two += two == none ? 4 : 0;
        Piece quadratic = ratio(none, 9)
                .plus(ratio(9 - none - two, 9).times(Z))
                .plus(ratio(two, 9).times(Z.pow(2)));
        int mean = pick(2, 3);
        Piece poisson = number(mean).times(Z.minus(ONE)).exp();
        double p = 0;
        for (int step = 0; step < 100; step++) {
            p = Math.exp(mean * (p - 1));
        }
        return switch (random.nextInt(7)) { // Yaglom's law of a subcritical process with the mean 1/2.
            case 6 ->
                new Draw(
                        number(-1),
                        number(2),
                        pick(
                                number(2).over(number(3).minus(Z)),
                                Z.minus(ONE).over(number(2)).exp()),
                        1,
                        1,
                        "f(0) = 0; ");
            case 0, 1 -> new Draw(Piece.ZERO, ratio(9, 9 - Math.abs(two - none)), quadratic);
            case 2 ->
                new Draw(
                        Piece.ZERO,
                        Piece.constant("1/P'(p)", 1 / (mean * p)),
                        poisson,
                        1,
                        1,
                        "let P(x) = exp(" + mean + "*(x - 1)); let p = attractor(P); ");
            case 3 ->
                new Draw(
                        forcing(),
                        constant.over(number(3)),
                        ONE.over(number(4).minus(number(3).times(Z.pow(2)))));
            default -> new Draw(forcing(), constant.over(number(3)), pick(quadratic, poisson));
        };
    }

    /** With negative coefficients in Q, the nearest singularity is mostly a cycle off the real axis, or reaches one. */
    private Draw orbit() {
        Piece unit = number(pick(1, 2)).minus(Z.times(number(pick(1, 2, 3))));
        if (random.nextBoolean()) {
            unit = number(pick(1, 2)).plus(Z.times(signed())).minus(Z.pow(2).times(number(pick(1, 2, 3))));
        }
        return new Draw(pick(Z, forcing()), pick(ONE, factor()), pick(Z.pow(2).times(unit), quintic()));
    }

    /** A branch point of a, m or Q inside the basin. */
    private Draw branch() {
        Piece argument =
                ONE.minus(pick(Z.times(number(pick(4, 5, -4))), Z.pow(2).times(number(pick(12, -12)))));
        Piece root = argument.root(pick(1, 1, -1, 3), 2, pick(1, 3));
        Piece function = pick(
                root,
                root,
                argument.root(pick(1, -2), 3, 2),
                ONE.minus(argument.log(pick(1, 4))),
                ONE.plus(argument.log(1).times(pick(root, argument.log(2)))));
        return switch (random.nextInt(6)) {
            // The branch point 9/10 has a nearer preimage, about −0.888.
            case 2 ->
                new Draw(
                        forcing().times(ONE.minus(Z.times(ratio(10, 9))).root(pick(1, -1), 2, 1)),
                        factor(),
                        Z.pow(2)
                                .times(number(2).minus(Z.times(number(2))).plus(Z.pow(2)))
                                .over(number(4)));
            case 0 -> new Draw(forcing(), signed().times(function), inner());
            case 1 -> new Draw(forcing(), factor(), Z.pow(2).times(argument.root(1, 2, 3)));
            default -> new Draw(forcing().times(function), factor(), inner());
        };
    }

    /** Singularities of equal or nearly equal modulus. Q = z²/(1 − z) has the fixed point 1/2. */
    private Draw mixture() {
        Piece q = Z.pow(2).over(ONE.minus(Z));
        Piece slope = pick(number(2), number(-2), number(-2), ratio(-101, 50), ratio(-99, 50));
        Piece near = ONE.minus(Z.times(slope));
        Piece inside = ONE.minus(Z.times(number(4)));
        Piece opposite = ONE.plus(Z.times(number(4)));
        return switch (random.nextInt(5)) {
            case 0 ->
                new Draw(
                        forcing().over(inside.times(ONE.minus(Z.times(ratio(pick(41, 45, -41), 10))))),
                        factor(),
                        inner());
            case 1 -> new Draw(forcing().times(inside.root(-1, 2, 1)).over(pick(opposite, inside)), factor(), inner());
            case 2 -> new Draw(forcing().times(ONE.plus(Z.times(number(2))).root(1, 2, 1)), factor(), q);
            default -> new Draw(forcing().over(near), factor(), q);
        };
    }

    /** Linear in log f, or in a power of f; the power may vanish or be singular before the Julia set. */
    private Draw power() {
        Piece half = Z.times(ratio(pick(1, -1), 2));
        Piece u = pick(Z, Z, Z, Z.times(number(-1)), Z.pow(2));
        Piece m = pick(ONE, ONE, ONE.plus(half), ONE.over(ONE.minus(Z.times(number(pick(1, 4))))));
        int k = pick(2, 2, 3);
        return switch (random.nextInt(6)) {
            case 0 ->
                new Draw(Piece.ZERO, ONE.plus(half), Z.pow(2).times(unit(u)), pick(3, 5), pick(1, -1, 2), "f(0) = 1; ");
            case 1, 2 -> {
                int power = pick(2, 2, 3, -1);
                Piece factor = ratio(pick(1, 1, -1), 2);
                Piece a = ONE.minus(factor).plus(pick(half, half, forcing(), Z.over(ONE.minus(Z.times(number(4))))));
                yield new Draw(a, factor, Z.pow(2).times(unit(u)), power, power, "");
            }
            default -> new Draw(Piece.ZERO, m, Z.pow(k).times(unit(u)), k, 1, "");
        };
    }

    /** A pole of a at the fixed point 1, which is the nearest singularity, or is reached by it or by a symmetric point. */
    private Draw poleOnOrbit() {
        Piece q = pick(
                offspring(2, 1, 2),
                offspring(2, 1, 2),
                Z.pow(2).over(number(2).minus(Z)),
                offspring(1, 1, 2),
                Z.pow(pick(2, 3)).times(ONE.plus(Z.pow(2))).over(number(2)),
                preperiodic());
        Piece pole = ONE.minus(pick(Z, Z, Z, Z.pow(2))).pow(pick(1, 1, 2));
        // The multipliers of the first maps make m(q)/μ = 1.
        return new Draw(forcing().over(pole), pick(ONE, factor(), factor(), ratio(5, 2), number(3)), q);
    }

    /** Its nearest singularity is negative, and reaches the fixed point 1 in one step. */
    private static Piece preperiodic() {
        return Z.pow(2).times(ONE.minus(Z).plus(Z.pow(2).times(number(4)))).over(number(4));
    }

    /** A singularity that cancels, wholly or in its leading term; a symmetry that shows only so; a tiny a; a huge m. */
    private Draw cancelling() {
        Piece inside = ONE.minus(Z.times(number(4)));
        Piece vanishing = pick(
                Piece.constant("4*pi", 4 * Math.PI).times(Z).sin(),
                Z.times(ONE.minus(Z.pow(2).times(number(16)))));
        Piece beyond = ONE.minus(preperiodic());
        return switch (random.nextInt(8)) {
            case 0, 1 -> new Draw(vanishing.over(inside.pow(pick(1, 1, 2))), factor(), inner());
            case 2 ->
                new Draw(forcing(), factor(), Z.pow(2).times(ONE.plus(Z).pow(2).minus(Z.times(number(2)))));
            case 3 -> new Draw(forcing().times(tiny(pick(12, 40))), factor(), inner());
            case 4 -> new Draw(forcing(), pick(number(100_000), ratio(1, 1000)), inner());
            // m vanishes at the preperiodic point. With a = 0 the solution is 1/(1 − z), which is analytic there.
            case 5 -> new Draw(pick(Piece.ZERO, Z, Z), beyond.over(ONE.minus(Z)), preperiodic());
            // Again 1/(1 − z), though a has a pole at that point.
            case 6 ->
                new Draw(
                        ONE.over(ONE.minus(Z)).minus(ratio(15, 4).over(beyond)).plus(pick(Piece.ZERO, Z)),
                        ratio(15, 4),
                        preperiodic());
            default -> new Draw(forcing(), beyond.plus(tiny(pick(2, 20))), preperiodic());
        };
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
