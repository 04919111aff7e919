package org.gfrft.fillers.cycles;

import java.util.Arrays;
import org.gfrft.api.Vectors;

/**
 * The prior of how strongly a profile shows on each day: a level for each weekday, plus a drift
 * from day to day. Where no week is known there is one weekday.
 */
@SuppressWarnings("ArrayRecordComponent")
record Week(Belief levels, Drift drift) {
  static Week initial(int weekdays) {
    double[] variances = new double[weekdays];
    Arrays.fill(variances, 0.5);
    return new Week(new Belief(new double[weekdays], variances), new Drift(1, 0.25, 0.5));
  }

  /** Returns the prior of the usual day, whose strength is always 1. */
  static Week constant(int weekdays) {
    return new Week(Belief.certain(Profile.always(weekdays)), Drift.initial(0));
  }

  int weekdays() {
    return levels.means().length;
  }

  double level(int day) {
    return levels.means()[day % weekdays()];
  }

  /** Returns a prior that suits the measured strengths better. They begin on weekday 0. */
  Week improved(NoisySeries strengths) {
    double[] weights = strengths.precisionsWith(drift.variance());
    double[] means = new double[weekdays()];
    double[] variances = new double[weekdays()];
    double prior = Vectors.mean(levels.squares());
    for (int weekday = 0; weekday < means.length; weekday++) {
      double sum = 0;
      double precision = 0;
      for (int day = weekday; day < weights.length; day += means.length) {
        sum += weights[day] * strengths.values()[day];
        precision += weights[day];
      }
      variances[weekday] = prior / (1 + prior * precision);
      means[weekday] = sum * variances[weekday];
    }
    Week levelled = new Week(new Belief(means, variances), drift);
    return new Week(levelled.levels, drift.improved(levelled.departures(strengths, 0)));
  }

  Belief smooth(NoisySeries strengths, int firstWeekday) {
    Belief belief = drift.smooth(departures(strengths, firstWeekday));
    for (int day = 0; day < strengths.length(); day++) {
      belief.means()[day] += level(firstWeekday + day);
    }
    return belief;
  }

  private NoisySeries departures(NoisySeries strengths, int firstWeekday) {
    double[] values = new double[strengths.length()];
    Arrays.setAll(values, day -> strengths.values()[day] - level(firstWeekday + day));
    return new NoisySeries(values, strengths.precisions());
  }
}
