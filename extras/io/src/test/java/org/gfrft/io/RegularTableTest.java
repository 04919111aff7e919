package org.gfrft.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables on a grid of times, and the labels of the rows that it adds. In a list, ~ parts rows. */
class RegularTableTest {
  private Reading reading;

  @BeforeEach
  void start(@TempDir Path folder) {
    reading = new Reading(folder);
  }

  /** Returns a table whose one sensor counts its rows from 0. */
  private SignalTable table(String headers, List<String> labels) {
    String rows =
        IntStream.range(0, labels.size())
            .mapToObj(i -> labels.get(i) + ";" + i + "\n")
            .collect(Collectors.joining());
    return reading.with(reader -> reader.table(reading.file(headers + ";a\n" + rows)).read());
  }

  private static List<String> labels(SignalTable table) {
    return table.labels().stream().map(row -> String.join(";", row)).toList();
  }

  private static RegularTable grid(SignalTable table, String step) {
    return step.startsWith("PT")
        ? RegularTable.of(table, (double) Duration.parse(step).toSeconds(), 0)
        : RegularTable.of(table, Period.parse(step), 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "date|P1M|2024-01-01~2024-02-01~2024-03-01~2024-04-01",
        "date|P1M|2023-12-31~2024-01-31~2024-02-29~2024-03-31",
        "date|P1M|15.01.2024~15.02.2024~15.03.2024~15.04.2024",
        "date|P1M|Jan 2024~Feb 2024~Mar 2024~Apr 2024",
        "date|P1M|11/2023~12/2023~01/2024~02/2024",
        "date|P1M|2024-01-01/2024-01-31~2024-02-01/2024-02-29~2024-03-01/2024-03-31~2024-04-01/2024-04-30",
        "date|P3M|2023Q3~2023Q4~2024Q1~2024Q2",
        "date|P3M|2023-02-01~2023-05-01~2023-08-01~2023-11-01",
        "date|P7D|2020-W52~2020-W53~2021-W01~2021-W02",
        "year|P1Y|2021~2022~2023~2024",
        "year;month|P1M|2023;Nov~2023;Dec~2024;Jan~2024;Feb",
        "date|P1D|Fri 2024-03-01~Sat 2024-03-02~Sun 2024-03-03~Mon 2024-03-04",
        "date|P1D|30.12.68~31.12.68~01.01.69~02.01.69",
        "date|P1D|12/30/39~12/31/39~01/01/40~01/02/40",
        "date|P1D|2024-03-09T00:00-05:00~2024-03-10T00:00-05:00~2024-03-11T00:00-04:00~2024-03-12T00:00-04:00",
        "date|P1D|2024-10-26 00:00 CEST~2024-10-27 00:00 CEST~2024-10-28 00:00 CET~2024-10-29 00:00 CET",
        "date|P1M|2024-02-01T00:00+01:00~2024-03-01T00:00+01:00~2024-04-01T00:00+02:00~2024-05-01T00:00+02:00",
        "time|PT1H|2024-03-31 00:00+01:00~2024-03-31 01:00+01:00~2024-03-31 03:00+02:00~2024-03-31 04:00+02:00",
        "period|PT1H|2023-11-04T22-04~2023-11-04T23-04~2023-11-05T00-04~2023-11-05T01-04",
        "time|PT1H|20240131:2210~20240131:2310~20240201:0010~20240201:0110",
        "MTU|PT1H|30.04.2024 21:00 - 30.04.2024 22:00~30.04.2024 22:00 - 30.04.2024 23:00~30.04.2024 23:00 - 01.05.2024 00:00~01.05.2024 00:00 - 01.05.2024 01:00",
        "time|PT1H|5/13/24 10:30 AM~5/13/24 11:30 AM~5/13/24 12:30 PM~5/13/24 1:30 PM",
        "time|PT1H|08:00-09:00~09:00-10:00~10:00-11:00~11:00-12:00",
        "Year;DoY;Hour|PT30M|1998;1;22.5~1998;1;23~1998;1;23.5~1998;2;0"
      })
  void aRowThatWasLeftOutComesBackWithItsLabel(String headers, String step, String rows) {
    List<String> all = List.of(rows.split("~", -1));

    RegularTable grid = grid(table(headers, List.of(all.get(0), all.get(1), all.get(3))), step);

    assertThat(labels(grid)).isEqualTo(all);
    assertThat(grid.values().toArray()).containsExactly(0, 1, Double.NaN, 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Europe/Berlin", "America/Chicago", "Australia/Sydney", "Asia/Kolkata"})
  void aYearOfLocalMidnightsKeepsThem(String zone) {
    List<ZonedDateTime> days =
        LocalDate.of(2023, 1, 1)
            .datesUntil(LocalDate.of(2024, 1, 1))
            .map(day -> day.atStartOfDay(ZoneId.of(zone)))
            .toList();
    List<String> all = days.stream().map(DateTimeFormatter.ISO_OFFSET_DATE_TIME::format).toList();

    RegularTable grid =
        grid(
            table(
                "time",
                IntStream.range(0, 365).filter(i -> i % 7 != 3).mapToObj(all::get).toList()),
            "P1D");

    assertThat(labels(grid)).isEqualTo(all);
    assertThat(grid.times().orElseThrow())
        .containsExactly(days.stream().mapToDouble(day -> (double) day.toEpochSecond()).toArray());
  }

  @Test
  void rowsThatKeepNoDayGoToTheMonthInWhichTheyLie() {
    RegularTable grid =
        grid(table("date", List.of("2024-01-02", "2024-01-30", "2024-03-28", "2024-04-05")), "P1M");

    assertThat(labels(grid))
        .containsExactly("2024-01-01", "2024-02-01", "2024-03-01", "2024-04-01");
    assertThat(grid.values().toArray()).containsExactly(0.5, Double.NaN, 2, 3);
  }

  @Test
  void oneYearOfMonthsIsNeverMergedAsTwelveDays() {
    List<String> dotted =
        IntStream.rangeClosed(1, 12).mapToObj(month -> "1." + month + ".2024").toList();
    SignalTable slashed =
        table("date", IntStream.rangeClosed(1, 12).mapToObj(month -> month + "/1/2024").toList());

    assertThat(labels(grid(table("date", dotted), "P1M"))).isEqualTo(dotted);
    assertThatThrownBy(() -> grid(slashed, "P1M")).hasMessageContaining("dateOrder()");
  }

  @Test
  void anOrdinalIsNotCopiedToAnotherDay() {
    assertThat(labels(grid(table("date", List.of("1st May 2024", "3rd May 2024")), "P1D")))
        .contains("2024-05-02 00:00:00");
  }

  @Test
  void rowsInFallingOrderGetTheOffsetOfTheirTime() {
    List<String> rows =
        List.of(
            "2024-11-06T00:00-05:00",
            "2024-11-04T00:00-05:00",
            "2024-11-03T00:00-04:00",
            "2024-11-01T00:00-04:00");

    assertThat(labels(grid(table("time", rows), "P1D")))
        .contains("2024-11-02T00:00-04:00", "2024-11-05T00:00-05:00")
        .hasSize(6);
  }

  @Test
  void aTimeThatTheLabelsCannotSpellIsRefused() {
    SignalTable months = table("year;month", List.of("2024;1", "2024;2"));

    assertThatThrownBy(() -> grid(months, "P1D")).hasMessageContainingAll("'2024 1'", "2024-01-02");
    assertThatThrownBy(() -> grid(months, "P1M1D")).isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> grid(table("step", List.of("1", "2")), "P1D"))
        .hasMessageContaining("no dates");
  }

  @Test
  void aDateBesideAFullStampGivesWayToIt() {
    SignalTable table =
        table(
            "date;received", List.of("2024-01-01;2024-01-01 00:00", "2024-01-01;2024-01-01 01:00"));

    assertThat(grid(table, "PT1H").mergedRows()).isZero();
  }

  @Test
  void aClockInTheNameOfAFileIsNoOffset() {
    List<String> names = List.of("2024-01-01T08-00", "2024-01-01T08-05", "2024-01-01T08-10");
    double[] times = table("time", names).times().orElseThrow();

    assertThat(times[2] - times[0]).isEqualTo(600);
  }
}
