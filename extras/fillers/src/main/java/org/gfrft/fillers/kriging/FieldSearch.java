package org.gfrft.fillers.kriging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.Filler;

/** Chooses a field by its absolute error on hidden readings, one parameter at a time. */
final class FieldSearch {
  // From a membrane to a stiff plate. Within a factor of two or four the error hardly changes.
  private static final List<Double> STIFFNESSES = List.of(0.0, 1.0, 2.0, 4.0, 8.0, 16.0, 64.0);

  /** A slower decay would act only beyond the hidden balls, where nothing tests it. */
  private static final List<Double> DECAYS = List.of(1e-6, 0.01, 0.1, 1.0);

  /** From exact readings to mostly noise. */
  private static final List<Double> NUGGETS = List.of(0.001, 0.1, 0.4, 1.5, 6.0, 25.0);

  // A choice lists an index into the graphs, the trends and the three lists above, in that order.
  private static final List<Integer> FIRST_CHOICE = List.of(0, 0, 3, 0, 0);

  /** The second round lets each parameter answer the others' moves. */
  private static final int ROUNDS = 2;

  /** A parameter is moved on while the error stays within this factor of the least. */
  private static final double PLATEAU = 1.002;

  // Errors need only be compared, so three digits and a few rows will do.
  private static final double TOLERANCE = 1e-3;
  private static final int MOST_ROWS = 12;

  /** A gain of so many standard errors is no chance. */
  private static final double CLEAR = 2;

  /** The number of nodes and edge ends, over all rows and folds, that one choice may cost. */
  private static final int BUDGET = 300_000;

  /** With fewer readings in a row, a trend or a grain that seems to help may be chance. */
  private static final int READINGS_FOR_GEOMETRY = 100;

  private final Filler.Request request;
  private final List<SparseLaplacian> graphs = new ArrayList<>();
  private final List<List<double[]>> trends = new ArrayList<>();
  private final List<Fold> folds = new ArrayList<>();
  private final Map<List<Integer>, Double> errors = new HashMap<>();

  private record Fold(BitSet kept, BitSet hidden, List<double[]> rows) {}

  FieldSearch(Graph graph, Optional<double[][]> positions, Matrix table, Filler.Request request) {
    this.request = request;
    SparseLaplacian plain = SparseLaplacian.normalised(graph.neighbours());
    graphs.add(plain);
    trends.add(List.of());
    int affordable = Math.max(1, BUDGET / (plain.size() + plain.links().linkCount()));
    Matrix sample = sample(table, affordable / TrialGaps.MOST_FOLDS);
    List<double[]> allRows = new ArrayList<>();
    int readings = Integer.MAX_VALUE;
    for (GapPattern pattern : GapPattern.of(sample)) {
      List<double[]> rows = pattern.rows().stream().map(sample::row).toList();
      allRows.addAll(rows);
      readings = Math.min(readings, pattern.read().cardinality());
      long seed = request.seed() + folds.size();
      for (BitSet hidden : TrialGaps.folds(plain.links(), pattern.read(), affordable, seed)) {
        BitSet kept = (BitSet) pattern.read().clone();
        kept.andNot(hidden);
        folds.add(new Fold(kept, hidden, rows));
      }
    }
    if (positions.isPresent() && readings >= READINGS_FOR_GEOMETRY) {
      Axes axes = Axes.of(positions.get());
      trends.add(axes.coordinates());
      axes.alongTheGrain(plain.links(), allRows, request.algebra()).ifPresent(graphs::add);
    }
  }

  /** Returns evenly spaced rows among those with readings. */
  private static Matrix sample(Matrix table, int affordable) {
    int[] rows =
        GapPattern.of(table).stream()
            .flatMap(pattern -> pattern.rows().stream())
            .mapToInt(row -> row)
            .sorted()
            .toArray();
    int count = Math.max(1, Math.min(rows.length, Math.min(MOST_ROWS, affordable)));
    return Matrix.of(
        count,
        table.columns(),
        (k, node) -> table.get(rows[(int) ((k + 0.5) * rows.length / count)], node));
  }

  FieldModel best() {
    int[] counts = {
      graphs.size(), trends.size(), STIFFNESSES.size(), DECAYS.size(), NUGGETS.size()
    };
    List<Integer> best = FIRST_CHOICE;
    for (int round = 0; round < ROUNDS; round++) {
      for (int parameter = 0; parameter < counts.length; parameter++) {
        best = bestAlong(best, parameter, counts[parameter]);
        request.progress((round * counts.length + parameter + 1.0) / (2 * ROUNDS * counts.length));
      }
    }
    return model(best);
  }

  private List<Integer> bestAlong(List<Integer> start, int parameter, int count) {
    List<Integer> best = start;
    for (int step : new int[] {1, -1}) {
      for (int index = start.get(parameter) + step; index >= 0 && index < count; index += step) {
        List<Integer> moved = new ArrayList<>(start);
        moved.set(parameter, index);
        if (error(moved) > PLATEAU * error(best)) {
          break;
        }
        best = error(moved) < error(best) ? moved : best;
      }
    }
    return best;
  }

  private FieldModel model(List<Integer> choice) {
    FieldPrior prior =
        new FieldPrior(
            graphs.get(choice.get(0)),
            STIFFNESSES.get(choice.get(2)),
            DECAYS.get(choice.get(3)),
            NUGGETS.get(choice.get(4)));
    return new FieldModel(prior, trends.get(choice.get(1)));
  }

  private double error(List<Integer> choice) {
    return errors.computeIfAbsent(choice, key -> Arrays.stream(errors(model(key))).sum());
  }

  /** Returns whether a field restores the hidden readings better than kriging, beyond chance. */
  boolean clearlyBeats(FieldModel field, OrdinaryKriging kriging) {
    double[] gains =
        folds.stream().map(fold -> errors(kriging, fold)).flatMapToDouble(Arrays::stream).toArray();
    Vectors.addMultiple(gains, -1, errors(field));
    return Vectors.mean(gains) > CLEAR * Observed.deviation(gains) / Math.sqrt(gains.length);
  }

  /** Returns the absolute errors at each hidden node of each fold, added up over the rows. */
  private double[] errors(FieldModel model) {
    return request.inParallel(folds.size(), k -> errors(model, folds.get(k))).stream()
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private double[] errors(FieldModel model, Fold fold) {
    FieldPosterior posterior = new FieldPosterior(model.prior(), fold.kept, request);
    Trend trend = model.trend(fold.kept);
    double[] sums = new double[fold.hidden.cardinality()];
    for (double[] row : fold.rows) {
      double[] level = trend.fit(row);
      double[] field = posterior.mean(trend.residuals(row, level), TOLERANCE);
      Vectors.addMultiple(
          sums,
          1,
          fold.hidden.stream().mapToDouble(i -> Math.abs(level[i] + field[i] - row[i])).toArray());
    }
    return sums;
  }

  private double[] errors(OrdinaryKriging kriging, Fold fold) {
    int[] hidden = fold.hidden.stream().toArray();
    List<OrdinaryKriging.Prediction> predictions = kriging.predictions(fold.kept, hidden, request);
    double[] sums = new double[hidden.length];
    for (double[] row : fold.rows) {
      Arrays.setAll(
          sums, k -> sums[k] + Math.abs(predictions.get(k).of(i -> row[i]) - row[hidden[k]]));
    }
    return sums;
  }
}
