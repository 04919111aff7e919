package org.gfrft.io.graph;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.gfrft.io.GraphReading.Form;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.Network;
import org.gfrft.io.Nodes;
import org.gfrft.io.shape.Entries;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.shape.Variables;
import org.gfrft.io.sniff.RawTable;
import org.gfrft.io.sniff.Role;
import org.gfrft.io.sniff.Verdict;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;

/** Reads a graph from weights or distances. */
public final class GraphReader {
  private final GraphSettings settings;

  /** Prepares to read graphs as the user has said. */
  public GraphReader(GraphSettings settings) {
    this.settings = settings;
  }

  /** Returns the graph of a matrix or list of weights. */
  public Network weights(Variables file) {
    return links(file, Quantity.WEIGHT).toNetwork(weight -> weight, oneWay());
  }

  /**
   * Returns the graph with weights exp(−(d/σ)²).
   *
   * @param scale σ; by default the population standard deviation of all listed distances
   * @param minWeight weights below it are cut, before the two directions are averaged
   */
  public Network distances(Variables file, Optional<Double> scale, double minWeight) {
    RawGraph links = withoutFillerZeros(links(file, Quantity.DISTANCE));
    double sigma = scale.orElseGet(() -> deviation(links.entries()));
    if (!(sigma > 0)) {
      throw links
          .origin()
          .refusal("the distances do not vary", Hint.of("give their scale with {}", Remedy.SIGMA));
    }
    Entries entries = links.entries();
    DoubleUnaryOperator weight = distance -> kernel(distance / sigma, minWeight);
    int count = 0;
    int cut = 0;
    for (int i = 0; i < entries.size(); i++) {
      if (entries.row(i) != entries.column(i)) {
        count++;
        cut += weight.applyAsDouble(entries.value(i)) > 0 ? 0 : 1;
      }
    }
    Hint keepMore = Hint.of("to keep more, raise {} or lower {}", Remedy.SIGMA, Remedy.MIN_WEIGHT);
    String onScale = " on the scale " + (float) sigma;
    if (cut == count) {
      throw links
          .origin()
          .refusal("the graph has no edges: no distance is short enough" + onScale, keepMore);
    }
    if (cut > 0) {
      Pieces listed = Pieces.of(links.nodes().size(), entries, distance -> 1);
      Pieces kept = Pieces.of(links.nodes().size(), entries, weight);
      String outcome =
          kept.count() > listed.count() ? "breaks the graph into " + kept : "leaves " + kept;
      links
          .origin()
          .note(
              "cut " + cut + " of " + count + " links as too long" + onScale + ", which " + outcome,
              keepMore);
    }
    return links.toNetwork(weight, oneWay());
  }

  private boolean oneWay() {
    return settings.form().peek().equals(Optional.of(Form.ARCS))
        && settings.form().use().isPresent();
  }

  private static double kernel(double scaled, double minWeight) {
    double weight = Math.exp(-scaled * scaled);
    return weight < minWeight ? 0 : weight;
  }

  private static double deviation(Entries distances) {
    double sum = 0;
    for (int i = 0; i < distances.size(); i++) {
      sum += distances.value(i);
    }
    double mean = sum / distances.size();
    double squares = 0;
    for (int i = 0; i < distances.size(); i++) {
      squares += (distances.value(i) - mean) * (distances.value(i) - mean);
    }
    return Math.sqrt(squares / distances.size());
  }

  /** A few zeros in a matrix of distances are sensors at one place; many stand for no link. */
  private static RawGraph withoutFillerZeros(RawGraph links) {
    Entries all = links.entries();
    if (all.kind() != Entries.Kind.MATRIX) {
      return links;
    }
    Entries kept = new Entries(all.kind());
    for (int i = 0; i < all.size(); i++) {
      if (all.value(i) != 0 || all.row(i) == all.column(i)) {
        kept.add(all.row(i), all.column(i), all.value(i));
      }
    }
    int zeros = all.size() - kept.size();
    boolean filler = zeros > all.size() / 5;
    if (zeros > 0) {
      links
          .origin()
          .note(
              "read "
                  + zeros
                  + " distances of 0 as "
                  + (filler ? "no link" : "nodes at one place"));
    }
    return filler ? new RawGraph(links.origin(), links.nodes(), kept) : links;
  }

  private RawGraph links(Variables file, Quantity quantity) {
    // In a file that is one table, FILE:NAME picks the column with the numbers.
    boolean table =
        file.all().size() == 1
            && file.all().get(0) instanceof Variable.Sheet s
            && s.name().isEmpty();
    String column = table ? file.wanted() : "";
    Variable variable =
        table ? file.all().get(0) : file.choose(quantity.whole(), v -> fit(v, quantity));
    Origin origin = file.originOf(variable);
    if (variable instanceof Variable.Sparse sparse) {
      requireSquare(origin, sparse.rows(), sparse.columns());
      return checked(origin, sparse.ids(), (int) sparse.rows(), sparse.entries().get(), quantity);
    }
    if (variable instanceof Variable.Dense dense && EdgeIndex.is(dense)) {
      return EdgeIndex.read(file, dense, quantity).checked(quantity);
    }
    if (variable instanceof Variable.Dense dense && !isList(dense)) {
      requireSquare(origin, dense.rows(), dense.columns());
      MemoryGuard.requireTable(origin.name(), dense.rows(), dense.columns());
      return checked(origin, dense.ids(), dense.rows(), entries(dense, quantity), quantity);
    }
    RawTable found = RawTable.of(file, variable, LinkEnds::isHeader);
    RawTable raw =
        found.header().isEmpty() && hasPandasHeader(found)
            ? found.underFirstRow(Verdict.obvious(Role.HEADER, "it counts the columns"))
            : found;
    if (settings.form().peek().isEmpty() && EdgeIndex.is(raw)) {
      return EdgeIndex.read(file, EdgeIndex.array(raw), quantity).checked(quantity);
    }
    boolean matrix =
        variable instanceof Variable.Sheet
            && column.isEmpty()
            && settings.form().use().orElseGet(() -> FormGuess.of(raw)) == Form.MATRIX;
    String form = matrix ? "matrix" : oneWay() ? "arcs" : "list";
    origin.found(
        "form",
        form,
        settings.form().peek().isPresent() ? Origin.AS_GIVEN : "its header and its shape show it",
        Optional.of(Hint.of("{} " + form, Remedy.GRAPH_FORM)));
    return matrix ? MatrixTable.read(raw, quantity) : LinkList.read(raw, quantity, column);
  }

  /** pandas heads its index with nothing, and columns without names with 0, 1, …. */
  private static boolean hasPandasHeader(RawTable raw) {
    Row top = raw.sample().get(0);
    return raw.width() > 2
        && (top.isBlank(0) || LinkEnds.namesLinks(top.text(0)))
        && Ids.countFrom(0, top.ids(1, raw.width()));
  }

  private boolean isList(Variable.Dense array) {
    boolean narrow =
        array.rows() != array.columns() && array.columns() >= 2 && array.columns() <= 3;
    boolean headed = LinkEnds.isHeader(Row.ofNames(array.ids()));
    return settings.form().use().map(form -> form != Form.MATRIX).orElse(narrow || headed);
  }

  /** The bare graph of a file whose edges have attributes has no name, and its edges weigh 1. */
  private static int fit(Variable variable, Quantity quantity) {
    boolean square =
        (variable instanceof Variable.Dense d && d.rows() == d.columns() && d.rows() > 1)
            || (variable instanceof Variable.Sparse s && s.rows() == s.columns() && s.rows() > 1);
    String name = variable.name();
    if (!square && !(variable instanceof Variable.Sheet)) {
      return EdgeIndex.isNamed(variable) ? 2 : 0;
    }
    if (variable instanceof Variable.Sheet sheet
        && !sheet.rows().get().headers().stream().allMatch(LinkEnds::isHeader)) {
      return 0;
    }
    if (name.equalsIgnoreCase(quantity.noun())) {
      return 5;
    }
    if (name.isEmpty()) {
      return quantity == Quantity.WEIGHT ? 4 : 1;
    }
    if (name.equals(EdgeIndex.FEATURES)) {
      return 1;
    }
    return variable instanceof Variable.Sparse && quantity.isCalled(name) ? 4 : 3;
  }

  private static void requireSquare(Origin origin, long rows, long columns) {
    if (rows != columns) {
      throw origin.refusal(
          "a graph's matrix must be square, but this is " + rows + " × " + columns);
    }
    MemoryGuard.requireGraph(origin.name(), rows);
  }

  private static Entries entries(Variable.Dense array, Quantity quantity) {
    Entries entries = new Entries(Entries.Kind.MATRIX);
    Variable.Blocks blocks = array.blocks().get();
    for (int row = 0; row < array.rows(); row++) {
      double[] values = blocks.next(1).row(0);
      for (int column = 0; column < values.length; column++) {
        if (quantity == Quantity.WEIGHT
            ? values[column] != 0
            : !quantity.isAbsent(values[column])) {
          entries.add(row, column, values[column]);
        }
      }
    }
    return entries;
  }

  private static RawGraph checked(
      Origin origin, List<String> ids, int size, Entries entries, Quantity quantity) {
    Ids.requireDistinct(ids, origin, "the node ids");
    boolean matrix = entries.kind() == Entries.Kind.MATRIX;
    Nodes nodes = matrix && Ids.countFrom(0, ids) ? Nodes.unnamed(size) : Nodes.named(ids);
    RawGraph graph = new RawGraph(origin, nodes, entries).checked(quantity);
    return matrix ? graph : RawGraph.inNaturalOrder(origin, ids, graph.entries());
  }
}
