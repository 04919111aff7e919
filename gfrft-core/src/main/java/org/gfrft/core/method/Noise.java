package org.gfrft.core.method;

import org.gfrft.api.Operator;
import org.gfrft.api.Operators;

/**
 * White noise, as standard deviations.
 *
 * @param atNodes added to the signal before sampling, as in the paper's experiments
 * @param onSamples added to the samples, as in the paper's model
 */
public record Noise(double atNodes, double onSamples) {
  public static final Noise NONE = new Noise(0, 0);

  public boolean isPresent() {
    return atNodes > 0 || onSamples > 0;
  }

  /** Returns Γη = σₙ² S*S + σₛ² I. */
  public Operator covariance(Operator sampling, Operators operators) {
    return sampling
        .times(sampling.transpose())
        .times(atNodes * atNodes)
        .plus(operators.identity(sampling.rows()).times(onSamples * onSamples));
  }
}
