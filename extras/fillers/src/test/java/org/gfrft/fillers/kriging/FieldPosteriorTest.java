package org.gfrft.fillers.kriging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.Filler;
import org.gfrft.api.spi.LinearAlgebra;
import org.gfrft.fillers.PlainAlgebra;
import org.gfrft.fillers.TableRequest;
import org.junit.jupiter.api.Test;

class FieldPosteriorTest {
  private static final PlainAlgebra DENSE = PlainAlgebra.INSTANCE;
  private static final int NODES = 40;
  private static final Graph GRAPH = irregular();
  private static final BitSet READ = BitSet.valueOf(new long[] {0x30_1107_0093L});
  private static final double[] ROW =
      IntStream.range(0, NODES).mapToDouble(i -> READ.get(i) ? Math.sin(i) : 0).toArray();
  private static final FieldPrior PRIOR =
      new FieldPrior(SparseLaplacian.normalised(GRAPH.neighbours()), 3, 0.01, 0.5);
  private static final FieldPosterior POSTERIOR =
      new FieldPosterior(PRIOR, READ, TableRequest.of(Matrix.ofRows(ROW)));

  /** A reading's precision, (1 + 3) / 0.5. */
  private static final double PRECISION = 8;

  private static Graph irregular() {
    Random random = new Random(1);
    List<Graph.Edge> edges = new ArrayList<>();
    for (int node = 1; node < NODES; node++) {
      edges.add(new Graph.Edge(node - 1, node, Math.exp(random.nextGaussian())));
      edges.add(new Graph.Edge(random.nextInt(node), node, Math.exp(random.nextGaussian())));
    }
    return Graph.of(NODES, edges);
  }

  private static Matrix priorPrecision() {
    double mean = Vectors.mean(GRAPH.degrees());
    double[] degrees = Vectors.scaled(GRAPH.degrees(), 1 / mean);
    Matrix weights = GRAPH.adjacency();
    Matrix laplacian =
        Matrix.of(NODES, NODES, (i, j) -> i == j ? degrees[i] : -weights.get(i, j) / mean);
    Matrix bending =
        DENSE.multiply(
            laplacian, laplacian.scaleRows(Arrays.stream(degrees).map(d -> 3 / d).toArray()));
    return laplacian.plus(bending).plus(Matrix.of(NODES, NODES, (i, j) -> i == j ? 0.01 : 0));
  }

  private static Matrix covariance() {
    Matrix readings = Matrix.of(NODES, NODES, (i, j) -> i == j && READ.get(i) ? PRECISION : 0);
    return DENSE.inverse(priorPrecision().plus(readings));
  }

  @Test
  void hasTheMeanAndCovarianceOfTheDenseFormula() {
    Matrix covariance = covariance();

    assertThat(POSTERIOR.mean(ROW, 1e-12))
        .containsExactly(covariance.times(PRECISION).times(ROW), within(1e-9));
    assertThat(POSTERIOR.covariances(5, 1e-12)).containsExactly(covariance.row(5), within(1e-9));
  }

  @Test
  void drawsVariancesWithoutBias() {
    SplittableRandom random = new SplittableRandom(1);
    double[] mean = new double[NODES];
    for (int draw = 0; draw < 2000; draw++) {
      Vectors.addMultiple(mean, 1 / 2000.0, POSTERIOR.drawVariances(random, 1e-3));
    }

    double[] exact = covariance().diagonal();
    for (int node = 0; node < NODES; node++) {
      assertThat(mean[node]).isCloseTo(exact[node], withinPercentage(8));
    }
  }

  @Test
  void scalesByTheReadingsMahalanobisDistance() {
    int[] read = READ.stream().toArray();
    Matrix joint =
        DENSE
            .inverse(priorPrecision())
            .selectRows(read)
            .selectColumns(read)
            .plus(Matrix.of(read.length, read.length, (i, j) -> i == j ? 1 / PRECISION : 0));
    double[] readings = Matrix.ofRows(ROW).selectColumns(read).row(0);
    double distance = Vectors.dot(readings, DENSE.inverse(joint).times(readings));

    assertThat(POSTERIOR.scale(ROW, POSTERIOR.mean(ROW, 1e-12)))
        .isCloseTo(distance / (read.length - 1), within(1e-9));
  }

  @Test
  void saysWhenItDoesNotConverge() {
    double[] broken = ROW.clone();
    broken[0] = Double.NaN;

    assertThatThrownBy(() -> POSTERIOR.mean(broken, 1e-6)).hasMessageContaining("did not converge");
  }

  /** Counts iterations, each of which asks once whether to stop. */
  private record Counting(Matrix table, LinearAlgebra algebra, AtomicInteger iterations)
      implements Filler.Rows {
    @Override
    public <T> List<T> inParallel(int count, IntFunction<T> job) {
      throw new UnsupportedOperationException();
    }

    @Override
    public void note(String text) {
      throw new AssertionError(text);
    }

    @Override
    public void stopIfInterrupted() {
      iterations.incrementAndGet();
    }
  }

  @Test
  void crossesAWideGapInFewIterations() {
    Lattice lattice = new Lattice(160);
    BitSet read = new BitSet();
    IntStream.range(0, lattice.size()).filter(lattice.cloud(70).negate()).forEach(read::set);
    double[] slope = new double[lattice.size()];
    read.stream().forEach(node -> slope[node] = lattice.x(node) - 80);
    Counting work = new Counting(Matrix.ofRows(slope), DENSE, new AtomicInteger());
    FieldPrior prior =
        new FieldPrior(SparseLaplacian.normalised(lattice.graph().neighbours()), 4, 1e-12, 1e-6);

    double[] mean = new FieldPosterior(prior, read, work).mean(slope, 1e-7);

    // A plane has no curvature, so it is the exact solution.
    assertThat(mean[80 * 160 + 100]).isCloseTo(20, within(1e-3));
    assertThat(work.iterations().get()).isBetween(1, 50);
  }
}
