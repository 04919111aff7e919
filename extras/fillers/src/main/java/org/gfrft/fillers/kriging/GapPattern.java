package org.gfrft.fillers.kriging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.api.Vectors;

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

  /** Returns the pattern that holds the most readings. */
  static Optional<GapPattern> commonest(Matrix table) {
    return of(table).stream()
        .max(Comparator.comparingLong(one -> (long) one.rows.size() * one.read.cardinality()));
  }

  /** Returns the patterns of the rows that have both a reading and a gap. */
  static List<GapPattern> withGaps(Matrix table) {
    return of(table).stream().filter(one -> one.read.cardinality() < table.columns()).toList();
  }

  /**
   * Returns the spread of each row's readings. Sensors may agree by chance, and one alone has only
   * its size to suggest a spread.
   */
  double[] spreads(Matrix table) {
    double[] spreads =
        rows.stream().mapToDouble(row -> Observed.deviation(table.row(row))).toArray();
    double least =
        read.cardinality() > 1
            ? Vectors.mean(spreads) / 4
            : rows.stream()
                .mapToDouble(row -> Math.abs(Vectors.mean(table.row(row))))
                .max()
                .orElseThrow();
    return Arrays.stream(spreads).map(spread -> Math.max(least, spread)).toArray();
  }

  int[] gaps(int nodes) {
    return IntStream.range(0, nodes).filter(node -> !read.get(node)).toArray();
  }
}
