package org.gfrft.report.view;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gfrft.core.Score;
import org.gfrft.report.render.Records;
import org.gfrft.report.render.Table;
import org.gfrft.report.render.View;
import org.gfrft.report.sweep.RunSetting;
import org.gfrft.report.sweep.Sweep;

/**
 * The results of {@code compare}.
 *
 * @param perSignal whether tables show each signal, not all together
 */
public record ComparisonView(Sweep sweep, boolean perSignal) implements View {

  @Override
  public Table table() {
    return new ComparisonTable(this).full();
  }

  @Override
  public Table printTable() {
    return new ComparisonTable(this).compact();
  }

  /** Returns the table for a report. */
  public Table pageTable() {
    return new ComparisonTable(this).tall();
  }

  @Override
  public Records<?> records() {
    return new ComparisonRecords(sweep).scores();
  }

  /** Returns the error at every order. */
  public Records<?> curves() {
    return new ComparisonRecords(sweep).curves();
  }

  @Override
  public List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    caveats.add("The best order is chosen with the true signal in view, as in the paper.");
    if (sweep.has(Score::errorAtHistoryOrder)) {
      caveats.add("The history order is chosen without it, on held-out blocks of the history.");
    }
    if (sweep.has(Score::errorWithPlaneOrders)) {
      caveats.add(
          "Planes has an order for each plane, learned from the history alone; where validation"
              + " showed no gain, it has the history order.");
    }
    if (sweep.has(Score::errorWithTileOrders)) {
      caveats.add(
          "Tiles has each tile at its own best order, chosen with the true signal in view.");
    }
    if (sweep.hasBlocks()) {
      caveats.add(
          "Rows alone is the error at order 1 without blocks. Time's gain is what blocks take off"
              + " it, and gain is what the order adds to that.");
    }
    if (drawsSignalsAnew()) {
      caveats.add(
          "Generated signals follow each run's transform and tiles, so these runs have different"
              + " signals. To rank them, read the signals from a file.");
    }
    if (sweep.runs().stream().anyMatch(run -> run.setup().isNoisy())) {
      caveats.add("An assumed covariance is scaled to the clean signals' energy.");
    }
    if (sweep.hasTrials()) {
      caveats.add(
          "Errors are means of "
              + sweep.runs().stream()
                  .map(run -> String.valueOf(run.comparison().trials()))
                  .distinct()
                  .collect(joining(" or "))
              + " trials, ± their 95% intervals; one order serves all trials.");
    }
    return caveats;
  }

  private boolean drawsSignalsAnew() {
    return Stream.of(RunSetting.TRANSFORM, RunSetting.TILE)
        .flatMap(setting -> sweep.along(setting).values().stream())
        .filter(runs -> runs.size() > 1 && runs.get(0).generated())
        .anyMatch(
            runs -> runs.stream().map(run -> run.comparison().signals()).distinct().count() > 1);
  }
}
