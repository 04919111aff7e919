package org.gfrft.io.hdf5;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gfrft.io.format.Tensors;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.source.Origin;

/** What a stored number means under the CF conventions: gaps (§2.5.1) and packing (§8.1). */
final class CfValues implements DoubleUnaryOperator {
  private final NetcdfArray array;
  private final boolean unsigned;
  private final double scale;
  private final double offset;
  private final double[] gaps;
  private final boolean rangeIsUnpacked;
  private final boolean rangeIsSingle;
  private final double least;
  private final double greatest;

  private CfValues(NetcdfArray array) {
    this.array = array;
    this.unsigned = array.isWhole() && array.text("_Unsigned").equalsIgnoreCase("true");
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
        array.isWhole()
            && Stream.concat(low.stream(), high.stream())
                .anyMatch(limit -> limit instanceof Float || limit instanceof Double);
    // A value at a limit is within it, though one of the two is stored with fewer digits.
    this.rangeIsSingle =
        (!array.isWhole() && array.bits() <= Float.SIZE)
            || Stream.concat(low.stream(), high.stream()).anyMatch(Float.class::isInstance);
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

  /**
   * Returns them with the axes in another order. If the first stays first, they are not held whole,
   * and must be asked for in whole steps along it.
   */
  static Tensors.Values inOrder(NetcdfArray array, List<Integer> order, Origin origin) {
    Tensors.Values stored = of(array);
    if (order.stream().sorted().toList().equals(order)) {
      return stored;
    } else if (order.get(0) != 0) {
      return Tensors.turned(stored, array.shape(), order, origin);
    }
    return count -> {
      List<Long> shape = new ArrayList<>(array.shape());
      shape.set(0, count / array.size(order.subList(1, order.size())));
      return Tensors.turned(stored, shape, order, origin).next(count);
    };
  }

  /** Returns whether an array holds plain whole numbers with more digits than a double keeps. */
  static boolean needsEveryDigit(NetcdfArray array) {
    CfValues meaning = new CfValues(array);
    return array.isWhole()
        && array.bits() == Long.SIZE
        && meaning.scale == 1
        && meaning.offset == 0;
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
    double tested = rounded(rangeIsUnpacked ? value : packed);
    return tested < least || tested > greatest ? Double.NaN : value;
  }

  private double stored(double raw) {
    return unsigned && raw < 0 ? raw + Math.scalb(1.0, array.bits()) : raw;
  }

  private double asFloat(double marker) {
    return array.isWhole() ? marker : (float) marker;
  }

  private double limit(Number given) {
    return rounded(rangeIsUnpacked ? given.doubleValue() : stored(given.doubleValue()));
  }

  private double rounded(double value) {
    return rangeIsSingle ? (float) value : value;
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
