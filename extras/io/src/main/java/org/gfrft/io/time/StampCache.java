package org.gfrft.io.time;

import java.util.Locale;
import java.util.Optional;

/**
 * Parses the labels of one column. Most differ from the one before only in the digits of a clock
 * HH:MM:SS, and those are read without a pattern, many times faster.
 */
final class StampCache {
  private static final double[] WEIGHTS = {36_000, 3600, 0, 600, 60, 0, 10, 1};

  private String known = "";
  private Optional<Stamp> stamp = Optional.empty();
  // Where HH begins, and the range of characters that may differ.
  private int start;
  private int from;
  private int to;

  Optional<Stamp> parse(String label) {
    double later = stamp.isPresent() ? secondsAfterKnown(label) : Double.NaN;
    if (!Double.isNaN(later)) {
      return stamp.map(same -> new Stamp(same.day(), same.clock() + later, same.offset()));
    }
    known = label;
    stamp = Stamp.parse(label);
    int colon = label.indexOf(':');
    start = colon - 2;
    // Only a colon that parts hours from minutes serves, and 12 o'clock comes before 1 PM.
    boolean clock =
        stamp.isPresent()
            && colon > 0
            && Day.number(label.substring(colon + 1, Math.min(colon + 3, label.length())))
                == (int) (stamp.get().clock() / 60) % 60
            && (colon < 3
                || " T".indexOf(label.charAt(colon - 3)) >= 0
                || label.charAt(colon - 2) == ' ');
    from = label.toLowerCase(Locale.ROOT).indexOf('m', colon) >= 0 ? colon : start;
    to = !clock ? from : label.startsWith(":", colon + 3) ? colon + 6 : colon + 3;
    return stamp;
  }

  /** Returns NaN unless the label differs in nothing but the clock's digits. */
  private double secondsAfterKnown(String label) {
    if (label.length() != known.length()) {
      return Double.NaN;
    }
    double seconds = 0;
    for (int i = 0; i < label.length(); i++) {
      char now = label.charAt(i);
      char then = known.charAt(i);
      if (now != then) {
        char highest = i == start ? '2' : (i - start) % 3 == 0 ? '5' : '9';
        if (i < from || i >= to || now < '0' || now > highest || then < '0' || then > '9') {
          return Double.NaN;
        }
        seconds += WEIGHTS[i - start] * (now - then);
      }
    }
    return seconds;
  }
}
