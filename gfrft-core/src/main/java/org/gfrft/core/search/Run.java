package org.gfrft.core.search;

import java.util.List;
import java.util.Optional;
import org.gfrft.api.Response;

/**
 * One method, baseline or yardstick at one K and filter.
 *
 * @param method empty for a baseline or yardstick
 * @param signals the outcome of each signal
 */
public record Run(
    String label,
    boolean yardstick,
    int samples,
    Optional<Method> method,
    Outcome overall,
    List<Outcome> signals,
    Estimator estimator) {

  /** A prior under a mode, by their labels, with its sampling filter. */
  public record Method(String prior, String mode, Response filter) {}

  /** Repeats one reconstruction of the first trial. */
  @FunctionalInterface
  public interface Estimator {
    /** What has no order ignores it. */
    double[] estimate(int signal, double order);
  }
}
