package org.gfrft.io.hdf5;

import io.jhdf.Constants;
import io.jhdf.Utils;
import io.jhdf.checksum.ChecksumUtils;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.indexing.ChunkImpl;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongFunction;

/**
 * The fixed and the extensible array, in which HDF5 1.10 lists a dataset's chunks (appendix C of
 * its file format specification). jHDF 0.13 loses count at a chunk that was never written.
 */
final class Hdf5ChunkArrays {
  // Every block begins with a signature, a version and a flag for filters, and ends in a checksum.
  private static final int PREFIX = 6;
  private static final int CHECKSUM = 4;

  private final HdfBackingStorage file;
  private final int addressSize;
  private final int chunkBytes;
  private final LongFunction<long[]> corner;
  private final List<Chunk> chunks = new ArrayList<>();
  private int entrySize;
  private int pageEntries;

  /** Prepares to read one array; {@code corner} says where the chunk of each entry lies. */
  Hdf5ChunkArrays(HdfBackingStorage file, int chunkBytes, LongFunction<long[]> corner) {
    this.file = file;
    this.addressSize = file.getSizeOfOffsets();
    this.chunkBytes = chunkBytes;
    this.corner = corner;
  }

  List<Chunk> fixed(long address) {
    ByteBuffer header = block(address, 2 + file.getSizeOfLengths() + addressSize);
    entrySize = Byte.toUnsignedInt(header.get());
    pageEntries = 1 << header.get();
    int count = Utils.readBytesAsUnsignedInt(header, file.getSizeOfLengths());
    long data = address(header);
    if (data != Constants.UNDEFINED_ADDRESS) {
      int bitmapBytes = (pages(count) + 7) / 8;
      ByteBuffer written = block(data, addressSize + bitmapBytes + unpaged(count));
      written.position(PREFIX + addressSize);
      dataBlock(data, written, 0, count, written.slice(), 0);
    }
    return chunks;
  }

  /** Its data blocks come in tiers, in which their size and their number double by turns. */
  List<Chunk> extensible(long address) {
    ByteBuffer header = block(address, 6 + 6 * file.getSizeOfLengths() + addressSize);
    entrySize = Byte.toUnsignedInt(header.get());
    int countBits = header.get();
    int directEntries = Byte.toUnsignedInt(header.get());
    int leastEntries = Byte.toUnsignedInt(header.get());
    int leastBlocks = Byte.toUnsignedInt(header.get());
    pageEntries = 1 << header.get();
    long root = address(header.position(header.position() + 6 * file.getSizeOfLengths()));
    if (root == Constants.UNDEFINED_ADDRESS) {
      return chunks;
    }
    int tiers = 1 + countBits - Integer.numberOfTrailingZeros(leastEntries);
    int directTiers = 2 * Integer.numberOfTrailingZeros(leastBlocks);
    int pointers = 2 * (leastBlocks - 1) + tiers - directTiers;
    ByteBuffer index = block(root, (1 + pointers) * addressSize + directEntries * entrySize);
    entries(index.position(PREFIX + addressSize), 0, directEntries);
    int lead = addressSize + (countBits + 7) / 8;
    long first = directEntries;
    for (int tier = 0; tier < tiers; tier++) {
      int blocks = 1 << (tier / 2);
      int count = leastEntries << ((tier + 1) / 2);
      if (tier < directTiers) {
        tier(index, index, lead, first, blocks, count);
      } else {
        long list = address(index);
        if (list != Constants.UNDEFINED_ADDRESS) {
          int bitmapBytes = blocks * ((pages(count) + 7) / 8);
          ByteBuffer body = block(list, lead + bitmapBytes + blocks * addressSize);
          ByteBuffer bitmap = body.position(PREFIX + lead).slice();
          tier(body.position(PREFIX + lead + bitmapBytes), bitmap, lead, first, blocks, count);
        }
      }
      first += (long) blocks * count;
    }
    return chunks;
  }

  private void tier(
      ByteBuffer pointers, ByteBuffer bitmap, int lead, long first, int blocks, int count) {
    for (int i = 0; i < blocks; i++) {
      long data = address(pointers);
      if (data != Constants.UNDEFINED_ADDRESS) {
        ByteBuffer body = block(data, lead + unpaged(count)).position(PREFIX + lead);
        dataBlock(data, body, first + (long) i * count, count, bitmap, i * pages(count));
      }
    }
  }

  /** A large block has its entries in pages behind it, of which a bitmap marks those written. */
  private void dataBlock(
      long address, ByteBuffer body, long first, int count, ByteBuffer bitmap, int firstBit) {
    if (pages(count) == 0) {
      entries(body, first, count);
    }
    for (int page = 0; page < pages(count); page++) {
      int bit = firstBit + page;
      if ((bitmap.get(bit / 8) & (0x80 >> (bit % 8))) != 0) {
        int size = Math.min(pageEntries, count - page * pageEntries);
        long start = address + body.limit() + (long) page * (pageEntries * entrySize + CHECKSUM);
        entries(checked(start, size * entrySize), first + (long) page * pageEntries, size);
      }
    }
  }

  private void entries(ByteBuffer bytes, long first, int count) {
    for (int i = 0; i < count; i++) {
      long address = address(bytes);
      boolean filtered = entrySize > addressSize;
      int size =
          filtered
              ? Utils.readBytesAsUnsignedInt(bytes, entrySize - addressSize - Integer.BYTES)
              : chunkBytes;
      long skipped = filtered ? Integer.toUnsignedLong(bytes.getInt()) : 0;
      if (address != Constants.UNDEFINED_ADDRESS) {
        chunks.add(
            new ChunkImpl(
                address, size, corner.apply(first + i), BitSet.valueOf(new long[] {skipped})));
      }
    }
  }

  private int pages(int count) {
    return count <= pageEntries ? 0 : (count - 1) / pageEntries + 1;
  }

  private int unpaged(int count) {
    return pages(count) == 0 ? count * entrySize : 0;
  }

  private long address(ByteBuffer bytes) {
    return Utils.readBytesAsUnsignedLong(bytes, addressSize);
  }

  private ByteBuffer block(long address, int size) {
    return checked(address, PREFIX + size).position(PREFIX);
  }

  private ByteBuffer checked(long address, int size) {
    ByteBuffer bytes = file.readBufferFromAddress(address, size + CHECKSUM);
    ChecksumUtils.validateChecksum(bytes);
    return bytes.rewind();
  }
}
