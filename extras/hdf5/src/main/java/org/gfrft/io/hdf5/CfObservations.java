package org.gfrft.io.hdf5;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gfrft.io.format.StoredColumns;
import org.gfrft.io.shape.Label;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.Origin;

/**
 * Readings that each have a time of their own, as long tables: a ragged array, or one of station
 * and observation in either order (CF appendix H.2.3 to H.2.5).
 */
record CfObservations(CfCoordinates coordinates, Origin origin) {
  /** Returns a table for each depth or the like of an array, or none if its times are shared. */
  List<Variable> tables(NetcdfArray array) {
    for (NetcdfArray times : coordinates.timesWithin(array)) {
      Optional<IntFunction<Label>> stations = stationOfEach(times, array);
      if (stations.isPresent()) {
        return tables(array, times, stations.get());
      }
    }
    return List.of();
  }

  private List<Variable> tables(NetcdfArray array, NetcdfArray times, IntFunction<Label> station) {
    List<Integer> order = array.ledBy(times.axes().stream().map(array.axes()::indexOf).toList());
    long layers = array.size(order.subList(times.axes().size(), order.size()));
    IntFunction<Label> time = coordinates.labels(times);
    IntFunction<Label> values =
        StoredColumns.onDemand(
            origin.variable(array.name()),
            () -> {
              int count = coordinates.count(array);
              double[] all = CfValues.inOrder(array, order, origin).next(count);
              return i -> CfCoordinates.number(all[i]);
            });
    return CfConventions.layered(
        array,
        layers,
        (name, layer) -> {
          IntFunction<Label> value = i -> values.apply(i * (int) layers + layer);
          // Room that is not used has no time, or else neither a station nor a value.
          IntPredicate isUsed =
              i -> !isBlank(time, i) && !(isBlank(station, i) && isBlank(value, i));
          return new Variable.Sheet(
              name,
              () ->
                  Rows.headed(
                      List.of("time", "station", "value"),
                      StoredColumns.rows(
                          IntStream.range(0, coordinates.count(times)).filter(isUsed),
                          List.of(time, station, value))));
        });
  }

  private static boolean isBlank(IntFunction<Label> column, int row) {
    return column.apply(row).text().isEmpty();
  }

  private Optional<IntFunction<Label>> stationOfEach(NetcdfArray times, NetcdfArray array) {
    String axis = times.axes().get(0);
    if (times.axes().size() == 2) {
      String second = times.axes().get(1);
      boolean stationsFirst = coordinates.stationRank(axis) >= coordinates.stationRank(second);
      int width = times.shape().get(1).intValue();
      IntFunction<Label> names = coordinates.names(stationsFirst ? axis : second);
      return coordinates.timeAxis(array).isPresent()
          ? Optional.empty()
          : Optional.of(i -> names.apply(stationsFirst ? i / width : i % width));
    }
    return coordinates
        .find(other -> other.runsAlong(axis) && !other.text("instance_dimension").isEmpty())
        .map(this::indexed)
        .or(
            () ->
                coordinates
                    .find(
                        other ->
                            coordinates.axisCalled(other.text("sample_dimension")).equals(axis))
                    .map(counts -> contiguous(counts, times)))
        .or(
            () ->
                coordinates
                    .ids(axis)
                    .filter(
                        ids ->
                            array.axes().size() == 1 && !ids.isCoordinate() && !ids.equals(array))
                    .map(coordinates::labels));
  }

  private IntFunction<Label> indexed(NetcdfArray index) {
    IntFunction<Label> names =
        coordinates.names(coordinates.axisCalled(index.text("instance_dimension")));
    return StoredColumns.onDemand(
        origin.variable(index.name()),
        () -> {
          double[] stations = coordinates.numbers(index);
          return i -> Double.isNaN(stations[i]) ? Label.of("") : names.apply((int) stations[i]);
        });
  }

  private IntFunction<Label> contiguous(NetcdfArray counts, NetcdfArray times) {
    Origin place = origin.variable(counts.name());
    return StoredColumns.onDemand(
        place,
        () -> {
          double[] sizes = coordinates.numbers(counts);
          if (Arrays.stream(sizes).filter(size -> size > 0).sum() > coordinates.count(times)) {
            throw place.refusal(
                "it counts more observations than the " + times.size() + " that there are");
          }
          int[] stations =
              IntStream.range(0, sizes.length)
                  .flatMap(s -> IntStream.range(0, (int) sizes[s]).map(i -> s))
                  .toArray();
          IntFunction<Label> names = coordinates.names(counts.axes().get(0));
          return i -> i < stations.length ? names.apply(stations[i]) : Label.of("");
        });
  }
}
