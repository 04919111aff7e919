package org.gfrft.io.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.Matrix;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;

/**
 * Turns NetCDF's arrays into tables by the CF conventions: rows get their times, and columns their
 * stations' ids, in each of the layouts of a time series (appendix H.2).
 */
final class CfConventions {
  private static final String ID =
      "(?i)(.*_)?(id|code)s?|(station|site|sensor|node)_?(id|no|number)s?";

  private final List<NetcdfArray> arrays;
  private final Origin origin;

  private CfConventions(List<NetcdfArray> arrays, Origin origin) {
    this.arrays = arrays;
    this.origin = origin;
  }

  static List<Variable> variables(List<NetcdfArray> arrays, Origin origin) {
    return new CfConventions(arrays, origin).variables();
  }

  /** Coordinates and flags are kept apart, so that they do not compete with the readings. */
  private List<Variable> variables() {
    List<Variable> readings = new ArrayList<>();
    List<Variable> others = new ArrayList<>();
    boolean described = arrays.stream().anyMatch(array -> !array.axes().isEmpty());
    // A vector holds readings only in a file of one moment.
    int leastRank =
        arrays.stream().anyMatch(a -> a.shape().size() > 1 && !a.isText() && !isAncillary(a))
                || arrays.stream().anyMatch(a -> observations(a).isPresent())
            ? 2
            : 1;
    for (NetcdfArray array : arrays) {
      if (array.isText()) {
        (described ? others : readings).add(new Variable.Other(array.name(), "text"));
        continue;
      }
      Optional<Variable> observations = observations(array);
      boolean aside =
          described
              && (isAncillary(array)
                  || (array.shape().size() < leastRank && observations.isEmpty()));
      (aside ? others : readings).addAll(observations.map(List::of).orElseGet(() -> tables(array)));
    }
    positions().ifPresent(others::add);
    if (!others.isEmpty()) {
      readings.add(new Variable.Other("coordinates", "what describes the readings", others));
    }
    return readings;
  }

  private boolean isAncillary(NetcdfArray array) {
    return array.isCoordinate()
        || CfTimes.areTimes(array)
        || (array.axes().size() == 1
            && (rank(array) > 0 || isPlace(array, true) || isPlace(array, false)))
        || !array.text("flag_meanings").isEmpty()
        || !array.text("instance_dimension").isEmpty()
        || arrays.stream()
            .flatMap(
                other -> Stream.of("ancillary_variables", "bounds", "coordinates").map(other::text))
            .anyMatch(names -> Arrays.asList(names.split("\\s+")).contains(array.shortName()));
  }

  /** Returns an array with time as its first axis and the stations as its second. */
  private List<Variable> tables(NetcdfArray array) {
    List<String> axes = array.axes();
    if (axes.size() == 1 && !isAncillary(array) && times(axes.get(0)).isEmpty()) {
      List<String> ids = ids(axes.get(0)).map(this::all).orElse(List.of());
      int count = count(array);
      return List.of(
          Variable.Dense.of(array.name(), 1, count, () -> Matrix.wrap(1, count, numbers(array)))
              .labelled(ids, Optional.empty()));
    }
    if (axes.size() < 2 || array.size() == 0) {
      return Tensors.tables(array.name(), array.shape(), false, () -> CfValues.of(array), origin);
    }
    List<Integer> order = new ArrayList<>(IntStream.range(0, axes.size()).boxed().toList());
    Optional<Integer> time = order.stream().filter(i -> times(axes.get(i)).isPresent()).findFirst();
    time.ifPresent(order::remove);
    boolean grid = time.isPresent() && isGrid(order.stream().map(axes::get).toList());
    // Without times, the rows are the first axis, unless only that one names stations.
    Comparator<Integer> likeStations =
        Comparator.<Integer, Boolean>comparing(i -> array.shape().get(i) > 1)
            .thenComparing(i -> ids(axes.get(i)).map(CfConventions::rank).orElse(0))
            .thenComparing(i -> i == 1);
    Integer stations = Collections.max(order, likeStations);
    if (!grid) {
      order.remove(stations);
      order.add(time.isPresent() ? 0 : 1, stations);
    }
    time.ifPresent(axis -> order.add(0, axis));
    List<Long> shape = order.stream().map(array.shape()::get).toList();
    List<Variable> tables =
        Tensors.tables(
            array.name(),
            grid ? List.of(shape.get(0), array.size() / shape.get(0)) : shape,
            false,
            () ->
                order.stream().sorted().toList().equals(order)
                    ? CfValues.of(array)
                    : Tensors.turned(CfValues.of(array), array.shape(), order, origin),
            origin);
    Optional<Variable.Index> index =
        time.flatMap(axis -> times(axes.get(axis))).map(t -> new Variable.Index("time", labels(t)));
    List<String> ids = grid ? List.of() : ids(axes.get(stations)).map(this::all).orElse(List.of());
    return tables.stream()
        .map(
            table ->
                table instanceof Variable.Dense dense
                        && (ids.isEmpty() || ids.size() == dense.columns())
                    ? dense.labelled(ids, index)
                    : table)
        .toList();
  }

  private boolean isGrid(List<String> axes) {
    return axes.stream()
            .filter(axis -> place(axis, true).isPresent() != place(axis, false).isPresent())
            .count()
        == 2;
  }

  /**
   * Returns readings as a long table, where each has a time of its own: in a ragged array, or in
   * one of station × observation.
   */
  private Optional<Variable> observations(NetcdfArray array) {
    if (array.axes().isEmpty() || array.axes().size() > 2 || isAncillary(array)) {
      return Optional.empty();
    }
    Optional<NetcdfArray> times = find(t -> CfTimes.areTimes(t) && t.axes().equals(array.axes()));
    boolean shared =
        array.axes().size() == 2 && array.axes().stream().anyMatch(axis -> times(axis).isPresent());
    Optional<IntFunction<String>> stations =
        times.isEmpty() || shared ? Optional.empty() : stationOfEach(array);
    return stations.map(
        station -> {
          IntFunction<String> time = labels(times.get());
          IntFunction<String> value = labels(array);
          // A station with fewer observations than others is padded, without times.
          return Records.sheet(
              array.name(),
              List.of("time", "station", "value"),
              () -> IntStream.range(0, count(array)).filter(i -> !time.apply(i).isEmpty()),
              List.of(time, station, value));
        });
  }

  private Optional<IntFunction<String>> stationOfEach(NetcdfArray array) {
    String axis = array.axes().get(0);
    if (array.axes().size() == 2) {
      int each = array.shape().get(1).intValue();
      IntFunction<String> names = names(axis);
      return Optional.of(i -> names.apply(i / each));
    }
    Optional<NetcdfArray> index =
        find(other -> other.runsAlong(axis) && !other.text("instance_dimension").isEmpty());
    if (index.isPresent()) {
      double[] numbers = numbers(index.get());
      IntFunction<String> names = names(axisCalled(index.get().text("instance_dimension")));
      return Optional.of(i -> names.apply((int) numbers[i]));
    }
    Optional<NetcdfArray> counts =
        find(other -> axisCalled(other.text("sample_dimension")).equals(axis));
    if (counts.isPresent()) {
      double[] sizes = numbers(counts.get());
      int[] stations =
          IntStream.range(0, sizes.length)
              .flatMap(s -> IntStream.range(0, (int) sizes[s]).map(i -> s))
              .limit(count(array))
              .toArray();
      IntFunction<String> names = names(counts.get().axes().get(0));
      return Optional.of(i -> i < stations.length ? names.apply(stations[i]) : "");
    }
    return ids(axis).filter(ids -> !ids.isCoordinate() && !ids.equals(array)).map(this::labels);
  }

  /** Returns the places of the stations, or of a grid's cells row by row. */
  private Optional<Variable> positions() {
    Optional<NetcdfArray> north = find(array -> array.axes().size() == 1 && isPlace(array, true));
    Optional<NetcdfArray> east = find(array -> array.axes().size() == 1 && isPlace(array, false));
    if (north.isEmpty() || east.isEmpty()) {
      return Optional.empty();
    }
    String axis = north.get().axes().get(0);
    String across = east.get().axes().get(0);
    IntFunction<String> y = labels(north.get());
    IntFunction<String> x = labels(east.get());
    boolean planar = north.get().shortName().equalsIgnoreCase("y");
    List<String> names = planar ? List.of("id", "y", "x") : List.of("id", "latitude", "longitude");
    int height = count(north.get());
    int width = count(east.get());
    if (axis.equals(across)) {
      return Optional.of(
          Records.sheet(
              "positions", names, () -> IntStream.range(0, height), List.of(names(axis), y, x)));
    }
    boolean eastSlower =
        arrays.stream()
            .anyMatch(
                a ->
                    a.axes().contains(across) && a.axes().indexOf(across) < a.axes().indexOf(axis));
    return Optional.of(
        Records.sheet(
            "positions",
            names.subList(1, 3),
            () -> IntStream.range(0, height * width),
            List.of(
                i -> y.apply(eastSlower ? i % height : i / width),
                i -> x.apply(eastSlower ? i / height : i % width))));
  }

  private Optional<NetcdfArray> place(String axis, boolean north) {
    return find(array -> array.runsAlong(axis) && isPlace(array, north));
  }

  private static boolean isPlace(NetcdfArray array, boolean north) {
    return array.text("units").matches(north ? "degrees?_?(north|N)" : "degrees?_?(east|E)")
        || array.shortName().matches(north ? "(?i)lat|latitude|y" : "(?i)lon|longitude|x");
  }

  /** A station's first day is a time along the stations, but does not make them an axis of time. */
  private Optional<NetcdfArray> times(String axis) {
    return find(array ->
            array.runsAlong(axis)
                && (array.shortName().equalsIgnoreCase("time")
                    || (CfTimes.areTimes(array) && array.isCoordinate())))
        .or(
            () ->
                find(array -> array.runsAlong(axis) && CfTimes.areTimes(array))
                    .filter(array -> ids(axis).isEmpty() && place(axis, true).isEmpty()));
  }

  private Optional<NetcdfArray> ids(String axis) {
    return arrays.stream()
        .filter(array -> array.runsAlong(axis) && rank(array) > 0)
        .max(Comparator.comparingInt(CfConventions::rank));
  }

  /** How surely a variable names what lies along its axis. */
  private static int rank(NetcdfArray array) {
    if (array.text("cf_role").endsWith("_id")) {
      return 5;
    } else if (array.isCoordinate()) {
      return array.isText() ? 4 : 2;
    }
    return array.shortName().matches(ID) ? 3 : array.isText() ? 1 : 0;
  }

  /** In NetCDF-4 the key of an axis is its path. */
  private String axisCalled(String name) {
    return arrays.stream()
        .flatMap(array -> array.axes().stream())
        .filter(axis -> axis.endsWith("/" + name))
        .findFirst()
        .orElse(name);
  }

  private IntFunction<String> names(String axis) {
    return ids(axis).map(this::labels).orElse(Integer::toString);
  }

  private List<String> all(NetcdfArray array) {
    return IntStream.range(0, count(array)).mapToObj(labels(array)).toList();
  }

  /** Returns each value as text, which is blank for a gap. They are read at the first call. */
  private IntFunction<String> labels(NetcdfArray array) {
    return Records.onDemand(
        origin.variable(array.name()),
        () -> {
          if (array.isText()) {
            return array.texts().get()::get;
          }
          Optional<DoubleFunction<String>> times = CfTimes.spelling(array);
          if (times.isEmpty() && CfTimes.areTimes(array)) {
            origin
                .variable(array.name())
                .note(
                    "kept as numbers, since its units or its calendar are not read: "
                        + Origin.list(List.of(array.text("units"), array.text("calendar"))));
          }
          DoubleFunction<String> spelling = times.orElse(Numerals::format);
          double[] numbers = numbers(array);
          return i -> Double.isNaN(numbers[i]) ? "" : spelling.apply(numbers[i]);
        });
  }

  private double[] numbers(NetcdfArray array) {
    return CfValues.of(array).next(count(array));
  }

  private int count(NetcdfArray array) {
    MemoryGuard.requireTable(origin.variable(array.name()).name(), array.size(), 1);
    return (int) array.size();
  }

  private Optional<NetcdfArray> find(Predicate<NetcdfArray> wanted) {
    return arrays.stream().filter(wanted).findFirst();
  }
}
