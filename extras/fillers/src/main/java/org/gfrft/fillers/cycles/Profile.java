package org.gfrft.fillers.cycles;

import java.util.Arrays;
import org.gfrft.api.Vectors;

/**
 * One term of the cycle: a shape over the slots of a day for each sensor, times a strength for each
 * day that all sensors share.
 */
@SuppressWarnings("ArrayRecordComponent")
record Profile(Belief[] shapes, Belief strengths) {
  /** Returns a profile that is 0 so far, and will show with the given strengths. */
  static Profile flat(int sensors, int period, double[] strengths) {
    Belief[] shapes = new Belief[sensors];
    Arrays.fill(shapes, Belief.certain(new double[period]));
    return new Profile(shapes, Belief.certain(strengths));
  }

  /** Returns the strengths of the usual day, which shows on all days alike. */
  static double[] always(int days) {
    double[] strengths = new double[days];
    Arrays.fill(strengths, 1);
    return strengths;
  }

  int period() {
    return shapes[0].means().length;
  }

  int days() {
    return strengths.means().length;
  }

  /** Adds a multiple of the profile to each sensor's values, in place. */
  void addTo(NoisySeries[] rest, double sign) {
    for (int i = 0; i < rest.length; i++) {
      addMeans(i, sign, rest[i].values());
    }
  }

  private void addMeans(int sensor, double sign, double[] values) {
    double[] shape = shapes[sensor].means();
    for (int day = 0; day < days(); day++) {
      double strength = sign * strengths.means()[day];
      for (int slot = 0, t = day * shape.length; slot < shape.length; slot++, t++) {
        values[t] += strength * shape[slot];
      }
    }
  }

  /** Adds the profile and its uncertainty to a belief about one sensor from a step on, in place. */
  void addTo(int sensor, Belief series, int from) {
    Belief shape = shapes[sensor];
    int period = period();
    for (int t = 0, day = from / period, slot = from % period; t < series.means().length; t++) {
      double strength = strengths.means()[day];
      series.means()[t] += strength * shape.means()[slot];
      series.variances()[t] +=
          strength * strength * shape.variances()[slot]
              + strengths.variances()[day] * shape.square(slot);
      if (++slot == period) {
        slot = 0;
        day++;
      }
    }
  }

  /** Returns the sum of the variances that the shape's uncertainty adds at a sensor's readings. */
  double doubtAt(int sensor, double[] precisions) {
    double[] doubts = shapes[sensor].variances();
    double sum = 0;
    for (int day = 0; day < days(); day++) {
      double square = strengths.square(day);
      for (int slot = 0, t = day * doubts.length; slot < doubts.length; slot++, t++) {
        sum += precisions[t] > 0 ? square * doubts[slot] : 0;
      }
    }
    return sum;
  }

  /**
   * Returns what one sensor's series says about its shape, given the strengths.
   *
   * @param worth the worth of a reading, where an independent one has 1
   */
  NoisySeries measureShape(NoisySeries series, double worth) {
    double[] sums = new double[period()];
    double[] precisions = new double[period()];
    for (int day = 0; day < days(); day++) {
      double strength = worth * strengths.means()[day];
      double square = worth * strengths.square(day);
      for (int slot = 0, t = day * sums.length; slot < sums.length; slot++, t++) {
        sums[slot] += strength * series.precisions()[t] * series.values()[t];
        precisions[slot] += square * series.precisions()[t];
      }
    }
    return NoisySeries.ofSums(sums, precisions);
  }

  /** Returns what all series say about the strengths, given the shapes. */
  NoisySeries measureStrengths(NoisySeries[] series) {
    double[] sums = new double[days()];
    double[] precisions = new double[days()];
    for (int i = 0; i < series.length; i++) {
      double[] shape = shapes[i].means();
      double[] squares = shapes[i].squares();
      for (int day = 0; day < sums.length; day++) {
        double sum = 0;
        double precision = 0;
        for (int slot = 0, t = day * shape.length; slot < shape.length; slot++, t++) {
          sum += series[i].precisions()[t] * series[i].values()[t] * shape[slot];
          precision += series[i].precisions()[t] * squares[slot];
        }
        sums[day] += sum;
        precisions[day] += precision;
      }
    }
    return NoisySeries.ofSums(sums, precisions);
  }

  /** Returns the strengths, of mean square 1, in which the days of some series differ most. */
  static double[] leadingStrengths(NoisySeries[] series, int period) {
    double[][] days = new double[series[0].length() / period][series.length * period];
    for (int i = 0; i < series.length; i++) {
      for (int t = 0; t < series[i].length(); t++) {
        days[t / period][i * period + t % period] =
            series[i].values()[t] * Math.sqrt(series[i].precisions()[t]);
      }
    }
    return Vectors.scaled(PowerMethod.leading(days), Math.sqrt(days.length));
  }
}
