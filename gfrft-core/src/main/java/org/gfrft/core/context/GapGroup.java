package org.gfrft.core.context;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;

/** The rows of a table that lack the same nodes, and so share one solve. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record GapGroup(int[] rows, int[] missing, int[] observed) {
  /** Groups those of some rows that have gaps. */
  public static List<GapGroup> of(Matrix table, int[] rows) {
    Map<BitSet, IntStream.Builder> byGaps = new LinkedHashMap<>();
    for (int row : rows) {
      BitSet gaps = new BitSet();
      IntStream.range(0, table.columns())
          .filter(node -> Double.isNaN(table.get(row, node)))
          .forEach(gaps::set);
      if (!gaps.isEmpty()) {
        byGaps.computeIfAbsent(gaps, key -> IntStream.builder()).add(row);
      }
    }
    List<GapGroup> groups = new ArrayList<>();
    byGaps.forEach(
        (gaps, alike) ->
            groups.add(
                new GapGroup(
                    alike.build().toArray(),
                    gaps.stream().toArray(),
                    IntStream.range(0, table.columns())
                        .filter(node -> !gaps.get(node))
                        .toArray())));
    return groups;
  }
}
