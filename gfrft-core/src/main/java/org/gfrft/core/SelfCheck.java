package org.gfrft.core;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gfrft.core.fill.HiddenReading;

/**
 * How well known readings were restored after being hidden in the shapes of the real gaps. No
 * reading had a part in fitting or tuning its own estimate.
 */
public final class SelfCheck {
  private final List<HiddenReading> trials;
  private final String reference;

  SelfCheck(List<HiddenReading> trials, String reference) {
    this.trials = List.copyOf(trials);
    this.reference = reference;
  }

  /** Returns how many readings were hidden. */
  public int hiddenReadings() {
    return trials.size();
  }

  /** Returns the estimates' mean absolute error, in the readings' units. */
  public double meanAbsoluteError() {
    return mean(HiddenReading::error);
  }

  /**
   * Names what one would do without a model: interpolation in time, the sensors' means if rows are
   * independent, or the row's mean for one row.
   */
  public String reference() {
    return reference;
  }

  /** Returns the reference's mean absolute error. A sensor with no reading gets its row's mean. */
  public double referenceError() {
    return mean(trial -> Math.abs(trial.reference() - trial.reading()));
  }

  /** Returns the share of readings within 1.645 deviations, which should be near 0.9. */
  public double coverage() {
    return mean(trial -> trial.isCovered() ? 1 : 0);
  }

  private double mean(ToDoubleFunction<HiddenReading> measure) {
    return trials.stream().mapToDouble(measure).average().orElseThrow();
  }
}
