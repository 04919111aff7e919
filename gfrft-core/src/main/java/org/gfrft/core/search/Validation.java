package org.gfrft.core.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Prior;
import org.gfrft.core.algebra.Norms;
import org.gfrft.core.context.Configured;
import org.gfrft.core.context.PastReadings;
import org.gfrft.core.context.Workbench;
import org.gfrft.core.method.Draws;
import org.gfrft.core.method.Pipeline;
import org.gfrft.core.method.PreparedPrior;

/**
 * Chooses an order from history alone. Each block of rows is held out in turn and scored under a
 * prior that learned from the other blocks.
 */
public final class Validation {
  private static final int BLOCKS = 5;

  /** Above this many nodes each fold costs seconds, and only the last two are used. */
  private static final int LARGE = 1000;

  /** More held-out rows than this are thinned evenly: they would not change the choice. */
  private static final int MOST_ROWS = 400;

  /** Node draws are those of the first trial; the noise is on other signals anyway. */
  private final List<Draws> draws;

  private final Grid grid;
  private final List<Fold> folds = new ArrayList<>();

  private record Fold(PreparedPrior prior, Matrix heldOut) {}

  /**
   * Errors on held-out rows, as mean squares.
   *
   * @param index the chosen order's place in the grid
   * @param chosen to expect at the chosen order: each block's error at the order the others choose
   * @param curve a single row, with the error at each order
   * @param eachRow when each row takes its own best order
   * @param noSamples of the mean alone
   */
  public record Verdict(int index, double chosen, Matrix curve, double eachRow, double noSamples) {}

  /**
   * Learns the prior once for each fold.
   *
   * @param centred whether a prior that has no mean gets the history's
   */
  public Validation(
      Workbench bench, Configured<Prior> prior, boolean centred, Grid grid, Draws draws) {
    this.grid = grid;
    this.draws = List.of(draws);
    List<PastReadings.Split> splits = bench.history().orElseThrow().splits(BLOCKS);
    int skipped = Math.max(0, splits.size() - sweeps(bench.graph().size()));
    for (PastReadings.Split split : splits.subList(skipped, splits.size())) {
      PastReadings training = split.training();
      double[] centre = centred ? training.mean() : new double[bench.graph().size()];
      Workbench fold =
          bench.silent().withHistory(training).withSignalEnergy(training.energy(centre));
      PreparedPrior prepared = new PreparedPrior(fold, prior);
      double[] mean = prepared.mean().orElse(centre);
      Matrix rows = split.heldOut().wholeRows(training.mean());
      int stride = (rows.rows() + MOST_ROWS - 1) / MOST_ROWS;
      int count = (rows.rows() + stride - 1) / stride;
      Matrix heldOut = Matrix.of(mean.length, count, (i, j) -> rows.get(j * stride, i) - mean[i]);
      folds.add(new Fold(prepared, heldOut));
    }
  }

  /** Returns a verdict for each mode, or nothing if the history is a single row. */
  public Optional<List<Verdict>> judge(
      Function<PreparedPrior, Pipeline> pipelines, Progress progress) {
    List<List<List<Errors>>> byFold = new ArrayList<>();
    for (Fold fold : folds) {
      Pipeline pipeline = pipelines.apply(fold.prior());
      Workbench bench = fold.prior().bench();
      Observations observations =
          Observations.of(
              bench.operators().transform(),
              fold.heldOut(),
              pipeline.sampling().noise(),
              draws,
              grid);
      Scorer scorer = Scorer.of(pipeline, observations, draws);
      byFold.add(grid.sweep(bench.operators(), order -> progress.after(scorer.at(order))));
    }
    return byFold.stream()
        .findFirst()
        .map(
            first ->
                IntStream.range(0, first.get(0).size())
                    .mapToObj(mode -> verdict(byFold, mode))
                    .toList());
  }

  /** Returns the number of sweeps that one verdict takes on a graph, at most. */
  public static int sweeps(int nodes) {
    return nodes > LARGE ? 2 : BLOCKS;
  }

  private Verdict verdict(List<List<List<Errors>>> byFold, int mode) {
    int rows = folds.stream().mapToInt(fold -> fold.heldOut().columns()).sum();
    double[][] shares = new double[folds.size()][grid.size()];
    double eachRow = 0;
    double noSamples = 0;
    for (int f = 0; f < folds.size(); f++) {
      List<Errors> curve = byFold.get(f).stream().map(modes -> modes.get(mode)).toList();
      double[] powers = Norms.columnMeanSquares(folds.get(f).heldOut());
      for (int i = 0; i < grid.size(); i++) {
        shares[f][i] = curve.get(i).mean(Errors.ALL) * powers.length / rows;
      }
      for (int row = 0; row < powers.length; row++) {
        eachRow += least(curve, row) / rows;
        noSamples += powers[row] / rows;
      }
    }
    double rounding = ErrorCurves.ROUNDING * noSamples;
    double chosen = 0;
    for (int f = 0; f < folds.size(); f++) {
      chosen += shares[f][grid.best(sumWithout(shares, f), rounding)];
    }
    double[] total = sumWithout(shares, -1);
    return new Verdict(
        grid.best(total, rounding), chosen, Matrix.ofRows(total), eachRow, noSamples);
  }

  private static double least(List<Errors> curve, int row) {
    return curve.stream().mapToDouble(errors -> errors.mean(row)).min().orElseThrow();
  }

  private static double[] sumWithout(double[][] curves, int left) {
    double[] sum = new double[curves[0].length];
    for (int f = 0; f < curves.length; f++) {
      for (int i = 0; f != left && i < sum.length; i++) {
        sum[i] += curves[f][i];
      }
    }
    return sum;
  }
}
