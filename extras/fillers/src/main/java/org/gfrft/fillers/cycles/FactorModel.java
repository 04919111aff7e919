package org.gfrft.fillers.cycles;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.Filler;
import org.gfrft.api.spi.StoredArrays;

/**
 * A dynamic factor model of one series for each sensor: xᵢ(t) = Σ wᵢₖ fₖ(t) + eᵢ(t), where each
 * common factor f and each sensor's own part e is a {@link Drift}.
 *
 * <p>It is fitted by variational Bayes, one factor at a time, so a sweep costs cells × factors. The
 * variance of a factor's loadings w is learned too, which switches off a factor that the data do
 * not support. An instance is a fit in progress, for one thread.
 */
final class FactorModel {
  /**
   * The share of a series' variance that is at first taken to be its own. It is small, so that the
   * factors get the first say.
   */
  private static final double OWN_SHARE = 0.15;

  /** With fewer cells, starting threads takes longer than the sweep. */
  private static final int CELLS_FOR_THREADS = 20_000;

  private final Belief[] loadings;
  private final Drift[] commonDrifts;
  private final Drift[] ownDrifts;
  private final Belief[] factors;

  private FactorModel(Belief[] loadings, Drift[] commonDrifts, Drift[] ownDrifts, int length) {
    this.loadings = loadings;
    this.commonDrifts = commonDrifts;
    this.ownDrifts = ownDrifts;
    factors = new Belief[loadings.length];
    Arrays.setAll(factors, k -> Belief.certain(new double[length]));
  }

  /** Starts from the principal components of the series. */
  static FactorModel initial(NoisySeries[] series, int mostFactors) {
    int sensors = series.length;
    int length = series[0].length();
    int count = Math.max(1, Math.min(mostFactors, sensors / 2));
    double[] variances = Arrays.stream(series).mapToDouble(NoisySeries::meanSquare).toArray();
    Drift[] common = new Drift[count];
    Arrays.fill(common, Drift.initial(1));
    Drift[] own = new Drift[sensors];
    Arrays.fill(own, Drift.initial(OWN_SHARE * Vectors.mean(variances)));
    FactorModel model = new FactorModel(new Belief[count], common, own, length);

    double[][] rest = new double[sensors][];
    Arrays.setAll(
        rest,
        i ->
            Vectors.scaled(series[i].values(), variances[i] > 0 ? 1 / Math.sqrt(variances[i]) : 0));
    for (int k = 0; k < count; k++) {
      double[] weights = PowerMethod.leading(rest);
      double[] factor = PowerMethod.combine(rest, weights);
      double size = Math.sqrt(Vectors.squaredNorm(factor) / length);
      for (int i = 0; i < sensors; i++) {
        Vectors.addMultiple(rest[i], -weights[i], factor);
        weights[i] *= size * Math.sqrt(variances[i]);
      }
      model.loadings[k] = Belief.certain(weights);
      model.factors[k] = Belief.certain(Vectors.scaled(factor, size > 0 ? 1 / size : 0));
    }
    return model;
  }

  /** Improves the factors, the loadings and the priors once, and returns each series' posterior. */
  Belief[] learn(NoisySeries[] series, Filler.Rows work) {
    return sweep(series, true, work);
  }

  /** Improves the factors alone once, and returns each series' posterior. */
  Belief[] infer(NoisySeries[] series, Filler.Rows work) {
    return sweep(series, false, work);
  }

  private Belief[] sweep(NoisySeries[] series, boolean learning, Filler.Rows work) {
    double[][] rest = new double[series.length][];
    Arrays.setAll(rest, i -> series[i].values().clone());
    // To the factors, a sensor's own part is noise.
    double[][] weights = new double[series.length][];
    Arrays.setAll(weights, i -> series[i].precisionsWith(ownDrifts[i].variance()));
    for (int k = 0; k < factors.length; k++) {
      add(k, -1, rest);
    }
    for (int k = 0; k < factors.length; k++) {
      add(k, 1, rest);
      NoisySeries measured = measureFactor(loadings[k], rest, weights);
      if (learning) {
        commonDrifts[k] = commonDrifts[k].improved(measured);
      }
      factors[k] = commonDrifts[k].smooth(measured);
      if (learning) {
        loadings[k] = loadings(factors[k], Vectors.mean(loadings[k].squares()), rest, weights);
      }
      add(k, -1, rest);
    }
    IntFunction<Belief> posterior =
        i -> posterior(i, new NoisySeries(rest[i], series[i].precisions()), learning);
    return series.length * rest[0].length < CELLS_FOR_THREADS
        ? IntStream.range(0, series.length).mapToObj(posterior).toArray(Belief[]::new)
        : work.inParallel(series.length, posterior).toArray(Belief[]::new);
  }

  /** Returns one series' posterior, given what the factors leave of it. */
  private Belief posterior(int i, NoisySeries own, boolean learning) {
    if (learning) {
      ownDrifts[i] = ownDrifts[i].improved(own);
    }
    Belief posterior = ownDrifts[i].smooth(own);
    for (int k = 0; k < factors.length; k++) {
      double loading = loadings[k].means()[i];
      Vectors.addMultiple(posterior.means(), loading, factors[k].means());
      Vectors.addMultiple(posterior.variances(), loading * loading, factors[k].variances());
    }
    return posterior;
  }

  private void add(int factor, double sign, double[][] rest) {
    for (int i = 0; i < rest.length; i++) {
      Vectors.addMultiple(rest[i], sign * loadings[factor].means()[i], factors[factor].means());
    }
  }

  private static NoisySeries measureFactor(Belief loadings, double[][] rest, double[][] weights) {
    double[] sums = new double[rest[0].length];
    double[] precisions = new double[sums.length];
    for (int i = 0; i < rest.length; i++) {
      double loading = loadings.means()[i];
      double[] values = rest[i];
      double[] weight = weights[i];
      for (int t = 0; t < sums.length; t++) {
        sums[t] += loading * weight[t] * values[t];
      }
      Vectors.addMultiple(precisions, loadings.square(i), weight);
    }
    return NoisySeries.ofSums(sums, precisions);
  }

  private static Belief loadings(Belief factor, double prior, double[][] rest, double[][] weights) {
    double[] squares = factor.squares();
    double[] means = new double[rest.length];
    double[] variances = new double[rest.length];
    for (int i = 0; i < rest.length; i++) {
      double sum = 0;
      double precision = 0;
      for (int t = 0; t < squares.length; t++) {
        sum += weights[i][t] * rest[i][t] * factor.means()[t];
        precision += weights[i][t] * squares[t];
      }
      variances[i] = prior / (1 + prior * precision);
      means[i] = sum * variances[i];
    }
    return new Belief(means, variances);
  }

  /** Returns about the variance of the mean of so many successive steps of one series. */
  double varianceOfMean(int series, double steps) {
    double variance = ownDrifts[series].varianceOfMean(steps);
    for (int k = 0; k < loadings.length; k++) {
      variance += loadings[k].square(series) * commonDrifts[k].varianceOfMean(steps);
    }
    return variance;
  }

  Map<String, Matrix> arrays() {
    return Map.of(
        "loadings", Matrix.of(loadings.length, ownDrifts.length, (k, i) -> loadings[k].means()[i]),
        "common_drifts", Drift.toMatrix(commonDrifts),
        "own_drifts", Drift.toMatrix(ownDrifts));
  }

  static FactorModel restore(StoredArrays stored, int sensors) {
    Matrix rows = stored.get("loadings", sensors);
    Belief[] loadings = new Belief[rows.rows()];
    Arrays.setAll(loadings, k -> Belief.certain(rows.row(k)));
    return new FactorModel(
        loadings,
        Drift.fromMatrix(stored.get("common_drifts", loadings.length, Drift.PARAMETERS)),
        Drift.fromMatrix(stored.get("own_drifts", sensors, Drift.PARAMETERS)),
        0);
  }

  /** Returns a model with these loadings and priors, for other series of some length. */
  FactorModel restarted(int length) {
    return new FactorModel(loadings.clone(), commonDrifts.clone(), ownDrifts.clone(), length);
  }
}
