package org.gfrft.core.transform;

import org.gfrft.api.Matrix;

/** F^a in the coordinates of its {@link Planes}, where it turns each pair of entries. */
public final class PlaneRotation {
  private final Planes planes;
  private final double[] cosines;
  private final double[] sines;

  PlaneRotation(Planes planes, double order) {
    this.planes = planes;
    int size = planes.angles.length;
    cosines = new double[size];
    sines = new double[size];
    // If N is odd, the last axis stands still.
    cosines[size - 1] = 1;
    for (int p = 0; p + 1 < size; p += 2) {
      cosines[p] = Math.cos(order * planes.angles[p]);
      cosines[p + 1] = cosines[p];
      sines[p] = Math.sin(order * planes.angles[p]);
      sines[p + 1] = -sines[p];
    }
  }

  /** Returns the coordinates of F^a X from those of X. */
  Matrix apply(Matrix coordinates) {
    return coordinates.scaleRows(cosines).plus(planes.exchanged(coordinates).scaleRows(sines));
  }

  /** Applies F^a in place, to the coordinates that begin at some entry of an array. */
  public void forth(double[] entries, int start) {
    rotate(entries, start, 1);
  }

  /** Applies F^(−a) likewise. */
  public void back(double[] entries, int start) {
    rotate(entries, start, -1);
  }

  private void rotate(double[] entries, int start, double sign) {
    for (int p = 0; p + 1 < cosines.length; p += 2) {
      double along = entries[start + p];
      double across = entries[start + p + 1];
      double sine = sign * sines[p];
      entries[start + p] = cosines[p] * along + sine * across;
      entries[start + p + 1] = cosines[p] * across - sine * along;
    }
  }
}
