package org.gfrft.core.part;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gfrft.api.Graph;

/** The graph inside each tile, built on demand from one pass over the whole graph's links. */
final class Subgraphs {
  private final Graph whole;
  private final List<int[]> tiles;
  private final int[] place;
  private final List<Graph.Edge> links;

  /** For each tile, the places of its links among all. */
  private final int[][] inTile;

  Subgraphs(Graph whole, List<int[]> tiles) {
    this.whole = whole;
    this.tiles = tiles;
    place = new int[whole.size()];
    int[] tileOf = new int[whole.size()];
    IntStream.Builder[] found = new IntStream.Builder[tiles.size()];
    for (int tile = 0; tile < found.length; tile++) {
      int[] nodes = tiles.get(tile);
      for (int i = 0; i < nodes.length; i++) {
        tileOf[nodes[i]] = tile;
        place[nodes[i]] = i;
      }
      found[tile] = IntStream.builder();
    }
    links = whole.isDirected() ? whole.arcs() : whole.edges();
    for (int i = 0; i < links.size(); i++) {
      Graph.Edge link = links.get(i);
      if (tileOf[link.source()] == tileOf[link.target()]) {
        found[tileOf[link.source()]].add(i);
      }
    }
    inTile = Arrays.stream(found).map(places -> places.build().toArray()).toArray(int[][]::new);
  }

  Graph of(int tile) {
    int[] nodes = tiles.get(tile);
    List<Graph.Edge> inside =
        Arrays.stream(inTile[tile])
            .mapToObj(links::get)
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
