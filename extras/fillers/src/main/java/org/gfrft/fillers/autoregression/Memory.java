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
      float average = x[0];
      for (int t = 0; t < m.length; t++) {
        average = decay * average + ((1 - decay) * m[t] + Floats.TRICKLE);
        m[t] = average;
      }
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
      for (int t = x.length - 1; t >= 0; t--) {
        sum = decay * sum + (x[t] + Floats.TRICKLE);
        x[t] = (1 - decay) * sum;
      }
    }
    x[0] += decay * sum;
    for (int t = 0; t < start; t++) {
      x[0] += m[t];
    }
  }
}
