package org.gfrft.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gfrft.api.Matrix;
import org.gfrft.io.Nodes;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.RawTable;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;

/** A table with one reading to a row: time, node, value. */
record LongTable(int time, int node, int value) {
  private static final Set<String> NODES =
      Set.of(
          "node",
          "nodeid",
          "sensor",
          "sensorid",
          "station",
          "stationid",
          "id",
          "variable",
          "site",
          "siteid",
          "detector",
          "detectorid",
          "location",
          "vertex",
          "level1");
  private static final Set<String> VALUES = Set.of("value", "val", "reading", "measurement");

  /** Returns the three columns, if the raw is a long table. */
  static Optional<LongTable> find(RawTable raw, Nodes nodes) {
    List<Integer> columns = new ArrayList<>();
    for (int column = 0; column < raw.width(); column++) {
      boolean index = column == 0 && raw.width() > 3 && raw.name(0).isEmpty() && raw.isCounter(0);
      if (!index) {
        columns.add(column);
      }
    }
    int node = first(columns, column -> NODES.contains(Ids.word(raw.name(column))));
    if (columns.size() == 3 && node < 0) {
      node = unnamedNodeColumn(raw, nodes, columns);
    }
    if (node < 0 || columns.size() < 3) {
      return Optional.empty();
    }
    columns.remove(Integer.valueOf(node));
    int value = first(columns, column -> VALUES.contains(Ids.word(raw.name(column))));
    columns.remove(Integer.valueOf(value));
    int time = first(columns, column -> isTime(raw, column));
    if (time < 0 && columns.size() == (value < 0 ? 2 : 1)) {
      // Without a name to go by, the two may be signals of a table with a row for each node.
      boolean leads = columns.get(0) < node && repeats(raw, columns.get(0));
      time = value >= 0 || leads || repeats(raw, node) ? columns.get(0) : -1;
    }
    columns.remove(Integer.valueOf(time));
    if (value < 0 && columns.size() == 1) {
      value = columns.get(0);
    }
    return time < 0 || value < 0 ? Optional.empty() : Optional.of(new LongTable(time, node, value));
  }

  /** Returns whether the header itself says which column holds the nodes. */
  boolean isDeclared(RawTable raw) {
    return NODES.contains(Ids.word(raw.name(node))) && (repeats(raw, node) || repeats(raw, time));
  }

  private static int unnamedNodeColumn(RawTable raw, Nodes nodes, List<Integer> columns) {
    int middle = columns.get(1);
    boolean ids = raw.isText(middle) || raw.sample().stream().allMatch(row -> row.isWhole(middle));
    boolean wide = nodes.fit(2) || nodes.fit(3);
    boolean pairs = repeats(raw, columns.get(0)) || repeats(raw, middle);
    boolean labelled = raw.isText(middle) || (!wide && isTime(raw, columns.get(0)));
    boolean counted = !wide && raw.sample().stream().allMatch(row -> row.isWhole(columns.get(0)));
    Set<List<String>> keys = new HashSet<>();
    raw.sample().forEach(row -> keys.add(row.ids(columns.get(0), middle + 1)));
    if (!ids || !pairs || !(labelled || (counted && keys.size() == raw.sample().size()))) {
      return -1;
    }
    return isTime(raw, middle) ? columns.get(0) : middle;
  }

  private static boolean isTime(RawTable raw, int column) {
    return Headers.namesTime(raw.name(column))
        || (!raw.sample().isEmpty() && TimeStamps.isDate(raw.sample().get(0).text(column)));
  }

  /** Whether a column begins with the same label twice. */
  private static boolean repeats(RawTable raw, int column) {
    return raw.sample().stream().map(row -> row.text(column)).distinct().count()
        < raw.sample().size();
  }

  private static int first(List<Integer> columns, Predicate<Integer> test) {
    for (int column : columns) {
      if (test.test(column)) {
        return column;
      }
    }
    return -1;
  }

  /** Returns the wide table: a row for each time, in order of time where the times can be read. */
  Variable.Dense pivot(RawTable raw, TableSettings settings) {
    Origin origin = raw.origin();
    Readings readings = new Readings(origin, settings.missing());
    Map<String, Integer> times = new LinkedHashMap<>();
    Map<String, Integer> ids = new LinkedHashMap<>();
    List<double[]> rows = new ArrayList<>();
    for (Optional<Row> next = raw.next(); next.isPresent(); next = raw.next()) {
      Row row = next.get();
      if (row.isBlank(time) || row.isBlank(node)) {
        throw origin.refusal(row.place(), "a reading needs both its time and its node");
      }
      int i = times.computeIfAbsent(row.text(time), unused -> times.size());
      int j = ids.computeIfAbsent(row.id(node), unused -> ids.size());
      if (i == rows.size()) {
        rows.add(new double[0]);
      }
      if (j >= rows.get(i).length) {
        MemoryGuard.requireTable(origin.name(), times.size(), ids.size());
        rows.set(i, widened(rows.get(i), Math.max(ids.size(), 2 * rows.get(i).length)));
      }
      double reading = readings.read(row, value);
      double earlier = rows.get(i)[j];
      if (!Double.isNaN(earlier) && !Double.isNaN(reading) && earlier != reading) {
        throw origin.refusal(
            row.place(),
            "duplicate: node "
                + Origin.quote(row.id(node))
                + " has another reading at "
                + Origin.quote(row.text(time)));
      }
      rows.get(i)[j] = Double.isNaN(reading) ? earlier : reading;
    }
    List<String> labels = List.copyOf(times.keySet());
    List<Integer> order = chronological(labels, settings, origin);
    List<String> names = inNodeOrder(ids.keySet());
    int[] columns = names.stream().mapToInt(id -> ids.getOrDefault(id, 0)).toArray();
    Matrix wide =
        Matrix.of(
            rows.size(),
            columns.length,
            (i, j) -> {
              double[] row = rows.get(order.get(i));
              return columns[j] < row.length ? row[columns[j]] : Double.NaN;
            });
    origin.note(
        "read as time, node, value: "
            + Origin.count(rows.size(), "time")
            + " and the nodes "
            + Origin.list(names));
    String header = raw.name(time).isEmpty() ? "time" : raw.name(time);
    return Variable.Dense.of("", wide.rows(), wide.columns(), () -> wide)
        .labelled(names, Optional.of(new Variable.Index(header, i -> labels.get(order.get(i)))));
  }

  private static double[] widened(double[] row, int width) {
    double[] wider = Arrays.copyOf(row, width);
    Arrays.fill(wider, row.length, width, Double.NaN);
    return wider;
  }

  private static List<Integer> chronological(
      List<String> labels, TableSettings settings, Origin origin) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, labels.size()).boxed().toList());
    TimeStamps.of(
            List.of("time"), labels.stream().map(List::of).toList(), settings.dayFirst(), origin)
        .ifPresent(times -> order.sort(Comparator.comparingDouble(i -> times[i])));
    return order;
  }

  /** Ids that count, such as n0 to n29, go in that order; others stay as they first appear. */
  private static List<String> inNodeOrder(Set<String> ids) {
    List<String> sorted = Ids.sorted(ids);
    List<String> numbers =
        sorted.stream().map(id -> id.replaceFirst("^\\D*0*(?=\\d)", "")).toList();
    return Ids.countFrom(0, numbers) || Ids.countFrom(1, numbers) ? sorted : List.copyOf(ids);
  }
}
