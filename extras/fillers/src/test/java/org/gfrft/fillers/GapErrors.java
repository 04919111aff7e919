package org.gfrft.fillers;

import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;

/** The root mean square error in a table's gaps, and the share of them within the 90% band. */
public record GapErrors(double rms, double covered) {
  public static GapErrors of(Estimates estimates, Matrix holed, Matrix truth) {
    double squares = 0;
    double covered = 0;
    int count = 0;
    for (int row = 0; row < holed.rows(); row++) {
      for (int sensor = 0; sensor < holed.columns(); sensor++) {
        if (Double.isNaN(holed.get(row, sensor))) {
          double error = Math.abs(estimates.values().get(row, sensor) - truth.get(row, sensor));
          squares += error * error;
          covered += error <= Estimates.BAND * estimates.deviations().get(row, sensor) ? 1 : 0;
          count++;
        }
      }
    }
    return new GapErrors(Math.sqrt(squares / count), covered / count);
  }
}
