package org.gfrft.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.Origin;

/**
 * A NumPy array in a pickle; a dtype is held as an array without data. It is mutable because a
 * pickle first creates and remembers an object, and gives it its state afterwards.
 */
public final class PickledArray {
  private static final int ARRAY_STATE = 5;

  private String type;
  private List<Long> shape = List.of();
  private boolean fortranOrder;
  private List<Integer> axes = List.of();
  private Object data = new byte[0];

  PickledArray(String type) {
    this.type = type;
  }

  static PickledArray of(Object dtype, Object[] shape, boolean fortranOrder, Object data) {
    PickledArray array = new PickledArray("");
    array.setState(new Object[] {1, shape, dtype, fortranOrder, data});
    return array;
  }

  /** Takes (version, shape, dtype, fortran, data), or a dtype's (version, byte order, …). */
  void setState(Object[] state) {
    if (state.length != ARRAY_STATE) {
      type = (String) state[1] + type;
      return;
    }
    shape = Arrays.stream((Object[]) state[1]).map(size -> ((Number) size).longValue()).toList();
    type = ((PickledArray) state[2]).type;
    fortranOrder = state[3].equals(true) || state[3].equals(1);
    // Python 2 has no type for bytes, and stores them as a string.
    data = state[4] instanceof String text ? text.getBytes(ISO_8859_1) : state[4];
  }

  /** Takes the stored axis of each of the array's own, as {@code numpy.transpose} does. */
  void setAxes(Object[] stored) {
    axes = Arrays.stream(stored).map(axis -> ((Number) axis).intValue()).toList();
  }

  int rank() {
    return shape.size();
  }

  List<Variable> variables(String name, Origin origin) {
    NpyHeader header = new NpyHeader(type, fortranOrder, shape);
    Optional<NumberType> numbers = NumberType.of(type);
    if (axes.isEmpty() || numbers.isEmpty()) {
      return NpyFormat.variables(name, header, this::bytes, origin);
    }
    if (!axes.stream().sorted().toList().equals(IntStream.range(0, rank()).boxed().toList())) {
      throw origin.refusal("the file is damaged: an array's axes do not fit its shape");
    }
    Tensors.Values all = count -> Decoding.of(origin, () -> numbers.get().read(bytes(), count));
    return Tensors.tables(
        name,
        axes.stream().map(shape::get).toList(),
        false,
        () -> Tensors.turned(all, shape, axes, origin),
        origin);
  }

  /** Returns the numbers or strings in the array. */
  public List<?> elements(Origin origin) {
    if (data instanceof List<?> objects) {
      return objects;
    }
    NpyHeader header = new NpyHeader(type, fortranOrder, shape);
    return Decoding.of(
        origin,
        () -> {
          Optional<NumberType> numbers = NumberType.of(type);
          return numbers.isEmpty()
              ? NpyFormat.texts(header, bytes(), origin)
              : Arrays.stream(numbers.get().read(bytes(), header.count(origin))).boxed().toList();
        });
  }

  private InputStream bytes() {
    return new ByteArrayInputStream(data instanceof byte[] bytes ? bytes : new byte[0]);
  }
}
