package org.feq.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.feq.run.Progress;
import org.junit.jupiter.api.Test;

/** log4j complains only once in a process, so this takes a process of its own. */
class SilenceTest {
    public static void main(String[] arguments) {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        Cases.forms("f(z) = z + f(z^2/sqrt(1-4z))", 0.236, 3, FormOptions.DEFAULT);
        ClosedForms.general(6, FormOptions.DEFAULT, Progress.NONE);
        System.out.print(before.containsAll(Thread.getAllStackTraces().keySet()) ? "quiet" : "a thread is left");
    }

    @Test
    void printsNothingAndLeavesNoThread() throws Exception {
        String output = Cases.outputOfProcess(SilenceTest.class);
        assertThat(output.lines().filter(line -> !line.startsWith("Picked up"))).containsExactly("quiet");
    }
}
