package org.feq.crosscheck;

import org.apfloat.Apcomplex;
import org.feq.algebra.Algebra;
import org.feq.algebra.Rational;
import org.feq.equation.Expr;

/** Carries the first derivative along with each value. */
record DualAlgebra(FloatAlgebra base) implements Algebra<DualAlgebra.Dual> {
    record Dual(Apcomplex value, Apcomplex slope) {}

    /** e(z) and e'(z). */
    Dual differentiate(Expr e, Apcomplex z) {
        return e.evaluate(this, new Dual(z, base.one()));
    }

    @Override
    public Dual constant(Rational value) {
        return new Dual(base.constant(value), Apcomplex.ZERO);
    }

    @Override
    public Dual add(Dual x, Dual y) {
        return new Dual(base.add(x.value, y.value), base.add(x.slope, y.slope));
    }

    @Override
    public Dual negate(Dual x) {
        return new Dual(x.value.negate(), x.slope.negate());
    }

    @Override
    public Dual multiply(Dual x, Dual y) {
        return new Dual(
                base.multiply(x.value, y.value),
                base.add(base.multiply(x.slope, y.value), base.multiply(x.value, y.slope)));
    }

    @Override
    public Dual divide(Dual x, Dual y) {
        Apcomplex quotient = base.divide(x.value, y.value);
        return new Dual(quotient, base.divide(base.subtract(x.slope, base.multiply(quotient, y.slope)), y.value));
    }

    @Override
    public Dual exp(Dual x) {
        Apcomplex value = base.exp(x.value);
        return new Dual(value, base.multiply(value, x.slope));
    }

    @Override
    public Dual log(Dual x) {
        return new Dual(base.log(x.value), base.divide(x.slope, x.value));
    }

    @Override
    public Dual fractionalPower(Dual x, Rational r) {
        Apcomplex value = base.fractionalPower(x.value, r);
        return new Dual(value, base.multiply(base.multiply(value, base.constant(r)), base.divide(x.slope, x.value)));
    }

    @Override
    public Dual sin(Dual x) {
        return new Dual(base.sin(x.value), base.multiply(base.cos(x.value), x.slope));
    }

    @Override
    public Dual cos(Dual x) {
        return new Dual(base.cos(x.value), base.multiply(base.sin(x.value).negate(), x.slope));
    }

    @Override
    public Dual atan(Dual x) {
        return new Dual(
                base.atan(x.value), base.divide(x.slope, base.add(base.one(), base.multiply(x.value, x.value))));
    }
}
