package org.feq.spec;

import java.util.HashMap;
import java.util.Map;
import org.feq.equation.Expr;

/** The real numbers that {@code --set} gives to parameters, or puts in place of numeric {@code let}s, by name. */
public record Settings(Map<String, Expr> values) {
    public static final Settings NONE = new Settings(Map.of());

    public Settings {
        values = Map.copyOf(values);
    }

    /** Reads texts such as 1/5, 0.3 or 1/sqrt(2). */
    public static Settings of(Map<String, String> texts) {
        Map<String, Expr> values = new HashMap<>();
        texts.forEach((name, text) ->
                values.put(name, ConstantEvaluator.number(NumberParser.formula("the value of " + name, text))));
        return new Settings(values);
    }
}
