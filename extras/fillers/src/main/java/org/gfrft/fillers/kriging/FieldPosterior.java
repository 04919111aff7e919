package org.gfrft.fillers.kriging;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.Filler;

/**
 * A field given readings at some nodes. Its precision A is the prior's plus the readings', and is
 * never formed: conjugate gradients solve with it.
 *
 * <p>The {@link Multigrid} leaves out the term c L D⁻¹ L. That lies between 0 and 2cL, so the
 * number of iterations depends on c, and hardly on the size of the graph or of its gaps.
 */
final class FieldPosterior {
  /** Many times what the stiffest field takes, so that only a solver that stalls gets there. */
  private static final int MOST_ITERATIONS = 1000;

  private final FieldPrior prior;
  private final SparseLaplacian graph;
  private final BitSet read;
  private final Filler.Rows work;

  /** κ at each node, plus the precision of its reading. */
  private final double[] anchors;

  /** c/D at each node. */
  private final double[] bending;

  private final Multigrid preconditioner;

  FieldPosterior(FieldPrior prior, BitSet read, Filler.Rows work) {
    this.prior = prior;
    this.read = read;
    this.work = work;
    graph = prior.graph();
    anchors = new double[graph.size()];
    Arrays.setAll(anchors, i -> prior.decay() + (read.get(i) ? prior.readingPrecision() : 0));
    bending =
        Arrays.stream(graph.degrees())
            .map(degree -> degree > 1e-100 ? prior.stiffness() / degree : 0)
            .toArray();
    preconditioner = new Multigrid(graph, anchors);
  }

  /** Returns the field's mean, given a row that has 0 at the nodes without a reading. */
  double[] mean(double[] row, double tolerance) {
    // Solving for the change keeps the readings' large precision out of the tolerance.
    double[] right = Vectors.scaled(row, prior.readingPrecision());
    Vectors.addMultiple(right, -1, times(row));
    double[] mean = solve(right, tolerance);
    Vectors.addMultiple(mean, 1, row);
    return mean;
  }

  /** Returns the covariance of one node with all nodes. */
  double[] covariances(int node, double tolerance) {
    double[] unit = new double[graph.size()];
    unit[node] = 1;
    return solve(unit, tolerance);
  }

  /** Returns the scale of the variances under which a row is likeliest, given its field's mean. */
  double scale(double[] row, double[] mean) {
    double sum = 0;
    for (int node = 0; node < row.length; node++) {
      sum += row[node] * (row[node] - mean[node]);
    }
    return Math.max(0, prior.readingPrecision() * sum / Math.max(1, read.cardinality() - 1));
  }

  /**
   * Returns an unbiased estimate of each node's variance, from one draw x = A⁻¹b, where b has the
   * covariance A. The variance of a node given all others is known, so only the rest is left to
   * chance (Sidén, Lindgren, Bolin and Villani, 2018).
   */
  double[] drawVariances(SplittableRandom random, double tolerance) {
    double[] bends = new double[graph.size()];
    Arrays.setAll(bends, node -> signedRoot(bending[node], random));
    double[] right = new double[graph.size()];
    double[] diagonal = new double[graph.size()];
    for (int node = 0; node < right.length; node++) {
      right[node] += signedRoot(anchors[node], random) + graph.times(node, bends);
      diagonal[node] = anchors[node] + (1 + prior.stiffness()) * graph.degrees()[node];
      for (int link = graph.links().start(node); link < graph.links().end(node); link++) {
        int neighbour = graph.links().target(link);
        double weight = graph.links().weight(link);
        diagonal[node] += weight * weight * bending[neighbour];
        if (neighbour > node) {
          double pull = signedRoot(weight, random);
          right[node] += pull;
          right[neighbour] -= pull;
        }
      }
    }
    double[] draw = solve(right, tolerance);
    for (int node = 0; node < draw.length; node++) {
      double givenOthers = draw[node] - right[node] / diagonal[node];
      draw[node] = 1 / diagonal[node] + givenOthers * givenOthers;
    }
    return draw;
  }

  private static double signedRoot(double variance, SplittableRandom random) {
    return random.nextBoolean() ? Math.sqrt(variance) : -Math.sqrt(variance);
  }

  /** Returns Ax = anchors · x + L(x + c D⁻¹ L x). */
  private double[] times(double[] x) {
    double[] inner = new double[x.length];
    for (int node = 0; node < x.length; node++) {
      inner[node] = x[node] + bending[node] * graph.times(node, x);
    }
    double[] product = new double[x.length];
    for (int node = 0; node < x.length; node++) {
      product[node] = anchors[node] * x[node] + graph.times(node, inner);
    }
    return product;
  }

  /** Returns A⁻¹b, once the residual has shrunk by the tolerance in the preconditioner's norm. */
  private double[] solve(double[] right, double tolerance) {
    double[] x = new double[right.length];
    double[] residual = right.clone();
    double[] direction = preconditioner.solve(residual);
    double energy = Vectors.dot(residual, direction);
    double goal = tolerance * tolerance * energy;
    for (int iteration = 0; iteration < MOST_ITERATIONS && energy > goal; iteration++) {
      work.stopIfInterrupted();
      double[] image = times(direction);
      double step = energy / Vectors.dot(direction, image);
      Vectors.addMultiple(x, step, direction);
      Vectors.addMultiple(residual, -step, image);
      double[] next = preconditioner.solve(residual);
      double previous = energy;
      energy = Vectors.dot(residual, next);
      Vectors.addMultiple(next, energy / previous, direction);
      direction = next;
    }
    if (!(energy <= goal)) {
      work.note("kriging's solver did not converge, so its estimates are approximate");
    }
    return x;
  }
}
