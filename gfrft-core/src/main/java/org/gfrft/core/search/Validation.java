package org.gfrft.core.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Prior;
import org.gfrft.core.algebra.Parallel;
import org.gfrft.core.context.Configured;
import org.gfrft.core.context.Imputation;
import org.gfrft.core.context.PastReadings;
import org.gfrft.core.context.RunContext;
import org.gfrft.core.method.Draws;
import org.gfrft.core.method.Pipeline;
import org.gfrft.core.method.PlaneOrders;
import org.gfrft.core.method.PreparedPrior;
import org.gfrft.core.operator.ProductBatch;
import org.gfrft.core.order.FoldErrors;
import org.gfrft.core.order.Grid;
import org.gfrft.core.transform.FractionalTransform;

/**
 * Scores a method on the history alone. Each stretch of rows is held out in turn, as a fold, and
 * scored under a prior that learned from the others. Gaps get stand-ins by {@link Imputation}, and
 * only real readings are scored.
 */
public final class Validation {
  private static final int FOLDS = 5;

  /** Above this many nodes each fold costs seconds, and only the last two are used. */
  private static final int LARGE = 1000;

  /** More held-out rows than this are thinned evenly: they would not change the choice. */
  private static final int MOST_ROWS = 400;

  /** Node draws are those of the first trial; the noise is on other signals anyway. */
  private final Draws draws;

  private final Grid grid;
  private final List<Fold> folds = new ArrayList<>();

  /**
   * A prior with the rows that it has not seen.
   *
   * @param mean a single row
   * @param heldOut less the mean, as columns
   * @param read has a 1 for each real reading among them, unless all are
   */
  private record Fold(
      int index, PreparedPrior prior, Matrix mean, Matrix heldOut, Optional<Matrix> read) {}

  /**
   * Learns the prior once for each fold.
   *
   * @param centred whether a prior that has no mean gets the history's
   */
  public Validation(
      RunContext runContext, Configured<Prior> prior, boolean centred, Grid grid, Draws draws) {
    this.grid = grid;
    this.draws = draws;
    PastReadings history = runContext.history().orElseThrow();
    Random random = draws.forGaps();
    UnaryOperator<Matrix> complete =
        rows -> rows.isFinite() ? rows : history.imputation().complete(rows, random);
    List<PastReadings.Split> splits = history.splits(FOLDS);
    for (int index = Math.max(0, splits.size() - sweeps(runContext.graph().size()));
        index < splits.size();
        index++) {
      PastReadings training = splits.get(index).training();
      double[] centre = centred ? training.mean() : new double[runContext.graph().size()];
      PreparedPrior prepared =
          new PreparedPrior(
              runContext
                  .withoutNotes()
                  .withHistory(training)
                  .withSignalEnergy(training.energy(centre)),
              prior);
      folds.add(
          fold(
              index,
              prepared,
              prepared.mean().orElse(centre),
              splits.get(index).heldOut().readings(),
              complete));
    }
  }

  private Fold fold(
      int index, PreparedPrior prior, double[] mean, Matrix all, UnaryOperator<Matrix> complete) {
    int stride = (all.rows() + MOST_ROWS - 1) / MOST_ROWS;
    Matrix readings =
        all.selectRows(
            IntStream.iterate(0, row -> row < all.rows(), row -> row + stride).toArray());
    Matrix rows = complete.apply(readings);
    return new Fold(
        index,
        prior,
        Matrix.ofRows(mean),
        Matrix.of(mean.length, rows.rows(), (i, j) -> rows.get(j, i) - mean[i]),
        all.isFinite()
            ? Optional.empty()
            : Optional.of(
                Matrix.of(
                    mean.length, rows.rows(), (i, j) -> Double.isNaN(readings.get(j, i)) ? 0 : 1)));
  }

  /** Returns the number of sweeps over the grid that validation takes on a graph, at most. */
  public static int sweeps(int nodes) {
    return nodes > LARGE ? 2 : FOLDS;
  }

  /**
   * Returns the errors under each mode, or none if the history is a single row.
   *
   * @param planes whether each fold also learns an order for each plane
   */
  public List<FoldErrors> score(
      Function<PreparedPrior, Pipeline> pipelines, boolean planes, Progress progress) {
    List<Pipeline> byFold = folds.stream().map(fold -> pipelines.apply(fold.prior())).toList();
    List<FoldErrors> byMode = new ArrayList<>();
    if (folds.isEmpty()) {
      return byMode;
    }
    ProductBatch batch = new ProductBatch(folds.get(0).prior().runContext().operators());
    List<List<List<Errors>>> sweeps = new ArrayList<>();
    for (Fold fold : folds) {
      Scorer scorer = scorer(fold, byFold.get(sweeps.size()));
      sweeps.add(scorer.sweep(grid, batch, progress));
    }
    for (int mode : IntStream.range(0, byFold.get(0).modes()).toArray()) {
      List<FoldErrors> each =
          Parallel.map(
              folds.get(0).prior().runContext().algebra(),
              folds.size(),
              f ->
                  errors(
                      folds.get(f),
                      sweeps.get(f).stream().map(modes -> modes.get(mode)).toList(),
                      planes
                          ? planesError(folds.get(f), byFold.get(f).only(mode, draws))
                          : Double.NaN));
      byMode.add(each.stream().reduce((a, b) -> a.plus(b)).orElseThrow());
    }
    return byMode;
  }

  private Scorer scorer(Fold fold, Pipeline pipeline) {
    FractionalTransform transform = fold.prior().runContext().operators().transform();
    Observations observations =
        Observations.of(
            transform, fold.heldOut(), pipeline.sampling().noise(), List.of(draws), grid);
    Scorer scorer = Scorer.of(pipeline, observations, List.of(draws));
    return fold.read().map(scorer::masked).orElse(scorer);
  }

  private double planesError(Fold fold, Pipeline pipeline) {
    return scorer(fold, pipeline)
        .at(PlaneOrders.learn(pipeline, fold.mean().row(0)))
        .get(0)
        .mean(Errors.ALL);
  }

  private FoldErrors errors(Fold fold, List<Errors> curve, double planes) {
    Matrix heldOut = fold.heldOut();
    double cells = (double) heldOut.rows() * heldOut.columns();
    double[] values = heldOut.toArray();
    double[] read =
        fold.read()
            .map(Matrix::toArray)
            .orElseGet(() -> DoubleStream.generate(() -> 1).limit(values.length).toArray());
    double eachRow =
        IntStream.range(0, heldOut.columns())
            .mapToDouble(
                row -> curve.stream().mapToDouble(errors -> errors.mean(row)).min().orElseThrow())
            .sum();
    return new FoldErrors(
        grid,
        Matrix.of(
            FOLDS,
            grid.size(),
            (f, i) -> f == fold.index() ? cells * curve.get(i).mean(Errors.ALL) : 0),
        cells * planes,
        heldOut.rows() * eachRow,
        IntStream.range(0, values.length).mapToDouble(i -> read[i] * values[i] * values[i]).sum(),
        Arrays.stream(read).sum(),
        curve.get(grid.indexOf(1)).accuracy());
  }
}
