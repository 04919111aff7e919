package org.gfrft.baselines;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.Baseline;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.api.spi.Option;

/**
 * argmin ‖x_S − y‖² + γ xᵀLx, of least norm. It is ridge regression with the kernel L†, plus a free
 * level in the null space Z of L, so it takes K×K solves where the normal equations take N×N.
 */
public final class Tikhonov implements Baseline {
  private static final Option<Double> GAMMA =
      Option.positive("gamma", "The weight of smoothness; by default by leave-one-out");

  @Override
  public String name() {
    return "tikhonov";
  }

  @Override
  public String description() {
    return "Least squares with a penalty on the Laplacian's quadratic form";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(GAMMA);
  }

  @Override
  public Prepared prepare(Request request) {
    LinearAlgebra algebra = request.algebra();
    int[] nodes = request.nodes();
    Matrix modes = request.spectrum().basis();
    double[] frequencies = request.spectrum().frequencies();
    double zero = frequencies[0];
    double top = frequencies[frequencies.length - 1];
    int[] flat = IntStream.range(0, modes.columns()).filter(i -> frequencies[i] == zero).toArray();
    Matrix levels = modes.selectColumns(flat);
    Matrix sampledLevels = levels.selectRows(nodes);
    Matrix levelSolver = RankRevealed.pseudoInverse(sampledLevels, algebra);
    Matrix unlevelled =
        Matrix.of(nodes.length, nodes.length, (i, j) -> i == j ? 1 : 0)
            .minus(algebra.multiply(sampledLevels, levelSolver));

    // In units of λmax, so that nothing depends on the scale of the weights.
    double[] gains = Arrays.stream(frequencies).map(f -> f == zero ? 0 : top / f).toArray();
    SpectralKernel kernel = new SpectralKernel(modes, modes.selectRows(nodes), gains);
    Matrix among = kernel.amongSamples(algebra);
    LinearAlgebra.Eigen eigen =
        algebra.eigen(algebra.multiply(unlevelled, algebra.multiply(among, unlevelled)));
    double[] ridges =
        request
            .options()
            .find(GAMMA)
            .map(gamma -> new double[] {gamma * top})
            .orElseGet(() -> RidgePath.halfDecades(1, -3, 4));
    RidgePath path =
        new RidgePath(algebra.multiply(unlevelled, eigen.vectors()), eigen.values(), ridges);

    return samples -> {
      double[] weights = path.best(samples).weights().row(0);
      double[] rest = samples.clone();
      Vectors.addMultiple(rest, -1, among.times(weights));
      double[] estimate = kernel.spread(weights);
      Vectors.addMultiple(estimate, 1, levels.times(levelSolver.times(rest)));
      return estimate;
    };
  }
}
