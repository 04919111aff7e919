package org.gfrft.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.io.format.Formats;
import org.gfrft.io.format.TextSettings;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.shape.Variables;
import org.gfrft.io.source.Given;
import org.gfrft.io.source.Source;

/** A variable as its format's reader hands it over, before anything is guessed. */
record Stored(List<String> header, Set<Integer> labelColumns, List<Row> rows) {
  /** Reads the named variable, or the only table for an empty name. */
  static Stored read(String file, String name) {
    TextSettings unset = new TextSettings(Given.none(), Given.none(), Given.none(), false);
    try (Source source = Source.of(Path.of(file), note -> {})) {
      Variable variable =
          new Variables(source.origin(), Formats.read(source, unset), name)
              .choose("a table", each -> each instanceof Variable.Other ? 0 : 1);
      if (variable instanceof Variable.Dense dense) {
        return new Stored(dense.ids(), Set.of(), all(Rows.of(dense)));
      }
      Rows rows = ((Variable.Sheet) variable).rows().get();
      List<String> header = rows.headers().stream().limit(1).flatMap(Stored::cells).toList();
      return new Stored(header, rows.labelColumns(), all(rows));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns each row's cells, between commas. */
  List<String> lines() {
    return rows.stream().map(row -> String.join(",", cells(row).toList())).toList();
  }

  List<String> column(int column) {
    return rows.stream().map(row -> row.text(column)).toList();
  }

  Row last() {
    return rows.get(rows.size() - 1);
  }

  private static Stream<String> cells(Row row) {
    return IntStream.range(0, row.width()).mapToObj(row::text);
  }

  private static List<Row> all(Rows rows) {
    return Stream.generate(rows::next).takeWhile(Optional::isPresent).map(Optional::get).toList();
  }
}
