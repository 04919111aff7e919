package org.gfrft.fillers.autoregression;

import java.util.List;

/**
 * A view of a series' past: m(t) = decay · m(t − 1) + (1 − decay) · x(t − lag). Before its start a
 * series is taken to stay at its first value.
 */
enum Memory {
  NOW(0, 0),
  LAST(1, 0),
  BEFORE_LAST(2, 0),
  RECENT(1, 0.7f),
  LEVEL(1, 0.95f);

  static final List<Memory> ALL = List.of(values());

  private final int lag;
  private final float decay;

  Memory(int lag, float decay) {
    this.lag = lag;
    this.decay = decay;
  }

  /** Returns its place among the memories. Stored fillers hold it, so their order is fixed. */
  @SuppressWarnings("EnumOrdinal")
  int index() {
    return ordinal();
  }

  /** Returns the share of x(t − delay) in m(t). */
  double response(int delay) {
    return delay < lag ? 0 : delay == lag ? 1 - decay : decay * response(delay - 1);
  }

  /** Returns the sum of the responses at the first so many delays. */
  double totalResponse(int delays) {
    return 1 - Math.pow(decay, delays - lag);
  }

  /** Writes m to another array. */
  void apply(float[] x, float[] m) {
    int start = Math.min(lag, x.length);
    System.arraycopy(x, 0, m, start, x.length - start);
    for (int t = 0; t < start; t++) {
      m[t] = x[0];
    }
    if (decay > 0) {
      fade(m, x[0], 0, 1);
    }
  }

  /** Writes the transposed map of m to another array. */
  void applyTransposed(float[] m, float[] x) {
    int start = Math.min(lag, m.length);
    System.arraycopy(m, start, x, 0, m.length - start);
    for (int t = m.length - start; t < m.length; t++) {
      x[t] = 0;
    }
    float sum = 0;
    if (decay > 0) {
      sum = fade(x, 0, x.length - 1, -1) / (1 - decay);
    }
    x[0] += decay * sum;
    for (int t = 0; t < start; t++) {
      x[0] += m[t];
    }
  }

  /**
   * Replaces a series by its fading average, in either direction, and returns the last one. Each
   * average waits for the one before, so four steps are taken from the same one at a time.
   */
  private float fade(float[] series, float before, int first, int step) {
    float gain = 1 - decay;
    float decay2 = decay * decay;
    float average = before;
    int t = first;
    int left = series.length;
    for (; left >= 4; left -= 4, t += 4 * step) {
      float a = gain * series[t] + Floats.TRICKLE;
      float b = decay * a + gain * series[t + step];
      float c = decay * b + gain * series[t + 2 * step];
      float d = decay * c + gain * series[t + 3 * step];
      series[t] = decay * average + a;
      series[t + step] = decay2 * average + b;
      series[t + 2 * step] = decay2 * decay * average + c;
      average = decay2 * decay2 * average + d;
      series[t + 3 * step] = average;
    }
    for (; left > 0; left--, t += step) {
      average = decay * average + (gain * series[t] + Floats.TRICKLE);
      series[t] = average;
    }
    return average;
  }
}
