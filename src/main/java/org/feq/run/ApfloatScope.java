package org.feq.run;

import java.util.function.Supplier;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatContext;
import org.apfloat.ApfloatInterruptedException;
import org.apfloat.ApfloatMath;
import org.feq.error.CancelledException;

/**
 * The one way into apfloat. Left alone, apfloat writes long numbers to files in the working folder, starts threads, and
 * answers an interrupt by clearing the flag and throwing its own exception.
 */
public final class ApfloatScope {
    private static boolean loaded;

    private ApfloatScope() {}

    /**
     * Does the work in radix 10, in memory and on this thread, and turns an interrupt into {@link CancelledException}. The
     * settings are a copy that belongs to the thread while the work lasts, so each task of {@link Parallel} needs a call.
     */
    public static <T> T call(Supplier<T> work) {
        load();
        Interruption.check();
        ApfloatContext before = ApfloatContext.getThreadContext();
        ApfloatContext own = (ApfloatContext) (before == null ? ApfloatContext.getGlobalContext() : before).clone();
        own.setDefaultRadix(10);
        own.setMemoryThreshold(Long.MAX_VALUE);
        own.setMaxMemoryBlockSize(Long.MAX_VALUE / 2);
        own.setNumberOfProcessors(1);
        ApfloatContext.setThreadContext(own);
        try {
            return work.get();
        } catch (ApfloatInterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancelledException();
        } finally {
            if (before == null) {
                ApfloatContext.removeThreadContext();
            } else {
                ApfloatContext.setThreadContext(before);
            }
        }
    }

    /**
     * apfloat's static initialisers throw if their thread is interrupted, and the classes then stay unusable for the host
     * program too. So they run on a thread that nobody interrupts.
     */
    private static synchronized void load() {
        if (loaded) {
            return;
        }
        Thread loader = new Thread(() -> ApfloatMath.abs(new Apfloat(1)), "feq-apfloat");
        loader.start();
        boolean interrupted = false;
        while (loader.isAlive()) {
            try {
                loader.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        loaded = true;
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
