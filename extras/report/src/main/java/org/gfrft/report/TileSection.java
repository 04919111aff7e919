package org.gfrft.report;

import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.Graph;
import org.gfrft.api.Graph.Edge;
import org.gfrft.report.chart.NodeMap;
import org.gfrft.report.chart.NodeMap.Ramp;
import org.gfrft.report.chart.Palette;
import org.gfrft.report.layout.Drawing;
import org.gfrft.report.page.Section;

/**
 * How a graph was cut into tiles.
 *
 * @param tiles the nodes of each
 */
public record TileSection(Graph graph, List<int[]> tiles, Drawing drawing) {
  /** Returns the section, unless the graph is whole. */
  public Optional<Section> section() {
    if (tiles.size() < 2) {
      return Optional.empty();
    }
    int[] tileOf = new int[graph.size()];
    for (int tile = 0; tile < tiles.size(); tile++) {
      for (int node : tiles.get(tile)) {
        tileOf[node] = tile;
      }
    }
    List<Edge> cut =
        graph.edges().stream().filter(e -> tileOf[e.source()] != tileOf[e.target()]).toList();
    int shown = fitting();
    int[] nodes = tiles.stream().limit(shown).flatMapToInt(Arrays::stream).toArray();
    int[] colours = colours(shown, tileOf, cut);
    double[] values = Arrays.stream(nodes).mapToDouble(node -> colours[tileOf[node]]).toArray();
    NodeMap map = NodeMap.of("Tiles", Ramp.GROUP, drawing.closeUp(nodes), values);
    String part = shown == tiles.size() ? "" : " The map is a close-up of the first " + shown + ".";
    return Optional.of(Section.of("Tiles", facts(cut.size()) + part, List.of(List.of(map))));
  }

  private String facts(int cut) {
    IntSummaryStatistics sizes = tiles.stream().mapToInt(nodes -> nodes.length).summaryStatistics();
    return ("The graph is cut into %s tiles of %s nodes, each with its own transform."
            + " This drops the edges between them: %s of %s.")
        .formatted(
            tiles.size(),
            sizes.getMin() == sizes.getMax()
                ? String.valueOf(sizes.getMax())
                : sizes.getMin() + " to " + sizes.getMax(),
            cut,
            graph.edges().size());
  }

  /** Returns how many tiles a map has room for. Tiles that follow each other lie together. */
  private int fitting() {
    int count = 2;
    int nodes = tiles.get(0).length + tiles.get(1).length;
    while (count < tiles.size() && nodes + tiles.get(count).length <= Drawing.MOST_POINTS) {
      nodes += tiles.get(count++).length;
    }
    return count;
  }

  /** Gives each tile in turn a colour that its earlier neighbours lack, while one is left. */
  private static int[] colours(int count, int[] tileOf, List<Edge> cut) {
    List<BitSet> earlier = Stream.generate(BitSet::new).limit(count).toList();
    for (Edge edge : cut) {
      int later = Math.max(tileOf[edge.source()], tileOf[edge.target()]);
      if (later < count) {
        earlier.get(later).set(Math.min(tileOf[edge.source()], tileOf[edge.target()]));
      }
    }
    int all = Palette.COLOURS.size();
    int[] colours = new int[count];
    for (int tile = 0; tile < count; tile++) {
      Set<Integer> taken =
          earlier.get(tile).stream().mapToObj(other -> colours[other]).collect(toSet());
      colours[tile] =
          IntStream.range(tile, tile + all)
              .map(c -> c % all)
              .filter(c -> !taken.contains(c))
              .findFirst()
              .orElse(tile % all);
    }
    return colours;
  }
}
