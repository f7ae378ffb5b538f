package org.feq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.feq.error.CancelledException;
import org.feq.error.InvalidInputException;
import org.feq.error.LimitExceededException;
import org.feq.error.OutsideMethodException;
import org.junit.jupiter.api.Test;

class ApiTest {
    @Test
    void handsOutApfloatsWithTheirRadii() {
        Enclosure radius = Feq.parse(Examples.TREES).spectrum(40).radius();
        Apfloat golden =
                ApfloatMath.sqrt(new Apfloat(5, 80)).subtract(Apfloat.ONE).divide(new Apfloat(2));
        assertThat(radius.contains(golden)).isTrue();
        assertThat(radius.contains(golden.add(new Apfloat("1e-40", 80)))).isFalse();
        assertThat(radius.radius()).isLessThan(new Apfloat("1e-40"));
    }

    @Test
    void splitsOffAnExponentThatApfloatCannotHold() {
        Enclosure value = Feq.parse(Examples.TREES)
                .term(BigInteger.TEN.pow(100), 10, Term.Method.AUTO)
                .value();
        assertThatThrownBy(value::midpoint).isInstanceOf(LimitExceededException.class);
        assertThat(value.significand().toString(true)).startsWith("9.735396738");
        assertThat(value.significandRadius()).isLessThan(new Apfloat("1e-9"));
    }

    @Test
    void oneInstanceServesSeveralThreads() {
        Feq shared = Feq.parse("A(x) = A(x^2 + x^3)/(1-x)");
        List<Spectrum> spectra = IntStream.range(0, 6)
                .parallel()
                .mapToObj(i -> shared.spectrum(20))
                .toList();
        assertThat(spectra).containsOnly(Feq.parse("A(x) = A(x^2 + x^3)/(1-x)").spectrum(20));
    }

    @Test
    void anInterruptCancelsTheCallAndSpoilsNothing() {
        Feq feq = Feq.parse(Examples.TREES);
        Thread caller = Thread.currentThread();
        try {
            assertThatThrownBy(() -> feq.withProgress((stage, done, total) -> caller.interrupt())
                            .spectrum(3000))
                    .isInstanceOf(CancelledException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(feq.spectrum(5).radius().plainMid()).startsWith("0.61803");
    }

    @Test
    void reportsProgressToTheEnd() {
        Set<String> finished = ConcurrentHashMap.newKeySet();
        Feq.parse(Examples.TREES)
                .withProgress((stage, done, total) -> finished.add(done == total ? stage : ""))
                .spectrum(20);
        assertThat(finished).contains("sampling");
    }

    @Test
    void failuresHaveTypes() {
        Feq trees = Feq.parse(Examples.TREES);
        assertThatThrownBy(() -> Feq.parse("f(z) = z +")).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> Feq.parse("f(z) = z + f(z)^2")).isInstanceOf(OutsideMethodException.class);
        assertThatThrownBy(() -> trees.spectrum(0)).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> trees.spectrum(1_000_000)).isInstanceOf(LimitExceededException.class);
        assertThatThrownBy(() -> trees.spectrum(5).modes().clear()).isInstanceOf(UnsupportedOperationException.class);
    }
}
