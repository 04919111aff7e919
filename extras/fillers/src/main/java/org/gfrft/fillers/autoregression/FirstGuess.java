package org.gfrft.fillers.autoregression;

import java.util.ArrayList;
import java.util.List;
import org.gfrft.api.spi.Filler;
import org.gfrft.fillers.autoregression.Peers.Peer;

/**
 * Where fitting starts: each sensor as its peers' present suggests, plus its own residual carried
 * across the gap. From interpolation alone, the peers' equations would learn a long gap's straight
 * line as if it had been read, and then hold the sensor to it.
 */
final class FirstGuess {
  /** Each sweep carries what is known one peer further, into gaps that several sensors share. */
  private static final int SWEEPS = 3;

  /** At 1 the formula for a gap would divide by 0. */
  private static final double MOST_PERSISTENCE = 0.999;

  private FirstGuess() {}

  static Scores from(Scores start, List<List<Peer>> peers, boolean useTime, Filler.Rows rows) {
    Scores scores = start;
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      rows.stopIfInterrupted();
      scores = sweep(scores, peers, useTime);
    }
    return scores;
  }

  private static Scores sweep(Scores scores, List<List<Peer>> peers, boolean useTime) {
    List<Regression> regressions = new ArrayList<>();
    Gram room = new Gram(scores.steps());
    for (int sensor = 0; sensor < scores.sensors(); sensor++) {
      List<Regressor> regressors = Regressor.present(peers.get(sensor));
      regressions.add(new Regression(sensor, regressors, scores, scores.known[sensor], room));
    }
    return scores.with(
        Regression.solve(regressions).stream()
            .map(equation -> guess(equation, scores, useTime))
            .toArray(float[][]::new));
  }

  private static float[] guess(Equation equation, Scores scores, boolean useTime) {
    float[] known = scores.known[equation.sensor()];
    float[] residuals = equation.innovations(scores.values);
    double persistence = useTime ? persistence(residuals, known) : 0;
    float[] guess = scores.values[equation.sensor()].clone();
    int last = -1;
    for (int next = 0; next <= known.length; next++) {
      boolean atEnd = next == known.length;
      if (atEnd || known[next] > 0) {
        for (int t = last + 1; t < next; t++) {
          // The mean of a first-order autoregression that is tied down at both ends.
          double a = last < 0 ? 0 : Math.pow(persistence, t - last);
          double b = atEnd ? 0 : Math.pow(persistence, next - t);
          double before = last < 0 ? 0 : a * (1 - b * b) * residuals[last];
          double after = atEnd ? 0 : b * (1 - a * a) * residuals[next];
          guess[t] += (float) ((before + after) / (1 - a * a * b * b) - residuals[t]);
        }
        last = next;
      }
    }
    return guess;
  }

  /** Returns the correlation of the residuals at successive readings. */
  private static double persistence(float[] residuals, float[] known) {
    double products = 0;
    double squares = 0;
    for (int t = 1; t < known.length; t++) {
      double both = known[t - 1] * known[t];
      products += both * residuals[t - 1] * residuals[t];
      squares += both * (residuals[t - 1] * residuals[t - 1] + residuals[t] * residuals[t]) / 2;
    }
    return squares == 0 ? 0 : Math.max(0, Math.min(MOST_PERSISTENCE, products / squares));
  }
}
