package org.gfrft.app.report;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What reports say, in cases whose answer is known. */
class FindingTest {
  private Reports reports;

  @BeforeEach
  void start(@TempDir Path folder) {
    reports = new Reports(folder);
  }

  @Test
  void findsTheOrderAtWhichASignalIsBandlimited() throws IOException {
    assertThat(
            reports.text(
                "compare --nodes 40 --pattern bandlimited --prior bandlimited --normalize none"))
        .contains("bandlimited/unconstrained does best; order 0.60 makes it exact.")
        .contains("with the true signal in view");
  }

  @Test
  void admitsThatABaselineWins() throws IOException {
    assertThat(reports.text("compare --prior subspace --mode predefined --orders 1"))
        .containsPattern("The baseline \\S+ beats every method; only order 1 was tried")
        .contains("Worse: ");
  }

  @Test
  void claimsNoGainOnAConstantSignal() throws IOException {
    reports.file("flat.csv", "3,3,3,3\n");
    assertThat(reports.text("explain --network path --nodes 4 --signals flat.csv"))
        .contains("There is nothing to reconstruct.")
        .doesNotContain("Over chance", "NaN");
  }

  @Test
  void creditsThePriorWithItsGainAtOrderOne() throws IOException {
    reports.file("past.csv", rowsAlongOneDirection(60, 1));
    reports.file("now.csv", rowsAlongOneDirection(3, 2));
    String text =
        reports.text(
            "compare --nodes 20 --signals now.csv --history past.csv --filter g1"
                + " --prior stochastic,learned --mode unconstrained");
    double gain = atOrderOne(text, "stochastic") - atOrderOne(text, "learned");
    assertThat(gain).isGreaterThan(10);
    assertThat(text)
        .contains(String.format(Locale.ROOT, "From learning the prior +%.2f dB", gain))
        .contains("learned/unconstrained does best, thanks to the history")
        .containsPattern("History's order \\S+ over order 1 \\S?0\\.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--prior subspace --mode predefined --seed 1",
        "--pattern near-subspace --count 2 --per-signal -k 9,3",
        "--sampler nodes,spectral --noise 0.01,0",
        "--tile 10 --order tiles --seed 2"
      })
  void theHeadlineNamesTheMarkedRowWhichHasTheLeastError(String flags) throws IOException {
    String html =
        Files.readString(reports.of("compare --nodes 30 --orders 0:0.25:1 " + flags))
            .replace("<wbr>", "");
    String results = between(html, "id=\"results\"", "</table>");
    // The first setting's rows end with its yardsticks.
    String first = between(results, "<tbody>", "no-samples");
    String marked = between(first, "class=\"best\"", "</tr>");

    assertThat(between(html, "<h1>", "</h1>")).contains(between(marked, "\"words\">", "<"));
    double least =
        Pattern.compile("−(\\d+\\.\\d{4})")
            .matcher(first)
            .results()
            .mapToDouble(error -> Double.parseDouble(error.group(1)))
            .max()
            .orElseThrow();
    assertThat(Double.parseDouble(between(marked, "<strong>−", "<"))).isEqualTo(least);
    assertThat(between(results, "<thead>", "</thead>").replaceAll("<[^>]*>", "").strip().lines())
        .doesNotHaveDuplicates();
    assertThat(results.contains("signal near-subspace-1"))
        .isEqualTo(flags.contains("--per-signal"));
  }

  private static String between(String text, String start, String end) {
    int at = text.indexOf(start);
    assertThat(at).as(start).isNotNegative();
    int from = at + start.length();
    return text.substring(from, text.indexOf(end, from));
  }

  @Test
  void keepsTheGainsOfPriorAndTimeApartAndSaysWhatWasSeen() throws IOException {
    reports.file("past.csv", rowsAlongOneDirection(40, 1));
    reports.file("now.csv", rowsAlongOneDirection(8, 2));
    String line =
        "compare --nodes 20 -k 2,3,4 --history past.csv --filter g1 --prior stochastic,learned --mode unconstrained --orders 0.5 --signals ";
    String alone = reports.text(line + "now.csv");

    String inBlocks = reports.text(line + "now.csv --block 4 --order planes");

    String prior = "From learning the prior " + between(alone, "From learning the prior ", "dB");
    assertThat(inBlocks)
        .contains(
            prior, "From time: blocks of 4", "An order for each plane", "unseen in the history");
    assertThat(reports.text(line + "past.csv"))
        .contains("The history holds 40 of them")
        .doesNotContain("unseen");
  }

  @Test
  void explainOpensWithTheTheory() throws IOException {
    assertThat(
            reports.text(
                "explain --nodes 30 --pattern bandlimited --subspace lowest --normalize none --orders 0:0.2:1"))
        .containsSubsequence(
            "generated signal The theorem promises a gain",
            "least at order 0.60",
            "Least coherence",
            "Theory Results");
  }

  @Test
  void explainSetsItsGainAgainstNoSamplesAndGivesItsTableInDecibels() throws IOException {
    // The filter all but removes the top mode, which holds most of this signal.
    reports.file("x.csv", "3,-1,2,-2,1,-3\n");
    String text =
        reports.text(
            "explain --network path --nodes 6 --signals x.csv -k 2 --orders 0:0.5:1 --subspace bins");
    String noSamples = String.format(Locale.ROOT, "%.2f", 10 * Math.log10(28 / 6.0));

    assertThat(text)
        .contains(
            "Best order over no samples",
            "as mean squares in dB",
            "With no samples it would be " + noSamples + ".")
        .containsPattern(
            "Best order over order 1 \\S+ dB From an error \\S+ dB above that of no samples");
    Matcher least =
        Pattern.compile("own reconstruction leaves an error of (\\S+) dB").matcher(text);
    assertThat(least.find()).isTrue();
    assertThat(text).containsPattern(" " + least.group(1) + " (fails|holds) ");
  }

  @Test
  void recordsTheRunAndComesOutTheSameAgain() throws IOException {
    reports.file("pair.csv", "0,1\n1,0\n");
    String commandLine = "compare --graph pair.csv --seed 7";
    assertThat(reports.text(commandLine))
        .contains("Seed 7", "Back end ojalgo", "no --signals were given")
        .contains("6101ec16015a127b9102cbc34d949c2a38335e11642cfd15c2f992197efa7722");
    String first = Files.readString(reports.of(commandLine));
    assertThat(reports.of(commandLine)).hasContent(first);
  }

  @Test
  void exactEstimatesNeitherBeatInterpolationNorBlameTheBand() throws IOException {
    reports.file("pair.csv", "0,1\n1,0\n");
    reports.file("flat.csv", "5,5\n5,5\n5,NA\n5,5\n5,5\n".repeat(8));
    assertThat(reports.text("fill --graph pair.csv --signals flat.csv"))
        .contains("do no better than interpolation", "Filled 8 of 80 cells (10%)")
        .doesNotContain("too wide");
  }

  private static double atOrderOne(String text, String prior) {
    Matcher row = Pattern.compile(prior + "/unconstrained (−?\\d+\\.\\d{4})").matcher(text);
    assertThat(row.find()).isTrue();
    return Double.parseDouble(row.group(1).replace('−', '-'));
  }

  private static String rowsAlongOneDirection(int count, long seed) {
    double[] direction = new Random(0).doubles(20, -1, 1).toArray();
    Random random = new Random(seed);
    StringBuilder rows = new StringBuilder();
    for (int row = 0; row < count; row++) {
      double size = 1 + random.nextGaussian();
      rows.append(
          Arrays.stream(direction)
              .mapToObj(value -> String.valueOf(size * value + 0.02 * random.nextGaussian()))
              .collect(joining(",", "", "\n")));
    }
    return rows.toString();
  }
}
