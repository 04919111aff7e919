package org.gfrft.io.graph;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.gfrft.io.shape.Ids;
import org.gfrft.io.shape.Row;
import org.gfrft.io.source.Origin;

/** What the numbers on a graph's links measure. */
enum Quantity {
  WEIGHT("weight", "a graph", "weight|weights|w|value|strength"),
  DISTANCE("distance", "the distances", "distance|dist|d|cost|length");

  private final String noun;
  private final String whole;
  private final Pattern names;

  Quantity(String noun, String whole, String names) {
    this.noun = noun;
    this.whole = whole;
    this.names = Pattern.compile(names);
  }

  String noun() {
    return noun;
  }

  String whole() {
    return whole;
  }

  /** Returns whether a column's or a variable's name is one for this quantity. */
  boolean isCalled(String name) {
    return names.matcher(Ids.word(name)).matches();
  }

  /** Returns whether one word of a name is, as in link_weight or length_m. */
  boolean isMentioned(String name) {
    return Arrays.stream(name.split("[ _.-]")).anyMatch(w -> w.length() > 1 && isCalled(w));
  }

  /** Returns whether a number means that there is no link: an infinite or unknown distance. */
  boolean isAbsent(double value) {
    return this == DISTANCE && (Double.isNaN(value) || value == Double.POSITIVE_INFINITY);
  }

  /** Returns a cell's weight or distance, or refuses it with its place. */
  double read(Row row, int column, Origin origin) {
    double value = row.finite(column, origin);
    if (value < 0) {
      throw origin.refusal(row.place(column), "negative " + noun + " " + row.text(column));
    }
    return value;
  }
}
