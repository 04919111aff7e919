package org.gfrft.core.fill.stored;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.api.spi.StoredArrays;
import org.gfrft.core.fill.Scope;
import org.gfrft.core.fill.sensor.Sensor;
import org.gfrft.core.fill.sensor.Sensors;
import org.gfrft.core.fill.sensor.ValueRange;

/**
 * Migrates the arrays of format 1, which has one threshold and one set of weights for all sensors.
 */
final class FormatOne {
  private FormatOne() {}

  /** Returns arrays of format 2: these themselves, unless they are of format 1. */
  static Map<String, Matrix> migrated(Map<String, Matrix> arrays, int sensors) {
    if (!arrays.containsKey("read.zero_within")) {
      return arrays;
    }
    StoredArrays old = new StoredArrays(arrays);
    Map<String, Matrix> migrated = new HashMap<>(arrays);
    boolean unread = Arrays.stream(old.get("hops", 1, sensors).row(0)).anyMatch(hop -> hop != 0);
    double[] flags = old.get("flags", 1, 2).row(0);
    double[] clock = old.get("clock", 1, 3).row(0);
    migrated.put("flags", StoredSetting.row(flags[0], flags[1], unread ? 1 : 0));
    migrated.put("clock", StoredSetting.row(clock[0], clock[1], clock[2], clock[0]));
    migrated.put("sensors", sensors(old, sensors).toMatrix());
    // With no record of how far a sensor strayed, only one that comes alive can be told.
    migrated.put("peers", Matrix.wrap(0, Agreement.COLUMNS, new double[0]));
    addStage(migrated, old, Scope.READ_SENSORS, sensors);
    if (unread) {
      addStage(migrated, old, Scope.UNREAD_SENSORS, 1);
    }
    return migrated;
  }

  /** The last resort holds each sensor's mean and deviation, unless the readings are angles. */
  private static Sensors sensors(StoredArrays old, int count) {
    boolean angles = old.get("quantity", 1, 3).get(0, 2) > 0;
    String name = "read." + (old.get("read.fillers", 1).rows() - 1) + ".sensors";
    Matrix levels = angles ? Matrix.of(2, count, (row, i) -> row) : old.get(name, 3, count);
    return new Sensors(
        angles ? new ValueRange(0, 1, 1) : ValueRange.ANY,
        IntStream.range(0, count)
            .mapToObj(i -> Sensor.plain(levels.get(0, i), levels.get(1, i), 0))
            .toList(),
        Sensor.plain(0, 1, 0));
  }

  private static void addStage(
      Map<String, Matrix> arrays, StoredArrays old, Scope scope, int sensors) {
    String prefix = StageArrays.prefix(scope);
    double within = old.get(prefix + "zero_within", 1, 1).get(0, 0);
    int fillers = old.get(prefix + "fillers", 1).rows();
    arrays.put(prefix + "sensor_weights", Matrix.of(sensors, fillers, (i, k) -> 0));
    arrays.put(prefix + "sensor_factors", Matrix.of(1, sensors, (row, i) -> 1));
    // No estimate lies within a negative distance, so under means even a 0 is shifted.
    arrays.put(
        prefix + "rest_within",
        Matrix.of(2, sensors, (side, i) -> side == 0 && within > 0 ? within : -1));
    arrays.put(prefix + "mean_units", Matrix.of(2, sensors, (row, i) -> row));
  }
}
