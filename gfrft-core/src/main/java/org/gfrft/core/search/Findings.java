package org.gfrft.core.search;

import java.util.List;
import org.gfrft.core.part.Sums;

/**
 * All that was measured on some of the parts.
 *
 * @param methods by prior, then K, filter and mode
 * @param baselines by K, then baseline
 */
record Findings(List<Tally> methods, List<Errors> baselines) {
  Findings plus(Findings other) {
    return new Findings(
        Sums.of(methods, other.methods, Tally::plus),
        Sums.of(baselines, other.baselines, Errors::plus));
  }
}
