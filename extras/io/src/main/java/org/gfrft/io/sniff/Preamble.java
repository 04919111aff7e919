package org.gfrft.io.sniff;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gfrft.io.Hint;
import org.gfrft.io.shape.Row;
import org.gfrft.io.source.Origin;

/**
 * What stands above a table's data.
 *
 * @param start how many rows that is, blank ones included
 * @param width the table's columns, without empty ones at the right
 * @param headers the row of names, if there is one, and then the rows that may be further levels
 */
record Preamble(int start, int width, List<Row> headers, List<Part> parts) {
  /** Neighbouring rows that have one role. */
  record Part(List<Row> rows, Verdict verdict, Optional<Hint> pin) {}

  Optional<Row> header() {
    return headers.stream().findFirst();
  }

  Preamble with(Part part) {
    return new Preamble(
        start, width, headers, Stream.concat(parts.stream(), Stream.of(part)).toList());
  }

  void report(Origin origin) {
    parts.forEach(part -> part.verdict().report(origin, part.rows(), part.pin()));
  }
}
