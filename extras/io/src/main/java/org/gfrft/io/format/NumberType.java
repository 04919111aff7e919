package org.gfrft.io.format;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import org.gfrft.io.source.Origin;

/**
 * How NumPy stores one number.
 *
 * @param kind b, i, u or f: boolean, signed, unsigned or floating
 * @param size in bytes
 */
public record NumberType(char kind, int size, ByteOrder order) {
  /** Returns the type that a description such as {@code <f8} names, if it is a real number. */
  static Optional<NumberType> of(String description) {
    boolean real =
        description.length() == 3
            && " b1 i1 i2 i4 i8 u1 u2 u4 u8 f2 f4 f8 "
                .contains(" " + description.substring(1) + " ");
    if (!real) {
      return Optional.empty();
    }
    ByteOrder order = description.charAt(0) == '>' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    return Optional.of(new NumberType(description.charAt(1), description.charAt(2) - '0', order));
  }

  /** Says what a type that is not a real number holds. */
  static String describe(String description) {
    return switch (description.length() < 2 ? '?' : description.charAt(1)) {
      case 'c' -> "complex numbers";
      case 'U', 'S' -> "text";
      case 'O' -> "Python objects";
      case 'M', 'm' -> "times";
      default -> "values of the type " + Origin.quote(description);
    };
  }

  /** Reads so many numbers. Memory grows with the bytes that are there, not with the count. */
  public double[] read(InputStream bytes, int count) throws IOException {
    double[] values = new double[Math.min(count, Math.max(1 << 20, bytes.available() / size))];
    byte[] chunk = new byte[size * Math.min(count, 1 << 13)];
    for (int done = 0; done < count; ) {
      int part = Math.min(count - done, 1 << 13);
      if (bytes.readNBytes(chunk, 0, part * size) < part * size) {
        throw new EOFException();
      }
      if (done + part > values.length) {
        values = Arrays.copyOf(values, (int) Math.min(count, 4L * values.length));
      }
      ByteBuffer buffer = ByteBuffer.wrap(chunk).order(order);
      for (int i = 0; i < part; i++) {
        values[done++] = next(buffer);
      }
    }
    return values;
  }

  private double next(ByteBuffer bytes) {
    if (kind == 'f') {
      return size == 8 ? bytes.getDouble() : size == 4 ? bytes.getFloat() : half(bytes.getShort());
    }
    long value =
        switch (size) {
          case 1 -> bytes.get();
          case 2 -> bytes.getShort();
          case 4 -> bytes.getInt();
          default -> bytes.getLong();
        };
    return kind == 'u' && value < 0 ? value + Math.scalb(1.0, 8 * size) : (double) value;
  }

  public static double half(short bits) {
    int exponent = (bits >> 10) & 0x1f;
    int fraction = bits & 0x3ff;
    double magnitude =
        switch (exponent) {
          case 0 -> Math.scalb((double) fraction, -24);
          case 0x1f -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
          default -> Math.scalb(1024.0 + fraction, exponent - 25);
        };
    return bits < 0 ? -magnitude : magnitude;
  }
}
