package org.gfrft.app.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gfrft.api.Matrix;
import org.gfrft.app.io.shape.Grid;
import org.gfrft.app.io.shape.Ids;
import org.gfrft.app.io.shape.Row;
import org.gfrft.app.io.shape.Variable;
import org.gfrft.app.io.shape.Variables;

/** Reads a matrix that is neither a graph nor signals, such as a plugin's operator. */
public final class PlainMatrix {
  private PlainMatrix() {}

  /** Returns the numbers below any header and beside any row labels, which must be finite. */
  public static Matrix read(Variables file) {
    Variable variable = file.choose("a matrix", PlainMatrix::fit);
    Grid grid = file.grid(variable, row -> false);
    if (variable instanceof Variable.Sheet && grid.header().isEmpty()) {
      Row top = grid.sample().get(0);
      int start = top.isBlank(0) ? 1 : 0;
      boolean counts = Ids.countFrom(0, top.ids(start, grid.width())) && grid.width() > 1;
      if (counts && (start == 1 || !grid.sample().get(grid.sample().size() - 1).isWhole(1))) {
        grid.origin().note("took " + top.place() + " for a header");
        grid.promoteFirstRow();
      }
    }
    int labels = grid.width() > 1 && (grid.isText(0) || Headers.namesLabel(grid, 0)) ? 1 : 0;
    List<double[]> rows = new ArrayList<>();
    for (Optional<Row> next = grid.next(); next.isPresent(); next = grid.next()) {
      Row cells = next.get();
      double[] row = new double[grid.width() - labels];
      Arrays.setAll(row, column -> cells.finite(column + labels, grid.origin()));
      rows.add(row);
    }
    return Matrix.ofRows(rows.toArray(double[][]::new));
  }

  private static int fit(Variable variable) {
    boolean scalar = variable instanceof Variable.Dense d && (long) d.rows() * d.columns() <= 1;
    return scalar || variable instanceof Variable.Other ? 0 : 1;
  }
}
