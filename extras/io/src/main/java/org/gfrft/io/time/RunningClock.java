package org.gfrft.io.time;

import java.util.function.Consumer;
import java.util.function.Supplier;

/** Keeps time running where the labels go back: at midnight without a date, and in autumn. */
final class RunningClock {
  private final Consumer<String> onRepeatedHour;
  private double last = Double.NaN;
  private double step = Double.NaN;
  private boolean steady = true;
  private int rises;
  private double midnights;
  // The local times between which an hour is added.
  private double autumn;
  private double spring = Double.NEGATIVE_INFINITY;

  RunningClock(Consumer<String> onRepeatedHour) {
    this.onRepeatedHour = onRepeatedHour;
  }

  /** Returns the time of the next row, which has a clock and no date. */
  double afterMidnights(double clock) {
    midnights += clock < last - Stamp.DAY / 2 ? Stamp.DAY : 0;
    last = clock;
    return clock + midnights;
  }

  /** Returns the time of the next row, which has a date and names no zone. */
  double adjustForDstEnd(double local, Supplier<String> label) {
    double rise = local - last;
    if (rise > 0) {
      step = rise;
      steady |= ++rises > 1;
    } else if (rise <= 0) {
      // With the hour added, the row must follow the last about as closely as rows do.
      double resumed = rise + Stamp.HOUR;
      if (steady
          && local >= spring
          && step <= Stamp.HOUR
          && resumed > 0
          && resumed <= Math.max(step, Stamp.HOUR / 2)) {
        ClockChange.nextSpring(local)
            .ifPresent(
                end -> {
                  spring = end;
                  autumn = local;
                  onRepeatedHour.accept(label.get());
                });
      }
      steady = false;
      rises = 0;
    }
    last = local;
    return local >= autumn && local < spring ? local + Stamp.HOUR : local;
  }
}
