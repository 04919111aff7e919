package org.gfrft.core.algebra;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.LinearAlgebra;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.decomposition.LU;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;

/**
 * The pure Java back end. The size of ojAlgo's own thread pool can only be set for the whole JVM,
 * so it gets work that it does not split: narrow panels, and its solvers for small matrices.
 */
public final class OjAlgo implements LinearAlgebra {
  private static final int PANEL = 32;

  /** Fewer multiplications than this take no longer than starting threads. */
  private static final double WORTH_THREADS = 2e6;

  private final int threads;

  public OjAlgo() {
    this(Runtime.getRuntime().availableProcessors());
  }

  private OjAlgo(int threads) {
    this.threads = threads;
  }

  @Override
  public String name() {
    return "ojalgo";
  }

  @Override
  public String description() {
    return "Pure Java: for small graphs, and wherever no native back end runs";
  }

  @Override
  public int threads() {
    return threads;
  }

  @Override
  public LinearAlgebra withThreads(int threads) {
    return new OjAlgo(threads);
  }

  @Override
  public Matrix multiply(Matrix left, Matrix right) {
    R064Store factor = store(left);
    return byPanels(
        right,
        left.rows(),
        panel -> {
          R064Store product = R064Store.FACTORY.make(left.rows(), panel.getColDim());
          product.fillByMultiplying(factor, panel);
          return product;
        });
  }

  /** Applies a linear map to a few columns at a time, on this back end's threads. */
  private Matrix byPanels(Matrix operand, int rows, Function<R064Store, MatrixStore<Double>> map) {
    int columns = operand.columns();
    double[] result = new double[Math.multiplyExact(rows, columns)];
    boolean small = (double) result.length * operand.rows() < WORTH_THREADS;
    Parallel.map(
        small ? withThreads(1) : this,
        (columns + PANEL - 1) / PANEL,
        panel -> {
          int first = panel * PANEL;
          int[] picked = IntStream.range(first, Math.min(columns, first + PANEL)).toArray();
          double[] mapped = map.apply(store(operand.selectColumns(picked))).toRawCopy1D();
          System.arraycopy(mapped, 0, result, first * rows, mapped.length);
          return panel;
        });
    return Matrix.wrap(columns, rows, result).transpose();
  }

  @Override
  public Eigen eigen(Matrix symmetric) {
    double scale = scale(symmetric);
    R064Store input = store(symmetric.times(1 / scale));
    Eigenvalue<Double> solver = Eigenvalue.R064.make(true);
    require(solver.decompose(input), "eigendecomposition");
    double[] values = new double[symmetric.rows()];
    solver.getEigenvalues(values, Optional.empty());
    int[] ascending =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> values[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    return new Eigen(
        IntStream.of(ascending).mapToDouble(i -> values[i] * scale).toArray(),
        matrix(solver.getV()).selectColumns(ascending));
  }

  @Override
  public Svd svd(Matrix matrix) {
    double scale = scale(matrix);
    R064Store input = store(matrix.times(1 / scale));
    SingularValue<Double> solver = SingularValue.R064.make();
    require(solver.decompose(input), "singular value decomposition");
    double[] values = solver.getSingularValues().toRawCopy1D();
    for (int i = 0; i < values.length; i++) {
      values[i] *= scale;
    }
    return new Svd(matrix(solver.getU()), values, matrix(solver.getV()));
  }

  @Override
  public Optional<Matrix> solve(Matrix square, Matrix rightSides) {
    double scale = scale(square);
    LU<Double> lu = factor(square.times(1 / scale));
    return lu.isSolvable()
        ? Optional.of(byPanels(rightSides, square.rows(), lu::getSolution).times(1 / scale))
        : Optional.empty();
  }

  @Override
  public int determinantSign(Matrix square) {
    // The determinant itself underflows on the way, even where it is ±1.
    LU<Double> lu = factor(square.times(1 / scale(square)));
    MatrixStore<Double> upper = lu.getU();
    int[] order = lu.getPivotOrder().clone();
    int sign = 1;
    for (int i = 0; i < order.length; i++) {
      sign *= (int) Math.signum(upper.doubleValue(i, i));
      while (order[i] != i) {
        int target = order[i];
        order[i] = order[target];
        order[target] = target;
        sign = -sign;
      }
    }
    return sign;
  }

  private static LU<Double> factor(Matrix square) {
    R064Store input = store(square);
    LU<Double> lu = LU.R064.make();
    require(lu.decompose(input), "LU decomposition");
    return lu;
  }

  /** A power of two near the largest entry: some of ojAlgo's tolerances are absolute. */
  private static double scale(Matrix matrix) {
    double largest = Norms.largestEntry(matrix);
    return largest < Double.MIN_NORMAL ? 1 : Math.scalb(1.0, Math.getExponent(largest));
  }

  private static void require(boolean succeeded, String what) {
    if (!succeeded) {
      throw new IllegalStateException("ojAlgo's " + what + " failed");
    }
  }

  private static R064Store store(Matrix matrix) {
    return R064Store.wrap(matrix.transpose().toArray(), matrix.rows());
  }

  private static Matrix matrix(MatrixStore<Double> store) {
    return Matrix.wrap(store.getColDim(), store.getRowDim(), store.toRawCopy1D()).transpose();
  }
}
