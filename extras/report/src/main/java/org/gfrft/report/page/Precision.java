package org.gfrft.report.page;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.report.chart.Axis;

/**
 * Tells an error from rounding. Differences between two exact results mean nothing.
 *
 * @param power the signals' mean square in decibels; −∞ if they are zero
 */
public record Precision(double power) {
  /** So many decibels below the signal, an error is in its eleventh digit. */
  private static final double RANGE = 200;

  /** Returns the precision of errors on some signals, given as rows. */
  public static Precision of(Matrix signals) {
    double energy =
        IntStream.range(0, signals.rows())
            .mapToDouble(row -> Vectors.squaredNorm(signals.row(row)))
            .sum();
    return new Precision(10 * Math.log10(energy / signals.rows() / signals.columns()));
  }

  public boolean isZeroSignal() {
    return power == Double.NEGATIVE_INFINITY;
  }

  /** Returns the level that stands for every exact result. It is whole, to suit an axis. */
  public double floor() {
    return Math.rint(isZeroSignal() ? 0 : power) - RANGE;
  }

  public boolean isExact(double error) {
    return error <= floor();
  }

  public double clamp(double error) {
    return Math.max(floor(), error);
  }

  public double[] clamp(double[] errors) {
    return Arrays.stream(errors).map(this::clamp).toArray();
  }

  public Axis axis() {
    return Axis.of("error (dB)").exactAt(floor());
  }

  /** Returns an error as a sentence gives it. */
  public String words(double error) {
    return isExact(error) ? "no error" : "an error of " + Figures.decibels(error);
  }
}
