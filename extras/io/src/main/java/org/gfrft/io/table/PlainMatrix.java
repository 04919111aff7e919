package org.gfrft.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.gfrft.api.Matrix;
import org.gfrft.io.Nodes;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.shape.Variables;
import org.gfrft.io.sniff.HeaderGuess;
import org.gfrft.io.sniff.RawTable;
import org.gfrft.io.sniff.Role;
import org.gfrft.io.sniff.Verdict;
import org.gfrft.io.source.Given;

/** Reads a matrix that is neither a graph nor signals, such as a plugin's operator. */
public final class PlainMatrix {
  private final Nodes nodes;
  private final Given<Boolean> byPosition;

  /** Prepares to match rows and columns to the given nodes. */
  public PlainMatrix(Nodes nodes, Given<Boolean> byPosition) {
    this.nodes = nodes;
    this.byPosition = byPosition;
  }

  /** Returns the numbers below any header and beside any row labels, which must be finite. */
  public Matrix read(Variables file) {
    Variable variable = file.choose("a matrix", PlainMatrix::fit);
    Ids ids = new Ids(nodes.isNamed() ? nodes.allIds() : List.of());
    RawTable found = RawTable.of(file, variable, row -> HeaderGuess.isKnown(row, ids));
    boolean sheet = variable instanceof Variable.Sheet;
    RawTable raw =
        sheet && found.header().isEmpty() && beginsWithHeader(found)
            ? found.underFirstRow(Verdict.guessed(Role.HEADER, "it has ids or counts the columns"))
            : found;
    List<Row> rows = raw.read().stream().toList();
    if (rows.isEmpty()) {
      throw raw.origin().refusal("there are no rows of data");
    }
    List<String> beside = rows.stream().map(row -> row.id(0)).toList();
    int labels = raw.width() > 1 && (raw.isText(0) || raw.isNamedLikeLabels(0)) ? 1 : 0;
    if (sheet && labels == 0 && raw.width() > 1 && areNumericIds(beside)) {
      raw.origin().note("took column 1 for node ids");
      labels = 1;
    }
    Matrix values = values(raw, rows, labels);
    List<String> above =
        variable instanceof Variable.Sparse sparse
            ? sparse.ids()
            : raw.header().isPresent() ? raw.header().get().ids(labels, raw.width()) : List.of();
    return byPosition.use().isPresent()
        ? values
        : new MatrixIds(nodes, raw.origin())
            .arrange(values, labels == 0 ? List.of() : beside, above);
  }

  private static Matrix values(RawTable raw, List<Row> rows, int labels) {
    double[][] values = new double[rows.size()][raw.width() - labels];
    for (int i = 0; i < values.length; i++) {
      Row cells = rows.get(i);
      Arrays.setAll(values[i], column -> cells.finite(column + labels, raw.origin()));
    }
    return Matrix.ofRows(values);
  }

  private boolean beginsWithHeader(RawTable raw) {
    Row top = raw.sample().get(0);
    int start = top.isBlank(0) ? 1 : 0;
    List<String> names = top.ids(start, raw.width());
    if (raw.width() < 2) {
      return false;
    }
    return (start == 1 && (Ids.countFromZeroOrOne(names) || Ids.isOneEach(nodes, names.size())))
        || areNumericIds(names)
        || (Ids.countFrom(0, names) && !raw.sample().get(raw.sample().size() - 1).isWhole(1));
  }

  /** Whether some numbers are the nodes' ids. The few smallest are as likely to be entries. */
  private boolean areNumericIds(List<String> names) {
    return nodes.isNamed()
        && Ids.isOneEach(nodes, names.size())
        && !Ids.countFromZeroOrOne(names)
        && !Set.of("0", "1", "2", "3").containsAll(names)
        && new Ids(nodes.allIds()).count(names.stream()) == names.size();
  }

  private static int fit(Variable variable) {
    boolean scalar = variable instanceof Variable.Dense d && (long) d.rows() * d.columns() <= 1;
    return scalar || variable instanceof Variable.Other ? 0 : 1;
  }
}
