package org.gfrft.io.parquet;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.gfrft.io.format.Decoding;
import org.gfrft.io.format.JsonValues;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;
import org.gfrft.io.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a Parquet file, or of a folder of them, through Apache Parquet. It holds one page of
 * each column.
 */
final class ParquetFormat implements Rows {
  private static final PrimitiveConverter UNCONVERTED = new PrimitiveConverter() {};

  private final Iterator<Part> parts;
  private final List<String> order;
  private final List<ColumnReader> readers = new ArrayList<>();
  private final Row.Builder cells = new Row.Builder("row", Numerals.PLAIN);
  private Part part;
  private @Nullable FileChannel file;
  private List<Field> fields = List.of();
  private Iterator<ParquetFooter.Group> groups = Collections.emptyIterator();
  private long rowInPart;
  private long leftInGroup;
  private long row;

  /** One of the files, and its name for messages. */
  private record Part(Path path, Origin origin, long rows, Optional<RangeIndex> range) {}

  /** A column, and its place among those that the file stores. */
  private record Field(
      String name, int place, boolean isIndex, ColumnDescriptor column, ParquetCells cells) {
    String header() {
      return !name.startsWith(ParquetWriter.UNNAMED_INDEX) ? name : cells.areTimes() ? "time" : "";
    }
  }

  private ParquetFormat(List<Part> parts, List<String> order) {
    this.parts = parts.iterator();
    this.order = order;
    this.part = parts.get(0);
  }

  /** Every footer is checked first, so that a refusal does not wait for the rows before it. */
  static Variable variable(Source source) throws IOException {
    Origin origin = source.origin();
    Map<String, Path> files = new HashMap<>();
    source.parts().forEach(path -> files.put(path.getFileName().toString(), path));
    List<Part> found = new ArrayList<>();
    List<Field> first = List.of();
    long bytes = 0;
    for (String name : Ids.sorted(files.keySet())) {
      Path path = Objects.requireNonNull(files.get(name));
      Origin place = files.size() == 1 ? origin : origin.at(name);
      ParquetFooter footer = Decoding.of(place, () -> ParquetFooter.of(path));
      List<Field> fields = fields(footer);
      if (found.isEmpty()) {
        first = fields;
        noteLists(footer, origin);
      }
      requireSame(names(first), names(fields), name, origin);
      found.add(new Part(path, place, footer.rows(), RangeIndex.of(footer.pandas())));
      bytes += Files.size(path);
    }
    long rows = found.stream().mapToLong(Part::rows).reduce(0, Math::addExact);
    MemoryGuard.requireDeclared(origin.name(), rows, first.size(), bytes);
    List<String> header = new ArrayList<>(first.stream().map(Field::header).toList());
    List<Part> parts = withRanges(found, rows, header);
    Optional<RangeIndex> range = parts.get(0).range();
    range.ifPresent(index -> header.add(0, index.name()));
    int levels = range.isPresent() ? 1 : (int) first.stream().filter(Field::isIndex).count();
    Set<Integer> labels = IntStream.range(0, levels).boxed().collect(Collectors.toSet());
    ParquetFormat body = new ParquetFormat(parts, names(first));
    source.closeWith(body::closePart);
    return new Variable.Sheet("", () -> Rows.headed(header, labels, body));
  }

  /** Each part has its own range, or each has that of the frame it was cut from, or none counts. */
  private static List<Part> withRanges(List<Part> parts, long rows, List<String> header) {
    Optional<RangeIndex> first = parts.get(0).range().filter(r -> !header.contains(r.name()));
    if (first.isPresent()
        && parts.stream().allMatch(p -> p.range().filter(r -> r.fits(p.rows())).isPresent())) {
      return parts;
    }
    Optional<RangeIndex> rest = first.filter(range -> range.fits(rows));
    List<Part> ranged = new ArrayList<>();
    for (Part part : parts) {
      ranged.add(new Part(part.path(), part.origin(), part.rows(), rest));
      rest = rest.map(range -> range.after(part.rows()));
    }
    return ranged;
  }

  private static List<String> names(List<Field> fields) {
    return fields.stream().map(Field::name).toList();
  }

  private static void requireSame(
      List<String> first, List<String> names, String part, Origin origin) {
    Set<String> shared = new HashSet<>(first);
    shared.retainAll(new HashSet<>(names));
    List<String> others =
        Stream.concat(first.stream(), names.stream())
            .filter(name -> !shared.contains(name))
            .toList();
    if (!others.isEmpty() || first.size() != names.size()) {
      throw origin.refusal(
          "its part "
              + part
              + " has other columns than the first; only one has "
              + Origin.list(others));
    }
  }

  private static void noteLists(ParquetFooter footer, Origin origin) {
    List<String> lists =
        footer.columns().stream()
            .filter(column -> column.getMaxRepetitionLevel() > 0)
            .map(column -> column.getPath()[0])
            .toList();
    if (lists.size() == footer.columns().size()) {
      throw origin.refusal("it has no column with one value to a row");
    }
    if (!lists.isEmpty()) {
      origin.note("not used, as they hold lists: " + Origin.list(lists));
    }
  }

  /** Returns the columns with one value to a row. pandas stores its index last; here it leads. */
  private static List<Field> fields(ParquetFooter footer) {
    Object pandas = footer.pandas();
    List<?> index = JsonValues.items(JsonValues.at(pandas, "index_columns"));
    Map<Object, Object> noted = new HashMap<>();
    for (Object column : JsonValues.items(JsonValues.at(pandas, "columns"))) {
      noted.put(JsonValues.at(column, "field_name"), column);
    }
    List<Field> fields = new ArrayList<>();
    for (int place = 0; place < footer.columns().size(); place++) {
      ColumnDescriptor column = footer.columns().get(place);
      String name = String.join(".", column.getPath());
      if (column.getMaxRepetitionLevel() == 0) {
        ParquetCells cells =
            ParquetCells.of(column.getPrimitiveType(), noted.getOrDefault(name, ""));
        fields.add(new Field(name, place, index.contains(column.getPath()[0]), column, cells));
      }
    }
    fields.sort(Comparator.comparing(field -> !field.isIndex()));
    return fields;
  }

  @Override
  public Optional<Row> next() {
    while (leftInGroup == 0 && !groups.hasNext()) {
      if (!parts.hasNext()) {
        return Optional.empty();
      }
      part = parts.next();
      groups = Decoding.of(part.origin(), this::openPart);
    }
    return Optional.of(Decoding.of(part.origin(), this::read));
  }

  /** Parts may differ in the order and the types of their columns. */
  private Iterator<ParquetFooter.Group> openPart() throws IOException {
    closePart();
    file = FileChannel.open(part.path());
    ParquetFooter footer = ParquetFooter.of(part.path());
    fields = fields(footer);
    if (!names(fields).equals(order)) {
      fields.sort(Comparator.comparingInt(field -> order.indexOf(field.name())));
    }
    rowInPart = 0;
    return footer.groups().iterator();
  }

  private void closePart() throws IOException {
    if (file != null) {
      file.close();
    }
  }

  private Row read() {
    if (leftInGroup == 0) {
      open(groups.next());
    }
    part.range().ifPresent(range -> cells.add(Long.toString(range.after(rowInPart).start())));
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
    rowInPart++;
    return cells.build(row++);
  }

  private void open(ParquetFooter.Group group) {
    readers.clear();
    leftInGroup = group.rows();
    for (Field field : fields) {
      ParquetFooter.Chunk chunk = group.chunks().get(field.place());
      if (chunk.values() != leftInGroup) {
        throw part.origin().refusal("the file is damaged: its columns differ in length");
      }
      ParquetPages pages = new ParquetPages(Objects.requireNonNull(file), chunk, part.origin());
      readers.add(new ColumnReaderImpl(field.column(), pages, UNCONVERTED, null));
    }
  }
}
