package org.gfrft.io.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.parquet.Version;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;
import org.apache.parquet.format.converter.ParquetMetadataConverter;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.hadoop.metadata.ParquetMetadata;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.gfrft.io.format.FormatProvider;

/**
 * Writes Parquet: labels as text, then doubles with null for a gap. The library's own file writer
 * keeps buffers for all columns at once, and kilobytes for each column of each row group.
 */
final class ParquetWriter implements FormatProvider.RowWriter {
  /** How pandas begins the name of an index that has none. */
  static final String UNNAMED_INDEX = "__index_level_";

  // A row group waits in memory, and each of its columns adds an entry to the footer.
  private static final int GROUP_VALUES = 1 << 20;
  private static final int MIN_GROUP_ROWS = 256;
  private static final int MAX_GROUP_ROWS = 1 << 16;
  private static final byte[] SIGNATURE = "PAR1".getBytes(ISO_8859_1);

  private final OutputStream file;
  private final MessageType schema;
  private final List<List<String>> labels = new ArrayList<>();
  private final List<double[]> values = new ArrayList<>();
  // The footer's entries for each row group, in their stored form, which is the smallest.
  private final List<byte[]> groups = new ArrayList<>();
  private long position = SIGNATURE.length;
  private long rows;

  /** Starts a file whose columns have these names, which must differ. */
  ParquetWriter(OutputStream file, List<String> labelHeaders, List<String> names)
      throws IOException {
    List<Type> fields = new ArrayList<>();
    for (String header : labelHeaders) {
      fields.add(
          Types.optional(PrimitiveTypeName.BINARY)
              .as(LogicalTypeAnnotation.stringType())
              .named(header.isEmpty() ? UNNAMED_INDEX + fields.size() + "__" : header));
    }
    names.forEach(name -> fields.add(Types.optional(PrimitiveTypeName.DOUBLE).named(name)));
    if (fields.stream().map(Type::getName).distinct().count() < fields.size()) {
      throw new IOException("two columns have one name, which Parquet does not allow");
    }
    this.schema = new MessageType("table", fields);
    this.file = file;
    file.write(SIGNATURE);
  }

  @Override
  public void write(List<String> rowLabels, double[] rowValues) throws IOException {
    labels.add(List.copyOf(rowLabels));
    values.add(rowValues);
    rows++;
    int full = Math.max(MIN_GROUP_ROWS, GROUP_VALUES / schema.getFieldCount());
    if (values.size() == Math.min(full, MAX_GROUP_ROWS)) {
      endGroup();
    }
  }

  private void endGroup() throws IOException {
    ByteArrayOutputStream entries = new ByteArrayOutputStream();
    List<ColumnDescriptor> columns = schema.getColumns();
    int labelColumns = labels.get(0).size();
    for (int i = 0; i < columns.size(); i++) {
      ParquetChunkWriter chunk = new ParquetChunkWriter(columns.get(i));
      for (int row = 0; row < values.size(); row++) {
        if (i < labelColumns) {
          chunk.add(labels.get(row).get(i));
        } else {
          chunk.add(values.get(row)[i - labelColumns]);
        }
      }
      ColumnMetaData entry = chunk.writeTo(file, position);
      position += entry.getTotal_compressed_size();
      Util.writeColumnMetaData(entry, entries, null, null);
    }
    groups.add(entries.toByteArray());
    labels.clear();
    values.clear();
  }

  @Override
  public void finish() throws IOException {
    if (!values.isEmpty()) {
      endGroup();
    }
    List<RowGroup> oneAtATime =
        new AbstractList<>() {
          @Override
          public RowGroup get(int index) {
            return group(new ByteArrayInputStream(groups.get(index)));
          }

          @Override
          public int size() {
            return groups.size();
          }
        };
    ParquetMetadata table =
        new ParquetMetadata(new FileMetaData(schema, Map.of(), Version.FULL_VERSION), List.of());
    var footer = new ParquetMetadataConverter().toParquetMetadata(1, table);
    footer.setNum_rows(rows).setRow_groups(oneAtATime);
    DataOutputStream counted = new DataOutputStream(file);
    Util.writeFileMetaData(footer, counted);
    file.write(
        ByteBuffer.allocate(Integer.BYTES)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(counted.size())
            .array());
    file.write(SIGNATURE);
  }

  private static RowGroup group(InputStream entries) {
    RowGroup group = new RowGroup();
    try {
      while (entries.available() > 0) {
        ColumnMetaData entry = Util.readColumnMetaData(entries, null, null);
        group.addToColumns(new ColumnChunk(0).setMeta_data(entry));
        group.setNum_rows(entry.getNum_values());
        group.setTotal_byte_size(group.getTotal_byte_size() + entry.getTotal_uncompressed_size());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return group;
  }
}
