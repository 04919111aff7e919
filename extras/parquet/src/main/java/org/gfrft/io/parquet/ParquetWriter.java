package org.gfrft.io.parquet;

import io.airlift.compress.snappy.SnappyCompressor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.bytes.HeapByteBufferAllocator;
import org.apache.parquet.column.ColumnWriteStore;
import org.apache.parquet.column.ColumnWriter;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.compression.CompressionCodecFactory.BytesInputCompressor;
import org.apache.parquet.crypto.FileEncryptionProperties;
import org.apache.parquet.hadoop.ColumnChunkPageWriteStore;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.gfrft.io.format.FormatProvider;
import org.jspecify.annotations.Nullable;

/** Writes Parquet with Snappy: labels as text, then doubles with null for a gap. */
final class ParquetWriter implements FormatProvider.RowWriter {
  /** How pandas begins the name of an index that has none. */
  static final String UNNAMED_INDEX = "__index_level_";

  // A row group waits in memory, and each of its columns adds an entry to the footer.
  private static final int GROUP_VALUES = 1 << 20;
  private static final int MIN_GROUP_ROWS = 256;

  private final ParquetProperties properties = ParquetProperties.builder().build();
  private final MessageType schema;
  private final ParquetFileWriter file;
  private @Nullable RowGroup group;

  /** Starts a file whose columns have these names, which must differ. */
  ParquetWriter(OutputStream bytes, List<String> labelHeaders, List<String> names)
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
    this.file = open(new Counted(bytes));
    file.start();
  }

  /** Other constructors take Hadoop's types, so that the compiler cannot call even this one. */
  private ParquetFileWriter open(OutputFile target) throws IOException {
    MethodType signature =
        MethodType.methodType(
            void.class,
            OutputFile.class,
            MessageType.class,
            ParquetFileWriter.Mode.class,
            long.class,
            int.class,
            FileEncryptionProperties.class,
            ParquetProperties.class);
    try {
      return (ParquetFileWriter)
          MethodHandles.lookup()
              .findConstructor(ParquetFileWriter.class, signature)
              .invoke(target, schema, ParquetFileWriter.Mode.CREATE, 0L, 0, null, properties);
    } catch (Throwable e) {
      throw new IOException(e);
    }
  }

  @Override
  public void write(List<String> labels, double[] values) throws IOException {
    if (group == null) {
      group = new RowGroup();
    }
    group.add(labels, values);
    if (group.rows >= Math.max(MIN_GROUP_ROWS, GROUP_VALUES / schema.getFieldCount())) {
      endGroup();
    }
  }

  @Override
  public void finish() throws IOException {
    endGroup();
    file.end(Map.of());
  }

  private void endGroup() throws IOException {
    if (group != null) {
      group.end();
      group = null;
    }
  }

  private final class RowGroup {
    private final ColumnChunkPageWriteStore pages =
        new ColumnChunkPageWriteStore(
            new Snappy(),
            schema,
            new HeapByteBufferAllocator(),
            properties.getColumnIndexTruncateLength());
    private final ColumnWriteStore store = properties.newColumnWriteStore(schema, pages);
    private final List<ColumnWriter> columns =
        schema.getColumns().stream().map(store::getColumnWriter).toList();
    private int rows;

    // The last two arguments are Parquet's levels: nothing repeats, and 1 marks a value as present.
    void add(List<String> labels, double[] values) {
      for (int i = 0; i < labels.size(); i++) {
        columns.get(i).write(Binary.fromString(labels.get(i)), 0, 1);
      }
      for (int i = 0; i < values.length; i++) {
        ColumnWriter column = columns.get(labels.size() + i);
        if (Double.isNaN(values[i])) {
          column.writeNull(0, 0);
        } else {
          column.write(values[i], 0, 1);
        }
      }
      store.endRecord();
      rows++;
    }

    void end() throws IOException {
      file.startBlock(rows);
      store.flush();
      pages.flushToFileWriter(file);
      file.endBlock();
    }
  }

  private static final class Snappy implements BytesInputCompressor {
    private final SnappyCompressor codec = new SnappyCompressor();

    @Override
    public BytesInput compress(BytesInput page) throws IOException {
      ByteArrayOutputStream plain = new ByteArrayOutputStream();
      page.writeAllTo(plain);
      byte[] packed = new byte[codec.maxCompressedLength(plain.size())];
      int size = codec.compress(plain.toByteArray(), 0, plain.size(), packed, 0, packed.length);
      return BytesInput.from(packed, 0, size);
    }

    @Override
    public CompressionCodecName getCodecName() {
      return CompressionCodecName.SNAPPY;
    }

    @Override
    public void release() {}
  }

  /** Parquet never seeks, so any stream that knows its position serves as its file. */
  private static final class Counted extends PositionOutputStream implements OutputFile {
    private final OutputStream bytes;
    private long position;

    Counted(OutputStream bytes) {
      this.bytes = bytes;
    }

    @Override
    public void write(int value) throws IOException {
      bytes.write(value);
      position++;
    }

    @Override
    public void write(byte[] values, int offset, int length) throws IOException {
      bytes.write(values, offset, length);
      position += length;
    }

    @Override
    public long getPos() {
      return position;
    }

    @Override
    public PositionOutputStream create(long blockSize) {
      return this;
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSize) {
      return this;
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }
  }
}
