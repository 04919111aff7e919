package org.gfrft.core.fill.time;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.core.algebra.Statistics;

/** Finds the runs of a history's rows that equal a table's wherever both have readings. */
final class RepeatedRows {
  /** The odds against a chance match anywhere, for rows to count as repeats. */
  private static final double ODDS = 1000;

  /** A value in more of the history's rows than this is too common to look a row up by. */
  private static final int MOST_CANDIDATES = 500;

  /** So many sensors tell rows apart. */
  private static final int KEY_SENSORS = 16;

  private final Matrix history;
  private final Matrix table;
  private final int[] keys;

  /** For each key sensor, the history's rows that have each value. */
  private final List<ListMultimap<Double, Integer>> rowsWith = new ArrayList<>();

  RepeatedRows(Matrix history, Matrix table) {
    this.history = history;
    this.table = table;
    int[] counts = Observed.counts(table);
    keys =
        Statistics.evenSample(
            IntStream.range(0, counts.length).filter(i -> counts[i] > 0).toArray(), KEY_SENSORS);
    for (int sensor : keys) {
      ListMultimap<Double, Integer> index = ArrayListMultimap.create();
      IntStream.range(0, history.rows()).forEach(row -> index.put(history.get(row, sensor), row));
      index.removeAll(Double.NaN);
      rowsWith.add(index);
    }
  }

  BitSet find() {
    double needed = Math.log(ODDS * history.rows() * table.rows());
    BitSet repeated = new BitSet();
    // For each shift between the two, the table's row up to which it has been tried.
    int[] tried = new int[table.rows() + history.rows()];
    for (int row = 0; row < table.rows(); row++) {
      for (int candidate : candidates(row)) {
        int shift = candidate - row;
        if (tried[table.rows() + shift] <= row && matches(row, shift)) {
          int from = row;
          int to = row + 1;
          while (matches(from - 1, shift)) {
            from--;
          }
          while (matches(to, shift)) {
            to++;
          }
          tried[table.rows() + shift] = to;
          if (rarity(from, to, shift) > needed) {
            repeated.set(from + shift, to + shift);
          }
        }
      }
    }
    return repeated;
  }

  /** Returns the history's rows that have the rarest of a row's values. */
  private List<Integer> candidates(int row) {
    return IntStream.range(0, keys.length)
        .mapToObj(k -> rowsWith.get(k).get(table.get(row, keys[k])))
        .filter(rows -> !rows.isEmpty() && rows.size() <= MOST_CANDIDATES)
        .min(Comparator.comparingInt(List::size))
        .orElse(List.of());
  }

  private boolean matches(int row, int shift) {
    return row >= Math.max(0, -shift)
        && row < Math.min(table.rows(), history.rows() - shift)
        && IntStream.range(0, table.columns())
            .noneMatch(i -> Math.abs(history.get(row + shift, i) - table.get(row, i)) > 0);
  }

  /** Returns −log of the chance that a run matches by accident. A value that stays counts once. */
  private double rarity(int from, int to, int shift) {
    double rarity = 0;
    for (int k = 0; k < keys.length; k++) {
      Set<Double> seen = new HashSet<>();
      for (int row = from; row < to; row++) {
        double value = history.get(row + shift, keys[k]);
        if (value == table.get(row, keys[k]) && seen.add(value)) {
          rarity += Math.log((double) history.rows() / rowsWith.get(k).get(value).size());
        }
      }
    }
    return rarity;
  }
}
