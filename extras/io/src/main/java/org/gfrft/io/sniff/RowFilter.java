package org.gfrft.io.sniff;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.source.Flaws;
import org.gfrft.io.source.Origin;

/** Keeps the rows that have the cells that the user asked for. */
final class RowFilter {
  private static final int LISTED = 20;

  private RowFilter() {}

  /**
   * Returns the table of those rows. One setting serves all files, so a column that this table
   * lacks is only noted.
   */
  static RawTable apply(RawTable whole, Map<String, List<String>> where, Flaws flaws) {
    RawTable table = whole;
    for (Map.Entry<String, List<String>> condition : new TreeMap<>(where).entrySet()) {
      OptionalInt column = new ColumnNames(whole.names()).column(condition.getKey());
      if (column.isPresent()) {
        table = apply(table, column.getAsInt(), condition.getValue(), flaws);
      } else {
        whole
            .origin()
            .note("it has no column " + Origin.quote(condition.getKey()) + " to select rows by");
      }
    }
    return table;
  }

  private static RawTable apply(RawTable table, int column, List<String> cells, Flaws flaws) {
    Set<String> wanted = cells.stream().map(Ids::key).collect(Collectors.toSet());
    Set<String> others = new LinkedHashSet<>();
    RawTable kept =
        table.only(
            row -> {
              if (others.size() < LISTED) {
                others.add(Origin.quote(row.text(column)));
              }
              return wanted.contains(Ids.key(row.id(column)))
                  || wanted.contains(Ids.key(row.text(column)));
            },
            flaws);
    if (kept.sample().isEmpty()) {
      String title = new ColumnNames(table.names()).title(column);
      throw table
          .origin()
          .refusal(
              "no row has "
                  + Origin.list(cells)
                  + " in "
                  + title
                  + ", which holds "
                  + String.join(", ", others)
                  + (others.size() < LISTED ? "" : ", …"));
    }
    return kept;
  }
}
