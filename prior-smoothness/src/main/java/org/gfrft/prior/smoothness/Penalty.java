package org.gfrft.prior.smoothness;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gfrft.api.Operator;
import org.gfrft.api.Operators;
import org.gfrft.api.Recovery;
import org.gfrft.api.spi.Setting;

/** ‖Tx‖² = ‖diag(σ) V x‖² for an orthogonal V, and the signal that makes it least. */
final class Penalty {
  /** A σ this small beside the largest counts as 0: its inverse square would drown the others. */
  private static final double NULL = 1e-6;

  private final Operators operators;
  private final Operator kernel;

  /** The null space Z of T, as columns. */
  private final Optional<Operator> free;

  Penalty(Operator axes, double[] weights, Operators operators) {
    this.operators = operators;
    double largest = Arrays.stream(weights).map(Math::abs).max().orElseThrow();
    IntPredicate isFree = i -> Math.abs(weights[i]) <= NULL * largest;
    int[] nulls = IntStream.range(0, weights.length).filter(isFree).toArray();
    // Z's own variance drops out below, so any that keeps S*W invertible will do.
    double[] variances =
        IntStream.range(0, weights.length)
            .mapToDouble(i -> isFree.test(i) ? 1 : Math.pow(largest / weights[i], 2))
            .toArray();
    kernel = axes.transpose().times(operators.diagonal(variances)).times(axes);
    free =
        nulls.length == 0
            ? Optional.empty()
            : Optional.of(operators.selection(nulls).times(axes).transpose());
  }

  /**
   * With a null space this is universal kriging: least squares in Z first, then W H on the rest.
   */
  Recovery recover(Setting setting) {
    Operator sampling = setting.sampling();
    Operator basis = kernel.times(sampling.transpose());
    Operator correction = sampling.times(basis).pseudoInverse();
    if (free.isEmpty()) {
      return new Recovery(basis, correction);
    }
    Operator seen = sampling.times(free.get());
    Operator weighted = seen.transpose().times(correction);
    Operator trend = free.get().times(weighted.times(seen).pseudoInverse()).times(weighted);
    Operator identity = operators.identity(setting.samples());
    Operator rest = identity.plus(sampling.times(trend).times(-1));
    return new Recovery(trend.plus(basis.times(correction).times(rest)), identity);
  }
}
