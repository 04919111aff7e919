package org.gfrft.core.fill;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gfrft.api.Domain;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operators;
import org.gfrft.api.Response;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.algebra.Parallel;
import org.gfrft.core.context.GapGroup;
import org.gfrft.core.method.ErrorVariance;
import org.gfrft.core.method.Noise;
import org.gfrft.core.method.OrderSetting;
import org.gfrft.core.method.PreparedPrior;
import org.gfrft.core.method.Reconstruction;
import org.gfrft.core.search.Progress;

/**
 * The paper's x̃ = m + W H (y − S*m) at one order, where S* reads a step's observed nodes. For a
 * prior without a mean, m is the mean of the step's readings. An empty step gets the sensors'
 * means.
 */
final class NodeRecovery {
  /** Keeps the covariance of the observed nodes invertible, as a share of its diagonal. */
  private static final double NUGGET = 1e-6;

  private final PreparedPrior prior;
  private final Domain domain;
  private final LinearAlgebra algebra;
  private final Optional<double[]> mean;

  NodeRecovery(PreparedPrior prior, double order) {
    this.prior = prior;
    domain = prior.runContext().operators().domain(order);
    algebra = prior.runContext().algebra();
    mean = prior.mean();
  }

  /** Returns the series with all their gaps estimated. */
  Matrix values(Matrix series) {
    int[] steps = IntStream.range(0, series.columns()).toArray();
    return recover(series, steps, Optional.empty(), done -> {}).values();
  }

  /** Estimates the wanted steps, with deviations under the best covariance at hand. */
  Estimates estimate(Matrix series, int[] wanted, DoubleConsumer progress) {
    Matrix covariance = prior.covariance(domain).orElseGet(prior::bestCovariance).toMatrix();
    return recover(series, wanted, Optional.of(covariance), progress);
  }

  private Estimates recover(
      Matrix series, int[] wanted, Optional<Matrix> covariance, DoubleConsumer listener) {
    int size = series.rows();
    double[] values = series.transpose().toArray();
    double[] deviations = new double[values.length];
    List<GapGroup> patterns = GapGroup.of(series.transpose(), wanted);
    Progress progress = new Progress(patterns.size(), listener);
    Parallel.map(
        algebra,
        patterns.size(),
        k -> {
          int[] missing = patterns.get(k).missing();
          int[] observed = patterns.get(k).observed();
          int[] steps = patterns.get(k).rows();
          List<double[]> centres =
              Arrays.stream(steps).mapToObj(step -> centre(series.column(step))).toList();
          Matrix samples =
              Matrix.of(
                  observed.length,
                  steps.length,
                  (m, s) -> series.get(observed[m], steps[s]) - centres.get(s)[observed[m]]);
          Reconstruction way = reconstruction(observed);
          Optional<Matrix> weights =
              way.operator().map(all -> operators().selection(missing).times(all).toMatrix());
          Matrix offsets =
              weights
                  .map(own -> algebra.multiply(own, samples))
                  .orElseGet(() -> way.apply(samples).selectRows(missing));
          double[] spread =
              covariance
                  .map(
                      gamma ->
                          deviations(
                              gamma,
                              weights.orElseGet(() -> kriging(gamma, missing, observed)),
                              missing,
                              observed))
                  .orElse(new double[missing.length]);
          for (int s = 0; s < steps.length; s++) {
            for (int m = 0; m < missing.length; m++) {
              values[steps[s] * size + missing[m]] = centres.get(s)[missing[m]] + offsets.get(m, s);
              deviations[steps[s] * size + missing[m]] = spread[m];
            }
          }
          return progress.after(k);
        });
    return new Estimates(
        Matrix.wrap(series.columns(), size, values).transpose(),
        Matrix.wrap(series.columns(), size, deviations).transpose());
  }

  private double[] centre(double[] signal) {
    if (mean.isPresent()) {
      return mean.get();
    }
    double level = Vectors.mean(signal);
    if (Double.isNaN(level)) {
      return prior.runContext().history().orElseThrow().mean();
    }
    return DoubleStream.generate(() -> level).limit(signal.length).toArray();
  }

  private Operators operators() {
    return prior.runContext().operators();
  }

  private Reconstruction reconstruction(int[] observed) {
    if (observed.length == 0) {
      return new Reconstruction.Nonlinear(
          none -> new double[prior.runContext().graph().size()], algebra);
    }
    return prior.reconstruction(
        new OrderSetting(
            domain,
            operators().selection(observed),
            Response.named("g1"),
            Noise.NONE,
            prior.runContext().operators()));
  }

  /** Returns the best linear weights, whose error stands in for a non-linear prior's. */
  private Matrix kriging(Matrix covariance, int[] missing, int[] observed) {
    Matrix read = covariance.selectRows(observed);
    Matrix among = read.selectColumns(observed);
    Matrix ridged =
        Matrix.of(
            observed.length,
            observed.length,
            (i, j) -> among.get(i, j) * (i == j ? 1 + NUGGET : 1));
    Optional<Matrix> solved =
        observed.length == 0
            ? Optional.empty()
            : algebra.solve(ridged, read.selectColumns(missing));
    return solved
        .map(Matrix::transpose)
        .orElseGet(() -> Matrix.of(missing.length, observed.length, (i, j) -> 0));
  }

  /** The errors of the missing nodes are [I, −W] times the missing and the observed values. */
  private double[] deviations(Matrix covariance, Matrix weights, int[] missing, int[] observed) {
    int[] nodes = IntStream.concat(Arrays.stream(missing), Arrays.stream(observed)).toArray();
    Matrix errors =
        Matrix.of(
            missing.length,
            nodes.length,
            (m, k) -> k < missing.length ? (k == m ? 1 : 0) : -weights.get(m, k - missing.length));
    return Arrays.stream(
            ErrorVariance.diagonal(
                errors, covariance.selectRows(nodes).selectColumns(nodes), algebra))
        .map(Math::sqrt)
        .toArray();
  }
}
