package org.gfrft.core.fill.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.api.Vectors;

/** The parts of a graph that were never read, such as the clouds on a satellite image. */
public final class Holes {
  /** A copy takes at most this share of the hidden sensors, so that a check rests on several. */
  private static final double LARGEST_COPY = 1.0 / 16;

  private final int[][] neighbours;
  private final int[] hops;

  public Holes(Matrix series, Optional<Graph> graph) {
    int[] counts = Observed.counts(series.transpose());
    neighbours = neighbours(counts.length, graph.map(Graph::edges).orElse(List.of()));
    hops = Arrays.stream(counts).map(count -> count > 0 ? 0 : Integer.MAX_VALUE).toArray();
    Deque<Integer> queue = new ArrayDeque<>(read());
    while (!queue.isEmpty()) {
      int node = queue.remove();
      for (int next : neighbours[node]) {
        if (hops[next] == Integer.MAX_VALUE) {
          hops[next] = hops[node] + 1;
          queue.add(next);
        }
      }
    }
  }

  private static int[][] neighbours(int size, List<Graph.Edge> edges) {
    int[] degrees = new int[size];
    for (Graph.Edge edge : edges) {
      degrees[edge.source()]++;
      degrees[edge.target()]++;
    }
    int[][] neighbours = Arrays.stream(degrees).mapToObj(int[]::new).toArray(int[][]::new);
    for (Graph.Edge edge : edges) {
      neighbours[edge.source()][--degrees[edge.source()]] = edge.target();
      neighbours[edge.target()][--degrees[edge.target()]] = edge.source();
    }
    return neighbours;
  }

  /** Returns series whose only gaps are the sensors never read: the others get their means. */
  public static Matrix only(Matrix series) {
    double[] means =
        IntStream.range(0, series.rows()).mapToDouble(i -> Vectors.mean(series.row(i))).toArray();
    return Matrix.of(
        series.rows(),
        series.columns(),
        (i, t) -> Double.isNaN(series.get(i, t)) ? means[i] : series.get(i, t));
  }

  private List<Integer> read() {
    return IntStream.range(0, hops.length).filter(node -> hops[node] == 0).boxed().toList();
  }

  /**
   * Returns each node's hops to a read one: 0 if it was read, and the largest int if none leads
   * there.
   */
  public int[] hops() {
    return hops.clone();
  }

  /** Returns about so many read nodes, at most half of them, in balls as deep as the holes are. */
  public Set<Integer> copies(double wanted, Random random) {
    List<Integer> centres = new ArrayList<>(read());
    Collections.shuffle(centres, random);
    int[] depths =
        Arrays.stream(hops)
            .filter(h -> h > 0)
            .map(h -> h == Integer.MAX_VALUE ? 1 : h)
            .sorted()
            .toArray();
    int goal = (int) Math.min(Math.ceil(wanted), Math.floor(centres.size() / 2.0));
    Set<Integer> hidden = new LinkedHashSet<>();
    for (int k = 0; hidden.size() < goal; k++) {
      int depth = depths[(int) ((long) hidden.size() * depths.length / goal)];
      // Most of a ball's nodes lie near its rim, so its radius is twice the depth to imitate.
      hidden.addAll(
          ball(
              centres.get(k),
              2 * (depth - 1),
              Math.min(goal - hidden.size(), LARGEST_COPY * goal)));
    }
    return hidden;
  }

  /** Returns up to so many of the read nodes within some hops of a centre, the nearest first. */
  private List<Integer> ball(int centre, int radius, double most) {
    Map<Integer, Integer> distances = new HashMap<>(Map.of(centre, 0));
    List<Integer> ball = new ArrayList<>(List.of(centre));
    for (int head = 0; head < ball.size(); head++) {
      int distance = distances.getOrDefault(ball.get(head), radius);
      for (int next : neighbours[ball.get(head)]) {
        if (distance < radius
            && ball.size() + 1 <= most
            && hops[next] == 0
            && distances.putIfAbsent(next, distance + 1) == null) {
          ball.add(next);
        }
      }
    }
    return ball;
  }
}
