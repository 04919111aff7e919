package org.gfrft.io.format;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gfrft.io.shape.Label;
import org.gfrft.io.shape.StoredTime;

/** Times that a file stores as counts since 1970, as labels spelled like those of a text file. */
public final class Ticks {
  private static final long GIGA = 1_000_000_000;
  private static final Map<String, Long> PER_SECOND =
      Map.of("s", 1L, "ms", 1_000L, "us", 1_000_000L, "ns", GIGA);
  private static final Pattern FREQUENCY = Pattern.compile("\\d*([A-Za-z]+)(?:-([A-Z]{3}))?");

  private Ticks() {}

  /** Returns 2024-01-31 23:30:00, with a fraction if it has one, and the offset of any zone. */
  public static Label stamp(Instant time, Optional<ZoneId> zone) {
    ZoneOffset offset = zone.map(id -> id.getRules().getOffset(time)).orElse(ZoneOffset.UTC);
    String local = time.plusSeconds(offset.getTotalSeconds()).toString();
    return Label.of(
        local.substring(0, local.length() - 1).replace('T', ' ')
            + (zone.isEmpty() ? "" : offset.getId().replace("Z", "+00:00")),
        stored(time, zone));
  }

  /** Returns 2024-01-31. */
  public static Label day(LocalDate day) {
    return local(day.toString(), day.atStartOfDay());
  }

  /** Returns a time without a zone, in the given spelling. */
  public static Label local(String text, LocalDateTime time) {
    return Label.of(text, stored(time.toInstant(ZoneOffset.UTC), Optional.empty()));
  }

  private static StoredTime stored(Instant time, Optional<ZoneId> zone) {
    return new StoredTime(time.getEpochSecond() + time.getNano() / 1e9, true, zone);
  }

  /** Returns the labels of counts of s, ms, us or ns. */
  public static LongFunction<Label> instants(String unit, Optional<ZoneId> zone) {
    long perSecond = PER_SECOND.getOrDefault(unit, GIGA);
    return orBlank(
        ticks ->
            stamp(
                Instant.ofEpochSecond(ticks / perSecond, ticks % perSecond * (GIGA / perSecond)),
                zone));
  }

  /** Returns the labels of counts since midnight, or of durations, whose hours may pass 24. */
  public static LongFunction<Label> clocks(String unit) {
    LongFunction<Label> instants = instants(unit, Optional.empty());
    long perSecond = PER_SECOND.getOrDefault(unit, GIGA);
    return orBlank(
        ticks ->
            Label.of(
                String.format(
                    Locale.ROOT,
                    "%s%02d%s",
                    ticks < 0 ? "-" : "",
                    Math.abs(ticks) / (3600 * perSecond),
                    instants.apply(Math.abs(ticks)).text().substring("1970-01-01 00".length())),
                new StoredTime((double) ticks / perSecond, false, Optional.empty())));
  }

  /** The least count is NumPy's "not a time". */
  private static LongFunction<Label> orBlank(LongFunction<Label> labels) {
    return ticks -> ticks == Long.MIN_VALUE ? Label.of("") : labels.apply(ticks);
  }

  /** Returns the zone of a name or an offset. An unknown one is UTC, in which ticks count. */
  public static ZoneId zone(String name) {
    try {
      return ZoneId.of(name.replaceFirst("^dateutil/(.*zoneinfo/)?", ""));
    } catch (DateTimeException e) {
      return ZoneOffset.UTC;
    }
  }

  /**
   * Returns the labels of pandas' periods of a frequency such as M or Q-DEC, if it is known. A
   * period's time is its start; a fiscal year's or quarter's is that of its calendar namesake.
   */
  public static Optional<LongFunction<Label>> periods(String frequency) {
    Matcher parts = FREQUENCY.matcher(frequency);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String anchor = parts.group(2) == null ? "SUN" : parts.group(2);
    LocalDateTime epoch = LocalDate.EPOCH.atStartOfDay();
    LongFunction<Label> labels =
        switch (parts.group(1)) {
          case "A", "Y", "YE" ->
              count -> local(Long.toString(1970 + count), epoch.plusYears(count));
          case "Q", "QE" ->
              count ->
                  local(
                      (1970 + Math.floorDiv(count, 4)) + "Q" + (Math.floorMod(count, 4) + 1),
                      epoch.plusMonths(3 * count));
          case "M", "ME" ->
              count ->
                  local(
                      YearMonth.from(epoch.plusMonths(count)).toString(), epoch.plusMonths(count));
          // Week 1 is the first to end after Saturday, 3 January.
          case "W" -> {
            int end = Arrays.asList("SUN MON TUE WED THU FRI SAT".split(" ")).indexOf(anchor);
            yield count -> day(LocalDate.ofEpochDay(7 * count - 10 + end));
          }
          case "B" ->
              count ->
                  day(
                      LocalDate.ofEpochDay(
                          Math.floorDiv(count + 3, 5) * 7 + Math.floorMod(count + 3, 5) - 3));
          case "D" -> count -> day(LocalDate.ofEpochDay(count));
          case "H", "h" -> count -> minute(epoch.plusHours(count));
          case "T", "min" -> count -> minute(epoch.plusMinutes(count));
          case "S", "s" -> instants("s", Optional.empty());
          case "L", "ms" -> instants("ms", Optional.empty());
          default -> null;
        };
    return Optional.ofNullable(labels).map(Ticks::orBlank);
  }

  private static Label minute(LocalDateTime time) {
    return local(time.toString().replace('T', ' '), time);
  }
}
