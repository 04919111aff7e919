package org.gfrft.io.table;

import java.util.Arrays;
import java.util.List;
import org.gfrft.io.shape.Label;

/**
 * The readings of a long table under one time's labels, which may stand for two times in autumn.
 */
final class Moment {
  // No reading is infinite.
  private static final double UNSEEN = Double.POSITIVE_INFINITY;

  private final List<Label> labels;
  private final double[][] passes = {{}, {}};

  Moment(List<Label> labels) {
    this.labels = labels;
  }

  List<Label> labels() {
    return labels;
  }

  /** Stores a reading, and returns how many different ones its node has now: up to 3. */
  int add(int node, double reading) {
    if (get(0, node) == UNSEEN) {
      set(0, node, reading);
      return 1;
    }
    double second = get(1, node);
    if (differ(second, reading)) {
      return differ(get(0, node), reading) || !Double.isFinite(get(0, node)) ? 3 : 2;
    }
    if (!Double.isFinite(second)) {
      set(1, node, reading);
    }
    return differ(get(0, node), reading) ? 2 : 1;
  }

  private static boolean differ(double a, double b) {
    return Double.isFinite(a) && Double.isFinite(b) && a != b;
  }

  /** Returns whether some node has come twice. */
  boolean isRepeated() {
    return passes[1].length > 0;
  }

  /** Returns a node's first or second reading, or NaN. */
  double reading(int pass, int node) {
    return get(pass, node) == UNSEEN ? Double.NaN : get(pass, node);
  }

  private double get(int pass, int node) {
    return node < passes[pass].length ? passes[pass][node] : UNSEEN;
  }

  private void set(int pass, int node, double reading) {
    int length = passes[pass].length;
    if (node >= length) {
      passes[pass] = Arrays.copyOf(passes[pass], node + 1 + node / 2);
      Arrays.fill(passes[pass], length, passes[pass].length, UNSEEN);
    }
    passes[pass][node] = reading;
  }
}
