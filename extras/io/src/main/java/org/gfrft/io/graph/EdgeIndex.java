package org.gfrft.io.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.io.Nodes;
import org.gfrft.io.shape.Entries;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.shape.Variables;
import org.gfrft.io.sniff.RawTable;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;

/**
 * A graph as PyTorch Geometric holds it: two rows of node numbers, the sources above the targets.
 * Arrays beside it may give the weights and, for nodes without links, the number of nodes.
 */
final class EdgeIndex {
  /** The array with a row of features for each node. */
  static final String FEATURES = "x";

  private static final String NAME = "edge_index";

  private EdgeIndex() {}

  /**
   * Returns whether an array is called an edge index, and has the shape of one or its transpose.
   */
  static boolean isNamed(Variable variable) {
    return variable instanceof Variable.Dense array
        && array.name().endsWith(NAME)
        && (array.rows() == 2 || array.columns() == 2);
  }

  /** Returns whether an array is an edge index. With fewer columns, two rows are two links. */
  static boolean is(Variable.Dense array) {
    return isNamed(array) || (array.rows() == 2 && array.columns() > 3 && array.ids().isEmpty());
  }

  /** Returns whether a text is an edge index. Two rows of a matrix would agree somewhere. */
  static boolean is(RawTable raw) {
    List<Row> rows = raw.sample();
    return raw.header().isEmpty()
        && rows.size() == 2
        && raw.width() > 3
        && IntStream.range(0, raw.width())
            .allMatch(
                i ->
                    rows.get(0).isWhole(i)
                        && rows.get(1).isWhole(i)
                        && rows.get(0).number(i) != rows.get(1).number(i));
  }

  static Variable.Dense array(RawTable raw) {
    raw.origin().note("took its two rows for the sources and the targets of its links");
    Matrix ends = Matrix.of(2, raw.width(), (i, j) -> raw.sample().get(i).number(j));
    return Variable.Dense.of("", 2, raw.width(), () -> ends);
  }

  static RawGraph read(Variables file, Variable.Dense array, Quantity quantity) {
    Origin origin = file.originOf(array);
    Matrix ends = array.rows() == 2 ? array.read(origin) : array.read(origin).transpose();
    if (!Arrays.stream(ends.toArray()).allMatch(node -> node >= 0 && node == Math.rint(node))) {
      throw origin.refusal(
          "a graph's matrix must be square, or else two rows of node numbers, but this is "
              + array.rows()
              + " × "
              + array.columns());
    }
    double nodes = Arrays.stream(ends.toArray()).max().orElse(-1) + 1;
    nodes = Math.max(nodes, beside(file, array, FEATURES).map(Variable.Dense::rows).orElse(0));
    Optional<Variable.Dense> count = beside(file, array, "num_nodes");
    if (count.filter(n -> n.rows() != 1 || n.columns() != 1).isPresent()) {
      throw file.originOf(count.get()).refusal("it must be one number");
    }
    nodes = Math.max(nodes, count.map(n -> n.read(origin).get(0, 0)).orElse(0.0));
    MemoryGuard.requireGraph(origin.name(), (long) nodes);
    double[] values = values(file, array, ends.columns(), quantity);
    Entries entries = new Entries(Entries.Kind.ARCS);
    for (int link = 0; link < values.length; link++) {
      entries.add((int) ends.get(0, link), (int) ends.get(1, link), values[link]);
    }
    return new RawGraph(origin, Nodes.unnamed((int) nodes), entries);
  }

  /** Returns the number on each link, or NaN. */
  private static double[] values(
      Variables file, Variable.Dense index, int links, Quantity quantity) {
    for (String name : List.of("edge_weight", "edge_attr")) {
      Optional<Variable.Dense> found = beside(file, index, name);
      if (found.isPresent() && (long) found.get().rows() * found.get().columns() == links) {
        file.origin().note("took " + Origin.quote(name) + " for the " + quantity.noun());
        return found.get().read(file.originOf(found.get())).toArray();
      }
      found.ifPresent(
          other -> file.originOf(other).note("not used, as it has not one number for each link"));
    }
    double[] none = new double[links];
    Arrays.fill(none, Double.NaN);
    return none;
  }

  private static Optional<Variable.Dense> beside(Variables file, Variable index, String name) {
    String wanted = index.name().replace(NAME, name);
    return file.all().stream()
        .filter(other -> isNamed(index) && other.name().equals(wanted))
        .filter(Variable.Dense.class::isInstance)
        .map(Variable.Dense.class::cast)
        .findFirst();
  }
}
