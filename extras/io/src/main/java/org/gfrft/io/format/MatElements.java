package org.gfrft.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.InflaterInputStream;

/** A cursor over the tagged data elements of one variable in a MAT-file. */
final class MatElements {
  static final int MATRIX = 14;
  static final int COMPRESSED = 15;
  static final int DOUBLE = 9;

  // NumPy's names for miINT8 to miUINT64, by their numbers in the MAT-file format.
  private static final List<String> NUMBERS =
      List.of("", "i1", "u1", "i2", "u2", "i4", "u4", "f4", "", "f8", "", "", "i8", "u8");

  private final Supplier<InputStream> variable;
  private final ByteOrder order;
  private final InputStream bytes;
  private long position;

  /**
   * What precedes an element's data.
   *
   * @param end where the next element begins
   */
  record Tag(int type, long length, long end) {}

  /** Starts at the top of a variable, whose bytes the supplier opens anew each time. */
  MatElements(Supplier<InputStream> variable, ByteOrder order) {
    this.variable = variable;
    this.order = order;
    this.bytes = variable.get();
  }

  long position() {
    return position;
  }

  /** Returns a new cursor at the given position of the same variable. */
  MatElements at(long target) throws IOException {
    MatElements cursor = new MatElements(variable, order);
    cursor.skipTo(target);
    return cursor;
  }

  void skipTo(long target) throws IOException {
    if (target < position) {
      throw new IOException("an element is longer than its tag says");
    }
    bytes.skipNBytes(target - position);
    position = target;
  }

  /** Reads a tag. Up to four bytes of data share one word of eight with theirs. */
  Tag tag() throws IOException {
    int first = word();
    if (first >>> 16 != 0) {
      return new Tag(first & 0xffff, first >>> 16, position + 4);
    }
    long length = Integer.toUnsignedLong(word());
    return new Tag(first, length, position + (length + 7) / 8 * 8);
  }

  private int word() throws IOException {
    position += 4;
    return ByteBuffer.wrap(NpyHeader.exactly(bytes, 4)).order(order).getInt();
  }

  /** Reads a whole element of numbers. */
  double[] numbers() throws IOException {
    return numbers(tag());
  }

  /** Reads all the numbers behind a tag that was just read. */
  double[] numbers(Tag tag) throws IOException {
    double[] values = numbers(tag, Math.toIntExact(tag.length() / type(tag).size()));
    skipTo(tag.end());
    return values;
  }

  /** Reads the next numbers of the element whose tag is given. */
  double[] numbers(Tag tag, int count) throws IOException {
    position += (long) count * type(tag).size();
    if (position > tag.end()) {
      throw new IOException("an array has fewer values than its sizes say");
    }
    return type(tag).read(bytes, count);
  }

  /** Reads a whole element of single-byte characters. */
  String text() throws IOException {
    Tag tag = tag();
    byte[] text = NpyHeader.exactly(bytes, Math.toIntExact(tag.length()));
    position += text.length;
    skipTo(tag.end());
    return new String(text, ISO_8859_1);
  }

  /** Reads to the variable's end, where a compressed one has its checksum. */
  void verify() throws IOException {
    if (bytes instanceof InflaterInputStream) {
      bytes.transferTo(OutputStream.nullOutputStream());
    }
  }

  private NumberType type(Tag tag) throws IOException {
    String name = tag.type() < NUMBERS.size() ? NUMBERS.get(tag.type()) : "";
    return NumberType.of((order == ByteOrder.BIG_ENDIAN ? ">" : "<") + name)
        .orElseThrow(() -> new IOException("an element that should hold numbers does not"));
  }
}
