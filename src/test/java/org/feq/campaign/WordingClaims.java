package org.feq.campaign;

import static org.feq.campaign.StatedTheorem.NUMBER;
import static org.feq.campaign.StatedTheorem.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.feq.Feq;
import org.feq.Term;

/** What readers copy: the headline and the theorem of {@code analyze}, and its formula for the OEIS. */
record WordingClaims(Draw draw, Feq feq, JsonNode analysis, TaylorTerms exact, Verdicts verdicts) {
    private static final int DIGITS = 9;

    /** Small enough for the six digits of the headline's angles. */
    private static final int NEAR = 7;

    private static final int LONGEST_PERIOD = 16;

    void text() {
        String text = Command.text(draw.plain(), "analyze --terms 1 --at 20 --digits " + DIGITS);
        headline(StatedTheorem.oneLine(text.substring(0, text.indexOf("\n\n"))));
        StatedTheorem theorem = StatedTheorem.of(text);
        boolean pole = exact.all().headMap(0).values().stream().anyMatch(term -> !term.isZero());
        verdicts.require(Claim.WORDING, !pole || theorem.text().contains("0 < |z|"), "the theorem hides the pole at 0");
        verdicts.agree(Claim.WORDING, theorem.radius(), Rough.of(analysis.get("radius")), "q");
        long from =
                theorem.from().min(BigInteger.TEN.pow(15)).max(BigInteger.ONE).longValue();
        for (Term term : ExpansionClaims.enclose(feq, Audit.LOW, from, from + 100_000)) {
            long n = term.n().longValue();
            Rough scaled = n <= TaylorTerms.LAST
                    ? exact.scaled((int) n, theorem.radius())
                    : Rough.of(term.scaled().orElseThrow());
            Rough sum = theorem.sum(n);
            verdicts.agree(Claim.WORDING, scaled, sum.widen(theorem.bound(n)), "the worded theorem at " + n);
        }
    }

    private void headline(String line) {
        Matcher range =
                Pattern.compile("between (" + NUMBER + ") and (" + NUMBER + ")").matcher(line);
        if (range.find()) {
            for (JsonNode own : analysis.get("ranges")) {
                verdicts.require(
                        Claim.WORDING,
                        !Printed.of(own.get("minimum")).isBelow(Printed.ofExact(range.group(1)))
                                && !Printed.ofExact(range.group(2)).isBelow(Printed.of(own.get("maximum"))),
                        "K leaves the range of " + line);
            }
        } else if (line.startsWith("f_n ≈")) {
            Rough base = number(
                    StatedTheorem.find("· \\(?(" + NUMBER + ")\\)?\\^n", line).group(1));
            verdicts.agree(Claim.WORDING, base.times(Rough.of(analysis.get("radius"))), Rough.ONE.widen(1e-5), line);
            firstRipple(line);
        }
    }

    /** The first summand of the headline is, but for its powers of n, one mode or coefficient of a point. */
    private void firstRipple(String line) {
        Matcher ripple = StatedTheorem.find("≈ \\(?(" + NUMBER + ")( \\(-1\\)\\^n)?(?: cos\\(([^)]*)\\))?", line);
        double phase = ripple.group(2) == null ? 0 : Math.PI * NEAR;
        String angle = Objects.requireNonNullElse(ripple.group(3), "").replace(" ", "");
        for (Matcher part = Pattern.compile("(" + NUMBER + ")(lnn|n)?").matcher(angle); part.find(); ) {
            phase += number(part.group(1)).re()
                    * (part.group(2) == null ? 1 : part.group(2).equals("n") ? NEAR : Math.log(NEAR));
        }
        double size = number(ripple.group(1)).re();
        Rough stated = Rough.of(size * Math.cos(phase)).widen(1e-3 * Math.abs(size));
        verdicts.require(
                Claim.WORDING,
                new PrintedExpansion(analysis).ripples(NEAR).stream().anyMatch(stated::meets),
                "no point gives " + line);
    }

    /** A number with "..." is cut, not rounded, from a ball of the JSON or from a small multiple of one. */
    void oeis() {
        String entry = Command.text(draw.plain(), "analyze --format oeis --digits " + DIGITS);
        List<Rough> balls = analysis.findParents("mid").stream().map(Rough::of).toList();
        Matcher cut = Pattern.compile("(-?\\d+(?:\\.\\d+)?)\\.\\.\\.(?:\\*10\\^\\((-?\\d+)\\))?")
                .matcher(entry.substring(entry.indexOf("FORMULA")));
        while (cut.find()) {
            BigDecimal digits = new BigDecimal(cut.group(1) + "e" + Objects.requireNonNullElse(cut.group(2), "0"));
            double half = digits.ulp().doubleValue() / 2;
            Rough stated =
                    Rough.of(digits.doubleValue() + digits.signum() * half).widen(half);
            verdicts.require(
                    Claim.WORDING,
                    IntStream.rangeClosed(1, LONGEST_PERIOD)
                            .anyMatch(k -> balls.stream()
                                    .anyMatch(ball -> ball.times(k).meets(stated))),
                    "no ball begins with " + cut.group());
        }
    }
}
