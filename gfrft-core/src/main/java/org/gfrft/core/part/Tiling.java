package org.gfrft.core.part;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.algebra.Parallel;
import org.gfrft.core.context.Decomposition;
import org.gfrft.core.context.DenseMemory;
import org.gfrft.core.geometry.Partition;

/** A graph cut into tiles, each with a transform of its own. The whole graph is a single tile. */
public final class Tiling {
  /** Decompositions, of two M×M matrices each, are kept while they fit this share of the heap. */
  private static final double HEAP_SHARE = 0.1;

  /** Tiles run in batches of so many for each thread, so that few results wait to be joined. */
  private static final int BATCH = 16;

  private final int size;
  private final List<Tile> tiles = new ArrayList<>();
  private final boolean kept;

  /** Cuts a graph into tiles of at most so many nodes. Nothing is decomposed yet. */
  public Tiling(Graph graph, int mostNodes, Function<Graph, Decomposition> decompose) {
    size = graph.size();
    boolean whole = mostNodes >= size;
    List<int[]> members =
        whole ? List.of(IntStream.range(0, size).toArray()) : Partition.of(graph, mostNodes);
    IntFunction<Graph> graphs = whole ? index -> graph : new Subgraphs(graph, members)::of;
    kept =
        whole
            || 2.0 * Double.BYTES * size * mostNodes
                < HEAP_SHARE * Runtime.getRuntime().maxMemory();
    int before = 0;
    for (int[] nodes : members) {
      int index = tiles.size();
      Supplier<Decomposition> afresh = () -> decompose.apply(graphs.apply(index));
      tiles.add(new Tile(index, nodes, before, kept ? Suppliers.memoize(afresh::get) : afresh));
      before += nodes.length;
    }
  }

  /** Returns the number of nodes, N. */
  public int size() {
    return size;
  }

  public List<Tile> tiles() {
    return Collections.unmodifiableList(tiles);
  }

  public boolean isWhole() {
    return tiles.size() == 1;
  }

  /** Returns whether all tiles' matrices fit in memory at once. */
  public boolean isKept() {
    return kept;
  }

  /** Runs a job on every tile, on all cores, and hands the results over in the tiles' order. */
  public <T> void forEach(LinearAlgebra algebra, Function<Tile, T> job, Consumer<T> join) {
    int batch = BATCH * Math.min(algebra.threads(), tiles.size());
    for (int first = 0; first < tiles.size(); first += batch) {
      List<Tile> some = tiles.subList(first, Math.min(tiles.size(), first + batch));
      Parallel.map(withinMemory(algebra), some.size(), i -> job.apply(some.get(i))).forEach(join);
    }
  }

  /** Returns a job's result for every tile. */
  public <T> List<T> map(LinearAlgebra algebra, Function<Tile, T> job) {
    return Parallel.map(withinMemory(algebra), tiles.size(), i -> job.apply(tiles.get(i)));
  }

  /** Large tiles take turns where the memory does not hold one for each thread. */
  private LinearAlgebra withinMemory(LinearAlgebra algebra) {
    int wanted = Math.min(algebra.threads(), tiles.size());
    int room = wanted == 1 ? 1 : DenseMemory.here().room(tiles.get(0).size(), wanted);
    return room == wanted ? algebra : algebra.withThreads(Math.max(1, room));
  }

  /** Returns the sum of a job's results, added in the tiles' order so that it repeats exactly. */
  public <T> T sum(LinearAlgebra algebra, Function<Tile, T> job, BinaryOperator<T> plus) {
    List<T> sum = new ArrayList<>();
    forEach(algebra, job, term -> sum.add(sum.isEmpty() ? term : plus.apply(sum.remove(0), term)));
    return sum.get(0);
  }

  /** Returns a table of so many rows, from a job that gives each tile's columns of it. */
  public Matrix join(LinearAlgebra algebra, int rows, Function<Tile, Matrix> job) {
    if (isWhole()) {
      return job.apply(tiles.get(0));
    }
    ColumnAssembler table = new ColumnAssembler(rows, size);
    forEach(
        algebra,
        tile -> Map.entry(tile, job.apply(tile)),
        done -> table.putColumns(done.getKey().nodes(), done.getValue()));
    return table.toMatrix();
  }
}
