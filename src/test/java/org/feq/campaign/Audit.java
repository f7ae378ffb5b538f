package org.feq.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.feq.Feq;
import org.feq.Polynomials;
import org.feq.error.CancelledException;
import org.feq.error.InvalidInputException;
import org.feq.error.LimitExceededException;
import org.feq.error.OutsideMethodException;

/** Checks all claims about one equation. */
final class Audit {
    static final int LOW = 5;
    static final int HIGH = 10;

    /** These digits tell close exponents apart, and show the last modes of the first run, which are far below its goal. */
    private static final int SEVERAL_POINTS = 22;

    /** A list of points comes with the polynomials of all its terms, so later terms can be rebuilt too. */
    private static final int TERMS_OF_POINTS = 3;

    private static final List<String> SCALES = List.of("-1", "2", "-0.5", "1.25", "-3");

    /** How far feq got. A claim can fail in each case. */
    enum Outcome {
        EXPANDED,
        REFUSED,
        NO_SOLUTION,
        PAST_LIMIT,
        PAST_TIME
    }

    private final Draw draw;
    private final long seed;
    private final Random random;
    private final Verdicts verdicts = new Verdicts();

    /** The seed picks the variant and the further command. */
    Audit(Draw draw, long seed) {
        this.draw = draw;
        this.seed = seed;
        this.random = new Random(seed * 0xC2B2AE3D27D4EB4FL);
    }

    Verdicts verdicts() {
        return verdicts;
    }

    /** Ends early if the thread is interrupted. */
    Outcome run() {
        try {
            return checkAll();
        } catch (LimitExceededException limit) {
            return Outcome.PAST_LIMIT;
        } catch (CancelledException cancelled) {
            return Outcome.PAST_TIME;
        }
    }

    private Outcome checkAll() {
        TaylorTerms exact;
        try {
            exact = new TaylorTerms(draw.plain(), TaylorTerms.LAST);
        } catch (InvalidInputException | OutsideMethodException none) {
            return Outcome.NO_SOLUTION;
        }
        if (seed % 3 == 0) {
            attempt(Claim.BALLS, () -> balls(exact));
        }
        Feq feq = Feq.parse(draw.plain());
        FunctionClaims functions = new FunctionClaims(draw, feq, verdicts);
        JsonNode coarse;
        try {
            coarse = Command.json(draw.plain(), "spectrum --digits " + LOW);
        } catch (OutsideMethodException refusal) {
            verdicts.refused(Claim.THEOREM, String.valueOf(refusal.getMessage()));
            equation(exact, exact.safeRadius());
            attempt(Claim.F, () -> functions.solution(exact, exact.safeRadius(), false, Claim.F));
            return Outcome.REFUSED;
        }
        int terms = coarse.has("points") ? TERMS_OF_POINTS : 1;
        boolean merged = coarse.has("classes")
                && (coarse.get("modulus").asInt() > 2
                        || PrintedWave.of(coarse, 0).size() > 1
                        || PrintedWave.of(coarse, 1).size() > 1);
        int digits = merged ? SEVERAL_POINTS : HIGH;
        attempt(Claim.PRECISIONS, () -> expanded(feq, coarse, analyze(digits, terms), exact));
        return Outcome.EXPANDED;
    }

    private JsonNode analyze(int digits, int terms) {
        return Command.json(draw.plain(), "analyze --at 90,91 --terms " + terms + " --digits " + digits);
    }

    private void expanded(Feq feq, JsonNode coarse, JsonNode analysis, TaylorTerms exact) {
        double radius = Rough.of(analysis.get("radius")).re();
        equation(exact, radius);
        new Overlaps(verdicts, Claim.PRECISIONS).compare(coarse, analysis, "analyze");
        attempt(Claim.TERMS, new ExpansionClaims(draw, feq, analysis, exact, verdicts)::check);
        FunctionClaims functions = new FunctionClaims(draw, feq, verdicts);
        attempt(Claim.F, () -> functions.solution(exact, radius, true, Claim.F));
        attempt(Claim.K, () -> functions.periodic(analysis));
        if (analysis.has("modes")) {
            attempt(Claim.CHART, () -> functions.local(analysis));
            if (!analysis.get("polynomials").isEmpty()) {
                attempt(Claim.K, () -> functions.secondPeriodic(analysis, secondPolynomial(feq)));
            }
        }
        VariantClaims variants = new VariantClaims(draw, feq, analysis, exact, verdicts);
        if (draw.disguised().matches(".*(sqrt|log|\\^\\(-?\\d+/).*") || random.nextBoolean()) {
            attempt(Claim.SPELLING, variants::spelling);
        } else {
            BigDecimal c = new BigDecimal(SCALES.get(random.nextInt(SCALES.size())));
            attempt(Claim.RESCALING, () -> variants.rescaling(c));
        }
        CommandClaims.Check command = new CommandClaims(draw, feq, analysis, exact, verdicts).of(seed);
        attempt(command.claim(), command.run());
    }

    private static JsonNode secondPolynomial(Feq feq) {
        Polynomials polynomials = feq.polynomials(2, new Polynomials.Options(false, false, false, HIGH));
        return Command.parse(polynomials.render(Polynomials.Format.JSON)).at("/polynomials/1");
    }

    private void balls(TaylorTerms exact) {
        new TaylorTerms(draw.plain(), TaylorTerms.LAST, " --digits " + HIGH)
                .all()
                .forEach((n, ball) ->
                        verdicts.agree(Claim.BALLS, ball, exact.all().get(n), "term " + n));
    }

    /** The series of the printed terms satisfies the equation. */
    private void equation(TaylorTerms exact, double radius) {
        for (double angle : new double[] {0.4, 2.6}) {
            Rough z = Rough.polar(0.5 * radius, angle);
            Rough left = exact.at(z, radius).pow(draw.k());
            verdicts.agree(
                    Claim.COEFFICIENTS, left, draw.rightSide(z, x -> exact.at(x, radius)), "the equation at " + z);
        }
    }

    /** A refusal or a limit claims nothing. Any other exception is a fault. */
    private void attempt(Claim claim, Runnable check) {
        try {
            check.run();
        } catch (OutsideMethodException | LimitExceededException refusal) {
            verdicts.refused(claim, String.valueOf(refusal.getMessage()));
        } catch (CancelledException cancelled) {
            throw cancelled;
        } catch (RuntimeException fault) {
            verdicts.fault(claim, fault);
        }
    }
}
