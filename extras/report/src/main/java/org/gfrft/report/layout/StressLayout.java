package org.gfrft.report.layout;

import java.util.Arrays;
import java.util.Random;
import org.gfrft.api.Neighbours;

/**
 * Draws a connected graph so that distances on the page follow hops. It majorises the stress of
 * each node against its neighbours and the pivots, so a sweep is linear in the graph's size.
 */
final class StressLayout {
  private static final int SWEEPS = 60;

  private final Neighbours graph;
  private final Pivots pivots;
  private final double[] x;
  private final double[] y;

  private StressLayout(Neighbours graph) {
    this.graph = graph;
    pivots = new Pivots(graph);
    PivotScaling scaling = new PivotScaling(pivots);
    double[] first = scaling.axis(new double[graph.size()]);
    int reach = Arrays.stream(pivots.hops(0)).max().orElseThrow();
    double scale = reach * Math.sqrt(graph.size()) / 4;
    // Nodes with the same neighbours start at one point, and would never part without jitter.
    Random jitter = new Random(0);
    x = Arrays.stream(first).map(v -> v * scale + 0.1 * jitter.nextDouble()).toArray();
    y =
        Arrays.stream(scaling.axis(first))
            .map(v -> v * scale + 0.1 * jitter.nextDouble())
            .toArray();
  }

  /** Returns positions at which an edge is about 1 long. */
  static MapPoints of(Neighbours graph) {
    if (graph.size() <= 2) {
      return new MapPoints(
          Arrays.copyOf(new double[] {0, 1}, graph.size()), new double[graph.size()]);
    }
    StressLayout layout = new StressLayout(graph);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int node = 0; node < graph.size(); node++) {
        layout.move(node);
      }
    }
    return new MapPoints(layout.x, layout.y);
  }

  private void move(int node) {
    WeightedMean mean = new WeightedMean(node);
    for (int link = graph.start(node); link < graph.end(node); link++) {
      mean.add(graph.target(link), 1, 1);
    }
    double nodesPerPivot = (double) graph.size() / pivots.count();
    for (int pivot = 0; pivot < pivots.count(); pivot++) {
      double hops = pivots.hops(pivot)[node];
      if (hops > 1) {
        mean.add(pivots.node(pivot), hops, nodesPerPivot / (hops * hops));
      }
    }
    x[node] = mean.sumX / mean.total;
    y[node] = mean.sumY / mean.total;
  }

  /** Each other node asks for the nearest point that is at the right distance from it. */
  private final class WeightedMean {
    private final int node;
    private double sumX;
    private double sumY;
    private double total;

    WeightedMean(int node) {
      this.node = node;
    }

    void add(int other, double distance, double weight) {
      double dx = x[node] - x[other];
      double dy = y[node] - y[other];
      double stretch = distance / Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
      sumX += weight * (x[other] + stretch * dx);
      sumY += weight * (y[other] + stretch * dy);
      total += weight;
    }
  }
}
