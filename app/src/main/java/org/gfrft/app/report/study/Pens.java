package org.gfrft.app.report.study;

import java.util.List;
import java.util.function.UnaryOperator;
import org.gfrft.app.report.chart.Series.Pen;
import org.gfrft.core.Result;

/** Draws a method alike in every chart: its prior picks the colour, and its mode the dash. */
record Pens(List<String> priors, List<String> modes) {
  static final Pen BASELINE = Pen.line(Pen.GREY, 0);
  static final Pen CHANCE = Pen.line(Pen.GREY, 2);

  static Pens of(Contest contest) {
    return new Pens(distinct(contest, Pens::prior), distinct(contest, Pens::mode));
  }

  Pen of(Result method) {
    return Pen.line(priors.indexOf(prior(method.method())), modes.indexOf(mode(method.method())));
  }

  private static List<String> distinct(Contest contest, UnaryOperator<String> part) {
    return contest.methods().stream().map(Result::method).map(part).distinct().toList();
  }

  private static String prior(String method) {
    return method.substring(0, method.lastIndexOf('/'));
  }

  private static String mode(String method) {
    return method.substring(method.lastIndexOf('/'));
  }
}
