package org.gfrft.core.operator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.core.algebra.Norms;
import org.gfrft.core.algebra.Parallel;
import org.gfrft.core.transform.FractionalTransform;
import org.gfrft.core.transform.PlaneRotation;

/**
 * Solves {@link WeightedGram}s that differ only in their order, for all orders in one block. With
 * F^b = Q R(b) Qᵀ, P = Qᵀ diag(p) Q and C = QᵀR, such a matrix is s · Cᵀ R(−b) P R(b) C + diag(n).
 * So each step takes three products that all orders share, and none of them has to form its matrix.
 */
final class ConjugateGradients {
  /** The residual to reach, as a share of the right side. F^a itself is no more accurate. */
  private static final double TOLERANCE = 1e-13;

  /** A product with fewer columns is no quicker, since its time goes into reading the matrix. */
  static final int FEWEST_COLUMNS = 20;

  private final WeightedGram gram;
  private final LinearAlgebra algebra;
  private final Matrix weighted;
  private final Matrix coordinates;
  private final double[] preconditioner;

  /** Takes one of the matrices, and its {@link #inPlanes P}. */
  ConjugateGradients(WeightedGram gram, Matrix weighted) {
    this.gram = gram;
    this.weighted = weighted;
    algebra = gram.rotation.base().algebra();
    coordinates = gram.thin.leftMultiply(gram.rotation.base().axes().transpose());
    preconditioner = gram.preconditioner();
  }

  /** Returns P. */
  static Matrix inPlanes(WeightedGram gram) {
    FractionalTransform transform = gram.rotation.base();
    return transform
        .algebra()
        .gram(transform.axes().scaleRows(Arrays.stream(gram.weights).map(Math::sqrt).toArray()));
  }

  /** Returns the steps that the worst matrix with this spread of weights would need. */
  static double mostSteps(WeightedGram gram) {
    return 1 + Math.sqrt(gram.spread()) / 2 * Math.log(2 / TOLERANCE);
  }

  /** One right side's way to its solution. */
  private final class Iteration {
    final PlaneRotation rotation;
    final double[] solution;
    final double[] residual;
    double[] direction;
    final double goal;

    /** rᵀM⁻¹r, for the residual r and the preconditioner M. */
    double size;

    Iteration(PlaneRotation rotation, double[] rightSide) {
      this.rotation = rotation;
      solution = new double[rightSide.length];
      residual = rightSide.clone();
      direction = preconditioned(residual);
      size = Vectors.dot(residual, direction);
      goal = TOLERANCE * TOLERANCE * size;
    }

    /** Takes the matrix times the direction. */
    void step(double[] image) {
      double length = size / Vectors.dot(direction, image);
      Vectors.addMultiple(solution, length, direction);
      Vectors.addMultiple(residual, -length, image);
      double[] next = preconditioned(residual);
      double nextSize = Vectors.dot(residual, next);
      Vectors.addMultiple(next, nextSize / size, direction);
      direction = next;
      size = nextSize;
    }

    boolean isDone() {
      return size <= goal
          && Double.isFinite(goal)
          && (goal >= Double.MIN_NORMAL || Norms.largestEntry(residual) == 0);
    }
  }

  private double[] preconditioned(double[] residual) {
    double[] scaled = new double[residual.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = residual[i] / preconditioner[i];
    }
    return scaled;
  }

  /** Returns each right side's solution at its own order b, unless the numbers left their range. */
  Optional<List<double[]>> solve(List<PlaneRotation> rotations, List<double[]> rightSides) {
    List<Iteration> all = new ArrayList<>();
    for (double[] rightSide : rightSides) {
      all.add(new Iteration(rotations.get(all.size()), rightSide));
    }
    // Where each thread can have a block of its own, the work between the products is shared too.
    int blocks = all.size() >= FEWEST_COLUMNS * algebra.threads() ? algebra.threads() : 1;
    List<Boolean> converged =
        Parallel.map(
            algebra,
            blocks,
            block ->
                converges(
                    IntStream.iterate(block, i -> i < all.size(), i -> i + blocks)
                        .mapToObj(all::get)
                        .toList()));
    return converged.contains(false)
        ? Optional.empty()
        : Optional.of(all.stream().map(iteration -> iteration.solution).toList());
  }

  private boolean converges(List<Iteration> block) {
    List<Iteration> open = new ArrayList<>(block);
    open.removeIf(Iteration::isDone);
    for (int step = 0; step < 2 * mostSteps(gram) && !open.isEmpty(); step++) {
      step(open);
      open.removeIf(Iteration::isDone);
    }
    return open.isEmpty();
  }

  /** Vectors are rows here, so each product is from the right. */
  private void step(List<Iteration> open) {
    Matrix directions =
        Matrix.ofRows(open.stream().map(iteration -> iteration.direction).toArray(double[][]::new));
    int size = weighted.rows();
    double[] rotated = algebra.multiply(directions, coordinates.transpose()).toArray();
    for (int i = 0; i < open.size(); i++) {
      open.get(i).rotation.forth(rotated, i * size);
    }
    double[] returned =
        algebra.multiply(Matrix.wrap(open.size(), size, rotated), weighted).toArray();
    for (int i = 0; i < open.size(); i++) {
      open.get(i).rotation.back(returned, i * size);
    }
    Matrix images = algebra.multiply(Matrix.wrap(open.size(), size, returned), coordinates);
    for (int i = 0; i < open.size(); i++) {
      Iteration iteration = open.get(i);
      double[] image = images.row(i);
      for (int k = 0; k < image.length; k++) {
        image[k] = gram.scale * image[k] + gram.ridge[k] * iteration.direction[k];
      }
      iteration.step(image);
    }
  }
}
