package org.gfrft.core.transform;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gfrft.api.CanonicalBasis;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.algebra.Statistics;

/**
 * F with an angle of its own in each invariant plane (p, q): the multi-parameter fractional
 * transform. At the angles θⱼ it is F, and at aθⱼ it is F^a.
 */
public final class PlaneAngles {
  /**
   * A plane that turns by less than this is taken to stand still, since its q is then arbitrary.
   */
  private static final double STILL = 1e-6;

  /**
   * Planes whose angles are closer than this are one space, which any solver may split its own way.
   */
  private static final double SAME = 1e-9;

  /** The rows p₀, q₀, p₁, q₁, …. */
  private final Matrix axes;

  private final double[] angles;
  private final LinearAlgebra algebra;

  PlaneAngles(Planes planes, LinearAlgebra algebra) {
    this.algebra = algebra;
    int[] turning =
        IntStream.range(0, planes.angles.length)
            .filter(axis -> Math.abs(planes.angles[axis]) > STILL)
            .toArray();

    angles =
        Arrays.stream(turning)
            .mapToDouble(axis -> planes.angles[axis])
            .filter(angle -> angle > 0)
            .toArray();
    double[][] rows = Arrays.stream(turning).mapToObj(planes.axes::column).toArray(double[][]::new);
    int[] ascending = Statistics.order(angles);
    for (int from = 0, to = 1; from < angles.length; from = to++) {
      while (to < angles.length && angles[ascending[to]] - angles[ascending[to - 1]] <= SAME) {
        to++;
      }
      if (to - from > 1) {
        splitCanonically(rows, Arrays.copyOfRange(ascending, from, to));
      }
    }
    axes = Matrix.of(rows.length, planes.angles.length, (axis, node) -> rows[axis][node]);
  }

  /**
   * Replaces planes of one angle. Each new p is the first canonical vector of the space that is
   * left, and its q is where a quarter turn in all the old planes takes it.
   */
  private static void splitCanonically(double[][] rows, int[] planes) {
    double[][] left =
        Arrays.stream(planes)
            .flatMap(plane -> IntStream.of(2 * plane, 2 * plane + 1))
            .mapToObj(axis -> rows[axis])
            .toArray(double[][]::new);
    for (int plane : planes) {
      double[] p = CanonicalBasis.of(left, 1)[0];
      double[] q = new double[p.length];
      for (int axis = 0; axis < left.length; axis += 2) {
        Vectors.addMultiple(q, Vectors.dot(p, left[axis]), left[axis + 1]);
        Vectors.addMultiple(q, -Vectors.dot(p, left[axis + 1]), left[axis]);
      }
      for (double[] vector : left) {
        Vectors.addMultiple(vector, -Vectors.dot(vector, p), p);
        Vectors.addMultiple(vector, -Vectors.dot(vector, q), q);
      }
      rows[2 * plane] = p;
      rows[2 * plane + 1] = q;
    }
  }

  /** Returns the angles of F itself. */
  public double[] atOrderOne() {
    return angles.clone();
  }

  /** Returns the rotation with the given angles. */
  public Matrix matrix(double[] turns) {
    double[][] moves = new double[axes.rows()][];
    for (int j = 0; j < turns.length; j++) {
      moves[2 * j] = Vectors.scaled(axes.row(2 * j), Math.cos(turns[j]) - 1);
      Vectors.addMultiple(moves[2 * j], Math.sin(turns[j]), axes.row(2 * j + 1));
      moves[2 * j + 1] = Vectors.scaled(axes.row(2 * j + 1), Math.cos(turns[j]) - 1);
      Vectors.addMultiple(moves[2 * j + 1], -Math.sin(turns[j]), axes.row(2 * j));
    }
    int size = axes.columns();
    double[] entries =
        turns.length == 0
            ? new double[size * size]
            : algebra.multiply(Matrix.ofRows(moves).transpose(), axes).toArray();
    for (int i = 0; i < size; i++) {
      entries[i * size + i]++;
    }
    return Matrix.wrap(size, size, entries);
  }

  /** Returns a loss's slope in each angle, where its slope in the rotation's entries is U Vᵀ. */
  public double[] slopes(double[] turns, Matrix left, Matrix right) {
    Matrix u = algebra.multiply(axes, left);
    Matrix v = algebra.multiply(axes, right);
    double[] slopes = new double[turns.length];
    for (int j = 0; j < slopes.length; j++) {
      double[] up = u.row(2 * j);
      double[] uq = u.row(2 * j + 1);
      double[] vp = v.row(2 * j);
      double[] vq = v.row(2 * j + 1);
      slopes[j] =
          Math.cos(turns[j]) * (Vectors.dot(uq, vp) - Vectors.dot(up, vq))
              - Math.sin(turns[j]) * (Vectors.dot(up, vp) + Vectors.dot(uq, vq));
    }
    return slopes;
  }
}
