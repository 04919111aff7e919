package org.gfrft.core.fill.stored;

import java.util.ArrayList;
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
import org.gfrft.core.fill.FillJob;
import org.gfrft.core.fill.FillRequest;
import org.gfrft.core.fill.FillerEstimator;
import org.gfrft.core.fill.sensor.Angles;
import org.gfrft.core.fill.sensor.ValueRange;

/** A filler with what it learned. For angles it has learned twice: the cosines and the sines. */
final class LearnedFiller {
  private final Configured<Filler> filler;
  private final ValueRange quantity;
  private final List<Map<String, Matrix>> arrays;
  private final List<Restored> restored;
  private final int context;

  private LearnedFiller(
      Configured<Filler> filler,
      ValueRange quantity,
      List<Map<String, Matrix>> arrays,
      int sensors) {
    this.filler = filler;
    this.quantity = quantity;
    this.arrays = arrays;
    restored =
        arrays.stream()
            .map(own -> filler.call(() -> storable(filler).restore(own, sensors)))
            .toList();
    context = filler.call(() -> restored.stream().mapToInt(Restored::context).reduce(0, Math::max));
  }

  private static StorableFiller storable(Configured<Filler> filler) {
    if (filler.plugin() instanceof StorableFiller storable) {
      return storable;
    }
    throw new BadInputException("it cannot be stored");
  }

  static LearnedFiller learn(Configured<Filler> filler, Matrix series, FillJob job) {
    ValueRange quantity = job.goal().quantity();
    List<Map<String, Matrix>> arrays =
        Angles.tables(series.transpose(), quantity).stream()
            .map(table -> new FillRequest(table, job, filler, done -> {}))
            .map(request -> filler.call(() -> checked(storable(filler).learn(request))))
            .toList();
    return new LearnedFiller(filler, quantity, arrays, series.rows());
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
      Configured<Filler> filler, ValueRange quantity, Map<String, Matrix> arrays, int sensors) {
    return new LearnedFiller(
        filler,
        quantity,
        prefixes(quantity).stream().map(prefix -> Prefixes.under(prefix, arrays)).toList(),
        sensors);
  }

  private static List<String> prefixes(ValueRange quantity) {
    return quantity.isAngle() ? List.of("cos.", "sin.") : List.of("");
  }

  Map<String, Matrix> arrays() {
    Map<String, Matrix> all = new TreeMap<>();
    for (int k = 0; k < arrays.size(); k++) {
      all.putAll(Prefixes.prefixed(prefixes(quantity).get(k), arrays.get(k)));
    }
    return all;
  }

  String name() {
    return filler.plugin().name();
  }

  int context() {
    return context;
  }

  /** Estimates the wanted steps from no more context than this filler can use. */
  Estimates fill(Stretch stretch) {
    Matrix series = stretch.series();
    int start = Math.max(0, stretch.from() - context);
    int end = (int) Math.min(series.columns(), (long) stretch.to() + context);
    OptionalLong firstRow = stretch.firstStep().stream().map(first -> first + start).findAny();
    List<Matrix> tables =
        Angles.tables(
            series.selectColumns(IntStream.range(start, end).toArray()).transpose(), quantity);
    List<Estimates> parts = new ArrayList<>();
    for (int k = 0; k < tables.size(); k++) {
      Restored own = restored.get(k);
      FeedWindow window = new FeedWindow(tables.get(k), firstRow, stretch.effort(), filler.label());
      parts.add(
          filler.call(() -> FillerEstimator.asSeries(window.estimatesBy(own), window.table())));
    }
    Estimates joined = Angles.join(parts, quantity);
    return end - start == series.columns()
        ? joined
        : new Estimates(
            padded(joined.values(), start, series.columns()),
            padded(joined.deviations(), start, series.columns()));
  }

  private static Matrix padded(Matrix part, int start, int steps) {
    double[] all = new double[part.rows() * steps];
    for (int sensor = 0; sensor < part.rows(); sensor++) {
      System.arraycopy(part.row(sensor), 0, all, sensor * steps + start, part.columns());
    }
    return Matrix.wrap(part.rows(), steps, all);
  }

  private record FeedWindow(Matrix table, OptionalLong firstRow, Effort effort, String label)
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
      return effort.deviations();
    }

    @Override
    public LinearAlgebra algebra() {
      return effort.algebra();
    }

    @Override
    public void note(String text) {
      effort.notes().accept(label + ": " + text);
    }

    @Override
    public <T> List<T> inParallel(int count, IntFunction<T> job) {
      return Parallel.map(effort.algebra(), count, job);
    }
  }
}
