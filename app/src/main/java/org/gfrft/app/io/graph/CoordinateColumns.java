package org.gfrft.app.io.graph;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gfrft.app.io.shape.Grid;
import org.gfrft.app.io.shape.Ids;
import org.gfrft.app.io.shape.Row;
import org.gfrft.app.io.source.Origin;
import org.gfrft.core.Layout;

/**
 * Which columns of a coordinate list hold the id and the two coordinates.
 *
 * @param id −1 if there is none
 * @param axes what the header says the coordinates are
 */
record CoordinateColumns(int id, int first, int second, Optional<GraphSettings.Axes> axes) {
  private static final List<String> LATITUDES = List.of("latitude", "lat", "breitengrad", "breite");
  private static final List<String> LONGITUDES =
      List.of("longitude", "lon", "lng", "long", "längengrad", "länge");
  private static final List<String> XS = List.of("x", "easting", "xcoord", "posx", "coordx");
  private static final List<String> YS = List.of("y", "northing", "ycoord", "posy", "coordy");
  private static final List<String> IDS =
      List.of("sensorid", "nodeid", "stationid", "id", "sensor", "node", "station", "name");
  private static final List<String> INDEXES = List.of("index", "idx", "unnamed0", "row");

  static boolean isHeader(Row row) {
    return (find(row, LATITUDES) >= 0 && find(row, LONGITUDES) >= 0)
        || (find(row, XS) >= 0 && find(row, YS) >= 0);
  }

  /** Returns the column with the earliest of the names, alone or as one word of its header. */
  private static int find(Row header, List<String> names) {
    for (boolean alone : new boolean[] {true, false}) {
      for (String name : names) {
        for (int column = 0; column < header.width(); column++) {
          String text = header.text(column).toLowerCase(Locale.ROOT);
          if (alone ? Ids.word(text).equals(name) : hasWord(text, name)) {
            return column;
          }
        }
      }
    }
    return -1;
  }

  private static boolean hasWord(String text, String word) {
    String spaced = " " + text.replace('_', ' ').replace('.', ' ') + " ";
    return text.length() < 24 && spaced.contains(" " + word + " ");
  }

  static CoordinateColumns of(Grid grid) {
    if (grid.header().isEmpty() && hasCountingHeader(grid)) {
      grid.origin().note("took " + grid.sample().get(0).place() + " for a header");
      grid.promoteFirstRow();
    }
    Optional<Row> header = grid.header().filter(CoordinateColumns::isHeader);
    if (header.isEmpty()) {
      return unnamed(grid);
    }
    boolean globe = find(header.get(), LATITUDES) >= 0 && find(header.get(), LONGITUDES) >= 0;
    int first = find(header.get(), globe ? LATITUDES : XS);
    int second = find(header.get(), globe ? LONGITUDES : YS);
    if (grid.header().map(row -> find(row, List.of("z"))).orElse(-1) >= 0) {
      grid.origin().note("the column 'z' is not used");
    }
    GraphSettings.Axes axes = globe ? GraphSettings.Axes.LAT_LON : GraphSettings.Axes.XY;
    int id = find(header.get(), IDS);
    return new CoordinateColumns(
        id >= 0 ? id : unnamedId(grid, first, second), first, second, Optional.of(axes));
  }

  /** pandas heads columns without names with 0, 1, …. */
  private static boolean hasCountingHeader(Grid grid) {
    Row top = grid.sample().get(0);
    int start = top.isBlank(0) ? 1 : 0;
    for (int column = start; column < grid.width(); column++) {
      if (!top.text(column).equals(Integer.toString(column - start))) {
        return false;
      }
    }
    List<Row> rest = grid.sample().subList(1, grid.sample().size());
    return start == 1
        || (rest.size() > 1 && rest.stream().noneMatch(row -> row.isWhole(grid.width() - 1)));
  }

  private static CoordinateColumns unnamed(Grid grid) {
    int last = grid.width() - 1;
    while (last >= 0 && grid.isText(last)) {
      last--;
    }
    boolean lone =
        grid.header()
            .filter(
                row ->
                    find(row, LATITUDES) >= 0
                        || find(row, LONGITUDES) >= 0
                        || find(row, XS) >= 0
                        || find(row, YS) >= 0)
            .isPresent();
    boolean idAsAxis =
        last > 0 && (IDS.contains(Ids.word(grid.name(last - 1))) || isIdBesideAxis(grid, last));
    if (last < 1 || grid.isText(last - 1) || lone || idAsAxis) {
      throw grid.origin()
          .refusal(
              "it needs two columns of coordinates, as numbers; head them x and y, or latitude and longitude");
    }
    for (int column = 0; column < last - 1; column++) {
      if (!couldBeId(grid, column)) {
        throw grid.origin()
            .refusal(
                "more than two columns could be coordinates; head two x and y, or latitude and longitude");
      }
    }
    return new CoordinateColumns(unnamedId(grid, last - 1, last), last - 1, last, Optional.empty());
  }

  /** Whether whole numbers stand beside fractions, as ids do beside a lone coordinate. */
  private static boolean isIdBesideAxis(Grid grid, int last) {
    return grid.sample().size() > 2
        && grid.sample().stream().allMatch(row -> row.isWhole(last - 1) && !row.isWhole(last));
  }

  /** Returns the first column of distinct ids; a mere count of the rows is the last resort. */
  private static int unnamedId(Grid grid, int first, int second) {
    int counter = -1;
    for (int column = 0; column < grid.width(); column++) {
      boolean leads = column < Math.min(first, second);
      if (column == first || column == second || !couldBeId(grid, column)) {
        continue;
      }
      int at = column;
      long distinct = grid.sample().stream().map(row -> row.id(at)).distinct().count();
      boolean index =
          grid.header().isPresent()
              && (grid.name(column).isEmpty() || INDEXES.contains(Ids.word(grid.name(column))));
      if (grid.isCounter(column)) {
        counter = index ? counter : column;
      } else if (leads
          || (grid.isText(column) && distinct == grid.sample().size() && counter < 0)) {
        return column;
      }
    }
    return counter;
  }

  private static boolean couldBeId(Grid grid, int column) {
    return grid.isText(column)
        || grid.sample().stream().allMatch(row -> row.isWhole(column) || !row.isNumber(column));
  }

  /** Returns the positions in the given rows. */
  Layout layout(List<Row> rows, Optional<GraphSettings.Axes> said, Origin origin) {
    double[] a = new double[rows.size()];
    double[] b = new double[rows.size()];
    for (int i = 0; i < a.length; i++) {
      a[i] = rows.get(i).finite(first, origin);
      b[i] = rows.get(i).finite(second, origin);
    }
    // A header that says latitude is right about the order, whatever the flag says.
    boolean named = axes.equals(Optional.of(GraphSettings.Axes.LAT_LON));
    GraphSettings.Axes kind =
        said.filter(flag -> !named || flag == GraphSettings.Axes.XY)
            .or(() -> axes)
            .orElseGet(() -> guess(a, b, origin));
    if (kind == GraphSettings.Axes.XY) {
      return named ? Layout.planar(b, a) : Layout.planar(a, b);
    }
    boolean latitudeFirst = kind == GraphSettings.Axes.LAT_LON;
    for (int i = 0; i < a.length; i++) {
      if (Math.abs(latitudeFirst ? a[i] : b[i]) > 90
          || Math.abs(latitudeFirst ? b[i] : a[i]) > 360) {
        throw origin.refusal(
            rows.get(i).place(),
            "no place has this latitude and longitude; for a plane say --axes xy");
      }
    }
    return latitudeFirst ? Layout.geographic(a, b) : Layout.geographic(b, a);
  }

  /**
   * Points in a plane lie around the origin or far beyond 180; places on a map huddle elsewhere.
   */
  private static GraphSettings.Axes guess(double[] a, double[] b, Origin origin) {
    DoubleSummaryStatistics first = Arrays.stream(a).map(Math::abs).summaryStatistics();
    DoubleSummaryStatistics second = Arrays.stream(b).map(Math::abs).summaryStatistics();
    double farthest = Math.max(first.getMax(), second.getMax());
    boolean possible = farthest <= 180 && Math.min(first.getMax(), second.getMax()) <= 90;
    boolean huddled = 2 * first.getMin() > first.getMax() || 2 * second.getMin() > second.getMax();
    boolean whole = Arrays.stream(a).allMatch(value -> value == Math.rint(value));
    if (!possible || !huddled || whole || farthest < 5) {
      origin.note("no header names the axes; read as x, y (see --axes)");
      return GraphSettings.Axes.XY;
    }
    boolean latitudeFirst = first.getMax() <= 90;
    origin.note(
        "no header names the axes; read as "
            + (latitudeFirst ? "latitude, longitude" : "longitude, latitude")
            + " (see --axes)");
    return latitudeFirst ? GraphSettings.Axes.LAT_LON : GraphSettings.Axes.LON_LAT;
  }
}
