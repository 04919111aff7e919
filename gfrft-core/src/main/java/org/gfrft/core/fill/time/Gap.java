package org.gfrft.core.fill.time;

import java.util.ArrayList;
import java.util.List;

/** A run of missing readings at one sensor. */
public record Gap(int sensor, int start, int length) {
  /** Returns the runs of NaN among a sensor's values. */
  public static List<Gap> all(int sensor, double[] values) {
    List<Gap> gaps = new ArrayList<>();
    int start = 0;
    for (int t = 0; t <= values.length; t++) {
      if (t == values.length || !Double.isNaN(values[t])) {
        if (t > start) {
          gaps.add(new Gap(sensor, start, t - start));
        }
        start = t + 1;
      }
    }
    return gaps;
  }

  public static int cells(List<Gap> gaps) {
    return gaps.stream().mapToInt(Gap::length).sum();
  }

  /** Returns the value just before the gap, or NaN at the start. */
  public double before(double[] values) {
    return start == 0 ? Double.NaN : values[start - 1];
  }

  /** Returns the value just after the gap, or NaN at the end. */
  public double after(double[] values) {
    return end() == values.length ? Double.NaN : values[end()];
  }

  /** Returns the first step after the gap. */
  public int end() {
    return start + length;
  }
}
