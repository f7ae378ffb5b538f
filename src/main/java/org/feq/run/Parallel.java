package org.feq.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Runs independent tasks on all cores. Results, and the failure that is rethrown (that of the lowest index), do not
 * depend on the number of cores. No thread outlives the call, and nested calls run in place.
 */
public final class Parallel {
    private static final ThreadLocal<Boolean> INSIDE = ThreadLocal.withInitial(() -> false);

    private final int count;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private int failedIndex = Integer.MAX_VALUE;
    private @Nullable Throwable failure;

    private Parallel(int count, IntConsumer task) {
        this.count = count;
        this.task = task;
    }

    /** Runs task(0) … task(count − 1). */
    public static void forEach(int count, IntConsumer task) {
        int threads = Math.min(count, Runtime.getRuntime().availableProcessors());
        if (threads > 1 && !INSIDE.get()) {
            new Parallel(count, task).run(threads);
            return;
        }
        for (int index = 0; index < count; index++) {
            Interruption.check();
            task.accept(index);
        }
    }

    /** The values task(0) … task(count − 1). */
    public static <T> List<T> map(int count, IntFunction<T> task) {
        return map(count, task, "", Progress.NONE);
    }

    /** The values task(0) … task(count − 1), reporting each as one unit of the stage. */
    public static <T> List<T> map(int count, IntFunction<T> task, String stage, Progress progress) {
        AtomicReferenceArray<T> slots = new AtomicReferenceArray<>(count);
        int[] done = {0};
        progress.update(stage, 0, count);
        forEach(count, index -> {
            slots.set(index, task.apply(index));
            synchronized (done) {
                progress.update(stage, ++done[0], count);
            }
        });
        List<T> results = new ArrayList<>(count);
        for (int index = 0; index < count; index++) {
            results.add(slots.get(index));
        }
        return results;
    }

    private void run(int threads) {
        List<Thread> workers = new ArrayList<>();
        for (int i = 1; i < threads; i++) {
            Thread worker = new Thread(this::work, "feq-worker");
            worker.setDaemon(true);
            worker.start();
            workers.add(worker);
        }
        work();
        awaitAll(workers);
        Interruption.check();
        rethrowFailure();
    }

    private void work() {
        INSIDE.set(true);
        for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
            try {
                Interruption.check();
                task.accept(index);
            } catch (RuntimeException | Error e) {
                fail(index, e);
            }
        }
        INSIDE.remove();
    }

    private static void awaitAll(List<Thread> workers) {
        boolean interrupted = false;
        for (Thread worker : workers) {
            while (worker.isAlive()) {
                try {
                    worker.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                    workers.forEach(Thread::interrupt);
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void fail(int index, Throwable cause) {
        next.set(count);
        if (index < failedIndex) {
            failedIndex = index;
            failure = cause;
        }
    }

    private synchronized void rethrowFailure() {
        if (failure instanceof RuntimeException e) {
            throw e;
        }
        if (failure instanceof Error e) {
            throw e;
        }
    }
}
