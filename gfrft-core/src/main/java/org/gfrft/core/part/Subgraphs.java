package org.gfrft.core.part;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gfrft.api.Graph;

/** The graph inside each tile, built on demand from one pass over the whole graph's links. */
final class Subgraphs {
  private final Graph whole;
  private final List<int[]> tiles;
  private final int[] place;
  private final List<List<Graph.Edge>> links = new ArrayList<>();

  Subgraphs(Graph whole, List<int[]> tiles) {
    this.whole = whole;
    this.tiles = tiles;
    place = new int[whole.size()];
    int[] tileOf = new int[whole.size()];
    for (int[] nodes : tiles) {
      for (int i = 0; i < nodes.length; i++) {
        tileOf[nodes[i]] = links.size();
        place[nodes[i]] = i;
      }
      links.add(new ArrayList<>());
    }
    for (Graph.Edge link : whole.isDirected() ? whole.arcs() : whole.edges()) {
      if (tileOf[link.source()] == tileOf[link.target()]) {
        links.get(tileOf[link.source()]).add(link);
      }
    }
  }

  Graph of(int tile) {
    int[] nodes = tiles.get(tile);
    List<Graph.Edge> inside =
        links.get(tile).stream()
            .map(link -> new Graph.Edge(place[link.source()], place[link.target()], link.weight()))
            .toList();
    Graph graph;
    if (inside.isEmpty()) {
      // Plugins are promised an edge, since responses divide by the highest frequency.
      graph = Graph.of(nodes.length, List.of(new Graph.Edge(0, 1, 1)));
    } else {
      graph =
          whole.isDirected()
              ? Graph.directed(nodes.length, inside)
              : Graph.of(nodes.length, inside);
    }
    Graph named = graph.withIds(Arrays.stream(nodes).mapToObj(whole.ids()::get).toList());
    return whole.positions().map(all -> named.withPositions(all.selectRows(nodes))).orElse(named);
  }
}
