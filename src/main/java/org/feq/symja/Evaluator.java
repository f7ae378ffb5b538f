package org.feq.symja;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Supplier;
import org.feq.run.Interruption;
import org.feq.run.Trace;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** A silent engine for one task on one thread. It gives up after a count of steps, which is the same everywhere. */
final class Evaluator extends EvalEngine {
    private static final long serialVersionUID = 1;
    private static final int DEPTH = 256;
    private static final int REWRITINGS = 1000;

    private long stepsLeft;

    private Evaluator(long steps, PrintStream nowhere) {
        super("", DEPTH, REWRITINGS, nowhere, nowhere, false);
        this.stepsLeft = steps;
        setQuietMode(true);
    }

    /** The result of a task, or nothing if Symja fails, needs more steps, or answers with what feq cannot hold. */
    static <T> Optional<T> attempt(String name, long steps, Supplier<T> task) {
        Symja.await();
        Evaluator engine =
                new Evaluator(steps, new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        EvalEngine.set(engine);
        try {
            T result = task.get();
            // Symja catches some of its own stops, and goes on with a part unevaluated.
            if (engine.stepsLeft >= 0) {
                return Optional.of(result);
            }
        } catch (RuntimeException | StackOverflowError | NoClassDefFoundError e) {
            Trace.note("Symja gave up %s: %s", name, e.getClass().getSimpleName());
        } finally {
            EvalEngine.remove();
            Interruption.check();
        }
        return Optional.empty();
    }

    /** Evaluates within a task. */
    static IExpr value(IExpr e) {
        return EvalEngine.get().evaluate(e);
    }

    @Override
    public IExpr evalRules(ISymbol head, IAST call) {
        if (--stepsLeft < 0) {
            stopRequest();
        }
        return super.evalRules(head, call);
    }
}
