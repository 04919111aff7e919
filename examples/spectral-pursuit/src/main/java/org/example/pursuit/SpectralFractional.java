package org.example.pursuit;

import java.util.Arrays;
import java.util.Optional;
import org.gfrft.api.*;
import org.gfrft.api.spi.*;

/** The spectral graph fractional Fourier transform: order a has F^a, and the frequencies λ^a. */
public final class SpectralFractional implements Transform {
  public String name() {
    return "spectral-fractional";
  }

  public String description() {
    return "The Laplacian's fractional transform, with the frequencies raised to the order";
  }

  public Matrix variation(Request request) {
    Matrix weights = request.graph().adjacency();
    double[] degrees = request.graph().degrees();
    int size = degrees.length;
    return Matrix.of(size, size, (i, j) -> i == j ? degrees[i] : -weights.get(i, j));
  }

  public Optional<Family> family(Context context) {
    return Optional.of(new Powers(context));
  }

  private record Powers(Context context) implements Family {
    public Operator transform(double order) {
      return context.domain(order).transform();
    }

    public double[] frequencies(double order) {
      double[] frequencies = context.spectrum().frequencies();
      return Arrays.stream(frequencies).map(lambda -> Math.pow(lambda, order)).toArray();
    }
  }
}
