package org.gfrft.io.hdf5;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.io.format.StoredColumns;
import org.gfrft.io.shape.Label;
import org.gfrft.io.shape.Rows;
import org.gfrft.io.shape.Variable;
import org.gfrft.io.source.MemoryGuard;
import org.gfrft.io.source.Origin;

/**
 * The variables that place stations or a grid's cells (CF §4.1, §4.2 and §5.2).
 *
 * @param axes the one of the stations, or the two of a grid with the slower first
 */
record CfPlaces(NetcdfArray north, NetcdfArray east, List<String> axes) {
  /**
   * Returns a pair among some variables: latitude and longitude, or else y and x.
   *
   * @param leading the first of these that lies on the grid gives the order of its cells
   */
  static Optional<CfPlaces> among(List<NetcdfArray> arrays, List<NetcdfArray> leading) {
    List<CfPlaces> pairs = new ArrayList<>();
    for (NetcdfArray north : arrays.stream().filter(array -> isPlace(array, true)).toList()) {
      for (NetcdfArray east : arrays.stream().filter(array -> isPlace(array, false)).toList()) {
        List<String> axes =
            Stream.concat(north.axes().stream(), east.axes().stream()).distinct().toList();
        if (axes.size() <= 2 && north.axes().size() == east.axes().size()) {
          List<String> order =
              leading.stream()
                  .map(NetcdfArray::axes)
                  .filter(own -> own.containsAll(axes))
                  .findFirst()
                  .orElse(axes);
          pairs.add(
              new CfPlaces(north, east, order.stream().filter(axes::contains).distinct().toList()));
        }
      }
    }
    return pairs.stream()
        .min(
            Comparator.<CfPlaces, Boolean>comparing(pair -> !pair.areOnGlobe())
                .thenComparing(pair -> pair.north().axes().size())
                .thenComparing(pair -> pair.axes().size()));
  }

  /** Only latitude and longitude may have two axes: readings are often called x or y. */
  static boolean isPlace(NetcdfArray array, boolean north) {
    boolean planar =
        array.text("axis").equals(north ? "Y" : "X")
            || array
                .text("standard_name")
                .matches(north ? "grid_latitude|projection_y_.*" : "grid_longitude|projection_x_.*")
            || array.shortName().equalsIgnoreCase(north ? "y" : "x");
    return switch (array.axes().size()) {
      case 1 -> isOnGlobe(array, north) || (planar && !isOnGlobe(array, !north));
      case 2 -> isOnGlobe(array, north);
      default -> false;
    };
  }

  private static boolean isOnGlobe(NetcdfArray array, boolean north) {
    String name = array.text("standard_name");
    return !name.matches("(grid|projection)_.*")
        && (array.text("units").matches(north ? "degrees?_?(north|N)" : "degrees?_?(east|E)")
            || name.equals(north ? "latitude" : "longitude")
            || array.shortName().matches(north ? "(?i)lat|latitude" : "(?i)lon|longitude"));
  }

  boolean areOnGlobe() {
    return isOnGlobe(north, true) && isOnGlobe(east, false);
  }

  long count() {
    return axes.stream().mapToLong(this::length).reduce(1, Math::multiplyExact);
  }

  private long length(String axis) {
    NetcdfArray along = north.axes().contains(axis) ? north : east;
    return along.shape().get(along.axes().indexOf(axis));
  }

  /** Returns the table of the stations' places with their ids, or of the cells' row by row. */
  Variable table(CfCoordinates coordinates, Origin origin) {
    List<String> header =
        new ArrayList<>(areOnGlobe() ? List.of("latitude", "longitude") : List.of("y", "x"));
    List<IntFunction<Label>> columns =
        new ArrayList<>(List.of(atEach(north, coordinates), atEach(east, coordinates)));
    if (axes.size() == 1) {
      header.add(0, "id");
      columns.add(0, coordinates.names(axes.get(0)));
    }
    return new Variable.Sheet(
        "positions",
        () -> {
          MemoryGuard.requireTable(origin.name(), count(), 2);
          return Rows.headed(
              header, StoredColumns.rows(IntStream.range(0, (int) count()), columns));
        });
  }

  private IntFunction<Label> atEach(NetcdfArray array, CfCoordinates coordinates) {
    IntFunction<Label> labels = coordinates.labels(array);
    String faster = axes.get(axes.size() - 1);
    int width = (int) length(faster);
    return cell -> {
      int stored = 0;
      for (int i = 0; i < array.axes().size(); i++) {
        int along = array.axes().get(i).equals(faster) ? cell % width : cell / width;
        stored = stored * array.shape().get(i).intValue() + along;
      }
      return labels.apply(stored);
    };
  }
}
