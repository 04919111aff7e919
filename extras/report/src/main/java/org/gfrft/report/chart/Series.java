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
public record Series(String name, Pen pen, Values y, Optional<Values> mark, boolean shown) {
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
  public record Pen(int colour, int dash, Shape shape) {
    public static final int GREY = -1;

    public static Pen line(int colour, int dash) {
      return new Pen(colour, dash, Shape.LINE);
    }

    public Pen dotted() {
      return new Pen(colour, dash, Shape.DOTS);
    }
  }

  public static Series of(String name, Pen pen, double... y) {
    return new Series(name, pen, Values.of(y), Optional.empty(), true);
  }

  /** Returns a horizontal line through so many points. */
  public static Series level(String name, Pen pen, double y, int points) {
    double[] values = new double[points];
    Arrays.fill(values, y);
    return of(name, pen, values);
  }

  public Series marked(double x, double value) {
    return new Series(name, pen, y, Optional.of(Values.of(x, value)), shown);
  }

  public Series shownIf(boolean wanted) {
    return new Series(name, pen, y, mark, wanted);
  }

  /** Returns the line at some of its points. Steps keep their peaks. */
  Series at(int[] kept) {
    return new Series(
        name, pen, pen.shape() == Shape.STEPS ? y.peaksFrom(kept) : y.at(kept), mark, shown);
  }

  void write(Json json) {
    json.object(
        () -> {
          json.field("name", name);
          json.field("shown", shown);
          json.field("colour", Palette.colour(pen));
          json.field("dashes", Palette.dashes(pen));
          json.field("shape", pen.shape().name().toLowerCase(Locale.ROOT));
          y.write(json.name("y"));
          mark.ifPresent(point -> point.write(json.name("mark")));
        });
  }
}
