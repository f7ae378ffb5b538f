package org.feq.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.feq.Point;
import org.feq.error.InvalidInputException;
import org.feq.error.LimitExceededException;
import org.feq.output.Text;
import org.feq.run.Limits;
import org.feq.spec.NumberParser;
import org.jspecify.annotations.Nullable;

/** Reads the values of options. */
final class Arguments {
    private static final Pattern GRID = Pattern.compile("([^:]+):([^:]+):([^:x]+)(?:x([^:x]+))?");

    private Arguments() {}

    /** A whole number such as 50 or 1e4; the fallback if the option is absent. */
    static int count(String option, @Nullable String text, int fallback) {
        return text == null ? fallback : small(option, NumberParser.parseIndex(option, text));
    }

    /** The same, perhaps with a minus sign. */
    static int signed(String option, String text) {
        return text.startsWith("-") ? -count(option, text.substring(1), 0) : count(option, text, 0);
    }

    static int small(String option, BigInteger value) {
        if (value.bitLength() >= Integer.SIZE) {
            throw new LimitExceededException(
                    option + " is above " + Integer.MAX_VALUE + ", far past its limit\nhelp: see docs/limits.md");
        }
        return value.intValue();
    }

    /** Indices and ranges, such as {@code 10,10^6..10^6+5,100..1000..100}. */
    static List<BigInteger> indices(String option, List<String> texts) {
        List<BigInteger> indices = new ArrayList<>();
        for (String item : String.join(",", texts).split(",", -1)) {
            if (item.matches("0\\d\\d") && !indices.isEmpty()) {
                throw new InvalidInputException("a comma in " + option
                        + " separates indices, and cannot group digits\nhelp: write 1000000 or 1e6");
            }
            String[] parts = item.split("\\.\\.", 3);
            BigInteger first = NumberParser.parseIndex(option, parts[0]);
            BigInteger last = parts.length > 1 ? NumberParser.parseIndex(option, parts[1]) : first;
            BigInteger step = parts.length > 2 ? NumberParser.parseIndex(option, parts[2]) : BigInteger.ONE;
            if (last.compareTo(first) < 0 || step.signum() == 0) {
                throw new InvalidInputException("the range `" + Text.harmless(item) + "` of " + option
                        + " does not rise\nhelp: write FIRST..LAST or FIRST..LAST..STEP");
            }
            if (last.subtract(first).divide(step).compareTo(BigInteger.valueOf(Limits.POINTS - indices.size())) >= 0) {
                throw new LimitExceededException(
                        "the number of indices in " + option + " is past the limit of " + Limits.POINTS);
            }
            for (BigInteger n = first; n.compareTo(last) <= 0; n = n.add(step)) {
                indices.add(n);
            }
        }
        return indices;
    }

    /** The points of FROM:TO:COUNT, or of FROM:TO:COLUMNSxROWS. */
    static List<Point> grid(String text) {
        Matcher parts = GRID.matcher(text);
        if (!parts.matches()) {
            throw new InvalidInputException(
                    "--grid cannot be `" + Text.harmless(text) + "`\nhelp: write 0:1:101, or -1-i:1+i:21x21");
        }
        Point from = Point.parse(parts.group(1));
        Point to = Point.parse(parts.group(2));
        int count = count("--grid", parts.group(3), 0);
        return parts.group(4) == null
                ? Point.segment(from, to, count)
                : Point.rectangle(from, to, count, count("--grid", parts.group(4), 0));
    }

    /** One of the allowed words, in any case; the first if the option is absent. */
    static String choice(String option, @Nullable String text, String... allowed) {
        String word = text == null ? allowed[0] : text.toLowerCase(Locale.ROOT);
        if (!List.of(allowed).contains(word)) {
            throw new InvalidInputException(option + " cannot be `" + Text.harmless(word)
                    + "` here\nhelp: choose one of " + String.join(", ", allowed));
        }
        return word;
    }
}
