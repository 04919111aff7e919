package org.gfrft.report.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gfrft.api.Matrix;
import org.gfrft.api.Response;
import org.gfrft.core.Choice;
import org.gfrft.core.Comparison;
import org.gfrft.core.Result;
import org.gfrft.report.sweep.ResultsAtK;
import org.gfrft.report.sweep.RunSetting;
import org.gfrft.report.sweep.Sweep;
import org.gfrft.report.sweep.SweepRun;
import org.gfrft.report.view.ComparisonView;

/**
 * A sweep, with all else that its report shows. What needs more than the results is given for the
 * leading run alone.
 *
 * @param run the sweep's {@linkplain Sweep#lead leading run}
 * @param learning the priors that learn from history
 * @param seen how many of the signals are rows of the history too
 * @param readsNodes whether the methods' samples are readings at nodes, as the baselines' are
 * @param acrossK a comparison at more values of K, where the run has too few for a curve
 * @param spectra of the signal of each example, by rising frequency: a row at order 1, and one at
 *     its best order; empty if that would take too long
 */
public record ReportData(
    ComparisonView view,
    SweepRun run,
    Set<Choice> learning,
    int seen,
    boolean readsNodes,
    Optional<FurtherResult<Comparison>> acrossK,
    List<Example> examples,
    Map<Example, Matrix> spectra) {

  Sweep sweep() {
    return view.sweep();
  }

  Comparison comparison() {
    return run.comparison();
  }

  List<String> names() {
    return run.names();
  }

  ResultsAtK first() {
    return run.first();
  }

  boolean hasHistory() {
    return run.setup().text(RunSetting.HISTORY).isPresent();
  }

  boolean learns(Result method) {
    return learning.contains(method.prior().orElseThrow());
  }

  /** Returns the filter under which sections show the methods. */
  Response filter() {
    return first().filters().get(0);
  }
}
