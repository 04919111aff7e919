package org.gfrft.report.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gfrft.api.Response;
import org.gfrft.core.Comparison;
import org.gfrft.core.Result;
import org.gfrft.core.Result.Kind;
import org.gfrft.report.page.Precision;

/** The results at one K. */
public record Contest(int samples, List<Result> results) {
  /** Decibels above the signal: ten times its energy. */
  private static final double WILD = 10;

  /** Returns each K of a comparison, in its order. */
  public static List<Integer> counts(Comparison comparison) {
    return comparison.results().stream().map(Result::samples).distinct().toList();
  }

  /** Returns the results at the first K, which the report leads with. */
  public static Contest first(Comparison comparison) {
    return at(comparison, counts(comparison).get(0));
  }

  /** Returns the results at one K. */
  public static Contest at(Comparison comparison, int samples) {
    return new Contest(
        samples,
        comparison.results().stream().filter(result -> result.samples() == samples).toList());
  }

  List<Result> methods() {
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

  /** Returns the method with the least error at its best order; of exact ones, the first. */
  Result leader() {
    return best(Kind.METHOD).orElseThrow();
  }

  Optional<Result> baseline() {
    return best(Kind.BASELINE);
  }

  Result chance() {
    return yardstick("chance");
  }

  /** Returns whether a method's errors anywhere dwarf the signal, and so every other curve. */
  boolean runsWild(Result method) {
    double limit = precision().power() + WILD;
    return !method.method().equals(leader().method())
        && Arrays.stream(method.overall().curve()).anyMatch(error -> error > limit);
  }

  Precision precision() {
    return new Precision(yardstick("no-samples").overall().bestError().value());
  }

  private Optional<Result> best(Kind kind) {
    Precision precision = precision();
    return of(kind)
        .min(
            Comparator.comparingDouble(
                result -> precision.clamp(result.overall().bestError().value())));
  }

  private Result yardstick(String name) {
    return of(Kind.YARDSTICK).filter(r -> r.method().equals(name)).findFirst().orElseThrow();
  }

  private Stream<Result> of(Kind kind) {
    return results.stream().filter(result -> result.kind() == kind);
  }
}
