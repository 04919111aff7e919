package org.gfrft.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.gfrft.io.format.Ticks;
import org.gfrft.io.shape.Label;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.StoredTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The times that a file stores as such leave its reader with their type. */
class StoredTimesTest {
  private static StoredTime dated(String minute, String zone) {
    long seconds = Instant.parse(minute + ":00Z").getEpochSecond();
    return new StoredTime((double) seconds, true, Optional.ofNullable(zone).map(ZoneId::of));
  }

  private static Row last(String name, String variable) {
    return Stored.read(Fixtures.file(name), variable).last();
  }

  @ParameterizedTest
  @CsvSource({
    "signals-snappy.parquet, '', 4, 2024-02-01T00:30,",
    "signals-int96.parquet, '', 0, 2024-02-01T00:30,",
    "dated.parquet, '', 0, 2024-02-01T00:00,",
    "zoned.parquet, '', 0, 2024-02-01T00:30, Asia/Kolkata",
    "signals-sheets.xlsx, Speeds, 0, 2024-02-01T00:30,",
    "signals-dated.h5.gz, df, 0, 2024-02-01T00:30,",
    "signals-packed-1.nc, speed, 0, 2024-02-01T00:30,",
    "signals-ragged-4.nc.gz, speed, 0, 2024-02-01T00:30,",
    "gaps-1.nc, speed, 0, 2024-02-01T06:00, -06:00"
  })
  void aStampHasItsTimeAndItsZone(
      String name, String variable, int column, String time, String zone) {
    Row row = last(name, variable);
    assertThat(row.time(column)).contains(dated(time, zone));
    assertThat(row.time(2)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "zone, 2024-02-01T07:30, America/Denver",
    "offset, 2024-02-01T04:00, -03:30",
    "months, 2024-02-01T00:00,",
    "quarters, 2024-01-01T00:00,",
    "weeks, 2024-02-07T00:00,",
    "hours, 2024-02-01T00:00,",
    "days, 2024-02-01T00:00,",
    "stacked, 2024-02-01T00:30,"
  })
  void aFramesIndexHasItsTimeInEitherFormat(String key, String time, String zone) {
    for (String name : List.of("labels-fixed.h5.gz", "labels-table.h5.gz")) {
      Stored frame = Stored.read(Fixtures.file(name), key);
      assertThat(frame.last().time(Math.max(0, frame.header().indexOf("time"))))
          .as(name)
          .contains(dated(time, zone));
    }
  }

  @Test
  void clocksAndDurationsHaveNoDate() {
    assertThat(last("dated.parquet", "").time(1))
        .contains(new StoredTime(1800, false, Optional.empty()));
    assertThat(last("labels-fixed.h5.gz", "durations").time(0))
        .contains(new StoredTime(24.5 * 3600, false, Optional.empty()));
  }

  @Test
  void anIndexOfIntegersIsNoTime() {
    assertThat(last("labels-fixed.h5.gz", "steps").time(0)).isEmpty();
  }

  @Test
  void theLevelsOfAnIndexAreDeclaredLabels() {
    assertThat(Stored.read(Fixtures.file("labels-table.h5.gz"), "stacked").labelColumns())
        .containsOnly(0, 1);
  }

  @Test
  void aYearIsATimeThoughSpelledLikeANumberAndNotATimeIsBlank() {
    assertThat(Ticks.periods("Y-DEC").orElseThrow().apply(-1))
        .isEqualTo(Label.of("1969", dated("1969-01-01T00:00", null)));
    assertThat(Ticks.instants("ns", Optional.empty()).apply(Long.MIN_VALUE))
        .isEqualTo(Label.of(""));
  }

  @Test
  void aFractionOfASecondBefore1970KeepsItsSide() {
    assertThat(Ticks.instants("ms", Optional.empty()).apply(-250))
        .isEqualTo(
            Label.of("1969-12-31 23:59:59.750", new StoredTime(-0.25, true, Optional.empty())));
  }
}
