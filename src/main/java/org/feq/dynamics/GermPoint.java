package org.feq.dynamics;

import org.feq.ball.ComplexBall;
import org.feq.dynamics.germ.LocalGerm;

/** A pole or a branch point inside the basin. At a branch point the rays run along the cut t &lt; 0. */
public record GermPoint(LocalGerm germ) implements DominantPoint {
    @Override
    public ComplexBall location(int precision) {
        return germ.source().location().at(precision);
    }

    @Override
    public boolean isReal() {
        return germ.source().location().isReal();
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
