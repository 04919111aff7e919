package org.gfrft.report.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gfrft.api.Matrix;
import org.gfrft.core.Choice;
import org.gfrft.core.Comparison;
import org.gfrft.core.Result;
import org.gfrft.io.Network;
import org.gfrft.report.render.Controls;
import org.gfrft.report.sweep.Contest;
import org.gfrft.report.view.ComparisonView;

/**
 * A comparison, with all else that its report shows.
 *
 * @param names of the signals
 * @param learning the priors that learn from history
 * @param readsNodes whether the methods' samples are readings at nodes, as the baselines' are
 * @param acrossK a comparison at more values of K, where this one has too few for a curve
 * @param spectra of the signal of each {@link Example}: a row at order 1, and one at its best order
 */
public record Evidence(
    Network network,
    ComparisonView view,
    List<String> names,
    Comparison comparison,
    Set<Choice> learning,
    boolean hasHistory,
    boolean readsNodes,
    boolean noisy,
    Optional<Further<Comparison>> acrossK,
    Map<Example, Matrix> spectra,
    Controls controls) {
  int nodes() {
    return comparison.signals().columns();
  }

  /** Returns each K, in the comparison's order. */
  List<Integer> counts() {
    return Contest.all(comparison).stream().map(Contest::samples).toList();
  }

  Contest first() {
    return Contest.all(comparison).get(0);
  }

  boolean learns(Result method) {
    return learning.contains(method.prior().orElseThrow());
  }
}
