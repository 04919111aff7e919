package org.gfrft.core.search;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.gfrft.api.Matrix;
import org.gfrft.core.part.Tile;

/**
 * A method or baseline set up again on every part, to estimate a signal or to try an order off the
 * grid. Results hold this and not the search's matrices, which would add up over the priors.
 *
 * @param <T> what is set up on one part
 */
final class RebuiltMethod<T> {
  record Opened<T>(PartSignals signals, T method) {}

  private final DividedSignals divided;
  private final Function<PartSignals, T> setUp;

  /** Once asked for, it is kept while there is memory to spare. */
  private volatile SoftReference<List<List<Opened<T>>>> kept = new SoftReference<>(null);

  RebuiltMethod(DividedSignals divided, Function<PartSignals, T> setUp) {
    this.divided = divided;
    this.setUp = setUp;
  }

  private List<Opened<T>> open(Tile tile) {
    return divided.of(tile).stream()
        .map(signals -> new Opened<>(signals, setUp.apply(signals)))
        .toList();
  }

  /** Returns each tile's parts, all set up at once. */
  List<List<Opened<T>>> openAll() {
    return divided.tiling().map(divided.algebra(), this::open);
  }

  /** Returns the estimate of a row, given a part's estimates of its own signals. */
  double[] estimate(int row, Function<T, IntFunction<double[]>> estimates) {
    Function<Tile, List<Opened<T>>> parts = this::open;
    if (divided.tiling().isKept()) {
      List<List<Opened<T>>> all = Objects.requireNonNullElseGet(kept.get(), this::openAll);
      kept = new SoftReference<>(all);
      parts = tile -> all.get(tile.index());
    }
    return divided
        .tiling()
        .join(
            divided.algebra(),
            1,
            parts.andThen(
                opened ->
                    opened.stream()
                        .map(
                            part ->
                                Matrix.ofRows(
                                    part.signals().shareOf(row, estimates.apply(part.method()))))
                        .reduce(Matrix::plus)
                        .orElseThrow()))
        .row(0);
  }
}
