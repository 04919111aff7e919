package org.gfrft.report.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gfrft.api.Response;
import org.gfrft.core.Result;
import org.gfrft.core.Score;
import org.gfrft.report.chart.Axis;
import org.gfrft.report.chart.Lines;
import org.gfrft.report.chart.Series;
import org.gfrft.report.chart.Series.LineStyle;
import org.gfrft.report.page.Figures;
import org.gfrft.report.page.Precision;
import org.gfrft.report.page.Section;
import org.gfrft.report.page.Section.Panel;
import org.gfrft.report.render.PlainText;
import org.gfrft.report.sweep.ResultsAtK;
import org.gfrft.report.sweep.SweepRun;

/** Every method's error against the order, for each K and filter. */
record OrderSection(ReportData data) {
  static final Axis GAIN = Axis.of("gain over order 1 (dB)");
  static final int MOST_PANELS = 60;

  /** The leading run comes first, and in it the leading filter. */
  Section section() {
    MethodStyles styles = MethodStyles.of(data.sweep());
    List<Supplier<Panel>> panels = new ArrayList<>();
    for (SweepRun run :
        Stream.concat(Stream.of(data.run()), data.sweep().runs().stream()).distinct().toList()) {
      for (ResultsAtK atK : run.eachK()) {
        atK.filters().forEach(filter -> panels.add(() -> panel(run, atK, filter, styles)));
      }
    }
    return Section.choice(
        "Error against order",
        "Order 0 is the node domain and order 1 the ordinary graph Fourier transform. A dot marks"
            + " each method's best order. Click a name to hide or show its line."
            + (panels.size() > MOST_PANELS
                ? " The menu has the first " + MOST_PANELS + " settings."
                : ""),
        "Setting",
        panels.stream().limit(MOST_PANELS).map(Supplier::get).toList());
  }

  private Panel panel(SweepRun run, ResultsAtK atK, Response filter, MethodStyles styles) {
    Precision precision = atK.precision();
    double[] orders = run.comparison().orders();
    List<Series> errors = new ArrayList<>();
    List<Series> gains = new ArrayList<>();
    for (Result method : atK.methods(filter)) {
      Score score = method.overall();
      double[] curve = precision.clamp(score.curve());
      double order = score.bestOrder().orElseThrow();
      double best = precision.clamp(score.bestError().value());
      double atOne = precision.clamp(score.errorAtOrderOne().orElseThrow().value());
      double[] gain = Arrays.stream(curve).map(error -> atOne - error).toArray();
      boolean shown = !atK.isOffScale(method);
      errors.add(
          Series.of(method.method(), styles.of(method), curve).marked(order, best).shownIf(shown));
      gains.add(
          Series.of(method.method(), styles.of(method), gain)
              .marked(order, atOne - best)
              .shownIf(shown));
    }
    atK.baseline()
        .ifPresent(best -> errors.add(level(best, MethodStyles.BASELINE, precision, orders)));
    errors.add(level(atK.chance(), MethodStyles.CHANCE, precision, orders));
    String label =
        PlainText.commas(data.sweep().title(run), "K = " + atK.samples(), "filter " + filter);
    return new Panel(
        label,
        caption(atK, filter),
        List.of(
            List.of(
                Lines.of(
                    "Error against order: " + label, "order", orders, precision.axis(), errors),
                Lines.of("Gain against order: " + label, "order", orders, GAIN, gains))));
  }

  private static String caption(ResultsAtK atK, Response filter) {
    List<Result> methods = atK.methods(filter);
    List<String> offScale = methods.stream().filter(atK::isOffScale).map(Result::method).toList();
    Precision precision = atK.precision();
    boolean exact =
        methods.stream().anyMatch(m -> precision.isExact(m.overall().bestError().value()));
    return (offScale.isEmpty()
            ? ""
            : "Hidden at first, as their errors dwarf the rest: "
                + String.join(", ", offScale)
                + ". ")
        + (exact ? "An exact result is drawn at " + Figures.decibels(precision.floor()) + "." : "");
  }

  private static Series level(
      Result result, LineStyle lineStyle, Precision precision, double[] orders) {
    double error = precision.clamp(result.overall().bestError().value());
    return Series.level(result.method(), lineStyle, error, orders.length);
  }
}
