package org.gfrft.core.fill;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.core.fill.blend.Calibration;
import org.gfrft.core.fill.check.GapKinds;

/** The gaps that one stage fills. Sensors never read come second, from the completed others. */
public enum Scope {
  READ_SENSORS,
  UNREAD_SENSORS,
  /** All gaps in one stage, as a prior fills them. */
  ALL_SENSORS;

  /**
   * Sorts this scope's gaps.
   *
   * @param hops 0 for a sensor that was read, and else its distance from one
   */
  public GapKinds kinds(Matrix series, int[] hops, boolean isSeries) {
    return switch (this) {
      case READ_SENSORS -> GapKinds.inTime(series, sensor -> hops[sensor] == 0, isSeries);
      case UNREAD_SENSORS -> GapKinds.onGraph(series, hops);
      case ALL_SENSORS -> GapKinds.inTime(series, sensor -> true, false);
    };
  }

  /** Fills this scope's gaps. Sensors never read add the deviation of those they come from. */
  public Estimates fill(
      Estimates before,
      GapKinds kinds,
      Calibration calibration,
      List<Optional<Estimates>> estimates,
      int[] steps) {
    Estimates after = calibration.apply(before, kinds, estimates, steps);
    if (this != UNREAD_SENSORS) {
      return after;
    }
    Matrix own = after.deviations();
    double[] inherited = new double[own.columns()];
    Arrays.setAll(inherited, t -> Vectors.mean(before.deviations().column(t)));
    return new Estimates(
        after.values(),
        Matrix.of(
            own.rows(),
            own.columns(),
            (i, t) ->
                kinds.at(i, t) == GapKinds.NONE
                    ? own.get(i, t)
                    : Math.hypot(own.get(i, t), inherited[t])));
  }

  /** Returns series before any stage, with no deviation at a reading and none yet in a gap. */
  public static Estimates unfilled(Matrix series) {
    return new Estimates(
        series,
        Matrix.of(
            series.rows(),
            series.columns(),
            (i, t) -> Double.isNaN(series.get(i, t)) ? Double.NaN : 0));
  }
}
