package org.gfrft.app.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Figures and tables for LaTeX, checked against the CSV results. No test needs TeX. */
class FiguresTest {
  private static final String QUICK = "compare --orders 1 --prior smoothness --baseline none";
  private static final String SMALL =
      "compare --nodes 20 --orders 0:0.5:1 --filter g1 --mode unconstrained";

  private Shell shell;

  @BeforeEach
  void start(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  @Test
  void theFiguresDataAreTheResults() throws IOException {
    List<Map<String, String>> results =
        shell
            .run(SMALL + " --noise 0.1,0 --prior smoothness --format csv --figures ~/new/plots")
            .records();
    Map<String, String> noisy = results.get(0);
    double best = Double.parseDouble(noisy.get("mse_best_db"));

    Shell.Ended byNoise = shell.read("new/plots/error-against-noise.csv");
    assertThat(byNoise.records().get(0).keySet()).startsWith("noise", "smoothness-unconstrained");
    assertThat(byNoise.numbers(1)[0]).isEqualTo(0.1);
    assertThat(byNoise.numbers(1)[1]).isCloseTo(best, within(1e-4));
    assertThat(
            shell.read("new/plots/error-against-order-noise-0.1-k-4-filter-g1.csv").numbers(2)[1])
        .isCloseTo(Double.parseDouble(noisy.get("mse_gft_db")), within(1e-4));
    assertThat(shell.read("new/plots/error-against-k.csv").numbers(1))
        .startsWith(new double[] {4, best}, within(1e-4));
    assertThat(shell.read("new/plots/improvement.csv").records()).hasSize(20);
  }

  @Test
  void everyFileThatAFigureNamesIsThere() throws IOException {
    shell.run("generate --nodes 20 --out ~/x.csv --out-graph ~/graph.csv").output();
    shell.run("place --graph ~/graph.csv --tile 8 --figures ~/plots").output();

    List<String> figures = named(shell.read("plots/figures.tex").out(), "tex");
    assertThat(figures).containsExactly("rank.tex", "expected-error-against-k.tex", "tiles.tex");
    for (String figure : figures) {
      assertThat(named(shell.read("plots/" + figure).out(), "csv"))
          .isNotEmpty()
          .allMatch(data -> Files.exists(shell.folder().resolve("plots").resolve(data)));
    }
  }

  private static List<String> named(String latex, String suffix) {
    return Pattern.compile("[{ ]([\\w.-]+\\." + suffix + ")}")
        .matcher(latex)
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  @Test
  void noTwoOfEighteenMethodsShareAStyle() throws IOException {
    String priors =
        IntStream.rangeClosed(1, 9)
            .mapToObj(n -> "bandlimited:bandwidth=" + n)
            .collect(joining(","));
    shell
        .run(
            "compare --nodes 20 -k 9,10,11 --orders 1 --filter g1 --prior "
                + priors
                + " --figures ~/plots")
        .output();

    assertThat(
            Pattern.compile("addplot\\[(.*?)] table")
                .matcher(shell.read("plots/error-against-k.tex").out())
                .results()
                .map(match -> match.group(1)))
        .hasSize(18 + 2)
        .doesNotHaveDuplicates();
  }

  @Test
  void idsBeyondAsciiReachLatexOnlyInFormsThatItKnows() throws IOException {
    shell.write("world.csv", "source,target", "Zürich,站", "站,α--b", "α--b,Łęg");

    String latex = shell.run("place --graph ~/world.csv -k 4 --format latex").output();

    assertThat(latex)
        .contains(
            "Zürich", "$\\alpha$-{}-b", "\\gfrftchar{T1}{ę}", "{站}{{\\texttt{\\tiny U+7AD9}}}")
        .containsSubsequence("\\def\\gfrftchar", "\\begin{table*}");
  }

  @Test
  void aLongTableIsCutIntoFloatsThatFitAPage() {
    String latex = shell.run("explain --nodes 10 --orders 0:0.01:1 --format latex").output();

    assertThat(latex).containsOnlyOnce("(continued)").containsOnlyOnce("\\boldmath");
    assertThat(latex.lines().filter(line -> line.startsWith("$"))).hasSize(101);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--graph ~/plots/edges.csv",
        "--graph ~/plots/../plots/./edges.csv",
        "--graph ~/plots/edges.csv:weight",
        "--graph ~/symbolic.csv",
        "--graph ~/hard.csv",
        "--graph ~/linked/edges.csv",
        "--data ~/set.args",
      })
  void noFigureReplacesTheGraphUnderAnyOfItsNames(String input) throws IOException {
    Path folder = shell.folder();
    Path plots = Files.createDirectory(folder.resolve("plots"));
    shell.run("generate --nodes 8 --out-graph ~/plots/edges.csv").output();
    Path graph = plots.resolve("edges.csv");
    String before = Files.readString(graph);
    Files.createSymbolicLink(folder.resolve("symbolic.csv"), graph);
    Files.createSymbolicLink(folder.resolve("linked"), plots);
    Files.createLink(folder.resolve("hard.csv"), graph);
    shell.write("set.args", "--graph " + graph);

    shell.run(QUICK + " --figures ~/plots " + input).isRefusal("edges.csv", "is the input");

    assertThat(graph).hasContent(before);
    assertThat(plots.toFile().list()).containsExactly("edges.csv");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,2,3,5 | --signals ~/edges.csv",
        "1;2;3;5 | -k 1 --prior subspace:matrix=~/edges.csv",
        "--seed 1 | @~/edges.csv",
        "--seed 1 | --data ~/edges.csv",
      })
  void noFigureReplacesAnyOtherInput(String lines, String input) throws IOException {
    shell.write("edges.csv", lines.split(";"));

    shell.run(QUICK + " --network path --nodes 4 --figures ~ " + input).isRefusal("is the input");

    assertThat(shell.read("edges.csv").out().lines()).containsExactly(lines.split(";"));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void noFigureReplacesTheFileOnStandardInput() throws IOException, InterruptedException {
    shell.run("generate --nodes 8 --out-graph ~/edges.csv").output();
    String before = shell.read("edges.csv").out();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> line =
        new ArrayList<>(
            List.of(java, "-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
    line.addAll(List.of("org.gfrft.app.Main place --graph - --figures".split(" ")));
    line.add(shell.folder().toString());

    Process place =
        new ProcessBuilder(line)
            .redirectInput(shell.folder().resolve("edges.csv").toFile())
            .redirectErrorStream(true)
            .start();

    assertThat(place.getInputStream()).asString(UTF_8).contains("is the input -");
    assertThat(place.waitFor()).isEqualTo(2);
    assertThat(shell.read("edges.csv").out()).isEqualTo(before);
  }

  @Test
  void figuresReplaceOlderFiguresAndANamedOutputItsInput() throws IOException {
    shell.run("generate --nodes 8 --out-graph ~/graph.csv").output();
    shell.write("edges.csv", "old");

    shell.run("place --graph ~/graph.csv --figures ~ --out ~/graph.csv").output();

    assertThat(shell.read("edges.csv").out()).doesNotContain("old");
    assertThat(shell.read("graph.csv").out()).startsWith("rank,");
  }

  @Test
  void badTargetsAreRefusedAndLeaveNothing() throws IOException {
    shell.write("file", "kept");

    shell.run(SMALL + " --report ~/paper.pdf").isRefusal(".html", "paper.pdf");
    shell.run(SMALL + " --figures ~/file/plots").isRefusal("is a file");
    shell.run(SMALL + " --figures ~/plots -k 99").isRefusal("out of range");

    assertThat(shell.folder().toFile().list()).containsExactly("file");
  }
}
