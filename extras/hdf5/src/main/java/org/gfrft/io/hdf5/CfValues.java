package org.gfrft.io.hdf5;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gfrft.io.format.Tensors;
import org.gfrft.io.shape.Numerals;

/** What a stored number means under the CF conventions: gaps (§2.5.1) and packing (§8.1). */
final class CfValues implements DoubleUnaryOperator {
  private final NetcdfArray array;
  private final boolean unsigned;
  private final double scale;
  private final double offset;
  private final double[] gaps;
  private final boolean rangeIsUnpacked;
  private final double least;
  private final double greatest;

  private CfValues(NetcdfArray array) {
    this.array = array;
    this.unsigned = array.bits() > 0 && array.text("_Unsigned").equalsIgnoreCase("true");
    this.scale = decimal("scale_factor", 1);
    this.offset = decimal("add_offset", 0);
    // A marker is often given in other precision than the values have.
    this.gaps =
        numbers("_FillValue", "missing_value")
            .mapToDouble(marker -> stored(marker.doubleValue()))
            .flatMap(marker -> DoubleStream.of(marker, asFloat(marker)))
            .distinct()
            .toArray();
    List<Number> low = numbers("valid_range", "valid_min").toList();
    List<Number> high =
        Stream.concat(numbers("valid_range").skip(1), numbers("valid_max")).toList();
    // The range should be in packed units, but older files give it as unpacked fractions.
    this.rangeIsUnpacked =
        array.bits() > 0
            && Stream.concat(low.stream(), high.stream())
                .anyMatch(limit -> limit instanceof Float || limit instanceof Double);
    this.least = low.isEmpty() ? Double.NEGATIVE_INFINITY : limit(low.get(0));
    this.greatest = high.isEmpty() ? Double.POSITIVE_INFINITY : limit(high.get(0));
  }

  /** Returns an array's values, unpacked and with NaN for a gap. */
  static Tensors.Values of(NetcdfArray array) {
    CfValues meaning = new CfValues(array);
    Tensors.Values stored = array.numbers().get();
    return count -> {
      double[] values = stored.next(count);
      for (int i = 0; i < count; i++) {
        values[i] = meaning.applyAsDouble(values[i]);
      }
      return values;
    };
  }

  @Override
  public double applyAsDouble(double raw) {
    double packed = stored(raw);
    for (double gap : gaps) {
      if (packed == gap) {
        return Double.NaN;
      }
    }
    // Dividing by 100 gives 11.8 where multiplying by 0.01 gives 11.799999999999999.
    double steps = Math.rint(1 / scale);
    double value =
        scale == 1 && offset == 0
            ? packed
            : 1 / steps == scale ? (packed + offset * steps) / steps : packed * scale + offset;
    double tested = rangeIsUnpacked ? value : packed;
    return tested < least || tested > greatest ? Double.NaN : value;
  }

  private double stored(double raw) {
    return unsigned && raw < 0 ? raw + Math.scalb(1.0, array.bits()) : raw;
  }

  private double asFloat(double marker) {
    return array.bits() > 0 ? marker : (float) marker;
  }

  private double limit(Number given) {
    return rangeIsUnpacked ? Double.parseDouble(given.toString()) : stored(given.doubleValue());
  }

  /** A float such as 0.01 means the decimal that it prints as. */
  private double decimal(String attribute, double absent) {
    return numbers(attribute).findFirst().map(n -> Double.parseDouble(n.toString())).orElse(absent);
  }

  private Stream<Number> numbers(String... attributes) {
    return Stream.of(attributes)
        .flatMap(name -> array.attributes().apply(name).stream())
        .map(
            value ->
                value instanceof Number n ? n : (Number) Numerals.PLAIN.parse(value.toString()))
        .filter(number -> !Double.isNaN(number.doubleValue()));
  }
}
