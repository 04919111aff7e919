package org.gfrft.core.fill.blend;

import java.util.List;
import java.util.Optional;
import org.gfrft.api.Estimates;
import org.gfrft.core.fill.sensor.ValueRange;

/** What each estimator made of one gap. The last is the estimate of last resort, and never NaN. */
public final class GapEstimates {
  final double[] values;
  final double[] deviations;

  GapEstimates(double[] values, double[] deviations) {
    this.values = values;
    this.deviations = deviations;
  }

  /** Reads one cell. An estimator that did not run has no estimate. */
  public static GapEstimates at(List<Optional<Estimates>> all, int sensor, int step) {
    GapEstimates gapEstimates = new GapEstimates(new double[all.size()], new double[all.size()]);
    for (int k = 0; k < all.size(); k++) {
      Estimates estimates = all.get(k).orElse(null);
      gapEstimates.values[k] =
          estimates == null ? Double.NaN : estimates.values().get(sensor, step);
      gapEstimates.deviations[k] =
          estimates == null ? Double.NaN : estimates.deviations().get(sensor, step);
    }
    return gapEstimates;
  }

  /** Returns the weighted mean of the estimates that there are. */
  BlendedEstimate blend(double[] weights, ValueRange quantity) {
    double origin = Double.NaN;
    double offset = 0;
    double deviation = 0;
    double total = 0;
    for (int k = 0; k < values.length; k++) {
      if (weights[k] > 0 && !Double.isNaN(values[k])) {
        origin = total == 0 ? values[k] : origin;
        offset += weights[k] * quantity.difference(values[k], origin);
        deviation += weights[k] * deviations[k];
        total += weights[k];
      }
    }
    int last = values.length - 1;
    return total == 0
        ? new BlendedEstimate(values[last], deviations[last])
        : new BlendedEstimate(origin + offset / total, deviation / total);
  }
}
