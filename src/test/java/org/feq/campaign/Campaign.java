package org.feq.campaign;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.feq.campaign.Draws.Kind;
import org.feq.campaign.Trial.Outcome;

/**
 * Checks every printed claim on seeded random equations, through the public API and the commands' JSON alone.
 * docs/testing.md lists the claims.
 */
public final class Campaign {
    /** An equation with what became of it. */
    record Result(long seed, Outcome outcome, Verdicts verdicts) {}

    private final List<Result> results = new ArrayList<>();

    /** The arguments are the first seed, the count, and the seconds after which an equation is given up. */
    public static void main(String[] arguments) throws InterruptedException {
        if (arguments.length < 3) {
            System.err.println("usage: Campaign FIRST_SEED COUNT SECONDS [CLASS...]");
            System.exit(2);
        }
        List<Kind> kinds = Stream.of(arguments).skip(3).map(Kind::valueOf).toList();
        long[] seeds = LongStream.iterate(Long.parseLong(arguments[0]), seed -> seed + 1)
                .filter(seed -> kinds.isEmpty() || kinds.contains(Kind.of(seed)))
                .limit(Long.parseLong(arguments[1]))
                .toArray();
        Campaign campaign = new Campaign();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> campaign.printCounts(System.out)));
        for (long seed : seeds) {
            long start = System.nanoTime();
            Result result = campaign.run(seed, Long.parseLong(arguments[2]));
            System.out.printf(
                    "%d %s %s %.1f s: %s%n",
                    seed,
                    Kind.of(seed),
                    result.outcome,
                    (System.nanoTime() - start) / 1e9,
                    Draws.of(seed).plain());
            result.verdicts.refusals().forEach((claim, why) -> System.out.println("  refused " + claim + ": " + why));
            failures(result).forEach(System.out::println);
        }
        System.exit(campaign.failures().isEmpty() ? 0 : 1);
    }

    Result run(long seed, long seconds) throws InterruptedException {
        Trial trial = new Trial(Draws.of(seed), seed);
        FutureTask<Outcome> task = new FutureTask<>(trial::run);
        Thread thread = new Thread(null, task, "equation " + seed, 1 << 26);
        thread.start();
        thread.join(1000 * seconds);
        thread.interrupt();
        Outcome outcome = Outcome.REFUSED;
        try {
            outcome = task.get();
        } catch (ExecutionException fault) {
            trial.verdicts().require(Claim.COMMANDS, false, String.valueOf(fault.getCause()));
        }
        Result result = new Result(seed, outcome, trial.verdicts());
        synchronized (results) {
            results.add(result);
        }
        return result;
    }

    List<String> failures() {
        return results.stream().flatMap(Campaign::failures).toList();
    }

    private static Stream<String> failures(Result result) {
        Draw draw = Draws.of(result.seed);
        return result.verdicts.failures().entrySet().stream()
                .map(failure -> "FAILED seed %d %s: %s%n    %s"
                        .formatted(
                                result.seed,
                                failure.getKey(),
                                failure.getValue(),
                                failure.getKey() == Claim.SPELLING ? draw.disguised() : draw.plain()));
    }

    long held(Claim claim) {
        return results.stream()
                .filter(result -> result.verdicts.held().contains(claim))
                .count();
    }

    /** Two tables in Markdown, which count equations. */
    private void printCounts(PrintStream out) {
        synchronized (results) {
            Map<Kind, int[]> counts = new EnumMap<>(Kind.class);
            int failed = Outcome.values().length;
            for (Result result : results) {
                int[] row = counts.computeIfAbsent(Kind.of(result.seed), kind -> new int[failed + 1]);
                row[result.outcome.ordinal()]++;
                row[failed] += result.verdicts.failures().isEmpty() ? 0 : 1;
            }
            out.printf("%n%d equations%n%n| Class |", results.size());
            Stream.of(Outcome.values()).forEach(outcome -> out.print(" " + outcome + " |"));
            out.printf(" with a failure |%n|---|%s%n", "---|".repeat(failed + 1));
            counts.forEach((kind, row) -> {
                out.print("| " + kind + " |");
                for (int count : row) {
                    out.print(" " + count + " |");
                }
                out.println();
            });
            out.printf("%n| Claim | held | refused | failed |%n|---|---|---|---|%n");
            for (Claim claim : Claim.values()) {
                out.printf(
                        "| %s | %d | %d | %d |%n",
                        claim,
                        held(claim),
                        results.stream()
                                .filter(result -> result.verdicts.refusals().containsKey(claim))
                                .count(),
                        results.stream()
                                .filter(result -> result.verdicts.failures().containsKey(claim))
                                .count());
            }
        }
    }
}
