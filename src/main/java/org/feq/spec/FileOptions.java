package org.feq.spec;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.feq.algebra.Rational;
import org.feq.run.Limits;
import org.feq.syntax.Span;
import org.feq.syntax.Statement;

/** The {@code title}, {@code digits} and {@code terms} lines of a file. */
public record FileOptions(Optional<String> title, OptionalInt digits, OptionalInt terms) {
    public static FileOptions of(List<Statement> statements) {
        Map<String, Span> seen = new HashMap<>();
        Optional<String> title = Optional.empty();
        OptionalInt digits = OptionalInt.empty();
        OptionalInt terms = OptionalInt.empty();
        for (Statement statement : statements) {
            if (statement instanceof Statement.Title given) {
                requireFirst(seen, "title", given.span());
                title = Optional.of(given.text());
            } else if (statement instanceof Statement.Setting setting) {
                requireFirst(seen, setting.name(), setting.span());
                if (setting.name().equals("digits")) {
                    digits = count(setting, Limits.DIGITS);
                } else {
                    terms = count(setting, Limits.TERMS);
                }
            }
        }
        return new FileOptions(title, digits, terms);
    }

    private static void requireFirst(Map<String, Span> seen, String name, Span span) {
        Span earlier = seen.put(name, span);
        if (earlier != null) {
            throw span.invalid("`" + name + "` is given twice", "remove this line, or line " + earlier.line());
        }
    }

    private static OptionalInt count(Statement.Setting setting, int limit) {
        Rational value = ConstantEvaluator.rational(setting.value());
        Span span = setting.value().span();
        String what = "the number of " + setting.name();
        if (!value.isInteger() || value.signum() <= 0) {
            throw span.invalid(what + " must be a positive whole number", "write, say, `" + setting.name() + " 10`");
        }
        if (value.compareTo(Rational.of(limit)) > 0) {
            throw span.pastLimit(what, limit, "ask for fewer");
        }
        return OptionalInt.of(value.numerator().intValueExact());
    }
}
