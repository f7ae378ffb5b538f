package org.feq;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.feq.asymptotics.Asymptotics;
import org.feq.asymptotics.CircleAsymptotics;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.dynamics.basin.Basin;
import org.feq.dynamics.basin.SolutionValues;
import org.feq.dynamics.local.LocalAnalysis;
import org.feq.dynamics.local.LocalFunctions;
import org.feq.dynamics.local.PeriodicPoint;

/** Equations that several tests use, and the engine's stages for them. */
public final class Examples {
    public static final String TREES = "f(z) = z + f(z^2 + z^3)";

    /** From the example in Kutsenko's paper: Re and Im of λ̂_m at y = 2, and of the ratio κ_m. */
    public static final List<String> PAPER_TABLES = List.of(
            "-0.10417 0.0052295 -0.033869 0.0013274",
            "0.10883 0.04913 0.0047334 -0.015924",
            "-0.0027473 0.02632 -0.00061251 0.0012199",
            "0.011381 0.0076878 0.00017226 -0.00017793",
            "-0.0010885 0.0032545 0.000017638 0.000011296",
            "0.00099529 0.0001076 0.0000019278 0.00000062387",
            "-0.0013305 -0.00023601 8.9e-7 -1.7e-8",
            "-0.00059214 0.00054537 -1.6e-7 5.1e-8",
            "0.00007277 0.00032196 2.2e-8 4.4e-9",
            "0.000088894 -0.000088991 -2.5e-9 -1.1e-9");

    private Examples() {}

    /** One equation of each kind in which periodic points dominate. */
    public static List<String> ofEachKind() {
        return List.of(
                TREES,
                "f(z) + f(z^2 + z^3) = z",
                "f(z) = z + f(z^2/(1-z))/3",
                "A(x) = A(x^2/(1-2x))/(1-2x)",
                "f(z/5 + 4z^2/5) = f(z)/5",
                "A(x) = A(x^2 exp(x))/x",
                "A(x) = A(x^2 + x^4)/(1-x)",
                "f(z) = z + (1 - z + z^2) f(z^2 + z^5)");
    }

    public static Basin basin(String text) {
        return Feq.parse(text).engine().basin();
    }

    public static Asymptotics asymptotics(String text) {
        return Feq.parse(text).engine().asymptotics();
    }

    public static CircleAsymptotics circle(String text) {
        return Feq.parse(text).engine().circle("circle");
    }

    /** |Λ| at 16 points of one period, on the edge of a periodic point's sector. */
    public static List<Double> sizesOnTheEdge(LocalAnalysis base) {
        LocalFunctions local = new LocalFunctions(base, 128);
        SolutionValues solution = new SolutionValues(base.point().basin(), 128);
        PeriodicPoint.Constants constants = local.series().constants();
        List<Double> sizes = new ArrayList<>();
        for (int j = 0; j < 16; j++) {
            ComplexBall logW = new ComplexBall(
                    constants.beta().multiply(Ball.of(j / 16.0 - local.levels(0) - 1, 128)),
                    Ball.of(base.sector().halfAngle(), 128));
            Ball size = local.singularPart(solution, logW.exp(), logW).abs();
            sizes.add(
                    size.divide(logW.re().multiply(constants.exponent()).exp()).doubleValue());
        }
        return sizes;
    }

    /** The .feq files at any depth in a folder of the project. */
    public static List<Path> files(String folder) {
        try (Stream<Path> all = Files.walk(Path.of(folder))) {
            return all.filter(file -> file.toString().endsWith(".feq")).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Feq read(Path file) throws IOException {
        String text = Files.readString(file);
        return Feq.parse(file.toString(), text, text.contains("\nparam p") ? Map.of("p", "1/3") : Map.of());
    }

    static BigDecimal mid(Enclosure value) {
        return new BigDecimal(value.mid());
    }
}
