package org.feq.campaign;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.EnumMap;
import java.util.Map;
import org.feq.Feq;
import org.feq.Term;
import org.feq.error.CancelledException;
import org.feq.error.LimitExceededException;
import org.feq.error.OutsideMethodException;

/** Counts how many random polynomials Q with signs get a sharp far term of f(z) = z + f(Q(z)). */
public final class Survey {
    private static final int DIGITS = 8;
    private static final BigInteger INDEX = BigInteger.TEN.pow(30);

    /** What became of one polynomial. */
    enum Outcome {
        SHARP,
        TOO_WIDE,
        REFUSED,
        PAST_LIMIT,
        PAST_TIME,
        FAULT
    }

    /** The reason is empty if the term is sharp. */
    record Answer(Outcome outcome, String reason) {}

    private Survey() {}

    /** The arguments are the first seed, the count, and the seconds after which a polynomial is given up. */
    public static void main(String[] arguments) throws InterruptedException {
        if (arguments.length != 3) {
            System.err.println("usage: Survey FIRST_SEED COUNT SECONDS");
            System.exit(2);
        }
        long first = Long.parseLong(arguments[0]);
        Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println(counts)));
        for (long seed = first; seed < first + Long.parseLong(arguments[1]); seed++) {
            long start = System.nanoTime();
            String equation = Draws.surveyed(seed).plain();
            Answer answer = ask(equation, Long.parseLong(arguments[2]));
            counts.merge(answer.outcome, 1, Integer::sum);
            System.out.printf("%d %s %.1f s: %s%n", seed, answer.outcome, (System.nanoTime() - start) / 1e9, equation);
            answer.reason.lines().limit(1).forEach(line -> System.out.println("  " + line));
        }
        System.exit(counts.containsKey(Outcome.FAULT) ? 1 : 0);
    }

    static Answer ask(String equation, long seconds) throws InterruptedException {
        return Deadline.within(seconds, () -> ask(equation), fault -> new Answer(Outcome.FAULT, fault.toString()));
    }

    private static Answer ask(String equation) {
        try {
            Term term = Feq.parse(equation).term(INDEX, DIGITS, Term.Method.AUTO);
            Printed value = Printed.of(term.value());
            BigDecimal allowed = value.mid().abs().scaleByPowerOfTen(-DIGITS);
            return value.rad().compareTo(allowed) <= 0
                    ? new Answer(Outcome.SHARP, "")
                    : new Answer(Outcome.TOO_WIDE, term.warning().orElse(value.toString()));
        } catch (OutsideMethodException refusal) {
            return new Answer(Outcome.REFUSED, String.valueOf(refusal.getMessage()));
        } catch (LimitExceededException limit) {
            return new Answer(Outcome.PAST_LIMIT, String.valueOf(limit.getMessage()));
        } catch (CancelledException cancelled) {
            return new Answer(Outcome.PAST_TIME, "");
        }
    }
}
