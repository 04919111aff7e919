package org.gfrft.report.sweep;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gfrft.api.Response;
import org.gfrft.core.Comparison;
import org.gfrft.core.Decibels;
import org.gfrft.core.Result;
import org.gfrft.core.Result.Kind;
import org.gfrft.core.Score;
import org.gfrft.report.page.Precision;

/** The results at one K. Tables and headlines both ask it who won, so they agree. */
public record ResultsAtK(int samples, List<Result> results) {
  /** Decibels above the signal: ten times its energy. */
  private static final double OFF_SCALE = 10;

  /** Returns the results at each K of a comparison, in its order. */
  public static List<ResultsAtK> all(Comparison comparison) {
    return comparison.results().stream()
        .map(Result::samples)
        .distinct()
        .map(samples -> at(comparison, samples))
        .toList();
  }

  public static ResultsAtK at(Comparison comparison, int samples) {
    return new ResultsAtK(
        samples,
        comparison.results().stream().filter(result -> result.samples() == samples).toList());
  }

  /** Returns a score's least error: at one order, or at one for each plane or tile. */
  public static Decibels least(Score score) {
    return Stream.of(
            Optional.of(score.bestError()),
            score.errorWithPlaneOrders(),
            score.errorWithTileOrders())
        .flatMap(Optional::stream)
        .min(Comparator.comparingDouble(Decibels::value))
        .orElseThrow();
  }

  public List<Result> methods() {
    return of(Kind.METHOD).toList();
  }

  /** Returns the methods under one filter. */
  public List<Result> methods(Response filter) {
    return of(Kind.METHOD).filter(result -> result.filter().orElseThrow().equals(filter)).toList();
  }

  /** Returns the filters, the leader's first. */
  public List<Response> filters() {
    return Stream.concat(Stream.of(leader()), of(Kind.METHOD))
        .map(result -> result.filter().orElseThrow())
        .distinct()
        .toList();
  }

  /** Returns the result of the same method under the same filter as one from elsewhere. */
  public Optional<Result> like(Result other) {
    return results.stream()
        .filter(r -> r.method().equals(other.method()) && r.filter().equals(other.filter()))
        .findFirst();
  }

  /** Returns the method with the least error; of exact ones, the first. */
  public Result leader() {
    return best(of(Kind.METHOD), Result::overall).orElseThrow();
  }

  public Optional<Result> baseline() {
    return best(of(Kind.BASELINE), Result::overall);
  }

  /** Returns the method or baseline with the least error on all signals together. */
  public Result winner() {
    return winner(Result::overall);
  }

  /** Returns the method or baseline with the least error by the given scores. */
  public Result winner(Function<Result, Score> score) {
    return best(Stream.concat(of(Kind.METHOD), of(Kind.BASELINE)), score).orElseThrow();
  }

  public Result chance() {
    return yardstick("chance");
  }

  /** Returns a result's least error, with all exact ones at one level. */
  public double level(Result result) {
    return precision().clamp(least(result.overall()).value());
  }

  /**
   * Returns whether a method's errors anywhere are far above the signal, and so above every other
   * curve.
   */
  public boolean isOffScale(Result method) {
    double limit = precision().power() + OFF_SCALE;
    return !method.method().equals(leader().method())
        && Arrays.stream(method.overall().curve()).anyMatch(error -> error > limit);
  }

  public Precision precision() {
    return new Precision(yardstick("no-samples").overall().bestError().value());
  }

  private Optional<Result> best(Stream<Result> candidates, Function<Result, Score> score) {
    Precision precision = precision();
    return candidates.min(
        Comparator.comparingDouble(result -> precision.clamp(least(score.apply(result)).value())));
  }

  private Result yardstick(String name) {
    return of(Kind.YARDSTICK).filter(r -> r.method().equals(name)).findFirst().orElseThrow();
  }

  private Stream<Result> of(Kind kind) {
    return results.stream().filter(result -> result.kind() == kind);
  }
}
