package org.gfrft.core;

import java.util.Arrays;
import java.util.Locale;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;

/** What is done to each signal before it is sampled. It prints as its name in lower case. */
public enum Normalization {
  /** Subtracts the signal's mean. */
  CENTER,
  /** Subtracts the mean, then scales to norm 1. A constant signal becomes zero. */
  UNIT,
  /** Leaves the signal as it is. */
  NONE;

  /** Normalises each row. Gaps stay gaps, and are taken to be like the rest of their row. */
  Matrix apply(Matrix signals) {
    if (this == NONE) {
      return signals;
    }
    double[][] rows = new double[signals.rows()][];
    Arrays.setAll(rows, i -> normalised(signals.row(i)));
    return Matrix.ofRows(rows);
  }

  private double[] normalised(double[] signal) {
    double mean = Vectors.mean(signal);
    double largest = 0;
    for (int i = 0; i < signal.length; i++) {
      signal[i] -= mean;
      largest = Math.abs(signal[i]) > largest ? Math.abs(signal[i]) : largest;
    }
    if (this == UNIT && largest > 0) {
      double[] squares = new double[signal.length];
      for (int i = 0; i < signal.length; i++) {
        signal[i] /= largest;
        squares[i] = signal[i] * signal[i];
      }
      double norm = Math.sqrt(Vectors.mean(squares) * signal.length);
      Arrays.setAll(signal, i -> signal[i] / norm);
    }
    return signal;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
