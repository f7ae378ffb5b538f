package org.feq.crosscheck;

import java.math.BigInteger;
import org.apfloat.Apfloat;
import org.feq.run.ApfloatScope;

/**
 * The number value · 10^shift, with an estimate of its error that is no bound.
 *
 * @param error log_10 of the absolute error of the value
 */
public record Approximation(Apfloat value, double error, BigInteger shift) {
    public Approximation(Apfloat value, double error) {
        this(value, error, BigInteger.ZERO);
    }

    /** 10^exponent, to a few digits. */
    public static Approximation powerOfTen(double exponent) {
        return new Approximation(ApfloatScope.call(() -> new FloatAlgebra(10).powerOfTen(exponent)), exponent - 3);
    }
}
