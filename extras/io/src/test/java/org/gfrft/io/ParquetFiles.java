package org.gfrft.io;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;

/** Puts a Parquet file together by the format's specification, from columns of whole numbers. */
final class ParquetFiles {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final RowGroup group = new RowGroup(new ArrayList<>(), 0, 0);
  private final FileMetaData footer =
      new FileMetaData(1, new ArrayList<>(List.of(new SchemaElement("table"))), 0, List.of(group));
  private CompressionCodec codec = CompressionCodec.UNCOMPRESSED;
  private UnaryOperator<byte[]> packing = page -> page;

  ParquetFiles() {
    bytes.writeBytes("PAR1".getBytes(ISO_8859_1));
  }

  ParquetFiles packed(CompressionCodec codec, UnaryOperator<byte[]> packing) {
    this.codec = codec;
    this.packing = packing;
    return this;
  }

  ParquetFiles column(String name, long... values) throws IOException {
    ByteBuffer plain = ByteBuffer.allocate(Long.BYTES * values.length).order(LITTLE_ENDIAN);
    plain.asLongBuffer().put(values);
    byte[] packed = packing.apply(plain.array());
    long start = bytes.size();
    Util.writePageHeader(
        new PageHeader(PageType.DATA_PAGE, plain.capacity(), packed.length)
            .setData_page_header(
                new DataPageHeader(values.length, Encoding.PLAIN, Encoding.RLE, Encoding.RLE)),
        bytes);
    bytes.writeBytes(packed);
    long size = bytes.size() - start;
    group
        .setNum_rows(values.length)
        .addToColumns(
            new ColumnChunk(start)
                .setMeta_data(
                    new ColumnMetaData(
                        Type.INT64,
                        List.of(Encoding.PLAIN),
                        List.of(name),
                        codec,
                        values.length,
                        size,
                        size,
                        start)));
    footer
        .setNum_rows(values.length)
        .addToSchema(
            new SchemaElement(name)
                .setType(Type.INT64)
                .setRepetition_type(FieldRepetitionType.REQUIRED));
    footer.getSchema().get(0).setNum_children(group.getColumnsSize());
    return this;
  }

  /** Notes an index as pandas does; single quotes stand for double ones. */
  ParquetFiles index(String json) {
    footer.addToKey_value_metadata(
        new KeyValue("pandas").setValue(("{'index_columns': [" + json + "]}").replace('\'', '"')));
    return this;
  }

  ParquetFiles changed(Consumer<FileMetaData> change) {
    change.accept(footer);
    return this;
  }

  String write(Path file) throws IOException {
    int start = bytes.size();
    Util.writeFileMetaData(footer, bytes);
    bytes.writeBytes(
        ByteBuffer.allocate(4).order(LITTLE_ENDIAN).putInt(bytes.size() - start).array());
    bytes.writeBytes("PAR1".getBytes(ISO_8859_1));
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes.toByteArray()).toString();
  }
}
