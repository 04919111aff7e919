package org.gfrft.report.chart;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.gfrft.io.output.Json;

/**
 * One line of a chart.
 *
 * @param mark a point to stress, as x and y
 * @param shown whether it is drawn before the reader asks for it
 */
public record Series(
    String name, LineStyle lineStyle, Values y, Optional<Values> mark, boolean shown) {
  /** How the points are joined. */
  public enum Shape {
    LINE,
    DOTS,
    STEPS
  }

  /**
   * How a line looks.
   *
   * @param colour a place in the {@link Palette}, or {@link #GREY}
   * @param dash 0 for a solid line
   */
  public record LineStyle(int colour, int dash, Shape shape) {
    public static final int GREY = -1;

    public static LineStyle line(int colour, int dash) {
      return new LineStyle(colour, dash, Shape.LINE);
    }

    public LineStyle dotted() {
      return new LineStyle(colour, dash, Shape.DOTS);
    }
  }

  public static Series of(String name, LineStyle lineStyle, double... y) {
    return new Series(name, lineStyle, Values.of(y), Optional.empty(), true);
  }

  /** Returns a horizontal line through so many points. */
  public static Series level(String name, LineStyle lineStyle, double y, int points) {
    double[] values = new double[points];
    Arrays.fill(values, y);
    return of(name, lineStyle, values);
  }

  public Series marked(double x, double value) {
    return new Series(name, lineStyle, y, Optional.of(Values.of(x, value)), shown);
  }

  public Series shownIf(boolean wanted) {
    return new Series(name, lineStyle, y, mark, wanted);
  }

  /** Returns the line at some of its points. Steps keep their peaks. */
  Series at(int[] kept) {
    return new Series(
        name,
        lineStyle,
        lineStyle.shape() == Shape.STEPS ? y.peaksFrom(kept) : y.at(kept),
        mark,
        shown);
  }

  void write(Json json) {
    json.object(
        () -> {
          json.field("name", name);
          json.field("shown", shown);
          json.field("colour", Palette.colour(lineStyle));
          json.field("dashes", Palette.dashes(lineStyle));
          json.field("shape", lineStyle.shape().name().toLowerCase(Locale.ROOT));
          y.write(json.name("y"));
          mark.ifPresent(point -> point.write(json.name("mark")));
        });
  }
}
