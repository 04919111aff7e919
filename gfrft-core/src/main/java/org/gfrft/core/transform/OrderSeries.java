package org.gfrft.core.transform;

import java.util.List;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.algebra.Parallel;

/**
 * F^a X over one unit of orders, as a Chebyshev series in a that is exact to 2e-15. About the
 * middle order, cos(tθ) has only even terms and sin(tθ) only odd ones (Jacobi–Anger), so each term
 * takes one product. After that an order costs no product at all.
 */
public final class OrderSeries {
  /** The series' length, which is also its size in copies of X. A multiple of four. */
  public static final int TERMS = 16;

  /** Entries summed at a time, so that the sum stays in the first-level cache. */
  private static final int BLOCK = 1024;

  private final double start;
  private final int rows;
  private final int columns;
  private final List<double[]> terms;

  OrderSeries(Planes planes, Matrix middle, double start, LinearAlgebra algebra) {
    this.start = start;
    this.rows = middle.rows();
    this.columns = middle.columns();
    Matrix exchanged = planes.exchanged(middle);
    this.terms =
        Parallel.map(
            algebra,
            TERMS,
            k -> {
              Matrix weighted =
                  (k % 2 == 0 ? middle : exchanged).scaleRows(coefficients(k, planes.angles));
              return algebra.multiply(planes.axes, weighted).toArray();
            });
  }

  private static double[] coefficients(int k, double[] angles) {
    double factor = (k == 0 ? 1 : 2) * (k % 4 < 2 ? 1 : -1);
    double[] coefficients = new double[angles.length];
    for (int i = 0; i < angles.length; i++) {
      coefficients[i] = factor * bessel(k, angles[i] / 2);
    }
    return coefficients;
  }

  /** J_k(x) by its power series, of which 12 terms are plenty up to x = π/2. */
  private static double bessel(int k, double x) {
    double term = 1;
    for (int i = 1; i <= k; i++) {
      term *= x / 2 / i;
    }
    double sum = term;
    for (int m = 1; m < 12; m++) {
      term *= -x * x / (4.0 * m * (m + k));
      sum += term;
    }
    return sum;
  }

  /** Returns whether the series holds at an order. */
  public boolean covers(double order) {
    return order >= start && order <= start + 1;
  }

  /** Returns F^a X for an order that the series covers. */
  public Matrix at(double order) {
    double[] chebyshev = new double[TERMS];
    chebyshev[0] = 1;
    chebyshev[1] = 2 * (order - start) - 1;
    for (int k = 2; k < TERMS; k++) {
      chebyshev[k] = 2 * chebyshev[1] * chebyshev[k - 1] - chebyshev[k - 2];
    }
    double[] sum = new double[rows * columns];
    for (int from = 0; from < sum.length; from += BLOCK) {
      for (int k = 0; k < TERMS; k += 4) {
        addFourTerms(sum, from, Math.min(sum.length, from + BLOCK), chebyshev, k);
      }
    }
    return Matrix.wrap(rows, columns, sum);
  }

  private void addFourTerms(double[] sum, int from, int to, double[] weights, int k) {
    double[] a = terms.get(k);
    double[] b = terms.get(k + 1);
    double[] c = terms.get(k + 2);
    double[] d = terms.get(k + 3);
    double wa = weights[k];
    double wb = weights[k + 1];
    double wc = weights[k + 2];
    double wd = weights[k + 3];
    for (int i = from; i < to; i++) {
      sum[i] += wa * a[i] + wb * b[i] + wc * c[i] + wd * d[i];
    }
  }
}
