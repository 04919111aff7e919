package org.gfrft.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.DoubleFunction;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.api.Recovery;

/** Assertions about matrices, and about the functions that return them. */
final class Checks {
  static final double TOLERANCE = 1e-8;

  /** An operator that solves by iteration strays from its matrix, and the framework allows this. */
  private static final double LINEAR = 1e-3;

  private static final int THREADS = 4;

  private Checks() {}

  static void assertShape(int rows, int columns, Matrix actual, String what) {
    assertEquals(rows + "×" + columns, actual.rows() + "×" + actual.columns(), "shape of " + what);
    assertTrue(actual.isFinite(), what + " has a NaN or infinite entry");
  }

  static void assertClose(Matrix expected, Matrix actual, String what) {
    assertShape(expected.rows(), expected.columns(), actual, what);
    double gap = largest(actual.minus(expected));
    assertTrue(gap <= TOLERANCE * largest(expected), what + " is off by " + gap);
  }

  /** Returns an operator's matrix, having asserted that the operator acts as that matrix does. */
  static Matrix assertLinear(Operator operator, String what) {
    Matrix entries = operator.toMatrix();
    assertShape(operator.rows(), operator.columns(), entries, what);
    // Thresholds and clipping show only at some sizes of the argument.
    for (double size : new double[] {1, -1e-6, 1e6}) {
      Matrix argument = Fixture.noise(operator.columns(), 1, 8).times(size);
      Matrix single = Matrix.ofRows(operator.apply(argument.column(0))).transpose();
      for (Matrix result : List.of(single, operator.apply(argument))) {
        assertTrue(
            largest(result.minus(product(entries, argument)))
                <= LINEAR * largest(entries) * largest(argument),
            what + " is not linear; a prior that is not linear implements NonlinearPrior");
      }
    }
    return entries;
  }

  /** Returns W H, having asserted that W and H are linear, and that it is finite and N×K. */
  static Matrix assertDecodes(Recovery recovery, double order) {
    assertLinear(recovery.basis(), "W at order " + order);
    assertLinear(recovery.correction(), "H at order " + order);
    Matrix decoder = recovery.decoder().toMatrix();
    assertShape(Fixture.NODES, Fixture.SAMPLES, decoder, "W H at order " + order);
    return decoder;
  }

  static double largest(Matrix matrix) {
    return Arrays.stream(matrix.toArray()).map(Math::abs).max().orElse(0);
  }

  /** Asserts that an answer depends on neither earlier calls nor other threads' calls. */
  static void assertRepeatable(DoubleFunction<Matrix> answer)
      throws InterruptedException, ExecutionException {
    Callable<List<Matrix>> sweep = () -> Trial.ORDERS.stream().map(answer::apply).toList();
    List<Matrix> first = Trial.ORDERS.stream().map(answer::apply).toList();
    ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<List<Matrix>> later : threads.invokeAll(Collections.nCopies(THREADS, sweep))) {
        for (int i = 0; i < first.size(); i++) {
          assertClose(first.get(i), later.get().get(i), "the answer to a repeated call");
        }
      }
    } finally {
      threads.shutdownNow();
    }
  }

  static Matrix identity(int size) {
    return Matrix.of(size, size, (i, j) -> i == j ? 1 : 0);
  }

  /** Multiplies by the definition, with no back end. */
  static Matrix product(Matrix left, Matrix right) {
    double[][] columns = new double[right.columns()][];
    Arrays.setAll(columns, j -> left.times(right.column(j)));
    return Matrix.ofRows(columns).transpose();
  }
}
