package org.gfrft.core.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gfrft.api.CanonicalBasis;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.LinearAlgebra;
import org.slf4j.LoggerFactory;

/**
 * Finds a rotation's {@link Planes} without a general eigensolver. The symmetric part (F + Fᵀ)/2 is
 * cos θ on each plane, so an eigenvector of it is a p, and the skew part takes p to q sin θ. The
 * planes give F^a to about 1e-12.
 */
final class PlaneFinder {
  /** Between these cosines, of either sign, lies the edge of a block for {@link #addBySines}. */
  private static final double BLOCK_FROM = 0.999;

  private static final double BLOCK_TO = 0.99;

  /** A plane whose sine is below this turns by exactly π. */
  private static final double HALF_TURN = 1e-8;

  /** A plane whose sine is below this stands still. */
  private static final double STILL = 1e-14;

  /** Cosines this far apart belong to different planes. */
  private static final double APART = 1e-7;

  private final Matrix rotation;
  private final LinearAlgebra algebra;
  private final double[] cosines;
  private final Matrix vectors;
  private final List<double[]> axes = new ArrayList<>();
  private final List<Double> angles = new ArrayList<>();

  private PlaneFinder(Matrix rotation, LinearAlgebra algebra) {
    this.rotation = rotation;
    this.algebra = algebra;
    LinearAlgebra.Eigen eigen = algebra.eigen(symmetricPart(rotation));
    cosines = eigen.values();
    vectors = eigen.vectors();
  }

  static Planes of(Matrix rotation, LinearAlgebra algebra) {
    LoggerFactory.getLogger(PlaneFinder.class).debug("finding the planes that F turns");
    return new PlaneFinder(rotation, algebra).find();
  }

  private static Matrix symmetricPart(Matrix square) {
    int size = square.rows();
    Matrix byRows = square.isColumnMajor() ? square.transpose() : square;
    double[] sum = byRows.transpose().toArray();
    for (int i = 0; i < size; i++) {
      average(sum, i * size, byRows.row(i));
    }
    return Matrix.wrap(size, size, sum);
  }

  private static void average(double[] target, int start, double[] row) {
    for (int i = 0; i < row.length; i++) {
      target[start + i] = (target[start + i] + row[i]) / 2;
    }
  }

  private Planes find() {
    int size = cosines.length;
    int from = blockSize(Vectors.scaled(cosines, -1));
    int to =
        size
            - blockSize(IntStream.range(0, size).mapToDouble(i -> cosines[size - 1 - i]).toArray());
    addHalfTurns(addBySines(0, from, HALF_TURN));
    addByCosines(from, to);
    axes.addAll(Arrays.asList(addBySines(to, size, STILL)));
    if (axes.size() != size) {
      throw new IllegalStateException("F is not a rotation");
    }
    return new Planes(axes, angles);
  }

  /** Ends a block of descending values at the widest gap, so that it cuts no cluster in two. */
  private static int blockSize(double[] values) {
    int best = 0;
    double widest = values[0] > BLOCK_FROM ? -1 : Double.POSITIVE_INFINITY;
    for (int end = 1; end <= values.length && values[end - 1] > BLOCK_TO; end++) {
      double next = end < values.length ? values[end] : -1;
      if (next <= BLOCK_FROM && values[end - 1] - next > widest) {
        widest = values[end - 1] - next;
        best = end;
      }
    }
    return best;
  }

  private void addByCosines(int from, int to) {
    int[] needed = IntStream.range(from, to).filter(i -> !isSecondOfLonePair(i)).toArray();
    Matrix images = images(vectors.selectColumns(needed));
    Pairing pairing = new Pairing();
    for (int i = 0; i < needed.length; i++) {
      double[] vector = vectors.column(needed[i]);
      double[] turned = images.row(i);
      Vectors.addMultiple(turned, -cosines[needed[i]], vector);
      pairing.offer(vector, turned, cosines[needed[i]]);
    }
    for (Pairing.Plane plane : pairing.takePlanes(0)) {
      add(plane.p(), plane.q(), Math.atan2(plane.sine(), plane.cosine()));
    }
  }

  /** A plane has two eigenvectors. Unless other planes share their cosine, one tells all. */
  private boolean isSecondOfLonePair(int index) {
    return isGap(index - 1) && !isGap(index) && isGap(index + 1);
  }

  private boolean isGap(int before) {
    return before <= 0 || before >= cosines.length || cosines[before] - cosines[before - 1] > APART;
  }

  /** Returns Fx for each column x, as rows. */
  private Matrix images(Matrix columns) {
    return algebra.multiply(columns.transpose(), rotation.transpose());
  }

  /**
   * Near θ = 0 and θ = π the cosines no longer tell the planes apart, but the sines do: they are
   * the singular values of the skew part on that block.
   *
   * @return orthonormal vectors that span the planes whose sine is below the least
   */
  private double[][] addBySines(int from, int to, double leastSine) {
    if (from == to) {
      return new double[0][];
    }
    Matrix block = vectors.selectColumns(IntStream.range(from, to).toArray());
    Matrix restricted = algebra.multiply(images(block), block).transpose();
    Matrix skew = restricted.minus(restricted.transpose()).times(0.5);
    Matrix singular = algebra.svd(skew).right();
    Matrix turned = algebra.multiply(skew, singular);
    Pairing pairing = new Pairing();
    for (int i = 0; i < to - from; i++) {
      pairing.offer(singular.column(i), turned.column(i), Math.signum(cosines[from]));
    }
    for (Pairing.Plane plane : pairing.takePlanes(leastSine)) {
      double cosine = plane.cosine() * Math.sqrt(1 - plane.sine() * plane.sine());
      add(block.times(plane.p()), block.times(plane.q()), Math.atan2(plane.sine(), cosine));
    }
    return pairing.takeRest().stream().map(block::times).toArray(double[][]::new);
  }

  /** A half turn has no direction of its own, so the canonical basis gives it one. */
  private void addHalfTurns(double[][] flipped) {
    if (flipped.length > 0) {
      double[][] pairs = CanonicalBasis.of(flipped, flipped.length);
      for (int i = 0; i + 1 < pairs.length; i += 2) {
        add(pairs[i], pairs[i + 1], Math.PI);
      }
    }
  }

  private void add(double[] p, double[] q, double angle) {
    axes.add(p);
    axes.add(q);
    angles.add(angle);
  }
}
