package org.feq.campaign;

import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.feq.campaign.Audit.Outcome;
import org.feq.campaign.Draws.Kind;

/**
 * Checks every printed claim on seeded random equations, through the public API and the commands' JSON alone.
 * docs/testing.md lists the claims.
 */
public final class Campaign {
    /** An equation with what became of it. */
    record Result(long seed, Outcome outcome, Verdicts verdicts) {}

    private final List<Result> results = new CopyOnWriteArrayList<>();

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
        Audit audit = new Audit(Draws.of(seed), seed);
        Outcome outcome = Deadline.within(seconds, audit::run, fault -> {
            audit.verdicts().fault(Claim.COMMANDS, fault);
            return Outcome.REFUSED;
        });
        Result result = new Result(seed, outcome, audit.verdicts());
        results.add(result);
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
        return count(result -> result.verdicts.held().contains(claim));
    }

    /** Two tables in Markdown, which count equations. */
    private void printCounts(PrintStream out) {
        out.printf("%n%d equations%n%n| Class |", results.size());
        Stream.of(Outcome.values()).forEach(outcome -> out.print(" " + outcome + " |"));
        out.printf(" with a failure |%n|---|---|%s%n", "---|".repeat(Outcome.values().length));
        for (Kind kind : Kind.values()) {
            Predicate<Result> drawn = result -> Kind.of(result.seed) == kind;
            out.print("| " + kind + " |");
            for (Outcome outcome : Outcome.values()) {
                out.print(" " + count(drawn.and(result -> result.outcome == outcome)) + " |");
            }
            out.println(
                    " " + count(drawn.and(result -> !result.verdicts.failures().isEmpty())) + " |");
        }
        out.printf("%n| Claim | held | refused | failed |%n|---|---|---|---|%n");
        for (Claim claim : Claim.values()) {
            out.printf(
                    "| %s | %d | %d | %d |%n",
                    claim,
                    held(claim),
                    count(result -> result.verdicts.refusals().containsKey(claim)),
                    count(result -> result.verdicts.failures().containsKey(claim)));
        }
    }

    private long count(Predicate<Result> property) {
        return results.stream().filter(property).count();
    }
}
