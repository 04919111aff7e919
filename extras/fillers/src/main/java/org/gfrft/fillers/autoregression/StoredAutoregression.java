package org.gfrft.fillers.autoregression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.StorableFiller;
import org.gfrft.api.spi.StorableFiller.Window;
import org.gfrft.api.spi.StoredArrays;
import org.gfrft.fillers.algebra.LastRows;

/** Fitted equations for both directions of time, which smooth any window of later rows. */
final class StoredAutoregression implements StorableFiller.Restored {
  /** The longest memory has faded to a tenth after so many rows. */
  private static final int CONTEXT = 48;

  /** A few wanted rows cannot share the cost of all that, and lose under 1% with so many. */
  private static final int SHORT_CONTEXT = 16;

  private final Warps warps;
  private final List<Equation> forward;
  private final List<Equation> backward;
  private final boolean isSeries;

  StoredAutoregression(
      Warps warps, List<Equation> forward, List<Equation> backward, boolean isSeries) {
    this.warps = warps;
    this.forward = forward;
    this.backward = backward;
    this.isSeries = isSeries;
  }

  @Override
  public int context() {
    return isSeries ? CONTEXT : 0;
  }

  @Override
  public Estimates fill(Window window) {
    Matrix table = window.table();
    int first = window.firstWanted();
    int skipped = table.rows() - first < CONTEXT ? Math.max(0, first - SHORT_CONTEXT) : 0;
    Matrix series = shortened(table, skipped);
    Scores lines = warps.scores(series, isSeries);
    // Interpolated gaps would pass for rough spells, so volatility is measured on a first solve.
    Scores start =
        new Smoother(forward, Volatility.none(forward, lines.steps()), lines, window).guess();
    List<Posterior> passes =
        window.inParallel(
            2,
            k ->
                k == 0
                    ? smooth(forward, start, window)
                    : smooth(backward, start.reversed(), window).reversed());
    return LastRows.padded(
        warps.readings(series, passes.get(0).averagedWith(passes.get(1))), table.rows());
  }

  /** Returns the series from a row on. A sensor not read since has its last reading in that row. */
  private static Matrix shortened(Matrix table, int first) {
    double[][] series = new double[table.columns()][];
    for (int i = 0; i < series.length; i++) {
      double[] all = table.column(i);
      series[i] = Arrays.copyOfRange(all, first, all.length);
      int last = all.length - 1;
      while (last > 0 && Double.isNaN(all[last])) {
        last--;
      }
      series[i][0] = all[Math.min(first, last)];
    }
    return Matrix.ofRows(series);
  }

  private Posterior smooth(List<Equation> equations, Scores start, Window window) {
    Smoother smoother =
        new Smoother(equations, Volatility.precisions(equations, start, isSeries), start, window);
    return new Posterior(smoother.windowMean().values, smoother.roughVariance());
  }

  /**
   * Returns "knots", rows of (sensor, reading, score); "is_series"; and for each direction
   * "_equations", a row of (intercept, variance) for each sensor, and "_terms", rows of (sensor,
   * source, memory, coefficient).
   */
  Map<String, Matrix> arrays() {
    List<double[]> knots = new ArrayList<>();
    for (int i = 0; i < forward.size(); i++) {
      int sensor = i;
      warps
          .bySensor()
          .get(i)
          .ifPresent(
              warp ->
                  warp.knots().forEach(knot -> knots.add(new double[] {sensor, knot[0], knot[1]})));
    }
    return Map.of(
        "knots", matrix(knots.stream(), 3),
        "is_series", Matrix.ofRows(new double[] {isSeries ? 1 : 0}),
        "forward_equations", constants(forward),
        "forward_terms", terms(forward),
        "backward_equations", constants(backward),
        "backward_terms", terms(backward));
  }

  private static Matrix constants(List<Equation> equations) {
    return matrix(equations.stream().map(one -> new double[] {one.intercept(), one.variance()}), 2);
  }

  private static Matrix terms(List<Equation> equations) {
    return matrix(
        equations.stream()
            .flatMap(
                one ->
                    one.terms().stream()
                        .map(
                            term ->
                                new double[] {
                                  one.sensor(),
                                  term.source(),
                                  term.memory().index(),
                                  term.coefficient()
                                })),
        4);
  }

  private static Matrix matrix(Stream<double[]> rows, int columns) {
    double[] entries = rows.flatMapToDouble(Arrays::stream).toArray();
    return Matrix.wrap(entries.length / columns, columns, entries);
  }

  static StoredAutoregression restore(StoredArrays arrays, int sensors) {

    List<Optional<Warp>> warps =
        bySensor(arrays.get("knots", 3), sensors).stream()
            .map(own -> Optional.of(own).filter(knots -> !knots.isEmpty()).map(Warp::through))
            .toList();
    return new StoredAutoregression(
        new Warps(warps),
        equations(arrays, "forward", sensors),
        equations(arrays, "backward", sensors),
        arrays.get("is_series", 1, 1).get(0, 0) != 0);
  }

  private static List<Equation> equations(StoredArrays arrays, String direction, int sensors) {
    Matrix constants = arrays.get(direction + "_equations", sensors, 2);
    if (Arrays.stream(constants.column(1)).anyMatch(variance -> variance <= 0)) {
      throw new BadInputException("a variance is not above 0");
    }
    List<List<double[]>> terms = bySensor(arrays.get(direction + "_terms", 4), sensors);
    return IntStream.range(0, sensors)
        .mapToObj(
            i ->
                new Equation(
                    i,
                    constants.get(i, 0),
                    terms.get(i).stream()
                        .map(
                            row ->
                                new Equation.Term(
                                    index(row[0], sensors),
                                    Memory.ALL.get(index(row[1], Memory.ALL.size())),
                                    row[2]))
                        .toList(),
                    constants.get(i, 1)))
        .toList();
  }

  /** Groups rows by their first entry, which it takes off. */
  private static List<List<double[]>> bySensor(Matrix rows, int sensors) {
    List<List<double[]>> groups =
        Stream.<List<double[]>>generate(ArrayList::new).limit(sensors).toList();
    for (int row = 0; row < rows.rows(); row++) {
      groups
          .get(index(rows.get(row, 0), sensors))
          .add(Arrays.copyOfRange(rows.row(row), 1, rows.columns()));
    }
    return groups;
  }

  private static int index(double value, int count) {
    if (value < 0 || value >= count || value != Math.rint(value)) {
      throw new BadInputException(value + " is no index below " + count);
    }
    return (int) value;
  }
}
