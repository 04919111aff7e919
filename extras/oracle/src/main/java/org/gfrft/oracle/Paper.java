package org.gfrft.oracle;

import static org.gfrft.oracle.Textbook.diagonal;
import static org.gfrft.oracle.Textbook.pinv;
import static org.gfrft.oracle.Textbook.times;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Spectrum;

/** The paper's formulas at one order, written out with dense matrices, for the filter g1. */
public final class Paper {
  public final Matrix power;
  public final Matrix spectralSampler;
  public final Matrix variation;
  public final Matrix covariance;
  public final Matrix fractionalCovariance;
  public final Matrix predefined;

  public Paper(Spectrum spectrum, double order, int samples) {
    double[] lambda = spectrum.frequencies();
    double top = lambda[lambda.length - 1];
    Matrix fourier = spectrum.basis().transpose();
    Matrix fold = Matrix.of(samples, lambda.length, (k, i) -> i % samples == k ? 1 : 0);
    Matrix lowpass = response(lambda, f -> 1 / (1 + 10 * f / top));
    power = Textbook.power(fourier, order);
    spectralSampler = times(fold, response(lambda, f -> 1 - f / (top + 0.3)), power);
    variation = times(power.transpose(), response(lambda, f -> 1 + f / top), power);
    covariance = times(fourier.transpose(), lowpass, fourier);
    fractionalCovariance = times(power.transpose(), lowpass, power);
    predefined =
        times(
            power.transpose(), response(lambda, f -> Math.cos(f / (top + 0.3))), fold.transpose());
  }

  private static Matrix response(double[] frequencies, DoubleUnaryOperator gain) {
    return diagonal(Arrays.stream(frequencies).map(gain).toArray());
  }

  public static Matrix subspace(Matrix sampler, Matrix generator) {
    return times(generator, pinv(times(sampler, generator)));
  }

  /** The least ‖Tx‖ with S*x = y, from the optimality conditions: it holds for a singular T too. */
  public static Matrix smoothness(Matrix sampler, Matrix variation) {
    Matrix penalty = times(variation.transpose(), variation);
    int size = penalty.rows();
    int all = size + sampler.rows();
    Matrix conditions =
        Matrix.of(
            all,
            all,
            (i, j) ->
                i < size && j < size
                    ? penalty.get(i, j)
                    : i < size
                        ? sampler.get(j - size, i)
                        : j < size ? sampler.get(i - size, j) : 0);
    return pinv(conditions)
        .selectRows(IntStream.range(0, size).toArray())
        .selectColumns(IntStream.range(size, all).toArray());
  }

  public static Matrix stochastic(Matrix sampler, Matrix covariance, Matrix noise) {
    Matrix basis = times(covariance, sampler.transpose());
    return times(basis, pinv(times(sampler, basis).plus(noise)));
  }

  public static Matrix projected(Matrix phi, Matrix decoder) {
    return times(phi, pinv(times(phi.transpose(), phi)), phi.transpose(), decoder);
  }
}
