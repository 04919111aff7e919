package org.gfrft.report.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.gfrft.io.output.Json;

/** Numbers to draw, cut to the digits that a chart can show. NaN stands for no value. */
public final class Values {
  private static final MathContext DIGITS = new MathContext(7);

  private final double[] values;

  private Values(double[] values) {
    this.values = values;
  }

  public static Values of(double... values) {
    return new Values(Arrays.stream(values).map(Values::rounded).toArray());
  }

  private static double rounded(double value) {
    return Double.isFinite(value) ? BigDecimal.valueOf(value).round(DIGITS).doubleValue() : value;
  }

  public int size() {
    return values.length;
  }

  public double get(int index) {
    return values[index];
  }

  double[] toArray() {
    return values.clone();
  }

  Values at(int[] indices) {
    return new Values(Arrays.stream(indices).mapToDouble(this::get).toArray());
  }

  /** Returns the largest value from each of some ascending indices up to the next. */
  Values peaksFrom(int[] indices) {
    double[] peaks = new double[indices.length];
    for (int i = 0; i < peaks.length; i++) {
      int end = i + 1 < peaks.length ? indices[i + 1] : values.length;
      peaks[i] = Arrays.stream(values, indices[i], end).max().orElseThrow();
    }
    return new Values(peaks);
  }

  /** Returns the extremes of the finite values. */
  public DoubleSummaryStatistics range() {
    return Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
  }

  public void write(Json json) {
    json.array(() -> Arrays.stream(values).forEach(value -> json.value(shortest(value))));
  }

  private static Number shortest(double value) {
    if (value == (int) value) {
      return (int) value;
    }
    return value;
  }
}
