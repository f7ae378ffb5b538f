package org.feq.output.report;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.feq.Analysis;
import org.feq.Enclosure;
import org.feq.Feq;
import org.feq.error.InvalidInputException;
import org.feq.error.OutsideMethodException;
import org.feq.output.Text;
import org.feq.output.math.MethodSymbols;
import org.feq.output.math.ShortDecimals;
import org.feq.run.Lazy;

/** The plots of an equation, by name. Each is computed when it is first needed, and drawn once in each format. */
public final class Figures {
    /** The formats, as the extensions of their files. */
    public static final List<String> FORMATS = List.of("svg", "tex", "csv");

    /** The highest r of a K_r or an A_r that is shown. */
    static final int MOST_ORDERS = 6;

    private static final int LAST_WITHOUT_EXPANSION = 300;
    private static final int SIZE_DIGITS = 6;

    private final Map<String, Supplier<Plot>> plots = new LinkedHashMap<>();
    private final Map<String, String> drawings = new HashMap<>();

    /** The terms go up to the index {@code to}. */
    Figures(Feq feq, Optional<Analysis> found, int terms, int to) {
        MethodSymbols letters = new MethodSymbols(feq);
        if (found.isPresent()) {
            int orders = Math.min(terms, MOST_ORDERS);
            SpectrumPlots spectrum = new SpectrumPlots(feq, letters, found.get());
            Supplier<SequencePlots> sequence =
                    new Lazy<>(() -> new SequencePlots(feq, letters, found.get(), Math.max(2, orders), to));
            IntStream.rangeClosed(1, spectrum.orders(orders)).forEach(r -> add("K" + r, () -> spectrum.periodic(r)));
            add("coefficients", () -> sequence.get().normalised());
            add("errors", () -> sequence.get().errors());
            if (spectrum.orders(orders) > 0) {
                add("modes", spectrum::modes);
            }
        } else {
            add("coefficients", () -> growth(feq, letters, Math.min(to, LAST_WITHOUT_EXPANSION)));
        }
        add("basin", () -> new BasinPlot(feq.basin(BasinPlot.PIXELS), letters).of(found));
        if (found.isEmpty()) {
            plots.values().removeIf(Figures::isRefused);
        }
    }

    private void add(String name, Supplier<Plot> plot) {
        plots.put(name, new Lazy<>(plot));
    }

    /** What stopped the analysis may also stop a plot, as a Q without a closed form does. */
    private static boolean isRefused(Supplier<Plot> plot) {
        try {
            Plot unused = plot.get();
            return false;
        } catch (OutsideMethodException refusal) {
            return true;
        }
    }

    private static Plot growth(Feq feq, MethodSymbols letters, int to) {
        int from = feq.lowestIndex();
        List<Enclosure> terms = feq.coefficients(from, to, SIZE_DIGITS);
        List<Plot.Sample> sizes = IntStream.range(0, terms.size())
                .filter(i -> terms.get(i).excludesZero())
                .mapToObj(i -> new Plot.Sample(i + from, ShortDecimals.log10(terms.get(i))))
                .toList();
        return Plot.fitted(
                Label.of("The size of the terms that are proved to differ from 0."),
                new Axis.Kind(Label.of(letters.n), false),
                new Axis.Kind(Label.math("|term|", "|\\mathrm{term}|"), true),
                List.of(new Plot.Series(SequencePlots.termsLabel(feq), Plot.Style.DOTS, 0, List.of(sizes))));
    }

    public List<String> names() {
        return List.copyOf(plots.keySet());
    }

    Plot plot(String name) {
        Supplier<Plot> plot = plots.get(name);
        if (plot == null) {
            throw new InvalidInputException("there is no figure `" + Text.harmless(name)
                    + "` for this equation\nhelp: it has " + String.join(", ", plots.keySet()));
        }
        return plot.get();
    }

    /** The content of the file of a plot in one of the {@link #FORMATS}. */
    public String draw(String name, String format) {
        return drawings.computeIfAbsent(name + "." + format, file -> switch (format) {
            case "svg" -> SvgPlot.draw(plot(name));
            case "tex" -> PgfPlot.draw(plot(name));
            default -> plot(name).csv();
        });
    }
}
