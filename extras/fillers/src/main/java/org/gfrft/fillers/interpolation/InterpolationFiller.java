package org.gfrft.fillers.interpolation;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.gfrft.api.Estimates;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.api.Vectors;
import org.gfrft.api.spi.StorableFiller;
import org.gfrft.api.spi.StoredArrays;

/**
 * Linear interpolation in time. It is the best estimate of a random walk, whose deviations it
 * gives: those of a Brownian bridge inside a gap, and of a free walk beyond the readings.
 */
public final class InterpolationFiller implements StorableFiller {
  private static final String RATES = "variance_per_step";

  /**
   * Any reading in view helps. This is as far as the other fillers look, so it costs nothing more.
   */
  private static final int CONTEXT = 48;

  @Override
  public String name() {
    return "interpolation";
  }

  @Override
  public String description() {
    return "Straight lines between each sensor's readings";
  }

  @Override
  public Optional<String> objection(Request request) {
    if (!request.isSeries()) {
      return Optional.of("the rows are no series in time");
    }
    return Observed.hasPartlyReadSensor(request.table())
        ? Optional.empty()
        : Optional.of("no sensor has both readings and gaps");
  }

  @Override
  public Estimates fill(Request request) {
    return new Walks(rates(request)).fill(request.table(), request.times());
  }

  @Override
  public Map<String, Matrix> learn(Request request) {
    return Map.of(RATES, rates(request));
  }

  @Override
  public Restored restore(Map<String, Matrix> arrays, int sensors) {
    return new Walks(new StoredArrays(arrays).get(RATES, 1, sensors));
  }

  /** Returns a row with each sensor's variance per step, or the others' mean if it has none. */
  private static Matrix rates(Request request) {
    double[] times = request.times();
    double[] rates = new double[request.table().columns()];
    Arrays.setAll(rates, sensor -> rate(request.table().column(sensor), times));
    double usual = Vectors.mean(rates);
    double otherwise = Double.isNaN(usual) ? 0 : usual;
    return Matrix.of(1, rates.length, (row, i) -> Double.isNaN(rates[i]) ? otherwise : rates[i]);
  }

  private static double rate(double[] values, double[] times) {
    double sum = 0;
    int count = 0;
    int last = -1;
    for (int t = 0; t < values.length; t++) {
      if (!Double.isNaN(values[t])) {
        if (last >= 0) {
          double change = values[t] - values[last];
          sum += change * change / Math.max(1, times[t] - times[last]);
          count++;
        }
        last = t;
      }
    }
    return sum / count;
  }

  /** A random walk for each sensor. */
  private record Walks(Matrix rates) implements Restored {
    @Override
    public int context() {
      return CONTEXT;
    }

    @Override
    public Estimates fill(Window window) {
      double[] times = new double[window.table().rows()];
      Arrays.setAll(times, t -> t);
      return fill(window.table(), times);
    }

    Estimates fill(Matrix table, double[] times) {
      double[][] values = new double[table.columns()][];
      double[][] deviations = new double[table.columns()][];
      for (int sensor = 0; sensor < values.length; sensor++) {
        double[] readings = table.column(sensor);
        values[sensor] = Interpolation.linear(readings, times);
        deviations[sensor] = deviations(readings, times, Math.abs(rates.get(0, sensor)));
      }
      return new Estimates(
          Matrix.ofRows(values).transpose(), Matrix.ofRows(deviations).transpose());
    }

    /** The walks from the reading before and from the one after add their precisions. */
    private static double[] deviations(double[] readings, double[] times, double rate) {
      double[] deviations = new double[readings.length];
      int last = -1;
      for (int next = 0; next <= readings.length; next++) {
        if (next == readings.length || !Double.isNaN(readings[next])) {
          for (int t = last + 1; t < next; t++) {
            double forth = last < 0 ? 0 : 1 / Math.max(1, times[t] - times[last]);
            double back = next == readings.length ? 0 : 1 / Math.max(1, times[next] - times[t]);
            deviations[t] = Math.sqrt(rate / (forth + back));
          }
          last = next;
        }
      }
      return deviations;
    }
  }
}
