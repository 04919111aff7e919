package org.gfrft.io.graph;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gfrft.core.Layout;
import org.gfrft.io.GraphReading.Axes;
import org.gfrft.io.Hint;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Row;
import org.gfrft.io.sniff.RawTable;
import org.gfrft.io.source.Origin;

/** Reads the coordinates in their columns, and finds out whether they lie on the globe. */
final class CoordinateValues {
  private static final String AXIS = "(lat|latitude|lon|long|longitude)?";

  private final RawTable raw;
  private final int first;
  private final int second;
  private final Optional<Axes> axes;

  CoordinateValues(RawTable raw, CoordinateColumns columns) {
    this.raw = raw;
    this.first = columns.first();
    this.second = columns.second();
    this.axes = columns.axes();
  }

  /** Returns the positions in the given rows. */
  Layout layout(List<Row> rows, Optional<Axes> said) {
    Origin origin = raw.origin();
    int firstEnd = angleEnd(first);
    int secondEnd = angleEnd(second);
    if (rows.isEmpty()) {
      throw origin.refusal("there are no rows of data");
    }
    double[] a = new double[rows.size()];
    double[] b = new double[rows.size()];
    boolean eastFirst = false;
    for (int i = 0; i < a.length; i++) {
      Row row = rows.get(i);
      if (first == second) {
        Places.Point point =
            Places.point(row.text(first))
                .orElseThrow(
                    () ->
                        origin.refusal(
                            row.place(first), Origin.quote(row.text(first)) + " is not a point"));
        a[i] = point.first();
        b[i] = point.second();
        eastFirst = point.eastFirst();
      } else {
        a[i] = coordinate(row, first, firstEnd, origin);
        b[i] = coordinate(row, second, secondEnd, origin);
      }
    }
    Optional<Axes> implied = eastFirst ? Optional.of(eastAndNorth(a, b)) : writtenAxes(rows.get(0));
    if (eastFirst && said.isEmpty()) {
      origin.note(
          "read the points as " + (implied.get() == Axes.XY ? "x, y" : "longitude, latitude"),
          Hint.of("see {}", Remedy.AXES));
    }
    // A header that says latitude is right about the order, whatever the flag says.
    boolean named = axes.equals(Optional.of(Axes.LAT_LON));
    Axes kind =
        said.filter(flag -> !named || flag == Axes.XY)
            .or(() -> implied)
            .or(() -> axes)
            .orElseGet(() -> guess(a, b, origin));
    String name = kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    origin.found(
        "axes",
        name,
        said.isPresent()
            ? Origin.AS_GIVEN
            : axes.isPresent() ? "their names say so" : "their values suggest it",
        Optional.of(Hint.of("{} " + name, Remedy.AXES)));
    if (kind == Axes.XY) {
      return named ? Layout.planar(b, a) : Layout.planar(a, b);
    }
    boolean latitudeFirst = kind == Axes.LAT_LON;
    for (int i = 0; i < a.length; i++) {
      if (Math.abs(latitudeFirst ? a[i] : b[i]) > 90
          || Math.abs(latitudeFirst ? b[i] : a[i]) > 360) {
        throw origin
            .at(rows.get(i).place())
            .refusal(
                "no place has this latitude and longitude",
                Hint.of("for a plane say {} xy", Remedy.AXES));
      }
    }
    return latitudeFirst ? Layout.geographic(a, b) : Layout.geographic(b, a);
  }

  /** Returns where an angle ends whose minutes, seconds or hemisphere have columns of their own. */
  private int angleEnd(int degrees) {
    int end = degrees + 1;
    if (raw.sample().stream().allMatch(row -> row.isWhole(degrees))) {
      for (String part : List.of(AXIS + "(m|min|mins|minutes)", AXIS + "(s|sec|secs|seconds)")) {
        end +=
            end < raw.width() && Ids.word(raw.name(end)).matches(part) && !raw.isText(end) ? 1 : 0;
      }
    }
    int next = end;
    boolean hemisphere =
        Ids.word(raw.name(next)).matches(AXIS + "(hem|hemisphere|dir|direction|ns|ew|ref)\\d*")
            && raw.sample().stream().allMatch(row -> row.text(next).matches("[NSEW]"));
    return hemisphere ? end + 1 : end;
  }

  private static double coordinate(Row row, int column, int end, Origin origin) {
    if (end == column + 1 && !row.isText(column)) {
      return row.finite(column, origin);
    }
    String angle =
        IntStream.range(column, end).mapToObj(row::text).collect(Collectors.joining(" "));
    return Places.angle(angle)
        .orElseThrow(
            () ->
                end == column + 1
                    ? row.notANumber(column, origin)
                    : origin.refusal(row.place(column), Origin.quote(angle) + " is not an angle"));
  }

  /** An angle's hemisphere says which axis it is on, whatever the header calls it. */
  private Optional<Axes> writtenAxes(Row row) {
    if (row.isText(first) && Places.isLongitude(row.text(first))) {
      return Optional.of(Axes.LON_LAT);
    }
    return row.isText(first) && Places.isLatitude(row.text(first))
        ? Optional.of(Axes.LAT_LON)
        : Optional.empty();
  }

  private static Axes eastAndNorth(double[] east, double[] north) {
    boolean degrees =
        Arrays.stream(east).allMatch(x -> Math.abs(x) <= 180)
            && Arrays.stream(north).allMatch(y -> Math.abs(y) <= 90);
    return degrees ? Axes.LON_LAT : Axes.XY;
  }

  /**
   * Points in a plane lie around the origin or far beyond 180; places on a map huddle elsewhere.
   */
  private static Axes guess(double[] a, double[] b, Origin origin) {
    DoubleSummaryStatistics first = Arrays.stream(a).map(Math::abs).summaryStatistics();
    DoubleSummaryStatistics second = Arrays.stream(b).map(Math::abs).summaryStatistics();
    double farthest = Math.max(first.getMax(), second.getMax());
    boolean possible = farthest <= 180 && Math.min(first.getMax(), second.getMax()) <= 90;
    boolean huddled = 2 * first.getMin() > first.getMax() || 2 * second.getMin() > second.getMax();
    boolean whole = Arrays.stream(a).allMatch(value -> value == Math.rint(value));
    if (!possible || !huddled || whole || farthest < 5) {
      origin.note("no header names the axes; read as x, y", Hint.of("see {}", Remedy.AXES));
      return Axes.XY;
    }
    boolean latitudeFirst = first.getMax() <= 90;
    origin.note(
        "no header names the axes; read as "
            + (latitudeFirst ? "latitude, longitude" : "longitude, latitude"),
        Hint.of("see {}", Remedy.AXES));
    return latitudeFirst ? Axes.LAT_LON : Axes.LON_LAT;
  }
}
