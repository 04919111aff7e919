package org.gfrft.core.fill.blend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.core.fill.check.GapKinds;
import org.gfrft.core.fill.check.Holdout;

/** The hidden readings of one stage, gathered over its checks, and what they say. */
public final class HiddenReadings {
  private final boolean[] eligible;
  private final double[] gaps;
  private final Goal goal;
  private final List<HiddenReading> hidden = new ArrayList<>();

  /**
   * Starts with none.
   *
   * @param eligible the estimators that may get a weight
   * @param gaps how many real gaps there are of each kind
   */
  public HiddenReadings(boolean[] eligible, double[] gaps, Goal goal) {
    this.eligible = eligible.clone();
    this.gaps = gaps.clone();
    this.goal = goal;
  }

  /** Adds the scored readings at some steps, in time order. */
  public void add(
      Holdout holdout,
      GapKinds kinds,
      int[] steps,
      List<Optional<Estimates>> estimates,
      Matrix reference) {
    Matrix series = holdout.series();
    for (int t : steps) {
      BitSet opened = new BitSet();
      for (int i = 0; i < series.rows(); i++) {
        int kind = kinds.at(i, t);
        if (kind != GapKinds.NONE && holdout.scores(i, t)) {
          boolean forecast = holdout.forecasts(i, t);
          int own = forecast ? GapKinds.asForecast(kind) : kind;
          boolean opens = t == 0 || !holdout.scores(i, t - 1) || kinds.at(i, t - 1) != kind;
          hidden.add(
              new HiddenReading(
                  series.get(i, t),
                  own,
                  opens && isNews(kinds, own, opened),
                  Opinions.at(estimates, i, t),
                  reference.get(i, t)));
        }
      }
    }
  }

  /** Adds all gaps at some steps whose true values are known. They have no reference. */
  public void add(Matrix truth, GapKinds kinds, int[] steps, List<Optional<Estimates>> estimates) {
    for (int t : steps) {
      BitSet opened = new BitSet();
      for (int i = 0; i < truth.rows(); i++) {
        int kind = kinds.at(i, t);
        if (kind != GapKinds.NONE && !Double.isNaN(truth.get(i, t))) {
          boolean opens = t == steps[0] || kinds.at(i, t - 1) != kind;
          hidden.add(
              new HiddenReading(
                  truth.get(i, t),
                  kind,
                  opens && isNews(kinds, kind, opened),
                  Opinions.at(estimates, i, t),
                  Double.NaN));
        }
      }
    }
  }

  /** Gaps of one kind that begin at the same step are one outage, which counts once. */
  private static boolean isNews(GapKinds kinds, int kind, BitSet opened) {
    boolean repeats = kinds.sharesOutages() && opened.get(kind);
    opened.set(kind);
    return !repeats;
  }

  /** Returns whether any real gap waits for this evidence. */
  public boolean hasGaps() {
    return Arrays.stream(gaps).sum() > 0;
  }

  public int size() {
    return hidden.size();
  }

  /** An estimator that had no opinion on any hidden reading has earned nothing. */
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
                      .anyMatch(one -> !Double.isNaN(one.opinions().values[estimator])));
    }
    proven[proven.length - 1] |= IntStream.range(0, proven.length).noneMatch(k -> proven[k]);
    return Calibration.fit(some, proven, gaps, goal);
  }

  /** Returns each estimator's mean weight over the real gaps. */
  public double[] shares(Calibration calibration) {
    return calibration.shares(gaps);
  }

  /**
   * Scores each half of the hidden readings with a calibration by the other, so that none is scored
   * by what it tuned. Each kind counts as much as it does among the real gaps.
   */
  public List<CheckedReading> crossValidated() {
    double[] counts = new double[GapKinds.COUNT];
    hidden.forEach(one -> counts[one.kind()]++);
    boolean matched = hidden.stream().anyMatch(one -> gaps[one.kind()] > 0);
    List<List<HiddenReading>> halves = halves();
    List<CheckedReading> checked = new ArrayList<>();
    for (int half = 0; half < 2; half++) {
      Calibration other = calibration(halves.get(1 - half));
      for (HiddenReading one : halves.get(half)) {
        double share = matched ? gaps[one.kind()] / counts[one.kind()] : 1;
        if (share > 0) {
          checked.add(check(one, other.apply(one), share));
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

  private CheckedReading check(HiddenReading one, Guess guess, double share) {
    double error = Math.abs(goal.quantity().difference(guess.value(), one.reading()));
    return new CheckedReading(
        error,
        error <= Estimates.BAND * guess.deviation(),
        Math.abs(goal.quantity().difference(one.reference(), one.reading())),
        GapKinds.isForecast(one.kind()),
        share);
  }
}
