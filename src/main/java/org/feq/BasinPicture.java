package org.feq;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.feq.ball.disc.Disc;
import org.feq.dynamics.basin.Iteration;
import org.feq.dynamics.basin.Orbits;
import org.feq.engine.Engine;
import org.feq.error.OutsideMethodException;
import org.feq.run.Parallel;
import org.feq.run.Progress;

/** The points of a square around 0 whose orbits under Q were seen to come near the attracting point. Immutable. */
public final class BasinPicture {
    /** How near an orbit must come if 0 has no trap. */
    private static final double NEAR = 0.02;

    private static final double UNBOUNDED_HALF_WIDTH = 1.5;
    private static final int SCOUT_PIXELS = 41;
    private static final int MOST_DOUBLINGS = 6;
    private static final int OBSTACLE_DIGITS = 4;

    private final double halfWidth;
    private final int pixels;
    private final Optional<Point> obstacle;

    /** The lower half; the upper one is its mirror image. */
    private final List<int[]> rows;

    private BasinPicture(Orbits orbits, double halfWidth, int pixels, Optional<Point> obstacle, Progress progress) {
        this.obstacle = obstacle;
        this.halfWidth = halfWidth;
        this.pixels = pixels;
        rows = Parallel.map(
                (pixels + 1) / 2,
                row -> IntStream.range(0, pixels)
                        .map(column -> orbits.steps(centre(column), centre(row)))
                        .toArray(),
                "drawing the basin",
                progress);
    }

    /** Frames the basin, or its part near the circle of convergence if it is much larger. */
    static BasinPicture of(Engine engine, int pixels, Progress progress) {
        Orbits orbits = new Orbits(Iteration.of(engine.spec().equation()), target(engine));
        Optional<Point> obstacle = engine.obstacle().map(BasinPicture::rounded);
        double radius = engine.provedAsymptotics()
                .map(asymptotics -> asymptotics.radius(64).doubleValue())
                .or(() -> engine.obstacle().map(Disc::upper))
                .orElse(0.0);
        BasinPicture scout = new BasinPicture(
                orbits, Math.max(3 * radius, 4 * orbits.target()), SCOUT_PIXELS, obstacle, Progress.NONE);
        for (int i = 0; radius == 0 && i < MOST_DOUBLINGS && scout.reach() >= scout.halfWidth; i++) {
            scout = new BasinPicture(orbits, 2 * scout.halfWidth, SCOUT_PIXELS, obstacle, Progress.NONE);
        }
        if (radius == 0 && scout.reach() >= scout.halfWidth) {
            return new BasinPicture(orbits, UNBOUNDED_HALF_WIDTH, pixels, obstacle, progress);
        }
        double halfWidth = Math.max(1.6 * radius, Math.min(scout.halfWidth, 1.15 * scout.reach()));
        return new BasinPicture(orbits, halfWidth, pixels, obstacle, progress);
    }

    private static Point rounded(Disc point) {
        BigDecimal unit = new BigDecimal(point.upper(), new MathContext(OBSTACLE_DIGITS)).ulp();
        DoubleFunction<String> text = x ->
                new BigDecimal(x).setScale(unit.scale(), RoundingMode.HALF_EVEN).toPlainString();
        return Point.parse(text.apply(point.re()) + "+" + text.apply(Math.abs(point.im())) + "i");
    }

    private static double target(Engine engine) {
        try {
            return engine.basin().trap().radius();
        } catch (OutsideMethodException noTrap) {
            return NEAR;
        }
    }

    /** Half the side of a square that holds the basin's pixels, with one more all round. */
    private double reach() {
        double reach = 0;
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < pixels; column++) {
                if (steps(column, row) >= 0) {
                    reach = Math.max(reach, Math.max(Math.abs(centre(column)), Math.abs(centre(row))));
                }
            }
        }
        return reach + 2 * halfWidth / pixels;
    }

    /** {@return roughly the point, on or above the real axis, at which the proof stopped; empty unless one did stop it} */
    public Optional<Point> obstacle() {
        return obstacle;
    }

    /** {@return half the side of the square} */
    public double halfWidth() {
        return halfWidth;
    }

    /** {@return the pixels along each side} */
    public int pixels() {
        return pixels;
    }

    /**
     * {@return the real part at the centre of a column, which is also the imaginary part at that of a row}
     *
     * @param index that of the column or the row, from 0
     */
    public double centre(int index) {
        return halfWidth * (2 * index + 1 - pixels) / pixels;
    }

    /**
     * {@return the steps that the centre of a pixel takes to come near the attracting point, or −1 if it was not seen to}
     *
     * @param column from 0
     * @param row from 0
     */
    public int steps(int column, int row) {
        return rows.get(Math.min(row, pixels - 1 - row))[column];
    }
}
