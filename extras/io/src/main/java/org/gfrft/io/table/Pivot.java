package org.gfrft.io.table;

import java.util.ArrayList;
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
import org.gfrft.io.shape.Row;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.sniff.Role;
import org.gfrft.io.sniff.TableLayout;
import org.gfrft.io.sniff.TableSettings;
import org.gfrft.io.source.Flaws;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;
import org.gfrft.io.time.TimeColumns;
import org.gfrft.io.time.TimeReader;
import org.jspecify.annotations.Nullable;

/** Turns a long table into a wide one: a row for each time, in order where times can be read. */
final class Pivot {
  private static final double HOUR = 3600;

  private final TableLayout layout;
  private final Origin origin;
  private final List<Integer> time;
  private final List<Integer> nodeColumns;
  private final TableSettings settings;
  private final OtherColumns others;
  private final Map<List<String>, Moment> moments = new LinkedHashMap<>();

  private final Map<String, Integer> ids = new LinkedHashMap<>();
  // The first clash at each time is kept, as it is no fault where clocks went back.
  private final Map<Moment, Clash> clashes = new LinkedHashMap<>();
  private @Nullable Clash threefold;

  /** A row that gives a node another reading at one time, and that node's row before it. */
  private record Clash(Row row, Row before) {}

  /** The readings that make one row of the wide table, under the labels of the first. */
  private record Line(List<Moment> moments, int firstPass, int lastPass) {}

  private Pivot(TableLayout layout, TableSettings settings) {
    this.layout = layout;
    this.origin = layout.table().origin();
    this.time = layout.columnsOf(Role.TIME);
    this.nodeColumns = layout.columnsOf(Role.NODE);
    this.settings = settings;
    this.others = new OtherColumns(layout.names(), layout.columnsOf(Role.UNUSED), settings);
  }

  /** Reads the whole table. */
  static WideTable of(TableLayout layout, TableSettings settings, Flaws flaws) {
    Pivot pivot = new Pivot(layout, settings);
    pivot.collect(pivot.value(), flaws);
    return pivot.widen();
  }

  /** Returns the column of readings, and refuses a table that has not exactly one. */
  private int value() {
    List<Integer> values = layout.columnsOf(Role.READING);
    if (values.size() == 1) {
      return values.get(0);
    }
    String cause =
        settings
            .value()
            .peek()
            .filter(any -> values.isEmpty())
            .map(
                name ->
                    "it has no column "
                        + Origin.quote(name)
                        + " of readings; beside time and node it has ")
            .orElse("it has a row for each time and node, and the readings may be in ");
    throw origin.refusal(
        cause + layout.names().titles(values.isEmpty() ? layout.columnsOf(Role.UNUSED) : values),
        Hint.of(
            "choose one with {}, or name the columns of a wide table with {}",
            Remedy.VALUE,
            Remedy.SENSORS));
  }

  private void collect(int value, Flaws flaws) {
    Readings readings = new Readings(origin, flaws, settings);
    List<Row> latest = new ArrayList<>();
    Rows rows = layout.table().rows(flaws, false);
    for (Optional<Row> next = rows.next(); next.isPresent(); next = rows.next()) {
      Row row = next.get();
      String id = row.id(nodeColumns, layout.joint());
      if (id.isEmpty() || row.isBlank(time.get(0))) {
        throw origin.refusal(row.place(), "a reading needs both its time and its node");
      }
      int known = moments.size() + ids.size();
      Moment moment = moments.computeIfAbsent(row.texts(time), any -> new Moment(row.labels(time)));
      int node = ids.computeIfAbsent(id, unused -> ids.size());
      if (moments.size() + ids.size() > known) {
        MemoryGuard.requireTable(origin.name(), moments.size(), ids.size());
      }
      if (node == latest.size()) {
        latest.add(row);
      }
      Row before = latest.set(node, row);
      int different = moment.add(node, readings.read(row, value));
      if (different == 2) {
        clashes.putIfAbsent(moment, new Clash(row, before));
      } else if (different == 3 && threefold == null) {
        threefold = new Clash(row, before);
      }
      others.watch(row);
    }
    Optional<String> mixture = others.mixture();
    if (mixture.isPresent()) {
      throw origin.refusal(mixture.get(), OtherColumns.CHOOSE);
    }
  }

  private WideTable widen() {
    TimeColumns spelled = layout.time().among(time);
    TimeReader reader =
        new TimeReader(spelled, settings.dateOrder(), new Flaws(origin, false), origin);
    Optional<double[]> times =
        reader.unordered(moments.values().stream().map(Moment::labels).toList());
    List<Line> lines = lines(times, twice(reader));
    List<String> names = inNodeOrder(ids.keySet());
    int[] nodes = names.stream().mapToInt(id -> ids.getOrDefault(id, 0)).toArray();
    note(lines.size(), names);
    Stream<Row> rows =
        IntStream.range(0, lines.size())
            .mapToObj(
                i ->
                    Row.ofArray(
                        i,
                        lines.get(i).moments().get(0).labels(),
                        IntStream.of(nodes)
                            .mapToDouble(node -> reading(lines.get(i), node))
                            .toArray()));
    return WideTable.assembled(origin, timeHeaders(), names, spelled, reader.dateOrder(), rows);
  }

  private List<String> timeHeaders() {
    List<String> headers = time.stream().map(layout.table()::name).toList();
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
    Origin place = origin.at(clash.row().place());
    String cause = duplicate(clash.row().id(nodeColumns, layout.joint()), clash.row().labels(time));
    return others
        .difference(clash.row(), clash.before())
        .map(
            columns ->
                place.refusal(
                    cause + ", and its rows differ in " + columns,
                    Hint.of(
                        "keep one with {} COLUMN=CELL, or name all that make up a node with {}",
                        Remedy.WHERE,
                        Remedy.ID_COLUMN)))
        .orElseGet(() -> place.refusal(cause));
  }

  private static String duplicate(String id, List<Label> labels) {
    return "duplicate: node "
        + Origin.quote(id)
        + " has another reading at "
        + Origin.quote(String.join(" ", Label.texts(labels)));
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
          throw origin.refusal(duplicate(List.copyOf(ids.keySet()).get(node), moment.labels()));
        }
        found = Double.isNaN(reading) ? found : reading;
      }
    }
    return found;
  }

  private void note(int times, List<String> names) {
    origin.note(
        "read as time, node, value: "
            + Origin.count(times, "time")
            + " and the nodes "
            + Origin.list(names));
    String unused = others.describe(names.size());
    if (!unused.isEmpty()) {
      origin.note(
          "took the readings from "
              + layout.names().titles(layout.columnsOf(Role.READING))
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
    return Ids.countFromZeroOrOne(numbers) ? sorted : List.copyOf(ids);
  }
}
