package org.gfrft.core.transform;

import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.LinearAlgebra;
import org.slf4j.LoggerFactory;

/**
 * The invariant planes of a rotation F: it turns column i of Q towards column i of J by the angle
 * θᵢ, so F^a = Q cos(aΘ) Qᵀ + J sin(aΘ) Qᵀ. One symmetric eigendecomposition finds them, because (F
 * + Fᵀ)/2 = Q cos(Θ) Qᵀ. They are those of F's real Schur form, and give F^a to about 1e-13.
 */
final class Planes {
  /** Between these cosines lies the edge of the block that {@link #refineHalfTurns} redoes. */
  private static final double BLOCK_FROM = -0.999;

  private static final double BLOCK_TO = -0.99;

  /** A plane whose sine is below this turns by exactly π. */
  private static final double HALF_TURN = 1e-8;

  final Matrix q;
  final Matrix j;
  final double[] angles;

  private Planes(Matrix q, Matrix j, double[] angles) {
    this.q = q;
    this.j = j;
    this.angles = angles;
  }

  static Planes of(Matrix rotation, LinearAlgebra algebra) {
    LoggerFactory.getLogger(Planes.class).debug("finding the planes that F turns");
    int size = rotation.rows();
    LinearAlgebra.Eigen eigen = algebra.eigen(symmetricPart(rotation));
    double[] cosines = eigen.values();
    Matrix vectors = eigen.vectors();
    Matrix images = algebra.multiply(vectors.transpose(), rotation.transpose());
    Builder planes = new Builder(size);
    int block = blockSize(cosines);
    for (int i = block; i < size; i++) {
      double[] vector = vectors.column(i);
      double[] turned = images.row(i);
      Vectors.addMultiple(turned, -cosines[i], vector);
      planes.set(i, vector, turned, cosines[i]);
    }
    if (block > 0) {
      int[] near = IntStream.range(0, block).toArray();
      refineHalfTurns(vectors.selectColumns(near), images.selectRows(near), planes, algebra);
    }
    return planes.build();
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

  /** Ends the block at the widest gap, so that it cuts no plane and no cluster in two. */
  private static int blockSize(double[] cosines) {
    int best = 0;
    double widest = -1;
    for (int end = 1; end <= cosines.length && cosines[end - 1] < BLOCK_TO; end++) {
      double next = end < cosines.length ? cosines[end] : Double.POSITIVE_INFINITY;
      if (next >= BLOCK_FROM && next - cosines[end - 1] > widest) {
        widest = next - cosines[end - 1];
        best = end;
      }
    }
    return best;
  }

  /** Near θ = π the cosines no longer tell the planes apart, but the sines do. */
  private static void refineHalfTurns(
      Matrix block, Matrix images, Builder planes, LinearAlgebra algebra) {
    Matrix restricted = algebra.multiply(images, block).transpose();
    Matrix skew = restricted.minus(restricted.transpose()).times(0.5);
    LinearAlgebra.Svd svd = algebra.svd(skew);
    Matrix vectors = algebra.multiply(block, svd.right());
    Matrix turned = algebra.multiply(block, algebra.multiply(skew, svd.right()));
    double[] sines = svd.values();
    int regular = 0;
    // Sines come in equal pairs, and a pair on the threshold must stay together.
    while (regular < sines.length && sines[regular - regular % 2] >= HALF_TURN) {
      double cosine = -Math.sqrt(1 - sines[regular] * sines[regular]);
      planes.set(regular, vectors.column(regular), turned.column(regular), cosine);
      regular++;
    }
    double[][] flipped =
        IntStream.range(regular, sines.length).mapToObj(vectors::column).toArray(double[][]::new);
    if (flipped.length > 0) {
      double[][] pairs = CanonicalBasis.of(flipped);
      for (int i = 0; i < pairs.length; i += 2) {
        planes.put(regular + i, pairs[i], pairs[i + 1], Math.PI);
        planes.put(regular + i + 1, pairs[i + 1], Vectors.scaled(pairs[i], -1), Math.PI);
      }
    }
  }

  private static final class Builder {
    private final int size;
    private final double[] q;
    private final double[] j;
    private final double[] angles;

    Builder(int size) {
      this.size = size;
      q = new double[size * size];
      j = new double[size * size];
      angles = new double[size];
    }

    /** Takes q and the part of Fq that is orthogonal to it. */
    void set(int index, double[] vector, double[] turned, double cosine) {
      double sine = Math.sqrt(Vectors.squaredNorm(turned));
      double[] partner = Vectors.scaled(turned, sine == 0 ? 0 : 1 / sine);
      put(index, vector, partner, Math.atan2(sine, cosine));
    }

    void put(int index, double[] vector, double[] partner, double angle) {
      System.arraycopy(vector, 0, q, index * size, size);
      System.arraycopy(partner, 0, j, index * size, size);
      angles[index] = angle;
    }

    Planes build() {
      return new Planes(
          Matrix.wrap(size, size, q).transpose(), Matrix.wrap(size, size, j).transpose(), angles);
    }
  }
}
