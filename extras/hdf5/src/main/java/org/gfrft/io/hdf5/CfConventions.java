package org.gfrft.io.hdf5;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.api.Matrix;
import org.gfrft.io.format.Tensors;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.Origin;

/**
 * Turns NetCDF's arrays into tables by the CF conventions: rows get their times, and columns are
 * stations with their ids (appendix H.2) or the cells of a grid.
 */
final class CfConventions {
  // More than any model has levels or members.
  private static final int MAX_LAYERS = 1000;

  private final List<NetcdfArray> arrays;
  private final CfCoordinates coordinates;
  private final Origin origin;
  private final List<NetcdfArray> measured;
  private final List<NetcdfArray> series;
  private final List<NetcdfArray> placing;

  private CfConventions(List<NetcdfArray> arrays, Origin origin) {
    this.arrays = arrays;
    this.coordinates = new CfCoordinates(arrays, origin);
    this.origin = origin;
    this.placing =
        arrays.stream()
            .filter(a -> CfPlaces.isPlace(a, true) || CfPlaces.isPlace(a, false))
            .toList();
    this.measured = arrays.stream().filter(a -> !a.isText() && !isAncillary(a)).toList();
    this.series =
        measured.stream()
            .filter(a -> a.axes().size() > 1 && coordinates.timeAxis(a).isPresent())
            .toList();
  }

  static List<Variable> variables(List<NetcdfArray> arrays, Origin origin) {
    return new CfConventions(arrays, origin).variables();
  }

  /** Coordinates and flags are kept apart, so that they do not compete with the readings. */
  private List<Variable> variables() {
    CfObservations observations = new CfObservations(coordinates, origin);
    List<Variable> readings = new ArrayList<>();
    List<Variable> others = new ArrayList<>();
    boolean described = arrays.stream().anyMatch(array -> !array.axes().isEmpty());
    // A vector, or a grid without time, holds readings only in a file of one moment.
    int leastRank =
        measured.stream().anyMatch(a -> a.shape().size() > 1 || !observations.tables(a).isEmpty())
            ? 2
            : 1;
    for (NetcdfArray array : arrays) {
      if (array.isText()) {
        (described ? others : readings).add(new Variable.Other(array.name(), "text"));
        continue;
      }
      List<Variable> observed = isAncillary(array) ? List.of() : observations.tables(array);
      boolean isMoment =
          array.shape().size() < leastRank
              || (!series.isEmpty()
                  && coordinates.timeAxis(array).isEmpty()
                  && !grid(array).isEmpty());
      boolean aside = described && (isAncillary(array) || (isMoment && observed.isEmpty()));
      (aside ? others : readings).addAll(observed.isEmpty() ? tables(array) : observed);
    }
    series.stream()
        .flatMap(array -> places(array.axes()).stream())
        .findFirst()
        .or(() -> places(arrays.stream().flatMap(array -> array.axes().stream()).toList()))
        .ifPresent(places -> others.add(places.table(coordinates, origin)));
    if (!others.isEmpty()) {
      readings.add(new Variable.Other("coordinates", "what describes the readings", others));
    }
    return readings;
  }

  private boolean isAncillary(NetcdfArray array) {
    return array.isCoordinate()
        || CfTimes.areTimes(array)
        || (array.axes().size() == 1 && CfCoordinates.rank(array) > 0)
        || placing.contains(array)
        || Stream.of("flag_meanings", "instance_dimension", "sample_dimension")
            .anyMatch(name -> !array.text(name).isEmpty())
        || coordinates.isReferredTo(array);
  }

  /** Returns the places along some axes. Those that move with time make no grid. */
  private Optional<CfPlaces> places(List<String> axes) {
    return CfPlaces.among(
        placing.stream()
            .filter(array -> axes.containsAll(array.axes()))
            .filter(array -> array.axes().size() == 1 || coordinates.timesWithin(array).isEmpty())
            .toList(),
        Stream.concat(series.stream(), measured.stream()).toList());
  }

  /**
   * Returns an array's two axes of a grid, if it has them. Without time, x and y may be a table's.
   */
  private List<Integer> grid(NetcdfArray array) {
    Optional<Integer> time = coordinates.timeAxis(array);
    List<String> axes = new ArrayList<>(array.axes());
    time.ifPresent(axis -> axes.remove((int) axis));
    return places(axes)
        .filter(places -> places.axes().size() == 2 && places.count() > 1)
        .filter(places -> time.isPresent() || places.areOnGlobe())
        .map(places -> places.axes().stream().map(array.axes()::indexOf).toList())
        .orElse(List.of());
  }

  private List<Variable> tables(NetcdfArray array) {
    List<String> axes = array.axes();
    Optional<Integer> time = coordinates.timeAxis(array);
    if (axes.size() == 1 && !isAncillary(array) && time.isEmpty()) {
      int count = coordinates.count(array);
      return List.of(
          Variable.Dense.of(
                  array.name(), 1, count, () -> Matrix.wrap(1, count, coordinates.numbers(array)))
              .labelled(coordinates.idsAlong(axes.get(0)), Optional.empty()));
    }
    if (axes.size() < 2 || array.size() == 0) {
      return Tensors.tables(array.name(), array.shape(), false, () -> CfValues.of(array), origin);
    }
    List<Integer> grid = grid(array);
    if (time.isEmpty() && grid.isEmpty()) {
      return withoutTime(array);
    }
    List<Integer> nodes =
        !grid.isEmpty() ? grid : List.of(stations(array, time, coordinates::stationRank));
    // The rows of a grid without times are its first other axis.
    Optional<Integer> rows =
        time.or(
            () ->
                array.ledBy(nodes).stream()
                    .skip(2)
                    .filter(i -> array.shape().get(i) > 1)
                    .findFirst());
    List<Integer> order = array.ledBy(Stream.concat(rows.stream(), nodes.stream()).toList());
    long height = rows.map(array.shape()::get).orElse(1L);
    long layers = array.size() / height / array.size(nodes);
    List<String> ids = grid.isEmpty() ? coordinates.idsAlong(axes.get(nodes.get(0))) : List.of();
    Optional<Variable.Index> index =
        time.flatMap(axis -> coordinates.times(axes.get(axis)))
            .map(times -> new Variable.Index("time", coordinates.labels(times)));
    List<Long> shape = List.of(height, array.size(nodes), layers);
    return layered(
        array,
        layers,
        (name, layer) ->
            Tensors.layer(
                    name, shape, layer, false, () -> CfValues.inOrder(array, order, origin), origin)
                .labelled(ids, index));
  }

  /** The rows are the first axis, unless only that one names stations. */
  private List<Variable> withoutTime(NetcdfArray array) {
    int stations = stations(array, Optional.empty(), coordinates::idRank);
    List<Integer> order = array.ledBy(List.of(stations == 0 ? 1 : 0, stations));
    List<Long> shape = order.stream().map(array.shape()::get).toList();
    List<String> ids = coordinates.idsAlong(array.axes().get(stations));
    return Tensors.tables(
            array.name(), shape, false, () -> CfValues.inOrder(array, order, origin), origin)
        .stream()
        .map(
            table ->
                table instanceof Variable.Dense dense && ids.size() == dense.columns()
                    ? dense.labelled(ids, Optional.empty())
                    : table)
        .toList();
  }

  private static int stations(
      NetcdfArray array, Optional<Integer> time, ToIntFunction<String> rank) {
    List<Integer> axes = new ArrayList<>(array.ledBy(List.of()));
    time.ifPresent(axes::remove);
    return Collections.max(
        axes,
        Comparator.<Integer, Boolean>comparing(i -> array.shape().get(i) > 1)
            .thenComparing(i -> rank.applyAsInt(array.axes().get(i)))
            .thenComparing(i -> i == 1));
  }

  /** Returns an array's one table, or NAME/0, NAME/1, … for its depths, members or the like. */
  static List<Variable> layered(
      NetcdfArray array, long layers, BiFunction<String, Integer, Variable> table) {
    if (layers == 1) {
      return List.of(table.apply(array.name(), 0));
    }
    List<Variable> parts =
        IntStream.range(0, layers > MAX_LAYERS ? 0 : (int) layers)
            .mapToObj(i -> table.apply(array.name() + "/" + i, i))
            .toList();
    Variable whole =
        new Variable.Other(array.name(), "an array of the shape " + array.shape(), parts);
    return Stream.concat(parts.stream(), Stream.of(whole)).toList();
  }
}
