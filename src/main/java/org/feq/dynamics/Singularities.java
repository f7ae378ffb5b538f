package org.feq.dynamics;

import java.util.LinkedHashMap;
import java.util.Map;
import org.feq.dynamics.basin.Basin;
import org.feq.dynamics.local.InvariantCircle;
import org.feq.error.OutsideMethodException;

/** The proved description of f's nearest singularities. */
public sealed interface Singularities permits DominantCircle, DominantPoles {
    /** Finds and proves them, or refuses with the kind of the nearest one and a lower bound for the radius. */
    static Singularities of(Basin basin) {
        Map<InvariantCircle, OutsideMethodException> failures = new LinkedHashMap<>();
        for (InvariantCircle circle : InvariantCircle.candidates(basin)) {
            try {
                return DominantCircle.prove(basin, circle);
            } catch (OutsideMethodException failure) {
                failures.put(circle, failure);
            }
        }
        ObstacleSearch search = new ObstacleSearch(basin);
        return DominantPoles.of(basin, search).orElseThrow(() -> Diagnosis.of(basin, search, failures));
    }
}
