package org.gfrft.core.fill.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gfrft.api.Matrix;
import org.gfrft.api.Vectors;

/**
 * Tests whether a cycle is there. One that repeats puts its power on exact multiples of its
 * frequency, while drift and noise spread theirs. So each such line of the periodogram is compared
 * with the frequencies beside it, which is Fisher's test against a local background.
 */
final class Periodogram {
  /** The chance of finding a cycle in a table that has none. */
  private static final double FALSE_ALARMS = 0.01;

  /** Even a short daily pulse has a fair part of its power in so many lines. */
  private static final int LINES = 12;

  /** So many frequencies fix the background to a third, and lie near enough to share it. */
  private static final int NEIGHBOURS = 12;

  /** Power below this share of the mean is rounding error, and shows nothing. */
  private static final double ROUNDING = 1e-9;

  private final int steps;
  private final List<double[]> series = new ArrayList<>();
  private final double[] cosines;
  private final double[] sines;

  /** Takes the last so many steps. */
  private Periodogram(Matrix all, int steps) {
    this.steps = steps;
    for (int sensor : Periods.sample(all)) {
      double[] own =
          whitened(Arrays.copyOfRange(all.row(sensor), all.columns() - steps, all.columns()));
      double norm = Math.sqrt(Vectors.squaredNorm(own));
      if (norm > 0) {
        series.add(Vectors.scaled(own, 1 / norm));
      }
    }
    cosines = new double[steps];
    sines = new double[steps];
    Arrays.setAll(cosines, t -> Math.cos(2 * Math.PI * t / steps));
    Arrays.setAll(sines, t -> Math.sin(2 * Math.PI * t / steps));
  }

  /**
   * Returns those of some ascending periods that some sensor shows, beyond what the shorter
   * explain.
   *
   * @param searched whether the readings chose the periods, among all lengths
   */
  static List<Integer> shown(Matrix series, List<Integer> periods, boolean searched) {
    List<Integer> shown = new ArrayList<>();
    for (int period : periods) {
      int cycles = Math.min(series.columns() / period, Math.max(2, Periods.MOST_STEPS / period));
      double lengths = searched && shown.isEmpty() ? series.columns() / 2.0 : 1;
      if (cycles >= 2 && new Periodogram(series, cycles * period).shows(cycles, shown, lengths)) {
        shown.add(period);
      }
    }
    return List.copyOf(shown);
  }

  private boolean shows(int cycles, List<Integer> shorter, double lengths) {
    double needed = Math.log(series.size() * lengths / FALSE_ALARMS);
    double[] significances = new double[series.size()];
    int lines = 0;
    for (int line = cycles; 2 * line <= steps && lines < LINES; line += cycles) {
      long frequency = line;
      if (shorter.stream().noneMatch(period -> frequency * period % steps == 0)) {
        Vectors.addMultiple(significances, 1, significances(line, cycles));
        double most = Arrays.stream(significances).max().orElse(0);
        lines++;
        // Chernoff's bound on a sum of so many exponential variables.
        if (most > lines && most - lines - lines * Math.log(most / lines) > needed) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Returns −log of the chance that noise gives each series so high a line, by the F distribution.
   */
  private double[] significances(int line, int cycles) {
    double[] below = new double[series.size()];
    double[] all = new double[series.size()];
    int lower = 0;
    int count = 0;
    for (int distance = 1; count < NEIGHBOURS && distance < steps; distance++) {
      for (int frequency : new int[] {line - distance, line + distance}) {
        if (frequency > 0 && 2 * frequency <= steps && frequency % cycles != 0) {
          double[] power = power(frequency);
          Vectors.addMultiple(all, 1, power);
          Vectors.addMultiple(below, frequency < line ? 1 : 0, power);
          lower += frequency < line ? 1 : 0;
          count++;
        }
      }
    }
    double[] significances = power(line);
    for (int i = 0; i < significances.length; i++) {
      // Drift has more power at lower frequencies, so those may not be averaged away.
      double background = Math.max(all[i] / count, below[i] / lower) + ROUNDING;
      significances[i] = count * Math.log1p(significances[i] / background / count);
    }
    return significances;
  }

  private double[] power(int frequency) {
    double[] cosine = new double[steps];
    double[] sine = new double[steps];
    for (int t = 0, angle = 0; t < steps; t++, angle = (angle + frequency) % steps) {
      cosine[t] = cosines[angle];
      sine[t] = sines[angle];
    }
    return series.stream()
        .mapToDouble(x -> Math.pow(Vectors.dot(x, cosine), 2) + Math.pow(Vectors.dot(x, sine), 2))
        .toArray();
  }

  /**
   * Bridges the gaps, and takes off the trend and what each value predicts of the next. That
   * flattens the spectrum of drift.
   */
  private static double[] whitened(double[] readings) {
    double[] x = Periods.detrended(readings);
    for (Gap gap : Gap.all(0, x)) {
      double before = gap.start() == 0 ? 0 : x[gap.start() - 1];
      double after = gap.end() == x.length ? 0 : x[gap.end()];
      for (int k = 0; k < gap.length(); k++) {
        x[gap.start() + k] = before + (after - before) * (k + 1) / (gap.length() + 1);
      }
    }
    double[] earlier = new double[x.length];
    System.arraycopy(x, 0, earlier, 1, x.length - 1);
    Vectors.addMultiple(x, -Vectors.dot(x, earlier) / Vectors.squaredNorm(x), earlier);
    x[0] = 0;
    return x;
  }
}
