package org.gfrft.core;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gfrft.api.Vectors;
import org.gfrft.core.input.Summary;
import org.gfrft.core.search.Outcome;
import org.gfrft.core.search.Outcome.Point;
import org.gfrft.core.search.Outcome.Search;

/**
 * One method's errors on one signal, or on all together. What depends on an order is empty for a
 * baseline or a yardstick.
 */
public final class Score {
  private final Outcome outcome;
  private final double criticalT;

  Score(Outcome outcome, double criticalT) {
    this.outcome = outcome;
    this.criticalT = criticalT;
  }

  /**
   * Returns the error at the best order, which was chosen with the true signal in view; for a
   * baseline or a yardstick, its only error.
   */
  public Decibels bestError() {
    return level(outcome.best());
  }

  /** Returns the best order. Of orders tied within 1e-9 dB it is the one nearest 1. */
  public OptionalDouble bestOrder() {
    return outcome.search().stream().mapToDouble(search -> outcome.best().order()).findAny();
  }

  /** Returns the error at order 1, the ordinary graph Fourier transform. */
  public Optional<Decibels> errorAtOrderOne() {
    return outcome.search().map(search -> level(search.atOne()));
  }

  /** Returns the error at order 1 less the best one. Its margin pairs the two in each trial. */
  public Optional<Decibels> gain() {
    return outcome.search().map(search -> gain(search.atOne(), outcome.best()));
  }

  /** Returns the order that cross-validation on the history chose, if there was a history. */
  public OptionalDouble historyOrder() {
    return fromHistory().stream().mapToDouble(Point::order).findAny();
  }

  /** Returns the error at {@link #historyOrder}: what to expect when the signal is unknown. */
  public Optional<Decibels> errorAtHistoryOrder() {
    return fromHistory().map(this::level);
  }

  /**
   * Returns the error with an order for each plane, learned from the history alone, if the study
   * asked for it and the prior is linear. Where validation showed no gain, it is {@link
   * #errorAtHistoryOrder}.
   *
   * @since 1.1
   */
  public Optional<Decibels> errorWithPlaneOrders() {
    return outcome.search().flatMap(Search::planes).map(this::level);
  }

  /**
   * Returns the error with each tile at its own best order, chosen with the true signal in view, if
   * the study asked for it.
   *
   * @since 1.1
   */
  public Optional<Decibels> errorWithTileOrders() {
    return outcome.search().flatMap(Search::tiles).map(this::level);
  }

  /** Returns the error in decibels at each of {@link Comparison#orders}, or no values. */
  public double[] curve() {
    return outcome.search().stream()
        .flatMapToDouble(search -> Arrays.stream(search.curve().row(0)))
        .map(Decibels::of)
        .toArray();
  }

  private Optional<Point> fromHistory() {
    return outcome.search().flatMap(Search::fromHistory);
  }

  private Decibels level(Point point) {
    return new Decibels(Decibels.of(mean(point)), margin(deviations(point)));
  }

  private Decibels gain(Point from, Point to) {
    if (from.order() == to.order()) {
      return new Decibels(0, 0);
    }
    double[] paired = deviations(from);
    double[] other = deviations(to);
    Arrays.setAll(paired, trial -> paired[trial] - other[trial]);
    return new Decibels(Decibels.of(mean(from)) - Decibels.of(mean(to)), margin(paired));
  }

  private static double mean(Point point) {
    return Arrays.stream(point.trials().row(0)).average().orElseThrow();
  }

  /** Each trial's relative deviation from the mean, which is how far it moves the logarithm. */
  private static double[] deviations(Point point) {
    double mean = mean(point);
    double[] errors = point.trials().row(0);
    boolean constant = Arrays.stream(errors).allMatch(error -> error == errors[0]);
    return Arrays.stream(errors).map(error -> constant ? 0 : error / mean - 1).toArray();
  }

  private double margin(double[] deviations) {
    double trials = deviations.length;
    double variance = trials < 2 ? 0 : Vectors.squaredNorm(deviations) / (trials - 1);
    return 10 / Math.log(10) * criticalT * Math.sqrt(variance / trials);
  }

  /** Returns a summary for people. Its wording may change. */
  @Override
  public String toString() {
    if (outcome.search().isEmpty()) {
      return bestError().toString();
    }
    return bestError()
        + " at the best order ("
        + Summary.number(outcome.best().order())
        + "), "
        + errorAtOrderOne().orElseThrow()
        + " at order 1"
        + fromHistory()
            .map(
                point ->
                    ", "
                        + level(point)
                        + " at the history's ("
                        + Summary.number(point.order())
                        + ")")
            .orElse("")
        + errorWithPlaneOrders().map(error -> ", " + error + " with plane orders").orElse("")
        + errorWithTileOrders().map(error -> ", " + error + " with tile orders").orElse("");
  }
}
