package org.gfrft.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;

/**
 * The header of a .npy file, versions 1 to 3.
 *
 * @param type NumPy's description of an element, such as {@code <f8}
 */
public record NpyHeader(String type, boolean fortranOrder, List<Long> shape) {
  static final String MAGIC = "\223NUMPY";
  private static final int WRITTEN_LENGTH = 128;
  private static final int MAX_LENGTH = 1 << 20;

  /** Returns the header of a table of little-endian doubles, row after row. */
  public static NpyHeader ofTable(long rows, long columns) {
    return new NpyHeader("<f8", false, List.of(rows, columns));
  }

  static NpyHeader read(InputStream bytes, Origin origin) throws IOException {
    String start = new String(exactly(bytes, 8), ISO_8859_1);
    int version = start.charAt(6);
    if (!start.startsWith(MAGIC) || version < 1 || version > 3) {
      throw origin.refusal("not a NumPy array of version 1, 2 or 3");
    }
    byte[] size = Arrays.copyOf(exactly(bytes, version == 1 ? 2 : 4), 4);
    int length = ByteBuffer.wrap(size).order(ByteOrder.LITTLE_ENDIAN).getInt();
    if (length < 0 || length > MAX_LENGTH) {
      throw origin.refusal("the array's header is damaged");
    }
    String header = new String(exactly(bytes, length), ISO_8859_1);
    List<Long> shape = new ArrayList<>();
    String sizes =
        field(header, "shape", "\\(((?:\\s*\\d{1,18}L?\\s*(?:,|(?=\\)))){0,64})\\s*\\)", origin);
    for (Matcher digits = Pattern.compile("\\d+").matcher(sizes); digits.find(); ) {
      shape.add(Long.parseLong(digits.group()));
    }
    return new NpyHeader(
        field(header, "descr", "['\"]?([^'\"]+)", origin),
        field(header, "fortran_order", "(True|False)", origin).equals("True"),
        List.copyOf(shape));
  }

  private static String field(String header, String key, String value, Origin origin) {
    Matcher field = Pattern.compile("['\"]" + key + "['\"]\\s*:\\s*" + value).matcher(header);
    if (!field.find()) {
      throw origin.refusal("the array's header is damaged: it gives no valid '" + key + "'");
    }
    return field.group(1);
  }

  public static byte[] exactly(InputStream bytes, int count) throws IOException {
    byte[] read = bytes.readNBytes(count);
    if (read.length < count) {
      throw new EOFException();
    }
    return read;
  }

  /** Returns the number of elements, after checking that they fit in memory. */
  int count(Origin origin) {
    MemoryGuard.requireTable(origin.name(), (long) elements(), 1);
    return (int) elements();
  }

  double elements() {
    return shape.stream().mapToDouble(Long::doubleValue).reduce(1, (a, b) -> a * b);
  }

  /** Returns the header's bytes; their length does not depend on the shape. */
  public byte[] bytes() {
    StringBuilder sizes = new StringBuilder();
    for (long size : shape) {
      sizes.append(size).append(", ");
    }
    String order = fortranOrder ? "True" : "False";
    String fields =
        "{'descr': '" + type + "', 'fortran_order': " + order + ", 'shape': (" + sizes + "), }";
    String start = MAGIC + "\1\0" + (char) (WRITTEN_LENGTH - 10) + "\0" + fields;
    return (start + " ".repeat(WRITTEN_LENGTH - 1 - start.length()) + "\n").getBytes(ISO_8859_1);
  }
}
