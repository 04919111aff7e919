package org.gfrft.core.fill;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The two numbers that hidden readings tune.
 *
 * @param referenceShare how far estimates move towards interpolation's: a safety net for data that
 *     the model does not suit
 * @param deviationFactor what makes the band cover its share of the readings
 */
record Calibration(double referenceShare, double deviationFactor) {
  static final Calibration NONE = new Calibration(0, 1);

  private static final int FEWEST_TRIALS = 20;
  private static final int SHARES = 10;

  /** Returns the calibration that suits the trials, or none if they are too few. */
  static Calibration fit(List<HiddenReading> all, boolean mayBlend) {
    List<HiddenReading> trials = all.stream().filter(trial -> !trial.calibrated()).toList();
    if (trials.size() < FEWEST_TRIALS) {
      return NONE;
    }
    Calibration blend =
        IntStream.rangeClosed(0, mayBlend ? SHARES : 0)
            .mapToObj(share -> new Calibration((double) share / SHARES, 1))
            .min(Comparator.comparingDouble(candidate -> candidate.error(trials)))
            .orElseThrow();
    // An exact hit is a constant sensor's, and says nothing about the other deviations.
    double[] ratios =
        trials.stream()
            .map(blend::apply)
            .filter(trial -> trial.error() > 0 && trial.deviation() > 0)
            .mapToDouble(trial -> trial.error() / trial.deviation())
            .toArray();
    double factor = ratios.length < FEWEST_TRIALS ? 1 : Statistics.bandFactor(ratios);
    return new Calibration(blend.referenceShare, factor);
  }

  private double error(List<HiddenReading> trials) {
    return trials.stream().mapToDouble(trial -> apply(trial).error()).sum();
  }

  double estimate(double estimate, double reference) {
    return estimate + referenceShare * (reference - estimate);
  }

  HiddenReading apply(HiddenReading trial) {
    return trial.calibrated()
        ? trial
        : new HiddenReading(
            trial.reading(),
            estimate(trial.estimate(), trial.reference()),
            deviationFactor * trial.deviation(),
            trial.reference(),
            true);
  }
}
