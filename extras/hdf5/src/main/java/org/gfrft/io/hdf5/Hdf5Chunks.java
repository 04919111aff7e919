package org.gfrft.io.hdf5;

import io.jhdf.Constants;
import io.jhdf.btree.BTreeV1;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.ChunkedDatasetBase;
import io.jhdf.dataset.chunked.DatasetInfo;
import io.jhdf.dataset.chunked.indexing.BTreeIndex;
import io.jhdf.dataset.chunked.indexing.ImplicitChunkIndex;
import io.jhdf.dataset.chunked.indexing.SingleChunkIndex;
import io.jhdf.exceptions.HdfFilterException;
import io.jhdf.filter.FilterManager;
import io.jhdf.object.message.DataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessageV4;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gfrft.io.source.Origin;

/**
 * Puts the chunks of an HDF5 dataset together. jHDF 0.13 does that too, but it misplaces those of a
 * dataset that can grow, reads unwritten ones as zeros, and unpacks those that were left unpacked.
 */
final class Hdf5Chunks {
  private static final long UNLIMITED = -1;
  private static final int FLETCHER_32 = 3;

  private final ChunkedDatasetBase dataset;
  private final HdfBackingStorage file;
  private final Origin origin;
  private final int[] shape;
  private final int[] chunk;
  private final int elementBytes;
  private final int chunkBytes;
  private final NavigableMap<Long, List<Chunk>> byFirstRow = new TreeMap<>();
  private final List<UnaryOperator<byte[]>> filters = new ArrayList<>();

  Hdf5Chunks(ChunkedDatasetBase dataset, HdfBackingStorage file, Origin origin) {
    this.dataset = dataset;
    this.file = file;
    this.origin = origin;
    this.shape = dataset.getDimensions();
    this.chunk = dataset.getChunkDimensions();
    this.elementBytes = dataset.getDataType().getSize();
    this.chunkBytes = Arrays.stream(chunk).reduce(elementBytes, Math::multiplyExact);
    if (dataset.getHeader().hasMessageOfType(FilterPipelineMessage.class)) {
      dataset
          .getHeader()
          .getMessageOfType(FilterPipelineMessage.class)
          .getFilters()
          .forEach(filter -> filters.add(decoder(filter)));
    }
    for (Chunk stored : list()) {
      byFirstRow.computeIfAbsent(stored.getChunkOffset()[0], row -> new ArrayList<>()).add(stored);
    }
  }

  /** Returns how many rows a chunk spans. */
  int rows() {
    return chunk[0];
  }

  private Collection<Chunk> list() {
    DataLayoutMessage layout = dataset.getHeader().getMessageOfType(DataLayoutMessage.class);
    if (layout instanceof ChunkedDataLayoutMessage old) {
      return old.getBTreeAddress() == Constants.UNDEFINED_ADDRESS
          ? List.of()
          : BTreeV1.createDataBTree(file, old.getBTreeAddress(), shape.length).getChunks();
    }
    ChunkedDataLayoutMessageV4 index = (ChunkedDataLayoutMessageV4) layout;
    long address = index.getAddress();
    if (address == Constants.UNDEFINED_ADDRESS) {
      return List.of();
    }
    DatasetInfo now = new DatasetInfo(chunkBytes, dataset.getDimensionsAsLong(), chunk);
    DatasetInfo fullGrown = new DatasetInfo(chunkBytes, dataset.getMaxSize(), chunk);
    Hdf5ChunkArrays array = new Hdf5ChunkArrays(file, chunkBytes, this::corner);
    return switch (index.getIndexingType()) {
      case ChunkedDataLayoutMessageV4.SINGLE_CHUNK_INDEX ->
          new SingleChunkIndex(index, now).getAllChunks();
      case ChunkedDataLayoutMessageV4.IMPLICIT_INDEX ->
          new ImplicitChunkIndex(address, fullGrown).getAllChunks();
      case ChunkedDataLayoutMessageV4.FIXED_ARRAY_INDEX -> array.fixed(address);
      case ChunkedDataLayoutMessageV4.EXTENSIBLE_ARRAY_INDEX -> array.extensible(address);
      default -> new BTreeIndex(file, address, now).getAllChunks();
    };
  }

  /** Chunks are counted over the dataset's greatest size, with an unlimited axis the slowest. */
  private long[] corner(long number) {
    long[] greatest = dataset.getMaxSize();
    int slowest =
        IntStream.range(0, chunk.length).filter(i -> greatest[i] == UNLIMITED).findAny().orElse(0);
    long[] corner = new long[chunk.length];
    long rest = number;
    for (int axis = chunk.length - 1; axis >= 0; axis--) {
      if (axis != slowest) {
        long count = (greatest[axis] - 1) / chunk[axis] + 1;
        corner[axis] = rest % count * chunk[axis];
        rest /= count;
      }
    }
    corner[slowest] = rest * chunk[slowest];
    return corner;
  }

  /**
   * Copies whole chunks' worth of rows into a slab, and returns which of its elements were written.
   */
  BitSet read(long firstRow, int rows, byte[] slab) {
    BitSet written = new BitSet();
    for (List<Chunk> band : byFirstRow.subMap(firstRow, firstRow + rows).values()) {
      for (Chunk stored : band) {
        long[] corner = stored.getChunkOffset();
        corner[0] -= firstRow;
        int[] extent = shape.clone();
        extent[0] = rows;
        new Copy(unpack(stored), corner, extent, slab, written).along(0, 0, 0);
      }
    }
    return written;
  }

  /** A writer skips a filter that would not shrink a chunk, and marks it. */
  private byte[] unpack(Chunk stored) {
    byte[] bytes = file.readBufferFromAddress(stored.getAddress(), stored.getSize()).array();
    for (int i = filters.size() - 1; i >= 0; i--) {
      if (!stored.getFilterMask().get(i)) {
        bytes = filters.get(i).apply(bytes);
      }
    }
    if (bytes.length != chunkBytes) {
      throw origin.refusal("the file is damaged: a chunk has the wrong size");
    }
    return bytes;
  }

  private UnaryOperator<byte[]> decoder(FilterInfo filter) {
    if (filter.getId() == FLETCHER_32) {
      return this::verified;
    }
    try {
      return FilterManager.getPipeline(List.of(filter))::decode;
    } catch (HdfFilterException e) {
      throw origin.refusal(
          "its compression cannot be read; save it with complib='zlib' (" + e.getMessage() + ")");
    }
  }

  /** Checks Fletcher's checksum and takes it off. jHDF leaves it on, which upsets a shuffle. */
  private byte[] verified(byte[] bytes) {
    int length = bytes.length - Integer.BYTES;
    long sum = 0;
    long sumOfSums = 0;
    for (int i = 0; i < length; i += 2) {
      sum +=
          256L * Byte.toUnsignedInt(bytes[i])
              + (i + 1 < length ? Byte.toUnsignedInt(bytes[i + 1]) : 0);
      sum %= 0xffff;
      sumOfSums = (sumOfSums + sum) % 0xffff;
    }
    ByteBuffer stored = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    if (stored.getChar(length) % 0xffff != sum
        || stored.getChar(length + 2) % 0xffff != sumOfSums) {
      throw origin.refusal("the file is damaged: a chunk fails its checksum");
    }
    return Arrays.copyOf(bytes, length);
  }

  /** Copies the part of one chunk that lies within the slab. */
  private final class Copy {
    private final byte[] plain;
    private final long[] corner;
    private final int[] extent;
    private final byte[] slab;
    private final BitSet written;

    Copy(byte[] plain, long[] corner, int[] extent, byte[] slab, BitSet written) {
      this.plain = plain;
      this.corner = corner;
      this.extent = extent;
      this.slab = slab;
      this.written = written;
    }

    void along(int axis, int inChunk, int inSlab) {
      int count = (int) Math.max(0, Math.min(chunk[axis], extent[axis] - corner[axis]));
      int from = inChunk * chunk[axis];
      int to = inSlab * extent[axis] + (int) corner[axis];
      if (axis < chunk.length - 1) {
        for (int i = 0; i < count; i++) {
          along(axis + 1, from + i, to + i);
        }
      } else if (count > 0) {
        System.arraycopy(plain, from * elementBytes, slab, to * elementBytes, count * elementBytes);
        written.set(to, to + count);
      }
    }
  }
}
