package org.gfrft.io.hdf5;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.io.format.StoredColumns;
import org.gfrft.io.shape.Label;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;

/** Finds and reads what lies along the axes of a NetCDF file: times and stations' ids. */
final class CfCoordinates {
  private static final String ID =
      "(?i)(.*_)?(id|code)s?|(station|site|sensor|node)_?(id|no|number)s?";

  private final List<NetcdfArray> arrays;
  private final Origin origin;
  private final Set<String> referredTo;

  CfCoordinates(List<NetcdfArray> arrays, Origin origin) {
    this.arrays = arrays;
    this.origin = origin;
    this.referredTo =
        arrays.stream()
            .flatMap(
                array ->
                    Stream.of("ancillary_variables", "bounds", "climatology", "coordinates")
                        .map(array::text))
            .flatMap(names -> Stream.of(names.split("\\s+")))
            .collect(Collectors.toSet());
  }

  /** Returns whether another variable names this one as its coordinate, bounds or the like. */
  boolean isReferredTo(NetcdfArray array) {
    return referredTo.contains(array.shortName());
  }

  Optional<Integer> timeAxis(NetcdfArray array) {
    return IntStream.range(0, array.axes().size())
        .boxed()
        .filter(i -> times(array.axes().get(i)).isPresent())
        .findFirst();
  }

  /** Returns the times along one or two of an array's axes; those called time lead. */
  List<NetcdfArray> timesWithin(NetcdfArray array) {
    return arrays.stream()
        .filter(times -> times.axes().size() == 1 || times.axes().size() == 2)
        .filter(times -> array.axes().containsAll(times.axes()) && CfTimes.areTimes(times))
        .sorted(Comparator.comparing(times -> !isCalledTime(times)))
        .toList();
  }

  private static boolean isCalledTime(NetcdfArray array) {
    return array.shortName().equalsIgnoreCase("time") || array.text("axis").equals("T");
  }

  /** How surely stations lie along an axis, and not depths, members or observations. */
  int stationRank(String axis) {
    if (find(array -> array.runsAlong(axis) && array.isCoordinate() && isVertical(array))
            .isPresent()
        || axis.matches("(?i)(.*/)?(depth|height|z|p?lev(el)?|layer)s?")) {
      return -1;
    }
    boolean placed = isPlaced(axis) || axis.matches("(?i).*(station|site|sensor|node)[^/]*");
    return idRank(axis) + (placed ? 10 : 0);
  }

  /** CF §4.3: it says which way is up, or is a pressure. */
  private static boolean isVertical(NetcdfArray array) {
    return array.text("axis").equals("Z")
        || !array.text("positive").isEmpty()
        || array.text("units").matches("[hk]?Pa|(m|d|milli|deci)?bars?");
  }

  private boolean isPlaced(String axis) {
    return find(array -> array.runsAlong(axis) && CfPlaces.isPlace(array, true)).isPresent();
  }

  int idRank(String axis) {
    return ids(axis).map(CfCoordinates::rank).orElse(0);
  }

  /** A station's first day is a time along the stations, but does not make them an axis of time. */
  Optional<NetcdfArray> times(String axis) {
    return find(array ->
            array.runsAlong(axis)
                && (isCalledTime(array) || (CfTimes.areTimes(array) && array.isCoordinate())))
        .or(
            () ->
                find(array -> array.runsAlong(axis) && CfTimes.areTimes(array))
                    .filter(array -> ids(axis).isEmpty() && !isPlaced(axis)));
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

  /** Returns the ids along an axis, which are none if no variable gives them. */
  List<String> idsAlong(String axis) {
    return ids(axis)
        .map(ids -> IntStream.range(0, count(ids)).mapToObj(labels(ids)).map(Label::text).toList())
        .orElse(List.of());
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
          double[] numbers = numbers(array);
          if (times.isEmpty() && CfValues.needsEveryDigit(array)) {
            List<String> digits = array.texts().get();
            return i -> Label.of(Double.isNaN(numbers[i]) ? "" : digits.get(i));
          }
          DoubleFunction<Label> label = times.orElse(CfCoordinates::number);
          return i -> Double.isNaN(numbers[i]) ? Label.of("") : label.apply(numbers[i]);
        });
  }

  static Label number(double value) {
    return Label.of(Double.isNaN(value) ? "" : Numerals.format(value));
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
