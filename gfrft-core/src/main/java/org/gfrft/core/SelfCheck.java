package org.gfrft.core;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gfrft.core.fill.Trial;

/**
 * How well known readings were restored after being hidden in the shapes of the real gaps. No
 * reading had a part in fitting or tuning its own estimate.
 *
 * @param readings how many were hidden
 * @param error the estimates' mean absolute error
 * @param yardstick what one would do without a model: interpolation in time, the sensors' means if
 *     rows are independent, or the row's mean for one row
 * @param yardstickError its mean absolute error; a sensor with no reading gets the mean of its row
 * @param coverage the share of readings within 1.645 deviations, which should be near 0.9
 */
public record SelfCheck(
    int readings, double error, String yardstick, double yardstickError, double coverage) {
  static SelfCheck of(List<Trial> trials, String yardstick) {
    return new SelfCheck(
        trials.size(),
        mean(trials, Trial::error),
        yardstick,
        mean(trials, trial -> Math.abs(trial.yardstick() - trial.reading())),
        mean(trials, trial -> trial.isCovered() ? 1 : 0));
  }

  private static double mean(List<Trial> trials, ToDoubleFunction<Trial> measure) {
    return trials.stream().mapToDouble(measure).average().orElseThrow();
  }
}
