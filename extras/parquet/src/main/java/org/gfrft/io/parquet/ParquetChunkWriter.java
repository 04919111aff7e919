package org.gfrft.io.parquet;

import io.airlift.compress.snappy.SnappyCompressor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.column.values.ValuesWriter;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;
import org.apache.parquet.format.converter.ParquetMetadataConverter;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;

/** One column of one row group, as one page with Snappy, after a dictionary where that pays. */
final class ParquetChunkWriter {
  private static final ParquetProperties PROPERTIES = ParquetProperties.builder().build();

  // A level of 1 marks a value as present, and 0 a null.
  private final ValuesWriter levels;
  private final ValuesWriter values;
  private final Statistics<?> statistics;
  private final ColumnMetaData entry = new ColumnMetaData().setCodec(CompressionCodec.SNAPPY);
  private int count;

  ParquetChunkWriter(ColumnDescriptor column) {
    this.levels = PROPERTIES.newDefinitionLevelWriter(column);
    this.values = PROPERTIES.newValuesWriter(column);
    this.statistics = Statistics.createStats(column.getPrimitiveType());
    boolean isText = column.getPrimitiveType().getPrimitiveTypeName() == PrimitiveTypeName.BINARY;
    entry
        .setType(isText ? Type.BYTE_ARRAY : Type.DOUBLE)
        .setPath_in_schema(List.of(column.getPath()));
  }

  void add(String label) {
    Binary text = Binary.fromString(label);
    levels.writeInteger(1);
    values.writeBytes(text);
    statistics.updateStats(text);
    count++;
  }

  void add(double value) {
    levels.writeInteger(Double.isNaN(value) ? 0 : 1);
    if (Double.isNaN(value)) {
      statistics.incrementNumNulls();
    } else {
      values.writeDouble(value);
      statistics.updateStats(value);
    }
    count++;
  }

  /** Writes the pages at the given position of the file, and returns their entry in the footer. */
  ColumnMetaData writeTo(OutputStream file, long position) throws IOException {
    // Only once it has given its bytes does the library know whether the dictionary pays.
    BytesInput data = BytesInput.concat(levels.getBytes(), values.getBytes());
    Encoding encoding = Encoding.valueOf(values.getEncoding().name());
    DictionaryPage dictionary = values.toDictPageAndClose();
    if (dictionary != null) {
      entry.setDictionary_page_offset(position);
      PageHeader header = new PageHeader().setType(PageType.DICTIONARY_PAGE);
      header.setDictionary_page_header(
          new DictionaryPageHeader(dictionary.getDictionarySize(), encoding));
      writePage(header, dictionary.getBytes(), file);
    }
    entry.setData_page_offset(position + entry.getTotal_compressed_size());
    PageHeader header = new PageHeader().setType(PageType.DATA_PAGE);
    header.setData_page_header(new DataPageHeader(count, encoding, Encoding.RLE, Encoding.RLE));
    writePage(header, data, file);
    return entry
        .setNum_values(count)
        .setEncodings(List.of(Encoding.RLE, encoding))
        .setStatistics(ParquetMetadataConverter.toParquetStatistics(statistics));
  }

  private void writePage(PageHeader header, BytesInput content, OutputStream file)
      throws IOException {
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    content.writeAllTo(plain);
    SnappyCompressor codec = new SnappyCompressor();
    byte[] packed = new byte[codec.maxCompressedLength(plain.size())];
    int size = codec.compress(plain.toByteArray(), 0, plain.size(), packed, 0, packed.length);
    CRC32 sum = new CRC32();
    sum.update(packed, 0, size);
    header.setUncompressed_page_size(plain.size()).setCompressed_page_size(size);
    ByteArrayOutputStream head = new ByteArrayOutputStream();
    Util.writePageHeader(header.setCrc((int) sum.getValue()), head);
    head.writeTo(file);
    file.write(packed, 0, size);
    entry.setTotal_compressed_size(entry.getTotal_compressed_size() + head.size() + size);
    entry.setTotal_uncompressed_size(
        entry.getTotal_uncompressed_size() + head.size() + plain.size());
  }
}
