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
record Findings(List<Attempt<List<Tally>>> priors, List<Attempt<List<Errors>>> baselines) {
  Findings plus(Findings other) {
    return new Findings(
        Sums.of(priors, other.priors, (a, b) -> Attempt.plus(a, b, Tally::plus)),
        Sums.of(baselines, other.baselines, (a, b) -> Attempt.plus(a, b, Errors::plus)));
  }

  /** Returns one tile's findings with its own best orders. */
  Findings withOwnOrders(Grid grid) {
    return new Findings(
        priors.stream()
            .map(
                prior ->
                    prior.map(
                        tallies ->
                            tallies.stream().map(tally -> tally.withOwnOrders(grid)).toList()))
            .toList(),
        baselines);
  }
}
