package org.gfrft.core.fill;

import java.util.Map;
import java.util.stream.IntStream;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.Filler;
import org.gfrft.api.spi.Options;
import org.gfrft.api.spi.StorableFiller;
import org.gfrft.api.spi.StoredArrays;
import org.gfrft.core.context.Configured;

/**
 * The estimate of last resort, which never objects: a sensor's mean, or the row's mean for a sensor
 * that was never read. It is no plugin, because the engine needs it even when none is installed.
 */
public final class Means implements StorableFiller {
  /** The filler as the engine calls it. */
  public static final Configured<Filler> CONFIGURED = configured();

  /** Three rows: each sensor's mean, its deviation, and 1 if it was read. */
  private static final String SENSORS = "sensors";

  private Means() {}

  private static Configured<Filler> configured() {
    Means means = new Means();
    return new Configured<>(means, Options.of(means, Map.of()), "the mean", "the mean");
  }

  @Override
  public String name() {
    return "mean";
  }

  @Override
  public String description() {
    return "Each sensor's mean";
  }

  @Override
  public Estimates fill(Request request) {
    return new Levels(sensors(request.table())).estimates(request.table());
  }

  @Override
  public Map<String, Matrix> learn(Request request) {
    return Map.of(SENSORS, sensors(request.table()));
  }

  @Override
  public Restored restore(Map<String, Matrix> arrays, int sensors) {
    return new Levels(new StoredArrays(arrays).get(SENSORS, 3, sensors));
  }

  private static Matrix sensors(Matrix table) {
    double[] all = table.toArray();
    double mean = Vectors.mean(all);
    double spread = Observed.deviation(all);
    // Equal readings have only their size to suggest how far another sensor may lie from them.
    double[] unread = {mean, spread > 0 ? spread : Math.abs(mean), 0};
    double[][] sensors = new double[table.columns()][];
    for (int sensor = 0; sensor < sensors.length; sensor++) {
      double[] own = Observed.values(table.column(sensor));
      sensors[sensor] =
          own.length == 0
              ? unread
              : new double[] {
                Vectors.mean(own), own.length > 1 ? Observed.deviation(own) : spread, 1
              };
    }
    return Matrix.ofRows(sensors).transpose();
  }

  private record Levels(Matrix sensors) implements Restored {
    @Override
    public int context() {
      return 0;
    }

    @Override
    public Estimates fill(Window window) {
      return estimates(window.table());
    }

    Estimates estimates(Matrix table) {
      int width = table.columns();
      double[] values = new double[table.rows() * width];
      double[] deviations = new double[values.length];
      int[] unread = IntStream.range(0, width).filter(i -> sensors.get(2, i) == 0).toArray();
      double[] means = sensors.row(0);
      double[] spreads = sensors.row(1);
      for (int row = 0; row < table.rows(); row++) {
        System.arraycopy(means, 0, values, row * width, width);
        System.arraycopy(spreads, 0, deviations, row * width, width);
        double[] read = unread.length == 0 ? new double[0] : Observed.values(table.row(row));
        double mean = Vectors.mean(read);
        double spread = Observed.deviation(read);
        for (int k = 0; k < unread.length && read.length > 0; k++) {
          values[row * width + unread[k]] = mean;
          deviations[row * width + unread[k]] = spread > 0 ? spread : spreads[unread[k]];
        }
      }
      return new Estimates(
          Matrix.wrap(table.rows(), width, values), Matrix.wrap(table.rows(), width, deviations));
    }
  }
}
