package org.feq.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.feq.Feq;
import org.feq.Term;
import org.feq.Value;
import org.feq.error.OutsideMethodException;

/** Another spelling of the equation, and a rescaled z, give the same results. */
record VariantClaims(Draw draw, Feq feq, JsonNode analysis, TaylorTerms exact, Verdicts verdicts) {
    private static final int COMPARED_TERMS = 20;

    /** An even and an odd index that no exact term reaches. */
    private static final List<BigInteger> FAR =
            List.of(BigInteger.TEN.pow(20), BigInteger.TEN.pow(20).add(BigInteger.ONE));

    void spelling() {
        new TaylorTerms(draw.disguised(), COMPARED_TERMS)
                .all()
                .forEach((n, term) ->
                        verdicts.agree(Claim.SPELLING, term, exact.all().get(n), "term " + n));
        Feq other = Feq.parse(draw.disguised());
        double radius = Estimate.of(analysis.get("radius")).re();
        new FunctionClaims(draw, other, verdicts).solution(exact, radius, true, Claim.SPELLING);
        try {
            farTerms(other, Estimate.ONE, 1, Claim.SPELLING);
        } catch (OutsideMethodException refusal) {
            verdicts.require(Claim.SPELLING, false, "only the other spelling is refused: " + refusal.getMessage());
            return;
        }
        if (analysis.has("modes")) {
            List<Value> plain = feq.evaluate(Value.Function.PI, FunctionClaims.FAR, Trial.LOW);
            List<Value> disguised = other.evaluate(Value.Function.PI, FunctionClaims.FAR, Trial.LOW);
            for (int i = 0; i < plain.size(); i++) {
                verdicts.agree(
                        Claim.SPELLING,
                        FunctionClaims.estimate(disguised.get(i)),
                        FunctionClaims.estimate(plain.get(i)),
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
        Estimate scale = Estimate.of(c.doubleValue());
        Estimate constant = draw.a().plain().equals("0")
                ? first.getValue()
                        .estimate()
                        .over(exact.all().get(first.getKey()).estimate().times(scale.pow(first.getKey())))
                : Estimate.ONE;
        terms.all()
                .forEach((n, term) -> verdicts.agree(
                        Claim.RESCALING,
                        term.estimate(),
                        exact.all().get(n).estimate().times(scale.pow(n)).times(constant),
                        "term " + n + " of " + equation));
        farTerms(Feq.parse(equation), constant, c.doubleValue(), Claim.RESCALING);
    }

    private void farTerms(Feq other, Estimate constant, double c, Claim claim) {
        List<Term> theirs = other.terms(FAR, Trial.LOW, Term.Method.ASYMPTOTIC);
        List<Term> ours = feq.terms(FAR, Trial.LOW, Term.Method.ASYMPTOTIC);
        Estimate radius = Estimate.of(theirs.get(0).radius().orElseThrow());
        verdicts.agree(claim, radius.times(Math.abs(c)), Estimate.of(analysis.get("radius")), "the radius, c = " + c);
        for (int i = 0; i < FAR.size(); i++) {
            Estimate expected = Estimate.of(ours.get(i).scaled().orElseThrow()).times(constant);
            verdicts.agree(
                    claim,
                    Estimate.of(theirs.get(i).scaled().orElseThrow()),
                    expected.times(i == 0 ? 1 : Math.signum(c)),
                    "term " + FAR.get(i) + ", c = " + c);
        }
    }
}
