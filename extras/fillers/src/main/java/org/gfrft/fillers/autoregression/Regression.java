package org.gfrft.fillers.autoregression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gfrft.fillers.algebra.Cholesky;

/**
 * Weighted least squares for one sensor's equation, on the steps where the sensor was read.
 *
 * <p>Its coefficients are drawn towards the network's typical ones, which all sensors' readings fix
 * together. So a short table gets one shared equation, and a long one an equation for each sensor.
 */
final class Regression {
  // Prior precisions of a coefficient about its typical value, which it is expected to miss by 0.06
  // for a peer and by 0.1 otherwise.
  private static final double PEER_PRECISION = 300;
  private static final double OWN_PRECISION = 100;
  private static final double INTERCEPT_PRECISION = 100;

  /** The least innovation variance, which keeps the equations within reach of floats. */
  private static final double NOISE_FLOOR = 1e-5;

  private final int sensor;
  private final List<Regressor> regressors;

  /** The number of coefficients: one for each regressor, then the intercept. */
  private final int size;

  /**
   * Weighted inner products of the regressors, the constant and the sensor's own series: the lower
   * triangle.
   */
  private final double[][] gram;

  private final double readings;

  /** Takes the weights as relative: they are scaled to add up to the number of readings. */
  Regression(int sensor, List<Regressor> regressors, Scores scores, float[] weights, Gram room) {
    this.sensor = sensor;
    this.regressors = regressors;
    size = regressors.size() + 1;
    float[] known = scores.known[sensor].clone();
    if (regressors.stream().anyMatch(regressor -> regressor.role() == Regressor.Role.SELF)) {
      known[0] = 0; // The first step is its own past, and would look perfectly foreseeable.
    }
    readings = Floats.dot(known, known);
    double scale = readings == 0 ? 0 : readings / Floats.dot(known, weights);
    float[] roots = new float[known.length];
    for (int t = 0; t < roots.length; t++) {
      roots[t] = (float) Math.sqrt(known[t] * weights[t] * scale);
    }
    float[] column = new float[roots.length];
    gram =
        room.of(
            size + 1,
            k -> {
              if (k < regressors.size()) {
                regressors.get(k).memory().apply(scores.values[regressors.get(k).source()], column);
              } else if (k < size) {
                Arrays.fill(column, 1);
              } else {
                System.arraycopy(scores.values[sensor], 0, column, 0, column.length);
              }
              Floats.multiply(column, roots);
              return column;
            });
  }

  /** Returns every sensor's equation. */
  static List<Equation> solve(List<Regression> regressions) {
    double[] typical = typicalCoefficients(regressions);
    double squares = 1;
    double readings = 1;
    for (Regression regression : regressions) {
      squares += regression.squaredError(regression.expand(typical));
      readings += regression.readings;
    }
    double variance = squares / readings;
    return regressions.stream().map(each -> each.solve(typical, variance)).toList();
  }

  /** Fits one coefficient for each kind of regressor, which its regressors split by share. */
  private static double[] typicalCoefficients(List<Regression> regressions) {
    double[][] normal = new double[Regressor.KINDS][Regressor.KINDS];
    double[] right = new double[Regressor.KINDS];
    for (Regression regression : regressions) {
      List<Regressor> regressors = regression.regressors;
      int[] kinds = regressors.stream().mapToInt(Regressor::kind).toArray();
      for (int k = 0; k < kinds.length; k++) {
        double share = regressors.get(k).share();
        right[kinds[k]] += share * regression.gram[regression.size][k];
        for (int l = 0; l < kinds.length; l++) {
          normal[kinds[k]][kinds[l]] += share * regressors.get(l).share() * regression.gram(k, l);
        }
      }
    }
    double[] ridge = new double[Regressor.KINDS];
    Arrays.fill(ridge, 1);
    return new Cholesky(normal, ridge).solve(right);
  }

  private double[] expand(double[] typical) {
    double[] coefficients = new double[size];
    for (int k = 0; k < regressors.size(); k++) {
      coefficients[k] = regressors.get(k).share() * typical[regressors.get(k).kind()];
    }
    return coefficients;
  }

  private Equation solve(double[] typical, double typicalVariance) {
    if (regressors.isEmpty()) {
      return new Equation(sensor, 0, List.of(), 1);
    }
    double[] prior = expand(typical);
    double priorVariance = (squaredError(prior) + 2 * typicalVariance) / (readings + 2);
    double[] coefficients = prior;
    double variance = priorVariance;
    // The penalty depends on the noise, which a first fit measures.
    for (int pass = 0; pass < 2; pass++) {
      coefficients = shrunk(prior, Math.max(variance, NOISE_FLOOR));
      // The error on the fitted readings understates the error on new ones, so each coefficient
      // adds one imagined reading with the error of the network's typical equation.
      variance = (squaredError(coefficients) + size * priorVariance) / (readings + size);
    }
    List<Equation.Term> terms = new ArrayList<>();
    for (int k = 0; k < regressors.size(); k++) {
      Regressor regressor = regressors.get(k);
      terms.add(new Equation.Term(regressor.source(), regressor.memory(), coefficients[k]));
    }
    return new Equation(sensor, coefficients[size - 1], terms, Math.max(variance, NOISE_FLOOR));
  }

  /** Returns argmin ‖y − Xb‖² + σ² Σ precision · (b − prior)². */
  private double[] shrunk(double[] prior, double variance) {
    double[] ridge = new double[size];
    double[] right = new double[size];
    for (int k = 0; k < size; k++) {
      ridge[k] = variance * precision(k);
      right[k] = gram[size][k] + ridge[k] * prior[k];
    }
    return new Cholesky(gram, ridge).solve(right);
  }

  private double gram(int k, int l) {
    return gram[Math.max(k, l)][Math.min(k, l)];
  }

  private double precision(int k) {
    if (k == regressors.size()) {
      return INTERCEPT_PRECISION;
    }
    return regressors.get(k).role() == Regressor.Role.SELF ? OWN_PRECISION : PEER_PRECISION;
  }

  private double squaredError(double[] coefficients) {
    double error = gram[size][size];
    for (int k = 0; k < size; k++) {
      error -= 2 * coefficients[k] * gram[size][k];
      for (int l = 0; l < size; l++) {
        error += coefficients[k] * coefficients[l] * gram(k, l);
      }
    }
    return Math.max(error, 0);
  }
}
