package org.gfrft.app.report.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Response;
import org.gfrft.app.render.PlainText;
import org.gfrft.app.report.chart.Axis;
import org.gfrft.app.report.chart.Lines;
import org.gfrft.app.report.chart.Series;
import org.gfrft.app.report.chart.Series.Pen;
import org.gfrft.app.report.page.Precision;
import org.gfrft.app.report.page.Section;
import org.gfrft.core.Comparison;
import org.gfrft.core.Orders;
import org.gfrft.core.Result;

/** Error against K under the leader's filter: from the comparison if it has enough K, else anew. */
record SamplesSection(Evidence evidence) {
  private static final int ENOUGH_COUNTS = 3;
  private static final int RUNGS = 5;

  /** Some methods cost K³, so the ladder ends here unless the comparison went further. */
  private static final int HIGHEST_RUNG = 400;

  /** Up to so many nodes, and without a history to validate on, orders are cheap. */
  private static final int SMALL_GRAPH = 500;

  private static final int FINE_STEPS = 50;
  private static final int COARSE_STEPS = 5;
  private static final int MOST_TRIALS = 10;

  Section section() {
    if (evidence.counts().size() >= ENOUGH_COUNTS) {
      return section(evidence.comparison(), "");
    }
    int trials = Math.min(MOST_TRIALS, evidence.comparison().trials());
    try {
      Comparison further =
          evidence
              .again()
              .samples(ladder())
              .filters(filter())
              .orders(orders())
              .trials(trials)
              .compare();
      return section(
          further,
          " These points come from a further study on %s, with %s and random nodes for the baselines."
                  .formatted(
                      PlainText.count(further.orders().length, "order"),
                      PlainText.count(trials, "trial"))
              + evidence.thinning());
    } catch (BadInputException refused) {
      // A plugin's options may suit a single K.
      return section(evidence.comparison(), " No other K can be tried: " + refused.getMessage());
    }
  }

  private Response filter() {
    return evidence.first().filters().get(0);
  }

  private int[] ladder() {
    int top = Math.min(HIGHEST_RUNG, Math.max(2, evidence.nodes() / 2));
    IntStream rungs = IntStream.rangeClosed(1, RUNGS).map(i -> Math.max(1, top * i / RUNGS));
    IntStream own = evidence.counts().stream().mapToInt(Integer::intValue);
    return IntStream.concat(rungs, own).distinct().sorted().toArray();
  }

  /** The best orders are among them, so that the curves pass through the table's figures. */
  private Orders orders() {
    double[] all = evidence.comparison().orders();
    boolean cheap = evidence.nodes() <= SMALL_GRAPH && evidence.subject().history().isEmpty();
    int steps = cheap ? FINE_STEPS : COARSE_STEPS;
    DoubleStream spread =
        IntStream.rangeClosed(0, steps).mapToDouble(i -> all[(all.length - 1) * i / steps]);
    DoubleStream best =
        evidence.counts().stream()
            .flatMap(count -> Contest.at(evidence.comparison(), count).methods(filter()).stream())
            .mapToDouble(method -> method.overall().bestOrder().orElseThrow());
    return Orders.of(DoubleStream.concat(spread, best).distinct().toArray());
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
