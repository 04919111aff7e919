package org.gfrft.io.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.apache.parquet.format.converter.ParquetMetadataConverter;
import org.gfrft.io.format.FileRange;
import org.gfrft.io.format.JsonValues;
import org.gfrft.io.format.NpyHeader;

/**
 * What reading needs of a Parquet file's footer. The library's own form of it fills the heap where
 * there are many columns and row groups.
 *
 * @param pandas what pandas has noted of its frame
 */
record ParquetFooter(List<ColumnDescriptor> columns, Object pandas, List<Group> groups) {
  private static final int TAIL = 8;

  /** Some rows, with a chunk for each column. */
  record Group(long rows, List<Chunk> chunks) {}

  /** The pages of one column in one group. */
  record Chunk(long start, long values, CompressionCodec codec) {
    static Chunk of(ColumnChunk stored) {
      ColumnMetaData chunk = stored.getMeta_data();
      long data = chunk.getData_page_offset();
      long dictionary = chunk.getDictionary_page_offset();
      long start = dictionary > 0 && dictionary < data ? dictionary : data;
      return new Chunk(start, chunk.getNum_values(), chunk.getCodec());
    }
  }

  /** The file ends with its footer, the footer's length and the signature. */
  static ParquetFooter of(Path path) throws IOException {
    List<Group> groups = new ArrayList<>();
    FileMetaData stored =
        new FileMetaData() {
          @Override
          public void addToRow_groups(RowGroup group) {
            groups.add(
                new Group(
                    group.getNum_rows(), group.getColumns().stream().map(Chunk::of).toList()));
          }
        };
    try (FileChannel file = FileChannel.open(path)) {
      long end = Math.max(0, file.size() - TAIL);
      byte[] tail = NpyHeader.exactly(FileRange.from(file, end), TAIL);
      if (!new String(tail, ISO_8859_1).endsWith("PAR1")) {
        throw new EOFException();
      }
      long start = end - ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN).getInt();
      Util.readFileMetaData(
          new BufferedInputStream(FileRange.from(file, start)),
          new Util.DefaultFileMetaDataConsumer(stored));
    }
    // A logical type that is newer than the library leaves the physical one, as the format allows.
    for (SchemaElement field : stored.getSchema()) {
      if (field.isSetLogicalType() && !field.getLogicalType().isSet()) {
        field.unsetLogicalType();
      }
    }
    var table =
        new ParquetMetadataConverter()
            .fromParquetMetadata(stored.setRow_groups(List.of()))
            .getFileMetaData();
    return new ParquetFooter(
        table.getSchema().getColumns(),
        JsonValues.parse(table.getKeyValueMetaData().getOrDefault("pandas", "{}")),
        groups.stream().filter(group -> group.rows() > 0).toList());
  }

  long rows() {
    return groups.stream().mapToLong(Group::rows).reduce(0, Math::addExact);
  }
}
