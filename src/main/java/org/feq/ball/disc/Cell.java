package org.feq.ball.disc;

import java.util.List;

/** A closed rectangle of the complex plane; it may be a segment. */
public record Cell(double left, double right, double bottom, double top) {
    /** The double just above π. */
    public static final double HALF_TURN = Math.nextUp(Math.PI);

    /** The logarithms of the points of an annulus in the upper half plane. */
    public static Cell upperHalf(double logInner, double logOuter) {
        return new Cell(logInner, logOuter, 0, HALF_TURN);
    }

    /** A disc that holds the cell. */
    public Disc disc() {
        double width = right - left;
        double height = top - bottom;
        return Disc.around((left + right) / 2, (bottom + top) / 2, Math.sqrt(width * width + height * height) / 2);
    }

    /** The longer side. */
    public double size() {
        return Math.max(right - left, top - bottom);
    }

    /** Two cells whose union is this one, cut across the longer side. */
    public List<Cell> halves() {
        if (right - left > top - bottom) {
            double middle = (left + right) / 2;
            return List.of(new Cell(middle, right, bottom, top), new Cell(left, middle, bottom, top));
        }
        double middle = (bottom + top) / 2;
        return List.of(new Cell(left, right, middle, top), new Cell(left, right, bottom, middle));
    }
}
