package org.feq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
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

    /** Counts what ends past the margin, and the exponents that run over two lines. */
    private static final String MEASURE = "<script>const all = (s) => [...document.querySelectorAll(s)];"
            + " parent.postMessage(all('math, .number, .chart').filter((e) => e.getBoundingClientRect().right > 380).length"
            + " + ' too wide, ' + all('.number span').filter((e) => e.getClientRects().length > 1).length + ' broken', '*');</script>";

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

    /** The sums of the modes of a point, against the terms that they stand for. */
    @Test
    void aPointOffThePositiveAxisHasItsPlots() throws IOException {
        Run.reading("f(z) = z + 2*f(z^2 - z^3 + 3*z^4 + z^5)", "report - --digits 8 --terms 1 --to 400 --plots", folder)
                .result();
        assertThat(cell("basin", "\"dominant point\",0,-0.520981")).isZero();
        double x = (Math.log(0.520981863911851) - Math.log(400)) / 1.190697349501167;
        double step = Math.round(200 * (x - Math.floor(x))) / 200.0;
        assertThat(cell("K1", "\"K₁\",0," + step + ","))
                .isCloseTo(cell("coefficients", "\"exact\",0,400,"), within(0.03));
    }

    @Test
    void thePlotsUseTheUsersLettersAndMarkEachKindOfPoint() {
        String file = "A(x) = (1 - sqrt(1-4*x))/2 + x/(1+16*x^2) + A(x^2+x^3)";
        assertThat(Run.reading(file, "report - --digits 8 --terms 1 --to 60 --figure basin")
                        .result())
                .contains(">Re x<", ">branch point<", ">pole<");
        assertThat(Run.reading(file, "report - --digits 8 --terms 1 --figure K1")
                        .err())
                .contains("there is no figure `K1`", "coefficients, errors, basin");
        assertThat(Run.reading(file, "report - -o", folder.resolve("all.svg")).err())
                .contains("holds one figure");
    }

    @Test
    void aRefusalMarksItsPointAndLeavesOutWhatCannotBeDrawn() {
        assertThat(Run.reading("f(z) = z + (1 - z - z^2)*f(z^2 + z^3)", "report - --figure basin --format csv")
                        .result())
                .contains("\"where the proof stops\",0,0.618");
        assertThat(Run.reading("A(x) = x + A(x^2*G(x)), where G(x) = 1 + x*G(x)^3", "report - -o - --format latex")
                        .result())
                .contains("degree 3", "The size of the terms")
                .doesNotContain("basin");
    }

    /** Compiled where pdflatex is on the PATH. */
    @Test
    void theTheoremAndTheFiguresMakeOneLatexDocument() throws Exception {
        Path file = folder.resolve("paper.tex");
        Run.reading(
                        TITLE + "let Q(z) = exp(2*(z-1)); let p = attractor(Q); f(Q(z)) = Q'(p)*f(z)",
                        "report - --digits 8 --terms 1 --to 60 -o",
                        file)
                .result();
        assertThat(Files.readString(file))
                .contains("\\textbf{Theorem", "\\addlegendentry{$K_{1}$}", "\\fill[feqbasin")
                .matches("\\p{ASCII}*");
        assumeTrue(onPath("pdflatex").isPresent(), "pdflatex was not found");
        Process process = new ProcessBuilder("pdflatex", "-interaction=batchmode", "-halt-on-error", "paper.tex")
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        int status = process.waitFor();
        String log = Files.readString(folder.resolve("paper.log"), StandardCharsets.ISO_8859_1);
        assumeTrue(!log.contains("pgfplots.sty' not found"), "pgfplots was not found");
        assertThat(status).as(log).isZero();
    }

    private double cell(String plot, String start) throws IOException {
        return Files.readAllLines(folder.resolve(plot + ".csv")).stream()
                .filter(row -> row.startsWith(start))
                .mapToDouble(row -> Double.parseDouble(row.substring(row.lastIndexOf(',') + 1)))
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
        Path page = folder.resolve("report.html");
        Run.reading(TITLE + equation, "report - --terms 2 --to 200 -o", page).result();
        Files.writeString(page, HOVER, StandardOpenOption.APPEND);
        String dom = browse(page);
        assertThat(Pattern.compile("<div class=\"chart\"[^>]*><div[^>]*><svg")
                        .matcher(dom)
                        .results())
                .hasSize(plots);
        assertThat(dom.contains("<h1>&lt;/script&gt;&lt;b&gt;&amp;%_</h1>")
                        && dom.contains(
                                ">Re " + equation.replaceAll("[^xz]", "").charAt(0) + "</text>")
                        && dom.contains("</span>exact: "))
                .isTrue();
    }

    /** A window cannot be so narrow, but a frame can. */
    @Test
    void nothingRunsOffAPhone() throws Exception {
        Path page = folder.resolve("report.html");
        Run.of("report " + Run.TREES + " --terms 5 --digits 60 --to 60 -o", page)
                .result();
        Files.writeString(page, MEASURE, StandardOpenOption.APPEND);
        Path frame = folder.resolve("frame.html");
        Files.writeString(
                frame,
                "<script>onmessage = (e) => document.body.append(e.data)</script><iframe src='report.html' width='390' height='9000'></iframe>");
        assertThat(browse(frame)).contains("0 too wide, 0 broken");
    }

    /** The document after its scripts have run, which must log nothing. */
    private String browse(Path page) throws Exception {
        Optional<Path> browser = onPath("chromium", "google-chrome");
        assumeTrue(browser.isPresent() || System.getenv("FEQ_BROWSER_TEST") != null, "Chromium was not found");
        List<String> command = new ArrayList<>(List.of(browser.orElseThrow().toString()));
        command.addAll(Run.words(
                "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
                        + " --disable-component-update --disable-sync --enable-logging=stderr --dump-dom"
                        + " --virtual-time-budget=1000",
                "--user-data-dir="
                        + Files.createTempDirectory(
                                Files.createDirectories(Path.of("target")).toAbsolutePath(), "browser"),
                page.toUri()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        File log = folder.resolve("log").toFile();
        Process process = new ProcessBuilder(command).redirectError(log).start();
        String dom = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).isZero();
        assertThat(Files.readAllLines(log.toPath())).noneMatch(line -> line.contains(":CONSOLE"));
        return dom;
    }

    private static Optional<Path> onPath(String... programs) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(entry -> Stream.of(programs).map(name -> Path.of(entry, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
