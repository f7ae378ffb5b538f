package org.feq.campaign;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;

/** Runs work on one equation in a thread of its own, which is interrupted when its time is up. */
final class Deadline {
    private Deadline() {}

    /** The result of the work, or what stands for it if the work throws. */
    static <T> T within(long seconds, Callable<T> work, Function<Throwable, T> onFault) throws InterruptedException {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(null, task, "equation", 1 << 26);
        thread.start();
        thread.join(1000 * seconds);
        thread.interrupt();
        try {
            return task.get();
        } catch (ExecutionException fault) {
            return onFault.apply(fault.getCause());
        }
    }
}
