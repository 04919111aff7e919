package org.gfrft.baselines;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Baseline;
import org.gfrft.api.spi.Option;

/** Least squares, of least norm, on the first B eigenvectors. */
public final class BandlimitedGft implements Baseline {
  private static final Option<Integer> BANDWIDTH =
      Option.count("bandwidth", "The number of eigenvectors; by default by leave-one-out");

  @Override
  public String name() {
    return "bl-gft";
  }

  @Override
  public String description() {
    return "Least squares on the lowest graph frequencies";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(BANDWIDTH);
  }

  @Override
  public Prepared prepare(Request request) {
    Matrix modes = request.spectrum().basis();
    Optional<Integer> given = request.options().find(BANDWIDTH);
    if (given.orElse(0) > modes.columns()) {
      throw new BadInputException("the bandwidth exceeds the " + modes.columns() + " nodes");
    }
    Matrix sampled = modes.selectRows(request.nodes());
    ToIntFunction<double[]> choice =
        given.isPresent() ? samples -> given.get() : new BandwidthPath(sampled)::best;
    Map<Integer, Matrix> solvers = new ConcurrentHashMap<>();
    return samples -> {
      int[] band = IntStream.range(0, choice.applyAsInt(samples)).toArray();
      Matrix solver =
          solvers.computeIfAbsent(
              band.length,
              width -> RankRevealed.pseudoInverse(sampled.selectColumns(band), request.algebra()));
      return modes.selectColumns(band).times(solver.times(samples));
    };
  }
}
