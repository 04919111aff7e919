package org.gfrft.io.graph;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gfrft.io.shape.Numerals;

/** Coordinates that are written as text: angles such as 47°10'30"N, and whole points. */
final class Places {
  private static final String PART = "(\\d+(?:[.,]\\d+)?)";
  private static final String MARK = "[°º˚d'′’‘´m\"″”“s:\\s-]";
  private static final Pattern ANGLE =
      Pattern.compile(
          "([NSEW]?)\\s*([-+−]?)%1$s(?:%2$s+%1$s)?(?:%2$s+%1$s)?%2$s*([NSEW]?)"
              .formatted(PART, MARK));
  // Aviation's 471030N and 00205W: degrees, minutes and perhaps seconds without a mark.
  private static final Pattern PACKED =
      Pattern.compile(
          "(\\d\\d(?=[\\d.]+[NS])|\\d{3}(?=[\\d.]+[EW]))(\\d\\d)(\\d\\d(?:\\.\\d+)?)?([NSEW])");
  private static final String NUMBER = "([-+]?[\\d.]+(?:[eE][-+]?\\d+)?)";
  private static final Pattern POINT =
      Pattern.compile(
          ("(?i)(?:(?:SRID=\\d+;)?POINT\\s*Z?M?\\s*\\(|\\{.*coordinates\\W+\\[|\\[|c?\\()"
                  + "\\s*%1$s[,\\s]+%1$s(?:[,\\s]+%1$s){0,2}\\s*(?:\\)|].*)")
              .formatted(NUMBER));

  private Places() {}

  /**
   * Two coordinates from one cell.
   *
   * @param eastFirst whether the notation puts x or longitude first, as WKT and GeoJSON do
   */
  record Point(double first, double second, boolean eastFirst) {}

  /** Reads POINT (9.1 48.1), [9.1, 48.1], a GeoJSON geometry, or a bare pair (48.1, 9.1). */
  static Optional<Point> point(String text) {
    Matcher point = POINT.matcher(text);
    return point.matches()
        ? Optional.of(new Point(number(point, 1), number(point, 2), !text.startsWith("(")))
            .filter(found -> Double.isFinite(found.first()) && Double.isFinite(found.second()))
        : Optional.empty();
  }

  /** Reads degrees, with any minutes, seconds and hemisphere. South and west are negative. */
  static OptionalDouble angle(String written) {
    String text = capitalised(written);
    Matcher packed = PACKED.matcher(text);
    Matcher angle = ANGLE.matcher(packed.matches() ? packed.replaceFirst("$1 $2 $3$4") : text);
    if (!angle.matches()) {
      return OptionalDouble.empty();
    }
    String side = angle.group(1) + angle.group(6);
    boolean minus = !angle.group(2).isEmpty() && !angle.group(2).equals("+");
    double minutes = number(angle, 4);
    double seconds = number(angle, 5);
    // Some writers round 59.996 seconds to 60.
    if (side.length() > 1 || minutes > 60 || seconds > 60 || (minus && side.matches("[NE]"))) {
      return OptionalDouble.empty();
    }
    double size = number(angle, 3) + minutes / 60 + seconds / 3600;
    return OptionalDouble.of(minus || side.matches("[SW]") ? -size : size);
  }

  /** Returns whether a text is an angle that says it is a latitude. */
  static boolean isLatitude(String text) {
    return angle(text).isPresent() && capitalised(text).matches(".*[NS].*");
  }

  /** Returns whether a text is an angle that says it is a longitude. */
  static boolean isLongitude(String text) {
    return angle(text).isPresent() && capitalised(text).matches(".*[EW].*");
  }

  /** In 47d10m30s the last letter means seconds; elsewhere it means south. */
  private static String capitalised(String angle) {
    return angle.contains("d") || angle.contains("m") ? angle : angle.toUpperCase(Locale.ROOT);
  }

  private static double number(Matcher match, int group) {
    String digits = match.group(group);
    return digits == null ? 0 : Numerals.PLAIN.parse(digits.replace(',', '.'));
  }
}
