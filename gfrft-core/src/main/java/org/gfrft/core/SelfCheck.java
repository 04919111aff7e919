package org.gfrft.core;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.gfrft.core.fill.blend.CheckedReading;
import org.gfrft.core.input.Summary;

/**
 * How well known readings were restored after being hidden in the shapes of the real gaps. No
 * reading had a part in fitting or tuning its own estimate. Each kind of gap counts as much as it
 * does among the real ones.
 */
public final class SelfCheck {
  private final List<CheckedReading> checked;
  private final String reference;

  private SelfCheck(List<CheckedReading> checked, String reference) {
    this.checked = List.copyOf(checked);
    this.reference = reference;
  }

  static Optional<SelfCheck> of(List<CheckedReading> checked, String reference) {
    return checked.isEmpty() ? Optional.empty() : Optional.of(new SelfCheck(checked, reference));
  }

  /**
   * Returns the check of the gaps at the table's end alone, which no reading follows. It is empty
   * unless they are at least a tenth of the gaps, and not all of them.
   *
   * @since 1.1
   */
  public Optional<SelfCheck> forecasts() {
    return of(checked.stream().filter(CheckedReading::isForecast).toList(), reference)
        .filter(some -> forecastShare() >= 0.1 && some.checked.size() < checked.size());
  }

  /**
   * Returns the share of the gaps that were checked as forecasts.
   *
   * @since 1.1
   */
  public double forecastShare() {
    return mean(one -> one.isForecast() ? 1 : 0);
  }

  /** Returns how many readings were hidden. */
  public int hiddenReadings() {
    return checked.size();
  }

  /** Returns the estimates' mean absolute error, in the readings' units. */
  public double meanAbsoluteError() {
    return mean(CheckedReading::error);
  }

  /**
   * Names what one would do without a model: interpolation in time, the sensors' means if rows are
   * independent, or the row's mean for one row.
   */
  public String reference() {
    return reference;
  }

  /** Returns the reference's mean absolute error. A sensor with no reading gets its row's mean. */
  public double referenceError() {
    return mean(CheckedReading::referenceError);
  }

  /** Returns the share of readings within 1.645 deviations, which should be near 0.9. */
  public double coverage() {
    return mean(one -> one.isCovered() ? 1 : 0);
  }

  private double mean(ToDoubleFunction<CheckedReading> measure) {
    return checked.stream().mapToDouble(one -> one.share() * measure.applyAsDouble(one)).sum()
        / checked.stream().mapToDouble(CheckedReading::share).sum();
  }

  /** Returns a summary for people. Its wording may change. */
  @Override
  public String toString() {
    return "self-check on %s: mean absolute error %s, against %s for %s; %s"
        .formatted(
            Summary.count(hiddenReadings(), "hidden reading"),
            Summary.number(meanAbsoluteError()),
            Summary.number(referenceError()),
            reference,
            Summary.coverage(coverage()));
  }
}
