package org.gfrft.io.parquet;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.Util;
import org.gfrft.io.format.FileRange;
import org.gfrft.io.format.NpyHeader;
import org.gfrft.io.source.Origin;
import org.jspecify.annotations.Nullable;

/**
 * Hands the library the pages of one column of one row group, one at a time. Its own file reader
 * needs Hadoop and native codecs, and holds a whole row group in memory.
 */
final class ParquetPages implements PageReader {
  private static final int HEADER_BUFFER = 256;

  private final ParquetFooter.Chunk chunk;
  private final InputStream bytes;
  private final Origin origin;
  private @Nullable PageHeader ahead;

  ParquetPages(FileChannel file, ParquetFooter.Chunk chunk, Origin origin) {
    this.chunk = chunk;
    this.bytes = new BufferedInputStream(FileRange.from(file, chunk.start()), HEADER_BUFFER);
    this.origin = origin;
  }

  @Override
  public long getTotalValueCount() {
    return chunk.values();
  }

  @Override
  public @Nullable DictionaryPage readDictionaryPage() {
    try {
      PageHeader header = Util.readPageHeader(bytes);
      if (!header.isSetDictionary_page_header()) {
        ahead = header;
        return null;
      }
      return new DictionaryPage(
          unpack(body(header), 0, header),
          header.getDictionary_page_header().getNum_values(),
          encoding(header.getDictionary_page_header().getEncoding()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public DataPage readPage() {
    try {
      PageHeader header = ahead == null ? Util.readPageHeader(bytes) : ahead;
      ahead = null;
      return header.isSetData_page_header_v2() ? secondVersion(header) : firstVersion(header);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private DataPage firstVersion(PageHeader header) throws IOException {
    DataPageHeader page = header.getData_page_header();
    return new DataPageV1(
        unpack(body(header), 0, header),
        page.getNum_values(),
        header.getUncompressed_page_size(),
        null,
        encoding(page.getRepetition_level_encoding()),
        encoding(page.getDefinition_level_encoding()),
        encoding(page.getEncoding()));
  }

  /** Here the levels, which mark the nulls, stand before the values and are never packed. */
  private DataPage secondVersion(PageHeader header) throws IOException {
    DataPageHeaderV2 page = header.getData_page_header_v2();
    byte[] body = body(header);
    int repetitions = page.getRepetition_levels_byte_length();
    int levels = repetitions + page.getDefinition_levels_byte_length();
    return DataPageV2.uncompressed(
        page.getNum_rows(),
        page.getNum_nulls(),
        page.getNum_values(),
        BytesInput.from(body, 0, repetitions),
        BytesInput.from(body, repetitions, levels - repetitions),
        encoding(page.getEncoding()),
        page.isIs_compressed() && levels < body.length
            ? unpack(body, levels, header)
            : BytesInput.from(body, levels, body.length - levels),
        null);
  }

  private byte[] body(PageHeader header) throws IOException {
    byte[] body = NpyHeader.exactly(bytes, header.getCompressed_page_size());
    CRC32 sum = new CRC32();
    sum.update(body);
    if (header.isSetCrc() && header.getCrc() != (int) sum.getValue()) {
      throw new IOException("a page fails its checksum");
    }
    return body;
  }

  private BytesInput unpack(byte[] body, int skipped, PageHeader header) throws IOException {
    byte[] packed = skipped == 0 ? body : Arrays.copyOfRange(body, skipped, body.length);
    int size = header.getUncompressed_page_size() - skipped;
    return BytesInput.from(
        switch (chunk.codec()) {
          case UNCOMPRESSED -> packed;
          case GZIP -> {
            try (InputStream gzip = new GZIPInputStream(new ByteArrayInputStream(packed))) {
              yield NpyHeader.exactly(gzip, size);
            }
          }
          case SNAPPY -> unpack(new SnappyDecompressor(), packed, size);
          case ZSTD -> unpack(new ZstdDecompressor(), packed, size);
          case LZ4_RAW -> unpack(new Lz4Decompressor(), packed, size);
          case LZ4 -> framedLz4(packed, size);
          default ->
              throw origin.refusal(
                  "its compression, "
                      + chunk.codec()
                      + ", is not read; save it with snappy, zstd or gzip");
        });
  }

  private static byte[] unpack(Decompressor codec, byte[] packed, int size) throws IOException {
    byte[] plain = new byte[size];
    if (codec.decompress(packed, 0, packed.length, plain, 0, size) != size) {
      throw new IOException("a page is shorter than its header says");
    }
    return plain;
  }

  /**
   * The older LZ4 is in Hadoop's frames: a plain length, then blocks that each follow their packed
   * length. Some writers gave that name to one bare block, which fails as frames.
   */
  private static byte[] framedLz4(byte[] packed, int size) throws IOException {
    Decompressor codec = new Lz4Decompressor();
    ByteBuffer frames = ByteBuffer.wrap(packed);
    byte[] plain = new byte[size];
    try {
      for (int done = 0; done < size; ) {
        int end = done + Objects.checkIndex(frames.getInt(), size - done + 1);
        while (done < end) {
          int length = frames.getInt();
          done += codec.decompress(packed, frames.position(), length, plain, done, end - done);
          frames.position(frames.position() + length);
        }
      }
      return plain;
    } catch (RuntimeException notFramed) {
      return unpack(codec, packed, size);
    }
  }

  private static Encoding encoding(org.apache.parquet.format.Encoding stored) {
    return Encoding.valueOf(stored.name());
  }
}
