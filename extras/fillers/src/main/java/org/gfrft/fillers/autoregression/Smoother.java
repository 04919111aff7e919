package org.gfrft.fillers.autoregression;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.gfrft.api.spi.Filler;

/**
 * The distribution of the gaps given the readings, under an autoregression.
 *
 * <p>The innovations e = Bx − c are independent with precisions W, so the scores are Gaussian with
 * the sparse precision Q = BᵀWB + εI. Conjugate gradients solve with its block on the gaps, in time
 * proportional to the size of the table.
 */
final class Smoother {
  /** ε, which gives a series with no pull of its own a level to return to. */
  static final float ANCHOR = 1e-3f;

  private static final int DELAYS = 6;
  private static final int MEAN_ITERATIONS = 150;
  private static final int DRAW_ITERATIONS = 60;

  // Mean squared residuals at which to stop, in units of a gap's variance given all else.
  private static final double MEAN_TOLERANCE = 1e-5;
  private static final double DRAW_TOLERANCE = 3e-4;

  private final List<Equation> equations;
  private final float[][] precisions;
  private final Scores scores;
  private final Filler.Rows rows;

  /** The steps of each sensor's gaps. Floats on the gaps list them sensor after sensor. */
  private final int[][] gaps;

  private final int gapCount;
  private final float[][] spread;
  private final float[][] product;
  private final float[] diagonal;

  Smoother(List<Equation> equations, float[][] precisions, Scores scores, Filler.Rows rows) {
    this.rows = rows;
    this.equations = equations;
    this.precisions = precisions;
    this.scores = scores;
    gaps = Arrays.stream(scores.known).map(Smoother::gapsOf).toArray(int[][]::new);
    gapCount = Arrays.stream(gaps).mapToInt(steps -> steps.length).sum();
    spread = new float[scores.sensors()][scores.steps()];
    product = new float[scores.sensors()][scores.steps()];
    diagonal = diagonal();
  }

  private static int[] gapsOf(float[] known) {
    int[] steps = new int[known.length];
    int count = 0;
    for (int t = 0; t < known.length; t++) {
      if (known[t] == 0) {
        steps[count++] = t;
      }
    }
    return Arrays.copyOf(steps, count);
  }

  /** Returns the scores with the conditional mean in each gap. */
  Scores mean() {
    for (Equation equation : equations) {
      addWeighted(equation, equation.innovations(scores.values));
    }
    float[] estimates = gather(scores.values);
    float[] gradient = takeProduct();
    Floats.addMultiple(gradient, ANCHOR, estimates);
    Floats.addMultiple(estimates, -1, solve(gradient, MEAN_TOLERANCE, MEAN_ITERATIONS));
    float[][] mean = Arrays.stream(scores.values).map(float[]::clone).toArray(float[][]::new);
    return scores.with(scatter(estimates, mean));
  }

  /**
   * Returns each gap's conditional variance, from draws δ = Q⁻¹r with r ~ N(0, Q). Only the part
   * that other gaps cause is sampled: Var δ = 1/q + Var(δ − r/q) for Q's diagonal q, so a lone gap
   * has no sampling error.
   */
  float[][] variance(int draws, SplittableRandom random) {
    float[] inverseDiagonal = new float[gapCount];
    int first = 0;
    for (int[] steps : gaps) {
      for (int k = 0; k < steps.length; k++) {
        // The first step also stands for the time before it, which the diagonal leaves out.
        inverseDiagonal[first + k] = steps[k] == 0 ? 0 : 1 / diagonal[first + k];
      }
      first += steps.length;
    }
    float[] variance = inverseDiagonal.clone();
    for (int draw = 0; draw < draws; draw++) {
      float[] noise = noise(random);
      float[] deviation = solve(noise, DRAW_TOLERANCE, DRAW_ITERATIONS);
      Floats.multiply(noise, inverseDiagonal);
      Floats.addMultiple(deviation, -1, noise);
      Floats.multiply(deviation, deviation);
      Floats.addMultiple(variance, 1f / draws, deviation);
    }
    return scatter(variance, new float[scores.sensors()][scores.steps()]);
  }

  /** Returns r = BᵀW^½ u + ε^½ v. Random signs u, v have the right covariance and are cheap. */
  private float[] noise(SplittableRandom random) {
    float[] shocks = new float[scores.steps()];
    for (Equation equation : equations) {
      float[] precision = precisions[equation.sensor()];
      for (int t = 0; t < shocks.length; t++) {
        shocks[t] = sign(random) * (float) Math.sqrt(precision[t]);
      }
      equation.addTransposed(shocks, product);
    }
    float[] noise = takeProduct();
    for (int k = 0; k < gapCount; k++) {
      noise[k] += sign(random) * (float) Math.sqrt(ANCHOR);
    }
    return noise;
  }

  private static int sign(SplittableRandom random) {
    return random.nextInt() >> 31 | 1;
  }

  /** Returns Q⁻¹b, by conjugate gradients preconditioned with the diagonal. */
  private float[] solve(float[] b, double tolerance, int iterations) {
    float[] solution = new float[gapCount];
    float[] residual = b.clone();
    float[] direction = preconditioned(residual);
    double size = Floats.dot(residual, direction);
    for (int i = 0; i < iterations && size > tolerance * gapCount; i++) {
      rows.stopIfInterrupted();
      float[] image = times(direction);
      float step = (float) (size / Floats.dot(direction, image));
      Floats.addMultiple(solution, step, direction);
      Floats.addMultiple(residual, -step, image);
      float[] next = preconditioned(residual);
      double nextSize = Floats.dot(residual, next);
      Floats.addMultiple(next, (float) (nextSize / size), direction);
      direction = next;
      size = nextSize;
    }
    return solution;
  }

  private float[] preconditioned(float[] residual) {
    float[] scaled = new float[gapCount];
    for (int k = 0; k < gapCount; k++) {
      scaled[k] = residual[k] / diagonal[k];
    }
    return scaled;
  }

  /** Returns Qx. */
  private float[] times(float[] x) {
    scatter(x, spread);
    for (Equation equation : equations) {
      addWeighted(equation, equation.apply(spread));
    }
    float[] image = takeProduct();
    Floats.addMultiple(image, ANCHOR, x);
    return image;
  }

  private void addWeighted(Equation equation, float[] innovations) {
    Floats.multiply(innovations, precisions[equation.sensor()]);
    equation.addTransposed(innovations, product);
  }

  /** Returns Q's diagonal, but for the faint tails of the long memories. */
  private float[] diagonal() {
    float[] later = new float[scores.steps()];
    for (Equation equation : equations) {
      int[] sources = equation.sources();
      double[][] responses = new double[sources.length][];
      Arrays.setAll(responses, k -> equation.response(sources[k], DELAYS));
      for (int delay = 0; delay < Math.min(DELAYS, later.length); delay++) {
        System.arraycopy(precisions[equation.sensor()], delay, later, 0, later.length - delay);
        Arrays.fill(later, later.length - delay, later.length, 0);
        for (int k = 0; k < sources.length; k++) {
          double response = responses[k][delay];
          Floats.addMultiple(product[sources[k]], (float) (response * response), later);
        }
      }
    }
    float[] diagonal = takeProduct();
    for (int k = 0; k < gapCount; k++) {
      diagonal[k] += ANCHOR;
    }
    return diagonal;
  }

  /** Returns what has been added up in the gaps, and clears the sum for its next use. */
  private float[] takeProduct() {
    float[] taken = gather(product);
    for (float[] series : product) {
      Arrays.fill(series, 0);
    }
    return taken;
  }

  private float[] gather(float[][] series) {
    float[] onGaps = new float[gapCount];
    int k = 0;
    for (int sensor = 0; sensor < gaps.length; sensor++) {
      for (int t : gaps[sensor]) {
        onGaps[k++] = series[sensor][t];
      }
    }
    return onGaps;
  }

  private float[][] scatter(float[] onGaps, float[][] series) {
    int k = 0;
    for (int sensor = 0; sensor < gaps.length; sensor++) {
      for (int t : gaps[sensor]) {
        series[sensor][t] = onGaps[k++];
      }
    }
    return series;
  }
}
