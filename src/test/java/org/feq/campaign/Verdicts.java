package org.feq.campaign;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What became of the claims about one equation. */
final class Verdicts {
    private static final double SHARP = 1e-3;

    private final Set<Claim> held = EnumSet.noneOf(Claim.class);
    private final Map<Claim, String> failures = new EnumMap<>(Claim.class);
    private final Map<Claim, String> refusals = new EnumMap<>(Claim.class);

    /** The kinds that passed a comparison which was sharp enough to fail, and failed none. */
    Set<Claim> held() {
        Set<Claim> result = EnumSet.copyOf(held);
        result.removeAll(failures.keySet());
        return result;
    }

    /** The first failure of each kind. */
    Map<Claim, String> failures() {
        return failures;
    }

    /** The first request of each kind that feq refused. */
    Map<Claim, String> refusals() {
        return refusals;
    }

    void refused(Claim claim, String message) {
        refusals.putIfAbsent(claim, message.lines().findFirst().orElse(""));
    }

    void fault(Claim claim, Throwable fault) {
        require(
                claim,
                false,
                fault + " at " + Stream.of(fault.getStackTrace()).limit(3).toList());
    }

    void require(Claim claim, boolean holds, String what) {
        record(claim, holds, true, what);
    }

    void agree(Claim claim, Printed a, Printed b, String what) {
        boolean holds = a.overlaps(b);
        record(claim, holds, a.isSharp() && b.isSharp() && !a.isZero(), holds ? "" : what + ": " + a + " and " + b);
    }

    void agree(Claim claim, Rough a, Rough b, String what) {
        boolean holds = a.meets(b);
        record(claim, holds, a.error() + b.error() < SHARP * a.size(), holds ? "" : what + ": " + a + " and " + b);
    }

    void atMost(Claim claim, Rough x, double bound, String what) {
        boolean holds = x.meets(Rough.ZERO.widen(bound));
        record(claim, holds, x.error() < bound, holds ? "" : what + ": " + x + " exceeds " + bound);
    }

    private void record(Claim claim, boolean holds, boolean sharp, String failure) {
        if (!holds) {
            failures.putIfAbsent(claim, failure);
        } else if (sharp) {
            held.add(claim);
        }
    }
}
