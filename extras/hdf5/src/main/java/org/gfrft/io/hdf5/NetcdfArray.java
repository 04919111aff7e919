package org.gfrft.io.hdf5;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.io.format.Tensors;

/**
 * A variable of NetCDF, classic or 4, as it is stored. A plain HDF5 dataset is one without axes.
 *
 * @param axes a key for each dimension, the same wherever it is shared; empty if none is known
 * @param shape without the last dimension of an array of characters, which spells each text
 * @param isCoordinate whether it is named after its one dimension, and so labels it
 * @param isWhole whether it holds whole numbers
 * @param bits the size of one value
 * @param attributes the numbers or texts of each attribute, which are none where it is absent
 * @param texts its texts, or the digits of its whole numbers of 64 bits
 */
record NetcdfArray(
    String name,
    List<String> axes,
    List<Long> shape,
    boolean isCoordinate,
    boolean isText,
    boolean isWhole,
    int bits,
    Function<String, List<Object>> attributes,
    Supplier<Tensors.Values> numbers,
    Supplier<List<String>> texts) {

  /** Returns an attribute's first value as text, or the empty text. */
  String text(String attribute) {
    return attributes.apply(attribute).stream().findFirst().orElse("").toString().strip();
  }

  /** Returns the name without the groups around it. */
  String shortName() {
    return name.substring(name.lastIndexOf('/') + 1);
  }

  boolean runsAlong(String axis) {
    return axes.equals(List.of(axis));
  }

  /** Returns the numbers of all axes: the given ones, and then the others in their order. */
  List<Integer> ledBy(List<Integer> first) {
    return Stream.concat(first.stream(), IntStream.range(0, shape.size()).boxed())
        .distinct()
        .toList();
  }

  /** Returns the number of values along some axes. */
  long size(List<Integer> along) {
    return along.stream().map(shape::get).reduce(1L, Math::multiplyExact);
  }

  long size() {
    return shape.stream().reduce(1L, Math::multiplyExact);
  }
}
