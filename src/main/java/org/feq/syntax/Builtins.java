package org.feq.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The names of the functions and constants that need no definition. */
public final class Builtins {
    /** Each function under its plain name. */
    public static final List<String> FUNCTIONS = List.of(
            "exp", "log", "sqrt", "cbrt", "sin", "cos", "tan", "cot", "sec", "csc", "sinh", "cosh", "tanh", "coth",
            "sech", "csch", "asin", "atan", "asinh", "atanh");

    private Builtins() {}

    /** The plain name for any spelling: asin for ArcSin, log for ln. */
    public static String plainName(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return switch (lower) {
            case "ln" -> "log";
            case "cosec" -> "csc";
            case "arsinh", "artanh" -> "a" + lower.substring(2);
            default -> lower.startsWith("arc") ? "a" + lower.substring(3) : lower;
        };
    }

    /** "pi" or "e" for any spelling of these constants. A name that a file defines keeps the file's meaning. */
    public static Optional<String> constant(String name) {
        return switch (name) {
            case "pi", "Pi", "PI", "π", "%pi" -> Optional.of("pi");
            case "e", "E", "%e" -> Optional.of("e");
            default -> Optional.empty();
        };
    }

    public static boolean isFunction(String name) {
        return FUNCTIONS.contains(plainName(name));
    }
}
