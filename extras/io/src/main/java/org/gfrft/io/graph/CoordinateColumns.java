package org.gfrft.io.graph;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.gfrft.io.GraphReading.Axes;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Row;
import org.gfrft.io.sniff.RawTable;
import org.gfrft.io.sniff.Role;
import org.gfrft.io.sniff.Verdict;

/**
 * Which columns of a coordinate list hold the id and the two coordinates.
 *
 * @param id −1 if there is none
 * @param second the same as the first where one cell holds a whole point
 * @param axes what the header says the coordinates are
 */
record CoordinateColumns(int id, int first, int second, Optional<Axes> axes) {
  private static final List<String> LATITUDES =
      List.of(
          "latitude",
          "lat",
          "breitengrad",
          "breite",
          "latdeg",
          "latd",
          "latdegrees",
          "latitudedegrees");
  private static final List<String> LONGITUDES =
      List.of(
          "longitude",
          "lon",
          "lng",
          "long",
          "längengrad",
          "länge",
          "londeg",
          "longdeg",
          "lond",
          "longd",
          "londegrees",
          "longitudedegrees");
  private static final List<String> XS = List.of("x", "easting", "xcoord", "posx", "coordx");
  private static final List<String> YS = List.of("y", "northing", "ycoord", "posy", "coordy");
  private static final List<String> POINTS =
      List.of("geometry", "geom", "thegeom", "wkt", "coordinates", "location");
  private static final List<String> IDS =
      List.of("sensorid", "nodeid", "stationid", "id", "sensor", "node", "station", "name");
  private static final List<String> INDEXES = List.of("index", "idx", "unnamed0", "row");

  static boolean isHeader(Row row) {
    return (find(row, LATITUDES) >= 0 && find(row, LONGITUDES) >= 0)
        || (find(row, XS) >= 0 && find(row, YS) >= 0);
  }

  /** Returns whether a row names two axes, or a column of points. */
  static boolean namesPlaces(Row row) {
    return isHeader(row)
        || row.ids(0, row.width()).stream().map(Ids::word).anyMatch(POINTS::contains);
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

  /** Returns the table under a header that only its cells show. */
  static RawTable headed(RawTable raw) {
    if (raw.header().isPresent()) {
      return raw;
    }
    // Among rows of nothing but text, only its own text tells a header.
    boolean named =
        written(raw)
            .filter(
                found ->
                    raw.sample().get(0).text(found.first()).chars().noneMatch(Character::isDigit))
            .isPresent();
    return hasCountingHeader(raw)
        ? raw.underFirstRow(Verdict.guessed(Role.HEADER, "it counts the columns"))
        : named
            ? raw.underFirstRow(Verdict.obvious(Role.HEADER, "it has names above the places"))
            : raw;
  }

  static CoordinateColumns of(RawTable raw) {
    Optional<Row> header = raw.header().filter(CoordinateColumns::isHeader);
    if (header.isEmpty()) {
      return written(raw).orElseGet(() -> unnamed(raw));
    }
    boolean globe = find(header.get(), LATITUDES) >= 0 && find(header.get(), LONGITUDES) >= 0;
    int first = find(header.get(), globe ? LATITUDES : XS);
    int second = find(header.get(), globe ? LONGITUDES : YS);
    if (raw.header().map(row -> find(row, List.of("z"))).orElse(-1) >= 0) {
      raw.origin().note("the column 'z' is not used");
    }
    Axes axes = globe ? Axes.LAT_LON : Axes.XY;
    int id = find(header.get(), IDS);
    return new CoordinateColumns(
        id >= 0 ? id : unnamedId(raw, first, second), first, second, Optional.of(axes));
  }

  /** Finds coordinates by how they are written: as points, or as angles with their hemispheres. */
  private static Optional<CoordinateColumns> written(RawTable raw) {
    int point = lastWith(raw, text -> Places.point(text).isPresent());
    int first = point >= 0 ? point : lastWith(raw, Places::isLatitude);
    int second = point >= 0 ? point : lastWith(raw, Places::isLongitude);
    if (first < 0 || second < 0) {
      return Optional.empty();
    }

    int id = raw.header().map(row -> find(row, IDS)).orElse(-1);
    return Optional.of(
        new CoordinateColumns(
            id >= 0 ? id : unnamedId(raw, first, second),
            first,
            second,
            point >= 0 ? Optional.empty() : Optional.of(Axes.LAT_LON)));
  }

  /** Returns the last column in which most cells are written in some way, or −1. Ids come early. */
  private static int lastWith(RawTable raw, Predicate<String> way) {
    for (int column = raw.width() - 1; column >= 0; column--) {
      int at = column;
      long count = raw.sample().stream().filter(r -> r.isText(at) && way.test(r.text(at))).count();
      if (2 * count > raw.sample().size()) {
        return column;
      }
    }
    return -1;
  }

  /** pandas heads columns without names with 0, 1, …. */
  private static boolean hasCountingHeader(RawTable raw) {
    Row top = raw.sample().get(0);
    int start = top.isBlank(0) ? 1 : 0;
    for (int column = start; column < raw.width(); column++) {
      if (!top.text(column).equals(Integer.toString(column - start))) {
        return false;
      }
    }
    List<Row> rest = raw.sample().subList(1, raw.sample().size());
    return start == 1
        || (rest.size() > 1 && rest.stream().noneMatch(row -> row.isWhole(raw.width() - 1)));
  }

  private static CoordinateColumns unnamed(RawTable raw) {
    int last = raw.width() - 1;
    while (last >= 0 && raw.isText(last)) {
      last--;
    }
    boolean lone =
        raw.header()
            .filter(
                row ->
                    find(row, LATITUDES) >= 0
                        || find(row, LONGITUDES) >= 0
                        || find(row, XS) >= 0
                        || find(row, YS) >= 0)
            .isPresent();
    boolean idAsAxis =
        last > 0 && (IDS.contains(Ids.word(raw.name(last - 1))) || isIdBesideAxis(raw, last));
    if (last < 1 || raw.isText(last - 1) || lone || idAsAxis) {
      throw raw.origin()
          .refusal(
              "it needs two columns of coordinates, as numbers; head them x and y, or latitude and longitude");
    }
    for (int column = 0; column < last - 1; column++) {
      if (!couldBeId(raw, column)) {
        throw raw.origin()
            .refusal(
                "more than two columns could be coordinates; head two x and y, or latitude and longitude");
      }
    }
    return new CoordinateColumns(unnamedId(raw, last - 1, last), last - 1, last, Optional.empty());
  }

  /** Whether whole numbers stand beside fractions, as ids do beside a lone coordinate. */
  private static boolean isIdBesideAxis(RawTable raw, int last) {
    return raw.sample().size() > 2
        && raw.sample().stream().allMatch(row -> row.isWhole(last - 1) && !row.isWhole(last));
  }

  /** Returns the first column of distinct ids; a mere count of the rows is the last resort. */
  private static int unnamedId(RawTable raw, int first, int second) {
    int counter = -1;
    for (int column = 0; column < raw.width(); column++) {
      boolean leads = column < Math.min(first, second);
      if (column == first || column == second || !couldBeId(raw, column)) {
        continue;
      }
      int at = column;
      long distinct = raw.sample().stream().map(row -> row.id(at)).distinct().count();
      boolean index =
          raw.header().isPresent()
              && (raw.name(column).isEmpty() || INDEXES.contains(Ids.word(raw.name(column))));
      if (raw.isCounter(column)) {
        counter = index ? counter : column;
      } else if (leads || (raw.isText(column) && distinct == raw.sample().size() && counter < 0)) {
        return column;
      }
    }
    return counter;
  }

  private static boolean couldBeId(RawTable raw, int column) {
    return raw.isText(column)
        || raw.sample().stream().allMatch(row -> row.isWhole(column) || !row.isNumber(column));
  }
}
