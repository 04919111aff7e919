package org.gfrft.io.format;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.InflaterInputStream;
import org.gfrft.io.shape.Entries;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.Origin;
import org.gfrft.io.source.Source;

/**
 * MAT-files of versions 5 to 7. The MFL library is not used, because it fails on MATLAB's own
 * sparse logical matrices, and so on a whole struct that has one.
 */
final class MatFormat {
  private static final int HEADER = 128;
  private static final int MAX_DEPTH = 4;
  // The array classes and flags of the MAT-file format.
  private static final int CELL = 1;
  private static final int STRUCT = 2;
  private static final int CHAR = 4;
  private static final int SPARSE = 5;
  private static final int LAST_NUMERIC = 15;
  private static final int OPAQUE = 17;
  private static final int LOGICAL = 0x200;
  private static final int COMPLEX = 0x800;

  private final MatElements cursor;
  private final Origin origin;

  private MatFormat(MatElements cursor, Origin origin) {
    this.cursor = cursor;
    this.origin = origin;
  }

  static List<Variable> variables(Source source) {
    return Decoding.of(source.origin(), () -> list(source));
  }

  private static List<Variable> list(Source source) throws IOException {
    FileChannel file = FileChannel.open(source.file());
    source.closeWith(file);
    ByteBuffer tag = ByteBuffer.allocate(8);
    file.read(tag, HEADER - 8);
    tag.order(tag.get(6) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    List<Variable> variables = new ArrayList<>();
    for (long next = HEADER; next != file.size(); ) {
      long start = next;
      int read = file.read(tag.clear(), start);
      next += 8 + Integer.toUnsignedLong(tag.getInt(4));
      if (read < 8 || next > file.size()) {
        throw new EOFException();
      }
      boolean compressed = tag.getInt(0) == MatElements.COMPRESSED;
      Supplier<InputStream> bytes =
          () -> Decoding.of(source.origin(), () -> open(file, start, compressed));
      MatFormat variable = new MatFormat(new MatElements(bytes, tag.order()), source.origin());
      variables.addAll(variable.array(variable.cursor.tag(), "", 0));
    }
    // MATLAB keeps the state of its objects in a last variable without a name.
    variables.removeIf(variable -> variable.name().isEmpty());
    return variables;
  }

  // All cursors share the channel's position, which is safe as each is done before the next opens.
  private static InputStream open(FileChannel file, long start, boolean compressed)
      throws IOException {
    InputStream bytes =
        new BufferedInputStream(
            Channels.newInputStream(file.position(start + (compressed ? 8 : 0))));
    return compressed ? new InflaterInputStream(bytes) : bytes;
  }

  /** Describes the array behind a tag; a field has its name from its struct. */
  private List<Variable> array(MatElements.Tag tag, String field, int depth) throws IOException {
    if (tag.type() != MatElements.MATRIX) {
      throw new IOException("an element that should be an array is not");
    }
    if (tag.length() == 0) {
      return List.of(new Variable.Other(field, "no values"));
    }
    int flags = (int) (long) cursor.numbers()[0];
    int kind = flags & 0xff;
    List<Long> shape =
        kind == OPAQUE
            ? List.of()
            : Arrays.stream(cursor.numbers()).mapToObj(size -> (long) size).toList();
    String name = field + cursor.text();
    long data = cursor.position();
    Origin place = origin.variable(name);
    if ((flags & COMPLEX) != 0) {
      return List.of(new Variable.Other(name, "complex numbers"));
    }
    if ((kind == STRUCT || kind == CELL) && depth < MAX_DEPTH) {
      long count = shape.stream().reduce(1L, Math::multiplyExact);
      List<String> fields = kind == STRUCT ? fieldNames() : List.of();
      if (kind == STRUCT && count == 1) {
        return fields(name, fields, depth);
      }
      List<Variable> parts = new ArrayList<>();
      for (int i = 0; i < Math.min(count, Structs.MAX_ELEMENTS); i++) {
        String part = name + "/" + i;
        parts.addAll(kind == STRUCT ? fields(part, fields, depth) : member(part, depth));
      }
      return List.of(
          Structs.array(name, kind == STRUCT ? "an array of structs" : "a cell array", parts));
    }
    if (kind == SPARSE) {
      SparseMatrix matrix = new SparseMatrix(place, shape.get(0), shape.get(1));
      Supplier<Entries> entries =
          () -> Decoding.of(place, () -> sparse(cursor.at(data), matrix, (flags & LOGICAL) != 0));
      return List.of(new Variable.Sparse(name, shape.get(0), shape.get(1), List.of(), entries));
    }
    if (kind > SPARSE && kind <= LAST_NUMERIC) {
      return Tensors.tables(
          name, shape, true, () -> Decoding.of(place, () -> dense(cursor.at(data), place)), origin);
    }
    String content =
        switch (kind) {
          case CELL -> "a cell array";
          case STRUCT -> "an array of structs";
          case CHAR -> "text";
          default -> "a MATLAB object";
        };
    return List.of(new Variable.Other(name, content));
  }

  private List<String> fieldNames() throws IOException {
    int width = (int) cursor.numbers()[0];
    String all = cursor.text();
    List<String> names = new ArrayList<>();
    for (int start = 0; width > 0 && start < all.length(); start += width) {
      String padded = all.substring(start, start + width) + '\0';
      names.add(padded.substring(0, padded.indexOf(0)));
    }
    return names;
  }

  private List<Variable> fields(String name, List<String> names, int depth) throws IOException {
    List<Variable> fields = new ArrayList<>();
    for (String field : names) {
      fields.addAll(member(name + "." + field, depth));
    }
    return Structs.withWeights(name, fields);
  }

  private List<Variable> member(String name, int depth) throws IOException {
    MatElements.Tag tag = cursor.tag();
    List<Variable> variables = array(tag, name, depth + 1);
    cursor.skipTo(tag.end());
    return variables;
  }

  private static Entries sparse(MatElements data, SparseMatrix matrix, boolean logical)
      throws IOException {
    double[] rows = data.numbers();
    double[] starts = data.numbers();
    MatElements.Tag tag = data.tag();
    // MATLAB tags the bytes of a logical matrix as doubles; each entry that it stores is true.
    double[] values =
        logical && tag.type() == MatElements.DOUBLE
            ? Arrays.stream(rows).map(row -> 1).toArray()
            : data.numbers(tag);
    data.verify();
    matrix.addCompressed(true, starts, rows, values);
    return matrix.entries();
  }

  private static Tensors.Values dense(MatElements data, Origin origin) throws IOException {
    MatElements.Tag tag = data.tag();
    long end = data.position() + tag.length();
    return count ->
        Decoding.of(
            origin,
            () -> {
              double[] values = data.numbers(tag, count);
              if (data.position() == end) {
                data.verify();
              }
              return values;
            });
  }
}
