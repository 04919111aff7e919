package org.gfrft.report.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.core.Result;
import org.gfrft.report.page.Figures;
import org.gfrft.report.page.Precision;
import org.gfrft.report.sweep.ResultsAtK;
import org.gfrft.report.sweep.SweepRun;

/** One signal under one method, to be shown in full. */
public record Example(String label, Result method, int signal) {
  static final String CHOOSER = "Example";
  private static final int MOST_SIGNALS = 6;

  /** Returns every method for a single signal, and else the leader on a few signals. */
  public static List<Example> of(SweepRun run) {
    List<String> names = run.names();
    ResultsAtK atK = run.first();
    Result leader = atK.leader();

    if (names.size() == 1) {
      return Stream.concat(Stream.of(leader), atK.methods(atK.filters().get(0)).stream())
          .distinct()
          .map(method -> new Example(method.method(), method, 0))
          .toList();
    }
    if (names.size() <= MOST_SIGNALS) {
      return IntStream.range(0, names.size())
          .mapToObj(signal -> new Example("signal " + names.get(signal), leader, signal))
          .toList();
    }
    List<Example> examples = new ArrayList<>();
    picks(leader, names.size(), atK.precision())
        .forEach(
            (signal, why) ->
                examples.add(
                    new Example("signal " + names.get(signal) + ": " + why, leader, signal)));
    return examples;
  }

  /** The typical signal comes first, so that the page does not open on the luckiest. */
  private static Map<Integer, String> picks(Result leader, int count, Precision precision) {
    List<Integer> byError = sorted(count, signal -> leader.score(signal).bestError().value());
    List<Integer> byGain = sorted(count, s -> Gain.ofOrder(leader.score(s), precision).value());
    Map<Integer, String> picks = new LinkedHashMap<>();
    picks.putIfAbsent(byGain.get(count / 2), "median gain");
    picks.putIfAbsent(byGain.get(count - 1), "largest gain");
    picks.putIfAbsent(byError.get(0), "least error");
    picks.putIfAbsent(byError.get(count / 2), "median error");
    picks.putIfAbsent(byError.get(count - 1), "largest error");
    return picks;
  }

  private static List<Integer> sorted(int count, IntToDoubleFunction key) {
    double[] keys = IntStream.range(0, count).mapToDouble(key).toArray();
    return IntStream.range(0, count)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> keys[i]))
        .toList();
  }

  /** Returns the best order for this signal alone. */
  public double order() {
    return method.score(signal).bestOrder().orElseThrow();
  }

  String orderName() {
    return "order " + Figures.order(order());
  }

  String caption(ReportData data) {
    Gain gain =
        Gain.ofOrder(
            method.score(signal), Precision.of(data.comparison().signals().selectRows(signal)));
    return "Signal %s, %s, filter %s, K = %s. "
            .formatted(
                data.names().get(signal),
                method.method(),
                method.filter().orElseThrow(),
                method.samples())
        + (order() == 1
            ? "Order 1 is the best for this signal, so there is no difference to show."
            : "This signal is best at " + orderName() + ", with a gain of " + gain.inWords() + ".");
  }
}
