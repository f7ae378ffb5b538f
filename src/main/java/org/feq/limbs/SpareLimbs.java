package org.feq.limbs;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The arrays of finished transforms, for the next ones of the same thread: new memory costs a third of a transform. They
 * are held weakly, so that no thread keeps them after its work.
 */
final class SpareLimbs {
    private static final ThreadLocal<WeakReference<SpareLimbs>> OF_THREAD =
            ThreadLocal.withInitial(() -> new WeakReference<>(null));

    private final int lanes;
    private final Deque<double[]> limbs = new ArrayDeque<>();

    private SpareLimbs(int lanes) {
        this.lanes = lanes;
    }

    static SpareLimbs of(int lanes) {
        SpareLimbs spare = OF_THREAD.get().get();
        if (spare == null || spare.lanes != lanes) {
            spare = new SpareLimbs(lanes);
            if (lanes > 1) {
                OF_THREAD.set(new WeakReference<>(spare));
            }
        }
        return spare;
    }

    /** So many arrays, with any content. */
    double[][] take(int count) {
        double[][] taken = new double[count][];
        for (int i = 0; i < count; i++) {
            taken[i] = limbs.isEmpty() ? LaneLoops.newLimb(lanes) : limbs.pop();
        }
        return taken;
    }

    /** Takes arrays back that nothing reads any more. */
    void keep(double[][] finished) {
        for (int i = finished.length - 1; i >= 0; i--) {
            limbs.push(finished[i]);
        }
    }
}
