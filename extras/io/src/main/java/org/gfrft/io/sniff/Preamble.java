package org.gfrft.io.sniff;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gfrft.io.shape.Row;
import org.gfrft.io.source.Origin;

/**
 * What stands above a table's data.
 *
 * @param width the table's columns, without empty ones at the right
 * @param names the row of names, which may be put together from several
 * @param labels the columns that the file itself calls labels, as pandas does its index
 */
record Preamble(List<Line> lines, int width, Optional<Row> names, Set<Integer> labels) {
  /** A row with its role. */
  record Line(Row row, Verdict verdict) {}

  /** Returns this with one more row, or with another role for its last one. */
  Preamble with(Row row, Verdict verdict) {
    Stream<Line> others = lines.stream().filter(line -> !line.row().equals(row));
    return new Preamble(
        Stream.concat(others, Stream.of(new Line(row, verdict))).toList(), width, names, labels);
  }

  Preamble with(int otherWidth, Optional<Row> otherNames) {
    return new Preamble(lines, otherWidth, otherNames, labels);
  }

  /** Returns the names, and then the rows that may be further levels of them. */
  List<Row> levels() {
    Stream<Row> others =
        lines.stream()
            .filter(line -> line.verdict().role() != Role.TITLE || line.row().nextFilled(1) < width)
            .map(Line::row)
            .filter(
                row -> !row.isComment() && row.width() >= width && !names.equals(Optional.of(row)));
    return names.isEmpty() ? List.of() : Stream.concat(names.stream(), others).toList();
  }

  void report(Origin origin) {
    for (int first = 0, end = 1; first < lines.size(); first = end++) {
      Verdict verdict = lines.get(first).verdict();
      while (end < lines.size() && lines.get(end).verdict().equals(verdict)) {
        end++;
      }
      verdict.report(origin, lines.subList(first, end).stream().map(Line::row).toList());
    }
  }
}
