package org.gfrft.prior.subspace;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.gfrft.api.History;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.api.Recovery;
import org.gfrft.api.spi.Context;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.api.spi.Prior;
import org.gfrft.api.spi.Setting;

/**
 * Least squares on the history's principal components. As many of them as samples make S*M square
 * and usually ill-conditioned, so fewer are tried too. That is done at order 1, for all orders.
 */
final class PrincipalSubspace implements Prior.Prepared {
  /** A variance below this share of the largest is rounding, and its direction arbitrary. */
  private static final double RANK = 1e-12;

  private final Context context;
  private final Optional<Integer> components;
  private final double[] mean;
  private final double[] variances;
  private final Matrix axes;

  /** The number of components for each problem at order 1, for as long as that is in use. */
  private final Map<Setting, Integer> chosen = Collections.synchronizedMap(new WeakHashMap<>());

  PrincipalSubspace(Context context, Optional<Integer> components) {
    History history = context.history().orElseThrow();
    this.context = context;
    this.components = components;
    mean = history.mean();
    LinearAlgebra.Eigen eigen = context.algebra().eigen(history.scatter(mean));
    double[] ascending = eigen.values();
    int last = ascending.length - 1;
    int[] kept =
        IntStream.iterate(last, i -> i >= 0, i -> i - 1)
            .filter(i -> i == last || ascending[i] > RANK * ascending[last])
            .toArray();
    variances = Arrays.stream(kept).mapToDouble(i -> Math.max(0, ascending[i])).toArray();
    axes = eigen.leadingVectors(kept.length);
  }

  @Override
  public Optional<double[]> mean() {
    return Optional.of(mean.clone());
  }

  @Override
  public Recovery design(Setting setting) {
    int count = components.orElseGet(() -> chosenFor(setting.atOrderOne()));
    return LeastSquares.within(generator(Math.min(count, variances.length)), setting);
  }

  private int chosenFor(Setting reference) {
    Integer known = chosen.get(reference);
    if (known != null) {
      return known;
    }
    Matrix sampled = reference.sampling().times(context.operators().dense(axes)).toMatrix();
    int best =
        IntStream.of(1, 2, 4)
            .map(share -> Math.max(1, Math.min(variances.length, reference.samples() / share)))
            .distinct()
            .mapToObj(count -> Map.entry(count, error(count, sampled, reference)))
            .min(Map.Entry.comparingByValue())
            .orElseThrow()
            .getKey();
    chosen.put(reference, best);
    return best;
  }

  /**
   * On the history, each component left out is lost and also leaks into the others; so does noise.
   */
  private double error(int count, Matrix sampled, Setting setting) {
    Operator correction = LeastSquares.within(generator(count), setting).correction();
    Matrix coefficients = correction.apply(sampled);
    Matrix amplified = correction.times(setting.noise()).times(correction.transpose()).toMatrix();
    double error = Arrays.stream(amplified.diagonal()).sum();
    for (int j = 0; j < variances.length; j++) {
      double[] missed = coefficients.column(j);
      if (j < count) {
        missed[j] -= 1;
      }
      error += variances[j] * ((j < count ? 0 : 1) + Arrays.stream(missed).map(v -> v * v).sum());
    }
    return error;
  }

  private Operator generator(int count) {
    return context
        .operators()
        .dense(axes.selectColumns(first(count)))
        .times(variances[0] > 0 ? 1 : 0);
  }

  private static int[] first(int count) {
    return IntStream.range(0, count).toArray();
  }
}
