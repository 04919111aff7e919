package org.gfrft.core.fill;

import org.gfrft.api.Matrix;
import org.gfrft.core.fill.check.GapKinds;
import org.gfrft.core.fill.sensor.Sensors;

/** The gaps that one stage fills. Sensors never read come second, from the completed others. */
public enum Scope {
  READ_SENSORS,
  UNREAD_SENSORS,
  /** All gaps in one stage, as a prior fills them. */
  ALL_SENSORS;

  /**
   * Sorts this scope's gaps.
   *
   * @param hops 0 for a sensor that was read, and else its distance from one
   */
  GapKinds kinds(Matrix series, int[] hops, boolean isSeries) {
    return switch (this) {
      case READ_SENSORS -> GapKinds.inTime(series, sensor -> hops[sensor] == 0, isSeries);
      case UNREAD_SENSORS -> GapKinds.onGraph(series, hops);
      case ALL_SENSORS -> GapKinds.inTime(series, sensor -> true, false);
    };
  }

  /**
   * Returns the sensors as this scope sees them: of one never read, nothing of its own is known.
   */
  public Sensors view(Sensors sensors) {
    return this == READ_SENSORS ? sensors : sensors.pooled();
  }
}
