package org.gfrft.io.time;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gfrft.io.ReaderSettings.DateOrder;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.shape.StoredTime;

/**
 * A date, a time of day or both, as one row's labels spell them.
 *
 * @param day {@link Day#NONE} for a time of day without a date
 * @param clock seconds from midnight
 * @param offset seconds by which the zone is ahead of UTC, if one is named
 */
public record Stamp(Day day, double clock, OptionalDouble offset) {
  static final double HOUR = 3600;
  static final double DAY = 24 * HOUR;

  private static final int LONGEST = 80;
  private static final String HALF = "(?: ?([ap])\\.?m\\b\\.?)";
  private static final String FRACTION = "(?:[.,]\\d+)?";
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?<![\\d.])(\\d{1,3})[:h时時](\\d\\d)分?(?::?(\\d\\d" + FRACTION + ")秒?)?" + HALF + "?");
  // Behind a date, a clock needs no colon: 2024013123, 2024-01-31T23, 10/03/2004 18.00.00.
  private static final Pattern BARE_CLOCK =
      Pattern.compile(
          "(\\d{8}(?=:?\\d\\d)|(?:\\d{8}|\\d+[-/.]\\d+[-/.]\\d+)(?=[ t_-])|.*日)[ t_:-]*"
              + "(\\d\\d|\\d(?!\\d))[h时時]?(?:[-.:]?(\\d\\d)(?:(?:[.:]?|(?<=-\\d\\d)-)(\\d\\d"
              + FRACTION
              + "))?)?"
              + HALF
              + "?");
  private static final Pattern ZONE = Pattern.compile(" ?" + Zones.PATTERN + "(?= |$)");
  private static final Pattern ELAPSED_DAYS = Pattern.compile("(\\d{1,5}) days?");

  /** The name of a day of the week. */
  static final String WEEKDAY =
      "(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?)(?=\\.?,? )";

  /** What stands between the start of a span and its end. */
  static final String SPAN_JOINT =
      "(?<=[\\dmz])(?: [-–] | to )(?=\\d.*[-/.:]\\d)|(?<=^\\d\\d?:\\d\\d) ?[-–] ?(?=\\d\\d?:\\d\\d$)|/(?=\\d{4}-\\d\\d-)";

  // A span stands for its start. A weekday, and a zone's name behind its offset, add nothing.
  private static final Pattern SURPLUS =
      Pattern.compile(
          "(?:"
              + SPAN_JOINT
              + ").*|^"
              + WEEKDAY
              + "\\.?,? "
              + "|(?<=[-+]\\d\\d:?\\d\\d) ?(\\[.*]|\\(.*\\)|[a-z]{3,5})$| \\([a-z]+/[a-z]+\\)$");

  private static final Pattern JOINT = Pattern.compile("^[ ,]+|((?<=\\d)t| at|[-–_,: ])+$");

  /** Returns whether a label is spelled like a date or a time of day, and is no plain number. */
  public static boolean isDate(String label) {
    return label.length() >= 4
        && Double.isNaN(Numerals.EITHER.parse(label))
        && parse(label).isPresent();
  }

  /** Returns a time that needs no parsing. */
  static Stamp of(StoredTime time) {
    if (!time.isDated()) {
      return new Stamp(Day.NONE, time.seconds(), OptionalDouble.empty());
    }
    Instant instant = Instant.ofEpochSecond((long) Math.floor(time.seconds()));
    OptionalDouble offset =
        time.zone().stream()
            .mapToDouble(zone -> zone.getRules().getOffset(instant).getTotalSeconds())
            .findFirst();
    double local = time.seconds() + offset.orElse(0);
    double days = Math.floor(local / DAY);
    return new Stamp(Day.at(days), local - days * DAY, offset);
  }

  /** Returns the date and the clock of some seconds since 1970, to the millisecond. */
  static LocalDateTime dateTime(double seconds) {
    return LocalDateTime.ofInstant(
        Instant.ofEpochMilli(Math.round(1000 * seconds)), ZoneOffset.UTC);
  }

  static double seconds(LocalDateTime time) {
    return time.toInstant(ZoneOffset.UTC).toEpochMilli() / 1000.0;
  }

  static Optional<Stamp> parse(String label) {
    if (label.length() > LONGEST || label.chars().noneMatch(Character::isDigit)) {
      return Optional.empty();
    }
    String text =
        SURPLUS
            .matcher(label.toLowerCase(Locale.ROOT).replace('\u00a0', ' ').replace('\u202f', ' '))
            .replaceAll("");
    Matcher bare = BARE_CLOCK.matcher(text);
    if (bare.lookingAt()) {
      Optional<Stamp> stamp = of(bare.group(1), clock(bare, 2), text.substring(bare.end()));
      if (stamp.isPresent()) {
        return stamp;
      }
    }
    Matcher time = CLOCK.matcher(text);
    return time.find()
        ? of(text.substring(0, time.start()), clock(time, 1), text.substring(time.end()))
        : Optional.of(new Stamp(Day.parse(text), 0, OptionalDouble.empty())).filter(Stamp::isDated);
  }

  /** Takes a clock with the text on either side of it, where its zone and its date stand. */
  private static Optional<Stamp> of(String before, double clock, String after) {
    Matcher zone = ZONE.matcher(after);
    OptionalDouble offset =
        zone.lookingAt() ? Zones.offset(zone.group().strip()) : OptionalDouble.empty();
    String date =
        trimmed(trimmed(before) + (offset.isPresent() ? after.substring(zone.end()) : after));
    Matcher elapsed = ELAPSED_DAYS.matcher(date);
    if (date.isEmpty() || elapsed.matches()) {
      double days = date.isEmpty() ? 0 : Day.number(elapsed.group(1));
      return Optional.of(new Stamp(Day.NONE, days * DAY + clock, offset))
          .filter(stamp -> clock >= 0);
    }
    return Optional.of(new Stamp(Day.parse(date), clock, offset))
        .filter(stamp -> stamp.isDated() && clock < 2 * DAY);
  }

  private static String trimmed(String text) {
    return JOINT.matcher(text).replaceAll("");
  }

  /** Reads hour, minute, second and half of the day from successive groups, or returns NaN. */
  private static double clock(Matcher time, int group) {
    double hour = field(time, group);
    double minute = field(time, group + 1);
    double second = field(time, group + 2);
    String half = time.group(group + 3);
    if (half != null) {
      hour = hour % 12 + (half.equals("p") ? 12 : 0);
    }
    return minute < 60 && second < 61 ? HOUR * hour + 60 * minute + second : Double.NaN;
  }

  private static double field(Matcher time, int group) {
    return time.group(group) == null ? 0 : Numerals.EITHER.parse(time.group(group));
  }

  boolean isDated() {
    return day.exists();
  }

  /**
   * Returns the seconds since 1970 on the local clock, or NaN if there is no such date.
   *
   * @param near a time that tells the century of a year of two digits, or NaN
   */
  double local(DateOrder order, double near) {
    return isDated() ? DAY * day.in(order, near / DAY) + clock : clock;
  }
}
