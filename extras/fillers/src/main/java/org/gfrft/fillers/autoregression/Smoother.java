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

  /** Ten times what ordinary tables take. */
  private static final int MOST_ITERATIONS = 400;

  // Mean squared errors at which to stop, in units of a gap's variance given the other sensors.
  // They look tight because an error that many sensors share hardly shows in the residual.
  private static final double MEAN_TOLERANCE = 1e-6;
  private static final double ROUGH_TOLERANCE = 3e-5;
  private static final double WINDOW_TOLERANCE = 3e-4;
  private static final double GUESS_TOLERANCE = 3e-2;
  private static final double DRAW_TOLERANCE = 5e-4;

  private final List<Equation> equations;
  private final float[][] precisions;
  private final Scores scores;
  private final Filler.Rows rows;

  /** The steps of each sensor's gaps. Floats on the gaps list them sensor after sensor. */
  private final int[][] gaps;

  private final int gapCount;
  private final float[][] spread;
  private final float[][] product;
  private final float[][] scratch;
  private final float[] diagonal;
  private final Tridiagonal preconditioner;

  Smoother(List<Equation> equations, float[][] precisions, Scores scores, Filler.Rows rows) {
    this.rows = rows;
    this.equations = equations;
    this.precisions = precisions;
    this.scores = scores;
    gaps = Arrays.stream(scores.known).map(Smoother::gapsOf).toArray(int[][]::new);
    gapCount = Arrays.stream(gaps).mapToInt(steps -> steps.length).sum();
    spread = new float[scores.sensors()][scores.steps()];
    product = new float[scores.sensors()][scores.steps()];
    scratch = new float[Memory.values().length][scores.steps()];
    diagonal = diagonal();
    preconditioner = preconditioner();
  }

  private boolean hasGaps(int sensor) {
    return gaps[sensor].length > 0;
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
    return mean(MEAN_TOLERANCE);
  }

  /** Returns the mean closely enough for a short window, whose gaps are short too. */
  Scores windowMean() {
    return mean(WINDOW_TOLERANCE);
  }

  /** Returns the mean less closely, which serves a next fit. */
  Scores roughMean() {
    return mean(ROUGH_TOLERANCE);
  }

  /** Returns the mean only as closely as its innovations' size needs. */
  Scores guess() {
    return mean(GUESS_TOLERANCE);
  }

  private Scores mean(double tolerance) {
    for (Equation equation : equations) {
      addWeighted(equation, equation.innovations(scores.values));
    }
    float[] estimates = gather(scores.values);
    float[] gradient = takeProduct();
    Floats.addMultiple(gradient, ANCHOR, estimates);
    Floats.addMultiple(estimates, -1, solve(gradient, tolerance));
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
      float[] deviation = solve(noise, DRAW_TOLERANCE);
      Floats.multiply(noise, inverseDiagonal);
      Floats.addMultiple(deviation, -1, noise);
      Floats.multiply(deviation, deviation);
      Floats.addMultiple(variance, 1f / draws, deviation);
    }
    return scatter(variance, new float[scores.sensors()][scores.steps()]);
  }

  /**
   * Returns each gap's variance as if the other sensors had no gaps, and its own were a first-order
   * autoregression. That takes no solve, and the engine scales it for each kind of gap.
   */
  float[][] roughVariance() {
    return scatter(preconditioner.inverseDiagonal(), new float[scores.sensors()][scores.steps()]);
  }

  /** Returns r = BᵀW^½ u + ε^½ v. Random signs u, v have the right covariance and are cheap. */
  private float[] noise(SplittableRandom random) {
    float[] shocks = new float[scores.steps()];
    for (Equation equation : equations) {
      float[] precision = precisions[equation.sensor()];
      for (int t = 0; t < shocks.length; t++) {
        shocks[t] = sign(random) * (float) Math.sqrt(precision[t]);
      }
      equation.addTransposed(shocks, product, this::hasGaps, scratch);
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

  /** Returns Q⁻¹b, by conjugate gradients (Hestenes and Stiefel). Stopping short is noted. */
  private float[] solve(float[] b, double tolerance) {
    float[] solution = new float[gapCount];
    float[] residual = b.clone();
    float[] direction = preconditioner.solve(residual);
    double size = Floats.dot(residual, direction);
    for (int i = 0; i < MOST_ITERATIONS && size > tolerance * gapCount; i++) {
      rows.stopIfInterrupted();
      float[] image = times(direction);
      float step = (float) (size / Floats.dot(direction, image));
      Floats.addMultiple(solution, step, direction);
      Floats.addMultiple(residual, -step, image);
      float[] next = preconditioner.solve(residual);
      double nextSize = Floats.dot(residual, next);
      Floats.addMultiple(next, (float) (nextSize / size), direction);
      direction = next;
      size = nextSize;
    }
    if (size > tolerance * gapCount) {
      rows.note(
          "the solver stopped after "
              + MOST_ITERATIONS
              + " iterations, short of its tolerance, so long gaps may be filled less well");
    }
    return solution;
  }

  /**
   * Stands in for Q within each sensor's runs of gaps: it has Q's diagonal, and resists a shift of
   * a run's level as little as Q does. With the diagonal alone, a long gap takes as many iterations
   * as it has steps.
   */
  private Tridiagonal preconditioner() {
    for (Equation equation : equations) {
      for (Equation.Influence influence : equation.influences()) {
        Floats.addMultiple(
            product[influence.source()], influence.lasting(), precisions[equation.sensor()]);
      }
    }
    float[] level = takeProduct();
    float[] below = new float[gapCount];
    int k = 0;
    for (int[] steps : gaps) {
      for (int j = 0; j < steps.length; j++, k++) {
        if (j > 0 && steps[j - 1] == steps[j] - 1) {
          below[k] =
              -Math.max(
                      0, Math.min(diagonal[k] - level[k], diagonal[k - 1] - level[k - 1]) - ANCHOR)
                  / 2;
        }
      }
    }
    return new Tridiagonal(diagonal, below);
  }

  /** Returns Qx. */
  private float[] times(float[] x) {
    scatter(x, spread);
    float[] innovations = new float[scores.steps()];
    for (Equation equation : equations) {
      equation.apply(spread, innovations, scratch);
      addWeighted(equation, innovations);
    }
    float[] image = takeProduct();
    Floats.addMultiple(image, ANCHOR, x);
    return image;
  }

  private void addWeighted(Equation equation, float[] innovations) {
    Floats.multiply(innovations, precisions[equation.sensor()]);
    equation.addTransposed(innovations, product, this::hasGaps, scratch);
  }

  /** Returns Q's diagonal, but for the faint tails of the long memories. */
  private float[] diagonal() {
    float[] later = new float[scores.steps()];
    for (Equation equation : equations) {
      for (int delay = 0; delay < Math.min(Equation.DELAYS, later.length); delay++) {
        System.arraycopy(precisions[equation.sensor()], delay, later, 0, later.length - delay);
        Arrays.fill(later, later.length - delay, later.length, 0);
        for (Equation.Influence influence : equation.influences()) {
          if (hasGaps(influence.source())) {
            Floats.addMultiple(
                product[influence.source()], (float) influence.squares().get(0, delay), later);
          }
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
