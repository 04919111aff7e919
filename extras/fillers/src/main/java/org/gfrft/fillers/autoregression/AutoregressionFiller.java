package org.gfrft.fillers.autoregression;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.api.spi.StorableFiller;
import org.gfrft.api.spi.StoredArrays;

/**
 * A sparse vector autoregression: each sensor follows its own past and its peers.
 *
 * <p>How sensors relate drifts over a long table, with the seasons and as instruments age. So such
 * a table is also fitted stretch by stretch, and those estimates are averaged with the whole's.
 */
public final class AutoregressionFiller implements StorableFiller {
  // A stretch has ten readings for each coefficient, and is fitted with a margin to either side so
  // that the gaps at its ends are seen whole. With fewer stretches, the whole is local enough.
  private static final int STRETCH = 600;
  private static final int MARGIN = 200;
  private static final int FEWEST_STRETCHES = 4;

  /** The weight of a stretch's estimates for a sensor that was read all through it. */
  private static final double LOCAL_WEIGHT = 0.45;

  // Draws for the variances, in each of two passes. Each costs a solve, so small tables afford
  // more.
  private static final int FEWEST_DRAWS = 2;
  private static final int MOST_DRAWS = 16;
  private static final int DRAWN_CELLS = 500_000;

  // Each sensor costs a regression, which a large map of few rows cannot repay.
  private static final int FEW_ROWS = 24;
  private static final int MANY_SENSORS = 20_000;

  @Override
  public String name() {
    return "autoregression";
  }

  @Override
  public String description() {
    return "Each sensor follows its own past, and the past and present of those that move with it";
  }

  @Override
  public Optional<String> objection(Request request) {
    if (request.table().rows() < FEW_ROWS && request.table().columns() > MANY_SENSORS) {
      return Optional.of("there are too few rows for so many sensors");
    }
    return Observed.hasPartlyReadSensor(request.table())
        ? Optional.empty()
        : Optional.of("no sensor has both readings and gaps");
  }

  @Override
  public Estimates fill(Request request) {
    SpaceTimeModel model = SpaceTimeModel.of(request);
    request.progress(0.2);
    SpaceTimeModel.Solution whole =
        model.solve(
            Math.max(
                FEWEST_DRAWS,
                Math.min(
                    MOST_DRAWS, DRAWN_CELLS / request.table().rows() / request.table().columns())));
    int steps = request.table().rows();
    if (!request.isSeries() || steps < FEWEST_STRETCHES * STRETCH) {
      return whole.estimates();
    }
    request.progress(0.6);
    int count = steps / STRETCH;
    double[][] rows =
        request.inParallel(count, k -> refined(request.table(), model, whole, k, count)).stream()
            .flatMap(List::stream)
            .toArray(double[][]::new);
    return new Estimates(Matrix.ofRows(rows), whole.estimates().deviations());
  }

  /** Returns the rows of one of so many stretches. */
  private static List<double[]> refined(
      Matrix table, SpaceTimeModel model, SpaceTimeModel.Solution whole, int index, int count) {
    int from = (int) ((long) table.rows() * index / count);
    int to = (int) ((long) table.rows() * (index + 1) / count);
    int start = Math.max(0, from - MARGIN);
    int end = Math.min(table.rows(), to + MARGIN);
    Matrix part = table.selectRows(IntStream.range(start, end).toArray());
    List<double[]> rows =
        IntStream.range(from, to).mapToObj(whole.estimates().values()::row).toList();
    if (!Observed.hasPartlyReadSensor(part)) {
      return rows;
    }
    Matrix local = model.local(whole, start, end, index);
    int[] readings = Observed.counts(part);
    for (int row = from; row < to; row++) {
      double[] values = rows.get(row - from);
      for (int i = 0; i < values.length; i++) {
        double weight = LOCAL_WEIGHT * Math.min(1, 2.0 * readings[i] / part.rows());
        values[i] += weight > 0 ? weight * (local.get(row - start, i) - values[i]) : 0;
      }
    }
    return rows;
  }

  @Override
  public Map<String, Matrix> learn(Request request) {
    return SpaceTimeModel.of(request).stored().arrays();
  }

  @Override
  public Restored restore(Map<String, Matrix> arrays, int sensors) {
    return StoredAutoregression.restore(new StoredArrays(arrays), sensors);
  }
}
