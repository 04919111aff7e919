package org.gfrft.app.method;

import static org.gfrft.app.method.Dense.diagonal;
import static org.gfrft.app.method.Dense.pinv;
import static org.gfrft.app.method.Dense.times;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.gfrft.api.Matrix;
import org.gfrft.api.Spectrum;

/** The paper's formulas at one order, written out with dense matrices, for the filter g1. */
final class Paper {
  final Matrix power;
  final Matrix spectralSampler;
  final Matrix variation;
  final Matrix covariance;
  final Matrix fractionalCovariance;
  final Matrix predefined;

  Paper(Spectrum spectrum, double order, int samples) {
    double[] lambda = spectrum.frequencies();
    double top = lambda[lambda.length - 1];
    Matrix fourier = spectrum.basis().transpose();
    Matrix fold = Matrix.of(samples, lambda.length, (k, i) -> i % samples == k ? 1 : 0);
    Matrix lowpass = response(lambda, f -> 1 / (1 + 10 * f / top));
    power = Dense.power(fourier, order);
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

  static Matrix subspace(Matrix sampler, Matrix generator) {
    return times(generator, pinv(times(sampler, generator)));
  }

  static Matrix smoothness(Matrix sampler, Matrix variation) {
    return subspace(
        sampler, times(pinv(times(variation.transpose(), variation)), sampler.transpose()));
  }

  static Matrix stochastic(Matrix sampler, Matrix covariance, Matrix noise) {
    Matrix basis = times(covariance, sampler.transpose());
    return times(basis, pinv(times(sampler, basis).plus(noise)));
  }

  static Matrix projected(Matrix phi, Matrix decoder) {
    return times(phi, pinv(times(phi.transpose(), phi)), phi.transpose(), decoder);
  }
}
