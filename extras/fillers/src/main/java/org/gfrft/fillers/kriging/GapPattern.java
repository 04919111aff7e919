package org.gfrft.fillers.kriging;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;

/** The rows of a table that have readings at the same nodes, and so share one linear system. */
record GapPattern(BitSet read, List<Integer> rows) {
  /** Returns the patterns of the rows that have a reading. */
  static List<GapPattern> of(Matrix table) {
    Map<BitSet, List<Integer>> rows = new LinkedHashMap<>();
    for (int row = 0; row < table.rows(); row++) {
      double[] readings = table.row(row);
      BitSet read = new BitSet(readings.length);
      for (int node = 0; node < readings.length; node++) {
        read.set(node, !Double.isNaN(readings[node]));
      }
      if (!read.isEmpty()) {
        rows.computeIfAbsent(read, key -> new ArrayList<>()).add(row);
      }
    }
    return rows.entrySet().stream()
        .map(entry -> new GapPattern(entry.getKey(), entry.getValue()))
        .toList();
  }

  int[] gaps(int nodes) {
    return IntStream.range(0, nodes).filter(node -> !read.get(node)).toArray();
  }
}
