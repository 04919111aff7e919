package org.gfrft.io.hdf5;

import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.chunked.ChunkedDatasetBase;
import io.jhdf.object.datatype.ArrayDataType;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.CompoundDataType.CompoundDataMember;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.StringData;
import io.jhdf.storage.HdfBackingStorage;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.gfrft.io.format.Decoding;
import org.gfrft.io.format.Tensors;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;
import org.jspecify.annotations.Nullable;

/**
 * The values of an HDF5 dataset, or of one member of its records, read a slab of rows at a time.
 */
final class Hdf5Values implements Tensors.Values {
  private static final int SLAB_BYTES = 1 << 22;
  // The classes of the HDF5 specification: integer, float, bit field, enumeration.
  private static final Set<Integer> NUMERIC = Set.of(0, 1, 4, 8);

  private final HdfBackingStorage file;
  private final Dataset dataset;
  private final Optional<CompoundDataMember> member;
  private final DataType type;
  private final Origin origin;
  private @Nullable Hdf5Chunks chunks;
  private DoubleBuffer slab = DoubleBuffer.allocate(0);
  private final BitSet unwritten = new BitSet();
  private boolean unwrittenNoted;
  private long row;

  /** Reads the named member of records, or plain values for an empty name. */
  Hdf5Values(HdfBackingStorage file, Dataset dataset, String member, Origin origin) {
    this.file = file;
    this.dataset = dataset;
    this.member =
        member.isEmpty()
            ? Optional.empty()
            : ((CompoundDataType) dataset.getDataType())
                .getMembers().stream().filter(each -> each.getName().equals(member)).findFirst();
    this.type =
        base(this.member.map(CompoundDataMember::getDataType).orElse(dataset.getDataType()));
    this.origin = origin;
    MemoryGuard.requireDeclared(
        origin.name(), rows(), dataset.getSize() / Math.max(1, rows()), file.size());
  }

  static boolean isNumeric(DataType type) {
    return NUMERIC.contains(type.getDataClass());
  }

  /** Returns the type of an array's elements, or the type itself. */
  static DataType base(DataType type) {
    return type instanceof ArrayDataType array ? array.getBaseType() : type;
  }

  /** Returns all elements as they are, for labels. */
  List<Object> elements() {
    MemoryGuard.requireTable(origin.name(), dataset.getSize(), 4);
    List<Object> elements = new ArrayList<>();
    while (row < rows()) {
      Object values = nextSlab();
      for (int i = 0; i < Array.getLength(values); i++) {
        elements.add(Array.get(values, i));
      }
    }
    return elements;
  }

  /** Returns the texts of a dataset whose last axis runs over their characters. */
  List<String> spelled() {
    int[] shape = dataset.getDimensions();
    int width = shape[shape.length - 1];
    byte[] bytes = nextBytes(shape[0]);
    List<String> texts = new ArrayList<>();
    for (int start = 0; start < bytes.length; start += width) {
      texts.add(PaddedText.decode(bytes, start, width));
    }
    return texts;
  }

  @Override
  public double[] next(int count) {
    return Decoding.of(
        origin,
        () -> {
          double[] values = new double[count];
          for (int done = 0; done < count; ) {
            if (!slab.hasRemaining()) {
              slab = DoubleBuffer.wrap(withGaps(numbers(nextSlab())));
            }
            int part = Math.min(count - done, slab.remaining());
            slab.get(values, done, part);
            done += part;
          }
          return values;
        });
  }

  /**
   * What was never written is a gap, and so is a fill value other than 0, which marks the same
   * within a chunk. Only in a square matrix, which is a graph's, does the fill value 0 stand.
   */
  private double[] withGaps(double[] values) {
    double fill =
        member.isEmpty() && dataset.getFillValue() instanceof Number given
            ? given.doubleValue()
            : 0;
    int[] shape = dataset.getDimensions();
    if (fill == 0 && shape.length == 2 && shape[0] == shape[1]) {
      return values;
    }
    if (!unwritten.isEmpty() && !unwrittenNoted) {
      origin.note("parts of it were never written, and count as gaps");
      unwrittenNoted = true;
    }
    int perElement = size() / type.getSize();
    unwritten.stream()
        .forEach(i -> Arrays.fill(values, i * perElement, (i + 1) * perElement, Double.NaN));
    // Like 0, a fill value of 1 is a value. So are those that NetCDF sets unasked for bytes, and
    // for signed numbers that stand for unsigned ones.
    boolean marks =
        type.getSize() > 1 && !Hdf5Attributes.text(dataset, "_Unsigned").equalsIgnoreCase("true");
    for (int i = 0; fill != 0 && fill != 1 && marks && i < values.length; i++) {
      values[i] = values[i] == fill ? Double.NaN : values[i];
    }
    return values;
  }

  private long rows() {
    return dataset.isScalar() ? 1 : dataset.getDimensionsAsLong()[0];
  }

  private int size() {
    return member.map(CompoundDataMember::getDataType).orElse(dataset.getDataType()).getSize();
  }

  private long rowBytes() {
    return Math.max(1, dataset.getSizeInBytes() / Math.max(1, rows()));
  }

  /** Returns the next rows as a flat array. */
  private Object nextSlab() {
    // Whole chunks, so that none is unpacked twice.
    int step = chunks().map(Hdf5Chunks::rows).orElse(1);
    byte[] bytes =
        nextBytes((int) Math.min(rows() - row, step * Math.max(1, SLAB_BYTES / rowBytes() / step)));
    int count = bytes.length / type.getSize();
    if (type instanceof StringData) {
      String[] texts = new String[count];
      Arrays.setAll(texts, i -> PaddedText.decode(bytes, i * type.getSize(), type.getSize()));
      return texts;
    }
    return type.fillData(
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN), new int[] {count}, file);
  }

  private Optional<Hdf5Chunks> chunks() {
    if (chunks == null && dataset instanceof ChunkedDatasetBase chunked) {
      chunks = new Hdf5Chunks(chunked, file, origin);
    }
    return Optional.ofNullable(chunks);
  }

  private byte[] nextBytes(int count) {
    if (count <= 0 || (chunks().isEmpty() && dataset.isEmpty())) {
      throw origin.refusal(
          "a dataset lacks its values: the file is damaged, or they were never written");
    }
    MemoryGuard.requireTable(origin.name(), count, rowBytes() / Double.BYTES);
    byte[] bytes = new byte[Math.toIntExact(count * rowBytes())];
    int stride = dataset.getDataType().getSize();
    if (chunks != null) {
      unwritten.clear();
      unwritten.set(0, bytes.length / stride);
      unwritten.andNot(chunks.read(row, count, bytes));
    } else if (dataset instanceof ContiguousDataset whole) {
      file.readBufferFromAddress(whole.getDataAddress() + row * rowBytes(), bytes.length)
          .get(bytes);
    } else {
      ((DatasetBase) dataset).getDataBuffer().get((int) (row * rowBytes()), bytes);
    }
    row += count;
    if (member.isEmpty()) {
      return bytes;
    }
    int size = size();
    byte[] own = new byte[bytes.length / stride * size];
    for (int i = 0; i < bytes.length / stride; i++) {
      System.arraycopy(bytes, i * stride + member.get().getOffset(), own, i * size, size);
    }
    return own;
  }

  private static double[] numbers(Object data) {
    if (data instanceof double[] doubles) {
      return doubles;
    }
    double[] values = new double[Array.getLength(data)];
    for (int i = 0; i < values.length; i++) {
      values[i] = data instanceof float[] floats ? floats[i] : number(Array.get(data, i));
    }
    return values;
  }

  private static double number(Object value) {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    // Booleans come as such, or as the enumeration that h5py writes.
    return switch (value.toString().toLowerCase(Locale.ROOT)) {
      case "true" -> 1;
      case "false" -> 0;
      default ->
          throw new IllegalStateException(Origin.quote(value.toString()) + " is not a number");
    };
  }
}
