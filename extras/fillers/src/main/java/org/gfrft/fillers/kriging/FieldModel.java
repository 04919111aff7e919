package org.gfrft.fillers.kriging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Estimates;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.Neighbours;
import org.gfrft.api.spi.Filler;
import org.gfrft.api.spi.StoredArrays;

/**
 * A row is a trend plus a field.
 *
 * @param coordinates those in which the trend is linear; with none it is the row's mean
 */
record FieldModel(FieldPrior prior, List<double[]> coordinates) implements RowModel {
  Trend trend(BitSet read) {
    return new Trend(coordinates, read, prior.graph().size());
  }

  @Override
  public Estimates fill(Matrix table, Filler.Rows rows, boolean needsDeviations, long seed) {
    double[] values = new double[table.rows() * table.columns()];
    Arrays.fill(values, Double.NaN);
    double[] deviations = values.clone();
    for (GapPattern pattern : GapPattern.withGaps(table)) {
      new PatternFill(this, pattern, table, rows).write(values, deviations, needsDeviations, seed);
    }
    return new Estimates(
        Matrix.wrap(table.rows(), table.columns(), values),
        Matrix.wrap(table.rows(), table.columns(), deviations));
  }

  @Override
  public Map<String, Matrix> arrays() {
    Neighbours graph = prior.graph().links();
    List<double[]> edges = new ArrayList<>();
    for (int node = 0; node < graph.size(); node++) {
      for (int link = graph.start(node); link < graph.end(node); link++) {
        if (graph.target(link) > node) {
          edges.add(new double[] {node, graph.target(link), graph.weight(link)});
        }
      }
    }
    // The constant makes a first row, so that the array is never empty.
    Matrix trend =
        Matrix.of(
            1 + coordinates.size(), graph.size(), (k, i) -> k == 0 ? 1 : coordinates.get(k - 1)[i]);
    return Map.of(
        "edges", Matrix.ofRows(edges.toArray(double[][]::new)),
        "field", Matrix.ofRows(new double[] {prior.stiffness(), prior.decay(), prior.nugget()}),
        "trend", trend);
  }

  static FieldModel restore(StoredArrays stored, int sensors) {
    Matrix list = stored.get("edges", 3);
    List<Graph.Edge> edges = new ArrayList<>();
    for (int k = 0; k < list.rows(); k++) {
      edges.add(new Graph.Edge((int) list.get(k, 0), (int) list.get(k, 1), list.get(k, 2)));
    }
    double[] field = stored.get("field", 1, 3).row(0);
    if (field[0] < 0 || field[1] <= 0 || field[2] <= 0) {
      throw new BadInputException(
          "array 'field' must hold a stiffness of 0 or more, and a positive decay and nugget");
    }
    Matrix trend = stored.get("trend", sensors);
    List<double[]> coordinates = new ArrayList<>();
    for (int k = 1; k < trend.rows(); k++) {
      coordinates.add(trend.row(k));
    }
    SparseLaplacian graph = SparseLaplacian.normalised(Graph.of(sensors, edges).neighbours());
    return new FieldModel(new FieldPrior(graph, field[0], field[1], field[2]), coordinates);
  }
}
