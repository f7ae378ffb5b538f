package org.feq.asymptotics;

import java.util.List;
import java.util.Optional;
import org.feq.ball.Ball;
import org.feq.ball.Magnitude;
import org.feq.dynamics.Clearing;
import org.feq.dynamics.DominantPoint;
import org.feq.run.Progress;

/**
 * What one dominant point ζ and its conjugate add to f_n: Re(ζ^−n S(n)), where S has an expansion whose terms are
 * counted by falling size. The bounds are relative to |ζ|^−n. See docs/points.md#one-contour.
 */
public sealed interface Share permits OrbitShare, GermShare {
    /** The size 2^log2Size n^−decay of a term that is proved not to vanish. It only steers. */
    record Lead(double log2Size, double decay) {}

    /** The disc that the covers leave to this point. */
    Clearing clearing();

    default DominantPoint point() {
        return clearing().point();
    }

    /** Present if f is proved to be singular at the point. */
    Optional<Lead> lead();

    /** The number of terms that is taken when so many are asked for; all of them for a pole. */
    int terms(int wanted);

    /** The least power of 1/n in what so many terms leave out, at a point that is not a pole. */
    Ball omittedDecay(int terms, int precision);

    /** The highest power of ln n in the terms. */
    int logarithms();

    /** The rays' part of the remainder at n ≥ 1, after 0, 1, …, most terms; infinite while its integral diverges. */
    List<Magnitude> remainders(Ball n, int most);

    /** B_1, which bounds the factor of the leading power on the rays. */
    Magnitude onRays();

    /** B_3, which bounds f and its parts on the arc within the clearing. */
    Magnitude nearPoint();

    /** The first terms, with errors of about 2^−bits of the leading one. */
    PointSum expand(int bits, int terms, Progress progress);
}
