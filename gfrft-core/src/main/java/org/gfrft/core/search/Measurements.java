package org.gfrft.core.search;

import java.util.List;
import org.gfrft.core.order.Grid;
import org.gfrft.core.part.Sums;

/**
 * All that was measured on some of the parts.
 *
 * @param priors for each, by K, filter and mode
 * @param baselines for each, by K
 */
record Measurements(
    List<Attempt<List<MethodErrors>>> priors, List<Attempt<List<Errors>>> baselines) {
  Measurements plus(Measurements other) {
    return new Measurements(
        Sums.of(priors, other.priors, (a, b) -> Attempt.plus(a, b, MethodErrors::plus)),
        Sums.of(baselines, other.baselines, (a, b) -> Attempt.plus(a, b, Errors::plus)));
  }

  /** Returns one tile's findings with its own best orders. */
  Measurements withOwnOrders(Grid grid) {
    return new Measurements(
        priors.stream()
            .map(
                prior ->
                    prior.map(
                        byMethod ->
                            byMethod.stream().map(method -> method.withOwnOrders(grid)).toList()))
            .toList(),
        baselines);
  }
}
