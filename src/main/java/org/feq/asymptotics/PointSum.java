package org.feq.asymptotics;

import java.math.BigInteger;
import java.util.List;
import org.feq.ball.Ball;
import org.feq.ball.ComplexBall;
import org.feq.ball.Magnitude;

/** The first terms of one point's {@link Share}, to one accuracy. See docs/points.md#one-contour. */
public sealed interface PointSum permits OrbitSum, GermSum {
    Share share();

    /** The number of terms that are known. */
    int terms();

    /** For rising n ≥ 1, numbers S with Re(ζ^−n S) the sum of so many terms, the conjugate point's included. */
    List<ComplexBall> at(List<BigInteger> indices, int terms);

    /** A bound for that of one term, counted from 0, at n = e^logN ≥ 1. */
    Magnitude size(int index, Ball logN);

    /** About the base-2 logarithm of the largest error over the largest value, among the leading coefficients. */
    double log2Error();
}
