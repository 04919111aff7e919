package org.gfrft.fillers.kriging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.Filler;
import org.gfrft.fillers.algebra.Cholesky;

/**
 * Fits a {@link Matern} correlation, its range and its anisotropy by restricted maximum likelihood.
 * A large map is judged by a few patches, so the cost does not grow with it.
 */
final class MaternFit {
  /** Fewer stations cannot show a range. */
  private static final int FEWEST_NODES = 10;

  // A patch holds several times the neighbours of one prediction, and is factored in a millisecond.
  private static final int PATCH_NODES = 128;
  private static final int MOST_PATCHES = 6;

  /** Rows follow one another closely, so more than these add little. */
  private static final int MOST_ROWS = 64;

  /**
   * With so many rows, each station's own mean is taken off first. It is one draw of the field,
   * which would else be counted once in every row.
   */
  private static final int ROWS_FOR_MEANS = 10;

  /** What one more parameter must gain in deviance, by Akaike's criterion. */
  private static final double PRICE = 2;

  // The parameters are the logarithms of the range, over a patch's radius, and of the nugget, and
  // two of anisotropy. Their bounds keep the covariance invertible, and one axis within about ten
  // times the other.
  private static final double[] START = {-1, -2, 0, 0};
  private static final double[] LOWEST = {-5, -12, -0.9, -0.9};
  private static final double[] HIGHEST = {3, 4, 0.9, 0.9};

  // The search halves its steps from the first size to the last, below which predictions stay.
  private static final double[] FIRST_STEPS = {1, 2, 0.4, 0.4};
  private static final int HALVINGS = 4;

  /** A step must gain this much deviance, so that the search does not wander along a ridge. */
  private static final double LEAST_GAIN = 1e-3;

  private final double[][] positions;
  private final List<Patch> patches = new ArrayList<>();
  private final double radius;
  private final Filler.Rows work;

  /** Nodes near one another, and their readings in the rows in which those differ. */
  private record Patch(List<double[]> positions, List<double[]> rows) {}

  /** The deviance of some parameters, and the field's variance over the rows' under them. */
  private record Fitted(int smoothness, List<Double> parameters, double deviance, double scale) {}

  private MaternFit(double[][] positions, GapPattern pattern, Matrix table, Filler.Rows work) {
    this.positions = positions;
    this.work = work;
    int count = Math.min(MOST_ROWS, pattern.rows().size());
    Matrix rows =
        table.selectRows(
            IntStream.range(0, count)
                .map(k -> pattern.rows().get((int) ((long) k * pattern.rows().size() / count)))
                .toArray());
    int[] read = pattern.read().stream().toArray();
    int wanted = Math.min(MOST_PATCHES, (read.length - 1) / PATCH_NODES + 1);
    NearestPoints nearest = new NearestPoints(positions, pattern.read());
    double squares = 0;
    for (int k = 0; k < wanted; k++) {
      double[] centre = positions[read[(int) ((k + 0.5) * read.length / wanted)]];
      int[] nodes = nearest.around(centre, PATCH_NODES);
      Patch patch = patch(nodes, rows.selectColumns(nodes));
      if (!patch.rows.isEmpty()) {
        patches.add(patch);
        squares +=
            patch.positions.stream()
                .mapToDouble(one -> NearestPoints.squaredDistance(one, centre))
                .average()
                .orElse(0);
      }
    }
    radius = Math.sqrt(squares / patches.size());
  }

  /** Returns the model of a table, unless its positions and readings cannot show one. */
  static Optional<OrdinaryKriging> of(double[][] positions, Matrix table, Filler.Rows work) {
    return GapPattern.commonest(table)
        .filter(pattern -> pattern.read().cardinality() >= FEWEST_NODES)
        .map(pattern -> new MaternFit(positions, pattern, table, work))
        .filter(fit -> fit.radius > 0)
        .map(MaternFit::best);
  }

  private Patch patch(int[] nodes, Matrix readings) {
    double[] means = new double[nodes.length];
    Arrays.setAll(
        means, k -> readings.rows() < ROWS_FOR_MEANS ? 0 : Vectors.mean(readings.column(k)));
    List<double[]> rows = new ArrayList<>();
    for (int r = 0; r < readings.rows(); r++) {
      double[] row = readings.row(r);
      double spread = Observed.deviation(row);
      Vectors.addMultiple(row, -1, means);
      Vectors.addMultiple(row, -Vectors.mean(row), Matern.filled(row.length, 1));
      if (spread > 0 && Vectors.squaredNorm(row) > 0) {
        rows.add(Vectors.scaled(row, 1 / spread));
      }
    }
    return new Patch(Arrays.stream(nodes).mapToObj(node -> positions[node]).toList(), rows);
  }

  /** The middle smoothness, alike in all directions, stands unless another is worth its price. */
  private OrdinaryKriging best() {
    List<Fitted> fits = work.inParallel(Matern.SMOOTHEST + 1, this::fit);
    Fitted best = fits.stream().min(Comparator.comparingDouble(Fitted::deviance)).orElseThrow();
    return new OrdinaryKriging(
        stretched(Arrays.asList(positions), best.parameters),
        new Matern(best.smoothness, Math.exp(best.parameters.get(1))),
        best.scale);
  }

  private Fitted fit(int smoothness) {
    Fitted round = search(evaluate(smoothness, Arrays.stream(START).boxed().toList()), 2);
    Fitted oval = positions[0].length > 1 ? search(round, START.length) : round;
    boolean directed = oval.deviance + 2 * PRICE < round.deviance;
    Fitted best = directed ? oval : round;
    double price = (directed ? 2 * PRICE : 0) + (smoothness == 1 ? 0 : PRICE);
    return new Fitted(smoothness, best.parameters, best.deviance + price, best.scale);
  }

  /** Moves the first so many parameters, one at a time. */
  private Fitted search(Fitted start, int count) {
    Fitted best = start;
    for (int halving = 0; halving < HALVINGS; halving++) {
      for (boolean moved = true; moved; ) {
        work.stopIfInterrupted();
        moved = false;
        for (int move = 0; move < 2 * count; move++) {
          int k = move / 2;
          double value =
              best.parameters.get(k)
                  + (move % 2 == 0 ? 1 : -1) * Math.scalb(FIRST_STEPS[k], -halving);
          List<Double> parameters = new ArrayList<>(best.parameters);
          parameters.set(k, value);
          Fitted tried =
              value < LOWEST[k] || value > HIGHEST[k]
                  ? best
                  : evaluate(best.smoothness, parameters);
          if (tried.deviance < best.deviance - LEAST_GAIN) {
            best = tried;
            moved = true;
          }
        }
      }
    }
    return best;
  }

  /** Each row has a mean and a variance of its own, and all rows together count as one. */
  private Fitted evaluate(int smoothness, List<Double> parameters) {
    Matern correlation = new Matern(smoothness, Math.exp(parameters.get(1)));
    double deviance = 0;
    double scale = 0;
    for (Patch patch : patches) {
      int size = patch.positions.size();
      Cholesky among =
          correlation.among(
              stretched(patch.positions, parameters), IntStream.range(0, size).toArray());
      double[] ones = among.whitened(Matern.filled(size, 1));
      double weight = Vectors.squaredNorm(ones);
      deviance += among.logDeterminant() + Math.log(weight);
      for (double[] row : patch.rows) {
        double[] rest = among.whitened(row);
        Vectors.addMultiple(rest, -Vectors.dot(rest, ones) / weight, ones);
        double variance = Vectors.squaredNorm(rest) / (size - 1);
        deviance += (size - 1) * Math.log(variance) / patch.rows.size();
        scale += variance / patch.rows.size() / patches.size();
      }
    }
    return new Fitted(smoothness, parameters, deviance, scale);
  }

  /** Divides by the range, and multiplies the last two axes by exp([[a, b], [b, −a]]). */
  private double[][] stretched(List<double[]> points, List<Double> parameters) {
    double a = parameters.get(2);
    double b = parameters.get(3);
    double size = Math.hypot(a, b);
    double cosh = Math.cosh(size);
    double sinh = Math.sinh(size) / size;
    double factor = Math.exp(-parameters.get(0)) / radius;
    double[][] stretched =
        points.stream().map(point -> Vectors.scaled(point, factor)).toArray(double[][]::new);
    for (int k = 0; k < stretched.length && size > 0; k++) {
      double[] point = stretched[k];
      double x = point[point.length - 1];
      double y = point[point.length - 2];
      point[point.length - 1] = cosh * x + sinh * (a * x + b * y);
      point[point.length - 2] = cosh * y + sinh * (b * x - a * y);
    }
    return stretched;
  }
}
