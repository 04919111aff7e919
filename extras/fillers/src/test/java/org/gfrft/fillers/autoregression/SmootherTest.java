package org.gfrft.fillers.autoregression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.Matrix;
import org.junit.jupiter.api.Test;

/** Sets the smoother against the Gaussian conditional, written out with dense matrices. */
class SmootherTest {
  private static final int SENSORS = 3;
  private static final int STEPS = 20;
  private static final int CELLS = SENSORS * STEPS;

  private final NotedRows rows = new NotedRows();
  private final Random random = new Random(1);
  private final List<Equation> equations = new ArrayList<>();
  private final float[][] precisions = new float[SENSORS][STEPS];
  private final float[][] values = new float[SENSORS][STEPS];
  private final float[][] known = new float[SENSORS][STEPS];

  SmootherTest() {
    for (int sensor = 0; sensor < SENSORS; sensor++) {
      List<Equation.Term> terms = new ArrayList<>();
      for (Memory memory : Memory.values()) {
        for (int source = 0; source < (memory == Memory.NOW ? sensor : SENSORS); source++) {
          terms.add(new Equation.Term(source, memory, 0.1 + 0.25 * random.nextGaussian()));
        }
      }
      equations.add(new Equation(sensor, random.nextGaussian(), terms, 1));
      for (int t = 0; t < STEPS; t++) {
        precisions[sensor][t] = 1 + 5 * random.nextFloat();
        values[sensor][t] = (float) random.nextGaussian();
        known[sensor][t] = t == 0 || t == 9 || t == 10 || random.nextDouble() < 0.3 ? 0 : 1;
      }
    }
  }

  private static double weight(Memory memory, int t, int s) {
    return switch (memory) {
      case NOW -> s == t ? 1 : 0;
      case LAST -> s == Math.max(0, t - 1) ? 1 : 0;
      case BEFORE_LAST -> s == Math.max(0, t - 2) ? 1 : 0;
      case RECENT -> fadingWeight(0.7, t, s);
      case LEVEL -> fadingWeight(0.95, t, s);
    };
  }

  private static double fadingWeight(double decay, int t, int s) {
    if (s == 0) {
      return Math.pow(decay, Math.max(0, t - 1));
    }
    return s < t ? (1 - decay) * Math.pow(decay, t - 1 - s) : 0;
  }

  private double entry(int row, int column) {
    double entry = row == column ? 1 : 0;
    for (Equation.Term term : equations.get(row / STEPS).terms()) {
      if (term.source() == column / STEPS) {
        entry -= term.coefficient() * weight(term.memory(), row % STEPS, column % STEPS);
      }
    }
    return entry;
  }

  private static Matrix multiply(Matrix a, Matrix b) {
    return Matrix.ofRows(
            IntStream.range(0, b.columns())
                .mapToObj(j -> a.times(b.column(j)))
                .toArray(double[][]::new))
        .transpose();
  }

  /** Gauss-Jordan elimination, which needs no pivoting for a positive definite matrix. */
  private static Matrix inverse(Matrix q) {
    Matrix result = q;
    for (int pivot = 0; pivot < q.rows(); pivot++) {
      Matrix a = result;
      int k = pivot;
      result =
          Matrix.of(
              q.rows(),
              q.rows(),
              (i, j) ->
                  (j == k ? 0 : i == k ? 0 : a.get(i, j))
                      + (i == k ? 1 : -a.get(i, k)) * (j == k ? 1 : a.get(k, j)) / a.get(k, k));
    }
    return result;
  }

  @Test
  void saysSoWhenItStopsShortOfItsTolerance() {
    new Smoother(equations, precisions, new Scores(values, known), rows).mean();
    assertThat(rows.notes).isEmpty();

    // A random walk from sensor to sensor, read only at the first: news travels one sensor an
    // iteration.
    int count = 1000;
    List<Equation> chain =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    new Equation(
                        i,
                        0,
                        i == 0 ? List.of() : List.of(new Equation.Term(i - 1, Memory.NOW, 1)),
                        1))
            .toList();
    float[][] stiff =
        Stream.generate(() -> new float[] {1e4f}).limit(count).toArray(float[][]::new);
    float[][] first = new float[count][1];
    first[0][0] = 1;
    new Smoother(chain, stiff, new Scores(first, first), rows).mean();
    assertThat(rows.notes).singleElement().asString().contains("short of its tolerance");
  }

  @Test
  void matchesTheDenseConditional() {
    int[] gaps = IntStream.range(0, CELLS).filter(c -> known[c / STEPS][c % STEPS] == 0).toArray();
    Matrix b = Matrix.of(CELLS, CELLS, this::entry);
    Matrix readings =
        Matrix.of(CELLS, 1, (c, j) -> values[c / STEPS][c % STEPS] * known[c / STEPS][c % STEPS]);
    Matrix target =
        Matrix.of(CELLS, 1, (c, j) -> equations.get(c / STEPS).intercept())
            .minus(multiply(b, readings));
    Matrix weighted =
        Matrix.of(
            gaps.length, CELLS, (g, c) -> b.get(c, gaps[g]) * precisions[c / STEPS][c % STEPS]);
    Matrix identity = Matrix.of(gaps.length, gaps.length, (i, j) -> i == j ? 1 : 0);
    Matrix q = multiply(weighted, b.selectColumns(gaps)).plus(identity.times(Smoother.ANCHOR));
    Matrix covariance = inverse(q);
    double[] expected = covariance.times(weighted.times(target.column(0)));

    Smoother smoother = new Smoother(equations, precisions, new Scores(values, known), rows);
    float[][] mean = smoother.mean().values;
    float[][] variance = smoother.variance(4000, new SplittableRandom(2));

    for (int g = 0; g < gaps.length; g++) {
      int sensor = gaps[g] / STEPS;
      int t = gaps[g] % STEPS;
      assertThat((double) mean[sensor][t]).isCloseTo(expected[g], within(0.01));
      assertThat((double) variance[sensor][t]).isCloseTo(covariance.get(g, g), withinPercentage(8));
    }
  }
}
