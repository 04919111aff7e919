package org.gfrft.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.io.shape.Row;
import org.gfrft.io.sniff.RawTable;
import org.gfrft.io.sniff.Role;
import org.gfrft.io.sniff.TableLayout;
import org.gfrft.io.sniff.TableSettings;
import org.gfrft.io.source.Flaws;
import org.gfrft.io.source.MemoryGuard;

/** Turns a table that has a row for each node. */
final class Turning {
  private Turning() {}

  static WideTable of(TableLayout layout, TableSettings settings, Flaws flaws) {
    RawTable table = layout.table();
    List<Integer> signals = layout.columnsOf(Role.READING);
    List<Integer> idColumns = layout.columnsOf(Role.NODE);
    Readings readings = new Readings(table.origin(), flaws, settings);
    List<String> ids = new ArrayList<>();
    List<double[]> nodes = new ArrayList<>();
    table.rows(flaws, false).stream()
        .forEachOrdered(
            row -> {
              MemoryGuard.requireTable(table.origin().name(), nodes.size() + 1L, signals.size());
              ids.add(row.id(idColumns, layout.joint()));
              nodes.add(
                  signals.stream().mapToDouble(column -> readings.read(row, column)).toArray());
            });
    Stream<Row> rows =
        IntStream.range(0, signals.size())
            .mapToObj(
                i ->
                    Row.ofArray(
                        i,
                        table
                            .header()
                            .map(header -> header.labels(List.of(signals.get(i))))
                            .orElse(List.of()),
                        nodes.stream().mapToDouble(node -> node[i]).toArray()));
    List<String> labelNames = table.header().isPresent() ? List.of("") : List.of();
    return WideTable.assembled(
        table.origin(), labelNames, ids, layout.time(), settings.dateOrder(), rows);
  }
}
