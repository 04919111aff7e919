package org.gfrft.core.search;

import java.util.List;
import java.util.Optional;
import org.gfrft.api.Response;

/**
 * One method, baseline or yardstick at one K and filter.
 *
 * @param filter empty for a baseline or yardstick, which has none
 * @param signals the outcome of each signal
 */
public record Run(
    String method,
    boolean yardstick,
    int samples,
    Optional<Response> filter,
    Outcome overall,
    List<Outcome> signals,
    Estimator estimator) {

  /** Repeats one reconstruction of the first trial. */
  @FunctionalInterface
  public interface Estimator {
    /** What has no order ignores it. */
    double[] estimate(int signal, double order);
  }
}
