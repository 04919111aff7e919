package org.gfrft.app.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gfrft.app.cli.Console;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Flawed tables and feeds, through the command line. */
class FillFlawsTest {
  private static final int PAST = 120;
  private static final int ROWS = 150;

  @TempDir static Path folder;

  private record Run(int status, List<String> out, String err) {
    double cell(int row, int column) {
      return Double.parseDouble(out.get(row + 1).split(",", -1)[column]);
    }
  }

  private static double reading(int hour, int sensor) {
    return Math.rint(
            100
                * (15
                    + sensor
                    + 4 * Math.sin(Math.PI * hour / 12)
                    + 0.1 * Math.sin(hour * hour + sensor)))
        / 100;
  }

  private static String stamp(int hour) {
    return LocalDate.of(2024, 3, 1).atStartOfDay().plusHours(hour).toString();
  }

  private static List<String> table(int from, int to) {
    List<String> lines = new ArrayList<>(List.of("time,a,b,c"));
    IntStream.range(from, to)
        .forEach(
            t ->
                lines.add(
                    stamp(t) + "," + reading(t, 0) + "," + reading(t, 1) + "," + reading(t, 2)));
    return lines;
  }

  private static String file(String name, List<String> lines) throws IOException {
    return Files.write(folder.resolve(name), lines).toString();
  }

  private static Run run(List<String> input, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream((String.join("\n", input) + "\n").getBytes(UTF_8));
    int status =
        Commands.run(new Console(in, out, new PrintStream(err, true, UTF_8), false), arguments);
    return new Run(status, out.toString(UTF_8).lines().toList(), err.toString(UTF_8));
  }

  private static String model() {
    return folder.resolve("filler.npz").toString();
  }

  @BeforeAll
  static void store() {
    assertThat(run(table(0, PAST), "fill", "--signals", "-", "--save-model", model()).status())
        .isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "%s,%s,%s,ERR | 'ERR'",
        "%s,%s,%s,inf | line 12, column 4",
        "%s,%s,%s,1e300 | beyond the limit",
        "%s,%s,%s,\"17 | line 12, column 4",
        "%s,%s,%s,\"17\"x | line 12, column 4",
        "%s,%s,1 | ragged row",
        "%s,%s,%s,17,17 | ragged row",
        "rebooting | 'rebooting' is no time",
        "2024-13-45T99:00,%2$s,%3$s, | is no time",
        "time,a,b,c | 'a'"
      })
  void aFeedGoesOnPastWhatItCannotRead(String form, String note) throws IOException {
    List<String> feed = table(PAST, ROWS);
    feed.set(11, form.formatted(stamp(PAST + 10), reading(PAST + 10, 0), reading(PAST + 10, 1)));

    for (String source : List.of("-", file("feed.csv", feed))) {
      Run run = run(feed, "fill", "--model", model(), "--signals", source, "--lag", "0");

      assertThat(run.status()).as(run.err()).isZero();
      assertThat(run.err()).contains(note);
      assertThat(run.cell(10, 3)).isCloseTo(reading(PAST + 10, 2), within(0.5));
      assertThat(run.out()).hasSameSizeAs(feed);
      assertThat(run.cell(ROWS - PAST - 1, 1)).isEqualTo(reading(ROWS - 1, 0));
    }
  }

  @Test
  void withoutALagTheSameFlawIsRefusedWithItsPlace() {
    List<String> feed = table(PAST, ROWS);
    feed.set(11, stamp(PAST + 10) + ",15,16,ERR");

    Run run = run(feed, "fill", "--model", model(), "--signals", "-");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("line 12, column 4", "'ERR'");
  }

  @Test
  void aSensorThatIsBrokenForGoodDoesNotFloodTheNotes() {
    List<String> feed =
        new ArrayList<>(
            table(PAST, PAST + 250).stream()
                .map(line -> line.replaceFirst("[\\d.]+$", "ERR"))
                .toList());

    Run run = run(feed, "fill", "--model", model(), "--signals", "-", "--lag", "50");

    assertThat(run.out()).hasSize(251);
    assertThat(run.err().lines().filter(line -> line.contains("'ERR'"))).hasSize(100);
    assertThat(run.err()).contains("200 cells or rows could not be read");
  }

  @Test
  void anUnknownSensorIsCalledThat() {
    List<String> more =
        table(PAST, ROWS).stream()
            .map(line -> line + (line.startsWith("time") ? ",d" : ",7"))
            .toList();
    List<String> renamed = table(PAST, ROWS);
    renamed.set(0, "time,a,b,d");

    Run extra = run(more, "fill", "--model", model(), "--signals", "-", "--lag", "0");
    Run refused = run(renamed, "fill", "--model", model(), "--signals", "-");

    assertThat(List.of(extra.status(), refused.status())).containsExactly(0, 2);
    assertThat(extra.out().get(1)).contains(",7");
    assertThat(List.of(extra.err(), refused.err()))
        .allSatisfy(
            err ->
                assertThat(err)
                    .contains("unknown sensor 'd'")
                    .doesNotContain("graph", "edge", "--table-nodes"));
  }

  @Test
  void everyCommandThatLearnsNamesAGlitchByItsCell() throws IOException {
    List<String> clean = table(0, PAST);
    List<String> lines = table(0, PAST);
    clean.set(71, stamp(70) + ",," + reading(70, 1) + "," + reading(70, 2));
    lines.set(71, clean.get(71).replace(",,", ",850,"));
    String glitch = file("glitch.csv", lines);
    String graph = file("graph.csv", List.of("source,target", "a,b", "b,c"));
    String fitted = folder.resolve("model.npz").toString();
    Function<String, Run> place =
        history ->
            run(
                List.of(),
                "place",
                "--graph",
                graph,
                "--history",
                history,
                "--history-rows",
                "10..",
                "-k",
                "2");
    Function<String, Run> fit =
        history ->
            run(
                List.of(),
                "fit",
                "--graph",
                graph,
                "--history",
                history,
                "-k",
                "1",
                "--out",
                fitted,
                "--format",
                "csv");

    for (Run run :
        List.of(
            place.apply(glitch),
            fit.apply(glitch),
            run(List.of(), "fill", "--signals", glitch, "--rows", "10.."),
            run(
                List.of(),
                "fill",
                "--signals",
                glitch,
                "--rows",
                "10..",
                "--model",
                model(),
                "--lag",
                "3"))) {
      assertThat(run.err()).contains("glitch.csv, row 70 ('2024-03-03T22:00'): 'a' reads 850,");
    }
    assertThat(place.apply(glitch).out()).isEqualTo(place.apply(file("clean.csv", clean)).out());
    assertThat(fit.apply(glitch).out()).isEqualTo(fit.apply(file("clean.csv", clean)).out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"P1D", "P7D", "P1M"})
  void aYearIsAPeriodOfDailyWeeklyAndMonthlyRows(String step) {
    List<LocalDate> days =
        LocalDate.of(2016, 1, 1).datesUntil(LocalDate.of(2020, 1, 1), Period.parse(step)).toList();
    ToDoubleFunction<LocalDate> season =
        day -> 20 - 9 * Math.cos(2 * Math.PI * day.getDayOfYear() / day.lengthOfYear());
    List<String> lines = new ArrayList<>(List.of("date,t"));
    days.forEach(
        day ->
            lines.add(
                day
                    + ","
                    + (day.getYear() == 2018 && Math.abs(day.getMonthValue() - 7) < 3
                        ? ""
                        : season.applyAsDouble(day))));
    int july = days.size() * 5 / 8;

    Run run = run(lines, "fill", "--signals", "-", "--period", "1y");

    assertThat(run.cell(july, 1)).isCloseTo(season.applyAsDouble(days.get(july)), within(0.5));
    assertThat(run(lines, "fill", "--signals", "-", "--step", "1y").out())
        .extracting(line -> line.split(",", -1)[0])
        .containsExactly("date", "2016-01-01", "2017-01-01", "2018-01-01", "2019-01-01");
  }
}
