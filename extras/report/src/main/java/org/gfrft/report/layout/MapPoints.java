package org.gfrft.report.layout;

import java.util.Arrays;

/** Points in the plane, moved so that their bounding box starts at the origin. */
final class MapPoints {
  private final double[] x;
  private final double[] y;

  MapPoints(double[] x, double[] y) {
    this.x = fromZero(x);
    this.y = fromZero(y);
  }

  private static double[] fromZero(double[] values) {
    double least = Arrays.stream(values).min().orElseThrow();
    return Arrays.stream(values).map(value -> value - least).toArray();
  }

  int size() {
    return x.length;
  }

  MapPoints select(int[] points) {
    return new MapPoints(
        Arrays.stream(points).mapToDouble(this::x).toArray(),
        Arrays.stream(points).mapToDouble(this::y).toArray());
  }

  double x(int point) {
    return x[point];
  }

  double y(int point) {
    return y[point];
  }

  double width() {
    return Arrays.stream(x).max().orElseThrow();
  }

  double height() {
    return Arrays.stream(y).max().orElseThrow();
  }

  /** Returns the longer side of the bounding box. */
  double extent() {
    return Math.max(width(), height());
  }
}
