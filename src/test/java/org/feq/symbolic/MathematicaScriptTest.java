package org.feq.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import org.feq.formula.LinePrinter;
import org.junit.jupiter.api.Test;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.ExprEvaluator;
import org.matheclipse.parser.client.ParserConfig;

/**
 * Symja's evaluator reads the Mathematica script and expands it. Symja changes apfloat's global context, so it gets a
 * process of its own.
 */
class MathematicaScriptTest {
    public static void main(String[] arguments) {
        Config.JAS_NO_THREADS = true;
        Config.FUZZY_PARSER = true;
        ParserConfig.PARSER_USE_LOWERCASE_SYMBOLS = false;
        ExprEvaluator symja = new ExprEvaluator(new EvalEngine(false), true, (short) 10);
        symja.eval(Cases.forms(Cases.TREES, 0.618, 3, FormOptions.DEFAULT).script(LinePrinter.MATHEMATICA) + "\nNull");
        System.out.println("A3 = " + symja.eval("Expand[A3[1]/6 - 21/4840 + Sqrt[5]/605 - 71 Sqrt[5]/22990]"));
    }

    @Test
    void symjaReadsTheScript() throws Exception {
        assertThat(Cases.outputOfProcess(MathematicaScriptTest.class)).contains("A3 = -1813/275880");
    }
}
