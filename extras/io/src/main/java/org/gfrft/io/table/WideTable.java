package org.gfrft.io.table;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.io.Gaps;
import org.gfrft.io.ReaderSettings.DateOrder;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.sniff.Demand;
import org.gfrft.io.sniff.RawTable;
import org.gfrft.io.sniff.Role;
import org.gfrft.io.sniff.TableLayout;
import org.gfrft.io.sniff.TableSettings;
import org.gfrft.io.source.Flaws;
import org.gfrft.io.source.Given;
import org.gfrft.io.source.Origin;
import org.gfrft.io.time.TimeColumns;

/**
 * A table with a row for each signal, whose columns are still to be matched to the nodes.
 *
 * @param names those of all columns; a column without one has an empty name
 * @param header where the names stand, if there are any
 */
record WideTable(
    Origin origin,
    List<String> names,
    Optional<Row> header,
    List<Integer> labels,
    List<Integer> sensors,
    TimeColumns time,
    Given<DateOrder> dateOrder,
    List<Integer> wordsOnly,
    Rows rows) {
  /** Returns a table that is wide as it stands. */
  static WideTable of(TableLayout layout, Demand demand, TableSettings settings, Flaws flaws) {
    RawTable table = layout.table();
    List<Integer> labels = layout.columnsOf(Role.TIME, Role.LABEL);
    return new WideTable(
        table.origin(),
        table.names(),
        table.header(),
        labels,
        layout.sensors(),
        layout.time(),
        settings.dateOrder(),
        layout.wordsOnly(),
        table.rows(flaws, demand.gaps() == Gaps.ALLOWED && labels.isEmpty()));
  }

  /**
   * Returns a table that was put together from one of another shape.
   *
   * @param ids one for each node, and empty if it has none
   */
  static WideTable assembled(
      Origin origin,
      List<String> labelNames,
      List<String> ids,
      TimeColumns time,
      Given<DateOrder> dateOrder,
      Stream<Row> rows) {
    List<String> names = Stream.concat(labelNames.stream(), ids.stream()).toList();
    Iterator<Row> next = rows.iterator();
    return new WideTable(
        origin,
        names,
        Optional.of(names).filter(any -> !ids.stream().allMatch(String::isEmpty)).map(Row::ofNames),
        IntStream.range(0, labelNames.size()).boxed().toList(),
        IntStream.range(labelNames.size(), names.size()).boxed().toList(),
        time,
        dateOrder,
        List.of(),
        () -> next.hasNext() ? Optional.of(next.next()) : Optional.empty());
  }
}
