package org.gfrft.core.fill.stored;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.StoredArrays;
import org.gfrft.core.fill.Scope;
import org.gfrft.core.fill.blend.Statistic;
import org.gfrft.core.fill.sensor.Sensor;
import org.gfrft.core.fill.sensor.Sensors;
import org.gfrft.core.fill.sensor.ValueRange;
import org.gfrft.core.fill.time.Clock;

/**
 * What a stored filler knows of its table, apart from its stages.
 *
 * @param hops 0 for a sensor that was read, and else its distance from one
 */
@SuppressWarnings("ArrayRecordComponent")
public record StoredSetting(
    int[] hops,
    boolean isSeries,
    Statistic statistic,
    Clock clock,
    Sensors sensors,
    Agreement agreement) {

  /** Returns its numbers. They are finite: a missing bound is the largest double. */
  Map<String, Matrix> arrays(boolean fillsUnread) {
    ValueRange quantity = sensors.quantity();
    return Map.of(
        "hops", row(Arrays.stream(hops).asDoubleStream().toArray()),
        "quantity",
            row(
                Math.max(-Sensor.NONE, quantity.lowest()),
                Math.min(Sensor.NONE, quantity.highest()),
                quantity.turn()),
        "flags", row(isSeries ? 1 : 0, statistic == Statistic.MEAN ? 1 : 0, fillsUnread ? 1 : 0),
        "clock", row(clock.interval(), clock.origin(), clock.cycle(), clock.step()),
        "sensors", sensors.toMatrix(),
        "peers", agreement.toMatrix());
  }

  static Matrix row(double... values) {
    return Matrix.ofRows(values);
  }

  static StoredSetting restore(StoredArrays stored, int sensors) {
    int[] hops =
        Arrays.stream(stored.get("hops", 1, sensors).row(0)).mapToInt(hop -> (int) hop).toArray();
    double[] bounds = stored.get("quantity", 1, 3).row(0);
    double[] flags = stored.get("flags", 1, 3).row(0);
    double[] clock = stored.get("clock", 1, 4).row(0);
    if (Arrays.stream(hops).anyMatch(hop -> hop < 0)
        || bounds[0] > bounds[1]
        || clock[2] < 1
        || clock[3] < 0) {
      throw new BadInputException("array 'hops', 'quantity' or 'clock' is out of range");
    }
    return new StoredSetting(
        hops,
        flags[0] != 0,
        flags[1] != 0 ? Statistic.MEAN : Statistic.MEDIAN,
        new Clock(clock[0], clock[3], clock[1], (int) clock[2]),
        Sensors.restore(
            stored, "sensors", sensors, new ValueRange(bounds[0], bounds[1], bounds[2])),
        Agreement.restore(stored.get("peers", Agreement.COLUMNS), sensors));
  }

  /** Returns the scopes that some arrays have a stage for. */
  static List<Scope> scopes(StoredArrays stored) {
    return stored.get("flags", 1, 3).get(0, 2) == 0
        ? List.of(Scope.READ_SENSORS)
        : List.of(Scope.READ_SENSORS, Scope.UNREAD_SENSORS);
  }
}
