package org.gfrft.report.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.gfrft.api.Response;
import org.gfrft.core.Comparison;
import org.gfrft.core.Result;
import org.gfrft.report.chart.Axis;
import org.gfrft.report.chart.Lines;
import org.gfrft.report.chart.Series;
import org.gfrft.report.chart.Series.Pen;
import org.gfrft.report.page.Precision;
import org.gfrft.report.page.Section;
import org.gfrft.report.render.PlainText;
import org.gfrft.report.sweep.Contest;

/** Error against K under the leader's filter. */
record SamplesSection(Evidence evidence) {
  Section section() {
    return evidence
        .acrossK()
        .map(this::section)
        .orElseGet(() -> section(evidence.comparison(), ""));
  }

  private Section section(Further<Comparison> further) {
    if (further.result().isEmpty()) {
      return section(evidence.comparison(), " No other K can be tried: " + further.refusal());
    }
    Comparison more = further.result().get();
    return section(
        more,
        " These points come from a further study on %s, with %s and random nodes for the baselines."
                .formatted(
                    PlainText.count(more.orders().length, "order"),
                    PlainText.count(more.trials(), "trial"))
            + further.thinning(evidence.names().size()));
  }

  private Response filter() {
    return evidence.first().filters().get(0);
  }

  private Section section(Comparison comparison, String source) {
    int[] counts =
        comparison.results().stream().mapToInt(Result::samples).distinct().sorted().toArray();
    List<Contest> contests =
        Arrays.stream(counts).mapToObj(k -> Contest.at(comparison, k)).toList();
    Contest first = contests.get(0);
    Precision precision = first.precision();
    Pens pens = Pens.of(first);
    ToDoubleFunction<Result> error =
        result -> precision.clamp(result.overall().bestError().value());
    ToDoubleFunction<Result> gain =
        method ->
            precision.clamp(method.overall().errorAtOrderOne().orElseThrow().value())
                - error.applyAsDouble(method);
    Contest lead = evidence.first();
    List<String> wild =
        lead.methods(filter()).stream().filter(lead::runsWild).map(Result::method).toList();
    List<Series> errors = new ArrayList<>();
    List<Series> gains = new ArrayList<>();
    for (Result method : first.methods(filter())) {
      boolean shown = !wild.contains(method.method());
      errors.add(across(contests, method, pens.of(method), error).shownIf(shown));
      gains.add(across(contests, method, pens.of(method), gain).shownIf(shown));
    }
    if (first.baseline().isPresent()) {
      double[] best =
          contests.stream().map(c -> c.baseline().orElseThrow()).mapToDouble(error).toArray();
      errors.add(Series.of("best baseline", Pens.BASELINE.dotted(), best));
    }
    errors.add(across(contests, first.chance(), Pens.CHANCE, error));
    double[] x = Arrays.stream(counts).asDoubleStream().toArray();
    return Section.of(
        "Error against K",
        "Each method at its best order for each number of samples." + source,
        List.of(
            List.of(
                Lines.of("Error: filter " + filter(), "K", x, precision.axis(), errors),
                Lines.of(
                    "Gain over order 1: filter " + filter(),
                    "K",
                    x,
                    Axis.of("gain (dB)"),
                    gains))));
  }

  private static Series across(
      List<Contest> contests, Result like, Pen pen, ToDoubleFunction<Result> measure) {
    double[] values =
        contests.stream()
            .flatMap(contest -> contest.results().stream())
            .filter(r -> r.method().equals(like.method()) && r.filter().equals(like.filter()))
            .mapToDouble(measure)
            .toArray();
    return Series.of(like.method(), pen.dotted(), values);
  }
}
