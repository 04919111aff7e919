package org.gfrft.io.hdf5;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.Matrix;
import org.gfrft.io.format.Tensors;
import org.gfrft.io.shape.Label;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.Origin;

/**
 * Turns NetCDF's arrays into tables by the CF conventions: rows get their times, and columns their
 * stations' ids, in each of the layouts of a time series (appendix H.2).
 */
final class CfConventions {
  private final List<NetcdfArray> arrays;
  private final CfCoordinates coordinates;
  private final Origin origin;

  private CfConventions(List<NetcdfArray> arrays, Origin origin) {
    this.arrays = arrays;
    this.coordinates = new CfCoordinates(arrays, origin);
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
    coordinates.positions().ifPresent(others::add);
    if (!others.isEmpty()) {
      readings.add(new Variable.Other("coordinates", "what describes the readings", others));
    }
    return readings;
  }

  private boolean isAncillary(NetcdfArray array) {
    return array.isCoordinate()
        || CfTimes.areTimes(array)
        || (array.axes().size() == 1
            && (CfCoordinates.rank(array) > 0
                || CfCoordinates.isPlace(array, true)
                || CfCoordinates.isPlace(array, false)))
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
    if (axes.size() == 1 && !isAncillary(array) && coordinates.times(axes.get(0)).isEmpty()) {
      List<String> ids = coordinates.ids(axes.get(0)).map(coordinates::all).orElse(List.of());
      int count = coordinates.count(array);
      return List.of(
          Variable.Dense.of(
                  array.name(), 1, count, () -> Matrix.wrap(1, count, coordinates.numbers(array)))
              .labelled(ids, Optional.empty()));
    }
    if (axes.size() < 2 || array.size() == 0) {
      return Tensors.tables(array.name(), array.shape(), false, () -> CfValues.of(array), origin);
    }
    List<Integer> order = new ArrayList<>(IntStream.range(0, axes.size()).boxed().toList());
    Optional<Integer> time =
        order.stream().filter(i -> coordinates.times(axes.get(i)).isPresent()).findFirst();
    time.ifPresent(order::remove);
    boolean grid = time.isPresent() && isGrid(order.stream().map(axes::get).toList());
    // Without times, the rows are the first axis, unless only that one names stations.
    Comparator<Integer> likeStations =
        Comparator.<Integer, Boolean>comparing(i -> array.shape().get(i) > 1)
            .thenComparing(i -> coordinates.ids(axes.get(i)).map(CfCoordinates::rank).orElse(0))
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
        time.flatMap(axis -> coordinates.times(axes.get(axis)))
            .map(coordinates::labels)
            .map(times -> new Variable.Index("time", times));
    List<String> ids =
        grid
            ? List.of()
            : coordinates.ids(axes.get(stations)).map(coordinates::all).orElse(List.of());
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
            .filter(
                axis ->
                    coordinates.place(axis, true).isPresent()
                        != coordinates.place(axis, false).isPresent())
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
    Optional<NetcdfArray> times =
        coordinates.find(t -> CfTimes.areTimes(t) && t.axes().equals(array.axes()));
    boolean shared =
        array.axes().size() == 2
            && array.axes().stream().anyMatch(axis -> coordinates.times(axis).isPresent());
    Optional<IntFunction<Label>> stations =
        times.isEmpty() || shared ? Optional.empty() : stationOfEach(array);
    return stations.map(
        station -> {
          IntFunction<Label> time = coordinates.labels(times.get());
          IntFunction<Label> value = coordinates.labels(array);
          // A station with fewer observations than others is padded, without times.
          return CfCoordinates.sheet(
              array.name(),
              List.of("time", "station", "value"),
              () ->
                  IntStream.range(0, coordinates.count(array))
                      .filter(i -> !time.apply(i).text().isEmpty()),
              List.of(time, station, value));
        });
  }

  private Optional<IntFunction<Label>> stationOfEach(NetcdfArray array) {
    String axis = array.axes().get(0);
    if (array.axes().size() == 2) {
      int each = array.shape().get(1).intValue();
      IntFunction<Label> names = coordinates.names(axis);
      return Optional.of(i -> names.apply(i / each));
    }
    Optional<NetcdfArray> index =
        coordinates.find(
            other -> other.runsAlong(axis) && !other.text("instance_dimension").isEmpty());
    if (index.isPresent()) {
      double[] numbers = coordinates.numbers(index.get());
      IntFunction<Label> names =
          coordinates.names(coordinates.axisCalled(index.get().text("instance_dimension")));
      return Optional.of(i -> names.apply((int) numbers[i]));
    }
    Optional<NetcdfArray> counts =
        coordinates.find(
            other -> coordinates.axisCalled(other.text("sample_dimension")).equals(axis));
    if (counts.isPresent()) {
      double[] sizes = coordinates.numbers(counts.get());
      int[] stations =
          IntStream.range(0, sizes.length)
              .flatMap(s -> IntStream.range(0, (int) sizes[s]).map(i -> s))
              .limit(coordinates.count(array))
              .toArray();
      IntFunction<Label> names = coordinates.names(counts.get().axes().get(0));
      return Optional.of(i -> i < stations.length ? names.apply(stations[i]) : Label.of(""));
    }
    return coordinates
        .ids(axis)
        .filter(ids -> !ids.isCoordinate() && !ids.equals(array))
        .map(coordinates::labels);
  }
}
