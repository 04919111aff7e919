package org.gfrft.core;

import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.core.fill.sensor.ValueRange;
import org.gfrft.core.input.Summary;

/**
 * How well one filler restored some gaps whose true values are known. It is immutable.
 *
 * @since 1.1
 */
public final class FillerScore {
  private final Optional<Choice> filler;
  private final Optional<Hiding> hiding;
  private final OptionalDouble rate;
  private final Duration time;
  private final DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics relative = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics covered = new DoubleSummaryStatistics();

  FillerScore(
      Optional<Choice> filler,
      Optional<Hiding> hiding,
      OptionalDouble rate,
      FilledTable filled,
      Matrix truth,
      ValueRange quantity,
      Duration time) {
    this.filler = filler;
    this.hiding = hiding;
    this.rate = rate;
    this.time = time;
    for (int row = 0; row < truth.rows(); row++) {
      for (int i = 0; i < truth.columns(); i++) {
        double error =
            Math.abs(quantity.difference(filled.values().get(row, i), truth.get(row, i)));
        if (Double.isNaN(filled.readings().get(row, i)) && !Double.isNaN(error)) {
          errors.accept(error);
          squares.accept(error * error);
          covered.accept(error <= Estimates.BAND * filled.deviations().get(row, i) ? 1 : 0);
          if (truth.get(row, i) != 0 && !quantity.isAngle()) {
            relative.accept(error / Math.abs(truth.get(row, i)));
          }
        }
      }
    }
  }

  /** Returns the filler, or nothing for the default blend of all. */
  public Optional<Choice> filler() {
    return filler;
  }

  /** Returns the pattern in which readings were hidden, or nothing for the table's own gaps. */
  public Optional<Hiding> hiding() {
    return hiding;
  }

  /** Returns the share of the readings that was to be hidden. */
  public OptionalDouble rate() {
    return rate;
  }

  /** Returns the number of cells that were scored. */
  public long cells() {
    return errors.getCount();
  }

  /** Returns the mean absolute error, in the readings' units. */
  public double meanAbsoluteError() {
    return errors.getAverage();
  }

  /** Returns the root of the mean squared error. */
  public double rootMeanSquareError() {
    return Math.sqrt(squares.getAverage());
  }

  /**
   * Returns the mean of |error / true value|, in percent, over true values that are not 0. Angles
   * have none.
   */
  public OptionalDouble meanAbsolutePercentageError() {
    return relative.getCount() == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(100 * relative.getAverage());
  }

  /** Returns the share of true values within the 90% band. */
  public double coverage() {
    return covered.getAverage();
  }

  /** Returns the wall time of the filling, with its self-check. */
  public Duration time() {
    return time;
  }

  /** Returns a summary for people. Its wording may change. */
  @Override
  public String toString() {
    return "%s on %s%s: mean absolute error %s, RMS error %s; %s"
        .formatted(
            filler.map(Choice::toString).orElse("the default blend"),
            Summary.count(cells(), "cell"),
            hiding.map(pattern -> " hidden as " + pattern).orElse(""),
            Summary.number(meanAbsoluteError()),
            Summary.number(rootMeanSquareError()),
            Summary.coverage(coverage()));
  }
}
