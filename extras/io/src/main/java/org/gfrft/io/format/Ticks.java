package org.gfrft.io.format;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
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

/** Spells times that a file stores as counts since 1970, as a text file would have them. */
public final class Ticks {
  private static final long GIGA = 1_000_000_000;
  private static final Map<String, Long> PER_SECOND =
      Map.of("s", 1L, "ms", 1_000L, "us", 1_000_000L, "ns", GIGA);
  private static final Pattern FREQUENCY = Pattern.compile("\\d*([A-Za-z]+)(?:-([A-Z]{3}))?");

  private Ticks() {}

  /** Returns 2024-01-31 23:30:00, with a fraction if it has one, and the offset of any zone. */
  public static String spell(Instant time, Optional<ZoneId> zone) {
    ZoneOffset offset = zone.map(id -> id.getRules().getOffset(time)).orElse(ZoneOffset.UTC);
    String local = time.plusSeconds(offset.getTotalSeconds()).toString();
    return local.substring(0, local.length() - 1).replace('T', ' ')
        + (zone.isEmpty() ? "" : offset.getId().replace("Z", "+00:00"));
  }

  /** Returns the spelling of counts of s, ms, us or ns. NumPy's NaT is blank. */
  public static LongFunction<String> instants(String unit, Optional<ZoneId> zone) {
    long perSecond = PER_SECOND.getOrDefault(unit, GIGA);
    return ticks ->
        ticks == Long.MIN_VALUE
            ? ""
            : spell(
                Instant.ofEpochSecond(ticks / perSecond, ticks % perSecond * (GIGA / perSecond)),
                zone);
  }

  /** Returns the spelling of counts since midnight, or of durations, whose hours may pass 24. */
  public static LongFunction<String> clocks(String unit) {
    LongFunction<String> instants = instants(unit, Optional.empty());
    long perHour = 3600 * PER_SECOND.getOrDefault(unit, GIGA);
    return ticks ->
        ticks == Long.MIN_VALUE
            ? ""
            : String.format(
                Locale.ROOT,
                "%s%02d%s",
                ticks < 0 ? "-" : "",
                Math.abs(ticks) / perHour,
                instants.apply(Math.abs(ticks)).substring("1970-01-01 00".length()));
  }

  /** Returns the zone of a name or an offset. An unknown one is UTC, in which ticks count. */
  public static ZoneId zone(String name) {
    try {
      return ZoneId.of(name.replaceFirst("^dateutil/(.*zoneinfo/)?", ""));
    } catch (DateTimeException e) {
      return ZoneOffset.UTC;
    }
  }

  /** Returns the spelling of pandas' periods of a frequency such as M or Q-DEC, if it is known. */
  public static Optional<LongFunction<String>> periods(String frequency) {
    Matcher parts = FREQUENCY.matcher(frequency);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String anchor = parts.group(2) == null ? "SUN" : parts.group(2);
    LocalDateTime epoch = LocalDateTime.of(LocalDate.EPOCH, LocalTime.MIDNIGHT);
    LongFunction<String> spelling =
        switch (parts.group(1)) {
          case "A", "Y", "YE" -> count -> Long.toString(1970 + count);
          case "Q", "QE" ->
              count -> (1970 + Math.floorDiv(count, 4)) + "Q" + (Math.floorMod(count, 4) + 1);
          case "M", "ME" -> count -> YearMonth.of(1970, Month.JANUARY).plusMonths(count).toString();
          // A week goes by its first day. Week 1 is the first to end after Saturday, 3 January.
          case "W" -> {
            int end = Arrays.asList("SUN MON TUE WED THU FRI SAT".split(" ")).indexOf(anchor);
            yield count -> LocalDate.ofEpochDay(7 * count - 10 + end).toString();
          }
          case "B" ->
              count ->
                  LocalDate.ofEpochDay(
                          Math.floorDiv(count + 3, 5) * 7 + Math.floorMod(count + 3, 5) - 3)
                      .toString();
          case "D" -> count -> LocalDate.ofEpochDay(count).toString();
          case "H", "h" -> count -> epoch.plusHours(count).toString().replace('T', ' ');
          case "T", "min" -> count -> epoch.plusMinutes(count).toString().replace('T', ' ');
          case "S", "s" -> instants("s", Optional.empty());
          case "L", "ms" -> instants("ms", Optional.empty());
          default -> null;
        };
    return Optional.ofNullable(spelling)
        .map(known -> count -> count == Long.MIN_VALUE ? "" : known.apply(count));
  }
}
