package org.gfrft.app.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gfrft.app.cli.Console;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FillCommandTest {
  private static final int ROWS = 60;
  private static final int GAP = 30;

  @TempDir Path folder;

  private record Run(int status, List<String> out, String err) {
    double cell(int line, int column) {
      return Double.parseDouble(out.get(line).split(",", -1)[column]);
    }
  }

  private static long wave(int minute) {
    return Math.round(500 + 200 * Math.sin(minute / 5.0));
  }

  /** Three sensors on one wave, newest row first. Sensor b has the marker in one row. */
  private static List<String> table(String marker) {
    List<String> lines = new ArrayList<>(List.of("time,c,a,b"));
    for (int minute = ROWS - 1; minute >= 0; minute--) {
      String b = minute == GAP ? marker : Long.toString(wave(minute) + 10);
      String clock = (minute < 10 ? "0" : "") + minute;
      lines.add(
          "2024-05-01 08:" + clock + "," + (wave(minute) + 20) + "," + wave(minute) + "," + b);
    }
    return lines;
  }

  private Run fill(List<String> table, String... flags) throws IOException {
    Path graph = Files.writeString(folder.resolve("graph.csv"), "source,target\na,b\nb,c\n");
    return run(List.of("fill", "--graph", graph.toString()), table, flags);
  }

  private Run run(List<String> command, List<String> table, String... flags) throws IOException {
    Path signals = Files.write(folder.resolve("signals.csv"), table);
    List<String> arguments = new ArrayList<>(command);
    arguments.addAll(List.of("--signals", signals.toString()));
    arguments.addAll(List.of(flags));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8), false);
    int status = Commands.run(console, arguments.toArray(String[]::new));
    return new Run(status, out.toString(UTF_8).lines().toList(), err.toString(UTF_8));
  }

  @Test
  void changesOnlyTheGapAndTellsHowFarToTrustIt() throws IOException {
    Path deviations = folder.resolve("std.csv");
    Run run = fill(table("0"), "--missing", "0", "--std", deviations.toString());
    Run spread = new Run(0, Files.readAllLines(deviations), "");
    int line = ROWS - GAP;

    assertThat(run.cell(line, 3)).isCloseTo(wave(GAP) + 10.0, within(2.0));
    assertThat(run.out()).isEqualTo(table(run.out().get(line).split(",", -1)[3]));
    assertThat(spread.cell(line, 3)).isPositive().isLessThan(5.0);
    assertThat(spread.cell(line, 2)).isZero();
    assertThat(run.err()).contains("filled 1 of 180 cells", "self-check", "interpolation");
  }

  @Test
  void estimatesFarFromAllReadingsGetANote() throws IOException {
    Path steep = Files.writeString(folder.resolve("m.csv"), "1\n-100\n-1\n");

    assertThat(fill(table(""), "--prior", "subspace:matrix=" + steep).err())
        .contains("far outside");
    assertThat(fill(table("")).err()).doesNotContain("far outside");
  }

  @Test
  void aTableWithoutGapsComesBackWithAHint() throws IOException {
    Run run = fill(table("0"));
    assertThat(run.out()).isEqualTo(table("0"));
    assertThat(run.err()).contains("no gaps", "--missing");
  }

  @Test
  void aHistoryServesASingleRow() throws IOException {
    Path history = Files.write(folder.resolve("history.csv"), table(""));
    Run run =
        fill(List.of("a,b,c", "400,410,"), "--history", history.toString(), "--independent-rows");
    assertThat(run.cell(1, 2)).isCloseTo(420, within(3.0));
  }

  private String file(String name) {
    return folder.resolve(name).toString();
  }

  @Test
  void withoutAGraphOneIsLearnedAndAStoredFillerNeedsNone() throws IOException {
    run(
        List.of("fill"),
        table(""),
        "--out-graph",
        file("learned.csv"),
        "--save-model",
        file("m.npz"));
    assertThat(
            run(
                    List.of("fill", "--graph", file("learned.csv")),
                    table(""),
                    "--filler",
                    "autoregression")
                .status())
        .isZero();

    List<String> later = List.of("a,b,c", "480,490,500", "500,,520", "520,530,540");
    Run run =
        run(
            List.of("fill", "--model", file("m.npz"), "--lag", "1"),
            later,
            "--lower",
            file("low.csv"));
    assertThat(run.out()).hasSize(4).startsWith("a,b,c", "480,490,500");
    assertThat(run.cell(2, 1)).isCloseTo(510, within(15.0));
    assertThat(new Run(0, Files.readAllLines(folder.resolve("low.csv")), "").cell(2, 1))
        .isLessThan(run.cell(2, 1));
    assertThat(fill(later, "--model", file("m.npz")).err()).contains("--graph has no effect");
  }

  @Test
  void aStepAddsAbsentRowsAndMergesNearStamps() throws IOException {
    List<String> table =
        List.of(
            "time,a,b",
            "2031-05-06 00:00:00,1,",
            "2031-05-06 00:00:04,,10",
            "2031-05-06 01:59:58,3,30",
            "2031-05-06 03:00:01,4,40",
            "2031-05-06 06:00:00,7,70");
    List<String> lines = List.of("fill", "--filler", "interpolation");

    assertThat(run(lines, table, "--step", "1h", "--max-gap", "1h").out())
        .containsExactly(
            "time,a,b",
            "2031-05-06 00:00:00,1,10",
            "2031-05-06 01:00:00,2,20",
            "2031-05-06 02:00:00,3,30",
            "2031-05-06 03:00:00,4,40",
            "2031-05-06 04:00:00,,",
            "2031-05-06 05:00:00,,",
            "2031-05-06 06:00:00,7,70");
    assertThat(run(lines, table).err()).contains("--step puts them on a regular grid");
    assertThat(run(lines, table, "--step", "60").err()).contains("needs a unit");
    assertThat(run(lines, table, "--step", "1ms").err()).contains("take a longer one");
  }

  @Test
  void fillersAreScoredAgainstTrueValuesMatchedByTime() throws IOException {
    List<String> truth = table("0");
    Files.write(folder.resolve("truth.csv"), List.of(truth.get(0), truth.get(ROWS - GAP)));
    List<String> compare =
        List.of("compare-fillers", "--filler", "interpolation,kriging", "--format", "csv");
    Run run = run(compare, table(""), "--truth", file("truth.csv"));

    assertThat(run.out()).hasSize(2);
    assertThat(run.cell(1, 4)).isCloseTo(10 + (wave(GAP - 1) + wave(GAP + 1)) / 2.0, within(1e-9));
    assertThat(run.err()).contains("'kriging' does not suit");
    assertThat(run(compare, table(""), "--hide", "cells,blocks", "--rate", "0.1,0.2").out())
        .hasSize(5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"learned", "smoothness", "stochastic"})
  void aPriorRestoresTheRow(String prior) throws IOException {
    Run run = fill(table("NA"), "--prior", prior, "--order", "1");
    assertThat(run.cell(ROWS - GAP, 3)).isCloseTo(wave(GAP) + 10.0, within(2.0));
    assertThat(run.err()).contains("at order 1.0");
  }

  @Test
  void refusesAnOrderThatMeansNothing() throws IOException {
    Run alone = fill(table(""), "--order", "0.5");
    Run word = fill(table(""), "--prior", "smoothness", "--order", "each");
    assertThat(List.of(alone.status(), word.status())).containsOnly(2);
    assertThat(alone.err()).contains("--prior");
    assertThat(word.err()).contains("a number or auto");
  }
}
