package org.feq.run;

import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.feq.error.CancelledException;
import org.feq.error.OutsideMethodException;
import org.jspecify.annotations.Nullable;

/** A value that is computed once, on first use. A refusal is kept too; an interrupted attempt is not. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> source;
    private final ReentrantLock lock = new ReentrantLock();
    private @Nullable T value;
    private @Nullable OutsideMethodException refusal;

    public Lazy(Supplier<T> source) {
        this.source = source;
    }

    @Override
    public T get() {
        try {
            lock.lockInterruptibly();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancelledException();
        }
        try {
            if (refusal != null) {
                throw refusal;
            }
            if (value == null) {
                value = source.get();
            }
            return value;
        } catch (OutsideMethodException e) {
            refusal = e;
            throw e;
        } finally {
            lock.unlock();
        }
    }
}
