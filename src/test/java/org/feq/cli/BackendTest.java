package org.feq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class BackendTest {
    private static final String TREES = " specs/2-3-trees.feq --backend apfloat --digits 5";

    @Test
    void aSpectrumIsLabelledAsEstimates() throws IOException {
        JsonNode json = Run.of("spectrum" + TREES + " --lambda --format json").json();
        assertThat(json.at("/modes/0/re/estimate").asText()).isEqualTo("0.71208");
        assertThat(json.at("/modes/1/lambda/re/estimate").asText()).isEqualTo("-3.6329e-7");
        assertThat(json.findValues("mid")).isEmpty();
        assertThat(Run.of("spectrum" + TREES).result()).contains("nothing here is proved", "≈ 0.61803");
        assertThat(Run.of("spectrum" + TREES + " --format csv").result())
                .startsWith("sign,frequency,kappa_re_estimate,kappa_im_estimate\n1,0,0.71208,0\n");
    }

    @Test
    void termsAreLabelledAsEstimates() throws IOException {
        JsonNode json = Run.of("term" + TREES + " --n 10000 --format json").json();
        assertThat(json.at("/value/estimate").asText()).isEqualTo("4.8855e2085");
        assertThat(json.findValues("mid")).isEmpty();
        assertThat(Run.of("term" + TREES + " --n 10000").result()).contains("nothing here is proved", "≈ 4.8855e2085");
        assertThat(Run.of("term" + TREES + " --n 10000..10001 --format csv").result())
                .startsWith("n,value_estimate,scaled_estimate\n10000,4.8855e2085,");
        assertThat(Run.of("term" + TREES + " --n 9 --method exact").status()).isEqualTo(2);
    }

    @Test
    void aRefusalPointsToTheBackendOnlyWhereItApplies() {
        assertThat(Run.of("spectrum -e f(z)=z+f(z^2+z^3)/10^100").err())
                .contains("no expansion can be proved", "--backend apfloat");
        assertThat(Run.of("spectrum specs/no-expansion.feq").err())
                .contains("no expansion")
                .doesNotContain("--backend");
    }
}
