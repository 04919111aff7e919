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
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;
import org.apache.parquet.format.converter.ParquetMetadataConverter;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ParquetMetadata;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.MessageType;
import org.gfrft.io.format.Decoding;
import org.gfrft.io.format.FileRange;
import org.gfrft.io.format.JsonValues;
import org.gfrft.io.format.NpyHeader;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.Origin;
import org.gfrft.io.source.Source;

/**
 * The rows of a Parquet file, or of a folder of them, through Apache Parquet. It holds one page of
 * each column.
 */
final class ParquetFormat implements Rows {
  private static final int TAIL = 8;
  private static final PrimitiveConverter UNCONVERTED = new PrimitiveConverter() {};

  private final Origin origin;
  private final Iterator<Path> parts;
  private final MessageType schema;
  private final List<Field> fields;
  private FileChannel file;
  private Iterator<BlockMetaData> groups;
  private final List<ColumnReader> readers = new ArrayList<>();
  private final Row.Builder cells = new Row.Builder("row", Numerals.PLAIN);
  private long leftInGroup;
  private long row;

  /** A column, and its place among those that the file stores. */
  private record Field(String name, int place, ColumnDescriptor column, ParquetCells cells) {}

  private ParquetFormat(Source source) throws IOException {
    this.origin = source.origin();
    this.parts = source.parts().iterator();
    this.file = FileChannel.open(parts.next());
    source.closeWith(() -> file.close());
    ParquetMetadata footer = footer(file);
    this.schema = footer.getFileMetaData().getSchema();
    this.fields = fields(footer, origin);
    this.groups = footer.getBlocks().iterator();
  }

  static Variable variable(Source source) throws IOException {
    ParquetFormat rows = new ParquetFormat(source);
    List<String> names = rows.fields.stream().map(Field::name).toList();
    return new Variable.Sheet("", () -> Rows.headed(names, rows));
  }

  /** The file ends with its footer, the footer's length and the signature. */
  private static ParquetMetadata footer(FileChannel file) throws IOException {
    long end = Math.max(0, file.size() - TAIL);
    byte[] tail = NpyHeader.exactly(FileRange.from(file, end), TAIL);
    if (!new String(tail, ISO_8859_1).endsWith("PAR1")) {
      throw new EOFException();
    }
    long start = end - ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN).getInt();
    FileMetaData stored =
        Util.readFileMetaData(new BufferedInputStream(FileRange.from(file, start)));
    // Statistics are not needed, and the library logs a stack trace for those of unknown writers.
    for (RowGroup group : stored.getRow_groups()) {
      group.getColumns().forEach(column -> column.getMeta_data().unsetStatistics());
    }
    return new ParquetMetadataConverter().fromParquetMetadata(stored);
  }

  /** Returns the columns with one value to a row. pandas stores its index last; here it leads. */
  private static List<Field> fields(ParquetMetadata footer, Origin origin) throws IOException {
    Object pandas =
        JsonValues.parse(
            footer.getFileMetaData().getKeyValueMetaData().getOrDefault("pandas", "{}"));
    List<?> index = JsonValues.items(JsonValues.at(pandas, "index_columns"));
    Map<Object, Object> noted = new HashMap<>();
    for (Object column : JsonValues.items(JsonValues.at(pandas, "columns"))) {
      noted.put(JsonValues.at(column, "field_name"), column);
    }
    List<ColumnDescriptor> columns = footer.getFileMetaData().getSchema().getColumns();
    List<Field> fields = new ArrayList<>();
    List<String> lists = new ArrayList<>();
    for (int place = 0; place < columns.size(); place++) {
      ColumnDescriptor column = columns.get(place);
      String name = String.join(".", column.getPath());
      if (column.getMaxRepetitionLevel() > 0) {
        lists.add(column.getPath()[0]);
        continue;
      }
      ParquetCells cells = ParquetCells.of(column.getPrimitiveType(), noted.getOrDefault(name, ""));
      boolean unnamed = name.startsWith(ParquetWriter.UNNAMED_INDEX);
      fields.add(new Field(!unnamed ? name : cells.areTimes() ? "time" : "", place, column, cells));
    }
    if (fields.isEmpty()) {
      throw origin.refusal("it has no column with one value to a row");
    }
    if (!lists.isEmpty()) {
      origin.note("not used, as they hold lists: " + Origin.list(lists));
    }
    fields.sort(Comparator.comparing(field -> !index.contains(field.column().getPath()[0])));
    return fields;
  }

  @Override
  public Optional<Row> next() {
    return Decoding.of(origin, () -> advance() ? Optional.of(read()) : Optional.empty());
  }

  /** Moves on to a row group that has a row left, if there is one. */
  private boolean advance() throws IOException {
    while (leftInGroup <= 0 && (groups.hasNext() || parts.hasNext())) {
      if (groups.hasNext()) {
        open(groups.next());
        continue;
      }
      Path part = parts.next();
      file.close();
      file = FileChannel.open(part);
      ParquetMetadata footer = footer(file);
      if (!footer.getFileMetaData().getSchema().getFields().equals(schema.getFields())) {
        throw origin.refusal(
            "its part " + part.getFileName() + " has other columns than the first");
      }
      groups = footer.getBlocks().iterator();
    }
    return leftInGroup > 0;
  }

  private Row read() {
    for (int i = 0; i < fields.size(); i++) {
      ColumnReader values = readers.get(i);
      if (values.getCurrentDefinitionLevel() < values.getDescriptor().getMaxDefinitionLevel()) {
        cells.add(Double.NaN);
      } else {
        fields.get(i).cells().writer().accept(values, cells);
      }
      values.consume();
    }
    leftInGroup--;
    return cells.build(row++, false);
  }

  private void open(BlockMetaData group) {
    readers.clear();
    leftInGroup = group.getRowCount();
    for (Field field : leftInGroup > 0 ? fields : List.<Field>of()) {
      ParquetPages pages = new ParquetPages(file, group.getColumns().get(field.place()), origin);
      if (pages.getTotalValueCount() != leftInGroup) {
        throw origin.refusal("the file is damaged: its columns differ in length");
      }
      readers.add(new ColumnReaderImpl(field.column(), pages, UNCONVERTED, null));
    }
  }
}
