package org.feq.ball;

/**
 * An immutable complex ball: a rectangle of two real balls. Functions take their principal branch, and are non-finite
 * on a ball that touches a cut. Exactly real input gives exactly real output wherever the function is real. Below,
 * z is any point of this ball and w any point of the other.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record ComplexBall(Ball re, Ball im) {
    /** The real ball, with an imaginary part of exactly 0. */
    public static ComplexBall of(Ball re) {
        return new ComplexBall(re, Ball.zero(re.precision()));
    }

    /** Exactly 0. */
    public static ComplexBall zero(int precision) {
        return of(Ball.zero(precision));
    }

    /** Exactly 1. */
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

    /** Holds z + w. */
    public ComplexBall add(ComplexBall other) {
        return new ComplexBall(re.add(other.re), im.add(other.im));
    }

    /** Holds z + w for a real w. */
    public ComplexBall add(Ball other) {
        return new ComplexBall(re.add(other), im.withPrecision(Math.max(im.precision(), other.precision())));
    }

    /** Holds z plus an integer. */
    public ComplexBall add(long other) {
        return new ComplexBall(re.add(other), im);
    }

    /** Holds z − w. */
    public ComplexBall subtract(ComplexBall other) {
        return new ComplexBall(re.subtract(other.re), im.subtract(other.im));
    }

    /** Holds z − w for a real w. */
    public ComplexBall subtract(Ball other) {
        return add(other.negate());
    }

    /** Holds z less an integer. */
    public ComplexBall subtract(long other) {
        return new ComplexBall(re.subtract(other), im);
    }

    /** Holds zw. A rectangle that is turned grows by up to √2. */
    public ComplexBall multiply(ComplexBall other) {
        return ComplexArithmetic.multiply(this, other);
    }

    /** Holds zw for a real w. */
    public ComplexBall multiply(Ball other) {
        return new ComplexBall(re.multiply(other), im.multiply(other));
    }

    /** Holds z times an integer. */
    public ComplexBall multiply(long other) {
        return multiply(Ball.of(other, precision()));
    }

    /** Holds z/w; not finite if w may be 0. */
    public ComplexBall divide(ComplexBall other) {
        if (other.isReal()) {
            return divide(other.re);
        }
        return multiply(
                other.withPrecision(Math.max(precision(), other.precision())).inverse());
    }

    /** Holds z/w for a real w; not finite if w may be 0. */
    public ComplexBall divide(Ball other) {
        return new ComplexBall(re.divide(other), im.divide(other));
    }

    /** Holds z divided by an integer; not finite if that is 0. */
    public ComplexBall divide(long other) {
        return divide(Ball.of(other, precision()));
    }

    /** Holds −z, without rounding. */
    public ComplexBall negate() {
        return new ComplexBall(re.negate(), im.negate());
    }

    /** Holds the conjugate of z, without rounding. */
    public ComplexBall conjugate() {
        return new ComplexBall(re, im.negate());
    }

    /** Holds iz, without rounding. */
    public ComplexBall timesI() {
        return new ComplexBall(im.negate(), re);
    }

    /** Holds z². */
    public ComplexBall square() {
        return new ComplexBall(
                re.square().subtract(im.square()), re.multiply(im).scale2(1));
    }

    /** Holds 1/z; not finite if z may be 0. */
    public ComplexBall inverse() {
        return ComplexArithmetic.inverse(this);
    }

    /** This ball times 2^shift. */
    public ComplexBall scale2(long shift) {
        return new ComplexBall(re.scale2(shift), im.scale2(shift));
    }

    /** Holds z^n, where z^0 = 1; not finite if n &lt; 0 and z may be 0. */
    public ComplexBall pow(long n) {
        return ComplexArithmetic.pow(this, n);
    }

    /** exp(power·log this), or the plain power if the exponent is an exact integer. */
    public ComplexBall pow(ComplexBall power) {
        return ComplexFunctions.pow(this, power);
    }

    /** Holds the root of z with a positive real part, or is exactly 0. The cut is the real axis up to 0. */
    public ComplexBall sqrt() {
        return ComplexFunctions.sqrt(this);
    }

    /** Holds e^z. */
    public ComplexBall exp() {
        return isReal() ? of(re.exp()) : cis(im).multiply(re.exp());
    }

    /** Holds log z, with an imaginary part between −π and π. The cut is the real axis up to 0. */
    public ComplexBall log() {
        return ComplexFunctions.log(this);
    }

    /** Holds sin z. */
    public ComplexBall sin() {
        return ComplexFunctions.sin(this);
    }

    /** Holds cos z. */
    public ComplexBall cos() {
        return ComplexFunctions.cos(this);
    }

    /** Holds the arctangent of z. The cuts are the imaginary axis from i up and from −i down. */
    public ComplexBall atan() {
        return ComplexFunctions.atan(this);
    }

    /** Holds |z|. */
    public Ball abs() {
        return ComplexFunctions.abs(this);
    }

    /** The argument in (−π, π]: π for an exactly real negative ball, and [0 ± π] for any other that meets the cut. */
    public Ball arg() {
        return ComplexFunctions.arg(this);
    }

    /** A rectangle that holds both. */
    public ComplexBall union(ComplexBall other) {
        return new ComplexBall(re.union(other.re), im.union(other.im));
    }

    /** At least |z| for every point z. */
    public Magnitude magnitude() {
        return re.magnitude().hypot(im.magnitude());
    }

    /** At least the distance of every point from the midpoint. */
    public Magnitude radius() {
        return re.radius().hypot(im.radius());
    }

    /** The centre of the rectangle, as an exact ball. */
    public ComplexBall midpoint() {
        return new ComplexBall(re.midpoint(), im.midpoint());
    }

    /** Widens both parts, so that the ball holds every point within that distance. */
    public ComplexBall widen(Magnitude error) {
        return new ComplexBall(re.widen(error), im.widen(error));
    }

    /** The larger working precision of the two parts. */
    public int precision() {
        return Math.max(re.precision(), im.precision());
    }

    /** Holds z at another working precision, rounded if that is lower. */
    public ComplexBall withPrecision(int bits) {
        return new ComplexBall(re.withPrecision(bits), im.withPrecision(bits));
    }

    /** Whether both parts are finite. If not, the ball stands for the whole plane. */
    public boolean isFinite() {
        return re.isFinite() && im.isFinite();
    }

    /** Whether the ball is exactly 0. If not, z may still be 0. */
    public boolean isZero() {
        return re.isZero() && im.isZero();
    }

    /** Whether the imaginary part is exactly 0. */
    public boolean isReal() {
        return im.isZero();
    }

    /** False only if z is certainly not 0. */
    public boolean containsZero() {
        return !isFinite() || (re.containsZero() && im.containsZero());
    }

    /** Whether every w is certainly in this ball. */
    public boolean contains(ComplexBall other) {
        return !isFinite() || (re.contains(other.re) && im.contains(other.im));
    }

    /** False only if the balls are certainly disjoint. */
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
