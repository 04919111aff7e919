package org.gfrft.report.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gfrft.api.Response;
import org.gfrft.core.Result;
import org.gfrft.core.Score;
import org.gfrft.report.chart.Axis;
import org.gfrft.report.chart.Lines;
import org.gfrft.report.chart.Series;
import org.gfrft.report.chart.Series.Pen;
import org.gfrft.report.page.Figures;
import org.gfrft.report.page.Precision;
import org.gfrft.report.page.Section;
import org.gfrft.report.page.Section.Panel;
import org.gfrft.report.sweep.Contest;

/** Every method's error against the order, for each K and filter. */
record OrderSection(Evidence evidence) {
  Section section() {
    List<Panel> panels = new ArrayList<>();
    for (int count : evidence.counts()) {
      Contest contest = Contest.at(evidence.comparison(), count);
      contest.filters().forEach(filter -> panels.add(panel(contest, filter)));
    }
    return Section.choice(
        "Error against order",
        "Order 0 is the node domain and order 1 the ordinary graph Fourier transform. A dot marks"
            + " each method's best order. Click a name to hide or show its line.",
        "Setting",
        panels);
  }

  private Panel panel(Contest contest, Response filter) {
    Precision precision = contest.precision();
    Pens pens = Pens.of(contest);
    double[] orders = evidence.comparison().orders();
    List<Series> errors = new ArrayList<>();
    List<Series> gains = new ArrayList<>();
    for (Result method : contest.methods(filter)) {
      Score score = method.overall();
      double[] curve = precision.clamp(score.curve());
      double order = score.bestOrder().orElseThrow();
      double best = precision.clamp(score.bestError().value());
      double atOne = precision.clamp(score.errorAtOrderOne().orElseThrow().value());
      double[] gain = Arrays.stream(curve).map(error -> atOne - error).toArray();
      boolean shown = !contest.runsWild(method);
      errors.add(
          Series.of(method.method(), pens.of(method), curve).marked(order, best).shownIf(shown));
      gains.add(
          Series.of(method.method(), pens.of(method), gain)
              .marked(order, atOne - best)
              .shownIf(shown));
    }
    contest.baseline().ifPresent(best -> errors.add(level(best, Pens.BASELINE, precision)));
    errors.add(level(contest.chance(), Pens.CHANCE, precision));
    String label = "K = " + contest.samples() + ", filter " + filter;
    return new Panel(
        label,
        caption(contest, filter),
        List.of(
            List.of(
                Lines.of("Error: " + label, "order", orders, precision.axis(), errors),
                Lines.of(
                    "Gain over order 1: " + label, "order", orders, Axis.of("gain (dB)"), gains))));
  }

  private static String caption(Contest contest, Response filter) {
    List<Result> methods = contest.methods(filter);
    List<String> wild = methods.stream().filter(contest::runsWild).map(Result::method).toList();
    Precision precision = contest.precision();
    boolean exact =
        methods.stream().anyMatch(m -> precision.isExact(m.overall().bestError().value()));
    return (wild.isEmpty()
            ? ""
            : "Hidden at first, as their errors dwarf the rest: " + String.join(", ", wild) + ". ")
        + (exact ? "An exact result is drawn at " + Figures.decibels(precision.floor()) + "." : "");
  }

  private Series level(Result result, Pen pen, Precision precision) {
    double error = precision.clamp(result.overall().bestError().value());
    return Series.level(result.method(), pen, error, evidence.comparison().orders().length);
  }
}
