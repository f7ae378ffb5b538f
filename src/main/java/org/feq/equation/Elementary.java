package org.feq.equation;

import org.feq.algebra.Algebra;

/** The named functions that may occur in a, m and Q. Roots are powers. */
public enum Elementary {
    EXP,
    LOG,
    SIN,
    COS,
    TAN,
    COT,
    SEC,
    CSC,
    SINH,
    COSH,
    TANH,
    COTH,
    SECH,
    CSCH,
    ASIN,
    ATAN,
    ASINH,
    ATANH;

    /** This function of x. */
    public <T> T apply(Algebra<T> algebra, T x) {
        return switch (this) {
            case EXP -> algebra.exp(x);
            case LOG -> algebra.log(x);
            case SIN -> algebra.sin(x);
            case COS -> algebra.cos(x);
            case TAN -> algebra.divide(algebra.sin(x), algebra.cos(x));
            case COT -> algebra.divide(algebra.cos(x), algebra.sin(x));
            case SEC -> algebra.divide(algebra.one(), algebra.cos(x));
            case CSC -> algebra.divide(algebra.one(), algebra.sin(x));
            case SINH -> algebra.sinh(x);
            case COSH -> algebra.cosh(x);
            case TANH -> algebra.divide(algebra.sinh(x), algebra.cosh(x));
            case COTH -> algebra.divide(algebra.cosh(x), algebra.sinh(x));
            case SECH -> algebra.divide(algebra.one(), algebra.cosh(x));
            case CSCH -> algebra.divide(algebra.one(), algebra.sinh(x));
            case ASIN -> algebra.asin(x);
            case ATAN -> algebra.atan(x);
            case ASINH -> algebra.asinh(x);
            case ATANH -> algebra.atanh(x);
        };
    }
}
