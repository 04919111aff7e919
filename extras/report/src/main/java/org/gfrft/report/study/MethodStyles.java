package org.gfrft.report.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gfrft.core.Choice;
import org.gfrft.core.Result;
import org.gfrft.report.chart.Palette;
import org.gfrft.report.chart.Series.LineStyle;
import org.gfrft.report.sweep.Sweep;

/**
 * Draws a method alike in every chart, and unlike every other: its prior picks the colour, and its
 * mode the dash. When the colours run out, they come again with new dashes.
 */
record MethodStyles(List<String> priors, List<String> modes) {
  static final LineStyle BASELINE = LineStyle.line(LineStyle.GREY, 0);
  static final LineStyle CHANCE = LineStyle.line(LineStyle.GREY, 2);

  static MethodStyles of(Sweep sweep) {
    return new MethodStyles(distinct(sweep, Result::prior), distinct(sweep, Result::mode));
  }

  LineStyle of(Result method) {
    int prior = priors.indexOf(method.prior().orElseThrow().toString());
    int mode = modes.indexOf(method.mode().orElseThrow().toString());
    int colours = Palette.COLOURS.size();
    return LineStyle.line(prior % colours, prior / colours * modes.size() + mode);
  }

  /**
   * Returns whether a method has a style. A further study may run a prior that the sweep could not.
   */
  boolean has(Result method) {
    return priors.contains(method.prior().orElseThrow().toString());
  }

  private static List<String> distinct(Sweep sweep, Function<Result, Optional<Choice>> part) {
    return sweep.runs().stream()
        .flatMap(run -> run.comparison().results().stream())
        .flatMap(result -> part.apply(result).stream())
        .map(Choice::toString)
        .distinct()
        .toList();
  }
}
