package org.gfrft.core.part;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.gfrft.api.Matrix;
import org.gfrft.core.context.Decomposition;

/** Some nodes of a graph, with the edges among them. */
public final class Tile {
  private final int index;
  private final int[] nodes;
  private final int nodesBefore;
  private final Supplier<Decomposition> decomposition;

  Tile(int index, int[] nodes, int nodesBefore, Supplier<Decomposition> decomposition) {
    this.index = index;
    this.nodes = nodes;
    this.nodesBefore = nodesBefore;
    this.decomposition = decomposition;
  }

  public int index() {
    return index;
  }

  /** Returns the nodes' places in the whole graph, ascending. */
  public int[] nodes() {
    return nodes.clone();
  }

  public int size() {
    return nodes.length;
  }

  /** Returns the tile decomposed, which on a large graph is done again at each call. */
  public Decomposition decomposition() {
    return decomposition.get();
  }

  /** Returns this tile's columns of a table. */
  public Matrix columnsOf(Matrix table) {
    return table.columns() == nodes.length ? table : table.selectColumns(nodes);
  }

  /** Returns the places in this tile of those of some nodes that lie in it. */
  public List<Integer> locate(Collection<Integer> some) {
    return some.stream()
        .map(node -> Arrays.binarySearch(nodes, node))
        .filter(place -> place >= 0)
        .toList();
  }

  /** Returns its share of K by size. Rounding the running total makes the shares add up to K. */
  int share(int samples, int graphSize) {
    return (int)
        (Math.round((double) samples * (nodesBefore + nodes.length) / graphSize)
            - Math.round((double) samples * nodesBefore / graphSize));
  }
}
