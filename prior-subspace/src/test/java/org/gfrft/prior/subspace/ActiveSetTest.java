package org.gfrft.prior.subspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gfrft.oracle.Textbook.identity;
import static org.gfrft.oracle.Textbook.pinv;
import static org.gfrft.oracle.Textbook.random;
import static org.gfrft.oracle.Textbook.times;

import java.util.List;
import java.util.Random;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.junit.jupiter.api.Test;

class ActiveSetTest {
  private static final int COUNT = 9;
  private static final int SAMPLES = 6;
  private static final double LEVEL = 0.3;
  private static final Matrix A = random(SAMPLES, COUNT, 1);
  private static final double[] Y = random(1, SAMPLES, 2).row(0);

  /** Returns C = I + A diag(γ/σ²) Aᵀ. */
  private static Matrix covariance(double[] variances) {
    return identity(SAMPLES).plus(times(A.scaleColumns(variances), A.transpose()).times(1 / LEVEL));
  }

  /** Multiplies the pivots of Gaussian elimination. */
  private static double logDeterminant(Matrix c) {
    if (c.rows() == 0) {
      return 0;
    }
    Matrix.Entries schur =
        (i, j) -> c.get(i + 1, j + 1) - c.get(i + 1, 0) * c.get(0, j + 1) / c.get(0, 0);
    return Math.log(c.get(0, 0)) + logDeterminant(Matrix.of(c.rows() - 1, c.rows() - 1, schur));
  }

  @Test
  void followsTheDenseFormulasAsAtomsEnterChangeAndLeave() {
    Atoms atoms = new Atoms(List.of(A));
    ActiveSet set = new ActiveSet(atoms, Y, COUNT).at(LEVEL);
    double[] variances = new double[COUNT];
    Random random = new Random(3);
    for (int move = 0; move < 60; move++) {
      int moved = random.nextInt(COUNT);
      variances[moved] = variances[moved] > 0 && random.nextBoolean() ? 0 : random.nextDouble();
      set.set(moved, variances[moved]);

      Matrix c = covariance(variances);
      double[] weights = pinv(c).times(Y);
      assertThat(set.coefficients())
          .containsExactly(
              A.scaleColumns(variances).transpose().times(1 / LEVEL).times(weights), within(1e-9));
      double evidence = -(logDeterminant(c.times(LEVEL)) + Vectors.dot(Y, weights) / LEVEL) / 2;
      for (int atom = 0; atom < COUNT; atom++) {
        evidence -= variances[atom] > 0 ? atoms.cost(atom) : 0;
      }
      assertThat(set.logEvidence(LEVEL)).isCloseTo(evidence, within(1e-8));

      int probed = random.nextInt(COUNT);
      double[] without = variances.clone();
      without[probed] = 0;
      double[] solved = pinv(covariance(without)).times(A.column(probed));
      assertThat(set.sparsity(probed))
          .isCloseTo(Vectors.dot(solved, A.column(probed)), within(1e-8));
      assertThat(set.quality(probed)).isCloseTo(Vectors.dot(solved, Y), within(1e-8));
    }
  }
}
