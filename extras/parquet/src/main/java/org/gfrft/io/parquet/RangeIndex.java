package org.gfrft.io.parquet;

import java.util.Optional;
import org.gfrft.io.format.JsonValues;

/** A named index of pandas that counts, which Parquet stores in its metadata and in no column. */
record RangeIndex(String name, long start, long stop, long step) {
  static Optional<RangeIndex> of(Object pandas) {
    return JsonValues.items(JsonValues.at(pandas, "index_columns")).stream()
        .filter(index -> text(index, "kind").equals("range") && !text(index, "name").isEmpty())
        .findFirst()
        .map(
            index ->
                new RangeIndex(
                    text(index, "name"),
                    Long.parseLong(text(index, "start")),
                    Long.parseLong(text(index, "stop")),
                    Long.parseLong(text(index, "step"))));
  }

  private static String text(Object index, String member) {
    return JsonValues.at(index, member).toString();
  }

  /** Tools that filter a table keep its metadata, and the range is then no longer its index. */
  boolean fits(long rows) {
    return rows == Math.max(0, -Math.floorDiv(start - stop, step));
  }

  /** Returns the range without its first rows. */
  RangeIndex after(long rows) {
    return new RangeIndex(name, start + rows * step, stop, step);
  }
}
