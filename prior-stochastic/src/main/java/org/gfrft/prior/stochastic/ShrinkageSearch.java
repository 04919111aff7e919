package org.gfrft.prior.stochastic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gfrft.api.History;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.api.spi.Context;
import org.gfrft.api.spi.LinearAlgebra;

/**
 * Chooses a {@link Shrinkage} by how well it does its job: held-out blocks of rows are folded to a
 * fifth of their length, at order 1, and reconstructed. The choice serves every sampler and K.
 */
final class ShrinkageSearch {
  static final List<Double> WEIGHTS =
      List.of(0.001, 0.01, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0);
  static final List<Double> POOLINGS = List.of(0.0, 0.1, 0.3);

  private static final int BLOCKS = 5;

  /** More samples than this would cost time without changing the choice much. */
  private static final int MOST_SAMPLES = 100;

  /**
   * Pooling blurs quiet nodes, which a total error hardly shows, so it has to win by this factor.
   */
  private static final double CLEAR_WIN = 0.99;

  private final Context context;
  private final LinearAlgebra algebra;
  private final Matrix sampling;

  private ShrinkageSearch(Context context) {
    this.context = context;
    this.algebra = context.algebra();
    int samples = Math.max(1, Math.min(MOST_SAMPLES, context.graph().size() / 5));
    this.sampling = context.domain(1).unfolding((lambda, top) -> 1, samples).transpose().toMatrix();
  }

  /** Takes the candidates in ascending order. A history of one row gets the greatest weight. */
  static Shrinkage best(Context context, List<Double> weights, List<Double> poolings) {
    List<History.Fold> folds = context.history().orElseThrow().folds(BLOCKS);
    ShrinkageSearch search = new ShrinkageSearch(context);
    double[][] errors = new double[poolings.size()][weights.size()];
    folds.forEach(fold -> search.addErrors(fold, weights, poolings, errors));
    Shrinkage best = new Shrinkage(weights.get(weights.size() - 1), poolings.get(0));
    double least = Double.POSITIVE_INFINITY;
    for (int p = 0; p < poolings.size() && !folds.isEmpty(); p++) {
      int w = leastAt(errors[p]);
      if (errors[p][w] < CLEAR_WIN * least) {
        least = errors[p][w];
        double weight =
            weights.size() == 1 ? weights.get(0) : forAllRows(weights.get(w), folds.size());
        best = new Shrinkage(weight, poolings.get(p));
      }
    }
    return best;
  }

  private static int leastAt(double[] errors) {
    return IntStream.range(0, errors.length).reduce(0, (a, b) -> errors[b] <= errors[a] ? b : a);
  }

  /** The target counts as a fixed number of rows, and the whole history has more than a fold. */
  private static double forAllRows(double weight, int folds) {
    double target = weight * (folds - 1) / folds;
    return Math.rint(1e4 * target / (target + 1 - weight)) / 1e4;
  }

  private void addErrors(
      History.Fold fold, List<Double> weights, List<Double> poolings, double[][] errors) {
    double[] mean = fold.training().mean();
    Matrix training = fold.training().scatter(mean);
    Matrix fromSample = algebra.multiply(training, sampling.transpose());
    HeldOut heldOut = new HeldOut(fold.heldOut().scatter(mean));
    for (int p = 0; p < poolings.size(); p++) {
      Matrix fromTarget =
          Shrinkage.target(training, poolings.get(p), context).apply(sampling.transpose());
      for (int w = 0; w < weights.size(); w++) {
        double weight = weights.get(w);
        errors[p][w] += heldOut.error(fromSample.times(1 - weight).plus(fromTarget.times(weight)));
      }
    }
  }

  /** Rows known by their second moments C alone, which is all that rows with gaps can give. */
  private final class HeldOut {
    private final double energy;
    private final Matrix crossed;
    private final Matrix sampled;

    HeldOut(Matrix scatter) {
      energy = trace(scatter);
      crossed = algebra.multiply(scatter, sampling.transpose());
      sampled = algebra.multiply(sampling, crossed);
    }

    /** Returns tr[(I − DS*) C (I − DS*)ᵀ] for the decoder D = W (S*W)⁻¹, given W = ΓS. */
    double error(Matrix basis) {
      Operator correction = context.operators().dense(algebra.multiply(sampling, basis)).inverse();
      Matrix decoder = algebra.multiply(basis, correction.toMatrix());
      Matrix excess = algebra.multiply(decoder, sampled).minus(crossed.times(2));
      return energy + trace(algebra.multiply(decoder.transpose(), excess));
    }
  }

  private static double trace(Matrix square) {
    return Arrays.stream(square.diagonal()).sum();
  }
}
