package org.gfrft.core.fill.blend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.core.fill.sensor.Sensor;
import org.gfrft.core.fill.sensor.Sensors;

/**
 * Turns a blend of medians into the statistic that was asked for.
 *
 * @param reaches two rows: for each sensor, the distances from its lower and from its upper level
 *     of rest within which an estimate becomes exactly that level; negative if none does
 * @param units two rows: for each sensor, the origin and the unit of the estimates in the shifts
 * @param shifts rows of (highest estimate, shift), ascending: an estimate moves by the shift of the
 *     first row that reaches it, in units of its deviation
 */
record Correction(Matrix reaches, Matrix units, Matrix shifts) {
  // A bin's total is then known to about a tenth, and a few bins follow any curve well enough.
  private static final int READINGS_IN_A_BIN = 300;
  private static final int MOST_BINS = 12;

  /** A sensor with fewer hidden readings takes the reach of all sensors, in its own unit. */
  private static final int READINGS_FOR_OWN_REACH = 50;

  /** In the sensor's deviations. An estimate further from a level of rest says something else. */
  private static final double FURTHEST_REACH = 0.5;

  /** A hidden reading and its estimate as distances from some origin, and the deviation. */
  private record Pair(double reading, double estimate, double deviation) {}

  static Correction none(int sensors) {
    return new Correction(
        Matrix.of(2, sensors, (side, i) -> -1),
        Matrix.of(2, sensors, (row, i) -> row),
        Matrix.ofRows(new double[] {0, 0}));
  }

  static Correction fit(
      List<HiddenReading> hidden,
      Function<HiddenReading, BlendedEstimate> blend,
      Statistic statistic,
      Sensors sensors) {
    Correction none = none(sensors.size());
    if (sensors.quantity().isAngle() || statistic == Statistic.AS_ESTIMATED) {
      return none;
    }
    List<List<HiddenReading>> groups = Groups.bySensor(hidden, sensors);
    if (statistic == Statistic.MEDIAN) {
      return new Correction(
          Matrix.ofRows(
              reaches(groups, blend, sensors, Sensor::lowRest),
              reaches(groups, blend, sensors, Sensor::highRest)),
          none.units,
          none.shifts);
    }
    ToDoubleFunction<Sensor> origin =
        one -> Sensor.isSet(one.lowRest()) ? one.lowRest() : one.mean();
    List<Pair> pairs =
        IntStream.range(0, groups.size())
            .mapToObj(i -> pairs(groups.get(i), blend, sensors.get(i), origin))
            .flatMap(List::stream)
            .toList();
    return new Correction(
        none.reaches,
        Matrix.of(
            2,
            sensors.size(),
            (row, i) -> row == 0 ? origin.applyAsDouble(sensors.get(i)) : unit(sensors.get(i))),
        pairs.isEmpty() ? none.shifts : shifts(pairs));
  }

  private static double unit(Sensor sensor) {
    return sensor.deviation() > 0 ? sensor.deviation() : 1;
  }

  /** Returns one sensor's readings in its own unit, or none if it has no such origin or no unit. */
  private static List<Pair> pairs(
      List<HiddenReading> hidden,
      Function<HiddenReading, BlendedEstimate> blend,
      Sensor sensor,
      ToDoubleFunction<Sensor> origin) {
    double zero = origin.applyAsDouble(sensor);
    double unit = sensor.deviation();
    List<Pair> pairs = new ArrayList<>();
    for (HiddenReading one : Sensor.isSet(zero) && unit > 0 ? hidden : List.<HiddenReading>of()) {
      BlendedEstimate estimate = blend.apply(one);
      pairs.add(
          new Pair(
              (one.reading() - zero) / unit,
              (estimate.value() - zero) / unit,
              estimate.deviation() / unit));
    }
    return pairs;
  }

  private static double[] reaches(
      List<List<HiddenReading>> groups,
      Function<HiddenReading, BlendedEstimate> blend,
      Sensors sensors,
      ToDoubleFunction<Sensor> rest) {
    List<List<Pair>> pairs =
        IntStream.range(0, groups.size())
            .mapToObj(i -> pairs(groups.get(i), blend, sensors.get(i), rest))
            .toList();
    double shared = reach(pairs.stream().flatMap(List::stream).toList());
    double[] reaches = new double[groups.size()];
    Arrays.setAll(
        reaches,
        i ->
            sensors.get(i).deviation()
                * (pairs.get(i).size() < READINGS_FOR_OWN_REACH ? shared : reach(pairs.get(i))));
    return reaches;
  }

  /** Returns the reach with the least absolute error: halfway to the first estimate left alone. */
  private static double reach(List<Pair> pairs) {
    List<Pair> sorted = sorted(pairs, pair -> Math.abs(pair.estimate));
    double reach = 0;
    double gain = 0;
    double best = 0;
    for (int n = 0; n < sorted.size(); n++) {
      Pair pair = sorted.get(n);
      gain += Math.abs(pair.estimate - pair.reading) - Math.abs(pair.reading);
      if (gain >= best) {
        best = gain;
        Pair next = sorted.get(Math.min(n + 1, sorted.size() - 1));
        reach = (Math.abs(pair.estimate) + Math.abs(next.estimate)) / 2;
      }
    }
    return Math.min(FURTHEST_REACH, reach);
  }

  /** Shifts each bin of like estimates so that its hidden readings add up to their true total. */
  private static Matrix shifts(List<Pair> pairs) {
    List<Pair> sorted = sorted(pairs, Pair::estimate);
    int size = Math.max(READINGS_IN_A_BIN, sorted.size() / MOST_BINS);
    List<double[]> bins = new ArrayList<>();
    double missing = 0;
    double deviations = 0;
    for (int n = 0, start = 0; n < sorted.size(); n++) {
      Pair pair = sorted.get(n);
      missing += pair.reading - pair.estimate;
      deviations += pair.deviation;
      int after = sorted.size() - 1 - n;
      // Equal estimates share a bin.
      if (after == 0
          || (n + 1 - start >= size
              && 2 * after >= size
              && sorted.get(n + 1).estimate > pair.estimate)) {
        bins.add(new double[] {pair.estimate, deviations > 0 ? missing / deviations : 0});
        start = n + 1;
        missing = 0;
        deviations = 0;
      }
    }
    return Matrix.ofRows(bins.toArray(double[][]::new));
  }

  private static List<Pair> sorted(List<Pair> pairs, ToDoubleFunction<Pair> key) {
    return pairs.stream().sorted(Comparator.comparingDouble(key)).toList();
  }

  double apply(BlendedEstimate estimate, int index, Sensor sensor) {
    if (Math.abs(estimate.value() - sensor.lowRest()) <= reaches.get(0, index)) {
      return sensor.lowRest();
    }
    if (Math.abs(estimate.value() - sensor.highRest()) <= reaches.get(1, index)) {
      return sensor.highRest();
    }
    double standardised = (estimate.value() - units.get(0, index)) / units.get(1, index);
    int bin = 0;
    while (bin < shifts.rows() - 1 && shifts.get(bin, 0) < standardised) {
      bin++;
    }
    return estimate.value() + shifts.get(bin, 1) * estimate.deviation();
  }
}
