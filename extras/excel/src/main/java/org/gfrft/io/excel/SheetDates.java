package org.gfrft.io.excel;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gfrft.io.format.Ticks;
import org.gfrft.io.shape.Label;
import org.gfrft.io.shape.StoredTime;
import org.jspecify.annotations.Nullable;

/** Reads the numbers that a worksheet shows as dates or clocks. */
final class SheetDates {
  private static final long DAY = 86_400_000;
  // With fewer decimals, a number of days cannot tell milliseconds.
  private static final int FINE = 8;
  // Times that were made by adding a step again and again drift by some milliseconds.
  private static final long DRIFT = 50;
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

  private final LocalDateTime epoch;
  private final Map<String, Style> styles = new HashMap<>();

  /** What a number format shows. Elapsed hours, as in [h]:mm, go on past 24. */
  private record Style(boolean time, boolean clockOnly, boolean elapsed, boolean fraction) {
    static Style of(String format) {
      String code =
          format
              .toLowerCase(Locale.ROOT)
              .replaceAll("\"[^\"]*\"|\\[(?![hms]+])[^]]*]|[\\\\_*].", "");
      return new Style(
          code.matches("(?!general).*[dmyhs].*"),
          code.matches("[^dy]*[hs][^dy]*"),
          code.contains("["),
          code.matches(".*s[.,]0.*"));
    }
  }

  SheetDates(boolean from1904) {
    this.epoch = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
  }

  /** Returns a number of days as a label, if its format shows it as a time. */
  Optional<Label> label(BigDecimal days, @Nullable String format) {
    Style style = styles.computeIfAbsent(Objects.toString(format, ""), Style::of);
    if (!style.time()) {
      return Optional.empty();
    }
    long millis = Math.round(days.doubleValue() * DAY);
    if (!style.fraction()
        && (days.scale() < FINE || Math.floorMod(millis + DRIFT, 60_000) <= 2 * DRIFT)) {
      millis = 1000 * Math.round(millis / 1000.0);
    }
    String fraction =
        millis % 1000 == 0 ? "" : String.format(Locale.ROOT, ".%03d", Math.floorMod(millis, 1000));
    LocalDateTime time = epoch.plus(Duration.ofMillis(millis));
    String stamp = TIME.format(time) + fraction;
    // A clock that runs past midnight is no date in 1900; a date that shows only its clock is one.
    if (days.doubleValue() >= (style.clockOnly() ? 366 : 1)) {
      return Optional.of(Ticks.local(stamp, time));
    }
    String clock = stamp.substring(stamp.indexOf(' ') + 1);
    return Optional.of(
        Label.of(
            style.elapsed() && millis >= DAY ? millis / (DAY / 24) + clock.substring(2) : clock,
            new StoredTime(millis / 1e3, false, Optional.empty())));
  }
}
