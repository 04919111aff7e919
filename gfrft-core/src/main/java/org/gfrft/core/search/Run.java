package org.gfrft.core.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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

  static Run withoutOrder(
      String label, boolean yardstick, int samples, Errors errors, Estimator estimator) {
    List<Outcome> signals =
        IntStream.range(0, errors.signals())
            .mapToObj(signal -> Outcome.withoutOrder(errors.trials(signal)))
            .toList();
    return new Run(
        label,
        yardstick,
        samples,
        Optional.empty(),
        Outcome.withoutOrder(errors.trials(Errors.ALL)),
        signals,
        estimator);
  }
}
