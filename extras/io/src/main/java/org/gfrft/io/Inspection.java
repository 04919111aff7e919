package org.gfrft.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gfrft.io.Hint.Remedy;
import org.gfrft.io.shape.Numerals;
import org.gfrft.io.source.Origin;

/**
 * What was understood of a graph or a table, with nothing computed from it: each guess with its
 * reason, the sizes, and each sensor's range and gaps. It prints as {@code gfrft inspect} does.
 *
 * @since 1.2
 */
public final class Inspection {
  private final List<Fact> facts;
  private final List<Sensor> sensors;
  private final Optional<Nodes> nodes;
  private final Optional<Note> refusal;

  /**
   * The readings of one node.
   *
   * @param lowest NaN if it has no reading, and so is the highest
   * @param longestGap in rows
   * @since 1.2
   */
  public record Sensor(String id, double lowest, double highest, long gaps, long longestGap) {}

  Inspection(
      List<Fact> facts, List<Sensor> sensors, Optional<Nodes> nodes, Optional<Note> refusal) {
    this.facts = List.copyOf(facts);
    this.sensors = List.copyOf(sensors);
    this.nodes = nodes;
    this.refusal = refusal;
  }

  /** Returns the roles, the sizes and all else, in the order in which they were found. */
  public List<Fact> facts() {
    return facts;
  }

  /** Returns a table's sensors, in node order. A graph has none. */
  public List<Sensor> sensors() {
    return sensors;
  }

  /** Returns the nodes, to which a further table can be matched, unless the file was refused. */
  public Optional<Nodes> nodes() {
    return nodes;
  }

  /** Returns why the file cannot be used, if so. The facts then go as far as the reader came. */
  public Optional<Note> refusal() {
    return refusal;
  }

  /** Returns the facts and the sensors as lines of text, with the given name for each remedy. */
  public String words(Function<Remedy, String> names) {
    String pins =
        facts.stream()
            .flatMap(fact -> fact.pin().stream())
            .map(pin -> pin.words(names))
            .distinct()
            .collect(Collectors.joining(" "));
    Stream<List<String>> found =
        facts.stream().map(fact -> List.of(fact.subject(), fact.value(), fact.reason()));
    Stream<List<String>> readings =
        sensors.stream()
            .map(
                sensor ->
                    List.of(
                        Origin.quote(sensor.id()),
                        number(sensor.lowest()),
                        number(sensor.highest()),
                        Long.toString(sensor.gaps()),
                        Long.toString(sensor.longestGap())));
    return aligned(found.toList())
        + (pins.isEmpty() ? "" : "\n  to say so for this file: " + pins + "\n")
        + (sensors.isEmpty()
            ? ""
            : "\n"
                + aligned(
                    Stream.concat(
                            Stream.of(
                                List.of("sensor", "lowest", "highest", "gaps", "longest gap")),
                            readings)
                        .toList()));
  }

  private static String number(double value) {
    return Double.isNaN(value)
        ? "-"
        : Numerals.format(new BigDecimal(value).round(MathContext.DECIMAL32).doubleValue());
  }

  /** A cell that ends its line does not widen its column. */
  private static String aligned(List<List<String>> rows) {
    int[] widths = new int[rows.isEmpty() ? 0 : rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i + 1 < widths.length && !row.get(i + 1).isEmpty(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, widths.length)
                        .mapToObj(
                            i ->
                                "  "
                                    + row.get(i)
                                    + " ".repeat(Math.max(0, widths[i] - row.get(i).length())))
                        .collect(Collectors.joining())
                        .stripTrailing()
                    + "\n")
        .collect(Collectors.joining());
  }

  @Override
  public String toString() {
    return words(Remedy::inJava) + refusal.map(note -> "\n  refused: " + note + "\n").orElse("");
  }
}
