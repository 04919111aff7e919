package org.gfrft.io.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.RawTable;
import org.gfrft.io.source.Origin;

/** Keeps the rows that have the cells that the user asked for. */
final class RowFilter {
  private RowFilter() {}

  /**
   * Returns the table of those rows. One setting serves all files, so a column that this table
   * lacks is only noted.
   */
  static RawTable apply(RawTable whole, Map<String, List<String>> where) {
    RawTable raw = whole;
    for (Map.Entry<String, List<String>> condition : new TreeMap<>(where).entrySet()) {
      OptionalInt column = Headers.column(raw, condition.getKey());
      if (column.isPresent()) {
        raw = apply(raw, column.getAsInt(), condition.getValue());
      } else {
        raw.origin()
            .note("it has no column " + Origin.quote(condition.getKey()) + " to select rows by");
      }
    }
    return raw;
  }

  private static RawTable apply(RawTable raw, int column, List<String> cells) {
    Set<String> wanted = cells.stream().map(Ids::key).collect(Collectors.toSet());
    Set<String> others = new LinkedHashSet<>();
    RawTable kept =
        raw.only(
            row -> {
              if (others.size() < OtherColumns.LISTED) {
                others.add(row.text(column));
              }
              return wanted.contains(Ids.key(row.id(column)))
                  || wanted.contains(Ids.key(row.text(column)));
            });
    if (kept.sample().isEmpty()) {
      throw raw.origin()
          .refusal(
              "no row has "
                  + Origin.list(cells)
                  + " in "
                  + Headers.title(raw, column)
                  + ", which holds "
                  + OtherColumns.list(others));
    }
    return kept;
  }
}
