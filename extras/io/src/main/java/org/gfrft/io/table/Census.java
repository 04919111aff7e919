package org.gfrft.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gfrft.io.Fact;
import org.gfrft.io.Inspection;
import org.gfrft.io.SignalStream;
import org.gfrft.io.SignalTable;
import org.gfrft.io.source.Origin;

/** Counts a table's rows, times and gaps for an inspection, one block at a time. */
public final class Census {
  private static final int BLOCK_VALUES = 1 << 18;

  // Jittered stamps have ever new intervals, and the first so many show what is usual.
  private static final int MOST_INTERVALS = 10_000;

  private static final double DAY = 86_400;
  private static final double MEAN_MONTH = 365.2425 / 12 * DAY;

  private final List<String> ids;
  private final double[] lowest;
  private final double[] highest;
  private final long[] gaps;
  private final long[] run;
  private final long[] longest;
  private final NavigableMap<Double, Long> intervals = new TreeMap<>();
  private final NavigableMap<Double, String> ends = new TreeMap<>();
  private long rows;
  private double latest = Double.NaN;
  private boolean timed = true;
  private boolean dated;

  /** Reads a table to its end. */
  public Census(SignalStream stream) {
    ids = stream.nodes().ids();
    lowest = new double[ids.size()];
    Arrays.fill(lowest, Double.NaN);
    highest = lowest.clone();
    gaps = new long[ids.size()];
    run = gaps.clone();
    longest = gaps.clone();
    for (SignalTable block : stream.blocks(Math.max(1, BLOCK_VALUES / ids.size()))) {
      for (int row = 0; row < block.values().rows(); row++, rows++) {
        count(block.values().row(row));
      }
      block.times().ifPresentOrElse(times -> count((TableBlock) block, times), () -> timed = false);
    }
  }

  private void count(double[] readings) {
    for (int node = 0; node < readings.length; node++) {
      double reading = readings[node];
      run[node] = Double.isNaN(reading) ? run[node] + 1 : 0;
      gaps[node] += Double.isNaN(reading) ? 1 : 0;
      longest[node] = Math.max(longest[node], run[node]);
      lowest[node] = Double.isNaN(lowest[node]) || reading < lowest[node] ? reading : lowest[node];
      highest[node] =
          Double.isNaN(highest[node]) || reading > highest[node] ? reading : highest[node];
    }
  }

  private void count(TableBlock block, double[] times) {
    dated = block.hasDates();
    int first = 0;
    int last = 0;
    for (int row = 0; row < times.length; row++) {
      double interval =
          (float)
              Math.abs(dated ? Math.rint(1e3 * (times[row] - latest)) / 1e3 : times[row] - latest);
      if (!Double.isNaN(interval)
          && (intervals.size() < MOST_INTERVALS || intervals.containsKey(interval))) {
        intervals.merge(interval, 1L, Long::sum);
      }
      latest = times[row];
      first = times[row] < times[first] ? row : first;
      last = times[row] > times[last] ? row : last;
    }
    for (int row : new int[] {first, last}) {
      ends.put(times[row], block.spelledTime(row));
    }
  }

  /** Returns the table's size, and the span and the step of its times. */
  public List<Fact> facts() {
    List<Fact> facts = new ArrayList<>();
    facts.add(
        fact(
            "size",
            Origin.count(rows, "row")
                + " of "
                + Origin.count(ids.size(), "sensor")
                + ", with "
                + Origin.count(Arrays.stream(gaps).sum(), "gap")));
    facts.add(
        fact(
            "time span",
            timed
                ? Origin.quote(ends.firstEntry().getValue())
                    + " to "
                    + Origin.quote(ends.lastEntry().getValue())
                : "none"));
    NavigableMap<Double, Long> steps = intervals.tailMap(0.0, false);
    if (timed && !steps.isEmpty()) {
      double usual = median(steps);
      // Months differ in length, and so do days where clocks change.
      long others = sum(steps) - sum(steps.subMap(0.9 * usual, true, 1.11 * usual, true));
      long repeats = intervals.getOrDefault(0.0, 0L);
      facts.add(
          fact(
              "step",
              spelled(usual)
                  + (others > 0 ? ", but for " + Origin.count(others, "interval") : "")
                  + (repeats > 0
                      ? "; " + Origin.count(repeats, "row") + " at the time of the one before"
                      : "")));
    }
    return facts;
  }

  private static double median(NavigableMap<Double, Long> counts) {
    long left = (sum(counts) + 1) / 2;
    for (Map.Entry<Double, Long> count : counts.entrySet()) {
      left -= count.getValue();
      if (left <= 0) {
        return count.getKey();
      }
    }
    return counts.lastKey();
  }

  private static long sum(Map<Double, Long> counts) {
    return counts.values().stream().mapToLong(count -> count).sum();
  }

  /** Spells an interval as a step is given. */
  private String spelled(double interval) {
    long months = Math.round(interval / MEAN_MONTH);
    if (!dated) {
      return Extremes.spelled(interval);
    } else if (months > 0 && Math.abs(interval - months * MEAN_MONTH) < 2 * DAY) {
      return months % 12 == 0 ? months / 12 + "y" : months + "mo";
    }
    double unit =
        DoubleStream.of(DAY, 3600, 60).filter(some -> interval % some == 0).findFirst().orElse(1);
    return Extremes.spelled(interval / unit)
        + (unit == DAY ? "d" : unit == 3600 ? "h" : unit == 60 ? "min" : "s");
  }

  private static Fact fact(String subject, String value) {
    return new Fact(subject, value, "", Optional.empty());
  }

  public List<Inspection.Sensor> sensors() {
    return IntStream.range(0, ids.size())
        .mapToObj(
            node ->
                new Inspection.Sensor(
                    ids.get(node), lowest[node], highest[node], gaps[node], longest[node]))
        .toList();
  }
}
