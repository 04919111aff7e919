package org.gfrft.core.fill;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.algebra.Parallel;
import org.gfrft.core.algebra.Statistics;

/**
 * Learns a graph from readings: each sensor is joined to those that it correlates with most, and an
 * edge's weight is the correlation.
 *
 * <p>A large network is halved, along the difference of two random sensors, until the parts are
 * small, and only pairs within a part are compared. Several such random-projection trees find most
 * true neighbours in N log N time.
 */
public final class CorrelationGraph {
  /** As many as a pixel has, which keeps the graph sparse and mostly in one piece. */
  private static final int NEIGHBOURS = 8;

  // A sensor is compared with the others in its leaf of each tree: about a thousand in all.
  private static final int LEAF = 256;
  private static final int TREES = 4;

  /** So many rows fix a correlation to about 0.02. */
  private static final int MOST_ROWS = 4000;

  /** The number of shared readings at which a correlation is half believed. */
  private static final double PRIOR_SAMPLE_SIZE = 10;

  /** Each sensor's standard scores, with 0 in its gaps. */
  private final double[][] scores;

  private final long[][] read;

  private CorrelationGraph(Matrix table) {
    scores = new double[table.columns()][];
    read = new long[table.columns()][table.rows() / Long.SIZE + 1];
    for (int sensor = 0; sensor < scores.length; sensor++) {
      double[] own = table.column(sensor);
      double mean = Vectors.mean(own);
      double deviation = Observed.deviation(own);
      for (int t = 0; t < own.length; t++) {
        boolean known = !Double.isNaN(own[t]) && deviation > 0;
        own[t] = known ? (own[t] - mean) / deviation : 0;
        read[sensor][t / Long.SIZE] |= known ? 1L << (t % Long.SIZE) : 0;
      }
      scores[sensor] = own;
    }
  }

  /** Returns the graph of a table's columns, unless no two of them move together. */
  public static Optional<Graph> of(Matrix table, LinearAlgebra algebra) {
    int[] rows = Statistics.evenSample(IntStream.range(0, table.rows()).toArray(), MOST_ROWS);
    CorrelationGraph sensors = new CorrelationGraph(table.selectRows(rows));
    int size = table.columns();
    List<int[][]> trees = Parallel.map(algebra, size > LEAF ? TREES : 1, sensors::leaves);
    List<Graph.Edge> edges =
        Parallel.map(algebra, size, sensor -> sensors.strongest(sensor, trees)).stream()
            .flatMap(List::stream)
            .distinct()
            .toList();
    return edges.isEmpty() ? Optional.empty() : Optional.of(Graph.of(size, edges));
  }

  /** Returns the leaf of each sensor. */
  private int[][] leaves(int seed) {
    int[][] leaves = new int[scores.length][];
    split(IntStream.range(0, scores.length).toArray(), new SplittableRandom(seed), leaves);
    return leaves;
  }

  private void split(int[] part, SplittableRandom random, int[][] leaves) {
    if (part.length <= LEAF) {
      Arrays.stream(part).forEach(sensor -> leaves[sensor] = part);
      return;
    }
    double[] direction = scores[part[random.nextInt(part.length)]].clone();
    Vectors.addMultiple(direction, -1, scores[part[random.nextInt(part.length)]]);
    double[] along =
        Arrays.stream(part).mapToDouble(sensor -> Vectors.dot(direction, scores[sensor])).toArray();
    int[] sorted = Arrays.stream(Statistics.order(along)).map(k -> part[k]).toArray();
    split(Arrays.copyOf(sorted, part.length / 2), random, leaves);
    split(Arrays.copyOfRange(sorted, part.length / 2, part.length), random, leaves);
  }

  private List<Graph.Edge> strongest(int sensor, List<int[][]> trees) {
    return trees.stream()
        .flatMapToInt(leaves -> Arrays.stream(leaves[sensor]))
        .distinct()
        .filter(other -> other != sensor)
        .mapToObj(
            other ->
                new Graph.Edge(
                    Math.min(sensor, other), Math.max(sensor, other), correlation(sensor, other)))
        .filter(edge -> edge.weight() > 0)
        .sorted(Comparator.comparingDouble(edge -> -edge.weight()))
        .limit(NEIGHBOURS)
        .toList();
  }

  private double correlation(int one, int other) {
    int shared = 0;
    for (int word = 0; word < read[one].length; word++) {
      shared += Long.bitCount(read[one][word] & read[other][word]);
    }
    return Math.min(1, Vectors.dot(scores[one], scores[other]) / (shared + PRIOR_SAMPLE_SIZE));
  }
}
