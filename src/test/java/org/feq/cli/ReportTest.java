package org.feq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.feq.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
    private static final String TITLE = "title \"</script><b>&%_\"\n";

    /** Points at the first sample of each chart. */
    private static final String HOVER = "<script>document.querySelectorAll('.chart').forEach((box) =>"
            + " echarts.getInstanceByDom(box).dispatchAction({type: 'showTip', seriesIndex: 0, dataIndex: 0}));</script>";

    @TempDir
    Path folder;

    @Test
    void eachPlotIsAlsoAnSvgAndACsv() throws Exception {
        Run.of("report " + Run.TREES + " --terms 2 --to 300 --plots", folder).result();
        for (String name : List.of("K1", "K2", "coefficients", "errors", "modes", "basin")) {
            var svg = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(folder.resolve(name + ".svg").toFile());
            assertThat(svg.getElementsByTagName("text").getLength()).isGreaterThan(6);
        }
        assertThat(cell("K1", "\"K₁\",0,0,")).isCloseTo(0.652971061324, within(1e-12));
        assertThat(cell("modes", "\"|κ|\",0,1,")).isCloseTo(Math.hypot(0.03386855, 0.00132736), within(1e-7));
        // 100 q^100 f_100.
        assertThat(cell("coefficients", "\"exact\",0,100,"))
                .isCloseTo(
                        100 * Math.pow((Math.sqrt(5) - 1) / 2, 100) * Double.parseDouble("5520498313790316062"),
                        within(1e-12));
        assertThat(cell("errors", "\"1 term\",0,100,")).isLessThan(cell("errors", "\"bound 1\",0,100,"));
    }

    private double cell(String plot, String start) throws IOException {
        return Files.readAllLines(folder.resolve(plot + ".csv")).stream()
                .filter(row -> row.startsWith(start))
                .mapToDouble(row -> Double.parseDouble(row.substring(start.length())))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void withoutAnExpansionThePageGivesTheReason() {
        Run run = Run.reading(TITLE + "A(x^2) = (1-x) A(x)", "report - -o -");
        assertThat(run.result())
                .contains("natural boundary", "1, 1, 2, 2, 4, 4", "id=\"basin\"", "&lt;/script&gt;&lt;b&gt;&amp;%_")
                .doesNotContain("</script><b>", "src=\"http", "href=\"http");
        assertThat(run.err()).contains("warning: no expansion");
    }

    /** Needs Chromium on the PATH. Without it the test is skipped, unless FEQ_BROWSER_TEST is set, as in .ci/run. */
    @ParameterizedTest
    @CsvSource({
        Examples.TREES + ", 6",
        "A(x) = A(x^3 - x^5)/x^2, 6",
        "(1-2x) A(x) + A(x^2) = x, 3",
        "A(x) = 1 + x A(x/(1-x)), 2"
    })
    void aBrowserDrawsEveryPlotWithoutErrors(String equation, int plots) throws Exception {
        Optional<Path> browser = chromium();
        assumeTrue(browser.isPresent() || System.getenv("FEQ_BROWSER_TEST") != null, "Chromium was not found");
        Path page = folder.resolve("report.html");
        Run.reading(TITLE + equation, "report - --terms 2 --to 200 -o", page).result();
        Files.writeString(page, HOVER, StandardOpenOption.APPEND);
        List<String> command = new ArrayList<>(List.of(browser.orElseThrow().toString()));
        command.addAll(Run.words(
                "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
                        + " --disable-component-update --disable-sync --enable-logging=stderr --dump-dom"
                        + " --virtual-time-budget=1000",
                "--user-data-dir=" + Files.createTempDirectory(Path.of("target").toAbsolutePath(), "browser"),
                page.toUri()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        File log = folder.resolve("log").toFile();
        Process process = new ProcessBuilder(command).redirectError(log).start();
        String dom = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).isZero();
        assertThat(Files.readAllLines(log.toPath())).noneMatch(line -> line.contains(":CONSOLE"));
        assertThat(Pattern.compile("<div class=\"chart\"[^>]*><div[^>]*><svg")
                        .matcher(dom)
                        .results())
                .hasSize(plots);
        assertThat(dom.contains("<h1>&lt;/script&gt;&lt;b&gt;&amp;%_</h1>")
                        && dom.contains(">Re z</text>")
                        && dom.contains("</span>exact: "))
                .isTrue();
    }

    private static Optional<Path> chromium() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(entry -> Stream.of("chromium", "google-chrome").map(name -> Path.of(entry, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
