package org.feq;

import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.apfloat.Apint;
import org.apfloat.Aprational;
import org.feq.algebra.Rational;
import org.feq.engine.Engine;
import org.feq.equation.Expr;
import org.feq.equation.Family;
import org.feq.error.InvalidInputException;
import org.feq.formula.ExprPrinter;
import org.feq.run.ApfloatScope;
import org.feq.run.Limits;
import org.feq.run.Progress;
import org.feq.spec.Settings;
import org.feq.spec.Spec;
import org.feq.syntax.Source;

/**
 * One functional equation f = a + m f(Q), and all that feq can prove about it.
 *
 * <pre>{@code
 * Feq trees = Feq.parse("f(z) = z + f(z^2 + z^3)");
 * Enclosure mean = trees.spectrum(50).modes().get(0).kappa().re();
 * }</pre>
 *
 * <p>An instance is immutable and may be shared between threads; proofs that do not depend on the digits are made once.
 * Nothing is printed. Every method may throw a {@link org.feq.error.FeqException}: {@code InvalidInputException} for a
 * wrong text or argument, {@code OutsideMethodException} for what cannot be proved, {@code LimitExceededException} past
 * a stated limit, and {@code CancelledException} soon after the calling thread is interrupted.
 */
public final class Feq {
    /** The digits when neither the file nor the caller names them. */
    public static final int DEFAULT_DIGITS = 30;

    /** The terms of the expansion when neither the file nor the caller names them. */
    public static final int DEFAULT_TERMS = 4;

    private final Engine engine;
    private final Progress progress;

    Feq(Engine engine, Progress progress) {
        this.engine = engine;
        this.progress = progress;
    }

    /**
     * {@return the equation in a text}
     *
     * @param text an equation, or a whole .feq file
     */
    public static Feq parse(String text) {
        return parse("<text>", text, Map.of());
    }

    /**
     * {@return the equation in a text}
     *
     * @param name what messages call the text
     * @param text an equation, or a whole .feq file
     * @param parameters values such as {@code 1/5} for parameters, or in place of numeric {@code let}s
     */
    public static Feq parse(String name, String text, Map<String, String> parameters) {
        return of(Source.of(name, text), parameters);
    }

    /**
     * {@return the equation in a .feq file of any common encoding}
     *
     * @param name what messages call the file
     * @param stream its bytes; it is left open
     * @param parameters as for {@link #parse(String, String, Map)}
     */
    public static Feq read(String name, InputStream stream, Map<String, String> parameters) {
        return of(Source.read(name, stream), parameters);
    }

    private static Feq of(Source source, Map<String, String> parameters) {
        return new Feq(new Engine(Spec.parse(source, Settings.of(parameters))), Progress.NONE);
    }

    /**
     * {@return the outcome of each {@code expect} line of a .feq file}
     *
     * @param name what messages call the file
     * @param stream its bytes; it is left open
     * @param progress receives the progress
     */
    public static List<Check> test(String name, InputStream stream, Progress progress) {
        return ExpectationChecker.check(Source.read(name, stream), progress);
    }

    /**
     * {@return the same equation, reporting the progress of long computations}
     *
     * @param listener receives it
     */
    public Feq withProgress(Progress listener) {
        return new Feq(engine, listener);
    }

    /** {@return the file's title} */
    public Optional<String> title() {
        return engine.spec().title();
    }

    /** {@return the equation in normal form, in the user's names} */
    public Formula equation() {
        return Formula.ofSource(engine.spec().formula());
    }

    /** {@return the equations a(z) = …, m(z) = … and Q(z) = … of the normal form} */
    public List<Formula> parts() {
        Family family = engine.spec().family();
        return List.of(part("a", family.forcing()), part("m", family.factor()), part("Q", family.inner()));
    }

    private static Formula part(String name, Expr value) {
        return Formula.ofSource(ExprPrinter.definition(name, "z", value));
    }

    /** {@return what a text about the equation must say of it} */
    public Description description() {
        return new Description(engine);
    }

    /** {@return the user's name for f} */
    public String functionName() {
        return engine.spec().function();
    }

    /** {@return whether the sequence is n!·f_n} */
    public boolean isExponential() {
        return engine.spec().exponential();
    }

    /** {@return the digits that the file asks for, or the default} */
    public int digits() {
        return engine.spec().digits().orElse(DEFAULT_DIGITS);
    }

    /** {@return the terms of the expansion that the file asks for, or the default} */
    public int terms() {
        return engine.spec().terms().orElse(DEFAULT_TERMS);
    }

    /** {@return sentences on choices that feq made, such as the value of a free coefficient} */
    public List<String> notes() {
        return Stream.concat(engine.spec().notes().stream(), engine.sequence().notes().stream())
                .toList();
    }

    /** {@return the index at which the sequence starts, if the text gives an offset, as an entry of the OEIS does} */
    public OptionalInt offset() {
        return engine.spec().offset();
    }

    /** {@return the index of the first term: 0, or less for a Laurent series} */
    public int lowestIndex() {
        return engine.sequence().lowestIndex();
    }

    /** {@return whether the terms are known to be rational; if not, only enclosures of them exist} */
    public boolean isRational() {
        return engine.sequence().isRational();
    }

    /**
     * {@return enclosures of consecutive terms of the sequence, which do not rest on the expansion} A term that is not
     * proved to be 0 and cannot be told from it gets a ball around 0.
     *
     * @param from the first index; the terms before {@link #lowestIndex()} are 0
     * @param to the last index
     * @param digits the significant digits wanted
     */
    public List<Enclosure> coefficients(int from, int to, int digits) {
        Limits.require("the number of terms before index 0", -(long) from, Limits.POINTS);
        return engine.sequence().balls(from, to, requireDigits(digits), progress).stream()
                .map(term -> Enclosure.of(term, digits))
                .toList();
    }

    /**
     * {@return a rough estimate of the seconds that enclosures of the terms take, which is the same on every machine}
     *
     * @param to the last index
     * @param digits the significant digits wanted
     */
    public double estimatedSeconds(int to, int digits) {
        return engine.sequence().seconds(to, requireDigits(digits));
    }

    /**
     * {@return the exact sequence from {@link #lowestIndex()} on}
     *
     * @param to the last index
     */
    public List<Aprational> coefficients(int to) {
        List<Rational> terms = engine.solution().terms(to, progress);
        return ApfloatScope.call(() -> terms.stream()
                .map(term -> term.isInteger()
                        ? new Apint(term.numerator())
                        : new Aprational(new Apint(term.numerator()), new Apint(term.denominator())))
                .toList());
    }

    /**
     * {@return a rough estimate of the seconds that exact terms take, which is the same on every machine}
     * It is infinite if there are none.
     *
     * @param to the last index
     */
    public double estimatedSeconds(int to) {
        return engine.sequence().exactSeconds(to);
    }

    /**
     * Writes the exact sequence as an OEIS b-file, which is much faster than printing {@link #coefficients}.
     *
     * @param to the last index
     * @param out where to; it is left open, and its failures are thrown as {@code UncheckedIOException}
     */
    public void writeBFile(int to, OutputStream out) {
        engine.solution().writeBFile(to, out, progress);
    }

    /**
     * {@return the certified spectrum}
     *
     * @param digits every radius, and the tail, is at most 10^−digits of the largest mode
     */
    public Spectrum spectrum(int digits) {
        return SpectrumAssembler.of(engine, requireDigits(digits), progress);
    }

    /**
     * {@return the spectrum with the constants, the theorem and a comparison with exact terms}
     *
     * @param digits as for {@link #spectrum}
     * @param terms R, the terms of the expansion
     */
    public Analysis analyze(int digits, int terms) {
        return analyze(digits, terms, List.of());
    }

    /**
     * {@return the analysis, with a comparison at chosen indices}
     *
     * @param digits as for {@link #spectrum}
     * @param terms R, the terms of the expansion
     * @param indices from 1 on; if there are none, feq chooses a few that are quick
     */
    public Analysis analyze(int digits, int terms, List<Integer> indices) {
        return new AnalysisAssembler(engine, requireDigits(digits), requireTerms(terms), indices, progress).analyze();
    }

    /**
     * {@return the analysis to the file's digits; or else to the default, but to fewer where that takes over 40,000 modes}
     * {@link Spectrum#digits} tells how many.
     *
     * @param terms R, the terms of the expansion
     * @param indices as for {@link #analyze(int, int, List)}
     */
    public Analysis outline(int terms, List<Integer> indices) {
        AnalysisAssembler assembler =
                new AnalysisAssembler(engine, requireDigits(digits()), requireTerms(terms), indices, progress);
        return engine.spec().digits().isPresent() ? assembler.analyze() : assembler.outline();
    }

    /**
     * {@return a proved enclosure of one term}
     *
     * @param n its index, which can have a thousand digits and more
     * @param digits the significant digits wanted
     * @param method how to find it
     */
    public Term term(BigInteger n, int digits, Term.Method method) {
        return terms(List.of(n), digits, method).get(0);
    }

    /**
     * {@return several terms, for one set-up}
     *
     * @param indices their indices
     * @param digits the significant digits wanted
     * @param method how to find them
     */
    public List<Term> terms(List<BigInteger> indices, int digits, Term.Method method) {
        return new TermAssembler(engine, requireDigits(digits), progress).at(indices, method);
    }

    /**
     * {@return exact terms beside the partial sums of the expansion, with the errors and their bounds}
     *
     * @param indices the indices, from 1 on
     * @param digits the digits of the partial sums
     * @param terms the most terms summed
     */
    public List<Comparison> compare(List<Integer> indices, int digits, int terms) {
        return ComparisonAssembler.of(engine, requireDigits(digits), requireTerms(terms), progress)
                .at(indices, progress);
    }

    /**
     * {@return the polynomials A_r in closed form; as functions of the parameters that have no value}
     *
     * @param order the last r
     * @param options what to show
     */
    public Polynomials polynomials(int order, Polynomials.Options options) {
        return new PolynomialsAssembler(engine, progress).polynomials(order, options);
    }

    /**
     * {@return the values of a function}
     *
     * @param function which one
     * @param points where
     * @param digits the significant digits wanted
     */
    public List<Value> evaluate(Value.Function function, List<Point> points, int digits) {
        return new ValueAssembler(engine, points, requireDigits(digits), progress).of(function);
    }

    /**
     * {@return the values of K_r, for the least exponent s}
     *
     * @param r from 1 on
     * @param residue the class of n; 0 when one positive fixed point dominates
     * @param points where
     * @param digits the significant digits wanted
     */
    public List<Value> periodic(int r, int residue, List<Point> points, int digits) {
        return new ValueAssembler(engine, points, requireDigits(digits), progress).periodic(requireTerms(r), residue);
    }

    /**
     * {@return the certified results beside exact terms and beside the paper's own procedure}
     *
     * @param digits the digits compared; at most 50 of them with the paper's procedure
     */
    public Verification verify(int digits) {
        return new Verifier(this, progress).verify(requireDigits(digits));
    }

    /** {@return the paper's own route in apfloat, which gives estimates and proves nothing} */
    public ApfloatBackend apfloat() {
        return new ApfloatBackend(engine.spec().equation(), progress);
    }

    /**
     * {@return a picture of the basin of Q, which proves nothing}
     *
     * @param pixels those along each side, from 3 to 2001
     */
    public BasinPicture basin(int pixels) {
        return BasinPicture.of(
                engine, Math.max(3, requireCount("the number of pixels", pixels, Limits.PIXELS)), progress);
    }

    Engine engine() {
        return engine;
    }

    private static int requireDigits(int digits) {
        return requireCount("the number of digits", digits, Limits.DIGITS);
    }

    private static int requireTerms(int terms) {
        return requireCount("the number of terms", terms, Limits.TERMS);
    }

    private static int requireCount(String what, int count, int limit) {
        if (count < 1) {
            throw new InvalidInputException(what + " is " + count + ", but must be at least 1");
        }
        Limits.require(what, count, limit);
        return count;
    }
}
