package org.feq.symja;

import edu.jas.kern.PreemptStatus;
import java.util.Properties;
import java.util.function.Supplier;
import org.apfloat.ApfloatContext;
import org.feq.error.CancelledException;
import org.feq.run.Trace;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;

/**
 * Starts Symja, once and on first use. An interrupt would leave its classes broken for good, so it starts on a thread
 * of its own, which nothing interrupts and which ends by itself.
 */
public final class Symja {
    private static @Nullable Thread starter;
    private static volatile @Nullable String failure;

    private Symja() {}

    /** Does work that will need Symja while Symja starts. Unless it is interrupted, it ends after the start has. */
    public static <T> T startingBeside(Supplier<T> work) {
        Thread thread = starter();
        try {
            return work.get();
        } finally {
            join(thread);
        }
    }

    /** Whether anything in this process has asked for Symja. */
    public static synchronized boolean isStarted() {
        return starter != null;
    }

    /** Returns when Symja is ready. No class of Symja may be used before. */
    static void await() {
        join(starter());
        if (failure != null) {
            throw new IllegalStateException("Symja did not start: " + failure);
        }
    }

    private static synchronized Thread starter() {
        if (starter == null) {
            starter = new Thread(Symja::start, "feq-symja");
            starter.setDaemon(true);
            starter.start();
        }
        return starter;
    }

    private static void join(Thread thread) {
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancelledException();
        }
    }

    /** Symja shrinks apfloat's context, so it is given one to spoil; and it makes JAS deaf to interrupts. */
    private static void start() {
        try {
            QuietLogging.startLog4j();
            QuietLogging.startSlf4j();
            ApfloatContext.setThreadContext(new ApfloatContext(new Properties()));
            Config.JAS_NO_THREADS = true;
            Config.FUZZY_PARSER = true;
            long begun = System.nanoTime();
            F.await();
            Trace.note("starting Symja took %.2f s", (System.nanoTime() - begun) / 1e9);
            PreemptStatus.setAllow();
            EvalEngine.remove();
        } catch (InterruptedException | RuntimeException | LinkageError | VirtualMachineError e) {
            failure = e.toString();
        } finally {
            ApfloatContext.removeThreadContext();
        }
    }
}
