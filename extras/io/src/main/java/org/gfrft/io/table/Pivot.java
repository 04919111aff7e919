package org.gfrft.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.BadInputException;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Label;
import org.gfrft.io.shape.RawTable;
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;
import org.gfrft.io.time.TimeColumns;
import org.gfrft.io.time.TimeReader;
import org.jspecify.annotations.Nullable;

/** Turns a long table into a wide one: a row for each time, in order where times can be read. */
final class Pivot {
  private static final double HOUR = 3600;

  private final LongTable table;
  private final RawTable raw;
  private final TableSettings settings;
  private final OtherColumns others;
  private final Map<List<String>, Moment> moments = new LinkedHashMap<>();
  // The header rows, by what they have in place of a node.
  private final Map<String, Row> headerRows = new HashMap<>();
  private final Map<String, Integer> ids = new LinkedHashMap<>();
  // The first clash at each time is kept, as it is no fault where clocks went back.
  private final Map<Moment, Clash> clashes = new LinkedHashMap<>();
  private @Nullable Clash threefold;

  /** A row that gives a node another reading at one time, and that node's row before it. */
  private record Clash(Row row, Row before) {}

  /** The readings that make one row of the wide table, under the labels of the first. */
  private record Line(List<Moment> moments, int firstPass, int lastPass) {}

  private Pivot(LongTable table, TableSettings settings) {
    this.table = table;
    this.raw = table.raw();
    this.settings = settings;
    List<Integer> unused = new ArrayList<>(table.others());
    unused.removeAll(table.values());
    this.others = new OtherColumns(raw, unused, settings);
    Stream.concat(raw.header().stream(), raw.otherHeaders().stream())
        .filter(row -> row.isText(table.node().columns().get(0)))
        .forEach(row -> headerRows.put(table.node().id(row), row));
  }

  /** Reads the whole table, whose column of readings is known. */
  static WideTable of(LongTable table, Demand request, TableSettings settings) {
    Pivot pivot = new Pivot(table, settings);
    pivot.collect();
    return pivot.widen(request.withoutIds());
  }

  private void collect() {
    Readings readings = new Readings(raw, settings.missing());
    List<Row> latest = new ArrayList<>();
    for (Optional<Row> next = raw.next(); next.isPresent(); next = raw.next()) {
      Row row = next.get();
      String id = table.node().id(row);
      if (isHeaderAgain(row, id)) {
        continue;
      }
      if (id.isEmpty() || row.isBlank(table.time().get(0))) {
        throw raw.origin().refusal(row.place(), "a reading needs both its time and its node");
      }
      int known = moments.size() + ids.size();
      Moment moment = moments.computeIfAbsent(row.texts(table.time()), Moment::new);
      int node = ids.computeIfAbsent(id, unused -> ids.size());
      if (moments.size() + ids.size() > known) {
        MemoryGuard.requireTable(raw.origin().name(), moments.size(), ids.size());
      }
      if (node == latest.size()) {
        latest.add(row);
      }
      Row before = latest.set(node, row);
      int different = moment.add(node, readings.read(row, table.values().get(0)));
      if (different == 2) {
        clashes.putIfAbsent(moment, new Clash(row, before));
      } else if (different == 3 && threefold == null) {
        threefold = new Clash(row, before);
      }
      others.watch(row);
    }
    Optional<String> mixture = others.mixture();
    if (mixture.isPresent()) {
      throw raw.origin().refusal(mixture.get(), OtherColumns.CHOOSE);
    }
  }

  /**
   * A table may repeat its header above each node's rows. USGS then gives the readings' column
   * another number in front, as in 7_00060 and 8_00060.
   */
  private boolean isHeaderAgain(Row row, String id) {
    Row header = headerRows.get(id);
    if (header == null) {
      return false;
    }
    for (int column = 0; column < raw.width(); column++) {
      if (!row.text(column)
          .replaceFirst("^\\d+_", "")
          .equals(header.text(column).replaceFirst("^\\d+_", ""))) {
        throw raw.origin()
            .refusal(
                row.place(column),
                "the header comes again, but with "
                    + Origin.quote(row.text(column))
                    + " for "
                    + Origin.quote(header.text(column)));
      }
    }
    return true;
  }

  private WideTable widen(Demand request) {
    List<String> headers = timeHeaders();
    List<List<String>> labels = List.copyOf(moments.keySet());
    // A single column is known to be the time, whatever it is called.
    List<String> known =
        headers.size() == 1 && TimeColumns.find(headers, labels).isEmpty()
            ? List.of("time")
            : headers;
    TimeReader reader = new TimeReader(known, labels, settings.dateOrder(), raw.origin());
    Optional<double[]> times = reader.unordered(labels);
    List<Line> lines = lines(times, twice(reader));
    List<String> names = inNodeOrder(ids.keySet());
    int[] nodes = names.stream().mapToInt(id -> ids.getOrDefault(id, 0)).toArray();
    note(lines.size(), names);
    Iterator<Row> rows =
        IntStream.range(0, lines.size())
            .mapToObj(
                i ->
                    Row.ofArray(
                        i,
                        lines.get(i).moments().get(0).labels().stream().map(Label::of).toList(),
                        IntStream.of(nodes)
                            .mapToDouble(node -> reading(lines.get(i), node))
                            .toArray()))
            .iterator();
    Rows wide =
        Rows.headed(
            Stream.concat(headers.stream(), names.stream()).toList(),
            () -> rows.hasNext() ? Optional.of(rows.next()) : Optional.empty());
    return new WideTable(
        RawTable.of(raw.origin(), wide, row -> false),
        request,
        settings.reshaped(headers.size(), reader.dateOrder()));
  }

  private List<String> timeHeaders() {
    List<String> headers = table.time().stream().map(raw::name).toList();
    return headers.equals(List.of("", ""))
        ? List.of("date", "time")
        : headers.equals(List.of("")) ? List.of("time") : headers;
  }

  /** Returns the moments that stand for two times, and refuses all other duplicates. */
  private Set<Moment> twice(TimeReader reader) {
    clashes.forEach(
        (moment, clash) -> {
          if (!reader.mayRepeat(moment.labels())) {
            throw duplicate(clash);
          }
        });
    if (threefold != null) {
      throw duplicate(threefold);
    }
    // Equal readings may be the repeated hour too, unless the table repeats rows at other times.
    List<Moment> repeated = moments.values().stream().filter(Moment::isRepeated).toList();
    return repeated.stream().allMatch(moment -> reader.mayRepeat(moment.labels()))
        ? Set.copyOf(repeated)
        : clashes.keySet();
  }

  private BadInputException duplicate(Clash clash) {
    Origin place = raw.origin().at(clash.row().place());
    String cause = duplicate(table.node().id(clash.row()), clash.row().texts(table.time()));
    return others
        .difference(clash.row(), clash.before())
        .map(
            columns ->
                place.refusal(cause + ", and its rows differ in " + columns, OtherColumns.CHOOSE))
        .orElseGet(() -> place.refusal(cause));
  }

  private static String duplicate(String id, List<String> labels) {
    return "duplicate: node "
        + Origin.quote(id)
        + " has another reading at "
        + Origin.quote(String.join(" ", labels));
  }

  /** Sorts the moments, joins those that spell one instant, and puts an hour's repeat behind it. */
  private List<Line> lines(Optional<double[]> known, Set<Moment> twice) {
    List<Moment> all = List.copyOf(moments.values());
    NavigableMap<Double, List<Moment>> byTime = new TreeMap<>();
    for (int i = 0; i < all.size(); i++) {
      byTime
          .computeIfAbsent(known.isPresent() ? known.get()[i] : i, unused -> new ArrayList<>())
          .add(all.get(i));
    }
    List<Line> lines = new ArrayList<>();
    List<Line> repeats = new ArrayList<>();
    double hourEnds = Double.NaN;
    for (Map.Entry<Double, List<Moment>> instant : byTime.entrySet()) {
      if (instant.getKey() >= hourEnds) {
        lines.addAll(repeats);
        repeats.clear();
      }
      boolean repeated = instant.getValue().stream().anyMatch(twice::contains);
      lines.add(new Line(instant.getValue(), 0, repeated ? 0 : 1));
      if (repeated) {
        hourEnds = repeats.isEmpty() ? instant.getKey() + HOUR : hourEnds;
        repeats.add(new Line(instant.getValue(), 1, 1));
      }
    }
    lines.addAll(repeats);
    return lines;
  }

  private double reading(Line line, int node) {
    double found = Double.NaN;
    for (Moment moment : line.moments()) {
      for (int pass = line.firstPass(); pass <= line.lastPass(); pass++) {
        double reading = moment.reading(pass, node);
        if (Math.abs(reading - found) > 0) {
          throw raw.origin()
              .refusal(duplicate(List.copyOf(ids.keySet()).get(node), moment.labels()));
        }
        found = Double.isNaN(reading) ? found : reading;
      }
    }
    return found;
  }

  private void note(int times, List<String> names) {
    raw.origin()
        .note(
            "read as time, node, value: "
                + Origin.count(times, "time")
                + " and the nodes "
                + Origin.list(names));
    String unused = others.describe(names.size());
    if (!unused.isEmpty()) {
      raw.origin()
          .note(
              "took the readings from "
                  + Headers.titles(raw, table.values())
                  + "; not used: "
                  + unused,
              Hint.of("{} takes another column, and {} selects rows", Remedy.VALUE, Remedy.WHERE));
    }
  }

  /** Ids that count, such as n0 to n29, go in that order; others stay as they first appear. */
  private static List<String> inNodeOrder(Set<String> ids) {
    List<String> sorted = Ids.sorted(ids);
    List<String> numbers =
        sorted.stream().map(id -> id.replaceFirst("^\\D*0*(?=\\d)", "")).toList();
    return Ids.countFrom(0, numbers) || Ids.countFrom(1, numbers) ? sorted : List.copyOf(ids);
  }
}
