package org.gfrft.report.chart;

import java.util.OptionalDouble;
import org.gfrft.io.output.Json;

/**
 * The vertical axis of a chart of lines.
 *
 * @param exact the value that stands for an error of zero, or for the gain of reaching it
 * @param top a fixed upper end, so that two charts can be compared
 */
public record Axis(String name, OptionalDouble exact, OptionalDouble top) {
  public static Axis of(String name) {
    return new Axis(name, OptionalDouble.empty(), OptionalDouble.empty());
  }

  public Axis exactAt(double value) {
    return new Axis(name, OptionalDouble.of(value), top);
  }

  public Axis upTo(double value) {
    return new Axis(name, exact, OptionalDouble.of(value));
  }

  void write(Json json) {
    json.object(
        () -> {
          json.field("name", name);
          exact.ifPresent(value -> json.field("exact", value));
          top.ifPresent(value -> json.field("top", value));
        });
  }
}
