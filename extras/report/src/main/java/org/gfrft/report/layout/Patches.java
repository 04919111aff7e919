package org.gfrft.report.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gfrft.api.Graph;
import org.gfrft.api.Graph.Edge;
import org.gfrft.api.Neighbours;

/** Groups of nearby nodes, each of which a map of a large graph shows as one point. */
final class Patches {
  private final int[] patchOf;
  private final int[] sizes;
  private final int[] firsts;

  /** Takes a key below a bound for each node, and numbers the keys that occur. */
  private Patches(int[] keys, int bound) {
    int[] numbers = new int[bound];
    Arrays.fill(numbers, -1);
    IntStream.Builder first = IntStream.builder();
    patchOf = new int[keys.length];
    int count = 0;
    for (int node = 0; node < keys.length; node++) {
      if (numbers[keys[node]] < 0) {
        numbers[keys[node]] = count++;
        first.add(node);
      }
      patchOf[node] = numbers[keys[node]];
    }
    firsts = first.build().toArray();
    sizes = new int[count];
    for (int patch : patchOf) {
      sizes[patch]++;
    }
  }

  /** Returns the occupied squares of a grid, with so many along its longer side. */
  static Patches ofSquares(MapPoints points, int across) {
    int[] keys = new int[points.size()];
    double side = points.extent() / across;
    Arrays.setAll(
        keys,
        node ->
            square(points.x(node), side, across) * across + square(points.y(node), side, across));
    return new Patches(keys, across * across);
  }

  static int square(double coordinate, double side, int across) {
    return Math.min(across - 1, (int) (coordinate / side));
  }

  /** Returns at most so many patches, grown along the edges from random nodes. */
  static Patches grown(Graph graph, int most) {
    int seeds = most / 2;
    int[] keys = graph.neighbours().nearest(new Random(0).ints(seeds, 0, graph.size()).toArray());
    // Small components get no seed. They share the other patches, in the nodes' order.
    int perPatch = graph.size() / seeds + 1;
    int unreached = 0;
    for (int node = 0; node < keys.length; node++) {
      if (keys[node] < 0) {
        keys[node] = seeds + unreached++ / perPatch;
      }
    }
    return new Patches(keys, most);
  }

  int count() {
    return sizes.length;
  }

  int first(int patch) {
    return firsts[patch];
  }

  int size(int patch) {
    return sizes[patch];
  }

  /** Returns the graph of the patches, whose weights count the edges between two. */
  Graph joined(Graph graph) {
    Neighbours joined =
        graph.neighbours().reweighted((from, to, weight) -> 1).merged(patchOf, count());
    List<Edge> edges = new ArrayList<>();
    for (int patch = 0; patch < count(); patch++) {
      for (int link = joined.start(patch); link < joined.end(patch); link++) {
        if (patch < joined.target(link)) {
          edges.add(new Edge(patch, joined.target(link), joined.weight(link)));
        }
      }
    }
    return Graph.of(count(), edges);
  }

  /** Returns each patch's mean over the nodes that have a value. */
  double[] means(double[] values) {
    double[] sums = new double[count()];
    int[] known = new int[count()];
    for (int node = 0; node < values.length; node++) {
      if (!Double.isNaN(values[node])) {
        sums[patchOf[node]] += values[node];
        known[patchOf[node]]++;
      }
    }
    Arrays.setAll(sums, patch -> sums[patch] / known[patch]);
    return sums;
  }
}
