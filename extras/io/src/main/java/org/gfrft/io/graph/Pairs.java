package org.gfrft.io.graph;

import org.gfrft.io.shape.Entries;

/** Entries gathered by pair of distinct nodes, in linear time; NaN marks an unlisted direction. */
final class Pairs {
  private final Entries entries;
  private final int[] low;
  private final int[] high;
  private final double[] forth;
  private final double[] back;
  private int size;
  private int loops;
  private int repeats;
  private boolean bothWays;

  Pairs(Entries entries, int nodes) {
    this.entries = entries;
    this.low = new int[entries.size()];
    this.high = new int[entries.size()];
    this.forth = new double[entries.size()];
    this.back = new double[entries.size()];
    int[] latestPair = new int[nodes];
    for (int entry : byLowerEnd(entries, nodes)) {
      add(entry, latestPair);
    }
  }

  private static int[] byLowerEnd(Entries entries, int nodes) {
    int[] next = new int[nodes + 1];
    for (int i = 0; i < entries.size(); i++) {
      next[Math.min(entries.row(i), entries.column(i)) + 1]++;
    }
    for (int node = 0; node < nodes; node++) {
      next[node + 1] += next[node];
    }
    int[] order = new int[entries.size()];
    for (int i = 0; i < entries.size(); i++) {
      order[next[Math.min(entries.row(i), entries.column(i))]++] = i;
    }
    return order;
  }

  private void add(int entry, int[] latestPair) {
    int a = Math.min(entries.row(entry), entries.column(entry));
    int b = Math.max(entries.row(entry), entries.column(entry));
    if (a == b) {
      loops++;
      return;
    }
    int pair = latestPair[b];
    if (pair >= size || low[pair] != a || high[pair] != b) {
      pair = size++;
      latestPair[b] = pair;
      low[pair] = a;
      high[pair] = b;
      forth[pair] = Double.NaN;
      back[pair] = Double.NaN;
    }
    boolean ahead = entries.row(entry) == a || entries.kind() == Entries.Kind.UNDIRECTED;
    double[] side = ahead ? forth : back;
    boolean repeat = !Double.isNaN(side[pair]);
    repeats += repeat ? 1 : 0;
    boolean adds = repeat && entries.kind() == Entries.Kind.MATRIX;
    side[pair] = entries.value(entry) + (adds ? side[pair] : 0);
    bothWays |= !Double.isNaN(forth[pair]) && !Double.isNaN(back[pair]);
  }

  int size() {
    return size;
  }

  int low(int pair) {
    return low[pair];
  }

  int high(int pair) {
    return high[pair];
  }

  double forth(int pair) {
    return forth[pair];
  }

  double back(int pair) {
    return back[pair];
  }

  int loops() {
    return loops;
  }

  int repeats() {
    return repeats;
  }

  boolean hasBothWays() {
    return bothWays;
  }
}
