package org.gfrft.fillers.kriging;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.Filler;

/**
 * Fills the rows of one pattern of gaps.
 *
 * <p>With few gaps, one solve for each gives its exact variance, and weights that serve all rows.
 * With many, each row takes one solve, and draws estimate the variances.
 */
final class PatternFill {
  // Estimates are solved to about seven digits. A draw is random in its first, so three will do.
  private static final double TOLERANCE = 1e-7;
  private static final double TOLERANCE_OF_DRAWS = 1e-3;

  // Small graphs afford more draws. The budget counts nodes and edge ends, over all draws.
  private static final int FEWEST_DRAWS = 16;
  private static final int MOST_DRAWS = 256;
  private static final int BUDGET = 2_000_000;

  /** The most numbers that the weights may take. */
  private static final int MOST_WEIGHTS = 4_000_000;

  /** The number of rows on which the ratio of the field's scale to a row's variance is measured. */
  private static final int SCALED_ROWS = 32;

  private final FieldPrior prior;
  private final FieldPosterior posterior;
  private final Trend trend;
  private final GapPattern pattern;
  private final Filler.Rows work;
  private final Matrix table;
  private final List<Integer> rows;
  private final int[] gaps;
  private final int draws;

  PatternFill(FieldModel model, GapPattern pattern, Matrix table, Filler.Rows work) {
    this.pattern = pattern;
    this.work = work;
    prior = model.prior();
    posterior = new FieldPosterior(prior, pattern.read(), work);
    trend = model.trend(pattern.read());
    this.table = table;
    rows = pattern.rows();
    gaps = pattern.gaps(table.columns());
    int affordable = BUDGET / (table.columns() + prior.graph().links().linkCount());
    draws = Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, affordable));
  }

  /** Writes the gaps' cells into two arrays that have the table's rows one after another. */
  void write(double[] values, double[] deviations, boolean needsDeviations, long seed) {
    boolean few =
        gaps.length <= rows.size() + (needsDeviations ? draws : 0)
            && (long) gaps.length * table.columns() <= MOST_WEIGHTS;
    List<double[]> covariances =
        few
            ? work.inParallel(gaps.length, k -> posterior.covariances(gaps[k], TOLERANCE))
            : List.of();
    List<double[]> means = work.inParallel(rows.size(), r -> means(rows.get(r), covariances));
    for (int r = 0; r < rows.size(); r++) {
      put(values, rows.get(r), means.get(r));
    }
    if (needsDeviations) {
      double[] variances =
          few
              ? IntStream.range(0, gaps.length)
                  .mapToDouble(k -> covariances.get(k)[gaps[k]])
                  .toArray()
              : drawnVariances(seed);
      writeDeviations(deviations, variances);
    }
  }

  private double[] means(int row, List<double[]> covariances) {
    double[] readings = table.row(row);
    double[] level = trend.fit(readings);
    double[] residuals = trend.residuals(readings, level);
    if (covariances.isEmpty()) {
      double[] field = posterior.mean(residuals, TOLERANCE);
      return atGaps(k -> level[gaps[k]] + field[gaps[k]]);
    }
    double precision = prior.readingPrecision();
    return atGaps(k -> level[gaps[k]] + precision * Vectors.dot(covariances.get(k), residuals));
  }

  private double[] drawnVariances(long seed) {
    long[] seeds = new SplittableRandom(seed).longs(draws).toArray();
    double[] mean = new double[gaps.length];
    for (double[] drawn : work.inParallel(draws, draw -> drawVariances(seeds[draw]))) {
      Vectors.addMultiple(mean, 1.0 / draws, drawn);
    }
    return mean;
  }

  private double[] drawVariances(long seed) {
    double[] drawn = posterior.drawVariances(new SplittableRandom(seed), TOLERANCE_OF_DRAWS);
    return atGaps(k -> drawn[gaps[k]]);
  }

  /**
   * The field's scale follows the spread of each row. No deviation exceeds that of guessing the
   * row's mean, which is all that is left for a node with no path to a reading.
   */
  private void writeDeviations(double[] deviations, double[] variances) {
    double[] spreads = pattern.spreads(table);
    int count = Math.min(SCALED_ROWS, rows.size());
    int[] sample =
        IntStream.range(0, count).map(k -> (int) ((long) k * rows.size() / count)).toArray();
    double[] ratios =
        work.inParallel(count, k -> relativeScale(rows.get(sample[k]))).stream()
            .mapToDouble(ratio -> ratio)
            .toArray();
    // Rows whose readings all agree have no scale, and leave only the bound.
    double scale = Vectors.mean(ratios);
    double noise = 1 / prior.readingPrecision();
    double bound = 1 + 1.0 / (table.columns() - gaps.length);
    double[] relative =
        atGaps(k -> Math.sqrt(scale > 0 ? Math.min(bound, scale * (variances[k] + noise)) : bound));
    for (int r = 0; r < rows.size(); r++) {
      put(deviations, rows.get(r), Vectors.scaled(relative, spreads[r]));
    }
  }

  /** Returns the field's scale over the variance of a row's readings, or NaN if that is 0. */
  private double relativeScale(int row) {
    double[] readings = table.row(row);
    double[] residuals = trend.residuals(readings, trend.fit(readings));
    double spread = Observed.deviation(readings);
    double scale = posterior.scale(residuals, posterior.mean(residuals, TOLERANCE));
    return spread > 0 ? scale / spread / spread : Double.NaN;
  }

  private double[] atGaps(IntToDoubleFunction value) {
    double[] values = new double[gaps.length];
    Arrays.setAll(values, value);
    return values;
  }

  private void put(double[] cells, int row, double[] atGaps) {
    for (int k = 0; k < gaps.length; k++) {
      cells[row * table.columns() + gaps[k]] = atGaps[k];
    }
  }
}
