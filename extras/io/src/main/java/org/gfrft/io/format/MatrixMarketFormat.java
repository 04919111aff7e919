package org.gfrft.io.format;

import java.io.IOException;
import java.io.PushbackReader;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gfrft.io.shape.Entries;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.Origin;
import org.gfrft.io.source.Source;

/**
 * Matrix Market: a banner, a line of sizes, then entries counted from 1 or all values by column.
 */
final class MatrixMarketFormat {
  private final Origin origin;
  private final Rows lines;
  private final List<String> banner;

  private MatrixMarketFormat(Origin origin, Rows lines) {
    this.origin = origin;
    this.lines = lines;
    Row first = lines.next().orElseThrow();
    while (first.width() == 0) {
      first = lines.next().orElseThrow();
    }
    this.banner = first.ids(1, 5).stream().map(word -> word.toLowerCase(Locale.ROOT)).toList();
  }

  static Variable variable(Source source, TextSettings settings) throws IOException {
    PushbackReader text = new PushbackReader(TextDecoder.open(source, settings.encoding()));
    int first = text.read();
    if (first != 0xfeff) {
      text.unread(first);
    }
    Rows lines = new SpacedRows(text, new Row.Builder("line", Numerals.EITHER), source.origin());
    return new MatrixMarketFormat(source.origin(), lines).variable();
  }

  private Variable variable() {
    require(0, "matrix");
    require(1, "coordinate", "array");
    require(2, "real", "double", "integer", "unsigned-integer", "pattern", "complex");
    require(3, "general", "symmetric", "skew-symmetric", "hermitian");
    if (banner.contains("complex")) {
      return new Variable.Other("", "complex numbers");
    }
    boolean sparse = banner.contains("coordinate");
    Row sizes = line(sparse ? 3 : 2, "its line of sizes");
    long rows = whole(sizes, 0, 0, Long.MAX_VALUE);
    long columns = whole(sizes, 1, 0, Long.MAX_VALUE);
    if (rows != columns && !banner.contains("general")) {
      throw origin.refusal(sizes.place(), "a symmetric matrix must be square");
    }
    long count = sparse ? whole(sizes, 2, 0, Long.MAX_VALUE) : 0;
    return new Variable.Sparse(
        "",
        rows,
        columns,
        List.of(),
        () -> sparse ? listed(rows, columns, count) : all(rows, columns));
  }

  private void require(int word, String... known) {
    if (!List.of(known).contains(banner.get(word))) {
      throw origin.refusal(
          "line 1",
          "the banner says "
              + Origin.quote(banner.get(word))
              + ", not "
              + String.join(" or ", known));
    }
  }

  private Entries listed(long rows, long columns, long count) {
    Entries entries = new Entries(Entries.Kind.MATRIX);
    boolean pattern = banner.contains("pattern");
    String all = "all of its " + count + " entries";
    for (long k = 0; k < count; k++) {
      Row line = line(pattern ? 2 : 3, all);
      int row = (int) whole(line, 0, 1, rows) - 1;
      int column = (int) whole(line, 1, 1, columns) - 1;
      add(entries, row, column, pattern ? 1 : line.finite(2, origin));
    }
    return end(entries);
  }

  private Entries all(long rows, long columns) {
    Entries entries = new Entries(Entries.Kind.MATRIX);
    for (int column = 0; rows > 0 && column < columns; column++) {
      int first =
          banner.contains("general") ? 0 : banner.contains("skew-symmetric") ? column + 1 : column;
      for (int row = first; row < rows; row++) {
        double value = line(1, "all of its values").finite(0, origin);
        if (value != 0) {
          add(entries, row, column, value);
        }
      }
    }
    return end(entries);
  }

  private void add(Entries entries, int row, int column, double value) {
    entries.add(row, column, value);
    if (row != column && !banner.contains("general")) {
      entries.add(column, row, banner.contains("skew-symmetric") ? -value : value);
    }
  }

  private Entries end(Entries entries) {
    Optional<Row> extra = next();
    if (extra.isPresent()) {
      throw origin.refusal(extra.get().place(), "more entries than the line of sizes declares");
    }
    return entries;
  }

  private Row line(int cells, String awaited) {
    Row line =
        next()
            .orElseThrow(() -> origin.refusal("the file is truncated: it ends before " + awaited));
    if (line.width() != cells) {
      throw origin.refusal(
          line.place(), "ragged line of " + Origin.count(line.width(), "cell") + ", not " + cells);
    }
    return line;
  }

  private Optional<Row> next() {
    Optional<Row> line = lines.next();
    while (line.isPresent() && (line.get().isComment() || line.get().width() == 0)) {
      line = lines.next();
    }
    return line;
  }

  private long whole(Row line, int column, long least, long most) {
    double value = line.finite(column, origin);
    if (value != Math.rint(value) || value < least || value > most) {
      String range = most == Long.MAX_VALUE ? "a size" : "an index from " + least + " to " + most;
      throw origin.refusal(
          line.place(column), Origin.quote(line.text(column)) + " is not " + range);
    }
    return (long) value;
  }
}
