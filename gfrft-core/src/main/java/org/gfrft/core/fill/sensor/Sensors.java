package org.gfrft.core.fill.sensor;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Observed;
import org.gfrft.api.spi.StoredArrays;
import org.gfrft.core.algebra.Statistics;

/**
 * What a table's sensors can read, for fresh and stored fillers alike.
 *
 * @param quantity what holds for the whole table
 * @param each a description of each sensor, or one that serves for all
 * @param together the description of all readings as one sensor's, for a sensor never read
 */
public record Sensors(ValueRange quantity, List<Sensor> each, Sensor together) {
  // Sensors are alike if this share of them have a mean within so many deviations of the median
  // one, or within this share of it, and a deviation within this factor of the median one.
  private static final double MOST = 0.8;
  private static final double DEVIATIONS_APART = 2;
  private static final double SHARE_APART = 0.2;
  private static final double FACTOR_APART = 4;

  /** So many readings describe all of them well enough. */
  private static final int POOLED_READINGS = 100_000;

  public static Sensors of(Matrix series, ValueRange quantity, boolean isSeries) {
    List<Sensor> each = new ArrayList<>();
    DoubleStream.Builder sample = DoubleStream.builder();
    int stride = 1 + series.rows() * series.columns() / POOLED_READINGS;
    for (int i = 0; i < series.rows(); i++) {
      double[] known = Observed.values(series.row(i));
      each.add(describe(known, quantity, isSeries));
      for (int k = known.length == 0 ? 0 : i % Math.min(stride, known.length);
          k < known.length;
          k += stride) {
        sample.add(known[k]);
      }
    }
    return new Sensors(
        quantity, List.copyOf(each), describe(sample.build().toArray(), quantity, false));
  }

  /** Angles have no ends, and any of them may follow any other. */
  private static Sensor describe(double[] known, ValueRange quantity, boolean inOrder) {
    Sensor sensor = Sensor.of(known, inOrder);
    return quantity.isAngle() && !sensor.isConstant()
        ? Sensor.plain(sensor.mean(), sensor.deviation(), -Sensor.NONE)
        : sensor;
  }

  /** Returns whether the sensors that were read seem to measure one thing in one unit. */
  public boolean areAlike(IntPredicate read) {
    List<Sensor> some = IntStream.range(0, size()).filter(read).mapToObj(each::get).toList();
    double mean = Statistics.median(some.stream().mapToDouble(Sensor::mean).toArray());
    double deviation = Statistics.median(some.stream().mapToDouble(Sensor::deviation).toArray());
    double apart = Math.max(DEVIATIONS_APART * deviation, SHARE_APART * Math.abs(mean));
    long like =
        some.stream()
            .filter(one -> Math.abs(one.mean() - mean) <= apart)
            .filter(one -> one.deviation() <= FACTOR_APART * deviation)
            .filter(one -> deviation <= FACTOR_APART * one.deviation())
            .count();
    return like > 1 && like >= MOST * some.size();
  }

  /** Returns the number of descriptions. */
  public int size() {
    return each.size();
  }

  /** Returns the place of a sensor's description. */
  public int indexOf(int sensor) {
    return size() == 1 ? 0 : sensor;
  }

  public Sensor get(int sensor) {
    return each.get(indexOf(sensor));
  }

  /** Returns the sensors as if nothing told them apart. */
  public Sensors pooled() {
    return new Sensors(quantity, List.of(together), together);
  }

  public Sensors withoutSigns() {
    return new Sensors(
        quantity.isAngle() ? quantity : ValueRange.ANY,
        each.stream().map(Sensor::withoutSign).toList(),
        together.withoutSign());
  }

  /**
   * Returns these sensors for later series. Temperatures learned in summer were taken never to
   * change sign, and frost shows that they do.
   */
  public Sensors admitting(Matrix series) {
    List<Sensor> wider = new ArrayList<>();
    DoubleStream.Builder ends = DoubleStream.builder();
    for (Sensor sensor : each) {
      double[] known = Observed.values(series.row(wider.size()));
      wider.add(known.length == 0 ? sensor : sensor.admitting(known));
      if (known.length > 0) {
        ends.add(Doubles.min(known)).add(Doubles.max(known));
      }
    }
    double[] all = ends.build().toArray();
    return all.length == 0
        ? this
        : new Sensors(
            quantity.admitting(Doubles.min(all), Doubles.max(all)), wider, together.admitting(all));
  }

  /** Returns the nearest value that a sensor can read. */
  public double possible(int sensor, double value) {
    return quantity.possible(quantity.isAngle() ? value : get(sensor).possible(value));
  }

  /** Returns the lower (side −1) or upper (side 1) end of an estimate's band. */
  public double bandEnd(int sensor, double value, double deviation, int side) {
    double end = quantity.bandEnd(value, deviation, side);
    Sensor own = get(sensor);
    if (quantity.isAngle() || own.possible(value) != value || own.sign() * value < 0) {
      return end;
    }
    return own.possible(own.sign() * end < 0 ? 0 : end);
  }

  /** Returns a row for each sensor, and a last one for all together. */
  public Matrix toMatrix() {
    return Matrix.ofRows(
        Stream.concat(each.stream(), Stream.of(together))
            .map(Sensor::toRow)
            .toArray(double[][]::new));
  }

  /** Undoes {@link #toMatrix}, for the array of some name. */
  public static Sensors restore(
      StoredArrays arrays, String name, int sensors, ValueRange quantity) {
    Matrix rows = arrays.get(name, sensors + 1, Sensor.COLUMNS);
    return new Sensors(
        quantity,
        IntStream.range(0, sensors).mapToObj(rows::row).map(Sensor::ofRow).toList(),
        Sensor.ofRow(rows.row(sensors)));
  }
}
