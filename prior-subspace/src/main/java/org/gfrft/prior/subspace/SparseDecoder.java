package org.gfrft.prior.subspace;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gfrft.api.Decoder;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.api.spi.Setting;

/**
 * Recovers x = Bc + e: a few atoms, which are columns of the bases B, and a white rest e of unknown
 * power. The rest takes up what the atoms leave of the samples, beyond the stated noise. So a
 * noiseless estimate has the samples that it was made from, and is exact at K = N.
 */
final class SparseDecoder implements Decoder {
  private final List<Operator> bases;
  private final Whitening whitening;

  /** TS*, which has orthonormal rows. */
  private final Matrix sampling;

  /** The variance of the stated noise in each whitened sample. */
  private final double[] noise;

  /** The factors that give each whitened sample the noise of the quietest. */
  private final double[] weights;

  private final double leastNoise;
  private final Atoms atoms;

  SparseDecoder(List<Operator> bases, Setting setting, LinearAlgebra algebra) {
    this.bases = bases;
    whitening = new Whitening(setting.sampling(), algebra);
    sampling = whitening.apply(setting.sampling().toMatrix());
    noise = whitening.variances(setting.noise().toMatrix());
    leastNoise = Math.max(0, Arrays.stream(noise).min().orElse(0));
    weights =
        Arrays.stream(noise).map(v -> leastNoise > 0 ? Math.sqrt(leastNoise / v) : 1).toArray();
    atoms =
        new Atoms(
            bases.stream()
                .map(basis -> whitening.apply(setting.sampling().times(basis).toMatrix()))
                .map(sampled -> sampled.scaleRows(weights))
                .toList());
  }

  @Override
  public double[] decode(double[] samples) {
    Matrix whitened = whitening.apply(Matrix.ofRows(samples).transpose());
    double[] weighted = whitened.scaleRows(weights).column(0);
    double scale = Arrays.stream(weighted).map(Math::abs).max().orElse(0);
    int size = sampling.columns();
    if (scale < Double.MIN_NORMAL) {
      return new double[size];
    }
    // The search sees numbers near 1, whose squares neither overflow nor vanish.
    double[] scaled = Vectors.scaled(weighted, 1 / scale);
    double stated = leastNoise / scale / scale;
    ActiveSet found = SparseSearch.run(atoms, scaled, stated);
    double[] coefficients = Vectors.scaled(found.coefficients(), scale);
    double[] estimate = new double[size];
    for (int b = 0; b < bases.size(); b++) {
      double[] part = Arrays.copyOfRange(coefficients, b * size, (b + 1) * size);
      Vectors.addMultiple(estimate, 1, bases.get(b).apply(part));
    }
    double rest = Math.max(0, found.unexplainedPower() - stated);
    double[] measured = whitened.column(0);
    double[] explained = sampling.times(estimate);
    double[] missed =
        IntStream.range(0, measured.length)
            .mapToDouble(k -> share(rest, noise[k] / scale / scale) * (measured[k] - explained[k]))
            .toArray();
    Vectors.addMultiple(estimate, 1, sampling.transpose().times(missed));
    return estimate;
  }

  /** Returns the Wiener filter's gain. */
  private static double share(double signal, double noise) {
    return noise > 0 ? signal / (signal + noise) : 1;
  }
}
