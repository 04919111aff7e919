package org.gfrft.fillers.kriging;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.Filler;
import org.gfrft.api.spi.StorableFiller;
import org.gfrft.api.spi.StoredArrays;

/**
 * Lets a row model fill the sensors that have readings of their own in standard scores, so that
 * their levels and units do not matter. Only a sensor never read comes from plain readings.
 *
 * @param scales two rows, of each sensor's mean and deviation. A deviation is 0 for a constant
 *     sensor, and negative for one that has no scores.
 */
record StandardScores(RowModel model, Matrix scales) implements StorableFiller.Restored {
  private static final String SCALES = "scales";

  /** In a table of fewer rows, a sensor's own mean and deviation are mostly noise. */
  private static final int FEWEST_ROWS = 10;

  /** Fits a model: to the scores, unless the only gaps are sensors never read. */
  static StandardScores fit(Matrix table, Function<Matrix, RowModel> fit) {
    int[] counts = Observed.counts(table);
    double[][] scales = {new double[counts.length], Matern.filled(counts.length, -1)};
    for (int i = 0; i < counts.length && table.rows() >= FEWEST_ROWS; i++) {
      if (counts[i] > 0) {
        scales[0][i] = Vectors.mean(table.column(i));
        scales[1][i] = Observed.deviation(table.column(i));
      }
    }
    Matrix own = Matrix.ofRows(scales);
    boolean forScores =
        Arrays.stream(scales[1]).anyMatch(deviation -> deviation > 0)
            && (Observed.hasPartlyReadSensor(table)
                || Arrays.stream(counts).allMatch(count -> count > 0));
    return new StandardScores(fit.apply(forScores ? scores(table, own) : table), own);
  }

  private static Matrix scores(Matrix table, Matrix scales) {
    return Matrix.of(
        table.rows(),
        table.columns(),
        (t, i) ->
            scales.get(1, i) > 0
                ? (table.get(t, i) - scales.get(0, i)) / scales.get(1, i)
                : Double.NaN);
  }

  @Override
  public int context() {
    return 0;
  }

  @Override
  public Estimates fill(StorableFiller.Window window) {
    return fill(window, window.needsDeviations(), 0);
  }

  Estimates fill(Filler.Rows work, boolean needsDeviations, long seed) {
    Matrix table = work.table();
    int[] counts = Observed.counts(table);
    Map<Boolean, Estimates> byScored = new HashMap<>();
    IntStream.range(0, counts.length)
        .filter(i -> counts[i] < table.rows())
        .forEach(
            i ->
                byScored.computeIfAbsent(
                    scales.get(1, i) >= 0,
                    scored ->
                        model.fill(
                            scored ? scores(table, scales) : table, work, needsDeviations, seed)));
    Estimates none = new Estimates(table, table);
    Estimates plain = byScored.getOrDefault(false, none);
    Estimates scored = byScored.getOrDefault(true, none);
    return new Estimates(
        Matrix.of(
            table.rows(),
            counts.length,
            (t, i) ->
                scales.get(1, i) < 0
                    ? plain.values().get(t, i)
                    : scales.get(0, i) + scales.get(1, i) * scored.values().get(t, i)),
        Matrix.of(
            table.rows(),
            counts.length,
            (t, i) ->
                scales.get(1, i) < 0
                    ? plain.deviations().get(t, i)
                    : scales.get(1, i) * scored.deviations().get(t, i)));
  }

  Map<String, Matrix> arrays() {
    Map<String, Matrix> arrays = new HashMap<>(model.arrays());
    arrays.put(SCALES, scales);
    return arrays;
  }

  static StandardScores restore(StoredArrays stored, int sensors) {
    return new StandardScores(
        stored.arrays().containsKey(OrdinaryKriging.POINTS)
            ? OrdinaryKriging.restore(stored, sensors)
            : FieldModel.restore(stored, sensors),
        // Format 1 knew no scores.
        stored.arrays().containsKey(SCALES)
            ? stored.get(SCALES, 2, sensors)
            : Matrix.of(2, sensors, (row, i) -> -1));
  }
}
