package org.gfrft.fillers.autoregression;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The mean score at each point of the shortest cycle, which the equations' short memories cannot
 * learn. It is half the sensor's own and half the network's, because one sensor's is noisy.
 */
final class DailyMeans {
  /** With fewer cycles, the means add more noise than they take away. */
  private static final int FEWEST_CYCLES = 14;

  private final float[][] means;

  DailyMeans(Scores scores, boolean[] varies, List<Integer> periods) {
    int period =
        periods.stream()
            .findFirst()
            .filter(steps -> scores.steps() / FEWEST_CYCLES >= steps)
            .orElse(0);
    means = new float[scores.sensors()][period];
    float[] cycles = new float[period];
    for (int t = 0; period > 0 && t < scores.steps(); t++) {
      cycles[t % period]++;
    }
    int[] sensors =
        IntStream.range(0, varies.length).filter(i -> varies[i] && period > 0).toArray();
    float[] network = new float[period];
    for (int sensor : sensors) {
      for (int t = 0; t < scores.steps(); t++) {
        means[sensor][t % period] += scores.values[sensor][t] / cycles[t % period] / 2;
      }
      Floats.addMultiple(network, 1f / sensors.length, means[sensor]);
    }
    for (int sensor : sensors) {
      Floats.addMultiple(means[sensor], 1, network);
    }
  }

  Scores takenFrom(Scores scores) {
    return scores.with(shifted(scores.values, -1));
  }

  Posterior addedTo(Posterior posterior) {
    return new Posterior(shifted(posterior.mean, 1), posterior.variance);
  }

  private float[][] shifted(float[][] series, int sign) {
    int period = means[0].length;
    if (period == 0) {
      return series;
    }
    float[][] shifted = Arrays.stream(series).map(float[]::clone).toArray(float[][]::new);
    for (int sensor = 0; sensor < series.length; sensor++) {
      for (int t = 0; t < series[sensor].length; t++) {
        shifted[sensor][t] += sign * means[sensor][t % period];
      }
    }
    return shifted;
  }
}
