package org.gfrft.core.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Graph;
import org.gfrft.api.Neighbours;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a graph into compact tiles, by halving it again and again. A region with positions is cut
 * across its longest side, into tiles whose sizes differ by at most one. Where there are no
 * positions, or all are the same, the cut goes through little weight, and for that a tile may be a
 * tenth off the mean size. Only exactly specified arithmetic decides, so the tiles are the same on
 * every machine.
 */
public final class Partition {
  private static final double IMBALANCE = 0.1;

  private final Graph graph;
  private final int smallest;
  private final int largest;
  private final List<int[]> tiles = new ArrayList<>();
  private @Nullable Neighbours allLinks;

  private Partition(Graph graph, int count, int mostNodes) {
    this.graph = graph;
    double mean = (double) graph.size() / count;
    smallest = (int) Math.min(Math.floor(mean), Math.ceil((1 - IMBALANCE) * mean));
    largest = (int) Math.min(mostNodes, Math.max(Math.ceil(mean), (1 + IMBALANCE) * mean));
  }

  /** Returns ⌈N / mostNodes⌉ tiles of at most {@code mostNodes} nodes, each ascending. */
  public static List<int[]> of(Graph graph, int mostNodes) {
    if (mostNodes < 1) {
      throw new BadInputException("a tile needs at least 1 node, not " + mostNodes);
    }
    int size = graph.size();
    int count = (size - 1) / mostNodes + 1;
    int[] all = IntStream.range(0, size).toArray();
    if (count == 1) {
      return List.of(all);
    }
    Partition partition = new Partition(graph, count, mostNodes);
    graph
        .positions()
        .ifPresentOrElse(
            positions -> partition.byPositions(new Points(positions), 0, size, count),
            () -> partition.byEdges(UnitWeights.of(graph), all, count));
    return List.copyOf(partition.tiles);
  }

  private void byPositions(Points points, int from, int to, int count) {
    if (count == 1) {
      tiles.add(points.nodes(from, to));
      return;
    }
    Points.Box box = points.box(from, to);
    if (box.isPoint()) {
      if (allLinks == null) {
        allLinks = UnitWeights.of(graph);
      }
      int[] nodes = points.nodes(from, to);
      byEdges(allLinks.subgraph(nodes), nodes, count);
      return;
    }
    int half = count / 2;
    int middle = from + (int) ((long) (to - from) * half / count);
    points.split(from, middle, to, box.longestSide());
    byPositions(points, from, middle, half);
    byPositions(points, middle, to, count - half);
  }

  /** Node i of the links is {@code nodes[i]} of the graph. */
  private void byEdges(Neighbours links, int[] nodes, int count) {
    if (count == 1) {
      Arrays.sort(nodes);
      tiles.add(nodes);
      return;
    }
    int size = nodes.length;
    long half = count / 2;
    long rest = count - half;
    int least = (int) Math.max(half * smallest, size - rest * largest);
    int most = (int) Math.min(half * largest, size - rest * smallest);
    boolean[] first = Bisection.of(links, least, most);
    // In this order neighbours lie close in memory, whatever the user's numbering.
    int[] order = links.components().stream().flatMapToInt(Arrays::stream).toArray();
    for (boolean side : new boolean[] {true, false}) {
      int[] part = Arrays.stream(order).filter(node -> first[node] == side).toArray();
      int[] original = Arrays.stream(part).map(node -> nodes[node]).toArray();
      byEdges(links.subgraph(part), original, (int) (side ? half : rest));
    }
  }
}
