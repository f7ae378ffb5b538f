package org.feq.crosscheck;

import java.util.List;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;

/**
 * What the paper's procedure gives. Every error is an estimate, not a bound.
 *
 * @param point q, to the digits that were asked for
 * @param beta β = ln Q'(q), likewise
 * @param mean κ_0 = −1/α, likewise unless a(q) nearly vanishes
 * @param modes those for m = 1, 2, …
 * @param digits the estimated number of right digits of every κ_m, counted from the first digit of the largest
 * @param y Λ was sampled on the line x − iy
 * @param samples the number of samples in one period
 */
public record PaperSpectrum(
        Apfloat point, Apfloat beta, Apfloat mean, List<Mode> modes, int digits, double y, int samples) {
    public PaperSpectrum {
        modes = List.copyOf(modes);
    }

    /**
     * One Fourier mode.
     *
     * @param index m
     * @param normalised λ̂_m = e^(2πmy) λ_m
     * @param ratio κ_m = λ_m / Γ(−2πim/β)
     * @param error the estimated absolute error of κ_m
     */
    public record Mode(int index, Apcomplex normalised, Apcomplex ratio, Apfloat error) {}
}
