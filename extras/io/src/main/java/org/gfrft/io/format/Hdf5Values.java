package org.gfrft.io.format;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.datatype.DataType;
import java.lang.reflect.Array;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;

/**
 * The values of an HDF5 dataset, or of one member of its records, read a slab of rows at a time.
 */
final class Hdf5Values implements Tensors.Values {
  private static final int SLAB_BYTES = 1 << 22;
  // The classes of the HDF5 specification: integer, float, bit field, enumeration.
  private static final Set<Integer> NUMERIC = Set.of(0, 1, 4, 8);

  private final Dataset dataset;
  private final String member;
  private final Origin origin;
  private DoubleBuffer slab = DoubleBuffer.allocate(0);
  private long row;

  /** Reads the named member of records, or plain values for an empty name. */
  Hdf5Values(Dataset dataset, String member, Origin origin) {
    this.dataset = dataset;
    this.member = member;
    this.origin = origin;
  }

  static boolean isNumeric(DataType type) {
    return NUMERIC.contains(type.getDataClass());
  }

  /** Returns an attribute's first value as text, or an empty string if it has none. */
  static String attribute(Node node, String name) {
    Attribute attribute = node.getAttribute(name);
    Object value = attribute == null ? null : attribute.getData();
    return value == null
        ? ""
        : String.valueOf(value.getClass().isArray() ? Array.get(value, 0) : value);
  }

  /** Returns the elements of a one-dimensional dataset as they are, for labels. */
  List<Object> elements() {
    MemoryGuard.requireTable(origin.name(), dataset.getSize(), 4);
    List<Object> elements = new ArrayList<>();
    while (elements.size() < dataset.getSize()) {
      Object rows = nextSlab();
      for (int i = 0; i < Array.getLength(rows); i++) {
        elements.add(Array.get(rows, i));
      }
    }
    return elements;
  }

  @Override
  public double[] next(int count) {
    return Decoding.of(
        origin,
        () -> {
          double[] values = new double[count];
          for (int done = 0; done < count; ) {
            if (!slab.hasRemaining()) {
              Object rows = nextSlab();
              slab = DoubleBuffer.allocate(size(rows));
              flatten(rows, slab);
              slab.flip();
            }
            int part = Math.min(count - done, slab.remaining());
            slab.get(values, done, part);
            done += part;
          }
          return values;
        });
  }

  private Object nextSlab() {
    int[] sizes = dataset.getDimensions();
    long rows = sizes.length == 0 ? 1 : sizes[0];
    if (row >= rows || dataset.isEmpty()) {
      throw origin.refusal("the file is damaged or truncated: a dataset lacks its values");
    }
    long rowBytes = Math.max(1, dataset.getSizeInBytes() / rows);
    // Whole chunks, so that none is unpacked twice.
    int chunk = dataset instanceof ChunkedDataset chunked ? chunked.getChunkDimensions()[0] : 1;
    int count = (int) Math.min(rows - row, chunk * Math.max(1, SLAB_BYTES / rowBytes / chunk));
    MemoryGuard.requireTable(origin.name(), count, rowBytes / Double.BYTES);
    Object data = read(count, count == rows);
    row += count;
    return data instanceof Map<?, ?> members ? Objects.requireNonNull(members.get(member)) : data;
  }

  private Object read(int count, boolean whole) {
    try {
      if (whole) {
        return dataset.getData();
      }
      int[] extent = dataset.getDimensions().clone();
      long[] offset = new long[extent.length];
      extent[0] = count;
      offset[0] = row;
      return dataset.getData(offset, extent);
    } catch (HdfException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (String.valueOf(cause.getMessage()).contains("filter is not available")) {
          throw origin.refusal(
              "its compression cannot be read; save it with complib='zlib' ("
                  + cause.getMessage()
                  + ")");
        }
      }
      throw e;
    }
  }

  private static int size(Object data) {
    if (data instanceof Object[] parts) {
      return parts.length * size(parts[0]);
    }
    return data.getClass().isArray() ? Array.getLength(data) : 1;
  }

  private static void flatten(Object data, DoubleBuffer into) {
    if (data instanceof double[] doubles) {
      into.put(doubles);
    } else if (data instanceof float[] floats) {
      for (float value : floats) {
        into.put(value);
      }
    } else if (data instanceof Number number) {
      into.put(number.doubleValue());
    } else if (data.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(data); i++) {
        flatten(Array.get(data, i), into);
      }
    } else {
      // Booleans come as such, or as the enumeration FALSE, TRUE that h5py writes.
      into.put(
          switch (data.toString().toLowerCase(Locale.ROOT)) {
            case "true" -> 1;
            case "false" -> 0;
            default ->
                throw new IllegalStateException(Origin.quote(data.toString()) + " is not a number");
          });
    }
  }
}
