package org.feq.dynamics;

import org.feq.ball.ComplexBall;
import org.feq.dynamics.germ.SingularForm;

/**
 * A pole or a branch point inside the basin, or an {@link OrbitPole}. At a branch point the rays run along the cut t &lt; 0.
 * See docs/points.md#poles-and-branch-points.
 */
public record GermPoint(SingularForm germ) implements DominantPoint {
    @Override
    public ComplexBall location(int precision) {
        return germ.location(precision);
    }

    @Override
    public boolean isReal() {
        return germ.isReal();
    }

    @Override
    public double reach() {
        return 0.75 * germ.radius();
    }

    @Override
    public double slope() {
        return germ.isMeromorphic() ? Double.POSITIVE_INFINITY : 1;
    }

    /** Whether f is proved to be analytic there after all. */
    public boolean isRemovable() {
        return germ.isMeromorphic() && germ.lowestOrder() >= 0;
    }
}
