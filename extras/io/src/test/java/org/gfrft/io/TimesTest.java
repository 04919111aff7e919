package org.gfrft.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimesTest {
  private static final Nodes NODES = Nodes.named(List.of("a", "b"));

  private Reading reading;

  @BeforeEach
  void start(@TempDir Path folder) {
    reading = new Reading(folder);
  }

  /** A wide table under the given headers, with a row for each of the labels. */
  private String wide(String headers, List<String> labels) {
    return reading.file(
        headers
            + ";a;b\n"
            + labels.stream().map(label -> label + ";1.5;2\n").collect(Collectors.joining()));
  }

  private SignalTable read(String file, Nodes nodes) {
    return reading.with(reader -> reader.table(file, nodes).gaps(Gaps.ALLOWED).read());
  }

  private double[] times(String headers, List<String> labels) {
    return read(wide(headers, labels), NODES).times().orElseThrow();
  }

  private double[] streamed(String file, int rows) {
    return reading.with(
        reader -> {
          DoubleStream.Builder times = DoubleStream.builder();
          for (SignalTable block : reader.table(file, NODES).stream().blocks(rows)) {
            DoubleStream.of(block.times().orElseThrow()).forEach(times);
          }
          return times.build().toArray();
        });
  }

  private static double seconds(String utc) {
    return LocalDateTime.parse(utc).toInstant(ZoneOffset.UTC).toEpochMilli() / 1000.0;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time|2024-01-31T23|2024-02-01T00",
        "time|20240131T2300Z|20240201T0100+0100",
        "time|2024-01-31T18:00-05|20240131T2000-04",
        "period|2024-01-31T19-04|2024-01-31T19-05",
        "time|2024-01-31_23-00-00|2024-02-01_00-00-00",
        "time|2024-01-31 23:00|2024-01-31 24:00",
        "time|23:00 31.01.2024|00:00 01.02.2024",
        "time|31JAN2024:23:00:00|01FEB2024:00:00:00",
        "time|January 31st, 2024 at 11:00 p.m.|February 1st, 2024 at 12:00 a.m.",
        "time|1/31/2024 11 PM|2/1/2024 12 AM",
        "time|31. Januar 2024 23:00|1 févr. 2024 0h00",
        "time|2024年1月31日 23時00分|2024年2月1日0时",
        "time|Wed Jan 31 15:00:00 PST 2024|Thu, 01 Feb 2024 00:00:00 +0000",
        "time|2024-02-01 00:00 CET|2024-02-01 02:00 CEST",
        "time|2024-02-01 04:30 UTC+5:30|2024-02-01T01:00+01:00[Europe/Berlin]",
        "time|Thu Feb 01 2024 00:00:00 GMT+0100 (CET)|2024-02-01 01:00:00 +0100 CET",
        "time|31.01.2024 23:00 - 01.02.2024 00:00|01.02.2024 00:00 - 01.02.2024 01:00",
        "time|2024-031 23:00|2024-W05-4 00:00",
        "date|45322.958333|45323",
        "date;time|45322;23:00|45323;0:00",
        "timestamp|1706742000|1706745600",
        "time_ms|1706742000000|1706745600000",
        "MESS_DATUM|2024013123|2024020100",
        "MESS_DATUM|2024013123:00|2024020100:00",
        "date;time|20240131;23:00|20240201;00:00",
        "time;site;date|23:00;x;2024-01-31|0:00;x;2024-02-01",
        "Date;Time|31/01/2024;23.00.00|01/02/2024;00.00.00",
        "date;time|2024-01-31 00:00:00;23:00:00|2024-02-01 00:00:00;00:00:00",
        "date;time|2024-01-31;23:00-24:00|2024-02-01;00:00-01:00",
        "date;time|20240131;2300|20240201;0",
        "date;time|20240131;230000|20240201;000000",
        "date;hour|2024-01-31;23|2024-01-31;24",
        "datetime;tz_cd|2024-01-31 18:00;EST|2024-01-31 20:00;EDT",
        "year;month;day;hour|2024;1;31;23|2024;2;1;0",
        "Day;Month;Year;Time|31;Jan;2024;23:00|1;Feb;2024;00:00",
        "YY;MM;DD;hh;mm|24;01;31;23;00|24;02;01;00;00",
        "YEAR;DOY;HR|2024;31;23|2024;32;0",
        "updated;time|2025-03-04;2024-01-31 23:00|2025-03-05;2024-02-01 00:00",
        "Date Local;Time Local;Date GMT;Time GMT|2024-01-31;17:00;2024-01-31;23:00|2024-01-31;18:00;2024-02-01;00:00"
      })
  void everyFormGivesTheSameTimesInWideAndLongTables(String headers, String first, String second) {
    double[] expected = {seconds("2024-01-31T23:00"), seconds("2024-02-01T00:00")};
    String file = wide(headers, List.of(first, second));
    for (Nodes nodes : List.of(NODES, Nodes.unnamed(2))) {
      SignalTable table = read(file, nodes);
      assertThat(table.times().orElseThrow()).containsExactly(expected);
      assertThat(table.hasDates()).isTrue();
      assertThat(String.join(";", table.labels().get(1))).isEqualTo(second);
    }
    String rows = second + ";a;3.5\n" + second + ";b;4\n" + first + ";a;1.5\n" + first + ";b;2\n";
    SignalTable pivoted = read(reading.file(headers + ";node;value\n" + rows), NODES);
    assertThat(pivoted.times().orElseThrow()).containsExactly(expected);
    assertThat(pivoted.values().toArray()).containsExactly(1.5, 2, 3.5, 4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "date|2024-04",
        "date|2024/04",
        "date|04/2024",
        "date|Apr 2024",
        "date|Apr-24",
        "date|2024M04",
        "month|202404",
        "date|2024Q2",
        "date|2024-Q2",
        "date|Q2 2024",
        "date|2024-W14",
        "date|2024-04-01/2024-04-07",
        "year;month|2024;4",
        "year;week|2024;14",
        "year;quarter|2024;Q2"
      })
  void aPeriodStandsForItsFirstDay(String headers, String label) {
    assertThat(times(headers, List.of(label))).containsExactly(seconds("2024-04-01T00:00"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "uuuu-MM-dd HH:mm:ss",
        "d.M.uuuu H:mm:ss",
        "M/d/uu h:mm:ss a",
        "HH:mm:ss dd MMM uuuu",
        "uuuu-MM-dd'T'HH:mm:ss.SSS'-00:00'",
        "uuuuMMddHHmmss",
        "uu-MM-dd HH.mm.ss"
      })
  void longRunsAgreeWithTheJdkInBlocksOfAnySize(String pattern) {
    List<LocalDateTime> run =
        Stream.iterate(LocalDateTime.parse("2023-12-01T22:00"), time -> time.plusSeconds(1001))
            .limit(400)
            .toList();
    String file =
        wide(
            "time",
            run.stream().map(DateTimeFormatter.ofPattern(pattern, Locale.US)::format).toList());
    double[] expected = run.stream().mapToDouble(time -> seconds(time.toString())).toArray();
    assertThat(read(file, NODES).times().orElseThrow()).containsExactly(expected);
    assertThat(streamed(file, 1)).containsExactly(expected);
    assertThat(streamed(file, 37)).containsExactly(expected);
  }

  @Test
  void aHeaderMayBeACommentAndCompactDatesNeedNone() {
    for (String text :
        List.of(
            "#YY MM DD a b\n#yr mo dy m m\n2024 01 31 1.5 2\n2024 02 01 3 4\n",
            "20240131 1.5 2\n20240201 3 4\n",
            "name,East,West\ntime,a,b\n20240131,1.5,2\n20240201,3,4\n")) {
      assertThat(read(reading.file(text), Nodes.unnamed(2)).times().orElseThrow())
          .containsExactly(seconds("2024-01-31T00:00"), seconds("2024-02-01T00:00"));
    }
  }

  @Test
  void fractionsOfASecondCount() {
    assertThat(times("time", List.of("0:00:59.95", "0:01:00.05", "0:01:00.15")))
        .containsExactly(59.95, 60.05, 60.15);
    assertThat(times("time", List.of("08:00:00.25", "08:00:00,5", "0 days 08:00:01")))
        .containsExactly(28_800.25, 28_800.5, 28_801);
  }

  @Test
  void firstsOfMonthsAreNotTwelveDaysOfJanuary() {
    List<String> months =
        IntStream.range(0, 26).mapToObj(i -> (i % 12 + 1) + "/1/" + (2019 + i / 12)).toList();
    assertThat(times("date", months)[1]).isEqualTo(seconds("2019-02-01T00:00"));
    assertThat(reading.notes).singleElement().asString().contains("month first");
  }

  @Test
  void aClockRunsOnPastMidnightFromBlockToBlock() {
    assertThat(streamed(wide("time", List.of("23:00", "00:00", "01:00")), 1))
        .containsExactly(82_800, 86_400, 90_000);
  }

  @ParameterizedTest
  @CsvSource({
    "Europe/Berlin,2021-10-30T23:00,20",
    "Europe/Berlin,2021-10-30T23:00,60",
    "America/Denver,2022-11-05T22:00,30",
    "Australia/Sydney,2023-04-01T23:00,60"
  })
  void autumnsRepeatedHourRunsOn(String zone, String start, int minutes) {
    List<String> labels =
        IntStream.range(0, 20)
            .mapToObj(
                i ->
                    LocalDateTime.parse(start)
                        .atZone(ZoneId.of(zone))
                        .plusMinutes((long) i * minutes)
                        .toLocalDateTime()
                        .toString())
            .toList();
    double[] even =
        IntStream.range(0, 20).mapToDouble(i -> seconds(start) + 60.0 * minutes * i).toArray();
    assertThat(streamed(wide("time", labels), 3)).containsExactly(even);
    assertThat(reading.notes).singleElement().asString().contains("summer time");

    StringBuilder byNode = new StringBuilder("node,time,value\n");
    for (int i = 0; i < 40; i++) {
      byNode
          .append(i < 20 ? "a," : "b,")
          .append(labels.get(i % 20))
          .append(i < 20 ? "," + i : ",0")
          .append('\n');
    }
    SignalTable pivoted = read(reading.file(byNode.toString()), NODES);
    assertThat(pivoted.times().orElseThrow()).containsExactly(even);
    assertThat(pivoted.values().column(0))
        .containsExactly(IntStream.range(0, 20).asDoubleStream().toArray());
    assertThat(pivoted.values().column(1)).containsOnly(0);
  }

  @Test
  void theAddedHourGoesAgainInSpringAndNoOtherNightHasOne() {
    double[] year =
        times(
            "time",
            List.of(
                "2021-10-31 01:00",
                "2021-10-31 02:00",
                "2021-10-31 02:00",
                "2022-03-27 01:00",
                "2022-03-27 03:00"));
    assertThat(year[4] - year[3]).isEqualTo(3600);
    assertThat(year[4]).isEqualTo(seconds("2022-03-27T03:00"));
    double[] june =
        times("time", List.of("2021-06-06 01:00", "2021-06-06 02:00", "2021-06-06 02:00"));
    assertThat(june[2]).isEqualTo(june[1]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "when|2024-13-45 08:00|2024-13-46 08:00",
        "when|2024-01-31 08:00 XYZT|2024-01-31 09:00 XYZT",
        "when|2024-01-31|soon",
        "time|morning|evening",
        "when|01-31|02-01",
        "when|Jan 31|Feb 1",
        "month;day;hour|1;31;23|2;1;0",
        "date;time|31 Foo 2024;23:00|1 Bar 2024;00:00"
      })
  void labelsThatLookLikeTimesAndAreNotReadGetANote(String headers, String first, String second) {
    assertThat(read(wide(headers, List.of(first, second)), NODES).times()).isEmpty();
    assertThat(reading.notes).singleElement().asString().contains("times");
  }

  @Test
  void plainNumbersAreNoDatesAndOtherLabelsNoTimes() {
    SignalTable steps = read(wide("step", List.of("0.5", "2")), NODES);
    assertThat(steps.times().orElseThrow()).containsExactly(0.5, 2);
    assertThat(steps.hasDates()).isFalse();
    assertThat(read(wide("name", List.of("x", "y")), NODES).timesOrRows()).containsExactly(0, 1);
    assertThat(read(wide("name", List.of("run 1", "run 2")), NODES).times()).isEmpty();
    assertThat(reading.notes).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time;note|2024-01-31T23:30:00+01:00;x|2024-02-01T00:30:00+01:00;",
        "time|31.01.2024 23:30|01.02.2024 00:30",
        "time|2024-01-31 23:30:00.250|2024-02-01 00:30:00.250",
        "time|31 Jan 2024 11:30 PM|2024-02-01 00:30:00",
        "time|2024-01-31|2024-01-31 01:00:00",
        "time|23:30|00:30",
        "MESS_DATUM|2024013123|2024020100",
        "date;time|20240131;2330|20240201;0030",
        "year;month;day;hour|2024;1;31;23|2024;2;01;00",
        "date;time|45322;23:30|45323;00:30",
        "step|7|3607"
      })
  void aNewRowIsLabelledLikeTheOthers(String headers, String label, String anHourLater) {
    SignalTable table = read(wide(headers, List.of(label)), NODES);
    assertThat(String.join(";", table.labelsAt(table.times().orElseThrow()[0] + 3600)))
        .isEqualTo(anHourLater);
  }
}
