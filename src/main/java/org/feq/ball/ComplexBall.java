package org.feq.ball;

/**
 * An immutable complex ball: a rectangle of two real balls. Functions take their principal branch, and are non-finite
 * on a ball that touches a cut. Exactly real input gives exactly real output wherever the function is real.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record ComplexBall(Ball re, Ball im) {
    public static ComplexBall of(Ball re) {
        return new ComplexBall(re, Ball.zero(re.precision()));
    }

    public static ComplexBall zero(int precision) {
        return of(Ball.zero(precision));
    }

    public static ComplexBall one(int precision) {
        return of(Ball.one(precision));
    }

    /** The whole plane. */
    public static ComplexBall indeterminate(int precision) {
        return new ComplexBall(Ball.indeterminate(precision), Ball.indeterminate(precision));
    }

    /** e^(i·angle). */
    public static ComplexBall cis(Ball angle) {
        return Trigonometric.cis(angle);
    }

    /** e^(2πi·numerator/denominator), exact for quarter turns. */
    public static ComplexBall turn(long numerator, long denominator, int precision) {
        return Trigonometric.turn(numerator, denominator, precision);
    }

    public ComplexBall add(ComplexBall other) {
        return new ComplexBall(re.add(other.re), im.add(other.im));
    }

    public ComplexBall add(Ball other) {
        return new ComplexBall(re.add(other), im.withPrecision(Math.max(im.precision(), other.precision())));
    }

    public ComplexBall add(long other) {
        return new ComplexBall(re.add(other), im);
    }

    public ComplexBall subtract(ComplexBall other) {
        return new ComplexBall(re.subtract(other.re), im.subtract(other.im));
    }

    public ComplexBall subtract(Ball other) {
        return add(other.negate());
    }

    public ComplexBall subtract(long other) {
        return new ComplexBall(re.subtract(other), im);
    }

    public ComplexBall multiply(ComplexBall other) {
        return ComplexArithmetic.multiply(this, other);
    }

    public ComplexBall multiply(Ball other) {
        return new ComplexBall(re.multiply(other), im.multiply(other));
    }

    public ComplexBall multiply(long other) {
        return multiply(Ball.of(other, precision()));
    }

    public ComplexBall divide(ComplexBall other) {
        if (other.isReal()) {
            return divide(other.re);
        }
        return multiply(
                other.withPrecision(Math.max(precision(), other.precision())).inverse());
    }

    public ComplexBall divide(Ball other) {
        return new ComplexBall(re.divide(other), im.divide(other));
    }

    public ComplexBall divide(long other) {
        return divide(Ball.of(other, precision()));
    }

    public ComplexBall negate() {
        return new ComplexBall(re.negate(), im.negate());
    }

    public ComplexBall conjugate() {
        return new ComplexBall(re, im.negate());
    }

    public ComplexBall timesI() {
        return new ComplexBall(im.negate(), re);
    }

    public ComplexBall square() {
        return new ComplexBall(
                re.square().subtract(im.square()), re.multiply(im).scale2(1));
    }

    public ComplexBall inverse() {
        return ComplexArithmetic.inverse(this);
    }

    /** This ball times 2^shift. */
    public ComplexBall scale2(long shift) {
        return new ComplexBall(re.scale2(shift), im.scale2(shift));
    }

    public ComplexBall pow(long n) {
        return ComplexArithmetic.pow(this, n);
    }

    /** exp(power·log this), or the plain power if the exponent is an exact integer. */
    public ComplexBall pow(ComplexBall power) {
        return ComplexFunctions.pow(this, power);
    }

    public ComplexBall sqrt() {
        return ComplexFunctions.sqrt(this);
    }

    public ComplexBall exp() {
        return isReal() ? of(re.exp()) : cis(im).multiply(re.exp());
    }

    public ComplexBall log() {
        return ComplexFunctions.log(this);
    }

    public ComplexBall sin() {
        return ComplexFunctions.sin(this);
    }

    public ComplexBall cos() {
        return ComplexFunctions.cos(this);
    }

    public ComplexBall atan() {
        return ComplexFunctions.atan(this);
    }

    public Ball abs() {
        return ComplexFunctions.abs(this);
    }

    /** The argument in (−π, π]: π for an exactly real negative ball, and [0 ± π] for any other that meets the cut. */
    public Ball arg() {
        return ComplexFunctions.arg(this);
    }

    /** At least |z| for every point z. */
    public Magnitude magnitude() {
        return re.magnitude().hypot(im.magnitude());
    }

    /** At least the distance of every point from the midpoint. */
    public Magnitude radius() {
        return re.radius().hypot(im.radius());
    }

    public ComplexBall midpoint() {
        return new ComplexBall(re.midpoint(), im.midpoint());
    }

    /** Widens both parts, so that the ball holds every point within that distance. */
    public ComplexBall widen(Magnitude error) {
        return new ComplexBall(re.widen(error), im.widen(error));
    }

    public int precision() {
        return Math.max(re.precision(), im.precision());
    }

    public ComplexBall withPrecision(int bits) {
        return new ComplexBall(re.withPrecision(bits), im.withPrecision(bits));
    }

    public boolean isFinite() {
        return re.isFinite() && im.isFinite();
    }

    public boolean isZero() {
        return re.isZero() && im.isZero();
    }

    /** Whether the imaginary part is exactly 0. */
    public boolean isReal() {
        return im.isZero();
    }

    public boolean containsZero() {
        return !isFinite() || (re.containsZero() && im.containsZero());
    }

    public boolean contains(ComplexBall other) {
        return !isFinite() || (re.contains(other.re) && im.contains(other.im));
    }

    public boolean overlaps(ComplexBall other) {
        return !isFinite() || !other.isFinite() || (re.overlaps(other.re) && im.overlaps(other.im));
    }

    /** At most |z| for every point z. */
    Magnitude leastSize() {
        return re.leastSize().hypotDown(im.leastSize());
    }

    @Override
    public String toString() {
        return isReal() ? re.toString() : re + " + " + im + "*i";
    }
}
