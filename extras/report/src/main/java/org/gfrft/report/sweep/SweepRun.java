package org.gfrft.report.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gfrft.core.Comparison;
import org.gfrft.core.Result;

/**
 * One comparison of a sweep.
 *
 * @param names each signal's name
 * @param generated whether the signals were generated, not read
 * @param rowsAlone where rows are taken in blocks, the same comparison without them
 */
public record SweepRun(
    Setup setup,
    List<String> names,
    boolean generated,
    Comparison comparison,
    Optional<Comparison> rowsAlone) {

  /** Returns the results at each K, in the order of the run. */
  public List<ResultsAtK> eachK() {
    return ResultsAtK.all(comparison);
  }

  /** Returns the results at the first K. */
  public ResultsAtK first() {
    return eachK().get(0);
  }

  /** Returns what became of the same method with rows alone. */
  public Optional<Result> alone(Result result) {
    return rowsAlone.flatMap(other -> ResultsAtK.at(other, result.samples()).like(result));
  }

  /** Returns whether both runs solve one problem, so that their errors can be ranked. */
  boolean isComparableWith(SweepRun other) {
    return Arrays.stream(RunSetting.values())
            .filter(setting -> !setting.isOfMethod())
            .allMatch(setting -> setup.text(setting).equals(other.setup.text(setting)))
        && first().samples() == other.first().samples()
        && comparison.signals().equals(other.comparison.signals());
  }
}
