package org.gfrft.core.method;

import java.util.List;
import java.util.Optional;
import org.gfrft.api.Decoder;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.algebra.Parallel;
import org.gfrft.core.operator.Accuracy;
import org.gfrft.core.operator.Chain;

/** One method's way from samples to signals at one order. Both are columns. */
public sealed interface Reconstruction {
  Matrix apply(Matrix samples);

  /** Returns W H, if there is one. */
  default Optional<Chain> operator() {
    return Optional.empty();
  }

  /** Returns what the inverses behind it did to it. */
  default Accuracy accuracy() {
    return operator().map(Chain::accuracy).orElse(Accuracy.FULL);
  }

  /** x̃ = W H y. */
  record Linear(Chain decoder) implements Reconstruction {
    @Override
    public Matrix apply(Matrix samples) {
      return decoder.apply(samples);
    }

    @Override
    public Optional<Chain> operator() {
      return Optional.of(decoder);
    }
  }

  /** A plugin's decoder, on one signal after another. */
  record Nonlinear(Decoder decoder, LinearAlgebra algebra) implements Reconstruction {
    @Override
    public Matrix apply(Matrix samples) {
      List<double[]> estimates =
          Parallel.map(
              algebra, samples.columns(), signal -> decoder.decode(samples.column(signal)));
      return Matrix.ofRows(estimates.toArray(double[][]::new)).transpose();
    }
  }
}
