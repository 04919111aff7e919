package org.gfrft.fillers.kriging;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Neighbours;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.LinearAlgebra;

/**
 * The nodes' coordinates along the principal axes of their positions. An axis with hardly any
 * extent is dropped, such as the height of a small part of the globe.
 */
record Axes(List<double[]> coordinates) {
  /** Space has no more. */
  private static final int MOST_AXES = 3;

  /** A trend along an axis with a smaller share of the longest's extent would be mostly noise. */
  private static final double LEAST_EXTENT = 0.05;

  /** The most by which a direction's variation counts as above or below the average. */
  private static final double MOST_CONTRAST = 3;

  static Axes of(double[][] positions) {
    Matrix all = Matrix.ofRows(positions);
    double largest = Vectors.squaredNorm(all.column(all.columns() - 1));
    return new Axes(
        IntStream.range(0, all.columns())
            .mapToObj(all::column)
            .filter(axis -> Vectors.squaredNorm(axis) > LEAST_EXTENT * LEAST_EXTENT * largest)
            .toList());
  }

  /** Returns each node's position along the principal axes, the longest of them last. */
  static double[][] principal(Matrix positions, LinearAlgebra algebra) {
    double[] centre = new double[positions.columns()];
    Arrays.setAll(centre, k -> Vectors.mean(positions.column(k)));
    Matrix centred =
        Matrix.of(positions.rows(), centre.length, (i, k) -> positions.get(i, k) - centre[k]);
    int count = Math.min(MOST_AXES, centre.length);
    Matrix axes =
        algebra
            .eigen(algebra.multiply(centred.transpose(), centred))
            .leadingVectors(count)
            .selectColumns(IntStream.range(0, count).map(k -> count - 1 - k).toArray());
    Matrix turned = algebra.multiply(centred, axes);
    return IntStream.range(0, turned.rows()).mapToObj(turned::row).toArray(double[][]::new);
  }

  /**
   * Returns the graph with heavier edges in the directions in which the rows change least, as along
   * ridges. The squared change over an edge with unit direction u and length r is fitted by r²
   * uᵀGu, and its weight is divided by (uᵀGu)². It is empty if the rows do not determine G.
   */
  Optional<SparseLaplacian> alongTheGrain(
      Neighbours graph, List<double[]> rows, LinearAlgebra algebra) {
    if (coordinates.size() < 2) {
      return Optional.empty();
    }
    int terms = coordinates.size() * (coordinates.size() + 1) / 2;
    double[][] normal = new double[terms][terms];
    double[] right = new double[terms];
    double changes = 0;
    double lengths = 0;
    for (int node = 0; node < graph.size(); node++) {
      for (int link = graph.start(node); link < graph.end(node); link++) {
        int neighbour = graph.target(link);
        double[] products = products(node, neighbour);
        double weight = graph.weight(link);
        for (double[] row : rows) {
          double change = row[node] - row[neighbour];
          if (!Double.isNaN(change)) {
            for (int k = 0; k < terms; k++) {
              Vectors.addMultiple(normal[k], weight * products[k], products);
            }
            Vectors.addMultiple(right, weight * change * change, products);
            changes += weight * change * change;
            lengths += weight * squaredLength(products);
          }
        }
      }
    }
    double average = changes / lengths;
    return algebra
        .solve(Matrix.ofRows(normal), Matrix.ofRows(right).transpose())
        .map(form -> Vectors.scaled(form.column(0), 1 / average))
        .filter(form -> Arrays.stream(form).allMatch(Double::isFinite))
        .map(
            form ->
                SparseLaplacian.normalised(
                    graph.reweighted((i, j, weight) -> weight * ease(form, products(i, j)))));
  }

  private double ease(double[] form, double[] products) {
    double length = squaredLength(products);
    double contrast = length > 0 ? Vectors.dot(form, products) / length : 1;
    double bounded = Math.max(1 / MOST_CONTRAST, Math.min(MOST_CONTRAST, contrast));
    return 1 / (bounded * bounded);
  }

  /** Returns the products of the components of an edge's vector, the squares first. */
  private double[] products(int node, int neighbour) {
    int axes = coordinates.size();
    double[] products = new double[axes * (axes + 1) / 2];
    int mixed = axes;
    for (int a = 0; a < axes; a++) {
      double along = coordinates.get(a)[node] - coordinates.get(a)[neighbour];
      products[a] = along * along;
      for (int b = 0; b < a; b++) {
        products[mixed++] = along * (coordinates.get(b)[node] - coordinates.get(b)[neighbour]);
      }
    }
    return products;
  }

  private double squaredLength(double[] products) {
    double sum = 0;
    for (int axis = 0; axis < coordinates.size(); axis++) {
      sum += products[axis];
    }
    return sum;
  }
}
