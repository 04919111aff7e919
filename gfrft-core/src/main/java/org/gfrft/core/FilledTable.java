package org.gfrft.core;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gfrft.api.Matrix;

/** A table with its gaps estimated, from {@link Filling#fill}. It is immutable. */
public final class FilledTable {
  private final Matrix readings;
  private final Matrix values;
  private final Matrix deviations;
  private final Optional<SelfCheck> selfCheck;
  private final OptionalDouble order;
  private final List<String> notes;

  FilledTable(
      Matrix readings,
      Matrix values,
      Matrix deviations,
      Optional<SelfCheck> selfCheck,
      OptionalDouble order,
      List<String> notes) {
    this.readings = readings;
    this.values = values;
    this.deviations = deviations;
    this.selfCheck = selfCheck;
    this.order = order;
    this.notes = notes;
  }

  /** Returns the table as it was given, with NaN for a gap. */
  public Matrix readings() {
    return readings;
  }

  /** Returns the table with an estimate in each gap, and its readings unchanged. */
  public Matrix values() {
    return values;
  }

  /**
   * Returns each estimate's standard deviation, and 0 at a reading. They are scaled so that 1.645
   * of them to either side of an estimate make a 90% band.
   */
  public Matrix deviations() {
    return deviations;
  }

  /** Returns the number of gaps that were filled. */
  public int gaps() {
    int gaps = 0;
    for (int row = 0; row < readings.rows(); row++) {
      for (double value : readings.row(row)) {
        gaps += Double.isNaN(value) ? 1 : 0;
      }
    }
    return gaps;
  }

  /** Returns the error on hidden readings, unless there was no gap or no reading to spare. */
  public Optional<SelfCheck> selfCheck() {
    return selfCheck;
  }

  /** Returns the order at which a {@link Filling#prior} was used. */
  public OptionalDouble order() {
    return order;
  }

  /** Returns what the user should know about this run. */
  public List<String> notes() {
    return notes;
  }
}
