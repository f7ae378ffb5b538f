package org.feq.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.feq.Feq;
import org.feq.Term;
import org.feq.Value;
import org.feq.error.OutsideMethodException;

/** Another spelling of the equation, and a rescaled z, give the same results. */
record VariantClaims(Draw draw, Feq feq, JsonNode analysis, TaylorTerms exact, Verdicts verdicts) {
    private static final int COMPARED_TERMS = 20;

    /** Indices that no exact term reaches, from an even one on, in every residue class of the usual moduli. */
    private static final List<BigInteger> FAR = LongStream.range(0, 8)
            .mapToObj(n -> BigInteger.TEN.pow(20).add(BigInteger.valueOf(n)))
            .toList();

    void spelling() {
        new TaylorTerms(draw.disguised(), COMPARED_TERMS)
                .all()
                .forEach((n, term) ->
                        verdicts.agree(Claim.SPELLING, term, exact.all().get(n), "term " + n));
        Feq other = Feq.parse(draw.disguised());
        double radius = Rough.of(analysis.get("radius")).re();
        new FunctionClaims(draw, other, verdicts).solution(exact, radius, true, Claim.SPELLING);
        try {
            farTerms(other, Rough.ONE, 1, Claim.SPELLING);
        } catch (OutsideMethodException refusal) {
            verdicts.require(Claim.SPELLING, false, "only the other spelling is refused: " + refusal.getMessage());
            return;
        }
        if (analysis.has("modes")) {
            List<Value> plain = feq.evaluate(Value.Function.PI, FunctionClaims.FAR, Audit.LOW);
            List<Value> disguised = other.evaluate(Value.Function.PI, FunctionClaims.FAR, Audit.LOW);
            for (int i = 0; i < plain.size(); i++) {
                verdicts.agree(
                        Claim.SPELLING,
                        FunctionClaims.rough(disguised.get(i)),
                        FunctionClaims.rough(plain.get(i)),
                        "Pi(" + plain.get(i).point() + ")");
            }
        }
    }

    /** g(z) = f(cz) has the terms c^n·f_n, times a constant if the equation leaves its first term free. */
    void rescaling(BigDecimal c) {
        String equation = draw.rescaled(c.toPlainString());
        TaylorTerms terms = new TaylorTerms(equation, COMPARED_TERMS);
        Map.Entry<Integer, Printed> first = terms.all().entrySet().stream()
                .filter(term -> term.getValue().isSharp() && !term.getValue().isZero())
                .findFirst()
                .orElseThrow();
        Rough scale = Rough.of(c.doubleValue());
        Rough constant = draw.a().plain().equals("0")
                ? first.getValue()
                        .rough()
                        .over(exact.all().get(first.getKey()).rough().times(scale.pow(first.getKey())))
                : Rough.ONE;
        terms.all()
                .forEach((n, term) -> verdicts.agree(
                        Claim.RESCALING,
                        term.rough(),
                        exact.all().get(n).rough().times(scale.pow(n)).times(constant),
                        "term " + n + " of " + equation));
        farTerms(Feq.parse(equation), constant, c.doubleValue(), Claim.RESCALING);
    }

    private void farTerms(Feq other, Rough constant, double c, Claim claim) {
        List<Term> ours = feq.terms(FAR, Audit.LOW, Term.Method.ASYMPTOTIC);
        // With too small a radius the scaled terms would fall exponentially, and every enclosure would hold 0.
        verdicts.require(
                Claim.RADIUS,
                ours.stream()
                        .map(term -> Printed.of(term.scaled().orElseThrow()))
                        .anyMatch(term -> term.isSharp() && !term.isZero()),
                "no term near " + FAR.get(0) + " has a digit");
        List<Term> theirs = other.terms(FAR, Audit.LOW, Term.Method.ASYMPTOTIC);
        Rough radius = Rough.of(theirs.get(0).radius().orElseThrow());
        verdicts.agree(claim, radius.times(Math.abs(c)), Rough.of(analysis.get("radius")), "the radius, c = " + c);
        for (int i = 0; i < FAR.size(); i++) {
            Rough expected = Rough.of(ours.get(i).scaled().orElseThrow()).times(constant);
            verdicts.agree(
                    claim,
                    Rough.of(theirs.get(i).scaled().orElseThrow()),
                    expected.times(i % 2 == 0 ? 1 : Math.signum(c)),
                    "term " + FAR.get(i) + ", c = " + c);
        }
    }
}
