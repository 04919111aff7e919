package org.gfrft.prior.subspace;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfrft.api.History;
import org.gfrft.api.Matrix;
import org.gfrft.api.Recovery;
import org.gfrft.api.spi.Context;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.api.spi.Option;
import org.gfrft.api.spi.Prior;
import org.gfrft.api.spi.Setting;

/** M is the leading eigenvectors of the history's covariance. */
public final class PcaPrior implements Prior {
  private static final Option<Integer> COMPONENTS =
      Option.count("components", "The number of components; by default K, and at most the rank");

  /** A variance below this share of the largest is rounding, and its direction arbitrary. */
  private static final double RANK = 1e-12;

  @Override
  public String name() {
    return "pca";
  }

  @Override
  public String description() {
    return "The signal is the history's mean plus its leading principal components";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(COMPONENTS);
  }

  @Override
  public boolean needsHistory() {
    return true;
  }

  @Override
  public Prepared prepare(Context context) {
    History history = context.history().orElseThrow();
    LinearAlgebra.Eigen eigen = context.algebra().eigen(history.scatter(history.mean()));
    double[] variances = eigen.values();
    int last = variances.length - 1;
    long rank = Arrays.stream(variances).filter(value -> value > RANK * variances[last]).count();
    Optional<Integer> components = context.options().find(COMPONENTS);
    return new Prepared() {
      @Override
      public Recovery design(Setting setting) {
        int count = (int) Math.max(1, Math.min(rank, components.orElse(setting.samples())));
        Matrix leading =
            eigen.vectors().selectColumns(IntStream.range(0, count).map(i -> last - i).toArray());
        return LeastSquares.within(
            context.operators().dense(leading).times(rank == 0 ? 0 : 1), setting);
      }

      @Override
      public Optional<double[]> mean() {
        return Optional.of(history.mean());
      }
    };
  }
}
