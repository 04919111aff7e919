package org.gfrft.io.table;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.gfrft.io.Nodes;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.RawTable;
import org.gfrft.io.shape.Row;

/** What the words in a table's header say about its columns. */
final class Headers {
  private static final Set<String> TIMES =
      Set.of(
          "time",
          "times",
          "timestamp",
          "timestamps",
          "date",
          "dates",
          "datetime",
          "ts",
          "step",
          "timestep",
          "epoch",
          "zeit",
          "datum");
  private static final Set<String> INDEXES =
      Set.of(
          "index",
          "idx",
          "unnamed0",
          "level0",
          "level1",
          "row",
          "id",
          "label",
          "name",
          "signal",
          "year",
          "month",
          "day",
          "hour",
          "minute",
          "node",
          "nodeid",
          "sensor",
          "sensorid",
          "station",
          "stationid");

  private static final Pattern NODE =
      Pattern.compile(
          "id|level1|(node|sensor|station|stn|site|detector|(monitoring)?location|vertex|entity|geo|device|meter)"
              + "s?(id|no|nr|num|number|code|name)?");

  private Headers() {}

  static boolean namesTime(String header) {
    return TIMES.contains(Ids.word(header));
  }

  /** Returns whether a header says that its column holds nodes: id, station, SITE_NO, geo_id. */
  static boolean namesNode(String header) {
    return NODE.matcher(Ids.word(header)).matches();
  }

  /** Returns whether a column's header says that it holds labels. */
  static boolean namesLabel(RawTable raw, int column) {
    String name = raw.name(column);
    return (name.isEmpty() && raw.header().isPresent() && column == 0) || isLabelName(name);
  }

  /** Returns whether the header, but for labels in front, only counts the columns from 0. */
  static boolean counts(RawTable raw) {
    List<String> names = raw.header().orElseThrow().ids(0, raw.width());
    int zero = names.indexOf("0");
    return zero >= 0 && Ids.countFrom(0, names.subList(zero, names.size()));
  }

  static boolean isLabelName(String header) {
    return namesTime(header) || INDEXES.contains(Ids.word(header));
  }

  /** Returns whether most of a row's cells name distinct nodes. */
  static boolean namesNodes(Row row, Nodes nodes, Ids ids) {
    if (!nodes.isNamed() || row.width() < 2) {
      return false;
    }
    BitSet found = new BitSet();
    int strangers = 0;
    boolean words = false;
    for (int column = 0; column < row.width() && 4 * strangers <= row.width() + 2; column++) {
      int node = row.isBlank(column) ? -1 : ids.find(row.id(column));
      if (node >= 0 && !found.get(node)) {
        found.set(node);
        words |= !row.isNumber(column);
      } else if (row.isNumber(column)) {
        strangers++;
      }
    }
    // Small whole readings can pass for ids too, so those are left to NumericHeader.
    return words && found.cardinality() >= 2 && 2 * found.cardinality() >= row.filled();
  }
}
