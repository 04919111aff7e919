package org.gfrft.io.hdf5;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gfrft.io.format.StoredColumns;
import org.gfrft.io.shape.Label;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;

/** Finds and reads what lies along the axes of a NetCDF file: times, stations' ids and places. */
final class CfCoordinates {
  private static final String ID =
      "(?i)(.*_)?(id|code)s?|(station|site|sensor|node)_?(id|no|number)s?";

  private final List<NetcdfArray> arrays;
  private final Origin origin;

  CfCoordinates(List<NetcdfArray> arrays, Origin origin) {
    this.arrays = arrays;
    this.origin = origin;
  }

  /** Returns the places of the stations, or of a grid's cells row by row. */
  Optional<Variable> positions() {
    Optional<NetcdfArray> north = find(array -> array.axes().size() == 1 && isPlace(array, true));
    Optional<NetcdfArray> east = find(array -> array.axes().size() == 1 && isPlace(array, false));
    if (north.isEmpty() || east.isEmpty()) {
      return Optional.empty();
    }
    String axis = north.get().axes().get(0);
    String across = east.get().axes().get(0);
    IntFunction<Label> y = labels(north.get());
    IntFunction<Label> x = labels(east.get());
    boolean planar = north.get().shortName().equalsIgnoreCase("y");
    List<String> names = planar ? List.of("id", "y", "x") : List.of("id", "latitude", "longitude");
    int height = count(north.get());
    int width = count(east.get());
    if (axis.equals(across)) {
      return Optional.of(
          sheet("positions", names, () -> IntStream.range(0, height), List.of(names(axis), y, x)));
    }
    boolean eastSlower =
        arrays.stream()
            .anyMatch(
                a ->
                    a.axes().contains(across) && a.axes().indexOf(across) < a.axes().indexOf(axis));
    return Optional.of(
        sheet(
            "positions",
            names.subList(1, 3),
            () -> IntStream.range(0, height * width),
            List.of(
                i -> y.apply(eastSlower ? i % height : i / width),
                i -> x.apply(eastSlower ? i / height : i % width))));
  }

  static Variable sheet(
      String name,
      List<String> header,
      Supplier<IntStream> rows,
      List<IntFunction<Label>> columns) {
    return new Variable.Sheet(
        name, () -> Rows.headed(header, StoredColumns.rows(rows.get(), columns)));
  }

  Optional<NetcdfArray> place(String axis, boolean north) {
    return find(array -> array.runsAlong(axis) && isPlace(array, north));
  }

  static boolean isPlace(NetcdfArray array, boolean north) {
    return array.text("units").matches(north ? "degrees?_?(north|N)" : "degrees?_?(east|E)")
        || array.shortName().matches(north ? "(?i)lat|latitude|y" : "(?i)lon|longitude|x");
  }

  /** A station's first day is a time along the stations, but does not make them an axis of time. */
  Optional<NetcdfArray> times(String axis) {
    return find(array ->
            array.runsAlong(axis)
                && (array.shortName().equalsIgnoreCase("time")
                    || (CfTimes.areTimes(array) && array.isCoordinate())))
        .or(
            () ->
                find(array -> array.runsAlong(axis) && CfTimes.areTimes(array))
                    .filter(array -> ids(axis).isEmpty() && place(axis, true).isEmpty()));
  }

  Optional<NetcdfArray> ids(String axis) {
    return arrays.stream()
        .filter(array -> array.runsAlong(axis) && rank(array) > 0)
        .max(Comparator.comparingInt(CfCoordinates::rank));
  }

  /** How surely a variable names what lies along its axis. */
  static int rank(NetcdfArray array) {
    if (array.text("cf_role").endsWith("_id")) {
      return 5;
    } else if (array.isCoordinate()) {
      return array.isText() ? 4 : 2;
    }
    return array.shortName().matches(ID) ? 3 : array.isText() ? 1 : 0;
  }

  /** In NetCDF-4 the key of an axis is its path. */
  String axisCalled(String name) {
    return arrays.stream()
        .flatMap(array -> array.axes().stream())
        .filter(axis -> axis.endsWith("/" + name))
        .findFirst()
        .orElse(name);
  }

  IntFunction<Label> names(String axis) {
    return ids(axis).map(this::labels).orElse(i -> Label.of(Integer.toString(i)));
  }

  List<String> all(NetcdfArray array) {
    return IntStream.range(0, count(array)).mapToObj(labels(array)).map(Label::text).toList();
  }

  /** Returns each value as a label, which is blank for a gap. They are read at the first call. */
  IntFunction<Label> labels(NetcdfArray array) {
    return StoredColumns.onDemand(
        origin.variable(array.name()),
        () -> {
          if (array.isText()) {
            return array.texts().get().stream().map(Label::of).toList()::get;
          }
          Optional<DoubleFunction<Label>> times = CfTimes.labels(array);
          if (times.isEmpty() && CfTimes.areTimes(array)) {
            origin
                .variable(array.name())
                .note(
                    "kept as numbers, since its units or its calendar are not read: "
                        + Origin.list(List.of(array.text("units"), array.text("calendar"))));
          }
          DoubleFunction<Label> spelling =
              times.orElse(number -> Label.of(Numerals.format(number)));
          double[] numbers = numbers(array);
          return i -> Double.isNaN(numbers[i]) ? Label.of("") : spelling.apply(numbers[i]);
        });
  }

  double[] numbers(NetcdfArray array) {
    return CfValues.of(array).next(count(array));
  }

  int count(NetcdfArray array) {
    MemoryGuard.requireTable(origin.variable(array.name()).name(), array.size(), 1);
    return (int) array.size();
  }

  Optional<NetcdfArray> find(Predicate<NetcdfArray> wanted) {
    return arrays.stream().filter(wanted).findFirst();
  }
}
