package org.gfrft.core.search;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.gfrft.api.Matrix;
import org.gfrft.api.Response;
import org.gfrft.api.spi.Plugin;
import org.gfrft.core.method.Draws;
import org.gfrft.core.method.Noise;
import org.gfrft.core.method.Sampling;
import org.gfrft.core.order.Grid;

/**
 * What to measure, apart from the plugins.
 *
 * @param signals the clean signals, as rows
 * @param times a single row, with their times
 * @param samples each K to try
 * @param planes whether to learn an order for each plane too
 * @param tileOrders whether to give each tile its own best order too
 * @param named the kinds of plugin that the user chose; one of another kind that refuses is left
 *     out
 * @param progress takes the share of the work that is done
 */
public record Experiment(
    Matrix signals,
    Matrix times,
    List<Integer> samples,
    List<Response> filters,
    Grid grid,
    boolean refine,
    boolean planes,
    boolean tileOrders,
    Noise noise,
    List<Draws> trials,
    Set<Class<? extends Plugin>> named,
    DoubleConsumer progress) {

  /** The nodes that the user named are picked out by each part. */
  Sampling sampling(int count, Response filter) {
    return new Sampling(count, filter, noise, Optional.empty());
  }

  List<Sampling> samplings() {
    return samples.stream()
        .flatMap(count -> filters.stream().map(filter -> sampling(count, filter)))
        .toList();
  }
}
