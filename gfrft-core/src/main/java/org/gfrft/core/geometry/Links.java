package org.gfrft.core.geometry;

import java.util.Arrays;
import org.gfrft.api.Graph;
import org.gfrft.api.Graph.Edge;

/**
 * A graph as compressed rows: node i has the links {@code start(i)} to {@code end(i) − 1}. A node
 * may stand for several merged ones, and its mass says how many.
 */
final class Links {
  private final int[] starts;
  private final int[] targets;
  private final double[] weights;
  private final int[] masses;

  private Links(int[] starts, int[] targets, double[] weights, int[] masses) {
    this.starts = starts;
    this.targets = targets;
    this.weights = weights;
    this.masses = masses;
  }

  /** The weights are scaled to at most 1, so that no sum of them overflows. */
  static Links of(Graph graph) {
    int size = graph.size();
    int[] starts = new int[size + 1];
    double heaviest = 0;
    for (Edge edge : graph.edges()) {
      starts[edge.source() + 1]++;
      starts[edge.target() + 1]++;
      heaviest = Math.max(heaviest, edge.weight());
    }
    accumulate(starts);
    int[] next = starts.clone();
    int[] targets = new int[starts[size]];
    double[] weights = new double[starts[size]];
    for (Edge edge : graph.edges()) {
      int forth = next[edge.source()]++;
      int back = next[edge.target()]++;
      targets[forth] = edge.target();
      targets[back] = edge.source();
      weights[forth] = edge.weight() / heaviest;
      weights[back] = weights[forth];
    }
    int[] masses = new int[size];
    Arrays.fill(masses, 1);
    return new Links(starts, targets, weights, masses);
  }

  private static void accumulate(int[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] += counts[i - 1];
    }
  }

  int size() {
    return masses.length;
  }

  int start(int node) {
    return starts[node];
  }

  int end(int node) {
    return starts[node + 1];
  }

  int target(int link) {
    return targets[link];
  }

  double weight(int link) {
    return weights[link];
  }

  int mass(int node) {
    return masses[node];
  }

  /** Returns the subgraph on some nodes, numbered in the given order. */
  Links subgraph(int[] nodes) {
    int[] groups = new int[size()];
    Arrays.fill(groups, -1);
    for (int i = 0; i < nodes.length; i++) {
      groups[nodes[i]] = i;
    }
    return merged(groups, nodes.length);
  }

  /** Returns the graph with one node for each group. The nodes of group −1 are left out. */
  Links merged(int[] groups, int count) {
    int[] firstMember = new int[count];
    Arrays.fill(firstMember, -1);
    int[] nextMember = new int[size()];
    int[] groupMasses = new int[count];
    int mostLinks = 0;
    for (int node = 0; node < size(); node++) {
      if (groups[node] >= 0) {
        nextMember[node] = firstMember[groups[node]];
        firstMember[groups[node]] = node;
        groupMasses[groups[node]] += masses[node];
        mostLinks += end(node) - start(node);
      }
    }
    Links merged =
        new Links(new int[count + 1], new int[mostLinks], new double[mostLinks], groupMasses);
    int[] latestLinkTo = new int[count];
    Arrays.fill(latestLinkTo, -1);
    int used = 0;
    for (int group = 0; group < count; group++) {
      for (int node = firstMember[group]; node >= 0; node = nextMember[node]) {
        for (int link = start(node); link < end(node); link++) {
          int other = groups[targets[link]];
          if (other >= 0 && other != group) {
            if (latestLinkTo[other] < merged.start(group)) {
              latestLinkTo[other] = used;
              merged.targets[used++] = other;
            }
            merged.weights[latestLinkTo[other]] += weights[link];
          }
        }
      }
      merged.starts[group + 1] = used;
    }
    return merged;
  }

  /** Returns the nodes in the order of a breadth-first search, one component after the other. */
  int[] breadthFirst() {
    int[] order = new int[size()];
    boolean[] seen = new boolean[size()];
    int found = 0;
    int root = 0;
    for (int done = 0; done < order.length; done++) {
      if (done == found) {
        while (seen[root]) {
          root++;
        }
        seen[root] = true;
        order[found++] = root;
      }
      for (int link = start(order[done]); link < end(order[done]); link++) {
        if (!seen[targets[link]]) {
          seen[targets[link]] = true;
          order[found++] = targets[link];
        }
      }
    }
    return order;
  }
}
