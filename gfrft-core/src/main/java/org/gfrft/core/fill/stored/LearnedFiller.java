package org.gfrft.core.fill.stored;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.Filler;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.api.spi.StorableFiller;
import org.gfrft.api.spi.StorableFiller.Restored;
import org.gfrft.core.algebra.Parallel;
import org.gfrft.core.context.Configured;
import org.gfrft.core.fill.Encoding;
import org.gfrft.core.fill.Estimator;
import org.gfrft.core.fill.EstimatorOptions;
import org.gfrft.core.fill.FillJob;
import org.gfrft.core.fill.FillRequest;
import org.gfrft.core.fill.Stretch;
import org.gfrft.core.fill.sensor.Counters;
import org.gfrft.core.fill.sensor.Sensors;

/** A filler with what it learned. For angles it has learned twice: the cosines and the sines. */
final class LearnedFiller implements Estimator.Learned {
  /** A counter has no level but its last reading's, so that is looked for this far back. */
  private static final int COUNTER_CONTEXT = 256;

  private final Configured<Filler> filler;
  private final Sensors sensors;
  private final List<Map<String, Matrix>> arrays;
  private final List<Restored> restored;
  private final int context;

  private LearnedFiller(
      Configured<Filler> filler, Sensors sensors, List<Map<String, Matrix>> arrays) {
    this.filler = filler;
    this.sensors = sensors;
    this.arrays = arrays;
    restored =
        arrays.stream()
            .map(own -> filler.call(() -> storable(filler).restore(own, sensors.size())))
            .toList();
    int least = Counters.any(sensors) ? COUNTER_CONTEXT : 0;
    context =
        filler.call(() -> restored.stream().mapToInt(Restored::context).reduce(least, Math::max));
  }

  private static StorableFiller storable(Configured<Filler> filler) {
    if (filler.plugin() instanceof StorableFiller storable) {
      return storable;
    }
    throw new BadInputException("it cannot be stored");
  }

  static LearnedFiller learn(Configured<Filler> filler, Matrix series, FillJob job) {

    List<Map<String, Matrix>> arrays =
        new Encoding(filler, job.sensors())
            .tables(series).stream()
                .map(table -> new FillRequest(table, job, filler, done -> {}))
                .map(request -> filler.call(() -> checked(storable(filler).learn(request))))
                .toList();
    return new LearnedFiller(filler, job.sensors(), arrays);
  }

  private static Map<String, Matrix> checked(Map<String, Matrix> arrays) {
    arrays.forEach(
        (name, array) -> {
          if (!name.matches("[a-z0-9_]+") || !array.isFinite()) {
            throw new IllegalStateException(
                "array '" + name + "' has a bad name, or an entry that is not finite");
          }
        });
    return Map.copyOf(arrays);
  }

  static LearnedFiller restore(
      Configured<Filler> filler, Sensors sensors, Map<String, Matrix> arrays) {
    return new LearnedFiller(
        filler,
        sensors,
        prefixes(sensors).stream().map(prefix -> Prefixes.under(prefix, arrays)).toList());
  }

  private static List<String> prefixes(Sensors sensors) {
    return sensors.quantity().isAngle() ? List.of("cos.", "sin.") : List.of("");
  }

  @Override
  public Map<String, Matrix> arrays() {
    Map<String, Matrix> all = new TreeMap<>();
    for (int k = 0; k < arrays.size(); k++) {
      all.putAll(Prefixes.prefixed(prefixes(sensors).get(k), arrays.get(k)));
    }
    return all;
  }

  @Override
  public int context() {
    return context;
  }

  /** Estimates the wanted steps from no more context than this filler can use. */
  @Override
  public Estimates estimate(Stretch stretch) {
    Matrix series = stretch.series();
    int[] wanted = stretch.wanted();

    int start = Math.max(0, wanted[0] - context);
    int end = (int) Math.min(series.columns(), 1L + wanted[wanted.length - 1] + context);
    OptionalLong firstRow = stretch.firstStep().stream().map(first -> first + start).findAny();
    // A counter's estimate adds up all increments since its last reading.
    int firstWanted = Counters.any(sensors) ? 0 : wanted[0] - start;
    boolean whole = end - start == series.columns();
    Estimates estimates =
        new Encoding(filler, sensors)
            .estimate(
                whole ? series : series.selectColumns(IntStream.range(start, end).toArray()),
                Arrays.copyOfRange(stretch.times(), start, end),
                (k, table) ->
                    new FeedWindow(table, firstRow, firstWanted, stretch.options(), filler.label())
                        .estimatesBy(restored.get(k)));
    return whole
        ? estimates
        : new Estimates(
            padded(estimates.values(), start, series.columns()),
            padded(estimates.deviations(), start, series.columns()));
  }

  private static Matrix padded(Matrix part, int start, int steps) {
    double[] all = new double[part.rows() * steps];
    for (int sensor = 0; sensor < part.rows(); sensor++) {
      System.arraycopy(part.row(sensor), 0, all, sensor * steps + start, part.columns());
    }
    return Matrix.wrap(part.rows(), steps, all);
  }

  private record FeedWindow(
      Matrix table, OptionalLong firstRow, int firstWanted, EstimatorOptions options, String label)
      implements StorableFiller.Window {
    /** Deviations that nobody asked for may hold anything. */
    Estimates estimatesBy(Restored filler) {
      Estimates estimates = filler.fill(this);
      return needsDeviations()
          ? estimates
          : new Estimates(
              estimates.values(),
              Matrix.wrap(
                  table.rows(), table.columns(), new double[table.rows() * table.columns()]));
    }

    @Override
    public boolean needsDeviations() {
      return options.deviations();
    }

    @Override
    public LinearAlgebra algebra() {
      return options.algebra();
    }

    @Override
    public void note(String text) {
      options.notes().accept(label + ": " + text);
    }

    @Override
    public <T> List<T> inParallel(int count, IntFunction<T> job) {
      return Parallel.map(options.algebra(), count, job);
    }
  }
}
