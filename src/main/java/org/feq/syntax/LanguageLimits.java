package org.feq.syntax;

/** The stated limits on a file, as listed in docs/language.md. */
public final class LanguageLimits {
    /** Bytes of a file. */
    public static final int FILE_BYTES = 1_000_000;

    /** Numbers, names and signs outside comments. */
    public static final int TOKENS = 100_000;

    /** Characters of a name. */
    public static final int NAME_LENGTH = 64;

    /** Brackets, powers and definitions inside one another. */
    public static final int NESTING = 100;

    /** The degree of a formula, the numerator and denominator of its exponents, and the index of an initial value. */
    public static final int DEGREE = 2_000;

    /** Digits of a numerator or denominator in a formula. */
    public static final int NUMBER_DIGITS = 5_000;

    /** Digits of a number that an {@code expect} line spells out, and of a coefficient of a multiplied-out formula. */
    public static final int LONG_NUMBER_DIGITS = 100_000;

    /** Numbers, names and operations of a formula with its definitions written out. */
    public static final int FORMULA_SIZE = 20_000;

    /** First terms that may cancel in the series of a formula that is neither rational nor zero. */
    public static final int CANCELLING_TERMS = 256;

    /** Steps taken to write out and simplify all formulas of a file. */
    public static final int STEPS = 5_000_000;

    private LanguageLimits() {}
}
