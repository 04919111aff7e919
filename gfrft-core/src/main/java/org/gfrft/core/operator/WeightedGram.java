package org.gfrft.core.operator;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.gfrft.api.Vectors;

/**
 * The matrix s · Rᵀ F^(−b) diag(p) F^b R + diag(n), for a sparse R with orthogonal columns and a
 * positive p. That is S*ΓS + Γη for any Γ that is diagonal in the spectrum. It is known to be well
 * conditioned before any entry is: beside its {@link #preconditioner}, by max p / min p at most.
 */
final class WeightedGram {
  /** Up to this condition number no inverse loses rank, so it can wait until it is used. */
  private static final double WELL_CONDITIONED = 1e6;

  final Sparse thin;
  final Rotation.Power rotation;
  final double[] weights;
  final double scale;
  final double[] ridge;

  /** The diagonal of RᵀR. */
  private final double[] squaredNorms;

  private final DoubleSummaryStatistics ofWeights;

  private WeightedGram(
      Sparse thin,
      Rotation.Power rotation,
      double[] weights,
      double scale,
      double[] ridge,
      double[] squaredNorms) {
    this.thin = thin;
    this.rotation = rotation;
    this.weights = weights;
    this.scale = scale;
    this.ridge = ridge;
    this.squaredNorms = squaredNorms;
    ofWeights = Arrays.stream(weights).summaryStatistics();
  }

  /** Recognises an operator of this form, where b is no whole number. */
  static Optional<WeightedGram> of(Chain chain) {
    List<Factor> factors = chain.factors();
    if (chain.scale() == 1
        && factors.size() == 1
        && factors.get(0) instanceof Deferred sum
        && !sum.inverted()) {
      return Optional.of(sum.gram());
    }
    if (factors.size() == 5
        && factors.get(4) instanceof Sparse thin
        && factors.get(3) instanceof Rotation.Power rotation
        && factors.get(2) instanceof Sparse middle
        && rotation.order() != Math.rint(rotation.order())
        && factors.get(1).equals(rotation.transpose())
        && factors.get(0).equals(thin.transpose())) {
      return chain
          .algebra()
          .sparseCache()
          .product(thin.transpose(), thin)
          .flatMap(Sparse::asDiagonal)
          .flatMap(
              norms ->
                  middle
                      .asDiagonal()
                      .map(
                          weights ->
                              new WeightedGram(
                                  thin,
                                  rotation,
                                  weights,
                                  chain.scale(),
                                  new double[norms.length],
                                  norms)))
          .filter(WeightedGram::isWellConditioned);
    }
    return Optional.empty();
  }

  /** Returns the sum with a multiple of a diagonal, if that is of this form too. */
  Optional<WeightedGram> plus(double factor, Sparse term) {
    return term.asDiagonal()
        .map(
            diagonal -> {
              double[] sum = ridge.clone();
              Vectors.addMultiple(sum, factor, diagonal);
              return new WeightedGram(thin, rotation, weights, scale, sum, squaredNorms);
            })
        .filter(
            sum ->
                Arrays.stream(sum.ridge).allMatch(entry -> entry >= 0) && sum.isWellConditioned());
  }

  private boolean isWellConditioned() {
    return scale > 0 && ofWeights.getMin() > 0 && spread() * diagonalSpread() <= WELL_CONDITIONED;
  }

  /** Returns max p / min p. */
  double spread() {
    return ofWeights.getMax() / ofWeights.getMin();
  }

  private double diagonalSpread() {
    DoubleSummaryStatistics diagonal = Arrays.stream(preconditioner()).summaryStatistics();
    return diagonal.getMin() < Double.MIN_NORMAL
        ? Double.POSITIVE_INFINITY
        : diagonal.getMax() / diagonal.getMin();
  }

  /** Returns what the diagonal would be if all weights were their mean. */
  double[] preconditioner() {
    double[] diagonal = ridge.clone();
    Vectors.addMultiple(diagonal, scale * ofWeights.getAverage(), squaredNorms);
    return diagonal;
  }

  /** Returns the accuracy of its inverse, on the scale of {@link PseudoInverse}'s. */
  Accuracy accuracy() {
    return new Accuracy(false, ridge.length * spread() * diagonalSpread());
  }

  /** Returns whether another differs from this one in b at most. */
  boolean isAlike(WeightedGram other) {
    return rotation.base().equals(other.rotation.base())
        && scale == other.scale
        && thin.equals(other.thin)
        && Arrays.equals(weights, other.weights)
        && Arrays.equals(ridge, other.ridge);
  }
}
