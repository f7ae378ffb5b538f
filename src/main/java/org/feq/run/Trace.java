package org.feq.run;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells a listener what was tried and why. The listener belongs to a thread and to the workers that it starts. */
public final class Trace {
    private static final InheritableThreadLocal<@Nullable Consumer<String>> LISTENER = new InheritableThreadLocal<>();

    private Trace() {}

    /** Does the work while the listener receives its lines, perhaps from several threads at once. */
    public static <T> T to(Consumer<String> listener, Supplier<T> work) {
        Consumer<String> before = LISTENER.get();
        LISTENER.set(listener);
        try {
            return work.get();
        } finally {
            LISTENER.set(before);
        }
    }

    /** One line, in the notation of {@link String#format}. */
    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
    public static void note(String format, Object... values) {
        Consumer<String> listener = LISTENER.get();
        if (listener != null) {
            listener.accept(String.format(Locale.ROOT, format, values));
        }
    }

    /** Does one stage of the work, and tells its time. */
    public static <T> T stage(String name, Supplier<T> work) {
        long start = System.nanoTime();
        try {
            return work.get();
        } finally {
            note("%s took %.2f s", name, (System.nanoTime() - start) / 1e9);
        }
    }
}
