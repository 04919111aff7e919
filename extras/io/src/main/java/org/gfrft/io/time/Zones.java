package org.gfrft.io.time;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The offsets from UTC that labels name. */
final class Zones {
  /** An abbreviation, an offset or both, as in CET, +01:00 and UTC+1. */
  static final String PATTERN =
      "(z|ut|[a-z]{2,4}[tzck](?![a-z]))? ?(?:([-+])(\\d\\d?):?(\\d\\d)?)?";

  private static final Pattern ZONE = Pattern.compile(PATTERN);
  // Where an abbreviation has several meanings, it is North America's; IST is India's.
  private static final Map<String, Double> HOURS =
      byName(
          "z ut utc gmt wet 0",
          "bst west cet met mez wat 1",
          "cest mest mesz eet sast cat 2",
          "eest msk eat 3",
          "gst 4",
          "pkt 5",
          "ist 5.5",
          "ict wib 7",
          "awst hkt sgt pht 8",
          "jst kst 9",
          "acst 9.5",
          "aest 10",
          "acdt 10.5",
          "aedt 11",
          "nzst 12",
          "nzdt 13",
          "ndt -2.5",
          "adt brt art -3",
          "nst -3.5",
          "ast edt -4",
          "est cdt -5",
          "cst mdt -6",
          "mst pdt -7",
          "pst akdt -8",
          "akst hdt -9",
          "hst -10");

  private Zones() {}

  private static Map<String, Double> byName(String... lines) {
    Map<String, Double> hours = new HashMap<>();
    for (String line : lines) {
      String[] words = line.split(" ", -1);
      for (int i = 0; i < words.length - 1; i++) {
        hours.put(words[i], Double.valueOf(words[words.length - 1]));
      }
    }
    return Map.copyOf(hours);
  }

  /** Returns the seconds by which a zone is ahead of UTC, if the text names one. */
  static OptionalDouble offset(String text) {
    Matcher zone = ZONE.matcher(text.toLowerCase(Locale.ROOT));
    if (!zone.matches()) {
      return OptionalDouble.empty();
    }
    Double hours = zone.group(1) == null ? null : HOURS.get(zone.group(1));
    if (zone.group(2) != null) {
      double minutes = zone.group(4) == null ? 0 : Day.number(zone.group(4));
      hours = (zone.group(2).equals("-") ? -1 : 1) * (Day.number(zone.group(3)) + minutes / 60);
    }
    return hours == null || Math.abs(hours) > 14
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.rint(3600 * hours));
  }
}
