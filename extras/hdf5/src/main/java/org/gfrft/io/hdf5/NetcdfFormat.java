package org.gfrft.io.hdf5;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gfrft.io.format.Decoding;
import org.gfrft.io.format.FileRange;
import org.gfrft.io.format.NpyHeader;
import org.gfrft.io.format.NumberType;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.Origin;
import org.gfrft.io.source.Source;

/**
 * Classic NetCDF, in its variants CDF-1, CDF-2 and CDF-5, after Unidata's format specification.
 * Unidata's own library is not on Maven Central.
 */
final class NetcdfFormat {
  // NumPy's names for the types, by their numbers in the format.
  private static final List<String> TYPES =
      List.of("", "i1", "u1", "i2", "i4", "f4", "f8", "u1", "u2", "u4", "i8", "u8");
  private static final int CHAR = 2;
  // What the library writes where nothing was written, by type. Bytes have no such value.
  private static final Map<Integer, Double> DEFAULT_FILL =
      Map.ofEntries(
          Map.entry(3, -32_767.0),
          Map.entry(4, -2_147_483_647.0),
          Map.entry(5, 15 * Math.pow(2, 119)),
          Map.entry(6, 15 * Math.pow(2, 119)),
          Map.entry(8, 65_535.0),
          Map.entry(9, 4_294_967_295.0),
          Map.entry(10, -Math.pow(2, 63)),
          Map.entry(11, Math.pow(2, 64)));

  private final FileChannel file;
  private final DataInputStream header;
  private final Origin origin;
  private final List<String> dimensions = new ArrayList<>();
  private final List<Long> lengths = new ArrayList<>();
  private int version;
  private long records;
  private long recordBytes;

  /**
   * A variable's entry in the header. One that runs along the unlimited dimension lies in slices,
   * one in each record, between those of the others.
   */
  private record Stored(
      String name,
      List<Integer> dimensions,
      Map<String, List<Object>> attributes,
      int type,
      boolean inRecords,
      long sliceBytes,
      long start) {}

  private NetcdfFormat(FileChannel file, Origin origin) {
    this.file = file;
    this.header = new DataInputStream(new BufferedInputStream(FileRange.from(file, 0)));
    this.origin = origin;
  }

  static List<Variable> variables(Source source) throws IOException {
    FileChannel file = FileChannel.open(source.file());
    source.closeWith(file);
    return CfConventions.variables(
        new NetcdfFormat(file, source.origin()).arrays(), source.origin());
  }

  private List<NetcdfArray> arrays() throws IOException {
    version = header.readInt() & 0xff;
    records = count();
    for (long left = listLength(); left > 0; left--) {
      dimensions.add(text(count()));
      lengths.add(count());
    }
    attributes();
    List<Stored> variables = new ArrayList<>();
    for (long left = listLength(); left > 0; left--) {
      variables.add(variable());
    }
    List<Stored> sliced = variables.stream().filter(Stored::inRecords).toList();
    for (Stored variable : sliced) {
      recordBytes += sliced.size() == 1 ? variable.sliceBytes() : padded(variable.sliceBytes());
    }
    if (records < 0 && recordBytes > 0) {
      // A writer that streams leaves the count to the file's size.
      records = (file.size() - sliced.get(0).start()) / recordBytes;
    }
    for (Stored variable : variables) {
      long last = variable.inRecords() ? records - 1 : 0;
      if (last >= 0
          && variable.start() + last * recordBytes + variable.sliceBytes() > file.size()) {
        throw new EOFException();
      }
    }
    return variables.stream().map(this::array).toList();
  }

  private Stored variable() throws IOException {
    String name = text(count());
    List<Integer> axes = new ArrayList<>();
    for (long left = count(); left > 0; left--) {
      axes.add((int) count());
    }
    Map<String, List<Object>> attributes = attributes();
    int type = header.readInt();
    count(); // Its size, which overflows in large files.
    long start = version == 1 ? Integer.toUnsignedLong(header.readInt()) : header.readLong();
    boolean inRecords = !axes.isEmpty() && lengths.get(axes.get(0)) == 0;
    long sliceBytes =
        axes.stream()
            .skip(inRecords ? 1 : 0)
            .mapToLong(lengths::get)
            .reduce(numberType(type).size(), Math::multiplyExact);
    // Read as unsigned, the default lies in the middle of the range, among the readings.
    boolean unsigned =
        attributes.getOrDefault("_Unsigned", List.of()).toString().equalsIgnoreCase("[true]");
    if (DEFAULT_FILL.containsKey(type) && !unsigned) {
      attributes.putIfAbsent("_FillValue", List.of(DEFAULT_FILL.get(type)));
    }
    return new Stored(name, axes, attributes, type, inRecords, sliceBytes, start);
  }

  private Map<String, List<Object>> attributes() throws IOException {
    Map<String, List<Object>> attributes = new HashMap<>();
    for (long left = listLength(); left > 0; left--) {
      String name = text(count());
      int type = header.readInt();
      long count = count();
      List<Object> values = new ArrayList<>();
      if (type == CHAR) {
        values.add(text(count));
      } else {
        NumberType stored = numberType(type);
        for (double value : stored.read(header, Math.toIntExact(count))) {
          values.add(
              stored.kind() != 'f'
                  ? (Object) (long) value
                  : stored.size() == Float.BYTES ? (Object) (float) value : (Object) value);
        }
        header.skipNBytes(padded(count * stored.size()) - count * stored.size());
      }
      attributes.put(name, values);
    }
    return attributes;
  }

  private NetcdfArray array(Stored variable) {
    boolean isText = variable.type() == CHAR;
    List<Integer> all = variable.dimensions();
    List<Integer> axes = isText && all.size() > 1 ? all.subList(0, all.size() - 1) : all;
    List<Long> shape =
        axes.stream().map(i -> lengths.get(i) == 0 ? records : lengths.get(i)).toList();
    List<String> names = axes.stream().map(dimensions::get).toList();
    NumberType type = numberType(variable.type());
    Origin place = origin.variable(variable.name());
    int width = axes.size() < all.size() ? lengths.get(all.get(axes.size())).intValue() : 1;
    return new NetcdfArray(
        variable.name(),
        names,
        shape,
        names.equals(List.of(variable.name())),
        isText,
        type.kind() != 'f' && !isText,
        Byte.SIZE * type.size(),
        name -> variable.attributes().getOrDefault(name, List.of()),
        () -> {
          InputStream bytes = bytes(variable);
          return count -> Decoding.of(place, () -> type.read(bytes, count));
        },
        () -> {
          byte[] stored = Decoding.of(place, bytes(variable)::readAllBytes);
          return isText ? texts(stored, width) : digits(stored, type.kind() == 'u');
        });
  }

  private static List<String> digits(byte[] bytes, boolean unsigned) {
    LongBuffer numbers = ByteBuffer.wrap(bytes).asLongBuffer();
    return IntStream.range(0, numbers.limit())
        .mapToLong(numbers::get)
        .mapToObj(unsigned ? Long::toUnsignedString : Long::toString)
        .toList();
  }

  private static List<String> texts(byte[] bytes, int width) {
    List<String> texts = new ArrayList<>();
    for (int start = 0; start < bytes.length; start += width) {
      texts.add(PaddedText.decode(bytes, start, width));
    }
    return texts;
  }

  private InputStream bytes(Stored variable) {
    long slices = variable.inRecords() ? records : 1;
    return new FileRange(file, variable.start(), variable.sliceBytes(), slices, recordBytes);
  }

  private static NumberType numberType(int type) {
    String name = TYPES.get(type);
    return new NumberType(name.charAt(0), name.charAt(1) - '0', ByteOrder.BIG_ENDIAN);
  }

  /** A list begins with a tag, which its place makes needless. */
  private long listLength() throws IOException {
    header.readInt();
    return count();
  }

  private long count() throws IOException {
    return version == 5 ? header.readLong() : header.readInt();
  }

  private String text(long length) throws IOException {
    return PaddedText.decode(
        NpyHeader.exactly(header, Math.toIntExact(padded(length))), 0, (int) length);
  }

  private static long padded(long bytes) {
    return (bytes + 3) / 4 * 4;
  }
}
