package org.gfrft.report.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.gfrft.api.Response;
import org.gfrft.core.Result;
import org.gfrft.report.chart.Chart;
import org.gfrft.report.chart.Lines;
import org.gfrft.report.chart.Series;
import org.gfrft.report.chart.Series.LineStyle;
import org.gfrft.report.page.Precision;
import org.gfrft.report.sweep.ResultsAtK;

/**
 * Each method at its best order, across results that differ in one thing: K or a setting.
 *
 * @param lead the results whose filter is shown, and whose leader is never hidden
 */
record BestErrors(List<ResultsAtK> eachK, ResultsAtK lead, MethodStyles styles) {
  /**
   * Returns the charts of the errors and of the gains.
   *
   * @param titleEnd what follows "Error against X" in their titles
   */
  List<Chart> charts(String xName, double[] x, List<String> categories, String titleEnd) {
    Precision precision =
        eachK.stream()
            .map(ResultsAtK::precision)
            .max(Comparator.comparingDouble(Precision::power))
            .orElseThrow();
    ToDoubleFunction<Result> error =
        result -> precision.clamp(result.overall().bestError().value());
    ToDoubleFunction<Result> gain =
        method ->
            precision.clamp(method.overall().errorAtOrderOne().orElseThrow().value())
                - error.applyAsDouble(method);
    List<Series> errors = new ArrayList<>();
    List<Series> gains = new ArrayList<>();
    for (Result method : methods()) {
      boolean shown =
          method.method().equals(lead.leader().method())
              || eachK.stream().noneMatch(c -> c.like(method).filter(c::isOffScale).isPresent());
      LineStyle lineStyle = styles.of(method).dotted();
      errors.add(
          Series.of(method.method(), lineStyle, across(c -> c.like(method), error)).shownIf(shown));
      gains.add(
          Series.of(method.method(), lineStyle, across(c -> c.like(method), gain)).shownIf(shown));
    }
    if (eachK.stream().anyMatch(atK -> atK.baseline().isPresent())) {
      errors.add(
          Series.of(
              "best baseline",
              MethodStyles.BASELINE.dotted(),
              across(ResultsAtK::baseline, error)));
    }
    errors.add(
        Series.of("chance", MethodStyles.CHANCE, across(c -> Optional.of(c.chance()), error)));
    String against = " against " + xName + titleEnd;
    return List.of(
        Lines.of("Error" + against, xName, x, precision.axis(), errors).withCategories(categories),
        Lines.of("Gain" + against, xName, x, OrderSection.GAIN, gains).withCategories(categories));
  }

  private Collection<Result> methods() {
    Response filter = lead.filters().get(0);
    Map<String, Result> byName = new LinkedHashMap<>();
    eachK.stream()
        .flatMap(atK -> atK.methods(filter).stream())
        .filter(styles::has)
        .forEach(method -> byName.putIfAbsent(method.method(), method));
    return byName.values();
  }

  private double[] across(
      Function<ResultsAtK, Optional<Result>> pick, ToDoubleFunction<Result> measure) {
    return eachK.stream()
        .map(pick)
        .mapToDouble(result -> result.map(measure::applyAsDouble).orElse(Double.NaN))
        .toArray();
  }
}
