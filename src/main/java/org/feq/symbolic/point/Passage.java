package org.feq.symbolic.point;

import java.util.ArrayList;
import java.util.List;
import org.feq.symbolic.field.Fraction;
import org.feq.symbolic.field.FractionField;
import org.feq.symbolic.field.FractionSeries;

/**
 * Some steps of the equation, as Taylor series in x: L(start + x) = sum + weight · L(image).
 *
 * @param image up to x^R
 * @param weight up to x^(R−1)
 * @param sum up to x^(R−1)
 */
public record Passage(Fraction start, FractionSeries image, FractionSeries weight, FractionSeries sum) {
    /** No step. */
    static Passage none(Fraction start, int order) {
        FractionField field = start.field();
        List<Fraction> identity =
                new ArrayList<>(FractionSeries.constant(start, order + 1).coefficients());
        identity.set(1, field.one());
        return new Passage(
                start,
                new FractionSeries(identity),
                FractionSeries.constant(field.one(), order),
                FractionSeries.constant(field.zero(), order));
    }

    /** These steps, and then those from where they end. */
    Passage then(Passage next) {
        return new Passage(
                start,
                next.image.compose(image),
                weight.multiply(next.weight.compose(image)),
                sum.add(weight.multiply(next.sum.compose(image))));
    }
}
