package org.gfrft.api;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.IntStream;
import org.gfrft.api.Graph.Edge;

/**
 * An undirected graph as compressed rows, for work in proportion to its edges. Each edge is a
 * <em>link</em> at both of its ends, and the links of a node have consecutive numbers:
 *
 * <pre>{@code
 * for (int link = links.start(node); link < links.end(node); link++) {
 *   sum += links.weight(link) * signal[links.target(link)];
 * }
 * }</pre>
 *
 * <p>It is immutable. Searches are breadth first, and take each node's links in their order.
 *
 * @since 1.2
 */
public final class Neighbours {
  private static final int NONE = -1;

  private final int[] starts;
  private final int[] targets;
  private final double[] weights;

  private Neighbours(int[] starts, int[] targets, double[] weights) {
    this.starts = starts;
    this.targets = targets;
    this.weights = weights;
  }

  /** A number for each link. */
  @FunctionalInterface
  public interface LinkValue {
    /** Returns the number for the link from a node to its neighbour. */
    double of(int node, int neighbour, double weight);
  }

  /** Says which links a search may follow. */
  @FunctionalInterface
  public interface LinkFilter {
    /** Returns whether a search may step from a node to its neighbour. */
    boolean allows(int node, int neighbour);
  }

  /**
   * Returns so many nodes with the given edges, which may be none, under the rules of {@link
   * Graph#of(int, List)}. Each node's neighbours ascend.
   */
  public static Neighbours of(int size, List<Edge> edges) {
    return ofSorted(size, EdgeList.of(size, edges, false));
  }

  static Neighbours ofSorted(int size, EdgeList edges) {
    int[] starts = new int[size + 1];
    for (Edge edge : edges) {
      starts[edge.source() + 1]++;
      starts[edge.target() + 1]++;
    }
    for (int node = 0; node < size; node++) {
      starts[node + 1] += starts[node];
    }
    int[] next = starts.clone();
    int[] targets = new int[starts[size]];
    double[] weights = new double[targets.length];
    for (Edge edge : edges) {
      targets[next[edge.source()]] = edge.target();
      weights[next[edge.source()]++] = edge.weight();
      targets[next[edge.target()]] = edge.source();
      weights[next[edge.target()]++] = edge.weight();
    }
    return new Neighbours(starts, targets, weights);
  }

  /** Returns the number of nodes. */
  public int size() {
    return starts.length - 1;
  }

  /** Returns the number of links, which is twice that of the edges. */
  public int linkCount() {
    return targets.length;
  }

  /** Returns the number of a node's first link. */
  public int start(int node) {
    return starts[node];
  }

  /** Returns the number after that of a node's last link. */
  public int end(int node) {
    return starts[node + 1];
  }

  /** Returns the neighbour that a link leads to. */
  public int target(int link) {
    return targets[link];
  }

  /** Returns a link's weight. */
  public double weight(int link) {
    return weights[link];
  }

  /** Returns the same links with other weights, which should be the same from both ends. */
  public Neighbours reweighted(LinkValue weight) {
    double[] changed = new double[weights.length];
    for (int node = 0; node < size(); node++) {
      for (int link = start(node); link < end(node); link++) {
        changed[link] = weight.of(node, targets[link], weights[link]);
      }
    }
    return new Neighbours(starts, targets, changed);
  }

  /** Returns this graph with each node's links in ascending order of a key. Ties keep theirs. */
  public Neighbours sortedBy(LinkValue key) {
    Comparator<Integer> byKey = Comparator.comparingDouble(reweighted(key)::weight);
    Integer[] order = new Integer[linkCount()];
    Arrays.setAll(order, link -> link);
    for (int node = 0; node < size(); node++) {
      Arrays.sort(order, start(node), end(node), byKey);
    }
    return new Neighbours(
        starts,
        Arrays.stream(order).mapToInt(this::target).toArray(),
        Arrays.stream(order).mapToDouble(this::weight).toArray());
  }

  /** Returns the graph on some distinct nodes, numbered in the given order. */
  public Neighbours subgraph(int... nodes) {
    int[] groups = filledWithNone(size());
    for (int i = 0; i < nodes.length; i++) {
      if (groups[nodes[i]] != NONE) {
        throw new IllegalArgumentException("node " + nodes[i] + " is named twice");
      }
      groups[nodes[i]] = i;
    }
    return merged(groups, nodes.length);
  }

  /**
   * Returns the graph with one node for each of so many groups. The weights between two groups add
   * up, and those within a group are dropped.
   *
   * @param groups each node's group from 0, or −1 to leave the node out
   */
  public Neighbours merged(int[] groups, int count) {
    if (groups.length != size()) {
      throw new IllegalArgumentException(
          groups.length + " groups were given for " + size() + " nodes");
    }
    // Each group's members form a linked list.
    int[] firstMember = filledWithNone(count);
    int[] nextMember = new int[size()];
    int mostLinks = 0;
    for (int node = 0; node < size(); node++) {
      if (groups[node] != NONE) {
        nextMember[node] = firstMember[groups[node]];
        firstMember[groups[node]] = node;
        mostLinks += end(node) - start(node);
      }
    }
    int[] groupStarts = new int[count + 1];
    int[] groupTargets = new int[mostLinks];
    double[] sums = new double[mostLinks];
    int[] latestLinkTo = filledWithNone(count);
    int used = 0;
    for (int group = 0; group < count; group++) {
      for (int node = firstMember[group]; node != NONE; node = nextMember[node]) {
        for (int link = start(node); link < end(node); link++) {
          int other = groups[targets[link]];
          if (other != NONE && other != group) {
            if (latestLinkTo[other] < groupStarts[group]) {
              latestLinkTo[other] = used;
              groupTargets[used++] = other;
            }
            sums[latestLinkTo[other]] += weights[link];
          }
        }
      }
      groupStarts[group + 1] = used;
    }
    return new Neighbours(
        groupStarts, Arrays.copyOf(groupTargets, used), Arrays.copyOf(sums, used));
  }

  /** Returns each node's number of edges from the nearest source, or −1 if no path leads there. */
  public int[] hops(int... sources) {
    int[] hops = filledWithNone(size());
    for (int source : sources) {
      hops[source] = 0;
    }
    spread(sources, hops, 1, new int[size() + sources.length]);
    return hops;
  }

  /** Returns for each node the place among the sources of the nearest, or −1 if there is none. */
  public int[] nearest(int... sources) {
    int[] nearest = filledWithNone(size());
    for (int i = 0; i < sources.length; i++) {
      nearest[sources[i]] = i;
    }
    spread(sources, nearest, 0, new int[size() + sources.length]);
    return nearest;
  }

  /** Returns the nodes of each connected component, as a search from its lowest finds them. */
  public List<int[]> components() {
    List<int[]> components = new ArrayList<>();
    int[] labels = filledWithNone(size());
    int[] queue = new int[size()];
    for (int root = 0; root < size(); root++) {
      if (labels[root] == NONE) {
        labels[root] = 0;
        components.add(Arrays.copyOf(queue, spread(new int[] {root}, labels, 0, queue)));
      }
    }
    return List.copyOf(components);
  }

  /**
   * Gives each node without a label that of the node from which it is found, plus an increment.
   *
   * @return how many nodes the queue has taken, the sources included
   */
  private int spread(int[] sources, int[] labels, int increment, int[] queue) {
    System.arraycopy(sources, 0, queue, 0, sources.length);
    int found = sources.length;
    for (int done = 0; done < found; done++) {
      int node = queue[done];
      for (int link = start(node); link < end(node); link++) {
        if (labels[targets[link]] == NONE) {
          labels[targets[link]] = labels[node] + increment;
          queue[found++] = targets[link];
        }
      }
    }
    return found;
  }

  /**
   * Returns a centre and then the nodes within so many edges of it, the nearest first. The search
   * goes only as far as the stream is read, and its cost does not depend on the graph's size.
   */
  public IntStream ball(int centre, int radius, LinkFilter filter) {
    Map<Integer, Integer> hops = new HashMap<>(Map.of(centre, 0));
    Queue<Integer> toReport = new ArrayDeque<>();
    Queue<Integer> toExpand = new ArrayDeque<>();
    return IntStream.iterate(
        centre,
        node -> node != NONE,
        reported -> {
          toExpand.add(reported);
          while (toReport.isEmpty() && !toExpand.isEmpty()) {
            int node = toExpand.remove();
            int further = hops.getOrDefault(node, radius) + 1;
            for (int link = start(node); further <= radius && link < end(node); link++) {
              if (filter.allows(node, targets[link])
                  && hops.putIfAbsent(targets[link], further) == null) {
                toReport.add(targets[link]);
              }
            }
          }
          return toReport.isEmpty() ? NONE : toReport.remove();
        });
  }

  private static int[] filledWithNone(int length) {
    int[] values = new int[length];
    Arrays.fill(values, NONE);
    return values;
  }

  @Override
  public String toString() {
    return "neighbours of " + size() + " nodes along " + linkCount() / 2 + " edges";
  }
}
