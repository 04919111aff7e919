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
