package org.gfrft.core.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gfrft.api.Domain;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.api.Operator;
import org.gfrft.api.Operators;
import org.gfrft.api.Response;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.algebra.Parallel;
import org.gfrft.core.method.Noise;
import org.gfrft.core.method.OrderSetting;
import org.gfrft.core.method.PreparedPrior;
import org.gfrft.core.search.Progress;

/**
 * The paper's x̃ = m + W H (y − S*m) at one order, where S* reads a step's observed nodes. For a
 * prior without a mean, m is the mean of the step's readings. An empty step gets the sensors'
 * means.
 */
final class NodeRecovery {
  private final PreparedPrior prior;
  private final Domain domain;
  private final LinearAlgebra algebra;
  private final Optional<double[]> mean;

  NodeRecovery(PreparedPrior prior, double order) {
    this.prior = prior;
    domain = prior.bench().operators().domain(order);
    algebra = prior.bench().algebra();
    mean = prior.mean();
  }

  /** Returns the series with all their gaps estimated. */
  Matrix values(Matrix series) {
    int[] steps = IntStream.range(0, series.columns()).toArray();
    return recover(series, steps, Optional.empty(), done -> {}).values();
  }

  /** Completion the wanted steps, with deviations under the best covariance at hand. */
  Completion estimate(Matrix series, int[] wanted, DoubleConsumer progress) {
    Matrix covariance = prior.covariance(domain).orElseGet(prior::bestCovariance).toMatrix();
    return recover(series, wanted, Optional.of(covariance), progress);
  }

  private Completion recover(
      Matrix series, int[] wanted, Optional<Matrix> covariance, DoubleConsumer listener) {
    int size = series.rows();
    double[] values = series.transpose().toArray();
    double[] deviations = new double[values.length];
    List<Map.Entry<BitSet, List<Integer>>> patterns =
        List.copyOf(byGaps(series, wanted).entrySet());
    Progress progress = new Progress(patterns.size(), listener);
    Parallel.map(
        algebra,
        patterns.size(),
        k -> {
          BitSet gaps = patterns.get(k).getKey();
          int[] missing = gaps.stream().toArray();
          int[] observed = IntStream.range(0, size).filter(node -> !gaps.get(node)).toArray();
          Matrix weights = weights(missing, observed);
          double[] spread =
              covariance
                  .map(gamma -> deviations(gamma, weights, missing, observed))
                  .orElse(new double[missing.length]);
          for (int step : patterns.get(k).getValue()) {
            double[] signal = series.column(step);
            double[] centre = centre(signal);
            double[] offsets =
                weights.times(
                    Arrays.stream(observed).mapToDouble(i -> signal[i] - centre[i]).toArray());
            for (int m = 0; m < missing.length; m++) {
              values[step * size + missing[m]] = centre[missing[m]] + offsets[m];
              deviations[step * size + missing[m]] = spread[m];
            }
          }
          return progress.after(k);
        });
    return new Completion(
        Matrix.wrap(series.columns(), size, values).transpose(),
        Matrix.wrap(series.columns(), size, deviations).transpose(),
        Set.of(),
        OptionalDouble.of(domain.order()));
  }

  /** Groups the steps that have gaps, since those with the same ones share a design. */
  private static Map<BitSet, List<Integer>> byGaps(Matrix series, int[] steps) {
    Map<BitSet, List<Integer>> groups = new LinkedHashMap<>();
    for (int step : steps) {
      BitSet gaps = new BitSet();
      IntStream.range(0, series.rows())
          .filter(i -> Double.isNaN(series.get(i, step)))
          .forEach(gaps::set);
      if (!gaps.isEmpty()) {
        groups.computeIfAbsent(gaps, key -> new ArrayList<>()).add(step);
      }
    }
    return groups;
  }

  private double[] centre(double[] signal) {
    if (mean.isPresent()) {
      return mean.get();
    }
    double level = Observed.mean(signal);
    if (Double.isNaN(level)) {
      return prior.bench().history().orElseThrow().mean();
    }
    return DoubleStream.generate(() -> level).limit(signal.length).toArray();
  }

  /** Returns the missing nodes' rows of W H. */
  private Matrix weights(int[] missing, int[] observed) {
    if (observed.length == 0) {
      return Matrix.wrap(missing.length, 0, new double[0]);
    }
    Operators operators = prior.bench().operators();
    Operator sampling = operators.selection(observed);
    OrderSetting setting =
        new OrderSetting(domain, sampling, Response.named("g1"), Noise.NONE, operators);
    return operators.selection(missing).times(prior.design(setting).decoder()).toMatrix();
  }

  /** The error of node i is xᵢ − wᵀy, with variance Γᵢᵢ − 2 wᵀΓ(y, i) + wᵀΓ(y, y) w. */
  private double[] deviations(Matrix covariance, Matrix weights, int[] missing, int[] observed) {
    Matrix weighted =
        algebra.multiply(weights, covariance.selectRows(observed).selectColumns(observed));
    double[] deviations = new double[missing.length];
    for (int m = 0; m < missing.length; m++) {
      double variance = covariance.get(missing[m], missing[m]);
      for (int k = 0; k < observed.length; k++) {
        variance +=
            weights.get(m, k) * (weighted.get(m, k) - 2 * covariance.get(missing[m], observed[k]));
      }
      deviations[m] = Math.sqrt(Math.max(0, variance));
    }
    return deviations;
  }
}
