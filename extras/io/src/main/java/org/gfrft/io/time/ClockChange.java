package org.gfrft.io.time;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** The nights on which clocks go back an hour, by the rules of any of the world's zones. */
final class ClockChange {
  private ClockChange() {}

  /** Returns whether some zone has a local time twice. It may also be the end of such an hour. */
  static boolean repeats(double local) {
    return nextSpring(local).isPresent();
  }

  /** If a local time comes twice, returns the one at which most of those zones go forward again. */
  static OptionalDouble nextSpring(double local) {
    LocalDateTime time = LocalDateTime.ofEpochSecond((long) local, 0, ZoneOffset.UTC);
    Map<Double, Integer> votes = new TreeMap<>();
    for (String zone : ZoneId.getAvailableZoneIds()) {
      ZoneRules rules = ZoneId.of(zone).getRules();
      ZoneOffsetTransition back = rules.getTransition(time);
      back = back != null ? back : rules.getTransition(time.minusSeconds(1));
      if (back != null && back.getDuration().equals(Duration.ofHours(-1))) {
        ZoneOffsetTransition next = rules.nextTransition(back.getInstant());
        votes.merge(
            next == null
                ? Double.POSITIVE_INFINITY
                : (double) next.getDateTimeAfter().toEpochSecond(ZoneOffset.UTC),
            1,
            Integer::sum);
      }
    }
    return votes.entrySet().stream().max(Map.Entry.comparingByValue()).stream()
        .mapToDouble(Map.Entry::getKey)
        .findFirst();
  }
}
