package org.gfrft.report.view;

import java.util.ArrayList;
import java.util.List;
import org.gfrft.core.Comparison;
import org.gfrft.core.Result;
import org.gfrft.report.render.Records;
import org.gfrft.report.render.Table;
import org.gfrft.report.render.View;

/**
 * The results of {@code compare}.
 *
 * @param names each signal's name
 * @param perSignal whether tables show each signal, not all together
 * @param noisy whether noise was added
 */
public record ComparisonView(
    Comparison comparison, List<String> names, boolean perSignal, boolean noisy) implements View {

  @Override
  public Table table() {
    return new ComparisonTable(this).full();
  }

  @Override
  public Table printTable() {
    return sampleCounts().size() > 1 ? new ComparisonTable(this).bySamples() : table();
  }

  @Override
  public Records<?> records() {
    return new ComparisonRecords(this).scores();
  }

  /** Returns the error at every order. */
  public Records<?> curves() {
    return new ComparisonRecords(this).curves();
  }

  @Override
  public List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    caveats.add("The best order is chosen with the true signal in view, as in the paper.");
    if (hasHistoryOrder()) {
      caveats.add("The history order is chosen without it, on held-out blocks of the history.");
    }
    if (noisy) {
      caveats.add("An assumed covariance is scaled to the clean signals' energy.");
    }
    if (comparison.trials() > 1) {
      caveats.add(
          "Errors are means of "
              + comparison.trials()
              + " trials, ± their 95% intervals;"
              + " one order serves all trials.");
    }
    return caveats;
  }

  boolean hasHistoryOrder() {
    return comparison.results().stream()
        .anyMatch(result -> result.overall().historyOrder().isPresent());
  }

  List<Integer> sampleCounts() {
    return comparison.results().stream().map(Result::samples).distinct().toList();
  }
}
