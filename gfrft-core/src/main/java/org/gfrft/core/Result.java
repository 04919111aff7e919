package org.gfrft.core;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gfrft.api.Response;
import org.gfrft.core.search.Run;

/** How one method, baseline or yardstick did, at one K and with one filter. */
public final class Result {
  /** What a result is of. */
  public enum Kind {
    /** A prior under a reconstruction mode. */
    METHOD,
    /** A baseline, which sees K nodes. */
    BASELINE,
    /** {@code no-samples} (x̃ = 0) or {@code chance} (that error times 1 − K/N). */
    YARDSTICK
  }

  private final Run run;
  private final double criticalT;

  private final Map<String, Choice> choices;

  /** Takes the study's priors and modes, by label. */
  Result(Run run, double criticalT, Map<String, Choice> choices) {
    this.choices = choices;
    this.run = run;
    this.criticalT = criticalT;
  }

  /** Returns {@code prior/mode}, or the baseline's or yardstick's name, with any options. */
  public String method() {
    return run.label();
  }

  /**
   * Returns the prior of a method.
   *
   * @since 1.1
   */
  public Optional<Choice> prior() {
    return run.method().map(method -> choices.get(method.prior()));
  }

  /**
   * Returns the reconstruction mode of a method.
   *
   * @since 1.1
   */
  public Optional<Choice> mode() {
    return run.method().map(method -> choices.get(method.mode()));
  }

  /** Returns what this is a result of. */
  public Kind kind() {
    return run.method().isPresent()
        ? Kind.METHOD
        : run.yardstick() ? Kind.YARDSTICK : Kind.BASELINE;
  }

  /** Returns the number of samples, K. */
  public int samples() {
    return run.samples();
  }

  /** Returns the sampling filter of a method. */
  public Optional<Response> filter() {
    return run.method().map(Run.Method::filter);
  }

  /** Returns the score of all signals together, at one common order. */
  public Score overall() {
    return new Score(run.overall(), criticalT);
  }

  /** Returns the score of one signal, at its own best order. */
  public Score score(int signal) {
    return new Score(run.signals().get(signal), criticalT);
  }

  /**
   * Returns the first trial's reconstruction of one of {@link Comparison#signals}. A baseline
   * ignores the order, and a yardstick gives zero.
   */
  public double[] estimate(int signal, double order) {
    Objects.checkIndex(signal, run.signals().size());
    return run.estimator().estimate(signal, Orders.checked(order));
  }

  /** Returns a summary for people. Its wording may change. */
  @Override
  public String toString() {
    return method()
        + ", K = "
        + samples()
        + filter().map(filter -> ", " + filter).orElse("")
        + ": "
        + overall();
  }
}
