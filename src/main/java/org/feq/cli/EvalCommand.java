package org.feq.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.feq.Feq;
import org.feq.Point;
import org.feq.Value;
import org.feq.error.InvalidInputException;
import org.feq.output.Text;
import org.feq.output.ValueOutput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code feq eval}. */
@Command(
        description = "Enclose f, K_r, Λ, Π, Ψ or T at points or on a grid.",
        customSynopsis = "feq eval [OPTIONS] SPEC FUNCTION [POINT...]",
        footer = {
            "  feq eval specs/2-3-trees.feq f 1/2 0.3+0.4i",
            "  feq eval specs/2-3-trees.feq K2 --grid 0:1:101 --format csv",
            "  feq eval specs/2-3-trees.feq f --grid -1-i:1+i:21x21 --digits 10"
        })
final class EvalCommand extends Action {
    private static final Pattern PERIODIC = Pattern.compile("k_?(\\d+)");
    private static final Map<String, Value.Function> FUNCTIONS = Map.of(
            "f", Value.Function.F,
            "lambda", Value.Function.LAMBDA,
            "λ", Value.Function.LAMBDA,
            "pi", Value.Function.PI,
            "π", Value.Function.PI,
            "psi", Value.Function.PSI,
            "ψ", Value.Function.PSI,
            "t", Value.Function.T);
    private static final String NAMES = "f, K1, K2, ..., Lambda, Pi, Psi or T";

    @Parameters(
            paramLabel = "ARGUMENT",
            description = "SPEC, unless -e is given; then " + NAMES + "; then points such as 1/3 or 0.3-0.2i.")
    List<String> words = new ArrayList<>();

    @Mixin
    SpecOptions spec = new SpecOptions();

    @Option(
            names = "--grid",
            paramLabel = "FROM:TO:COUNT",
            description = "Points on a segment; with a COUNT such as 21x11, on the rectangle with these corners.")
    @Nullable
    String grid;

    @Option(
            names = "--residue",
            paramLabel = "J",
            description = "For K_r with several dominant points: the class of n (default: 0).")
    @Nullable
    String residue;

    @Mixin
    DigitsOption digits = new DigitsOption();

    @Mixin
    TabularOption format = new TabularOption();

    @Mixin
    OutputOption output = new OutputOption();

    @Override
    int run(Invocation invocation) throws IOException {
        format.check();
        // Unknown options arrive here, because a point may start with a minus.
        for (String word : words) {
            if (word.startsWith("--")) {
                throw new InvalidInputException(
                        "unknown option `" + Text.harmless(word) + "`\nhelp: see `feq eval --help`");
            }
        }
        int first = spec.text == null ? 1 : 0;
        if (words.size() <= first + (grid == null ? 1 : 0)) {
            throw new InvalidInputException("eval needs an equation, a function, and a point or --grid"
                    + "\nhelp: as in `feq eval trees.feq K1 0`");
        }
        Feq feq = spec.load(first == 1 ? words.get(0) : null, invocation);
        String name = words.get(first);
        List<Point> listed = words.stream().skip(first + 1L).map(Point::parse).toList();
        List<Point> points = new ArrayList<>(listed);
        points.addAll(grid == null ? List.of() : Arguments.grid(grid));
        return output.write(invocation, out -> {
            List<Value> values = evaluate(feq, name, points);
            report(values, listed.size(), name, invocation);
            ValueOutput result = new ValueOutput(name, values, feq.notes());
            return format.write(result, out, invocation);
        });
    }

    private List<Value> evaluate(Feq feq, String name, List<Point> points) {
        String key = name.equals(feq.functionName()) && !name.equals("T") ? "f" : name.toLowerCase(Locale.ROOT);
        Matcher periodic = PERIODIC.matcher(key);
        if (periodic.matches()) {
            int order = Arguments.count("the r of K_r", periodic.group(1), 1);
            return feq.periodic(order, Arguments.count("--residue", residue, 0), points, digits.of(feq));
        }
        Value.Function function = FUNCTIONS.get(key);
        if (function == null) {
            throw new InvalidInputException("unknown function `" + Text.harmless(name) + "`\nhelp: choose " + NAMES);
        }
        if (residue != null) {
            throw new InvalidInputException("--residue applies only to K_r\nhelp: leave it out");
        }
        return feq.evaluate(function, points, digits.of(feq));
    }

    /** A listed point outside the domain is an error, and so is a whole grid outside it; else it is a warning. */
    private static void report(List<Value> values, int listed, String name, Invocation invocation) {
        boolean none = values.stream().allMatch(value -> value.value().isEmpty());
        List<String> warnings = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            Value value = values.get(i);
            String where = name + (value.value().isEmpty() ? " has no value at " : " at ") + value.point() + ": ";
            if (value.value().isEmpty() && (i < listed || none)) {
                throw new InvalidInputException(where + value.problem().orElseThrow());
            }
            value.problem().ifPresent(problem -> warnings.add(where + problem));
        }
        invocation.warn(warnings);
    }
}
