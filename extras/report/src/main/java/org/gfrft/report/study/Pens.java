package org.gfrft.report.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.gfrft.core.Choice;
import org.gfrft.core.Result;
import org.gfrft.report.chart.Series.Pen;
import org.gfrft.report.sweep.Contest;

/** Draws a method alike in every chart: its prior picks the colour, and its mode the dash. */
record Pens(List<Choice> priors, List<Choice> modes) {
  static final Pen BASELINE = Pen.line(Pen.GREY, 0);
  static final Pen CHANCE = Pen.line(Pen.GREY, 2);

  static Pens of(Contest contest) {
    return new Pens(distinct(contest, Result::prior), distinct(contest, Result::mode));
  }

  Pen of(Result method) {
    return Pen.line(
        priors.indexOf(method.prior().orElseThrow()), modes.indexOf(method.mode().orElseThrow()));
  }

  private static List<Choice> distinct(Contest contest, Function<Result, Optional<Choice>> part) {
    return contest.methods().stream().map(part).map(Optional::orElseThrow).distinct().toList();
  }
}
