package org.gfrft.fillers.kriging;

import java.util.Arrays;
import org.gfrft.api.Graph;
import org.gfrft.api.Vectors;

/**
 * A graph's Laplacian L = D − W in compressed rows. Each edge is listed at both of its ends: those
 * of node i are the entries from starts[i] up to starts[i + 1].
 */
@SuppressWarnings("ArrayRecordComponent")
record SparseLaplacian(int[] starts, int[] neighbours, double[] weights, double[] degrees) {
  /** An edge's new weight, which must not depend on the order of its ends. */
  interface Reweighting {
    double weight(int node, int neighbour, double weight);
  }

  static SparseLaplacian of(int[] starts, int[] neighbours, double[] weights) {
    double[] degrees = new double[starts.length - 1];
    for (int node = 0; node < degrees.length; node++) {
      for (int entry = starts[node]; entry < starts[node + 1]; entry++) {
        degrees[node] += weights[entry];
      }
    }
    return new SparseLaplacian(starts, neighbours, weights, degrees);
  }

  /** Returns a graph's Laplacian, scaled to a mean degree of 1. */
  static SparseLaplacian of(Graph graph) {
    int[] starts = new int[graph.size() + 1];
    for (Graph.Edge edge : graph.edges()) {
      starts[edge.source() + 1]++;
      starts[edge.target() + 1]++;
    }
    for (int node = 0; node < graph.size(); node++) {
      starts[node + 1] += starts[node];
    }
    int[] next = starts.clone();
    int[] neighbours = new int[2 * graph.edges().size()];
    double[] weights = new double[neighbours.length];
    for (Graph.Edge edge : graph.edges()) {
      neighbours[next[edge.source()]] = edge.target();
      weights[next[edge.source()]++] = edge.weight();
      neighbours[next[edge.target()]] = edge.source();
      weights[next[edge.target()]++] = edge.weight();
    }
    return of(starts, neighbours, weights).normalised();
  }

  /** Returns the Laplacian with other weights, scaled to a mean degree of 1. */
  SparseLaplacian reweighted(Reweighting reweighting) {
    double[] changed = new double[weights.length];
    for (int node = 0; node < size(); node++) {
      for (int entry = starts[node]; entry < starts[node + 1]; entry++) {
        changed[entry] = reweighting.weight(node, neighbours[entry], weights[entry]);
      }
    }
    return of(starts, neighbours, changed).normalised();
  }

  private SparseLaplacian normalised() {
    double mean = Vectors.mean(degrees);
    return of(starts, neighbours, Arrays.stream(weights).map(weight -> weight / mean).toArray());
  }

  int size() {
    return degrees.length;
  }

  /** Returns (Wx)ᵢ. */
  double neighbourSum(int node, double[] x) {
    double sum = 0;
    for (int entry = starts[node], end = starts[node + 1]; entry < end; entry++) {
      sum += weights[entry] * x[neighbours[entry]];
    }
    return sum;
  }

  /** Returns (Lx)ᵢ. */
  double times(int node, double[] x) {
    return degrees[node] * x[node] - neighbourSum(node, x);
  }
}
