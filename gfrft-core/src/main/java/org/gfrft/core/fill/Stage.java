package org.gfrft.core.fill;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.core.fill.blend.BlendedEstimate;
import org.gfrft.core.fill.blend.Calibration;
import org.gfrft.core.fill.blend.GapEstimates;
import org.gfrft.core.fill.check.GapKinds;
import org.gfrft.core.fill.sensor.Counters;
import org.gfrft.core.fill.sensor.Sensors;

/**
 * Learned estimators and their calibration, which together fill the gaps of one scope.
 *
 * @param members empty for an estimator that has not learned. The last is the last resort.
 */
public record Stage(
    Scope scope, List<Optional<Estimator.Learned>> members, Calibration calibration) {

  /** Returns series before any stage, with no deviation at a reading and none yet in a gap. */
  public static Estimates unfilled(Matrix series) {
    return new Estimates(series, series.minus(series));
  }

  /**
   * Fills this scope's gaps at the wanted steps, with only the members that those gaps need.
   *
   * @param hops 0 for a sensor that was read, and else its distance from one
   */
  public Estimates fill(
      Estimates before, int[] hops, boolean isSeries, Sensors sensors, Stretch stretch) {
    GapKinds kinds = scope.kinds(before.values(), hops, isSeries);
    if (kinds.isEmpty(stretch.wanted())) {
      return before;
    }
    double[] shares = calibration.shares(kinds, stretch.wanted());
    List<Optional<Estimates>> estimates =
        estimates(members, k -> shares[k] > 0, stretch.with(before.values()));
    return blend(before, kinds, estimates, sensors, stretch.wanted());
  }

  /** Returns how many steps to either side of a step some members use. */
  public static int context(List<Optional<Estimator.Learned>> members) {
    return members.stream()
        .flatMap(Optional::stream)
        .mapToInt(Estimator.Learned::context)
        .max()
        .orElse(0);
  }

  /** Returns the estimates of some of the members, and of the last resort. */
  static List<Optional<Estimates>> estimates(
      List<Optional<Estimator.Learned>> members, IntPredicate chosen, Stretch stretch) {
    return IntStream.range(0, members.size())
        .mapToObj(
            k ->
                members
                    .get(k)
                    .filter(any -> k == members.size() - 1 || chosen.test(k))
                    .map(member -> member.estimate(stretch)))
        .toList();
  }

  /** Puts the blend of the members' estimates into the gaps that have a kind. */
  Estimates blend(
      Estimates before,
      GapKinds kinds,
      List<Optional<Estimates>> estimates,
      Sensors sensors,
      int[] steps) {
    Sensors seen = scope.view(sensors);
    int length = before.values().columns();
    double[] values = before.values().toArray();
    double[] deviations = before.deviations().toArray();
    // Sensors never read add the deviation of those they come from.
    double[] inherited = new double[length];
    for (int step : scope == Scope.UNREAD_SENSORS ? steps : new int[0]) {
      double mean = Vectors.mean(before.deviations().column(step));
      inherited[step] = Double.isNaN(mean) ? 0 : mean;
    }
    kinds.forEach(
        steps,
        (sensor, step, kind) -> {
          BlendedEstimate blended =
              calibration.apply(sensor, kind, GapEstimates.at(estimates, sensor, step), seen);
          values[sensor * length + step] = blended.value();
          deviations[sensor * length + step] =
              inherited[step] == 0
                  ? blended.deviation()
                  : Math.hypot(blended.deviation(), inherited[step]);
        });
    int count = before.values().rows();
    return Counters.monotone(
        before.values(),
        new Estimates(Matrix.wrap(count, length, values), Matrix.wrap(count, length, deviations)),
        seen);
  }
}
