package org.gfrft.core.fill.blend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gfrft.api.Estimates;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.algebra.Parallel;
import org.gfrft.core.fill.check.GapKinds;
import org.gfrft.core.fill.sensor.Sensors;

/** The hidden readings of one stage, gathered over its checks, and what they say. */
public final class HiddenReadings {
  private final boolean[] eligible;
  private final double[] gaps;
  private final Statistic statistic;
  private final Sensors sensors;
  private final List<HiddenReading> hidden = new ArrayList<>();

  /**
   * Starts with none.
   *
   * @param eligible the estimators that may get a weight
   * @param gaps how many real gaps there are of each kind
   */
  public HiddenReadings(boolean[] eligible, double[] gaps, Statistic statistic, Sensors sensors) {
    this.eligible = eligible.clone();
    this.gaps = gaps.clone();
    this.statistic = statistic;
    this.sensors = sensors;
  }

  public void addAll(List<HiddenReading> more) {
    hidden.addAll(more);
  }

  public boolean isEligible(int estimator) {
    return eligible[estimator];
  }

  /** Returns whether any real gap waits for this evidence. */
  public boolean hasGaps() {
    return Arrays.stream(gaps).sum() > 0;
  }

  public int size() {
    return hidden.size();
  }

  /** An estimator that estimated none of the hidden readings gets no weight. */
  public Calibration calibration() {
    return calibration(hidden);
  }

  private Calibration calibration(List<HiddenReading> some) {
    boolean[] proven = new boolean[eligible.length];
    for (int k = 0; k < proven.length; k++) {
      int estimator = k;
      proven[k] =
          eligible[k]
              && (some.isEmpty()
                  || some.stream()
                      .anyMatch(one -> !Double.isNaN(one.gapEstimates().values[estimator])));
    }
    proven[proven.length - 1] |= IntStream.range(0, proven.length).noneMatch(k -> proven[k]);
    return Calibration.fit(some, proven, statistic, sensors);
  }

  /**
   * Scores each half of the hidden readings with a calibration by the other, so that none is scored
   * by what it tuned. Each kind counts as much as it does among the real gaps.
   */
  public List<CheckedReading> crossValidated(LinearAlgebra algebra) {
    double[] counts = new double[GapKinds.COUNT];
    hidden.forEach(one -> counts[one.kind()]++);
    boolean matched = hidden.stream().anyMatch(one -> gaps[one.kind()] > 0);
    List<List<HiddenReading>> halves = halves();
    List<CheckedReading> checked = new ArrayList<>();
    List<Calibration> calibrations =
        Parallel.map(algebra, 2, half -> calibration(halves.get(half)));
    for (int half = 0; half < 2; half++) {
      Calibration other = calibrations.get(1 - half);
      for (HiddenReading one : halves.get(half)) {
        double share = matched ? gaps[one.kind()] / counts[one.kind()] : 1;
        if (share > 0) {
          checked.add(check(one, other.apply(one, sensors), share));
        }
      }
    }
    return checked;
  }

  /** Cuts the forecasts and the other readings each in the middle, so both halves have both. */
  private List<List<HiddenReading>> halves() {
    List<List<HiddenReading>> halves = List.of(new ArrayList<>(), new ArrayList<>());
    for (List<HiddenReading> group :
        hidden.stream()
            .collect(Collectors.partitioningBy(one -> GapKinds.isForecast(one.kind())))
            .values()) {
      halves.get(0).addAll(group.subList(0, group.size() / 2));
      halves.get(1).addAll(group.subList(group.size() / 2, group.size()));
    }
    return halves;
  }

  private CheckedReading check(HiddenReading one, BlendedEstimate estimate, double share) {
    double error = Math.abs(sensors.quantity().difference(estimate.value(), one.reading()));
    return new CheckedReading(
        error,
        error <= Estimates.BAND * estimate.deviation(),
        Math.abs(sensors.quantity().difference(one.reference(), one.reading())),
        GapKinds.isForecast(one.kind()),
        share);
  }
}
