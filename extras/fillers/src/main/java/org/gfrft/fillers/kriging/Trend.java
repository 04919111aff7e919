package org.gfrft.fillers.kriging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.gfrft.api.Vectors;

/** The least-squares fit of a row by a constant and some coordinates, at one set of read nodes. */
final class Trend {
  /** A coordinate is dropped if the ones before it explain all but this share of its squares. */
  private static final double REDUNDANT = 1e-9;

  private final int[] read;
  private final int size;

  /** Functions on all nodes that are orthonormal on the read ones, and have mean 0 there. */
  private final List<double[]> basis = new ArrayList<>();

  Trend(List<double[]> coordinates, BitSet read, int size) {
    this.read = read.stream().toArray();
    this.size = size;
    for (double[] coordinate : coordinates) {
      double[] rest = coordinate.clone();
      Vectors.addMultiple(rest, -1, fit(coordinate));
      double squares = dot(rest, rest);
      if (squares > REDUNDANT * dot(coordinate, coordinate)) {
        basis.add(Vectors.scaled(rest, 1 / Math.sqrt(squares)));
      }
    }
  }

  /** Returns the trend of a row at all nodes. */
  double[] fit(double[] row) {
    double[] trend = new double[size];
    Arrays.fill(trend, Vectors.mean(Arrays.stream(read).mapToDouble(i -> row[i]).toArray()));
    double[] rest = residuals(row, trend);
    for (double[] function : basis) {
      Vectors.addMultiple(trend, dot(function, rest), function);
    }
    return trend;
  }

  /** Returns the row less a trend, with 0 at the nodes that are not read. */
  double[] residuals(double[] row, double[] trend) {
    double[] residuals = new double[size];
    for (int node : read) {
      residuals[node] = row[node] - trend[node];
    }
    return residuals;
  }

  private double dot(double[] a, double[] b) {
    double sum = 0;
    for (int node : read) {
      sum += a[node] * b[node];
    }
    return sum;
  }
}
