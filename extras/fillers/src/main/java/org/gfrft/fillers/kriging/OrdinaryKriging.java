package org.gfrft.fillers.kriging;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.Filler;
import org.gfrft.api.spi.StoredArrays;
import org.gfrft.fillers.algebra.Cholesky;

/**
 * Ordinary kriging from each gap's nearest readings, as in geostatistics. Its cost grows in
 * proportion to the number of gaps.
 *
 * @param points each node's position, stretched so that the correlation's range is 1 all round
 * @param scale the field's variance over that of a row's readings
 */
@SuppressWarnings("ArrayRecordComponent")
record OrdinaryKriging(double[][] points, Matern correlation, double scale) implements RowModel {
  /** The name of an array that only this model has. */
  static final String POINTS = "points";

  /** Nearer readings screen off the rest, and so few let the field's mean vary over the map. */
  private static final int NEIGHBOURS = 20;

  /**
   * Readings huddle if the nearest is this share as far as the furthest. Among scattered stations
   * it is a fifth as far, and at a single missing pixel under a half.
   */
  private static final double HUDDLED = 0.55;

  /** So many gaps tell what most are like. */
  private static final int JUDGED_GAPS = 500;

  /** Among fewer readings, the neighbours are a fair part of all, and reach round any hole. */
  private static final int MANY_READINGS = 20 * NEIGHBOURS;

  /** The weights of some nodes' readings, and the error's variance over the field's. */
  @SuppressWarnings("ArrayRecordComponent")
  record Prediction(int[] nodes, double[] weights, double variance) {
    double of(IntToDoubleFunction readings) {
      // Counting from one reading keeps equal readings exact.
      double origin = readings.applyAsDouble(nodes[0]);
      double offset = 0;
      for (int k = 0; k < nodes.length; k++) {
        offset += weights[k] * (readings.applyAsDouble(nodes[k]) - origin);
      }
      return origin + offset;
    }
  }

  /** Returns the prediction of each of some nodes from those that are read. */
  List<Prediction> predictions(BitSet read, int[] nodes, Filler.Rows work) {
    NearestPoints nearest = new NearestPoints(points, read);
    return work.inParallel(
        nodes.length,
        k -> prediction(points[nodes[k]], nearest.around(points[nodes[k]], NEIGHBOURS)));
  }

  /**
   * Returns whether a third of the gaps lie in holes, such as clouds, that are wide beside the
   * spacing of the readings. A gap's nearest readings then huddle on one stretch of the rim.
   */
  boolean facesWideHoles(GapPattern pattern) {
    NearestPoints nearest = new NearestPoints(points, pattern.read());
    int[] gaps = pattern.gaps(points.length);
    int stride = 1 + gaps.length / JUDGED_GAPS;
    int votes = 0;
    for (int k = 0; k < gaps.length; k += stride) {
      double[] place = points[gaps[k]];
      DoubleSummaryStatistics distances =
          Arrays.stream(nearest.around(place, NEIGHBOURS))
              .mapToDouble(node -> Math.sqrt(NearestPoints.squaredDistance(place, points[node])))
              .summaryStatistics();
      votes += distances.getMin() > HUDDLED * distances.getMax() ? 2 : -1;
    }
    return votes > 0 && pattern.read().cardinality() > MANY_READINGS;
  }

  /** The weights are those of simple kriging, plus what it takes to make them add up to 1. */
  private Prediction prediction(double[] place, int[] nodes) {
    Cholesky among = correlation.among(points, nodes);
    double[] across =
        Arrays.stream(nodes)
            .mapToDouble(node -> correlation.between(place, points[node]))
            .toArray();
    double[] ones = Matern.filled(nodes.length, 1);
    double[] weights = among.solve(across);
    double[] ofMean = among.solve(ones);
    double missing = 1 - Vectors.dot(weights, ones);
    double multiplier = missing / Vectors.dot(ofMean, ones);
    double variance =
        1 + correlation.nugget() - Vectors.dot(weights, across) + missing * multiplier;
    Vectors.addMultiple(weights, multiplier, ofMean);
    return new Prediction(nodes, weights, Math.max(0, variance));
  }

  @Override
  public Estimates fill(Matrix table, Filler.Rows work, boolean needsDeviations, long seed) {
    int width = table.columns();
    double[] values = Matern.filled(table.rows() * width, Double.NaN);
    double[] deviations = values.clone();
    for (GapPattern pattern : GapPattern.withGaps(table)) {
      int[] gaps = pattern.gaps(width);
      List<Prediction> predictions = predictions(pattern.read(), gaps, work);
      double[] spreads = pattern.spreads(table);
      for (int r = 0; r < spreads.length; r++) {
        int row = pattern.rows().get(r);
        for (int k = 0; k < gaps.length; k++) {
          values[row * width + gaps[k]] = predictions.get(k).of(node -> table.get(row, node));
          deviations[row * width + gaps[k]] =
              spreads[r] * Math.sqrt(scale * predictions.get(k).variance);
        }
      }
    }
    return new Estimates(
        Matrix.wrap(table.rows(), width, values), Matrix.wrap(table.rows(), width, deviations));
  }

  @Override
  public Map<String, Matrix> arrays() {
    return Map.of(
        POINTS,
        Matrix.ofRows(points).transpose(),
        "correlation",
        Matrix.ofRows(new double[] {correlation.smoothness(), correlation.nugget(), scale}));
  }

  static OrdinaryKriging restore(StoredArrays stored, int sensors) {
    Matrix axes = stored.get(POINTS, sensors);
    double[] numbers = stored.get("correlation", 1, 3).row(0);
    if (axes.rows() == 0
        || numbers[0] < 0
        || numbers[0] > Matern.SMOOTHEST
        || numbers[1] <= 0
        || numbers[2] < 0) {
      throw new BadInputException("array 'points' is empty, or 'correlation' is out of range");
    }
    return new OrdinaryKriging(
        IntStream.range(0, sensors).mapToObj(axes::column).toArray(double[][]::new),
        new Matern((int) numbers[0], numbers[1]),
        numbers[2]);
  }
}
