package org.gfrft.io.graph;

import org.gfrft.io.shape.Row;
import org.gfrft.io.source.Origin;

/** What the numbers on a graph's links measure. */
enum Quantity {
  WEIGHT("weight", "a graph"),
  DISTANCE("distance", "the distances");

  private final String noun;
  private final String whole;

  Quantity(String noun, String whole) {
    this.noun = noun;
    this.whole = whole;
  }

  String noun() {
    return noun;
  }

  String whole() {
    return whole;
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
